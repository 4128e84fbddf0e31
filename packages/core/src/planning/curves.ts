/**
 * The ways of describing a curve, as primitives. Curves lie in the plane of the first two axes. A
 * `sense` of 1 is clockwise, with the first axis to the right and the second up, and -1 is not.
 */
import { FULL_TURN, line, pointAt, type Line, type Primitive, type Turn } from './primitives.js';
import { distance, dot, minus, norm, plus, times, type Point } from './vectors.js';

/** A description gives no curve. */
export class ShapeError extends Error {
  constructor(
    readonly parameter: string,
    problem: string,
  ) {
    super(problem);
  }
}

/** A difference of this share of the coordinates is the noise of floating point. */
const NOISE = 1e-11;

/** A point with its first two coordinates replaced. */
export function inPlane(from: Point, [x, y]: Point): Point {
  return [x!, y!, ...from.slice(2)];
}

export function coincide(a: Point, b: Point, center: Point = a): boolean {
  return distance(a, b) <= NOISE * (norm(a) + norm(center));
}

function radiusOf(point: Point, center: Point, name: string): number {
  if (coincide(point, center)) throw new ShapeError('center', `is the same point as ${name}`);
  return distance(point, center);
}

/** The radians from one point to another round a centre: from 0 up to a full turn. */
export function sweep(from: Point, to: Point, center: Point, sense: number): number {
  const [a, b] = [minus(from, center), minus(to, center)];
  const cross = sense * (a[1]! * b[0]! - a[0]! * b[1]!);
  const angle = Math.atan2(cross, a[0]! * b[0]! + a[1]! * b[1]!);
  const noise = (NOISE * (norm(from) + norm(center))) / Math.min(norm(a), norm(b));
  if (Math.abs(angle) <= noise) return 0;
  return angle < 0 ? angle + FULL_TURN : angle;
}

export function senseOf({ u, v }: Turn): number {
  return Math.sign(u[1]! * v[0]! - u[0]! * v[1]!);
}

/** An arc through an angle in radians. With `depth` on the third axis, it is a helix. */
export function turnRound(
  from: Point,
  center: Point,
  sense: number,
  angle: number,
  depth = 0,
): Turn {
  const radius = radiusOf(from, center, 'the start');
  const u = times(minus(from, center), 1 / radius);
  const v = inPlane(u, [sense * u[1]!, -sense * u[0]!]);
  const rise = from.map((_, i) => (i === 2 ? depth : 0));
  const turn: Turn = {
    kind: 'turn',
    from,
    to: from,
    center,
    u,
    v,
    radius,
    endRadius: radius,
    angle,
    rise,
  };
  const closes = Math.abs(angle / FULL_TURN - Math.round(angle / FULL_TURN)) < NOISE;
  return { ...turn, to: closes ? plus(from, rise) : pointAt(turn, 1) };
}

/** The arc that turns through an angle between two points. */
export function arcOverChord(from: Point, to: Point, sense: number, angle: number): Turn {
  const half = Math.tan(angle / 2);
  if (coincide(from, to) || (angle > Math.PI && Math.abs(half) < NOISE))
    throw new ShapeError('center', 'is needed for a full circle');
  const [x, y] = minus(to, from) as [number, number];
  const aside = sense / half / 2;
  const center = inPlane(from, [from[0]! + x / 2 + y * aside, from[1]! + y / 2 - x * aside]);
  return { ...turnRound(from, center, sense, angle), to };
}

/**
 * An arc given by both ends and a centre, whose two radii may differ by `slack(radius)` because
 * the numbers were rounded. The ends are kept, and the centre is fitted to them.
 */
export function arcThrough(
  from: Point,
  to: Point,
  center: Point,
  sense: number,
  slack: (radius: number) => number,
): Primitive {
  const radius = radiusOf(from, center, 'the start');
  if (coincide(from, to, center)) return { ...turnRound(from, center, sense, FULL_TURN), to };
  const endRadius = distance(to, center);
  const allowed = slack(radius);
  if (Math.abs(endRadius - radius) > allowed * (1 + 1e-9)) {
    const [off, most] = [Math.abs(endRadius - radius), allowed].map((x) => +x.toPrecision(3));
    throw new ShapeError(
      'to',
      `is not on the circle that goes round center through the start: it is ${off} off, and ${most} is allowed`,
    );
  }
  const angle = sweep(from, to, center, sense);
  if (angle === 0) return line(from, to);
  if (angle <= Math.PI) return arcOverChord(from, to, sense, angle);
  const chord = minus(to, from);
  const shift = (endRadius ** 2 - radius ** 2) / 2 / dot(chord, chord);
  // Between ends that nearly meet, a fitted centre could lie anywhere. The radius gives way instead.
  if (Math.abs(shift) * norm(chord) > Math.abs(endRadius - radius))
    return { ...turnRound(from, center, sense, angle), to, endRadius };
  const fitted = plus(center, chord, shift);
  return { ...turnRound(from, fitted, sense, sweep(from, to, fitted, sense)), to };
}

