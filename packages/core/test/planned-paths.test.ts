import { describe, expect, it, vi } from 'vitest';
import { circle, CONTOURS } from '../../../bench/contenders/contours.js';
import { ArcDirection, ArgumentError, Curve, DeviceError } from '../src/index.js';
import { distance, firstMissed, peaks, steps } from './look-ahead/measures.js';
import { randomSource } from './look-ahead/random-paths.js';
import { callMs } from './rig.js';
import { openTable } from './table-rig.js';

const { Clockwise, CounterClockwise } = ArcDirection;
const deviation = 0.02;
const line = (...to) => ({ kind: 'line', to });
const linesOf = (points) => points.slice(1).map((to) => line(...to));
const fromOrigin = (points) => points.map((point) => point.map((x, i) => x - points[0][i]));
const speedsOf = (points) => steps(points).map((step) => step * 1000);
const sampled = (count, at) => Array.from({ length: count + 1 }, (_, k) => at(k / count));
const CIRCLE = fromOrigin(circle(25, 1571));
const STAR = fromOrigin(CONTOURS['Star of 9 tips, radii 20 and 8 mm']);

/** Rounding adds up to a pulse to a step, and two to the difference of two steps. */
function expectLimitsKept({ points, group }) {
  const [speeds, accelerations] = [peaks(points, 1), peaks(points, 2)];
  for (const [i, { settings }] of group.axes.entries()) {
    const pulse = 1.000001 / settings.pulsesPerUnit;
    expect(speeds[i]).toBeLessThanOrEqual(settings.maxVelocity / 1e3 + pulse);
    expect(accelerations[i]).toBeLessThanOrEqual(settings.maxAcceleration / 1e6 + 2 * pulse);
  }
}

function expectFollowed(rig, outline, within = deviation) {
  expectLimitsKept(rig);
  expect(firstMissed(rig.points, outline, within)).toBe(-1);
  expect(firstMissed(outline, rig.points, within)).toBe(-1);
  expect(distance(rig.points.at(-1), outline.at(-1))).toBeLessThan(1e-3);
}

