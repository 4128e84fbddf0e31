import { createApi } from '@pci-dmc/core';
import { AlarmCode, FUNCTIONS, MotionStage } from '@pci-dmc/ffi';
import { observe, sample } from '@pci-dmc/rx';
import { lastValueFrom, toArray } from 'rxjs';
import { describe, expect, it, vi } from 'vitest';
import { CALLS } from '../src/generated/protocol.js';
import { hostError, MACHINE, OUTPUTS, startHost, X, Y } from './rig.js';

const [VALVE, BRAKE] = [3, 4];
const WATCH = { role: 'watch', label: 'scope' };
const machine = MACHINE;
const interrupted = (text: string) => ({
  reason: 'interrupted',
  message: expect.stringContaining(text),
});

describe('a watcher', () => {
  it('opens, looks and closes beside a running machine, and only ever reads', async () => {
    const { sim, open } = await startHost();
    const mine = await open({}, { machine });
    await mine.axis('x').enable();
    mine.output('valve').set(true);
    await mine.axis('x').jog(1);
    sim.calls.length = 0;

    const watcher = await open(WATCH, { machine });
    expect([watcher.axis('x').velocity, watcher.output('valve').value]).toEqual([1, true]);
    await watcher.close();
    expect(sim.calls.filter(({ symbol }) => CALLS[symbol][1] !== 'reads')).toEqual([]);
    expect(mine.axis('x').moving).toBe(true);
  });

  it('is refused every command, and told who has control', async () => {
    const { sim, join } = await startHost();
    await join({ label: 'gantry' });
    const { driver } = await join(WATCH);
    const blank = ({ type }) => {
      const array = {
        U8: Uint8Array,
        I8: Int8Array,
        U16: Uint16Array,
        I16: Int16Array,
        U32: Uint32Array,
        I32: Int32Array,
        F64: Float64Array,
      }[type.slice(0, -1)];
      return type.endsWith('*')
        ? new array(10_001)
        : type === 'CSTR'
          ? ''
          : type === 'CALLBACK'
            ? null
            : 0;
    };
    const commands = Object.keys(CALLS).filter(
      (symbol) => CALLS[symbol][1] === 'commands' && !symbol.includes('cardtype'),
    );
    expect(commands).toEqual(
      expect.arrayContaining(['_DMC_01_set_monitor', '_DMC_01_sd_abort', '_DMC_01_get_int_status']),
    );
    for (const symbol of commands)
      expect(() => driver[symbol](...FUNCTIONS[symbol].params.map(blank)), symbol).toThrow(
        hostError('watch-only', 'gantry'),
      );
    expect(sim.calls).toEqual([]);
  });

  it("ends another's move on that move's ramp, and says who did", async () => {
    const { open, callsOf } = await startHost();
    const [mine, watcher] = [await open(), await open(WATCH)];
    await mine.axes[0].enable();
    const move = mine.axes[0].moveTo(1_000_000, { velocity: 50_000, accelTime: 0.1, decelTime: 3 });
    const ended = expect(move).rejects.toMatchObject(interrupted('scope (process'));
    await mine.clock.sleep(200);
    await watcher.stop();
    await ended;
    expect(callsOf('sd_stop')[0].args).toEqual([0, 1, 0, 3]);
    expect(callsOf('emg_stop')).toEqual([]);
    await mine.axes[0].moveBy(10, { velocity: 50_000 });
  });

  it.each([1000, NaN, -1])(
    'cannot hold up all other stops with a ramp of %d s',
    async (seconds) => {
      const { open, join, callsOf } = await startHost();
      const [x] = (await open()).axes;
      await x.enable();
      await x.jog(1000, { decelTime: 0.25 });
      (await join(WATCH)).driver._DMC_01_sd_stop(0, 1, 0, seconds);
      expect(callsOf('sd_stop')[0].args).toEqual([0, 1, 0, 0.25]);
    },
  );

  it("ends the serving program's own move, which a client's closing leaves alone", async () => {
    const { system, open } = await startHost();
    await system.axes[0].enable();
    const move = system.axes[0].moveTo(1_000_000, { velocity: 1000 });
    const ended = expect(move).rejects.toMatchObject({ reason: 'interrupted' });
    await (await open()).close();
    await system.clock.sleep(500);
    expect(system.axes[0].velocity).toBe(1000);
    await (await open(WATCH)).emergencyStop();
    await ended;
  });

  it('gets streams, and every cycle of a sampler', async () => {
    const { open } = await startHost();
    const [mine, watcher] = [await open({}, { machine }), await open(WATCH, { machine })];
    await mine.axis('x').enable();
    await mine.axis('x').jog(2);
    const seen = vi.fn();
    const subscription = observe(watcher.axis('x')).position$.subscribe(seen);
    const batches = await lastValueFrom(
      sample(watcher.axis('x'), { signals: ['command'], durationMs: 300 }).pipe(toArray()),
    );
    subscription.unsubscribe();
    const commands = batches.flatMap(({ axes }) => [...axes[0].command]);
    expect(commands.slice(1).map((at, i) => Math.round(1000 * (at - commands[i])))).toEqual(
      Array(299).fill(2),
    );
    expect(seen.mock.calls.length).toBeGreaterThan(3);
  });

  it('has a limited number of samplers, which end with it', async () => {
    const { sim, open, callsOf } = await startHost();
    const watcher = await open(WATCH);
    const error = vi.fn();
    for (let i = 0; i < 9; i++)
      sample(watcher.axes[0], { signals: ['torque'] }).subscribe({ error });
    expect(error.mock.calls).toEqual([[hostError('bad-request', 'at most 8 samplers')]]);
    watcher.driver._DMC_01_close();
    sim.calls.length = 0;
    await sim.clock.sleep(100);
    expect(callsOf('get_torque')).toEqual([]);
  });
});

