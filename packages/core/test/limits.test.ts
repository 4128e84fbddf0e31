import { describe, expect, it } from 'vitest';
import { ArcDirection, ArgumentError, Curve, HomeMethod } from '../src/index.js';
import { lines, most, openMachine, peakAcceleration, peakSpeed, spy } from './rig.js';

const direction = ArcDirection.Clockwise;
const SENDS = /_move$|start_|dda|ralm/;
const rowsTo = (y) =>
  Array.from({ length: 400 }, (_, i) => [0, (y * (1 - Math.cos((i * Math.PI) / 200))) / 2, 0]);

// Each takes y from 0 up to 10 and more, though all but the first two end well below that.
const RISING = {
  'a line': ({ xyz }) => xyz.moveTo([0, 10.5, 0]),
  'a synchronised start': ({ xyz }) => xyz.startTogether([1, 10.5, 0]),
  'an arc': ({ xyz }) => xyz.arc({ center: [10.5, 0], to: [21, 0], direction }),
  'a circle': ({ xyz }) => xyz.arc({ center: [10.5, 0], angle: 360, direction }),
  'a helix': ({ xyz }) => xyz.helix({ center: [10.5, 0], depth: 3, pitch: 1, direction }),
  'the last turn of a spiral': ({ xyz }) =>
    xyz.spiral({ center: [1, 0], to: [-11, 0], turns: 6, direction }),
  'a corner': ({ xyz }) => xyz.roundCorner({ corner: [12, 12, 0], to: [24, 0, 0], radius: 2 }),
  'the last of a list': ({ xyz }) =>
    xyz.follow([
      ...lines([
        [1, 0, 0],
        [0, 0, 0],
      ]),
      { kind: 'arc', center: [10.5, 0], angle: 180, direction },
    ]),
  'a table': ({ xyz }) => xyz.followTable(rowsTo(10.5)),
};

describe.each(Object.entries(RISING))('%s', (_name, ask) => {
  it('is refused unsent if any of it is beyond a software limit', async () => {
    const rig = await openMachine({ axes: { y: { softLimits: { min: -50, max: 10 } } } });
    const calls = spy(rig.sim, SENDS);
    expect(await rig.failure(ask(rig))).toMatchObject({
      reason: 'soft-limit',
      address: rig.y.address,
    });
    expect(calls).toEqual([]);
  });

  it('is refused unsent if it heads into a pressed switch', async () => {
    const rig = await openMachine();
    rig.truth(rig.y).setInput('positiveLimit', true);
    const calls = spy(rig.sim, SENDS);
    expect((await rig.failure(ask(rig))).reason).toBe('hardware-limit');
    expect(calls).toEqual([]);
  });
});

