import { describe, expect, it } from 'vitest';
import {
  AlarmCode,
  ArgumentError,
  DeviceError,
  ErrorCode,
  HomeMethod,
  openSystem,
} from '../src/index.js';
import { lines, openMachine, spy } from './rig.js';

const [VALVE, BRAKE] = [3, 4];
const MODULE = { card: 0, node: 6 };

describe('a named input', () => {
  it('is inverted if asked, and can be waited for', async () => {
    const { sim, system, inputs, run } = await openMachine();
    const door = system.input('door');
    await run(door.waitFor(true));
    const start = sim.clock.now();
    sim.clock.after(500, () => inputs.setInput(17, true));
    await run(door.waitFor(false));
    expect([door.value, Math.round((sim.clock.now() - start) / 10)]).toEqual([false, 50]);
  });

  it('stops waiting at its time-out, its signal, a lost link and the close', async () => {
    const { sim, system, run } = await openMachine();
    const probe = system.input('probe');
    await expect(run(probe.waitFor(true, { timeoutMs: 50 }))).rejects.toMatchObject({
      name: 'TimeoutError',
    });
    await expect(probe.waitFor(false, { signal: AbortSignal.abort('why') })).rejects.toBe('why');
    sim.node({ card: 0, node: 5 }).loseLink();
    await expect(run(probe.waitFor(true))).rejects.toThrow(DeviceError);
    sim.node({ card: 0, node: 5 }).restoreLink();
    await expect(run(Promise.all([probe.waitFor(true), system.close()]))).rejects.toThrow('closed');
  });

  it('is refused if it does not fit its module, or its name is unknown or taken', async () => {
    const { system } = await openMachine();
    expect(() => system.input('dor')).toThrow('Named inputs: probe, door');
    expect(() => system.defineInput({ name: 'door', node: 5, bit: 1 })).toThrow('taken');
    expect(() => system.defineInput({ name: 'a', node: 5, bit: 32 })).toThrow(ArgumentError);
    expect(() => system.defineInput({ name: 'a', node: 6, bit: 0 })).toThrow('no inputs');
    expect(() => system.defineOutput({ name: 'a', node: 6, bit: VALVE })).toThrow('taken by valve');
  });
});

describe('a safe output', () => {
  const card = { resetClearsOutputs: false };

  it('is written as the axes begin to stop, before the servos go off', async () => {
    const { system, x, terminals, run, truth } = await openMachine({ card });
    system.output('valve').set(true);
    await run(x.jog(50));
    const closing = system.close();
    expect([terminals.output(VALVE), truth(x).moving, truth(x).servoOn]).toEqual([
      false,
      true,
      true,
    ]);
    await run(closing);
  });

  it('is written again if the program switches it while the system closes', async () => {
    const { system, terminals, run } = await openMachine({ card });
    system.onClose(() => system.output('valve').set(true));
    await run(system.close());
    expect(terminals.output(VALVE)).toBe(false);
  });

  it('is written by an emergency stop of the system, and not by a stop', async () => {
    const { system, terminals, run } = await openMachine();
    system.output('valve').set(true);
    await run(system.stop());
    expect(terminals.output(VALVE)).toBe(true);
    await run(system.emergencyStop());
    expect(terminals.output(VALVE)).toBe(false);
  });

  it('is written on opening, after a program that was killed', async () => {
    const { sim, system, terminals, run } = await openMachine({ card });
    system.output('valve').set(true);
    const machine = {
      cards: [],
      axes: [],
      outputs: [{ name: 'valve', ...MODULE, bit: VALVE, safe: false }],
    };
    await run(openSystem({ ...sim, driver: { ...sim.driver }, machine, stopOnExit: false }));
    expect(terminals.output(VALVE)).toBe(false);
  });

  it('that is on outlasts the close', async () => {
    const { system, terminals, run } = await openMachine({
      outputs: [{ name: 'vent', node: 6, bit: 20, inverted: true, safe: false }],
    });
    system.output('vent').set(true);
    expect(terminals.output(20)).toBe(false);
    await run(system.close());
    expect(terminals.output(20)).toBe(true);
  });

  it('goes off with the link, on a module that was set to hold', async () => {
    const { sim, system, terminals } = await openMachine();
    system.card(0).digital(6).holdOnLinkLoss(true);
    system.defineOutput({ name: 'laser', node: 6, bit: 20, safe: false }).set(true);
    sim.node(MODULE).loseLink();
    expect(terminals.output(20)).toBe(false);
  });
});

