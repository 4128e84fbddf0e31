/** The card's ways of describing a path. Angles are in degrees, and positive is clockwise. */
import { CornerMode, ErrorCode } from '@pci-dmc/ffi';
import { refuse } from '../refusal.js';
import { addScaled, Arc, Chain, Line, Spiral, type Path, type Point } from './paths.js';

const TURN = 2 * Math.PI;
const STRAIGHT = 1e-9;
const FIT_TOLERANCE = 1e-6;

const sweepOf = (degrees: number): number =>
  Number.isFinite(degrees) ? (-degrees * Math.PI) / 180 : refuse(ErrorCode.ArcAngle);

function polar(point: Point, centre: Point): { radius: number; angle: number } {
  const x = point[0]! - centre[0]!;
  const y = point[1]! - centre[1]!;
  return { radius: Math.hypot(x, y), angle: Math.atan2(y, x) };
}

/** The signed turn from one angle to another: at least 0, and less than a whole turn. */
function turnBetween(from: number, to: number, clockwise: boolean): number {
  const sense = clockwise ? -1 : 1;
  return sense * ((sense * (to - from) + TURN) % TURN);
}

/** An arc round a centre. With a third coordinate and a `depth`, it is a helix. */
export function arcByAngle(start: Point, centre: Point, degrees: number, depth = 0): Path {
  const x = start[0]! - centre[0]!;
  const y = start[1]! - centre[1]!;
  if (x === 0 && y === 0) refuse(ErrorCode.ArcRadius);
  const sweep = sweepOf(degrees);
  const sense = sweep < 0 ? -1 : 1;
  const sized = (point: Point): Point => point.slice(0, start.length);
  return new Arc(
    sized([centre[0]!, centre[1]!, start[2] ?? 0]),
    sized([x, y, 0]),
    sized([-y * sense, x * sense, 0]),
    Math.abs(sweep),
    sized([0, 0, depth]),
  );
}

/** The centre of the arc that turns through an angle between two points. */
export function centreOfChord(start: Point, end: Point, degrees: number): Point {
  const [x = 0, y = 0] = addScaled(end, start, -1);
  if (x === 0 && y === 0) refuse(ErrorCode.ArcRadius);
  if (degrees % 360 === 0) refuse(ErrorCode.ArcAngle);
  const offset = 0.5 / Math.tan(sweepOf(degrees % 360) / 2);
  const centre = [start[0]! + x / 2 - y * offset, start[1]! + y / 2 + x * offset];
  const fits = centre.every((part) => Math.round(part) === (Math.round(part) | 0));
  return fits ? centre : refuse(ErrorCode.ArcCenter);
}

/** An arc round a centre to an end point; a whole circle if that is where it starts. */
export function arcToPoint(
  start: Point,
  centre: Point,
  end: Point,
  clockwise: boolean,
  tolerance: number,
): Path {
  const from = polar(start, centre);
  const to = polar(end, centre);
  if (from.radius === 0 || to.radius === 0) refuse(ErrorCode.ArcRadius);
  if (Math.abs(from.radius - to.radius) > tolerance) refuse(ErrorCode.ArcEnd);
  const sweep = turnBetween(from.angle, to.angle, clockwise) || (clockwise ? -TURN : TURN);
  // Whole pulses seldom give equal radii, so the difference is spread along the way.
  return new Spiral(centre, from.radius, to.radius, from.angle, sweep);
}

/** An arc of a radius between two points: the short one, or the long one if that is negative. */
export function arcByRadius(
  start: Point,
  end: Point,
  radius: number,
  clockwise: boolean,
  tolerance: number,
): Path {
  const halfChord = Math.hypot(...addScaled(end, start, -1)) / 2;
  if (radius === 0 || halfChord > Math.abs(radius) + tolerance) refuse(ErrorCode.ArcRadius);
  const short = (Math.asin(Math.min(1, halfChord / Math.abs(radius))) * 360) / Math.PI;
  const degrees = (clockwise ? 1 : -1) * (radius > 0 ? short : 360 - short);
  return arcByAngle(start, centreOfChord(start, end, degrees), degrees);
}

/** A spiral whose radius changes by `interval` in each turn. */
export function spiralByAngle(
  start: Point,
  centre: Point,
  interval: number,
  degrees: number,
): Path {
  const { radius, angle } = polar(start, centre);
  const endRadius = radius + (interval * Math.abs(degrees)) / 360;
  if (radius === 0) refuse(ErrorCode.ArcRadius);
  if (degrees === 0) refuse(ErrorCode.ArcAngle);
  if (endRadius <= 0) refuse(ErrorCode.SpiralEnd);
  return new Spiral(centre, radius, endRadius, angle, sweepOf(degrees));
}

/**
 * A spiral that makes whole turns, and then what is left to reach a point. With `partCounts`, what
 * is left is one of the `turns`.
 */
export function spiralToPoint(
  start: Point,
  centre: Point,
  end: Point,
  clockwise: boolean,
  turns: number,
  partCounts: boolean,
): Path {
  const from = polar(start, centre);
  const to = polar(end, centre);
  if (from.radius === 0) refuse(ErrorCode.ArcRadius);
  if (to.radius === 0) refuse(ErrorCode.SpiralEnd);
  const part = turnBetween(from.angle, to.angle, clockwise);
  const whole = partCounts && part !== 0 ? Math.max(0, turns - 1) : turns;
  const sweep = part + (clockwise ? -TURN : TURN) * whole;
  if (sweep === 0) refuse(ErrorCode.ArcAngle);
  return new Spiral(centre, from.radius, to.radius, from.angle, sweep);
}

/** Two lines, with an arc in place of the corner between them. */
export function roundedCorner(
  start: Point,
  corner: Point,
  end: Point,
  mode: CornerMode,
  size: number,
): Path {
  const first = new Line(start, corner);
  const second = new Line(corner, end);
  if (first.length === 0 || second.length === 0) refuse(ErrorCode.Path);
  if (!(size >= 0)) refuse(ErrorCode.ArcRadius);
  const before = addScaled(corner, start, -1).map((part) => part / first.length);
  const after = addScaled(end, corner, -1).map((part) => part / second.length);
  const across = Math.hypot(...addScaled(after, before, -1));
  const along = Math.hypot(...addScaled(after, before, 1));
  if (size === 0 || across < STRAIGHT) return new Chain([first, second]);
  if (along < STRAIGHT) refuse(ErrorCode.ArcAngle);

  const bend = 2 * Math.atan2(across, along);
  const cut = {
    [CornerMode.CornerToArc]: size / Math.tan(bend / 4),
    [CornerMode.CornerToArcStart]: size,
    [CornerMode.Radius]: size * Math.tan(bend / 2),
  }[mode];
  if (cut > Math.min(first.length, second.length) + FIT_TOLERANCE) refuse(ErrorCode.ArcRadius);
  const radius = cut / Math.tan(bend / 2);
  const entry = addScaled(corner, before, -cut);
  const inward = addScaled(after, before, -Math.cos(bend)).map((part) => part / Math.sin(bend));
  const arc = new Arc(
    addScaled(entry, inward, radius),
    inward.map((part) => -part * radius),
    before.map((part) => part * radius),
    bend,
  );
  return new Chain([new Line(start, entry), arc, new Line(addScaled(corner, after, cut), end)]);
}
