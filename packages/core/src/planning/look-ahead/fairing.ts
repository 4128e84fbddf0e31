/**
 * Moves points within the tolerance so that the path bends as little as it can, like a batten laid
 * through them. That takes out the noise of printed coordinates and of a rough surface, and leaves
 * the points of a smooth curve where they are.
 */
import type { Point } from '../vectors.js';

export interface Knot {
  readonly given: Point;
  /** Where it is after fairing. */
  readonly point: number[];
  /** Of the edge that leads here, as it was given. */
  readonly length: number;
  /** How far from the given edges the path may be here. */
  room: number;
  /** Neither it nor a neighbour has moved since it was last relaxed. */
  calm: boolean;
}

/** As shares of the room: how far a point may move, and how far if it ends a long edge. */
const LEEWAY = 0.95;
const LONG_EDGE_LEEWAY = 0.25;
/** In rooms: an edge from this length on is a flat face, which should keep its place. */
const LONG_EDGE = 128;
/** In rooms: a corner whose rounding would cut off more than this is a true corner, and stays. */
const DEEPEST_CUT = 5;
/** A turn beyond this, about 35°, does not bend the edges beside it. */
const HINGE = 0.6;
/** As a share of the room: a step that is too small to matter to the neighbours. */
const NEGLIGIBLE = 1e-5;

export class Fairing {
  readonly #before: Float64Array;
  readonly #turn: Float64Array;
  readonly #after: Float64Array;

  constructor(axes: number) {
    this.#before = new Float64Array(axes);
    this.#turn = new Float64Array(axes);
    this.#after = new Float64Array(axes);
  }

  /**
   * One Gauss-Seidel pass. The first knot has been handed on and the second fixes its corner, and
   * the last two may still be replaced, so none of those is relaxed.
   */
  pass(knots: readonly Knot[]): void {
    for (let index = knots.length - 3; index > 0; index--) {
      const knot = knots[index]!;
      if (knot.calm || knot.length === 0 || knots[index + 1]!.length === 0) continue;
      turnAt(knots, index, this.#turn);
      const stepped = index > 1 && this.#relax(knots, index);
      const confined = this.#confine(knot, knots[index + 1]!.length);
      if (!stepped && !confined) knot.calm = true;
      else
        for (let near = Math.max(0, index - 2); near <= index + 2; near++)
          knots[near]!.calm = false;
    }
  }

  /** Minimises the sum of turn² ÷ shorter edge, over this corner and its two neighbours. Tells whether it moved. */
  #relax(knots: readonly Knot[], index: number): boolean {
    const [before, turn, after] = [this.#before, this.#turn, this.#after];
    const { point, length, room } = knots[index]!;
    const next = knots[index + 1]!.length;
    const leverage = 1 / length + 1 / next;
    const own = leverage / Math.min(length, next);
    const behind = stiffnessAt(knots, index - 1, before) / length;
    const ahead = stiffnessAt(knots, index + 1, after) / next;
    const total = behind / length + own * leverage + ahead / next;
    let step2 = 0;
    for (let i = 0; i < point.length; i++) {
      const step = (own * turn[i]! - behind * before[i]! - ahead * after[i]!) / total;
      point[i]! += step;
      turn[i]! -= leverage * step;
      step2 += step * step;
    }
    return step2 > (NEGLIGIBLE * room) ** 2;
  }

  /**
   * Keeps a point in its room, and the apex of its rounding too. The tooth of a fine zigzag is thus
   * pushed outwards, so that its rounding can take the whole of both edges. Tells whether it moved.
   */
  #confine({ given, point, length, room }: Knot, next: number): boolean {
    const turn = this.#turn;
    const cutPerTurn = Math.min(length, next) / 8;
    let [cut2, apex2] = [0, 0];
    for (let i = 0; i < point.length; i++) {
      const cut = cutPerTurn * turn[i]!;
      const apex = point[i]! - given[i]! + cut;
      cut2 += cut * cut;
      apex2 += apex * apex;
    }
    let leeway = LEEWAY * room;
    if (Math.max(length, next) > LONG_EDGE * room)
      leeway = Math.max(0, Math.min(LONG_EDGE_LEEWAY * room, room - Math.sqrt(cut2)));
    else if (cut2 > (DEEPEST_CUT * room) ** 2) leeway = 0;
    // Moving the point changes its turn, so the apex follows by less.
    const follows = 1 - cutPerTurn * (1 / length + 1 / next);
    const excess = apex2 > room * room ? (1 - room / Math.sqrt(apex2)) / follows : 0;
    let shift2 = 0;
    for (let i = 0; i < point.length; i++) {
      point[i]! -= excess * (point[i]! - given[i]! + cutPerTurn * turn[i]!);
      shift2 += (point[i]! - given[i]!) ** 2;
    }
    if (shift2 <= leeway * leeway) return excess > 0;
    const share = leeway / Math.sqrt(shift2);
    for (let i = 0; i < point.length; i++) point[i] = given[i]! + share * (point[i]! - given[i]!);
    return true;
  }
}

/** Writes the change of slope at a knot into `turn`, and gives the square of its size. */
function turnAt(knots: readonly Knot[], index: number, turn: Float64Array): number {
  const before = knots[index - 1]!.point;
  const { point, length } = knots[index]!;
  const { point: after, length: next } = knots[index + 1]!;
  let turn2 = 0;
  for (let i = 0; i < point.length; i++) {
    const change = (after[i]! - point[i]!) / next - (point[i]! - before[i]!) / length;
    turn[i] = change;
    turn2 += change * change;
  }
  return turn2;
}

/** How strongly the turn at a knot, which is written into `turn`, acts on its neighbours. */
function stiffnessAt(knots: readonly Knot[], index: number, turn: Float64Array): number {
  const shorter = Math.min(knots[index]!.length, knots[index + 1]!.length);
  if (shorter === 0) turn.fill(0);
  return shorter === 0 || turnAt(knots, index, turn) > HINGE * HINGE ? 0 : 1 / shorter;
}
