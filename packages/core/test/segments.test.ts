import { describe, expect, it } from 'vitest';
import { ArcDirection, ArgumentError, Curve, DeviceError, MotionError } from '../src/index.js';
import { distance, firstMissed, peaks, steps } from './look-ahead/measures.js';
import { most, openMachine, peakSpeed, turned } from './rig.js';
import { openTable } from './table-rig.js';

const { Clockwise, CounterClockwise } = ArcDirection;
const deviation = 0.02;
const line = (to, more) => ({ kind: 'line', to, ...more });
const BOTH_WAYS = [
  ["the card's moves", {}],
  ['a planned path', { deviation }],
];
const LIMITS = { maxVelocity: 100, maxAcceleration: 2000 };
const openXyz = (axes = {}, more = {}) => openMachine({ axes: { all: LIMITS, ...axes }, ...more });
const columns = (rows, ...places) => rows.map((row) => places.map((place) => row[place]));

describe.each(BOTH_WAYS)('with %s', (_, options) => {
  it.each([
    [25, 10],
    [100, 40],
    [200, 40],
  ])(
    'a rapid runs as fast as its slowest axis may, at an override of %i%%',
    async (percent, top) => {
      const { xyz, rows, run } = await openXyz({ z: { maxVelocity: 40, velocity: 5 } });
      xyz.setFeedOverride(percent);
      await run(xyz.follow([line([4, 0, -8], { rapid: true })], options));
      expect(peakSpeed(rows, 2)).toBeCloseTo(top, 0);
    },
  );

  it.each([
    [[0, 2], 1],
    [[2, 0], 1],
    [[1, 2], 0],
    [[1, 0], 2],
  ])('a helix in the plane %j makes its turns to an end point', async (plane, third) => {
    const names = ['x', 'y', 'z'];
    const { xyz, rows, run } = await openXyz({ [names[plane[0]]]: { reversed: true } });
    const to = [0, 0, 0].with(plane[0], 4).with(third, 3);
    const helix = { kind: 'arc', plane, center: [2, 0], to, turns: 2, direction: Clockwise };
    const back = { kind: 'arc', plane, to: to.with(plane[0], 0), angle: 180, direction: Clockwise };
    await run(xyz.follow([helix, back, line([0, 0, 0].with(third, 4))], options));
    const flat = columns(rows, ...plane).map(([a, b]) => [-a, b]);
    expect(turned(flat, [2, 0])).toBeCloseTo(3 * 360, 0);
    expect(most(flat.map((point) => Math.abs(distance(point, [2, 0]) - 2)))).toBeLessThan(0.02);
    // The third axis has gone 3 mm in 900°.
    const half = rows.findIndex((row) => row[third] >= 1.5);
    expect(Math.abs(turned(flat.slice(0, half + 1), [2, 0]) - 450)).toBeLessThan(5);
    expect(xyz.axes.map(({ command }) => command)).toEqual([0, 0, 0].with(third, 4));
  });

  it('an arc in another plane goes on along its circle after a pause', async () => {
    const { sim, xyz, rows, run } = await openXyz({ x: { pulsesPerUnit: 77 } });
    const arc = {
      kind: 'arc',
      plane: [1, 2],
      center: [10, 0],
      angle: 270,
      direction: CounterClockwise,
    };
    const following = xyz.follow([arc], options);
    sim.advance(150);
    await run(xyz.pause());
    await run(Promise.all([xyz.resume(), following]));
    const flat = columns(rows, 1, 2);
    expect(turned(flat, [10, 0])).toBeCloseTo(-270, 0);
    expect(most(flat.map((point) => Math.abs(distance(point, [10, 0]) - 10)))).toBeLessThan(0.02);
  });

  it('takes true arcs of radius 0.1 mm that were printed to three decimals', async () => {
    const { xy, run } = await openXyz();
    // The radii are 0.0990 and 0.1018 mm.
    const arc = { kind: 'arc', center: [0.07, 0.07], to: [0.142, 0.142], direction: Clockwise };
    await run(xy.follow([arc], { ...options, ...(options.deviation && { deviation: 0.002 }) }));
    expect(xy.axes.map(({ command }) => command)).toEqual([0.142, 0.142]);
  });

  it('an exact stop rests on its point', async () => {
    const { xy, rows, run } = await openXyz();
    await run(xy.follow([line([5, 0], { exactStop: true }), line([10, 0])], options));
    const at = rows.findIndex(([x]) => x === 5);
    expect(rows[at + 1][0] - rows[at - 1][0]).toBeLessThan(0.005);
  });

  describe('a modulo axis', () => {
    const open = () =>
      openXyz({ y: { modulo: 360, unit: 'deg', maxVelocity: 5000, maxAcceleration: 1e5 } });
    const fast = { ...options, velocity: 4000 };

    it('refuses a target beyond one turn, unless the short way loses nothing', async () => {
      const { xy, rows, run } = await open();
      const slow = { ...options, velocity: 50 };
      await expect(run(xy.follow([line([5, 720])], slow))).rejects.toThrow("turns: 'as-written'");
      await expect(run(xy.moveTo([5, -400]))).rejects.toThrow('beyond one turn');
      await run(
        xy.follow(
          [170, 340, 510].map((angle) => line([0, angle])),
          fast,
        ),
      );
      expect(rows.at(-1)[1]).toBe(510);
    });

    it('turns as written, from what it reads', async () => {
      const { xy, y, rows, run } = await open();
      y.setPosition(3 * 360 + 10);
      await run(xy.follow([line([0, 720]), line([0, -200])], { ...fast, turns: 'as-written' }));
      expect(most(rows.map((row) => row[1]))).toBeCloseTo(5 * 360, 1);
      expect([rows.at(-1)[1], y.command]).toEqual([3 * 360 - 200, 160]);
    });
  });

  describe('a tag', () => {
    const path = [10, 20, 30].map((x) => line([x, 0], { tag: `N${x}` }));

    it('comes back in progress, and in the error of a stop', async () => {
      const { sim, xy, x, failure } = await openXyz();
      const seen = [];
      const onProgress = ({ completed, tag }) => (seen[completed] = tag);
      const following = xy.follow(path, { ...options, onProgress });
      sim.clock.every(1, () => x.command > 12 && xy.moving && xy.emergencyStop(), {
        background: true,
      });
      const error = await failure(following);
      expect(seen).toEqual(['N10', 'N20']);
      expect([error.tag, error.progress.tag]).toEqual(['N20', 'N20']);
      expect(error.message).toContain('(tag "N20")');
    });

    it('names the segment that is refused', async () => {
      const { xy, x, run, failure } = await openXyz();
      const bad = line([1], { tag: 7 });
      const refused = await run(xy.follow([...path, bad], options).catch((error) => error));
      expect(refused).toBeInstanceOf(ArgumentError);
      expect(refused).toMatchObject({ tag: 7, segment: { index: 3, tag: 7 } });
      expect(refused.message).toContain('segment 3 (tag 7)');

      // A generator gets to it only while the axes move.
      const long = [...Array.from({ length: 200 }, (_, k) => line([k + 1, 0], { tag: -k })), bad];
      expect(await failure(xy.follow(long.values(), options))).toMatchObject({ tag: 7 });
      x.setPosition(0);
      x.setSoftLimits({ min: -1, max: 25 });
      const outside = await failure(xy.follow(path, options));
      expect(outside).toMatchObject({ reason: 'soft-limit', tag: 'N30', segment: { index: 2 } });
    });
  });
});