// The plan is the same whatever calls take, and these are the slowest tests.
describe.skipIf(callMs)('follow with a deviation', () => {
  it.each([
    [CIRCLE, 1.671],
    [STAR, 3.979],
  ])(
    'takes no longer than Klipper, within the deviation and the limits (%#)',
    async (path, seconds) => {
      const rig = await openTable();
      await rig.sim.run(rig.group.follow(linesOf(path), { deviation }));
      expectFollowed(rig, path);
      expect(speedsOf(rig.points).filter((speed) => speed > 0).length / 1000).toBeLessThan(
        seconds + 0.002,
      );
    },
  );

  it.each([Curve.Trapezoid, Curve.SCurve])(
    'takes every kind of segment on reversed axes with unequal scales and a work offset (%#)',
    async (curve) => {
      const rig = await openTable({
        settings: [
          { reversed: true, pulsesPerUnit: 128_000 / 3 },
          { pulsesPerUnit: 10_000 },
          { maxVelocity: 5, maxAcceleration: 200 },
        ],
      });
      const { sim, group, x, points } = rig;
      await sim.run(x.moveTo(7));
      x.setWorkOffset(7);
      points.splice(0, Infinity, [0, 0, 0]);
      const turn = ([cx, cy], from, angle, radius, z) =>
        sampled(1000, (t) => [
          cx + radius(t) * Math.cos(from + angle * t),
          cy + radius(t) * Math.sin(from + angle * t),
          z(t),
        ]);
      const { PI } = Math;
      const segments = [
        line(10, 0, 0),
        { kind: 'arc', center: [10, 5], angle: 180, direction: CounterClockwise },
        { kind: 'helix', center: [10, 12], depth: -2, pitch: 1, direction: Clockwise },
        { kind: 'spiral', center: [10, 7], to: [10, 8], turns: 2, direction: Clockwise },
        { kind: 'corner', corner: [20, 8, -2], to: [20, 18, -2], radius: 3 },
      ];
      await sim.run(group.follow(segments, { deviation, curve }));
      expectFollowed(rig, [
        [0, 0, 0],
        ...turn(
          [10, 5],
          -PI / 2,
          PI,
          () => 5,
          () => 0,
        ),
        ...turn(
          [10, 12],
          -PI / 2,
          -4 * PI,
          () => 2,
          (t) => -2 * t,
        ),
        ...turn(
          [10, 7],
          PI / 2,
          -4 * PI,
          (t) => 3 - 2 * t,
          () => -2,
        ),
        ...turn(
          [17, 11],
          -PI / 2,
          PI / 2,
          () => 3,
          () => -2,
        ),
        [20, 18, -2],
      ]);
      expect(rig.system.api.getCommand(x.address)).toBe(-1_152_000);
    },
  );

  it('moves twelve axes', async () => {
    const rig = await openTable({ settings: Array(12).fill({}) });
    const path = sampled(20, (t) => rig.group.axes.map((_, i) => Math.sin(5 * t * (i + 1))));
    await rig.sim.run(rig.group.follow(linesOf(path), { deviation }));
    expectFollowed(rig, path);
  });

  it('takes a modulo axis the short way, and across the wrap of its counter', async () => {
    const rotary = {
      modulo: 360,
      pulsesPerUnit: 2_000_000,
      maxVelocity: 900,
      maxAcceleration: 1e4,
    };
    const { sim, group, y, points } = await openTable({ settings: [{}, rotary] });
    const segments = sampled(12, (t) => line(t, (12 * t * 120) % 360));
    await sim.run(group.follow([...segments, line(1, 30)], { deviation, velocity: 900 }));
    const turned = points.slice(1).map(([, angle], k) => (angle - points[k][1] + 360) % 360);
    expect(turned.reduce((a, b) => a + b)).toBeCloseTo(4 * 360 + 30);
    expect(y.command).toBeCloseTo(30);
  });

  it('counts the segments that have been passed, in the cycle in which they are', async () => {
    const { sim, group, x } = await openTable();
    const seen = [];
    const onProgress = ({ sent, completed }) => seen.push([sent, completed, x.command]);
    const segments = sampled(299, (t) => line(Math.round(299 * t) + 1, 0));
    await sim.run(group.follow(segments, { deviation, onProgress }));
    expect(seen.filter(([sent, done, at]) => sent < done || at < done - 1e-4)).toEqual([]);
    const firsts = seen.filter(([, done], k) => done > (seen[k - 1]?.[1] ?? 0));
    expect(firsts.length).toBe(300);
    expect(firsts.filter(([, done, at]) => at > done + 0.21)).toEqual([]);
  });

  it('resolves a path that goes nowhere', async () => {
    const { sim, group, points } = await openTable();
    await sim.run(group.follow([], { deviation }));
    await sim.run(group.follow([line(0, 0), line(0, 0)], { deviation }));
    expect(peaks(points, 1)).toEqual([0, 0]);
  });
});

describe('before anything moves, it refuses', () => {
  const far = [...linesOf(CIRCLE), ...linesOf(CIRCLE), ...linesOf(CIRCLE)];
  it.each([
    ['deviation', [line(1, 0)], { deviation: 0 }],
    ['deviation', [line(1, 0)], { deviation: 0.000005 }],
    ['blend', [line(1, 0)], { deviation, blend: 50 }],
    ['to[1]', [...far, line(1, NaN)], { deviation }],
    ['seconds', [...far, { kind: 'dwell', seconds: -1 }], { deviation }],
    ['maxAcceleration', [line(1, 0)], { deviation }, { maxAcceleration: undefined }],
  ])('a bad %s (%#)', async (parameter, segments, options, settings = {}) => {
    const { group, points, outcome } = await openTable({ settings: [{}, settings] });
    const error = await outcome(group.follow(segments, options));
    expect(error).toBeInstanceOf(ArgumentError);
    expect([error.parameter, peaks(points, 1)]).toEqual([parameter, [0, 0]]);
  });

  it('an arc that bulges over a soft limit, at the end of a long list', async () => {
    const { group, y, points, outcome } = await openTable({ settings: [{}, { reversed: true }] });
    y.setSoftLimits({ min: -30, max: 100 });
    const arc = { kind: 'arc', center: [31, 0], angle: 180, direction: CounterClockwise };
    expect(await outcome(group.follow([...far, arc], { deviation }))).toMatchObject({
      reason: 'soft-limit',
    });
    expect(peaks(points, 1)).toEqual([0, 0]);
  });

  it('a path into a switch that is pressed, but not one that leaves it', async () => {
    const { sim, group, x, outcome } = await openTable({ node: { limits: { positive: 100_000 } } });
    await outcome(x.moveTo(5, { velocity: 5 }));
    const error = await outcome(group.follow([line(x.command, -3), line(5, 0)], { deviation }));
    expect([error.reason, group.axes[1].command]).toEqual(['hardware-limit', 0]);
    await sim.run(group.follow([line(-1, 0)], { deviation }));
  });
});

