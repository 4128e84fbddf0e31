/** Seeded paths of the awkward kinds, each with a fine polyline that is worked out here. */
import { distance } from './measures.js';

export function randomSource(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1) || 1;
  const next = () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
  for (let i = 0; i < 4; i++) next();
  return {
    next,
    /** As likely in each decade. */
    between: (low, high) => low * (high / low) ** next(),
    pick: (items) => items[Math.floor(next() * items.length)],
  };
}

const mix = (a, b, factor) => a.map((value, i) => value + factor * b[i]);
const unit = (vector) => vector.map((value) => value / Math.hypot(...vector));
const across = (vector, to) =>
  mix(vector, to, -vector.reduce((sum, value, i) => sum + value * to[i], 0));

export function randomPath(seed) {
  const { next, between, pick } = randomSource(seed);
  const axes = pick([1, 2, 2, 2, 2, 3, 3, 3, 4, 6, 12]);
  const each = (make) => Array.from({ length: axes }, (_, i) => make(i));
  // Sizes, speeds and accelerations keep in step, so that a case takes a few hundred cycles.
  const size = between(0.01, 100);
  const deviation = size * between(0.002, 0.2);
  const limits = {
    cycleSeconds: 0.001,
    deviation,
    rounding: pick([0, 0, deviation / 3]),
    maxVelocities: each(() => pick([Infinity, size * between(20, 200)])),
    maxAccelerations: each(() => size * between(500, 20_000)),
    acceleration: next() < 0.1 ? size * between(300, 3000) : undefined,
    deceleration: next() < 0.1 ? size * between(300, 3000) : undefined,
    smooth: next() < 0.3,
  };
  const velocity = size * between(20, 300);
  if (next() < 0.15) {
    limits.velocity = velocity;
    limits.maxJerks = limits.maxAccelerations.map((limit) =>
      pick([Infinity, limit * between(20, 2000)]),
    );
  }
  const mixed = next() < 0.2;
  const anyDirection = () => unit(each(() => next() - 0.5));
  const oneAxis = (axis = Math.floor(next() * axes)) => each((i) => Number(i === axis));

  const start = each(() => size * 50 * (next() - 0.5));
  const [segments, ends, outline, deviations] = [[], [], [start], []];
  let [at, heading] = [start, anyDirection()];
  let own;
  const add = (segment) => {
    segments.push(segment);
    ends.push(at);
  };
  const move = (primitive, speed) => {
    // A line of no length has no deviation of its own.
    const allowed =
      distance(at, primitive.to) > 0 ? (own ?? deviation) : (deviations.at(-1) ?? deviation);
    outline.push((at = primitive.to));
    while (deviations.length < outline.length) deviations.push(allowed);
    add({
      kind: 'move',
      primitives: [primitive],
      velocity: speed,
      exactStop: next() < 0.01,
      deviation: own,
    });
  };
  const line = (to, speed) => {
    outline.push(at.map((value, i) => (value + to[i]) / 2));
    move({ kind: 'line', from: at, to }, speed);
  };
  const go = (direction, length, speed) => line(mix(at, (heading = direction), length), speed);

  const kinds = {
    line: (speed) => go(anyDirection(), size * between(0.01, 2), speed),
    alongAxis: (speed) => go(oneAxis(), size * between(0.01, 2), speed),
    straightOn: (speed) => go(heading, size * between(0.01, 1), speed),
    back: (speed) => go(mix(heading, heading, -2), size * between(0.01, 1), speed),
    nearlyStraight: (speed) =>
      go(unit(mix(heading, anyDirection(), between(1e-9, 0.05))), size * between(0.01, 1), speed),
    nearlyBack: (speed) =>
      go(unit(mix(anyDirection(), heading, -between(10, 1e8))), size * between(0.01, 1), speed),
    repeated: (speed) => line(at, speed),
    speck: (speed) => line(mix(at, anyDirection(), deviation * between(1e-9, 1)), speed),
    signal: () => add({ kind: 'signal', signal: segments.length }),
    dwell: () => add({ kind: 'dwell', seconds: pick([0, 0.004, 0.02]) }),
    shortLines(speed) {
      const [length, grid] = [deviation * between(0.03, 5), deviation * between(0.001, 0.5)];
      const swerve = between(0.001, 1);
      const side = anyDirection();
      for (let count = between(3, 40), exact = at; count > 0; count--) {
        heading = unit(mix(heading, next() < 0.8 ? side : anyDirection(), swerve));
        exact = mix(exact, heading, length);
        line(
          exact.map((value) => Math.round(value / grid) * grid),
          speed,
        );
      }
    },
    zigzag(speed) {
      const [along, side] = [anyDirection(), anyDirection()];
      const [pitch, height] = [deviation * between(1, 50), deviation * between(0.5, 15)];
      for (let count = Math.floor(between(3, 14)); count > 0; count--)
        line(mix(mix(at, along, pitch), side, count % 2 ? height : -height), speed);
    },
    unevenLines(speed) {
      const [side, curvature] = [anyDirection(), 1 / (size * between(0.3, 30))];
      for (let count = between(3, 30); count > 0; count--) {
        const length = deviation * between(0.2, 10);
        go(unit(mix(heading, side, length * curvature)), length, speed);
      }
    },
    turn(speed) {
      if (axes === 1) return kinds.back(speed);
      const v = next() < 0.5 ? heading : anyDirection();
      const u = unit(across(anyDirection(), v));
      const rising = axes > 2 && next() < 0.4;
      const rise = rising
        ? across(across(anyDirection(), u), v).map((x) => x * size)
        : each(() => 0);
      const radius = size * between(0.003, 0.6);
      const endRadius = next() < 0.3 ? size * between(0.003, 0.6) : radius;
      const angle = between(0.01, 9);
      const center = mix(at, u, -radius);
      const pointAt = (t) => {
        const r = radius + t * (endRadius - radius);
        return mix(
          mix(mix(center, rise, t), u, r * Math.cos(angle * t)),
          v,
          r * Math.sin(angle * t),
        );
      };
      const count = Math.ceil(
        (angle + 2) * Math.sqrt(Math.max(radius, endRadius) / deviation / 8 / OUTLINE_ERROR),
      );
      for (let k = 1; k < count; k++) outline.push(pointAt(k / count));
      const shape = { center, u, v, radius, endRadius, angle, rise };
      move({ kind: 'turn', from: at, to: pointAt(1), ...shape }, speed);
      const before = pointAt(1 - 1e-4);
      if (distance(at, before) > 0) heading = unit(mix(at, before, -1));
    },
  };
  const names = [...Object.keys(kinds), 'line', 'turn'];
  for (let count = between(1, 10); count > 0; count--) {
    // The outline is fine enough for the path's own deviation, so others are not much narrower.
    own = mixed && next() < 0.5 ? deviation * between(0.6, 4) : undefined;
    kinds[pick(names)](next() < 0.2 ? velocity * between(0.2, 1) : velocity);
  }
  // The soft limits touch the path.
  limits.travel = (axis, heading) =>
    heading * outline.reduce((most, point) => Math.max(most, heading * point[axis]), -Infinity);
  return { limits, velocity, start, segments, ends, outline, deviations };
}

/** How far an outline may be from its true path, as a share of the deviation. */
export const OUTLINE_ERROR = 0.005;