it("the card's moves refuse what only the planner can do, with the remedy", async () => {
  const { group, outcome } = await openTable({ settings: [{}, {}, {}, {}] });
  const helix = { kind: 'arc', center: [1, 0], to: [2, 0, 1, 1], direction: Clockwise };
  for (const segment of [helix, line([1, 0, 0, 0], { deviation })])
    expect((await outcome(group.follow([segment]))).message).toContain('follow with a deviation');
});

describe('a planned path', () => {
  it('keeps a segment to its own deviation', async () => {
    const { sim, group, points } = await openTable();
    const own = { deviation: 0.005 };
    const path = [line([5, 0]), line([5, 5]), line([0, 5], own), line([0, 9], own)];
    await sim.run(group.follow(path, { deviation: 0.5 }));
    expect(
      firstMissed(
        [
          [5, 5],
          [0, 5],
        ],
        points,
        0.005,
      ),
    ).toBe(-1);
    expect(firstMissed([[5, 0]], points, 0.4)).toBe(0);
  });

  it('keeps the maxJerk of an axis', async () => {
    const { sim, group, points } = await openTable({ settings: [{ maxJerk: 50_000 }, {}] });
    await sim.run(group.follow([line([15, 0]), line([0, 3])], { deviation }));
    // Every fifth row, so that the rounding to pulses hides little.
    const jerk =
      peaks(
        points.filter((_, k) => k % 5 === 0),
        3,
      )[0] /
      0.005 ** 3;
    expect(jerk).toBeLessThan(50_400);
    expect(jerk).toBeGreaterThan(20_000);
  });

  it('stays within soft limits that a fine zigzag touches', async () => {
    const { sim, group, y, points } = await openTable();
    y.setSoftLimits({ min: 0, max: 0.12 });
    // Fairing would round the flat tips outwards.
    const teeth = Array.from({ length: 30 }, (_, k) =>
      line([0.3 * (k + 1), [0.12, 0.12, 0, 0, 0.06][k % 5]]),
    );
    await sim.run(group.follow(teeth, { deviation }));
    expect(points.filter(([, at]) => at < 0 || at > 0.12)).toEqual([]);
  });

  it('needs no velocity if every segment has one', async () => {
    const { sim, group, x, outcome } = await openTable({ settings: [{ velocity: undefined }, {}] });
    const path = [line([1, 0], { rapid: true }), line([2, 0], { velocity: 50 })];
    expect(await outcome(group.follow([...path, line([3, 0])], { deviation }))).toMatchObject({
      parameter: 'velocity',
    });
    await sim.run(group.follow(path, { deviation }));
    expect(x.command).toBe(2);
  });

  describe('with a rotaryDeviation', () => {
    const table = {
      unit: 'deg',
      pulsesPerUnit: 10_000,
      maxVelocity: 2000,
      maxAcceleration: 50_000,
    };
    const options = { deviation, rotaryDeviation: 0.5, velocity: 20 };
    const speedsOn = (points, axis) => steps(columns(points, axis)).map((step) => step * 1000);

    it("runs at the linear axes' speed, and rounds the rotary axis by its own tolerance", async () => {
      const { sim, group, points } = await openTable({ settings: [{}, table] });
      const corners = [
        [0, 0],
        [0.05, 4],
        [5, 200],
        [10, 0],
        [15, 0],
      ];
      await sim.run(
        group.follow(
          corners.slice(1).map((to) => line(to)),
          options,
        ),
      );
      expect(most(speedsOn(points, 0))).toBeCloseTo(20, 1);
      expect(most(speedsOn(points, 1))).toBeGreaterThan(790);
      const scaled = (rows) => rows.map(([x, a]) => [x, (a * deviation) / 0.5]);
      expect(firstMissed(scaled(points), scaled(corners), deviation)).toBe(-1);
      expect(firstMissed(scaled(corners), scaled(points), deviation)).toBe(-1);
      expect(200 - most(points.map(([, a]) => a))).toBeGreaterThan(0.2);
      expect(peaks(points, 2)[1] * 1e6).toBeLessThan(50_201);
      expect(points.at(-1)).toEqual([15, 0]);
    });

    it.each([0, 1e-6])('takes the velocity in degrees if x moves by %f', async (x) => {
      const { sim, group, points } = await openTable({ settings: [{}, table] });
      await sim.run(group.follow([line([x, 5])], options));
      expect(most(speedsOn(points, 1))).toBeCloseTo(20, 0);
    });

    it('runs a rapid as fast as the rotary axis may', async () => {
      const { sim, group, points } = await openTable({ settings: [{}, table] });
      await sim.run(group.follow([line([1, 300], { rapid: true })], options));
      expect(most(speedsOn(points, 1))).toBeCloseTo(2000, 0);
    });
  });

  describe("at the wrap of a modulo axis's counters", () => {
    async function oneTurn(more) {
      const turn = 1_280_000;
      const table = {
        modulo: 360,
        pulsesPerUnit: turn / 360,
        maxVelocity: 2000,
        maxAcceleration: 1e5,
      };
      const { sim, group, y, outcome } = await openTable({ settings: [{}, table], ...more });
      y.setPosition(1677 * 360);
      const options = { deviation, velocity: 2000, turns: 'as-written' };
      const error = await outcome(group.follow([line([0, 360])], options));
      return [error, sim.axis(y.address).position / turn];
    }

    it('turns the motor on', async () => {
      expect(await oneTurn()).toEqual([undefined, expect.closeTo(1, 3)]);
    });

    it('is refused on a card whose table does not wrap', async () => {
      const result = await oneTurn({ assumptions: { ddaWraps: false }, told: true });
      expect(result).toEqual([expect.any(DeviceError), 0]);
    });
  });
});

