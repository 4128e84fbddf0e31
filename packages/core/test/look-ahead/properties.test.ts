import { expect, it } from 'vitest';
import { Stopwatch } from '../../src/planning/look-ahead/stopwatch.js';
import { distance, firstMissed, peaks, steps } from './measures.js';
import { play, sourceOf } from './play.js';
import { OUTLINE_ERROR, randomPath, randomSource } from './random-paths.js';

const RUNS = Number(process.env.PATH_RUNS ?? 1500);

/** Pauses, overrides, a late source and a stalled program, at random moments. */
function disturbances(seed, seen) {
  const { next, between, pick } = randomSource(-seed);
  const calm = (seen.calm = next() < 0.3);
  return (planner, source, now, turns) => {
    planner.release();
    source.ready = Infinity;
    if (calm || turns > 12) return { planned: 300, played: 300 };
    const planned = Math.floor(between(3, 100));
    const seconds = pick([0, 0, 0.005, 0.05]);
    const event = pick(['pause', 'override', 'late', 'late', 'stall', 'nothing']);
    if (event === 'pause') planner.hold(now, seconds);
    if (event === 'late') source.ready = source.given + pick([0, 1, 2, 10]);
    if (event === 'override') {
      const feed = between(0.2, 3);
      seen.feed = Math.max(seen.feed, feed);
      planner.setFeed(now, feed, seconds);
    }
    const stalled = event === 'stall' || (event === 'pause' && next() < 0.5);
    return { planned, played: stalled ? Infinity : Math.ceil(planned * next() * 1.2) };
  };
}

/** What is wrong with the plan of a seeded path, if anything. */
function faultOf(seed) {
  const { limits, velocity, start, segments, ends, outline, deviations } = randomPath(seed);
  const seen = { feed: 1 };
  const rows = play(start, limits, segments, disturbances(seed, seen));
  const points = rows.map(({ point }) => point);
  const noise = 1e-13 * Math.max(...start.map(Math.abs), velocity);
  // A speed near 0 is the root of a difference, so it has only half of a number's digits.
  const over = (values, bounds, order) =>
    values.some((value, i) => !(value <= bounds[i] * 0.001 ** order * (1 + 1e-5) + noise));

  if (distance(points.at(-1), ends.at(-1)) !== 0) return 'it does not end on the last point';
  if (over(peaks(points, 1), limits.maxVelocities, 1)) return 'an axis is too fast';
  if (over(peaks(points, 2), limits.maxAccelerations, 2)) return 'an axis accelerates too hard';
  const fastest = steps(points).reduce((a, b) => Math.max(a, b), 0);
  if (over([fastest], [velocity * seen.feed], 1)) return 'the path is too fast';
  // The shortest mean is over 10 ms.
  const jerks = limits.maxAccelerations.map((limit) => (2 * limit) / 0.01);
  if (limits.smooth && over(peaks(points, 3), jerks, 3)) return 'an axis jerks too hard';

  if (limits.maxJerks && over(peaks(points, 3), limits.maxJerks, 3)) return 'maxJerk is passed';

  const unsure = OUTLINE_ERROR * limits.deviation;
  const reach = Math.max(limits.deviation, ...deviations) - limits.rounding + unsure;
  const reaches = deviations.map((deviation) => deviation - limits.rounding + unsure);
  if (firstMissed(points, outline, reach) >= 0) return 'it leaves the path';
  if (firstMissed(outline, points, reaches) >= 0) return 'it misses a part of the path';
  const margin = segments.some(({ primitives }) => primitives?.[0].kind === 'turn')
    ? unsure
    : noise;
  for (const heading of [1, -1])
    for (const axis of start.keys()) {
      const limit = heading * limits.travel(axis, heading) + margin;
      if (points.some((point) => heading * point[axis] > limit)) return 'it passes a soft limit';
    }

  if (seen.calm) {
    const stopwatch = new Stopwatch(start, limits, sourceOf(segments));
    let seconds;
    while (seconds === undefined) seconds = stopwatch.step();
    const rests = segments.filter(({ kind, exactStop }) => kind === 'dwell' || exactStop).length;
    if (Math.abs(1000 * seconds - (rows.length - 1)) > 2 + rests + rows.length / 200)
      return `it is estimated at ${seconds} s, and takes ${rows.length - 1} cycles`;
  }

  // A segment counts as passed in the very cycle in which the rows pass its end.
  const lag = limits.smooth || limits.maxJerks ? fastest : 0;
  for (let k = 1; k < rows.length; k++) {
    const running = rows[k].passed === rows[k - 1].passed && segments[rows[k].passed];
    // A segment that is shorter than the deviation may be skipped.
    const primitive = running?.primitives?.[0];
    if (primitive && distance(primitive.from, primitive.to) > reach) {
      const step = distance(points[k - 1], points[k]);
      if (seen.feed <= 2 && over([step], [running.velocity * seen.feed], 1))
        return `segment ${rows[k].passed} is too fast`;
    }
    for (let segment = rows[k - 1].passed; segment < rows[k].passed; segment++) {
      if (firstMissed([ends[segment]], [points[k - 1], points[k]], reach + lag) >= 0)
        return `segment ${segment} is passed elsewhere`;
      if (segments[segment].exactStop && distance(points[k], ends[segment]) > noise)
        return `it does not stop on the end of segment ${segment}`;
      const cycles = segments[segment].kind === 'dwell' ? segments[segment].seconds * 1000 : -1;
      if (
        cycles >= 0 &&
        points.slice(k - cycles, k + 1).some((p) => distance(p, ends[segment]) > 0)
      )
        return `it does not stand through dwell ${segment}`;
    }
  }
  return rows.at(-1).passed === segments.length ? undefined : 'not every segment is passed';
}

it(
  'keeps deviation, speed, acceleration and jerk on random paths, whatever happens on the way',
  () => {
    const faults = [];
    for (let seed = 1; seed <= RUNS && faults.length < 10; seed++) {
      const fault = faultOf(seed);
      if (fault) faults.push(`seed ${seed}: ${fault}`);
    }
    expect(faults).toEqual([]);
  },
  60_000 + RUNS * 100,
);