describe('a source', () => {
  it('that is late brings the axes to rest on its last point, and they go on afterwards', async () => {
    const rig = await openTable();
    let waitedAt;
    async function* late() {
      yield* linesOf(CIRCLE.slice(0, 801));
      await rig.sim.clock.sleep(5000);
      waitedAt = rig.points.at(-1);
      yield* linesOf(CIRCLE.slice(800));
    }
    await rig.sim.run(rig.group.follow(late(), { deviation }));
    expect(distance(waitedAt, CIRCLE[800])).toBeLessThan(1e-5);
    expectFollowed(rig, CIRCLE);
  });

  it('that has no end is followed for as long as one likes, and closed by a stop', async () => {
    const { sim, group, x, points, outcome } = await openTable({ open: { pollMs: 100 } });
    let [given, closed] = [0, false];
    function* endless() {
      try {
        for (;;) yield line(++given, 0);
      } finally {
        closed = true;
      }
    }
    const following = outcome(group.follow(endless(), { deviation }));
    // More rows than the feed's ring holds.
    sim.advance(70_000);
    expect(given - x.command).toBeLessThan(250);
    await sim.run(group.stop());
    expect([(await following).reason, closed]).toEqual(['interrupted', true]);
    expect(speedsOf(points.slice(200, 70_000)).filter((v) => Math.abs(v - 100) > 0.02)).toEqual([]);
  });

  it('that fails stops the axes on the path, even if an override meets the failure', async () => {
    const rig = await openTable();
    const cause = new Error('The file is cut short.');
    function* broken() {
      yield* sampled(400, (t) => line(400 * t, 0));
      throw cause;
    }
    const following = rig.group.follow(broken(), { deviation, velocity: 10 });
    rig.sim.advance(28_000);
    rig.group.setFeedOverride(1000, { changeTime: 0 });
    expect(await rig.outcome(following)).toMatchObject({ reason: 'failed', cause });
    expectLimitsKept(rig);
  });

  it.each(['stop', 'pause'])('may itself call %s', async (method) => {
    const rig = await openTable();
    let calledAt;
    function* source() {
      for (let k = 1; k <= 400; k++) {
        if (k === 300) [calledAt] = [rig.x.command, rig.group[method]()];
        yield line(k, 0);
      }
    }
    const outcome = rig.group.follow(source(), { deviation }).catch(({ reason }) => reason);
    rig.sim.advance(5000);
    expect(rig.x.command - calledAt).toBeLessThan(15 + 5);
    await rig.sim.run(rig.group.resume());
    expect(await rig.sim.run(outcome)).toBe(method === 'stop' ? 'interrupted' : undefined);
    expectLimitsKept(rig);
  });
});

