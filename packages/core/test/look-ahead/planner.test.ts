import { describe, expect, it } from 'vitest';
import {
  circle,
  CONTOURS,
  LIMITS,
  relief,
  unevenCircle,
  zigzag,
} from '../../../../bench/contenders/contours.js';
import { klipperSeconds } from '../../../../bench/contenders/klipper.js';
import { PathPlanner } from '../../src/planning/look-ahead/planner.js';
import { peaks, steps } from './measures.js';
import { linesThrough, play, sourceOf } from './play.js';

const limits = {
  cycleSeconds: 0.001,
  deviation: LIMITS.deviation,
  rounding: 0.0001,
  maxVelocities: [100, 100],
  maxAccelerations: [1000, 1000],
  smooth: false,
};
const pointsOf = (points, changes = {}, turn = undefined) =>
  play(points[0], { ...limits, ...changes }, linesThrough(points, 100), turn).map(
    ({ point }) => point,
  );
const speedsOf = (points) => steps(points).map((step) => step * 1000);
const straight = (count, length) => Array.from({ length: count + 1 }, (_, k) => [k * length, 0]);

describe('the time of a path', () => {
  it("is compared with the times that Klipper's own code gives", () => {
    const times = Object.values(CONTOURS).map((points) =>
      klipperSeconds(points, LIMITS).toFixed(3),
    );
    expect(times.slice(0, 4)).toEqual(['1.671', '1.671', '1.960', '3.979']);
  });

  it.each(Object.entries(CONTOURS))("is at most 1.1 times Klipper's: %s", (_, points) => {
    const seconds = (pointsOf(points).length - 1) / 1000;
    expect(seconds / klipperSeconds(points, LIMITS)).toBeLessThan(1.1);
  });

  it('does not suffer from coordinates that were rounded', () => {
    const printed = circle(25, 3142).map((point) => point.map((x) => Number(x.toFixed(3))));
    // 157.1 mm at 100 mm/s, and 0.1 s for the two ramps.
    expect(pointsOf(printed).length).toBeLessThan(1671 + 10);
  });

  it('does not suffer from lines of uneven length', () => {
    const speeds = speedsOf(pointsOf(unevenCircle()));
    expect(speeds.length).toBeLessThan(1671 * 1.01);
    expect(Math.min(...speeds.slice(120, -120))).toBeGreaterThan(99);
  });

  it("is at most 1.1 times Klipper's on a rough relief with a weak Z", () => {
    const weak = { maxVelocities: [100, 100, 100], maxAccelerations: [1000, 1000, 333] };
    const klipper = klipperSeconds(relief(0.02), { ...LIMITS, zAcceleration: 333 });
    expect(pointsOf(relief(0.02), weak).length / 1000 / klipper).toBeLessThan(1.1);
  });

  it.each([0.2, 0.5])('is near the least that Y needs for a zigzag, with edges of %f mm', (run) => {
    // Y must come within the deviation of each tip, from rest to rest.
    const least = 200 * 2 * Math.sqrt((0.15 - 2 * LIMITS.deviation) / 1000);
    expect(pointsOf(zigzag(0.15, run)).length / 1000 / least).toBeLessThan(1.03);
  });

  it('is that of one line, however the line is cut up', () => {
    for (const count of [1, 7, 1000, 50_000])
      expect(Math.abs(pointsOf(straight(count, 50 / count)).length - 601)).toBeLessThanOrEqual(1);
  });

  it('follows gentler ramps, if they are asked for', () => {
    const speeds = speedsOf(pointsOf(straight(1, 100), { acceleration: 500, deceleration: 250 }));
    expect(speeds.findIndex((speed) => speed > 99.9)).toBe(200);
    expect(speeds.length).toBeCloseTo(1000 + 100 + 200, -0.5);
  });
});

it('smooths the jerk that plain ramps have', () => {
  const jerk = (smooth) => peaks(pointsOf(straight(1, 50), { smooth }), 3)[0] * 1e9;
  expect(jerk(false)).toBeGreaterThan(1000 / 0.003);
  expect(jerk(true)).toBeLessThan(1001 / 0.01);
});

describe('S-curves with a narrow deviation', () => {
  const hard = { deviation: 0.01, maxVelocities: [300, 300], maxAccelerations: [5000, 5000] };
  const cycles = (points, changes) =>
    play(points[0], { ...limits, ...hard, ...changes }, linesThrough(points, 280)).length;

  it.each([1, 100])('add only the jerk time to a line in %i parts', (parts) => {
    const line = Array.from({ length: parts + 1 }, (_, k) => [(10 * k) / parts, (10 * k) / parts]);
    expect(cycles(line, { smooth: true }) - cycles(line)).toBeLessThanOrEqual(10);
  });

  it('keep the deviation on a gentle bend when the override is raised', () => {
    const points = circle(50, 3000);
    const raise = (planner, _, now) => (planner.setFeed(now, 3, 0), { planned: 500, played: 500 });
    const smooth = { ...limits, ...hard, maxVelocities: [900, 900], smooth: true };
    const rows = play(points[0], smooth, linesThrough(points, 150), raise);
    expect(Math.min(...rows.map(({ point }) => Math.hypot(...point)))).toBeGreaterThan(49.99);
  });

  it('give up acceleration only near a corner', () => {
    const square = CONTOURS['Square of 40 mm'];
    // Each of three corners may cost the jerk time before, in and after it, and the stop costs it once.
    expect(cycles(square, { smooth: true }) - cycles(square)).toBeLessThan(10 * 10);
  });
});

