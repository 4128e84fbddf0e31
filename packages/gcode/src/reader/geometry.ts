/** The shapes of moves. */
import { refuseLine } from './problems.js';
import { isRotary, type Arc, type Plane, type Position, type Shape } from './steps.js';

type PlanePoint = readonly [number, number];

const FULL_TURN = 2 * Math.PI;
/** In millimetres: points this near each other differ only by the noise of floating point. */
export const SAME_POINT = 1e-7;
/** An arc that strays less than this from its chord is a line, in millimetres. */
const FLAT = 1e-6;
/** In millimetres: how far the pieces of an arc with two different radii may lie from its spiral. */
const SPIRAL_SLACK = 0.001;

const between = (from: Position, to: Position, share: number): number[] =>
  from.map((start, i) => start + (to[i]! - start) * share);

const bearing = (point: Position, [a, b]: Plane, center: PlanePoint): number =>
  Math.atan2(point[b]! - center[1], point[a]! - center[0]);

export const radiusTo = (point: Position, [a, b]: Plane, center: PlanePoint): number =>
  Math.hypot(point[a]! - center[0], point[b]! - center[1]);

const chordOf = (from: Position, to: Position, [a, b]: Plane): number =>
  Math.hypot(to[a]! - from[a]!, to[b]! - from[b]!);

/** The point that lies `aside` chords to the left of the chord's middle. */
function besideChord(from: Position, to: Position, [a, b]: Plane, aside: number): PlanePoint {
  const [across, up] = [to[a]! - from[a]!, to[b]! - from[b]!];
  return [from[a]! + across / 2 - up * aside, from[b]! + up / 2 + across * aside];
}

/**
 * The centre of an arc given by R. A negative radius asks for the longer way round.
 *
 * @param sense 1 for counterclockwise, and -1 for clockwise.
 * @param slack By how much rounding may have left the radius short of half the chord.
 */
export function centerByRadius(
  from: Position,
  to: Position,
  plane: Plane,
  radius: number,
  sense: number,
  slack: number,
): PlanePoint {
  const chord = chordOf(from, to, plane);
  if (chord < SAME_POINT)
    refuseLine(
      'An arc with R must end elsewhere than it starts. Give a full circle by its centre.',
    );
  if (radius === 0 || chord / 2 > Math.abs(radius) + slack)
    refuseLine('R is too small to reach the end of the arc. Correct R or the end.');
  const height = Math.sqrt(Math.max(radius ** 2 - chord ** 2 / 4, 0));
  return besideChord(from, to, plane, (sense * Math.sign(radius) * height) / chord);
}

/** The radians of an arc, with their sign. One that ends where it starts is a full turn. */
export function sweepOf(
  from: Position,
  to: Position,
  plane: Plane,
  center: PlanePoint,
  sense: number,
  turns: number,
): number {
  const angle = sense * (bearing(to, plane, center) - bearing(from, plane, center));
  const part = (angle + FULL_TURN) % FULL_TURN;
  const onOneRay = Math.min(part, FULL_TURN - part) * radiusTo(from, plane, center) < SAME_POINT;
  return sense * ((onOneRay ? FULL_TURN : part) + (turns - 1) * FULL_TURN);
}

function arcOver(from: Position, to: Position, plane: Plane, angle: number): Arc | undefined {
  const chord = chordOf(from, to, plane);
  if ((chord * Math.abs(angle)) / 8 < FLAT) return undefined;
  const center = besideChord(from, to, plane, 0.5 / Math.tan(angle / 2));
  return { plane, center, radius: chord / 2 / Math.abs(Math.sin(angle / 2)), angle };
}

/**
 * Cuts an arc into true arcs of at most half a turn. Rounded numbers give the two ends different
 * radii, and the radius then changes evenly, so that both ends are kept.
 */
export function arcPieces(
  from: Position,
  to: Position,
  plane: Plane,
  center: PlanePoint,
  sweep: number,
): Shape[] {
  const [first, last] = [radiusTo(from, plane, center), radiusTo(to, plane, center)];
  const widest = Math.abs(last - first) > SPIRAL_SLACK ? Math.PI / 4 : Math.PI;
  const count = Math.ceil(Math.abs(sweep) / widest - 1e-9) || 1;
  const start = bearing(from, plane, center);
  const pieces: Shape[] = [];
  for (let i = 1, here = from; i <= count; i++) {
    let end = to;
    if (i < count) {
      const point = (end = between(from, to, i / count));
      const radius = first + ((last - first) * i) / count;
      point[plane[0]] = center[0] + radius * Math.cos(start + (sweep * i) / count);
      point[plane[1]] = center[1] + radius * Math.sin(start + (sweep * i) / count);
    }
    pieces.push({ from: here, to: end, arc: arcOver(here, end, plane, sweep / count) });
    here = end;
  }
  return pieces;
}

function pointOn(
  { from, to }: Shape,
  { plane, center, radius, angle }: Arc,
  share: number,
): Position {
  const point = between(from, to, share);
  const direction = bearing(from, plane, center) + angle * share;
  point[plane[0]] = center[0] + radius * Math.cos(direction);
  point[plane[1]] = center[1] + radius * Math.sin(direction);
  return point;
}

/** The ends of lines that stay within `slack` of a move. */
export function flatten(move: Shape, slack: number): Position[] {
  const { arc } = move;
  if (!arc) return [move.to];
  const count = Math.ceil(Math.abs(arc.angle) * Math.sqrt(arc.radius / (8 * slack)));
  const inner = Array.from({ length: count - 1 }, (_, i) => pointOn(move, arc, (i + 1) / count));
  return [...inner, move.to];
}

/** The points of a move at which an axis turns round, and then its end. */
export function extremesOf(move: Shape): Position[] {
  const { arc } = move;
  if (!arc) return [move.to];
  const quarter = Math.PI / 2;
  const start = Math.sign(arc.angle) * bearing(move.from, arc.plane, arc.center);
  const points: Position[] = [];
  const first = (Math.floor(start / quarter) + 1) * quarter - start;
  for (let turned = first; turned < Math.abs(arc.angle); turned += quarter)
    points.push(pointOn(move, arc, turned / Math.abs(arc.angle)));
  return [...points, move.to];
}

/** The length of a move, with the travel of each axis multiplied by its weight. */
export function lengthOf({ from, to, arc }: Shape, weights: readonly number[]): number {
  let squares = arc ? (arc.radius * arc.angle * weights[arc.plane[0]]!) ** 2 : 0;
  for (let i = 0; i < weights.length; i++) {
    if (arc && (i === arc.plane[0] || i === arc.plane[1])) continue;
    const travel = (to[i]! - from[i]!) * weights[i]!;
    squares += travel * travel;
  }
  return Math.sqrt(squares);
}

/** Weights for `lengthOf`. */
export const LINEAR = Array.from({ length: 6 }, (_, axis) => Number(!isRotary(axis)));
export const ROTARY = LINEAR.map((weight) => 1 - weight);
