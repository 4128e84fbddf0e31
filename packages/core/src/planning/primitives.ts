/** The two geometric primitives that every path is made of, in any number of dimensions. `t` runs from 0 to 1. */
import { distance, dot, minus, norm, plus, times, type Point } from './vectors.js';

export const FULL_TURN = 2 * Math.PI;

export interface Line {
  readonly kind: 'line';
  readonly from: Point;
  readonly to: Point;
}

/**
 * An arc, a helix or a spiral: `center + r(t)·(u·cos(angle·t) + v·sin(angle·t)) + rise·t`, where
 * `r` goes evenly from `radius` to `endRadius`, and `u`, `v` and `rise` are at right angles.
 */
export interface Turn {
  readonly kind: 'turn';
  readonly from: Point;
  readonly to: Point;
  readonly center: Point;
  readonly u: Point;
  readonly v: Point;
  readonly radius: number;
  readonly endRadius: number;
  /** In radians, above 0. */
  readonly angle: number;
  readonly rise: Point;
}

export type Primitive = Line | Turn;

export function line(from: Point, to: Point): Line {
  return { kind: 'line', from, to };
}

function radiusAt({ radius, endRadius }: Turn, t: number): number {
  return radius + (endRadius - radius) * t;
}

/** The unit vector from a turn's centre at an angle. */
function spoke({ u, v }: Turn, angle: number): number[] {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return u.map((value, i) => value * cos + v[i]! * sin);
}

export function pointAt(primitive: Primitive, t: number): number[] {
  if (primitive.kind === 'line')
    return primitive.from.map((start, i) => start + (primitive.to[i]! - start) * t);
  const { center, rise } = primitive;
  const radius = radiusAt(primitive, t);
  return spoke(primitive, primitive.angle * t).map(
    (part, i) => center[i]! + radius * part + rise[i]! * t,
  );
}

/** The derivative of `pointAt`. */
export function tangentAt(primitive: Primitive, t: number): number[] {
  if (primitive.kind === 'line') return minus(primitive.to, primitive.from);
  const { angle, radius, endRadius, rise } = primitive;
  const outwards = plus(rise, spoke(primitive, angle * t), endRadius - radius);
  return plus(outwards, spoke(primitive, angle * t + Math.PI / 2), radiusAt(primitive, t) * angle);
}

/** An axis of a turn's plane. */
export function planeAxisOf({ u, v }: Turn): number {
  return u.findIndex((value, i) => value !== 0 || v[i] !== 0);
}

/** The length of a turn without its rise. A spiral's is a little short. */
export function flatLength({ radius, endRadius, angle }: Turn): number {
  return Math.hypot(((radius + endRadius) / 2) * angle, endRadius - radius);
}

export function lengthOf(primitive: Primitive): number {
  return primitive.kind === 'line'
    ? distance(primitive.from, primitive.to)
    : Math.hypot(flatLength(primitive), norm(primitive.rise));
}

/** The most that one axis moves for each unit along a primitive. A turn counts as a whole circle. */
export function steepestSlope(primitive: Primitive, axis: number): number {
  const travel =
    primitive.kind === 'line'
      ? primitive.to[axis]! - primitive.from[axis]!
      : Math.hypot(primitive.u[axis]!, primitive.v[axis]!) * flatLength(primitive) +
        Math.abs(primitive.rise[axis]!);
  return travel === 0 ? 0 : Math.abs(travel) / lengthOf(primitive);
}

/** The part of a primitive between two values of `t`. */
export function partOf<P extends Primitive>(primitive: P, first: number, last = 1): P {
  const ends = {
    from: first === 0 ? primitive.from : pointAt(primitive, first),
    to: last === 1 ? primitive.to : pointAt(primitive, last),
  };
  if (primitive.kind === 'line') return { ...primitive, ...ends };
  return {
    ...primitive,
    ...ends,
    center: plus(primitive.center, primitive.rise, first),
    u: spoke(primitive, primitive.angle * first),
    v: spoke(primitive, primitive.angle * first + Math.PI / 2),
    radius: radiusAt(primitive, first),
    endRadius: radiusAt(primitive, last),
    angle: primitive.angle * (last - first),
    rise: times(primitive.rise, last - first),
  };
}

/** Each `t` from `first` to `last` at which a primitive comes nearest to a point: one for each lap. */
export function approaches(
  primitive: Primitive,
  point: Point,
  first: number,
  last: number,
): number[] {
  const closer = (t: number): number => {
    const tangent = tangentAt(primitive, t);
    const step = dot(minus(point, pointAt(primitive, t)), tangent) / dot(tangent, tangent) || 0;
    return Math.max(first, Math.min(last, t + step));
  };
  if (primitive.kind === 'line') return [closer(first)];
  const offset = minus(point, primitive.center);
  const bearing = Math.atan2(dot(offset, primitive.v), dot(offset, primitive.u));
  const guesses = [first, last];
  let angle = bearing + FULL_TURN * Math.ceil((first * primitive.angle - bearing) / FULL_TURN);
  for (; angle < last * primitive.angle; angle += FULL_TURN) guesses.push(angle / primitive.angle);
  return guesses.map((t) => closer(closer(t)));
}

/** Where a rising function of `t` takes a value. */
function solve(rising: (t: number) => number, value: number): number {
  let [low, high] = [0, 1];
  while (high - low > 1e-13) {
    const middle = (low + high) / 2;
    if (rising(middle) < value) low = middle;
    else high = middle;
  }
  return low;
}

/**
 * The coordinates at which one axis turns round within a primitive, in order. Laps between the first
 * and the last are left out, since they lie between those two.
 */
export function reversals(primitive: Primitive, axis: number): number[] {
  if (primitive.kind === 'line' || Math.hypot(primitive.u[axis]!, primitive.v[axis]!) < 1e-12)
    return [];
  const { angle, radius, endRadius } = primitive;
  const lead = Math.atan2(primitive.v[axis]!, primitive.u[axis]!);
  // The axis stands wherever this is a multiple of π.
  const phase = (t: number): number =>
    angle * t - lead - Math.atan2(endRadius - radius, radiusAt(primitive, t) * angle);
  const [first, last] = [Math.ceil(phase(0) / Math.PI), Math.floor(phase(1) / Math.PI)];
  return [...new Set([first, first + 1, last - 1, last])]
    .filter((half) => half >= first && half <= last)
    .sort((a, b) => a - b)
    .map((half) => pointAt(primitive, solve(phase, half * Math.PI))[axis]!);
}
