import { describe, expect, it } from 'vitest';
import { ArcDirection, ArgumentError } from '../src/index.js';
import { lines, most, offLines, openMachine, spy, turned } from './rig.js';
import { seededRandom } from './seeded-random.js';

const { Clockwise, CounterClockwise } = ArcDirection;
const direction = Clockwise;
const printed = (point) => point.map((value) => Number(value.toFixed(3)));
const onCircle = ([x, y], radius, degrees) => [
  x + radius * Math.cos((degrees * Math.PI) / 180),
  y + radius * Math.sin((degrees * Math.PI) / 180),
];
const offCircle = (rows, [x, y], radius) =>
  most(rows.map((row) => Math.abs(Math.hypot(row[0] - x, row[1] - y) - radius)));

describe('an arc', () => {
  it('shorter than a pulse is no circle, and one that lacks as little is nearly one', async () => {
    const { xy, rows, run } = await openMachine({ scale: 100 });
    await run(xy.arc({ center: [20, 0], to: [0, 0.004], direction }));
    expect(most(rows.map(([x]) => x))).toBeLessThan(0.02);
    await run(xy.arc({ center: [20, 0], to: [0, 0], direction }));
    expect(turned(rows, [20, 0])).toBeCloseTo(360, 1);
  });

  it.each(['exact', 'read'])(
    'goes all the way round to the %s end of an arc by angle',
    async (which) => {
      const { xy, rows, run } = await openMachine();
      const center = [2.0004, 0.0004];
      let bearing = (Math.atan2(-center[1], -center[0]) * 180) / Math.PI;
      for (const angle of [7, 49, 133, 280]) {
        await run(xy.arc({ center, angle, direction }));
        bearing -= angle;
        const to =
          which === 'exact'
            ? onCircle(center, Math.hypot(...center), bearing)
            : xy.axes.map(({ command }) => command);
        rows.splice(0, rows.length - 1);
        await run(xy.arc({ center, to, direction }));
        expect(turned(rows, center)).toBeCloseTo(360, 0);
      }
    },
  );

  it.each([
    ['0.005 units', 10, 0.0049, undefined, true],
    ['no more than that', 10, 0.0051, undefined, false],
    ["the move's tolerance", 10, 0.049, 0.05, true],
    ['no more than the tolerance', 10, 0.051, 0.05, false],
    ['1% of a small radius', 0.3, 0.0029, undefined, true],
    ['never more than 1%', 0.3, 0.0031, 1, false],
  ])('may have radii that differ by %s', async (_what, radius, extra, tolerance, accepted) => {
    const { xy, run, x } = await openMachine({ scale: 128_000 });
    const arc = run(
      xy.arc({ center: [radius, 0], to: [2 * radius + extra, 0], direction }, { tolerance }),
    );
    if (!accepted) await expect(arc).rejects.toThrow(ArgumentError);
    else await arc;
    expect(x.command).toBeCloseTo(accepted ? 2 * radius + extra : 0, 5);
  });

  it('keeps its centre when its ends nearly meet at different radii', async () => {
    const { xy, rows, run } = await openMachine({ scale: 128_000 });
    await run(xy.arc({ center: [5, 0], to: [0.002, -0.001], direction }));
    expect(offCircle(rows, [5, 0], 5)).toBeLessThan(0.0021);
    expect(turned(rows, [5, 0])).toBeCloseTo(360, 1);
    expect(xy.axes.map(({ command }) => command)).toEqual([0.002, -0.001]);
  });

  it('is sent by its signed angle, whichever way it was given', async () => {
    const { sim, xy, run } = await openMachine();
    const calls = spy(sim, /arc/);
    await run(xy.arc({ center: [1, 0], to: [2, 0], direction: CounterClockwise }));
    expect(calls.map((call) => [call[0], call[6]])).toEqual([['start_ta_arc2_xy', -180]]);
  });

  it('as CAM prints it runs within a few pulses of the true arc, at any scale', async () => {
    for (let seed = 1; seed <= 40; seed++) {
      const { between, pick } = seededRandom(seed);
      const scale = 10 ** between(1, 6);
      const reversed = () => ({ reversed: pick([true, false]) });
      const signs = [reversed(), reversed()];
      const { xy, rows, run } = await openMachine({
        scale,
        axes: { x: signs[0], y: signs[1], all: { accelTime: 0.01 } },
      });
      for (let arcs = 0; arcs < 4; arcs++) {
        const [center, radius, first] = [
          [between(-9, 9), between(-9, 9)],
          between(1, 5),
          between(0, 360),
        ];
        const [sense, angle] = [
          pick([1, -1]),
          pick([between(0.3, 2), between(2, 358), 180, between(358, 359.7), 360]),
        ];
        const from = printed(onCircle(center, radius, first));
        const to = angle === 360 ? from : printed(onCircle(center, radius, first - sense * angle));
        await run(xy.moveTo(from, { velocity: 1000 }));
        rows.splice(0, rows.length - 1);
        await run(
          xy.arc(
            { center: printed(center), to, direction: sense > 0 ? Clockwise : CounterClockwise },
            { velocity: 300 },
          ),
        );
        const path = rows.map((row) => signs.map((axis, i) => (axis.reversed ? -row[i] : row[i])));
        const allowed = 0.003 + 3 / scale;
        const why = `seed ${seed}, arc ${arcs}`;
        expect(offCircle(path, center, radius), why).toBeLessThan(allowed);
        expect(Math.abs(turned(path, center) - sense * angle), why).toBeLessThan(
          (60 * allowed) / radius,
        );
        to.forEach((end, i) =>
          expect(Math.abs(path.at(-1)[i] - end), why).toBeLessThanOrEqual(0.5001 / scale),
        );
      }
    }
  });
});