describe("an output's delayMs", () => {
  /** Logs x and the outputs in each cycle. */
  async function open(...delays) {
    const rig = await openTable();
    const outputs = delays.map((delayMs, i) =>
      rig.system.defineOutput({ name: `laser${i}`, node: 12, bit: 4 + i, safe: false, delayMs }),
    );
    const log = [];
    const look = () => log.push([rig.x.command, ...outputs.map(({ value }) => value)]);
    rig.sim.clock.every(1, look, { background: true });
    const edges = (i) =>
      log.flatMap((row, k) => (row[i + 1] !== (log[k - 1]?.[i + 1] ?? false) ? [k] : []));
    const set = (i, value) => ({ kind: 'output', output: outputs[i], value });
    return { ...rig, log, edges, set };
  }

  it.each([Curve.Trapezoid, Curve.SCurve])(
    'moves every switch of a long raster by that time (%#)',
    async (curve) => {
      const delays = [0, 30, -12, 400];
      const { sim, group, log, edges, set } = await open(...delays);
      const path = [line([60, 0])];
      for (let k = 0; k < 100; k++)
        path.push(...delays.map((_, i) => set(i, k % 2 === 0)), line([63 + 3 * k, 0]));
      await sim.run(group.follow(path.values(), { deviation, curve }));
      expect(edges(0)).toHaveLength(100);
      expect(Math.abs(log[edges(0)[0]][0] - 60)).toBeLessThan(0.3);
      for (const [i, delay] of delays.entries())
        expect(edges(i)).toEqual(edges(0).map((cycle) => cycle - delay));
    },
  );

  it('holds the start for an early output, and the end for a late one', async () => {
    const { sim, group, log, edges, set } = await open(40, -60);
    await sim.run(group.follow([set(0, true), line([5, 0]), set(1, true)], { deviation }));
    const near = (cycles) => expect.toSatisfy((value) => Math.abs(value - cycles) <= 2);
    expect(log.findIndex(([x]) => x > 0) - edges(0)[0]).toEqual(near(40));
    expect(edges(1)[0] - log.findIndex(([x]) => x === 5)).toEqual(near(60));
  });

  it('switches each output once, whenever the path is paused or overridden', async () => {
    const { sim, group, edges, set } = await open(25, -25);
    const path = [];
    for (let k = 0; k < 40; k++)
      path.push(line([2 * k + 2, 0]), set(0, k % 2 === 0), set(1, k % 2 === 0));
    const following = group.follow(path, { deviation });
    for (const [k, ms] of [70, 33, 12, 51].entries()) {
      sim.advance(ms);
      group.setFeedOverride(k % 2 ? 100 : 60);
      sim.advance(ms);
      await sim.run(group.pause());
      await sim.run(group.resume());
    }
    await sim.run(following);
    expect([edges(0).length, edges(1).length]).toEqual([40, 40]);
  });

  it("makes the card's moves wait for the output", async () => {
    const { sim, group, log, edges, set } = await open(40);
    await sim.run(group.follow([set(0, true), line([1, 0])]));
    expect(log.findIndex(([x]) => x > 0) - edges(0)[0]).toBeGreaterThanOrEqual(39);
  });

  it('must be within half a second', async () => {
    await expect(open(-501)).rejects.toThrow('delayMs must be');
  });
});

