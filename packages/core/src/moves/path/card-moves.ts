/**
 * Rounds a segment, whose geometry has been decided, to moves that the card can make. All of it is
 * in pulses. Each move carries the primitives that the card will draw, which the limit checks and the tracker go by.
 */
import { I32_MAX } from '../../calls/checks.js';
import type { Mapping } from '../../motor/mapping.js';
import * as curves from '../../planning/curves.js';
import {
  FULL_TURN,
  line,
  partOf,
  planeAxisOf,
  pointAt,
  type Primitive,
  type Turn,
} from '../../planning/primitives.js';
import { distance, plus, type Point } from '../../planning/vectors.js';
import type { TracedSegment } from '../route.js';

/** Angles are in radians, and a `sense` of 1 is clockwise. */
export type Shape =
  | { readonly kind: 'line' }
  | {
      readonly kind: 'arc';
      readonly sense: number;
      readonly angle: number;
      readonly center?: Point;
    }
  | {
      readonly kind: 'helix';
      readonly sense: number;
      readonly center: Point;
      readonly pitch: number;
    }
  | {
      readonly kind: 'spiral';
      readonly sense: number;
      readonly center: Point;
      readonly angle: number;
    }
  | { readonly kind: 'corner'; readonly corner: Point; readonly radius: number };

export interface CardMove {
  readonly shape: Shape;
  readonly from: Point;
  readonly end: Point;
  readonly primitives: readonly Primitive[];
  /** The card works the end out itself, and may round it the other way. */
  readonly roundedByCard?: boolean;
  /** The group's places in the order of `shape`, if its curve is not on the first axes. */
  readonly order?: readonly number[];
}

/** Beyond this angle, the ends of an arc are too close together to fix its centre. */
const WIDEST_BY_CHORD = 0.75 * FULL_TURN;

/** Halves go away from 0, so that a mirrored path gives mirrored moves. */
export function whole(point: Point): Point {
  return point.map((value) => Math.sign(value) * Math.round(Math.abs(value)) + 0);
}

/** The axes of a turn's plane must have one scale. */
export function inPulses(primitive: Primitive, mappings: readonly Mapping[]): Primitive {
  const place = (point: Point): Point => point.map((value, i) => mappings[i]!.exactPulses(value));
  const ends = { from: place(primitive.from), to: place(primitive.to) };
  if (primitive.kind === 'line') return { kind: 'line', ...ends };
  const signed = (vector: Point): Point => vector.map((value, i) => value * mappings[i]!.sign);
  const { scale } = mappings[planeAxisOf(primitive)]!;
  return {
    ...primitive,
    ...ends,
    center: place(primitive.center),
    u: signed(primitive.u),
    v: signed(primitive.v),
    radius: primitive.radius * scale,
    endRadius: primitive.endRadius * scale,
    rise: signed(primitive.rise).map((value, i) => value * mappings[i]!.scale),
  };
}

export function straight(from: Point, end: Point): CardMove[] {
  return distance(from, end) === 0
    ? []
    : [{ shape: { kind: 'line' }, from, end, primitives: [line(from, end)] }];
}

/** The angle to an end round a rounded centre that is nearest to the exact one. */
function nearestAngle(turn: Turn, from: Point, end: Point, center: Point): number {
  const part = curves.sweep(from, end, center, curves.senseOf(turn));
  return part + FULL_TURN * Math.round((turn.angle - part) / FULL_TURN);
}

function isFlat({ radius, angle }: Turn): boolean {
  return radius * (1 - Math.cos(Math.min(angle, FULL_TURN) / 2)) < 0.5;
}

/** Arcs go by a signed angle, whose sense Delta's own helpers confirm. */
function arc(turn: Turn, from: Point, end: Point): CardMove[] {
  if (isFlat(turn)) return straight(from, end);
  const sense = curves.senseOf(turn);
  const flatEnd = curves.inPlane(from, end);
  if (turn.angle <= WIDEST_BY_CHORD && distance(from, flatEnd) > 0) {
    const primitives = [curves.arcOverChord(from, flatEnd, sense, turn.angle)];
    const shape = { kind: 'arc', sense, angle: turn.angle } as const;
    return [{ shape, from, end: flatEnd, primitives }, ...straight(flatEnd, end)];
  }
  const center = curves.inPlane(from, whole(turn.center));
  const angle = nearestAngle(turn, from, flatEnd, center);
  if (distance(from, center) === 0 || angle <= 0) return straight(from, end);
  return thenStraight(
    { kind: 'arc', sense, angle, center },
    curves.turnRound(from, center, sense, angle),
    end,
  );
}