it.each([
  [50_000, 0.04],
  [1000, 0.25],
])('keeps a maxJerk of %i, and uses it', (maxJerk, seconds) => {
  const points = pointsOf(straight(1, 100), { maxJerks: [maxJerk, Infinity], velocity: 100 });
  expect(peaks(points, 3)[0] * 1e9).toBeLessThan(maxJerk * 1.0001);
  const acceleration = (maxJerk * seconds) / 2;
  expect(points.length / 1000).toBeCloseTo(1 + 100 / acceleration + seconds, 2);
});

it.each([false, true])(
  'gives each segment its own speed, and has slowed when it gets there (S-curves: %s)',
  (smooth) => {
    const segments = [100, 20, 100].flatMap((velocity, k) =>
      linesThrough(straight(3, 20).slice(k, k + 2), velocity),
    );
    const points = play([0, 0], { ...limits, smooth }, segments).map(({ point }) => point);
    const speeds = speedsOf(points);
    const within = (from, to) =>
      speeds.filter((_, k) => points[k][0] > from && points[k + 1][0] < to);
    expect(Math.min(...within(20, 40))).toBeCloseTo(20);
    expect(Math.max(...within(20, 40))).toBeCloseTo(20);
    expect(Math.min(...within(6, 13))).toBeCloseTo(100);
  },
);

describe('a source', () => {
  it.each([
    ['is late', 30, Infinity],
    ['has more, but the program may stall', Infinity, 200],
  ])(
    'that %s gets a plan that ends in a ramp to rest, which the next plan takes back',
    (_, ready, until) => {
      const source = Object.assign(sourceOf(linesThrough(straight(100, 1), 100)), { ready });
      const planner = new PathPlanner([0, 0], limits, source);
      const first = planner.draft(0, { until, urgent: 0 });
      const points = [[0, 0], ...first.rows.map(({ point }) => point)];
      // `peaks` takes the rows to stand after the last, as the axes would.
      expect(peaks(points, 2)[0] * 1e6).toBeLessThan(1000.01);
      expect(speedsOf(points)[first.firm - 1]).toBeCloseTo(100);
      // From 100 mm/s the ramp takes 100 ms.
      expect(Math.abs(first.rows.length - first.firm - 100)).toBeLessThanOrEqual(1);

      planner.adopt(first);
      source.ready = Infinity;
      planner.adopt(planner.draft(first.firm, { until: Infinity, urgent: 0 }));
      expect(Math.abs(planner.lastRow - 1100)).toBeLessThanOrEqual(1);
    },
  );

  it('that is only just in time does not slow the path', () => {
    const speeds = speedsOf(
      pointsOf(straight(200, 1), {}, (planner, source, now) => {
        source.ready = planner.row(now).passed + 10;
        if (source.ready >= 200) source.ready = Infinity;
        return { planned: 1000, played: 5 };
      }),
    );
    expect(Math.min(...speeds.slice(101, -101))).toBeCloseTo(100);
  });

  it('that has no end is read only a little ahead, and nothing of it is kept', () => {
    function* endless() {
      for (let k = 0; ; k++)
        yield linesThrough(
          [
            [k, k % 2],
            [k + 1, (k + 1) % 2],
          ],
          100,
        )[0];
    }
    const source = sourceOf(endless());
    const planner = new PathPlanner([0, 0], limits, source);
    for (let now = 0; now < 50_000; now += 1000) {
      planner.adopt(planner.draft(now, { until: now + 1000, urgent: now }));
      planner.forget(now + 1000);
      expect(source.given - planner.row(now + 1000).passed).toBeLessThan(30);
      expect(planner.row(now)).toBeUndefined();
    }
    expect(source.given).toBeGreaterThan(500);
  });

  it('that only dwells and signals is read as they fall due', () => {
    function* blink() {
      for (;;)
        yield* [
          { kind: 'signal', signal: 'flash' },
          { kind: 'dwell', seconds: 0.1 },
        ];
    }
    const source = sourceOf(blink());
    const { rows } = new PathPlanner([0, 0], limits, source).draft(0, { until: 1050, urgent: 0 });
    expect(rows.at(-1).passed).toBe(21);
    expect(source.given).toBeLessThan(40);
  });

  it('that repeats one point for ever does not block the thread', () => {
    function* stuck() {
      for (;;)
        yield linesThrough(
          [
            [0, 0],
            [0, 0],
          ],
          100,
        )[0];
    }
    const planner = new PathPlanner([0, 0], limits, sourceOf(stuck()));
    expect(planner.draft(0, { until: 1000, urgent: 10 }).rows.length).toBeLessThan(3);
  });
});