describe('software limits', () => {
  const limited = (more = {}) =>
    openMachine({ axes: { all: { softLimits: { min: -10, max: 10 } } }, ...more });

  it('let a circle touch them, and a corner be cut inside them', async () => {
    const { xy, rows, run } = await limited();
    await run(xy.arc({ center: [0, 5], angle: 360, direction }));
    expect(most(rows.map((row) => row[1]))).toBeCloseTo(10, 2);
    await run(xy.roundCorner({ corner: [5, 10.5], to: [10, 0], radius: 2 }));
  });

  it('stop a path from a source before the segment that crosses them', async () => {
    const { xy, rows, failure } = await limited();
    const source = (function* () {
      yield* lines([
        [5, 0],
        [0, 0],
      ]);
      yield { kind: 'arc', center: [0, 6], angle: 360, direction };
    })();
    expect((await failure(xy.follow(source))).reason).toBe('soft-limit');
    expect(most(rows.map((row) => row[1]))).toBe(0);
  });

  it('refuse a new target, and the move goes on', async () => {
    const { sim, x, run } = await limited();
    const move = x.moveTo(9, { velocity: 20 });
    sim.advance(150);
    expect(() => x.changeTarget(10.1)).toThrow(ArgumentError);
    await run(move);
    expect(x.command).toBe(9);
  });

  it.each([20, 500])('end a jog at %i mm/s on the limit', async (velocity) => {
    const { x, rows, failure } = await limited();
    expect((await failure(x.jog(velocity).then(({ ended }) => ended))).reason).toBe('soft-limit');
    expect([x.command, most(rows.map((row) => row[0]))]).toEqual([10, 10]);
    expect((await failure(x.jog(1))).reason).toBe('soft-limit');
  });

  it('end a jog on a limit that was set on the way, or after a change of speed', async () => {
    const { x, rows, run, failure } = await openMachine();
    await run(x.jog(10));
    x.setSoftLimits({ min: 0, max: 30 });
    await run(x.jog(20));
    expect((await failure((await run(x.jog(100))).ended)).reason).toBe('soft-limit');
    expect(most(rows.map((row) => row[0]))).toBe(30);
  });

  it('let an axis that is outside move towards them, and no further out', async () => {
    const { x, xy, run, failure } = await limited();
    x.setPosition(-15);
    await run(x.moveBy(1));
    await run(xy.moveTo([-14, 3]));
    expect((await failure(x.moveBy(-0.001))).reason).toBe('soft-limit');
    expect((await failure(x.moveTo(11))).reason).toBe('soft-limit');
    expect((await failure(xy.arc({ center: [-13, 3], angle: 360, direction }))).reason).toBe(
      'soft-limit',
    );
    await run(x.jog(5));
  });

  it('stay on the machine under a work offset', async () => {
    const { x, run, failure, truth } = await openMachine({
      axes: { x: { softLimits: { min: 0, max: 100 } } },
    });
    x.setWorkOffset(90);
    expect([x.position, x.machinePosition, x.workOffset, x.softLimits]).toEqual([
      -90,
      0,
      90,
      { min: 0, max: 100 },
    ]);
    expect((await failure(x.moveTo(10.1))).message).toContain('(-90 to 10 with the work offset)');
    await run(x.moveTo(0.1, { velocity: 1000 }));
    expect([x.command, truth(x).moving]).toEqual([0.1, false]);
    expect(truth(x).position).toBeCloseTo(90_100, -1.4);
  });

  describe.each([
    ['velocity mode', (x) => x.runAtSpeed(3)],
    ['torque mode', (x) => x.applyTorque(10, { maxRpm: 3 })],
  ])('in %s', (_mode, start) => {
    it('are kept by the feedback, on a card that neither watches them nor counts there', async () => {
      const { x, run, failure, truth } = await limited({
        card: { softLimitsInDriveModes: false, commandFollowsMotor: false },
      });
      expect((await failure((await run(start(x))).ended)).reason).toBe('soft-limit');
      expect(Math.abs(truth(x).position - 10_000)).toBeLessThan(500);
      x.setPosition(10);
      expect((await failure(start(x))).reason).toBe('soft-limit');
    });
  });

  it('refuse velocity mode where it would pass one before its speed is known', async () => {
    const { x, failure, truth } = await limited({ card: { softLimitsInDriveModes: false } });
    x.setPosition(9.97);
    expect((await failure(x.runAtSpeed(3))).reason).toBe('soft-limit');
    expect(truth(x).position).toBe(0);
  });

  it('are kept by a drive that is slowing towards 0', async () => {
    const { x, run, failure, truth } = await limited({ card: { softLimitsInDriveModes: false } });
    await run(x.runAtSpeed(4));
    expect((await failure(x.runAtSpeed(0, { decelTime: 3 }))).reason).toBe('soft-limit');
    expect(truth(x).position).toBeLessThan(10_500);
  });

  it('are off during homing, and on again afterwards', async () => {
    const { sim, x, run } = await limited({ nodes: { x: { limits: { negative: -30_000 } } } });
    const calls = spy(sim, /able_soft_limit/);
    await run(x.home({ method: HomeMethod.NegativeLimit }));
    expect(calls.map(([name]) => name)).toEqual(['disable_soft_limit', 'enable_soft_limit']);
  });
});

describe('maxVelocity', () => {
  const capped = () => openMachine({ axes: { all: { maxVelocity: 100 } } });

  it.each([
    ['a line', ({ xy }) => xy.moveTo([30, 40], { velocity: 126 })],
    ['an arc', ({ xy }) => xy.arc({ center: [5, 0], angle: 90, direction }, { velocity: 101 })],
    [
      'a segment',
      ({ xy }) =>
        xy.follow([
          { kind: 'line', to: [1, 0] },
          { kind: 'line', to: [9, 0], velocity: 101 },
        ]),
    ],
    ['a jog', ({ x }) => x.jog(-101)],
    [
      'a path with an override on its second axis',
      ({ xy, y }) => (y.setFeedOverride(200), xy.moveTo([9, 0])),
    ],
  ])('refuses %s that is too fast', async (_what, ask) => {
    const rig = await capped();
    await expect(rig.run(ask(rig))).rejects.toThrow('maxVelocity');
    expect(rig.xy.positions).toEqual([0, 0]);
  });

  it.each([
    ['a move', ({ x }) => x.moveTo(40)],
    ['a line', ({ xy }) => xy.moveTo([40, 0])],
    ['a synchronised start', ({ xy }) => xy.startTogether([40, 1])],
    [
      'a later segment',
      ({ xy }) =>
        xy.follow([
          ...lines([
            [2, 0],
            [2, 2],
            [4, 2],
          ]).map((line) => ({ ...line, velocity: 9 })),
          { kind: 'line', to: [40, 2] },
        ]),
    ],
    ['a paused line', ({ xy }) => [xy.moveTo([40, 0]), xy.pause()][0]],
  ])('refuses an override that would take %s over it, on every axis', async (_what, ask) => {
    const rig = await capped();
    const motion = ask(rig);
    rig.sim.advance(50);
    expect(() => rig.xy.setFeedOverride(150)).toThrow('maxVelocity');
    expect(() => rig.x.setFeedOverride(150)).toThrow('maxVelocity');
    await rig.run(Promise.all([rig.xy.resume(), motion]));
    await rig.run(rig.y.moveBy(30));
    expect(Math.max(peakSpeed(rig.rows, 0), peakSpeed(rig.rows, 1))).toBeLessThan(100.5);
  });

  it('refuses a change of speed', async () => {
    const { sim, x } = await capped();
    void x.moveTo(50, { velocity: 50 });
    sim.advance(50);
    x.setFeedOverride(200);
    expect(() => x.changeSpeed(51)).toThrow('maxVelocity');
  });
});