describe('from one client to the next', () => {
  it('servos, brakes, homes and limits last, and the serving program sees them', async () => {
    const { sim, system, open } = await startHost();
    const first = await open({}, { machine });
    await first.axis('x').enable();
    await first.axis('x').home();
    first.axis('x').setSoftLimits({ min: -1, max: 2 });
    await first.close();
    expect([sim.axis(X).servoOn, sim.digital(OUTPUTS).output(BRAKE), system.axes[0].homed]).toEqual(
      [true, true, true],
    );

    const x = (await open({}, { machine })).axis('x');
    expect([x.homed, x.softLimits]).toEqual([true, { min: -1, max: 2 }]);
    await x.moveTo(1);
    await expect(x.moveTo(3)).rejects.toMatchObject({ reason: 'soft-limit' });
  });

  it('a home holds in the units in which it was found, until the origin moves or the link fails', async () => {
    const { sim, system, open } = await startHost({ machine });
    const home = async () => (await system.axis('x').enable(), system.axis('x').home());
    await home();
    const [mine, watched] = [(await open()).axes[0], (await open(WATCH, { machine })).axis('x')];
    const homedWith = (settings) => mine.configure(settings).homed;
    expect([mine.homed, homedWith({ pulsesPerUnit: 500 }), watched.homed]).toEqual([
      true,
      false,
      true,
    ]);
    expect([homedWith({ pulsesPerUnit: 1000 }), homedWith({ reversed: true })]).toEqual([
      true,
      false,
    ]);
    mine.setPosition(5);
    expect(watched.homed).toBe(false);

    await home();
    expect(watched.homed).toBe(true);
    sim.node(X).loseLink();
    await sim.clock.sleep(200);
    sim.node(X).restoreLink();
    await sim.clock.sleep(200);
    expect(watched.homed).toBe(false);
  });

  it('the host applies a brake that only a client knew of', async () => {
    const { sim, system, open } = await startHost();
    const mine = await open({}, { machine });
    await mine.axis('x').enable();
    await mine.close();
    sim.axis(X).raiseAlarm(AlarmCode.Overload);
    await system.clock.sleep(5);
    expect(sim.digital(OUTPUTS).output(BRAKE)).toBe(false);
  });

  it('a client cannot turn the brake that the host knows round', async () => {
    const { open } = await startHost({ machine });
    const outputs = machine.outputs.map((output) => ({ ...output, inverted: true }));
    await expect(open({}, { machine: { ...machine, outputs } })).rejects.toThrow('wired otherwise');
  });

  it.each([
    [{}, false],
    [{ keepOutputs: true }, true],
  ])('with %j, an output that is safe when off is left %s', async (terms, left) => {
    const { sim, open } = await startHost();
    const mine = await open(terms, { machine });
    mine.output('valve').set(true);
    await mine.close();
    expect(sim.digital(OUTPUTS).output(VALVE)).toBe(left);
    await (await open(terms, { machine })).close();
    expect(sim.digital(OUTPUTS).output(VALVE)).toBe(left);
  });

  it('no motion, hold, override or interrupt is left behind', async () => {
    const { sim, system, open, join } = await startHost();
    const api = createApi((await join()).driver);
    for (const axis of [X, Y]) api.ipoSetSvon(axis, { on: true });
    api.setVelocityMode(Y, { accelTime: 0.1, decelTime: 0.1 });
    api.setVelocity(Y, { speed: 100 });
    api.syncMoveConfig(X, { hold: true });
    api.feedrateOverwrite(X, { mode: 2, value: 300, changeTime: 0 });
    api.intEnable(X);
    api.setIntFactor(X, { causes: { normalStop: true } });
    await sim.clock.sleep(200);
    api.close();

    const [x] = (await open()).axes;
    expect(sim.axis(Y).moving).toBe(false);
    const move = x.moveTo(1000, { velocity: 1000 });
    await sim.clock.sleep(500);
    expect([x.velocity, system.api.motionDone(X)]).toEqual([1000, MotionStage.Cruising]);
    await move;
    expect(system.api.getIntCount(X)).toBe(0);
  });
});

it("gives interrupts to the client that linked them, beside the serving program's own", async () => {
  const { system, open } = await startHost();
  const [own, theirs] = [vi.fn(), vi.fn()];
  system.axes[1].onInterrupt({ normalStop: true }, own);
  const mine = await open();
  mine.axes[0].onInterrupt({ normalStop: true }, theirs);
  for (const axis of mine.axes.slice(0, 2)) {
    await axis.enable();
    await axis.moveBy(100, { velocity: 10_000 });
  }
  expect([theirs.mock.calls, own.mock.calls]).toMatchObject([[[X]], [[Y]]]);
});

it('describes its machine, and hands on what it was told about the card', async () => {
  const told = { ...machine, assumptions: { jogDirection: false } };
  const { join, open } = await startHost({ machine: told });
  const watcher = await open(WATCH, { machine: (await join(WATCH)).host.machine });
  expect(watcher.axis('x').settings).toMatchObject({
    pulsesPerUnit: 1000,
    brake: { output: 'brake' },
  });
  expect([watcher.output('valve').safe, watcher.assumptions.jogDirection]).toEqual([false, false]);
});