describe('estimate', () => {
  it('gives the time, length and bounds of a path, and moves nothing', async () => {
    const { xyz, rows, run } = await openXyz({}, { enable: false });
    const path = [
      line([30, 0, 0], { tag: 'a' }),
      { kind: 'dwell', seconds: 0.25 },
      {
        kind: 'arc',
        plane: [0, 2],
        center: [30, 10],
        to: [30, 5, 20],
        direction: CounterClockwise,
        tag: 'b',
      },
    ];
    const seen = [];
    const onProgress = ({ tag, seconds }) => seen.push([tag, seconds]);
    const estimate = await run(xyz.estimate(path, { deviation, onProgress }));
    expect(estimate).toMatchObject({
      min: [0, 0, 0],
      max: [expect.closeTo(40), 5, 20],
      end: [30, 5, 20],
    });
    expect(estimate.length).toBeCloseTo(30 + Math.hypot(10 * Math.PI, 5), 9);
    // 30 mm at 100 mm/s, and 50 ms for the two ramps.
    expect(seen).toEqual([
      ['a', expect.closeTo(0.35)],
      [undefined, expect.closeTo(0.6)],
      ['b', expect.closeTo(estimate.seconds)],
    ]);
    expect(rows.filter((row) => row.some(Boolean))).toEqual([]);

    await run(xyz.enable());
    await run(xyz.follow(path, { deviation }));
    const cycles =
      rows.findIndex((row) => String(row) === '30,5,20') - rows.findIndex(([x]) => x > 0);
    expect(Math.abs(cycles - 1000 * estimate.seconds)).toBeLessThan(4);
  });

  it('takes an async source of any length from a given start, until it is aborted', async () => {
    const { xy, run } = await openXyz();
    async function* along(count) {
      for (let k = 1; k <= count; k++) yield line([100 + k / 10, 7]);
    }
    const { seconds, min } = await run(xy.estimate(along(10_000), { deviation, from: [100, 7] }));
    expect([seconds, min]).toEqual([expect.closeTo(10.05), [100, 7]]);
    const stop = new AbortController();
    setImmediate(() => stop.abort(new Error('enough')));
    await expect(xy.estimate(along(Infinity), { deviation, signal: stop.signal })).rejects.toThrow(
      'enough',
    );
  });

  it('can be aborted while its source stalls', async () => {
    const { xy } = await openXyz();
    const stop = new AbortController();
    async function* stalling() {
      yield line([1, 0]);
      await new Promise(() => stop.abort(new Error('enough')));
    }
    await expect(xy.estimate(stalling(), { deviation, signal: stop.signal })).rejects.toThrow(
      'enough',
    );
  });

  it('refuses what follow would', async () => {
    const { xy, y } = await openXyz();
    y.setSoftLimits({ min: -1, max: 4 });
    const arc = { kind: 'arc', center: [5, 0], angle: 180, direction: Clockwise, tag: 3 };
    const error = await xy.estimate([arc].values(), { deviation }).catch((reason) => reason);
    expect(error).toBeInstanceOf(MotionError);
    expect(error).toMatchObject({ reason: 'soft-limit', tag: 3 });
    await expect(xy.estimate([line([1])], { deviation })).rejects.toThrow('segment 0');
    await expect(xy.estimate([], {})).rejects.toThrow('deviation is missing');
    await expect(xy.estimate([], { deviation, from: [1] })).rejects.toThrow('from');
  });
});
