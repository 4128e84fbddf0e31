import { describe, expect, it } from 'vitest';
import { ArcDirection, HomeMethod } from '../src/index.js';
import { lines, most, openMachine, peakAcceleration } from './rig.js';

const ERRORS = [
  [-50, -0.04],
  [0, 0],
  [40, 0.05],
  [100, 0.02],
];
const BACKLASH = 0.03;

/** The simulator has the real screw, in the motor's pulses, and X is told of it in millimetres. */
async function openScrew({ reversed = false, x: settings, node } = {}) {
  const sign = reversed ? -1 : 1;
  const screwErrors = ERRORS.map((row) => row.map((mm) => sign * 1000 * mm + 0)).sort(
    ([a], [b]) => a - b,
  );
  const rig = await openMachine({
    nodes: { x: { backlash: 1000 * BACKLASH, screwErrors, ...node } },
    axes: {
      all: { maxAcceleration: 1000 },
      x: { reversed, backlash: BACKLASH, screwErrors: ERRORS, ...settings },
    },
  });
  const load = () => (sign * rig.truth(rig.x).loadPosition) / 1000;
  const loads = [];
  const look = () => loads.push([load(), rig.truth(rig.y).position / 1000, rig.x.position]);
  rig.sim.clock.every(1, look, { background: true });
  const settled = async (motion) => (await rig.run(motion), await rig.sim.advanceAsync(40), load());
  return { ...rig, load, loads, settled };
}

const near = (mm) => expect.toSatisfy((value) => Math.abs(value - mm) <= 0.0016, `near ${mm}`);
const table = (from, by) =>
  Array.from({ length: 400 }, (_, k) => [
    from + (by * (1 - Math.cos((Math.PI * (k + 1)) / 400))) / 2,
    0,
  ]);

describe.each([false, true])('the load arrives from either side (reversed: %s)', (reversed) => {
  it.each([
    ['moveTo', ({ x }, to) => x.moveTo(to)],
    ['moveBy', ({ x }, to, from) => x.moveBy(to - from)],
    ['a line', ({ xy }, to) => xy.moveTo([to, 0])],
    [
      'a planned path',
      ({ xy }, to) =>
        xy.follow(
          lines([
            [to + 1, 0],
            [to, 0],
          ]),
          { deviation: 0.02 },
        ),
    ],
    ['a table', ({ xy }, to, from) => xy.followTable(table(from, to - from), { maxVelocity: 200 })],
  ])('by %s, within maxAcceleration', async (_, move) => {
    const rig = await openScrew({ reversed });
    let from = 0;
    for (const to of [15, 30, 22, 22.01, 22, 22.004, 5, -10, -10]) {
      expect(await rig.settled(move(rig, to, from))).toEqual(near(to));
      expect(rig.x.position).toEqual(near((from = to)));
    }
    expect(peakAcceleration(rig.rows, 0)).toBeLessThan(1090);
    expect(most(rig.loads.map(([load, , read]) => Math.abs(load - read)))).toBeLessThan(0.002);
  });
});

describe('a compensated axis', () => {
  it('draws a circle, whose load lags at a reversal by less than the backlash', async () => {
    const rig = await openScrew();
    const circle = { kind: 'arc', center: [20, 0], angle: 720, direction: ArcDirection.Clockwise };
    rig.sim.clock.after(1400, () => rig.xy.pause().then(() => rig.xy.resume()));
    expect(await rig.settled(rig.xy.follow([circle], { deviation: 0.005, velocity: 50 }))).toEqual(
      near(0),
    );
    const off = rig.loads.map(([x, y]) => Math.abs(Math.hypot(x - 20, y) - 20));
    expect(most(off)).toBeLessThan(BACKLASH);
    expect(off.filter((mm) => mm > 0.008).length).toBeLessThan(0.03 * off.length);
    expect(peakAcceleration(rig.rows, 0)).toBeLessThan(1090);
  });

  it('goes on after a late source, whose last move was shorter than a take-up', async () => {
    const rig = await openScrew({ x: { maxAcceleration: 50 } });
    async function* slowly() {
      for (const to of [1, 0.998, 1.5, 1.498, 2])
        yield (await rig.sim.clock.sleep(600), { kind: 'line', to: [to, 0] });
    }
    expect(await rig.settled(rig.xy.follow(slowly(), { deviation: 0.005 }))).toEqual(near(2));
  });

  it.each([100, 250, 290])('takes a new target behind it, after %i ms', async (ms) => {
    const rig = await openScrew();
    rig.sim.clock.after(ms, () => rig.x.changeTarget(20));
    expect(await rig.settled(rig.x.moveTo(60))).toEqual(near(20));
  });

  it("has the load's limits", async () => {
    const rig = await openScrew();
    const { x, failure, load, sim } = rig;
    x.setSoftLimits({ min: -20, max: 40 });
    expect(x.softLimits).toEqual({ min: -20, max: 40 });
    for (const [speed, limit] of [
      [100, 40],
      [-100, -20],
    ]) {
      await failure(x.jog(speed).then(({ ended }) => ended));
      await sim.advanceAsync(40);
      expect(load()).toEqual(near(limit));
      expect((await failure(x.moveTo(limit + speed / 20_000))).reason).toBe('soft-limit');
    }
    expect(await rig.settled(x.moveTo(40))).toEqual(near(40));
  });

  it.each([
    ['setPosition', async ({ x, run }) => (await run(x.moveTo(-3)), x.setPosition(0))],
    [
      'a homing that ends upwards',
      ({ x, run }) => run(x.home({ method: HomeMethod.NegativeLimit, searchRpm: 2, creepRpm: 1 })),
    ],
    [
      'a homing that ends downwards',
      ({ x, run }) => run(x.home({ method: HomeMethod.PositiveLimit, searchRpm: 2, creepRpm: 1 })),
    ],
  ])('keeps the side of its slack through %s', async (_, zero) => {
    const node = { screwErrors: undefined, limits: { negative: -20_000, positive: 20_000 } };
    const rig = await openScrew({ x: { screwErrors: undefined }, node });
    await zero(rig);
    const origin = await rig.settled(Promise.resolve());
    const inwards = -Math.sign(origin);
    for (const to of [5 * inwards, 2 * inwards])
      expect((await rig.settled(rig.x.moveTo(to))) - origin).toEqual(expect.closeTo(to, 1.7));
  });

  it('refuses a table of errors that is out of order or too steep, and names the row', async () => {
    const { y } = await openScrew();
    expect(() =>
      y.configure({
        screwErrors: [
          [0, 0],
          [10, 0],
          [10, 0.01],
        ],
      }),
    ).toThrow('screwErrors[2] is at 10');
    expect(() =>
      y.configure({
        screwErrors: [
          [0, 0],
          [100, 20],
        ],
      }),
    ).toThrow('screwErrors[1] changes the error by 20');
  });
});