describe('an output or a dwell in a path', () => {
  const bead = (output) => [
    ...lines([[10, 0]]),
    { kind: 'output', output, value: true },
    { kind: 'dwell', seconds: 0.2 },
    ...lines([[20, 0]]),
    { kind: 'output', output, value: false },
  ];

  it('acts at rest on its point, also from an async source', async () => {
    const { sim, system, x, xy, terminals, run } = await openMachine();
    const open = [];
    sim.clock.every(1, () => terminals.output(VALVE) && open.push(x.command), { background: true });
    await run(
      xy.follow(
        (async function* () {
          yield* bead(system.output('valve'));
        })(),
        { blend: 100 },
      ),
    );
    expect([open[0], open.at(-1), terminals.output(VALVE)]).toEqual([10, 20, false]);
    expect(open.filter((place) => place === 10).length).toBeCloseTo(201, -0.7);
  });

  it('gets its safe value if the path fails', async () => {
    const { sim, system, y, xy, terminals, failure, truth } = await openMachine();
    const path = xy.follow(bead(system.output('valve')));
    while (!terminals.output(VALVE)) sim.advance(1);
    truth(y).raiseAlarm(AlarmCode.Overload);
    expect((await failure(path)).progress.completed).toBe(2);
    expect(terminals.output(VALVE)).toBe(false);
  });
});

describe('a brake', () => {
  const brake = { output: 'brake', releaseMs: 60, engageMs: 80 };
  const braked = (more = {}) =>
    openMachine({ axes: { z: { brake } }, card: { resetClearsOutputs: false }, ...more });
  /** The times at which the servo and the brake's terminal change. */
  function timeline({ sim, z, truth, terminals }) {
    const events = {};
    let last = [truth(z).servoOn, terminals.output(BRAKE), truth(z).moving];
    const look = () => {
      const now = [truth(z).servoOn, terminals.output(BRAKE), truth(z).moving];
      ['servo', 'brake', 'moving'].forEach(
        (name, i) => now[i] !== last[i] && (events[name] = sim.clock.now()),
      );
      last = now;
    };
    sim.clock.every(1, look, { background: true });
    return events;
  }

  it('is released once the servo holds, and no move starts until it has let go', async () => {
    const rig = await braked({ enable: false });
    const { sim, z, terminals, run, failure } = rig;
    const undo = sim.failCall('_DMC_01_ipo_set_svon', ErrorCode.NoError);
    await failure(z.enable({ timeoutMs: 20 }));
    expect(terminals.output(BRAKE)).toBe(false);
    undo();
    const [start, enabling] = [sim.clock.now(), z.enable()];
    await sim.advanceAsync(30);
    const move = z.moveBy(1);
    await run(enabling);
    expect([terminals.output(BRAKE), sim.clock.now() - start >= 60]).toEqual([true, true]);
    expect(z.command).toBe(0);
    await run(move);
    expect(z.command).toBe(1);
  });

  it.each(['disable', 'close'])(
    'is applied at rest, and holds before %s turns the servo off',
    async (ending) => {
      const rig = await braked();
      await rig.run(rig.z.jog(50));
      const events = timeline(rig);
      await rig.run(ending === 'close' ? rig.system.close() : rig.z.disable());
      rig.sim.advance(2);
      expect(events.brake).toBeGreaterThanOrEqual(events.moving);
      expect(events.servo - events.brake).toBeGreaterThanOrEqual(80);
    },
  );

  it.each([
    ['an alarm', ({ z, truth }) => truth(z).raiseAlarm(AlarmCode.Overload)],
    ['a lost servo', ({ system, z }) => system.api.ipoSetSvon(z.address, { on: false })],
    ['a lost link', ({ sim, z }) => sim.node(z.address).loseLink()],
  ])('is applied at the next poll after %s, on an idle axis', async (_event, event) => {
    const rig = await braked();
    event(rig);
    rig.sim.advance(1);
    expect(rig.terminals.output(BRAKE)).toBe(false);
  });

  it('stays released at a limit switch', async () => {
    const { z, run, failure } = await braked({ nodes: { z: { limits: { negative: -9000 } } } });
    expect((await failure(z.moveTo(-20))).reason).toBe('hardware-limit');
    await run(z.home({ method: HomeMethod.NegativeLimit }));
  });

  it('that cannot be applied keeps the servo on', async () => {
    const { sim, z, failure, truth } = await braked();
    sim.failCall('_DMC_01_set_rm_output_value', ErrorCode.Mailbox);
    await failure(z.disable());
    expect(truth(z).servoOn).toBe(true);
  });

  it('that falls in during a move stops it', async () => {
    const { sim, system, z, failure } = await braked();
    const move = z.moveTo(50);
    sim.advance(100);
    system.output('brake').set(false);
    expect((await failure(move)).position).toBeLessThan(5.2);
  });

  it('is never open with the servo off, however enable and disable are mixed', async () => {
    const { sim, z, terminals, run, truth } = await braked();
    const unheld = [];
    const svon = sim.driver._DMC_01_ipo_set_svon;
    sim.driver._DMC_01_ipo_set_svon = (...args) => (
      args[3] === 0 && unheld.push(terminals.output(BRAKE)),
      svon(...args)
    );
    const disabling = z.disable();
    await sim.advanceAsync(10);
    await run(Promise.all([disabling, z.enable()]));
    expect([unheld, truth(z).servoOn, terminals.output(BRAKE)]).toEqual([[false], true, true]);
  });

  it('is applied before a stop that fails cuts the power', async () => {
    const { sim, z, run, failure } = await braked();
    await run(z.jog(5));
    for (const symbol of ['_DMC_01_sd_stop', '_DMC_01_emg_stop'])
      sim.failCall(symbol, ErrorCode.Mailbox);
    const calls = spy(sim, /svon|set_rm_output_value$/);
    await failure(z.stop());
    expect(calls.map(([name]) => name)).toEqual(['set_rm_output_value', 'ipo_set_svon']);
  });

  it('is applied when it is fitted to an axis with no servo, and serves one axis', async () => {
    const { system, x, y, terminals } = await openMachine({ enable: false });
    system.output('brake').set(true);
    x.configure({ brake });
    expect(terminals.output(BRAKE)).toBe(false);
    expect(() => y.configure({ brake })).toThrow('is the brake of x');
  });
});