function drawn(shape: Shape, turn: Turn): CardMove {
  return { shape, from: turn.from, end: whole(turn.to), primitives: [turn], roundedByCard: true };
}

function thenStraight(shape: Shape, turn: Turn, end: Point): CardMove[] {
  const move = drawn(shape, turn);
  return [move, ...straight(move.end, end)];
}

/**
 * The card turns by depth ÷ pitch, both in whole pulses, which seldom gives the angle. So the helix
 * ends short, and a flat arc and a line make up the rest. A long one is split to keep `slack`.
 */
function helix(turn: Turn, from: Point, end: Point, slack: number): CardMove[] {
  const turns = turn.angle / FULL_TURN;
  const travel = end[2]! - from[2]!;
  const pitch = Math.max(1, Math.round(Math.abs(travel) / turns));
  const depth = Math.min(Math.abs(travel), Math.floor(pitch * turns + 1e-6));
  const center = curves.inPlane(from, whole(turn.center));
  if (isFlat(turn) || pitch > I32_MAX || distance(from, center) === 0) return straight(from, end);
  if (Math.abs(pitch * turns - Math.abs(travel)) > slack && turns > 1) {
    const middle = whole(pointAt(turn, 0.5));
    return [
      ...helix(partOf(turn, 0, 0.5), from, middle, slack),
      ...helix(partOf(turn, 0.5), middle, end, slack),
    ];
  }
  if (depth === 0) return arc(turn, from, end);
  const [sense, angle] = [curves.senseOf(turn), (FULL_TURN * depth) / pitch];
  const wound = curves.turnRound(from, center, sense, angle, Math.sign(travel) * depth);
  const move = drawn({ kind: 'helix', sense, center, pitch }, wound);
  return [move, ...arc(partOf(turn, Math.min(1, angle / turn.angle)), move.end, end)];
}

function spiral(turn: Turn, from: Point, end: Point): CardMove[] {
  const [center, flatEnd] = [curves.inPlane(from, whole(turn.center)), curves.inPlane(from, end)];
  const angle = nearestAngle(turn, from, flatEnd, center);
  if (angle <= 0) return straight(from, end);
  const sense = curves.senseOf(turn);
  const wound = curves.spiral(from, flatEnd, center, sense, Math.floor(angle / FULL_TURN + 1e-12));
  const shape = { kind: 'spiral', sense, center, angle } as const;
  return [{ shape, from, end: flatEnd, primitives: [wound] }, ...straight(flatEnd, end)];
}

/** What is left of a corner from within its rounding is again a corner, with no first line. */
function corner(turn: Turn, from: Point, end: Point): CardMove[] {
  const apex = whole(plus(turn.from, turn.v, turn.radius * Math.tan(turn.angle / 2)));
  // A rounding that just fitted may not once the points are rounded.
  const radius = Math.min(turn.radius, curves.largestRounding(from, apex, end) * (1 - 1e-9));
  if (Number.isNaN(radius)) {
    const middle = whole(pointAt(turn, 0.5));
    return [...straight(from, middle), ...straight(middle, end)];
  }
  const primitives = curves.roundedCorner(from, apex, end, radius);
  return [{ shape: { kind: 'corner', corner: apex, radius }, from, end, primitives }];
}

/** The same move, with the axis at place `order[i]` moved to place `i`. Its shape stays as it is. */
export function reorderedMove(move: CardMove, order: readonly number[]): CardMove {
  const [from, end] = [curves.inOrder(move.from, order), curves.inOrder(move.end, order)];
  const primitives = move.primitives.map((primitive) => curves.reordered(primitive, order));
  return { ...move, from, end, primitives };
}

/**
 * `from` and `end` are whole pulses. A helix's third axis stays within `slack` of its course.
 * `order` has the axes of a curve's plane first, and then a helix's third.
 */
export function cardMoves(
  kind: TracedSegment['kind'],
  primitives: readonly Primitive[],
  from: Point,
  end: Point,
  slack: number,
  order?: readonly number[],
): CardMove[] {
  if (order) {
    const turned = primitives.map((primitive) => curves.reordered(primitive, order));
    return cardMoves(
      kind,
      turned,
      curves.inOrder(from, order),
      curves.inOrder(end, order),
      slack,
    ).map((move) => ({
      ...reorderedMove(move, curves.inverseOf(order)),
      order: move.shape.kind === 'line' ? undefined : order,
    }));
  }
  const turn = primitives.find((primitive) => primitive.kind === 'turn');
  if (!turn || turn.angle === 0 || kind === 'line') return straight(from, end);
  return { arc, helix, spiral, corner }[kind](turn, from, end, slack);
}