describe.each([{}, { tableStopRamps: false, ddaRowsDropped: false, ddaMask: false }])(
  'on a card with the assumptions %j',
  (assumptions) => {
    async function atSpeed(options = {}) {
      const rig = await openTable({ assumptions });
      const following = rig.group.follow(linesOf(CIRCLE), { deviation, ...options });
      following.catch(() => undefined);
      rig.sim.advance(500);
      const since = rig.points.length;
      return { ...rig, following, speeds: () => speedsOf(rig.points).slice(since) };
    }

    it.each([
      ['stop', ({ group }) => group.stop()],
      ["one axis's stop", ({ y }) => y.stop()],
      ["the system's stop", ({ system }) => system.stop()],
      ['a signal', (_, abort) => abort.abort()],
    ])('%s acts within 150 ms, on the path, and leaves no rows behind', async (_, stop) => {
      const abort = new AbortController();
      const rig = await atSpeed({ signal: abort.signal });
      stop(rig, abort);
      const error = await rig.outcome(rig.following);
      expect(error.reason).toBe('interrupted');
      expect(rig.speeds()[150]).toBeLessThan(80);
      expect(distance(rig.points.at(-1), CIRCLE[error.progress.completed])).toBeLessThan(0.11);
      expect(firstMissed(rig.points, CIRCLE, deviation)).toBe(-1);
      await rig.sim.run(rig.group.follow([line(0, 0)], { deviation }));
      expectLimitsKept(rig);
    });

    it('a stop takes the time that it is given', async () => {
      const rig = await atSpeed();
      await rig.sim.run(rig.group.stop({ decelTime: 0.5 }));
      expect(rig.speeds()[105 + 250]).toBeCloseTo(50, -0.5);
    });

    it('a pause acts within 150 ms, outlasts the time-out, and the same path is finished', async () => {
      const rig = await atSpeed({ timeoutMs: 3000 });
      await rig.sim.run(rig.group.pause());
      expect(rig.speeds()[150]).toBeLessThan(80);
      rig.sim.advance(4000);
      expect(Math.max(...rig.speeds().slice(300))).toBe(0);
      await rig.sim.run(Promise.all([rig.group.resume(), rig.following]));
      expectFollowed(rig, CIRCLE);
    });

    it('an override acts within 150 ms, and never beats maxVelocity', async () => {
      const rig = await atSpeed();
      rig.group.setFeedOverride(30);
      rig.sim.advance(400);
      rig.group.setFeedOverride(500);
      await rig.sim.run(rig.following);
      expect(rig.speeds()[150]).toBeLessThan(80);
      expect(rig.speeds()[399]).toBeCloseTo(30, 1);
      expect(Math.max(...rig.speeds())).toBeGreaterThan(120);
      expectFollowed(rig, CIRCLE);
    });

    it.each([
      ['interrupted', ({ group }) => group.emergencyStop()],
      ['interrupted', ({ group }) => Promise.all([group.stop(), group.emergencyStop()])],
      ['alarm', ({ sim, x }) => sim.axis(x.address).raiseAlarm(0x6)],
    ])(
      'an emergency stop or a fault acts at once, and leaves no rows behind (%#)',
      async (reason, act) => {
        const rig = await atSpeed();
        act(rig);
        const acted = rig.points.length;
        expect(await rig.outcome(rig.following)).toMatchObject({ reason });
        rig.sim.advance(3);
        expect(Math.max(...speedsOf(rig.points.slice(acted + 1).map(([, y]) => [y])))).toBe(0);
        expect(rig.system.api.getDdaCnt({ card: 0 })).toBe(0);
      },
    );

    it('a stop from outside is no arrival, and switches nothing that was still to come', async () => {
      const { sim, system, group, x, valve, outcome } = await openTable({ assumptions });
      const open = { kind: 'output', output: valve, value: true };
      const following = group.follow([line(10, 0), open], { deviation });
      let opened = false;
      sim.clock.every(1, () => (opened ||= valve.value), { background: true });
      sim.advance(150);
      system.api.emgStop(x.address);
      expect(await outcome(following)).toMatchObject({ reason: 'interrupted' });
      expect(opened).toBe(false);
    });
  },
);

it('refuses to play after rows that a library cannot clear', async () => {
  const { sim, group, points, outcome } = await openTable({
    assumptions: { ddaRowsDropped: false },
    simulator: { libraryYear: 2012 },
  });
  const first = outcome(group.follow([line(50, 0)], { deviation }));
  sim.clock.after(200, () => group.emergencyStop());
  await first;
  points.length = 0;
  expect(await outcome(group.follow([line(0, 0)], { deviation }))).toBeInstanceOf(DeviceError);
  sim.advance(200);
  expect(peaks(points, 1)).toEqual([0, 0]);
});

it('never goes on at speed after the table has run dry', async () => {
  const { sim, group, x, outcome } = await openTable();
  const every = sim.clock.every.bind(sim.clock);
  const start = sim.clock.now();
  const heldUp = () => Math.abs(sim.clock.now() - start - 400) < 100;
  vi.spyOn(sim.clock, 'every').mockImplementation((ms, tick, options) =>
    every(ms, () => heldUp() || tick(), options),
  );
  const error = await outcome(group.follow([line(100, 0)], { deviation }));
  expect(error).toMatchObject({ reason: 'failed', message: expect.stringContaining('ran empty') });
  // The card had 100 rows when its feed was held up, after 300 ms. Where calls take time, the
  // path began up to 150 calls later, at 0.1 mm a millisecond.
  expect(x.command).toBeLessThan(5 + 20 + 10 + 0.5);
  expect(x.command).toBeGreaterThan(5 + 20 + 10 - 0.5 - 15 * callMs);
});

it('stops at once, and names the assumption, if an axis does not follow its rows', async () => {
  const { sim, system, group, x, outcome } = await openTable();
  const enable = sim.driver._DMC_01_enable_dda_mode;
  system.driver._DMC_01_enable_dda_mode = (card, mask) => enable(card, mask & 1);
  const error = await outcome(group.follow([line(50, 50)], { deviation }));
  expect(error).toMatchObject({ reason: 'off-path', message: expect.stringContaining('ddaMask') });
  expect(x.command).toBeLessThan(3);
});