describe('moveUntil', () => {
  async function withProbeAt(place, more) {
    const rig = await openMachine(more);
    const sign = more?.axes.z.reversed ? -1 : 1;
    const sense = () => rig.inputs.setInput(0, (sign * rig.truth(rig.z).position) / 1000 <= place);
    rig.sim.clock.every(1, sense, { background: true });
    return { ...rig, probe: rig.system.input('probe') };
  }

  it.each([
    [2, 0, false],
    [50, 0, true],
    [50, 8, false],
  ])(
    'at %i mm/s, with a filter of %i ms, brackets the true place',
    async (velocity, filterMs, reversed) => {
      const { system, z, probe, run, truth } = await withProbeAt(-3.2104, {
        axes: { z: { reversed } },
      });
      system.card(0).digital(5).setInputFilter(filterMs);
      const { position, uncertainty } = await run(z.moveUntil(probe, -20, { velocity }));
      expect(Math.abs(position + 3.2104)).toBeLessThanOrEqual(uncertainty);
      expect(uncertainty).toBeLessThanOrEqual(velocity * (0.002 + filterMs / 2000));
      expect([truth(z).moving, z.position > -3.3 - velocity * 0.07]).toEqual([false, true]);
    },
  );

  it('fails unmoved if the input is on, and at the target if it never comes', async () => {
    const { sim, z, probe, inputs, failure } = await withProbeAt(-30);
    sim.advance(1);
    inputs.setInput(0, true);
    expect(await failure(z.moveUntil(probe, -5))).toMatchObject({
      reason: 'input-on',
      position: 0,
    });
    sim.advance(1);
    expect(await failure(z.moveUntil(probe, -5))).toMatchObject({
      reason: 'input-missed',
      position: expect.closeTo(-5, 1),
    });
  });

  it('stops if its input can no longer be read', async () => {
    const { sim, z, probe, failure } = await withProbeAt(-30);
    const move = z.moveUntil(probe, -20, { velocity: 10 });
    sim.advance(200);
    sim.node({ card: 0, node: 5 }).loseLink();
    expect((await failure(move)).position).toBeGreaterThan(-2.1);
  });
});
