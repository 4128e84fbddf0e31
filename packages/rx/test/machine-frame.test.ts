import { ArgumentError, decodeMotionStatus, Direction, HomeMethod } from '@pci-dmc/core';
import { capture, jog$, moveBy$, moveTo$, observe, sample } from '@pci-dmc/rx';
import { repeat, Subject } from 'rxjs';
import { describe, expect, it } from 'vitest';
import { openRig, range, record, X } from './rig.js';

const SIGNALS = ['position', 'command', 'followingError', 'velocity', 'rpm', 'torque'] as const;
const ROTARY = { pulsesPerUnit: 1000, modulo: 360, velocity: 3600, accelTime: 0.01 };
const nodes = range(1, 4).map((id) => ({ id, type: 'ServoA2', limits: false }) as const);
const endless = { cards: [{ id: 0, nodes }] };
const joined = (batches, signal, axis = 0) =>
  batches.flatMap(({ axes }) => [...axes[axis][signal]]);

describe('samples and polls are what the axis itself reads in each cycle', () => {
  it.each([
    ['reversed', { reversed: true }, 0],
    ['with a modulo, where the counters wrap', { modulo: 36 }, 2 ** 31 - 50_000],
    ['with both', { reversed: true, modulo: 36.5 }, 50_000 - 2 ** 31],
  ])('%s, and with a work offset that changes', async (_, settings, counter) => {
    const { sim, system, x } = await openRig(endless);
    const { axes } = system;
    await sim.run(axes[2].enable());
    x.setPosition(counter);
    x.configure({ pulsesPerUnit: 1000, ...settings });
    const sampled = record(sample(axes, { signals: SIGNALS, durationMs: 200 }));
    const polled = axes.map((axis) =>
      SIGNALS.map((name) => record(observe(axis, { periodMs: 1 })[`${name}$`])),
    )[0];
    const truth = [];
    for (const cycle of range(0, 200)) {
      if (cycle === 13) x.setWorkOffset(7.25);
      if (cycle === 20) void x.moveBy(100, { velocity: 1000, accelTime: 0.01 });
      sim.advance(1);
      truth.push(SIGNALS.map((name) => x[name]));
      expect(polled.map(({ values }) => values.at(-1))).toEqual(truth.at(-1));
    }
    SIGNALS.forEach((name, i) =>
      expect(joined(sampled.values, name)).toEqual(truth.map((row) => row[i])),
    );
    expect(Math.max(...joined(sampled.values, 'velocity'))).toBe(1000);
    expect(Math.max(...joined(sampled.values, 'followingError').map(Math.abs))).toBeLessThan(10);
  });

  it('over many wraps of an axis that nothing else reads', async () => {
    const { sim, system, x } = await openRig(endless);
    x.configure({ pulsesPerUnit: 1e6, modulo: 360 });
    const seen = record(sample(x, { signals: ['command'], periodMs: 1000, batchMs: 1000 }));
    const ramp = { startVelocity: 0, maxVelocity: 5e7, accelTime: 0.01 };
    system.api.tvMove(X, { ...ramp, direction: Direction.Positive });
    sim.advance(100_000);
    const degrees = joined(seen.values, 'command').slice(1);
    const steps = degrees.slice(1).map((value, i) => (value - degrees[i] + 360) % 360);
    expect(steps).toEqual(Array(98).fill(expect.closeTo(50, 6)));
  });
});

it("a reversed axis has its limit switches on the user's sides", async () => {
  const { sim, system, x } = await openRig();
  x.configure({ reversed: true });
  const sampled = record(sample(system.axes, { signals: ['status'], periodMs: 10 }));
  const [polled] = system.axes.map((axis) => record(observe(axis).status$));
  await sim.run(x.moveTo(3e6, { velocity: 1e7 }).catch(() => undefined));
  sim.advance(100);
  const sides = { positiveLimit: true, negativeLimit: false };
  expect(decodeMotionStatus(joined(sampled.values, 'status').at(-1))).toMatchObject(sides);
  expect(polled.values.at(-1)).toMatchObject(sides);
});

describe('on a modulo axis', () => {
  it.each([
    ['moveBy$ of -900', (x) => moveBy$(x, -900), 180],
    ['moveTo$ the short way', (x) => moveTo$(x, 200), 200],
    ['moveTo$ the long way', (x) => moveTo$(x, 350, { direction: Direction.Positive }), 350],
  ])('the fraction of %s grows evenly', async (_, move, end) => {
    const { sim, x } = await openRig(endless);
    x.configure({ ...ROTARY, reversed: true, velocity: 500 });
    const seen = record(move(x));
    await sim.run(sim.clock.sleep(2500));
    const fractions = seen.values.map(({ fraction }) => fraction);
    fractions.forEach((fraction, i) =>
      expect(Math.abs(fraction - (i + 1) / fractions.length)).toBeLessThan(0.15),
    );
    expect(seen.values.at(-1)).toEqual({
      position: expect.closeTo(end, 1),
      fraction: 1,
      done: true,
    });
  });

  it.each([
    [0, 'rising', 3],
    [90, 'either', 3],
    [90, 'falling', 0],
  ] as const)('three turns cross %i, %s, %i times', async (level, edge, count) => {
    const { sim, x } = await openRig(endless);
    x.configure(ROTARY).setPosition(10);
    const trigger = { signal: 'command', level, edge } as const;
    const options = { signals: ['command'], trigger, beforeMs: 0, afterMs: 0, batchMs: 1 } as const;
    const shots = record(capture(x, options).pipe(repeat()));
    await sim.run(x.moveBy(1080));
    shots.stop();
    const late = joined(shots.values, 'command').map((value) => value - level);
    expect(late.map((degrees) => degrees >= 0 && degrees <= 3.6)).toEqual(Array(count).fill(true));
  });
});