describe('outputs and dwells', () => {
  const switching = (output, value) => ({ kind: 'output', output, value });

  it.each([Curve.Trapezoid, Curve.SCurve])(
    'an output switches as its point is passed, without slowing (%#)',
    async (curve) => {
      const { sim, system, group, x, valve, points } = await openTable();
      const lamp = system.defineOutput({ name: 'lamp', node: 12, bit: 4, inverted: true });
      lamp.set(false);
      const log = [];
      sim.clock.every(1, () => log.push([x.command, valve.value, lamp.value]), {
        background: true,
      });
      const segments = [
        ...[line(20.03, 0), switching(valve, true), switching(lamp, true)],
        ...[line(30.07, 0), switching(valve, false), line(50, 0)],
      ];
      await sim.run(group.follow(segments, { deviation, curve }));
      const cyclesLate = (place, switched) =>
        log.findIndex(switched) - log.findIndex(([at]) => at >= place);
      expect([0, 1, 2]).toContain(cyclesLate(20.03, ([, on, lit]) => on && lit));
      expect([0, 1, 2]).toContain(cyclesLate(30.07, ([, on, lit]) => !on && lit));
      expect(Math.min(...speedsOf(points.filter(([at]) => at > 6 && at < 44)))).toBeCloseTo(100, 1);
    },
  );

  it('a dwell waits at rest, between the outputs on either side of it', async () => {
    const { sim, group, points, valve } = await openTable();
    const [open, terminals] = [[], sim.digital(valve.module.address)];
    sim.onCycle(() => terminals.output(valve.bit) && open.push(points.at(-1)[0]));
    const dot = [switching(valve, true), { kind: 'dwell', seconds: 2.5 }, switching(valve, false)];
    await sim.run(group.follow([line(5, 0), ...dot, line(10, 0)], { deviation }));
    // An output is late by the calls that come before it in its cycle.
    expect(Math.abs(open.length - 2500)).toBeLessThanOrEqual(callMs && 2);
    expect(open.filter((at) => Math.abs(at - 5) > 0.001)).toEqual([]);
  });

  it.each([
    ['pause', true],
    ['stop', false],
  ])('the ramp of a %s opens a valve that it passes: %s', async (method, expected) => {
    const { sim, group, valve, outcome } = await openTable();
    let opened = false;
    sim.clock.every(1, () => (opened ||= valve.value), { background: true });
    const following = outcome(
      group.follow([line(20, 0), switching(valve, true), line(90, 0)], { deviation }),
    );
    sim.clock.after(200, async () => {
      await group[method]();
      await group.stop();
    });
    await following;
    expect([opened, valve.value]).toEqual([expected, false]);
  });

  it('an output whose module is lost ends the path', async () => {
    const { sim, group, valve, x, outcome } = await openTable({ assumptions: { lostLink: false } });
    const following = group.follow([line(20, 0), switching(valve, true), line(90, 0)], {
      deviation,
    });
    sim.clock.after(20, () => sim.node({ card: 0, node: 12 }).loseLink());
    expect(await outcome(following)).toMatchObject({ reason: 'failed' });
    expect(x.command).toBeLessThan(40);
  });
});

it('ends on the path after pauses and overrides at random moments, however often it is polled', async () => {
  for (let seed = 1; seed <= 12; seed++) {
    const { next, between, pick } = randomSource(seed);
    const settings = [0, 1].map(() => ({
      reversed: next() < 0.5,
      pulsesPerUnit: between(2000, 2e5),
    }));
    const rig = await openTable({ settings, open: { pollMs: pick([1, 16, 200]) } });
    const path = STAR.slice(0, 7);
    const curve = pick([Curve.Trapezoid, Curve.SCurve]);
    const following = rig.group.follow(linesOf(path), { deviation, curve });
    for (let event = 0; event < 6; event++) {
      await rig.sim.run(rig.sim.clock.sleep(between(1, 400)));
      if (next() < 0.5) rig.group.setFeedOverride(Math.round(between(40, 300)));
      else pick([() => rig.group.pause(), () => rig.group.resume()])();
    }
    await rig.sim.run(Promise.all([rig.group.resume(), following]));
    expectFollowed(rig, path);
  }
});
