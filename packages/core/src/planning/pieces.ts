/** The two shapes that every path is made of, in any number of dimensions. `t` runs from 0 to 1. */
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

export type Piece = Line | Turn;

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

export function pointAt(piece: Piece, t: number): number[] {
  if (piece.kind === 'line')
    return piece.from.map((start, i) => start + (piece.to[i]! - start) * t);
  const { center, rise } = piece;
  const radius = radiusAt(piece, t);
  return spoke(piece, piece.angle * t).map((part, i) => center[i]! + radius * part + rise[i]! * t);
}

/** The derivative of `pointAt`. */
export function tangentAt(piece: Piece, t: number): number[] {
  if (piece.kind === 'line') return minus(piece.to, piece.from);
  const { angle, radius, endRadius, rise } = piece;
  const outwards = plus(rise, spoke(piece, angle * t), endRadius - radius);
  return plus(outwards, spoke(piece, angle * t + Math.PI / 2), radiusAt(piece, t) * angle);
}

/** The length of a turn without its rise. A spiral's is a little short. */
export function flatLength({ radius, endRadius, angle }: Turn): number {
  return Math.hypot(((radius + endRadius) / 2) * angle, endRadius - radius);
}

export function lengthOf(piece: Piece): number {
  return piece.kind === 'line'
    ? distance(piece.from, piece.to)
    : Math.hypot(flatLength(piece), norm(piece.rise));
}

/** The most that one axis moves for each unit along a piece. A turn counts as a whole circle. */
export function steepestSlope(piece: Piece, axis: number): number {
  const travel =
    piece.kind === 'line'
      ? piece.to[axis]! - piece.from[axis]!
      : Math.hypot(piece.u[axis]!, piece.v[axis]!) * flatLength(piece) +
        Math.abs(piece.rise[axis]!);
  return travel === 0 ? 0 : Math.abs(travel) / lengthOf(piece);
}

/** The part of a piece between two values of `t`. */
export function partOf<P extends Piece>(piece: P, first: number, last = 1): P {
  const ends = {
    from: first === 0 ? piece.from : pointAt(piece, first),
    to: last === 1 ? piece.to : pointAt(piece, last),
  };
  if (piece.kind === 'line') return { ...piece, ...ends };
  return {
    ...piece,
    ...ends,
    center: plus(piece.center, piece.rise, first),
    u: spoke(piece, piece.angle * first),
    v: spoke(piece, piece.angle * first + Math.PI / 2),
    radius: radiusAt(piece, first),
    endRadius: radiusAt(piece, last),
    angle: piece.angle * (last - first),
    rise: times(piece.rise, last - first),
  };
}

/** Each `t` from `first` to `last` at which a piece comes nearest to a point: one for each lap. */
export function approaches(piece: Piece, point: Point, first: number, last: number): number[] {
  const closer = (t: number): number => {
    const tangent = tangentAt(piece, t);
    const step = dot(minus(point, pointAt(piece, t)), tangent) / dot(tangent, tangent) || 0;
    return Math.max(first, Math.min(last, t + step));
  };
  if (piece.kind === 'line') return [closer(first)];
  const offset = minus(point, piece.center);
  const bearing = Math.atan2(dot(offset, piece.v), dot(offset, piece.u));
  const guesses = [first, last];
  let angle = bearing + FULL_TURN * Math.ceil((first * piece.angle - bearing) / FULL_TURN);
  for (; angle < last * piece.angle; angle += FULL_TURN) guesses.push(angle / piece.angle);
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
 * The coordinates at which one axis turns round within a piece, in order. Laps between the first
 * and the last are left out, since they lie between those two.
 */
export function reversals(piece: Piece, axis: number): number[] {
  if (piece.kind === 'line' || Math.hypot(piece.u[axis]!, piece.v[axis]!) < 1e-12) return [];
  const { angle, radius, endRadius } = piece;
  const lead = Math.atan2(piece.v[axis]!, piece.u[axis]!);
  // The axis stands wherever this is a multiple of π.
  const phase = (t: number): number =>
    angle * t - lead - Math.atan2(endRadius - radius, radiusAt(piece, t) * angle);
  const [first, last] = [Math.ceil(phase(0) / Math.PI), Math.floor(phase(1) / Math.PI)];
  return [...new Set([first, first + 1, last - 1, last])]
    .filter((half) => half >= first && half <= last)
    .sort((a, b) => a - b)
    .map((half) => pointAt(piece, solve(phase, half * Math.PI))[axis]!);
}