/** Adds whole turns to an arc. An arc that was too short to bend gets them round `center`. */
export function withTurns(arc: Primitive, center: Point, sense: number, turns: number): Primitive {
  if (turns === 0) return arc;
  if (arc.kind === 'line') return spiral(arc.from, arc.to, center, sense, turns);
  // The centre of a short arc was fitted to its ends, and may be far off for a whole turn.
  const angle = arc.angle + FULL_TURN * turns;
  const part = sweep(arc.from, arc.to, center, sense);
  return spiral(arc.from, arc.to, center, sense, Math.round((angle - part) / FULL_TURN));
}

/** Lets the axes outside a flat curve's plane travel evenly to an end. */
export function risingTo(flat: Primitive, to: Point): Primitive {
  if (flat.kind === 'line') return line(flat.from, to);
  return { ...flat, to, rise: to.map((end, i) => (i < 2 ? 0 : end - flat.from[i]!)) };
}

/** The places of `count` axes, with those of a plane first. */
export function planeFirst(plane: readonly number[], count: number): number[] {
  return [...new Set([...plane, ...Array(count).keys()])];
}

/** The same point, with the axis at place `order[i]` moved to place `i`. */
export function inOrder(point: Point, order: readonly number[]): Point {
  return order.map((place) => point[place]!);
}

export function reordered(primitive: Primitive, order: readonly number[]): Primitive {
  const pick = (point: Point): Point => inOrder(point, order);
  const [from, to] = [pick(primitive.from), pick(primitive.to)];
  if (primitive.kind === 'line') return line(from, to);
  const { center, u, v, rise } = primitive;
  return { ...primitive, from, to, center: pick(center), u: pick(u), v: pick(v), rise: pick(rise) };
}

/** The order that undoes `order`. */
export function inverseOf(order: readonly number[]): number[] {
  return order.map((_, place) => order.indexOf(place));
}

/** Makes whole turns, and then what is left to reach a point. */
export function spiral(from: Point, to: Point, center: Point, sense: number, turns: number): Turn {
  radiusOf(from, center, 'the start');
  const endRadius = radiusOf(to, center, 'the end');
  const angle = FULL_TURN * turns + sweep(from, to, center, sense);
  if (angle === 0)
    throw new ShapeError(
      'turns',
      'must be 1 or more when both ends lie on one ray from the centre',
    );
  return { ...turnRound(from, center, sense, angle), to, endRadius };
}

/** The largest radius that fits in a corner; NaN if the three points lie on one line. */
export function largestRounding(from: Point, corner: Point, to: Point): number {
  const [first, second] = [distance(from, corner), distance(corner, to)];
  const cosine = dot(minus(corner, from), minus(to, corner)) / (first * second);
  if (!(Math.abs(cosine) < 1 - 1e-12)) return NaN;
  return Math.min(first, second) / Math.tan(Math.acos(cosine) / 2);
}

/** Two lines, with an arc in place of the corner between them. It may lie in any plane. */
export function roundedCorner(
  from: Point,
  corner: Point,
  to: Point,
  radius: number,
): [Line, Turn, Line] {
  const largest = largestRounding(from, corner, to);
  if (Number.isNaN(largest))
    throw new ShapeError('corner', 'lies on one line with the start and the end');
  if (radius > largest * (1 + 1e-9))
    throw new ShapeError('radius', `must be at most ${largest} to fit, not ${radius}`);
  const before = times(minus(corner, from), 1 / distance(from, corner));
  const after = times(minus(to, corner), 1 / distance(corner, to));
  const angle = 2 * Math.atan2(distance(after, before), norm(plus(after, before)));
  const cut = radius * Math.tan(angle / 2);
  const [entry, exit] = [plus(corner, before, -cut), plus(corner, after, cut)];
  const u = times(plus(after, before, -Math.cos(angle)), -1 / Math.sin(angle));
  const center = plus(entry, u, -radius);
  const rise = times(from, 0);
  return [
    line(from, entry),
    {
      kind: 'turn',
      from: entry,
      to: exit,
      center,
      u,
      v: before,
      radius,
      endRadius: radius,
      angle,
      rise,
    },
    line(exit, to),
  ];
}