it('homed$, paused$ and machinePosition$ follow the axis', async () => {
  const { sim, x, xy } = await openRig();
  const { homed$, paused$, machinePosition$ } = observe(x);
  const [homed, paused, group] = [homed$, paused$, observe(xy).paused$].map(record);
  const machine = record(machinePosition$);
  await sim.run(x.home({ method: HomeMethod.NegativeLimit, searchRpm: 2000, creepRpm: 200 }));
  expect(homed.values).toEqual([false, true]);
  x.setWorkOffset(1000);
  const move = x.moveTo(50_000, { velocity: 100_000 });
  sim.advance(200);
  await sim.run(x.pause());
  sim.advance(20);
  await sim.run(Promise.all([x.resume(), move]));
  expect([paused.values, group.values]).toEqual(Array(2).fill([false, true, false]));
  expect(Math.abs(machine.values.at(-1) - 51_000)).toBeLessThanOrEqual(10);
  x.setPosition(0);
  sim.advance(10);
  expect(homed.values).toEqual([false, true, false]);
});

it.each([false, true])('named points with inverted: %s', async (inverted) => {
  const { sim, system, card } = await openRig();
  const inputs = card.nodes.find(({ typeName }) => typeName === 'RM32MN')!.id;
  const outputs = card.nodes.find(({ typeName }) => typeName === 'RM32NT')!.id;
  const door = observe(system.defineInput({ name: 'door', node: inputs, bit: 17, inverted }));
  const valve = system.defineOutput({ name: 'valve', node: outputs, bit: 3, inverted });
  const [value, edges, rising, falling, set] = [
    ...[door.value$, door.edges$, door.rising$, door.falling$],
    observe(valve).value$,
  ].map(record);
  const start = sim.clock.now();
  for (const on of [true, false]) {
    sim.digital({ card: 0, node: inputs }).setInput(17, on);
    sim.advance(10);
  }
  valve.set(!inverted);
  sim.advance(10);
  const first = { bit: 17, rising: !inverted, timeMs: start + 10 };
  const second = { bit: 17, rising: inverted, timeMs: start + 20 };
  expect(value.values).toEqual([inverted, !inverted, inverted]);
  expect(edges.values).toEqual([first, second]);
  expect([...rising.values, ...falling.values]).toEqual(
    inverted ? [second, first] : [first, second],
  );
  expect(set.values).toEqual([inverted, !inverted]);
});

describe('jog$ with a dead-man', () => {
  async function hold() {
    const rig = await openRig();
    const renew$ = new Subject<void>();
    const seen = record(jog$(rig.x, 10_000, { renewWithinMs: 50, renew$ }));
    const wait = (ms: number) => rig.sim.run(rig.sim.clock.sleep(ms));
    for (let i = 0; i < 10; i++) await wait(40).then(() => renew$.next());
    expect(rig.x.velocity).toBe(10_000);
    return { ...rig, renew$, seen, wait };
  }

  it('runs while it is renewed, and then stops and errors', async () => {
    const { x, renew$, seen, wait } = await hold();
    await wait(200);
    expect([x.moving, renew$.observed]).toEqual([false, false]);
    expect(seen.error).toMatchObject({ reason: 'timeout' });
  });

  it('stops with the error of renew$', async () => {
    const { x, renew$, seen, wait } = await hold();
    renew$.error('unplugged');
    await wait(200);
    expect([x.moving, seen.error]).toEqual([false, 'unplugged']);
  });

  it('needs both of its options', async () => {
    const { x } = await openRig();
    expect(() => jog$(x, 1, { renewWithinMs: 50 })).toThrow(ArgumentError);
    expect(() => jog$(x, 1, { renew$: new Subject() })).toThrow(ArgumentError);
  });
});

it.each([{}, { linkStatus: false }, { linkCountResets: false }])(
  'linkErrors counts the failures in a row on a card with %o',
  async (assumptions) => {
    const { sim, x } = await openRig({ assumptions });
    const seen = record(sample(x, { signals: ['linkErrors'], durationMs: 20 }));
    for (let burst = 0; burst < 2; burst++) {
      sim.advance(3);
      sim.node(X).dropFrames(2);
      sim.advance(7);
    }
    const counts = joined(seen.values, 'linkErrors').join('');
    expect(counts).toMatch(/^(0002[02]00000){2}$/);
  },
);