describe.each([Curve.Trapezoid, Curve.SCurve])('maxAcceleration, with curve %i,', (curve) => {
  const after = (ms, change) => async (rig, motion) => {
    rig.sim.advance(ms);
    await Promise.allSettled([change(rig), motion]);
  };
  const far = ({ x }) => x.moveTo(150);
  const circle = ({ xy }) => xy.arc({ center: [4, 0], angle: 720, direction });
  const zigzag = lines([
    [30, 0],
    [0, 1],
    [30, 2],
    [60, 2],
  ]);
  it.each([
    ['a move', far],
    ['a line', ({ xy }) => xy.moveTo([60, -20])],
    ['a circle', circle],
    ['a helix', ({ xyz }) => xyz.helix({ center: [2, 0], depth: 20, pitch: 9, direction })],
    ['a spiral', ({ xy }) => xy.spiral({ center: [9, 0], to: [8, 0], turns: 1, direction })],
    ['a corner', ({ xy }) => xy.roundCorner({ corner: [20, 0], to: [20, 20], radius: 2 })],
    ['a path', ({ xy }) => xy.follow(zigzag, { tolerance: 20 })],
    ['a blended path', ({ xy }) => xy.follow(zigzag, { blend: 100 })],
    ['a synchronised start', ({ xy }) => xy.startTogether([50, 40])],
    ['an override', far, after(500, ({ x }) => x.setFeedOverride(200, { changeTime: 0.001 }))],
    ['a lower override', far, after(500, ({ x }) => x.setFeedOverride(50, { changeTime: 0.001 }))],
    ['an override on a circle', circle, after(300, ({ xy }) => xy.setFeedOverride(300))],
    ['a change of speed', far, after(500, ({ x }) => x.changeSpeed(200, { changeTime: 0 }))],
    [
      'a late change of speed',
      far,
      after(curve === Curve.SCurve ? 1700 : 1600, ({ x }) => x.changeSpeed(20)),
    ],
    ['a change of target', far, after(500, ({ x }) => x.changeTarget(0))],
    ['a short stop', far, after(500, ({ x }) => x.stop({ decelTime: 0.001 }))],
    ['a stop on a circle', circle, after(500, ({ xy }) => xy.stop({ decelTime: 0 }))],
    [
      'a jog',
      ({ x }) =>
        x
          .jog(50)
          .then(() => x.jog(150))
          .then(() => x.jog(-100))
          .then(() => x.stop()),
    ],
    ['velocity mode', ({ x }) => x.runAtSpeed(50).then(() => x.stop({ decelTime: 0 }))],
    [
      'homing',
      ({ x }) =>
        x.home({
          method: HomeMethod.NextIndexPositive,
          searchRpm: 60,
          creepRpm: 60,
          accelTime: 0.001,
        }),
      'until home',
    ],
  ])('holds in %s', async (_what, ask, then) => {
    const rig = await openMachine({
      scale: 10_000,
      axes: { all: { maxAcceleration: 500, accelTime: 0.01, curve } },
    });
    const motion = ask(rig);
    await rig.run(typeof then === 'function' ? then(rig, motion) : motion);
    // The counters jump when home is found.
    const rows = then === 'until home' ? rig.rows.slice(0, 500) : rig.rows;
    const peak = most([0, 1, 2].map((axis) => peakAcceleration(rows, axis)));
    // Rounding to pulses adds up to 2 pulses ÷ (5 ms)².
    expect(peak).toBeLessThan(500 + 9);
    expect(peak).toBeGreaterThan(200);
  });
});

it('an emergency stop is exempt from maxAcceleration', async () => {
  const { sim, x, run } = await openMachine({ axes: { x: { maxAcceleration: 500 } } });
  await run(x.jog(100));
  const [stopping, command] = [x.emergencyStop(), x.command];
  await sim.run(stopping);
  expect(x.command).toBe(command);
});

it('the following error is small across the wrap of the counters', async () => {
  const { sim, x, run } = await openMachine({ scale: 1 });
  x.setPosition(2 ** 31 - 200_000);
  await run(x.jog(1_000_000));
  const errors = Array.from({ length: 300 }, () => (sim.advance(1), Math.abs(x.followingError)));
  expect(x.command).toBeLessThan(0);
  expect(most(errors)).toBeLessThan(5000);
});
