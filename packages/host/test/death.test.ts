import { Message } from '../src/generated/protocol.js';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { MACHINE, OUTPUTS, pack, rawClient, startHost, startProgram, until, X } from './rig.js';

const [VALVE, BRAKE] = [3, 4];

async function startScene(scene: string, terms = {}, rig = undefined) {
  const started = rig ?? (await startHost({ time: 'real' }));
  const args = [{ name: started.host.name, ...terms }, MACHINE].map((it) => JSON.stringify(it));
  const client = startProgram('client.mjs', scene, ...args);
  expect(await client.line()).toBe('ready');
  const { sim } = started;
  const outputs = () => [VALVE, BRAKE].map((bit) => sim.digital(OUTPUTS).output(bit));
  return { ...started, ...client, outputs };
}

describe('when the controlling client', () => {
  it.each(['SIGKILL', 'SIGTERM'])(
    'gets %s, its jog stops on its ramp, the outputs are safe and the servo holds',
    async (signal) => {
      const { sim, host, child, ended, outputs, callsOf } = await startScene('jog', {
        keepOutputs: true,
      });
      expect(outputs()).toEqual([true, true]);
      child.kill(signal);
      await until(() => !host.controller && !sim.axis(X).moving);
      expect((await ended).status).toBe(signal);
      expect(callsOf('sd_stop')[0].args).toEqual([0, 1, 0, 0.2]);
      expect([callsOf('emg_stop'), sim.axis(X).servoOn, outputs()]).toEqual([
        [],
        true,
        [false, true],
      ]);
    },
  );

  it('hangs, it loses control if it asked for that, and later disturbs nobody', async () => {
    const { sim, child, line, ended, outputs, open } = await startScene('hang', {
      silenceMs: 1500,
    });
    await until(() => !sim.axis(X).moving);
    expect(outputs()).toEqual([false, true]);

    const next = await open({}, { machine: MACHINE });
    next.output('valve').set(true);
    const y = next.axes[1];
    await y.enable();
    await y.jog(100);
    child.stdin.end();
    expect(await line()).toContain('silent for 1500 ms');
    expect(await ended).toEqual({ status: 0, stderr: '' });
    expect([y.velocity, outputs()]).toEqual([100, [true, true]]);
  });

  it('hangs and then exits before it hears that it has lost control, it stops nothing', async () => {
    const { host, child, ended, open } = await startScene('hang-and-exit', { silenceMs: 1500 });
    await until(() => !host.controller);
    const [x] = (await open()).axes;
    await x.jog(100);
    child.stdin.end();
    expect(await ended).toEqual({ status: 0, stderr: '' });
    expect([x.state, x.velocity]).toEqual(['ContinuousMotion', 100]);
  });

  it('stands still from its first moment for longer than the host waits for a hello, it goes on', async () => {
    const rig = await startHost();
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    onTestFinished(() => void vi.useRealTimers());
    const { child, line } = await startScene('stand-still', {}, rig);
    vi.advanceTimersByTime(11_000);
    child.stdin.end();
    expect(await line()).toBe('enabled');
  });

  it('is idle but alive, or it was the host that stalled, it keeps control', async () => {
    const { host, join } = await startHost({ time: 'real' });
    const client = await rawClient(host.address);
    await client.hello({ role: 'control', silenceMs: 300 });
    const beat = client.ask(Message.beat, {});
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 400);
    await beat;
    await new Promise(setImmediate);
    expect(host.controller).toBeDefined();
    await until(() => !host.controller);

    const { describe } = await join({ silenceMs: 200 });
    await new Promise((resolve) => setTimeout(resolve, 500));
    expect(describe().controller).toBeDefined();
  });

  it("dies, the host's own safe outputs and limits hold too, and the next client waits for the standstill", async () => {
    const axes = [{ ...MACHINE.axes[0], softLimits: { min: -5, max: 5 } }];
    const { sim, system, host, callsOf } = await startHost({
      time: 'real',
      machine: { ...MACHINE, axes },
    });
    await system.axis('x').enable();
    system.output('valve').set(true);
    const first = await rawClient(host.address, 'control');
    await first.call('disable_soft_limit', pack('HHH', 0, 1, 0));
    expect(await first.call('start_tr_move', pack('HHHiiidd', 0, 1, 0, 4000, 0, 100, 0, 0.3))).toBe(
      0,
    );
    first.socket.destroy();
    await until(() => !host.controller);
    await rawClient(host.address, 'control');
    expect([sim.axis(X).moving, system.output('valve').value]).toEqual([false, false]);
    // Before its move, and again after its death.
    expect(callsOf('enable_soft_limit')).toHaveLength(2);
  });
});

it("a watcher's end stops nothing", async () => {
  const mover = await startScene('jog');
  const { host, child, ended, outputs, callsOf } = await startScene(
    'watch',
    { role: 'watch' },
    mover,
  );
  child.kill('SIGTERM');
  await ended;
  await until(() => host.watchers.length === 0);
  expect([callsOf('sd_stop'), outputs()]).toEqual([[], [true, true]]);
});