describe('at an awkward scale', () => {
  const scale = 100 / 3;

  it('a helix whose pitch is no whole number of pulses makes its turns and ends in its place', async () => {
    const { xyz, rows, run } = await openMachine({ scale, axes: { all: { velocity: 2000 } } });
    await run(xyz.helix({ center: [6, 0], depth: -20.125, pitch: 0.5, direction }));
    expect(turned(rows, [6, 0])).toBeCloseTo(40.25 * 360, -0.5);
    [6, 6, -20.125].forEach((end, i) =>
      expect(Math.abs(xyz.positions[i] - end)).toBeLessThan(1 / scale),
    );
    // Its third axis keeps the default tolerance of 10 pulses all the way.
    const lag = (row, i) => Math.abs(row[2] + (0.5 * turned(rows.slice(0, i + 1), [6, 0])) / 360);
    expect(most(rows.map((row, i) => (i % 20 === 0 ? lag(row, i) : 0)))).toBeLessThan(11.5 / scale);
  });

  it.each([
    [0.004, 720],
    [-0.004, 1080],
  ])('a spiral that ends %f off its ray turns %i degrees', async (y, degrees) => {
    const { xy, rows, run } = await openMachine({ scale, axes: { all: { velocity: 500 } } });
    await run(xy.spiral({ center: [9, 0], to: [3, y], turns: 2, direction }));
    expect(turned(rows, [9, 0])).toBeCloseTo(degrees, 0);
  });

  it('a rounding that just fits its corner still does', async () => {
    const { xy, rows, run } = await openMachine({ scale });
    await run(xy.roundCorner({ corner: [10.01, 0], to: [10.01, 10.01], radius: 10.01 }));
    expect(offCircle(rows, [0, 10.01], 10.01)).toBeLessThan(2 / scale);
  });
});

describe('follow with no blend given', () => {
  it.each([100, 500])('keeps the corners of a square at %i mm/s', async (velocity) => {
    const { xy, rows, run } = await openMachine();
    const corners = [
      [0, 0],
      [60, 0],
      [60, 60],
      [0, 60],
      [0, 0],
    ];
    await run(xy.follow(lines(corners.slice(1)), { velocity }));
    expect(most(rows.map((row) => offLines(row, corners)))).toBeLessThanOrEqual(0.01);
  });

  it('plunges to the full depth', async () => {
    const { xyz, rows, run } = await openMachine();
    await run(
      xyz.follow(
        lines([
          [0, 0, -10],
          [0, 0, 0],
        ]),
      ),
    );
    expect(most(rows.map((row) => -row[2]))).toBe(10);
  });

  it('keeps an arc that follows a line', async () => {
    const { xy, rows, run } = await openMachine();
    await run(
      xy.follow([
        { kind: 'line', to: [0, 20] },
        { kind: 'arc', center: [5, 20], angle: 180, direction },
      ]),
    );
    expect(
      offCircle(
        rows.filter(([x]) => x > 0),
        [5, 20],
        5,
      ),
    ).toBeLessThanOrEqual(0.01);
  });

  it('still overlaps where the tolerance allows, also when an override comes', async () => {
    const corners = Array.from({ length: 9 }, (_, i) => [10 * i, 0.02 * (i % 2)]);
    const times = [];
    for (const [blend, percent] of [
      [0, 100],
      [undefined, 100],
      [undefined, 400],
    ]) {
      const { sim, xy, rows, run } = await openMachine();
      const path = xy.follow(lines(corners.slice(1)), { blend });
      sim.advance(30);
      xy.setFeedOverride(percent);
      await run(path);
      expect(most(rows.map((row) => offLines(row, corners)))).toBeLessThanOrEqual(0.01);
      times.push(rows.length);
    }
    expect(times[1]).toBeLessThan(0.6 * times[0]);
  });

  it('runs on nodes that the card cannot blend', async () => {
    const { xy, run } = await openMachine({ nodes: { x: { id: 8 } }, axes: { x: { node: 8 } } });
    await run(
      xy.follow(
        lines([
          [1, 0],
          [1, 1],
        ]),
      ),
    );
    expect(xy.positions.map(Math.round)).toEqual([1, 1]);
  });
});

it('an explicit blend misses a right angle by speed × ramp time × √2 / 8', async () => {
  const { xy, rows, run } = await openMachine();
  await run(
    xy.follow(
      lines([
        [50, 0],
        [50, 50],
      ]),
      { blend: 100 },
    ),
  );
  const miss = -most(rows.map(([x, y]) => -Math.hypot(x - 50, y)));
  expect(miss).toBeCloseTo((100 * 0.1 * Math.SQRT2) / 8, 2);
});
