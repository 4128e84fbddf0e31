/** The serving program, its client and its watchers have one machine between them. */
import { AnalogOutputRange } from '@pci-dmc/core';
import { describe, expect, it, vi } from 'vitest';
import { CELL, hostError, openCell, OUTPUTS, X } from './rig.js';

const WATCH = { role: 'watch', label: 'scope' };
const INPUTS = { card: 0, node: 5 };
const VALVE = 3;

describe.each(['the serving program', 'a watcher'])('%s', (who) => {
  async function open() {
    const cell = await openCell();
    const other = who === 'a watcher' ? await cell.open(WATCH, { machine: CELL }) : cell.system;
    return { ...cell, other };
  }

  it("ends a client's path in a dwell with an emergency stop, and shuts its valve", async () => {
    const { sim, run, failure, mine, xy, other } = await open();
    const valve = mine.output('valve');
    valve.set(true);
    const path = xy.follow([
      { kind: 'dwell', seconds: 1 },
      { kind: 'output', output: valve, value: true },
      { kind: 'line', to: [5, 0] },
    ]);
    await sim.advanceAsync(300);
    const [error] = await Promise.all([failure(path), other.emergencyStop()]);
    await run(sim.clock.sleep(2000));
    expect([error.reason, sim.axis(X).position, valve.value]).toEqual(['interrupted', 0, false]);
  });

  it("pauses a client's move, which goes on when the client resumes", async () => {
    const { sim, run, mine, x, other } = await open();
    const move = x.moveTo(5);
    await sim.advanceAsync(200);
    await run(other.pause());
    const stood = x.command;
    await sim.advanceAsync(1000);
    expect([x.command, mine.paused, other.paused, other.axes[0].paused]).toEqual([
      stood,
      true,
      true,
      true,
    ]);
    expect(stood).toBeLessThan(5);
    await mine.resume();
    await run(move);
  });
});

describe('a watcher', () => {
  it('cannot resume, move, switch or steer, and is told who can', async () => {
    const { sim, run, open, xy } = await openCell();
    const watcher = await open(WATCH, { machine: CELL });
    const path = xy.follow([{ kind: 'line', to: [5, 0] }], { deviation: 0.01 });
    await sim.advanceAsync(100);
    const refused = hostError('watch-only', 'cell');
    const x = watcher.axis('x');
    for (const call of [
      () => watcher.resume(),
      () => x.resume(),
      () => x.moveTo(1),
      () => x.disable(),
    ])
      await expect(call()).rejects.toEqual(refused);
    for (const call of [
      () => x.setFeedOverride(10),
      () => x.setSoftLimits({ min: 0, max: 1 }),
      () => watcher.output('valve').set(true),
      () => watcher.defineInterlock({ input: 'door', action: 'stop' }),
    ])
      expect(call).toThrow(refused);
    x.configure({ maxVelocity: 0.001 });
    await run(path, 1000);
  });

  it('cannot hold up all other stops with a long ramp', async () => {
    const { run, open, x, callsOf } = await openCell();
    await run(x.jog(1, { decelTime: 0.25 }));
    await run((await open(WATCH)).axes[0].stop({ decelTime: 100 }));
    expect(callsOf('sd_stop')[0].args).toEqual([0, 1, 0, 0.25]);
  });

  it('hears who did what, until it leaves', async () => {
    const { run, system, open, x, die } = await openCell();
    const watcher = await open(WATCH);
    const heard = vi.fn();
    watcher.onEvent(({ kind, by }) => kind === 'safe-output' || heard(kind, by?.split(' ')[0]));
    await run(x.disable());
    die();
    await run(watcher.pause());
    expect(heard.mock.calls).toEqual([
      ['disabled', 'cell'],
      ['client-died', 'cell'],
      ['control-lost', 'cell'],
      ['paused', 'scope'],
    ]);
    watcher.driver._DMC_01_close();
    await run(system.clock.sleep(5));
    expect(system.state.connection.events.listening).toBe(false);
  });
});

describe('a client', () => {
  it("keeps the host's limits, whatever it sets itself", async () => {
    const axes = [{ name: 'a', ...X, maxVelocity: 20_000, softLimits: { min: -3000, max: 3000 } }];
    const { failure, x } = await openCell({ cards: [], axes });
    x.configure({ maxVelocity: 500 }).setSoftLimits({ min: -1, max: 100 });
    expect(x.softLimits).toEqual({ min: -1, max: 3 });
    expect((await failure(x.moveTo(1, { velocity: 21 }))).message).toContain('maxVelocity');
    x.setSoftLimits(undefined);
    expect(await failure(x.moveTo(4))).toMatchObject({ reason: 'soft-limit' });
  });

  it("is held by the host's interlock, and takes its own away when it goes", async () => {
    const inputs = [{ name: 'gate', ...INPUTS, bit: 7 }];
    const interlocks = [{ input: 'gate', action: 'stop' }];
    const { sim, run, failure, system, mine, x } = await openCell({
      cards: [],
      axes: [],
      inputs,
      interlocks,
    });
    const own = mine.defineInterlock({ input: 'door', action: 'pause' });
    sim.digital(INPUTS).setInput(7, true);
    sim.advance(2);
    expect(await failure(x.moveTo(1))).toMatchObject({ reason: 'interlock' });
    expect([own.active, mine.interlocks.map(({ active }) => active)]).toEqual([
      false,
      [true, false],
    ]);
    await run(mine.close());
    expect(system.interlocks).toMatchObject(interlocks);
  });

  it("shares the host's override, which comes back when it goes", async () => {
    const { run, system, mine, x } = await openCell();
    system.axes[0].setFeedOverride(10);
    expect(x.feedOverride).toBe(10);
    x.setFeedOverride(50);
    expect(system.axes[0].feedOverride).toBe(50);
    await run(mine.close());
    expect(system.axes[0].feedOverride).toBe(10);
  });

  it("shares an analog channel's range", async () => {
    const { run, system, mine } = await openCell();
    const [hosts, own] = [system, mine].map((it) => it.card(0).analogOutput(7));
    await run(hosts.configure(0, { range: AnalogOutputRange.VoltsPlusMinus10 }));
    await run(own.configure(0, { range: AnalogOutputRange.Volts0To5 }));
    expect(hosts.span(0)).toMatchObject({ min: 0, max: 5 });
  });

  it('finds the turns of a modulo axis, though another turned it in plain pulses', async () => {
    const { sim, run, system, x } = await openCell();
    x.configure({ modulo: 360, maxAcceleration: 1e9 });
    await run(x.home());
    const inPulses = system.axes[0];
    await run(inPulses.jog(2e9, { accelTime: 0.01 }));
    await sim.advanceAsync(1500);
    await run(inPulses.stop());
    await sim.advanceAsync(200);
    expect(sim.axis(X).position).toBeGreaterThan(2 ** 31);
    expect(x.position).toBeCloseTo((sim.axis(X).position / 1000) % 360, 2);
  });

  it('leaves nothing waiting or moving when it dies', async () => {
    const { sim, run, system, mine, x, y, die, callsOf } = await openCell();
    await run(x.disable());
    mine.output('valve').set(true);
    await run(mine.pause());
    const calls = [mine.input('door').waitFor(true), y.moveTo(1), x.enable()];
    die();
    for (const call of calls) await expect(call).rejects.toEqual(hostError('lost'));
    await system.resume();
    await sim.advanceAsync(300);
    sim.calls.length = 0;
    await sim.advanceAsync(50);
    expect(callsOf('get_rm_input_value')).toEqual([]);
    expect([system.axes[1].command, sim.digital(OUTPUTS).output(VALVE)]).toEqual([0, false]);
  });
});
