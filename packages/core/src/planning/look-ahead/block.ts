import type { Point } from '../vectors.js';
import type { Budget } from './limits.js';

/** At its top speed a bend keeps this share of the acceleration back, or it could never slow down. */
const RESERVE = 0.003;

/** A line, or the parabola that rounds a corner. Its slope changes evenly from end to end. */
export interface BlockShape {
  readonly length: number;
  /** The distance of its end from the start of the path. */
  readonly endPlace: number;
  readonly end: Point;
  readonly startSlope: Point;
  readonly endSlope: Point;
  /** The programmed speed. */
  readonly speed: number;
  /** It may be entered only when so many marks have been passed, and then from rest. */
  readonly gate: number | undefined;
}

/**
 * The planner's unit of motion. A place on it is given by what is `left` of its length, and speeds
 * are the rate at which that shrinks; those named `…2` are squared.
 *
 * An axis accelerates by `slope · acceleration + bend · speed²`. The slope changes evenly, so an
 * acceleration that both ends allow holds all along.
 */
export class Block implements BlockShape {
  readonly length: number;
  readonly endPlace: number;
  readonly end: Point;
  readonly startSlope: Point;
  readonly endSlope: Point;
  readonly gate: number | undefined;
  /** The programmed speed, or less if an axis cannot go so fast. The feed override scales this. */
  readonly speed: number;
  /** The highest speed at any override. */
  readonly ceiling: number;
  /** The backward pass's results: the most at its end, and the deceleration that leads there. */
  exit2 = NaN;
  braking = 0;
  /** No path that is still to come could raise `exit2`. */
  settled = false;
  /** The share of their acceleration that the axes may use here. */
  readonly #effort: number;

  constructor(
    private readonly budget: Budget,
    shape: BlockShape,
    /** The most that all axes together may accelerate here. */
    totalAcceleration = Infinity,
    ceiling = Infinity,
  ) {
    this.length = shape.length;
    this.endPlace = shape.endPlace;
    this.end = shape.end;
    this.startSlope = shape.startSlope;
    this.endSlope = shape.endSlope;
    this.gate = shape.gate;
    let total2 = 0;
    let fastest = Infinity;
    let tightest = 0;
    for (let i = 0; i < this.end.length; i++) {
      const steepest = Math.max(Math.abs(this.startSlope[i]!), Math.abs(this.endSlope[i]!));
      if (steepest === 0) continue;
      const limit = budget.accelerations[i]!;
      total2 += limit * limit;
      fastest = Math.min(fastest, budget.speeds[i]! / steepest);
      tightest = Math.max(tightest, Math.abs(this.#bend(i)) / limit);
    }
    this.#effort = Math.min(1, totalAcceleration / Math.sqrt(total2));
    this.speed = Math.min(shape.speed, fastest);
    this.ceiling = Math.min(ceiling, fastest, Math.sqrt(((1 - RESERVE) * this.#effort) / tightest));
  }

  pointAt(left: number): number[] {
    const point = this.end.slice();
    for (let i = 0; i < point.length; i++)
      point[i]! -= left * (this.endSlope[i]! - (left * this.#bend(i)) / 2);
    return point;
  }

  /** The part between two places, given by what is left at each. */
  part(startLeft: number, endLeft: number, speed: number): BlockShape {
    const slopeAt = (left: number): Point =>
      this.endSlope.map((slope, i) => slope - left * this.#bend(i));
    const first = startLeft === this.length;
    return {
      length: startLeft - endLeft,
      endPlace: this.endPlace - endLeft,
      end: this.pointAt(endLeft),
      startSlope: first ? this.startSlope : slopeAt(startLeft),
      endSlope: slopeAt(endLeft),
      speed,
      gate: first ? this.gate : undefined,
    };
  }

  /** How hard it may accelerate (`sense` 1) or decelerate (-1), anywhere, up to this speed. */
  rate(sense: 1 | -1, speed2: number): number {
    return this.rateUpTo(sense, speed2, 0, speed2);
  }

  /**
   * The same for a ramp of some `distance` whose slow end is at `low2`. The faster its other end,
   * the more the bend takes, so the rate is the one at the speed that it leads to, or at `high2`.
   */
  rateUpTo(sense: 1 | -1, low2: number, distance: number, high2: number): number {
    const { accelerations, acceleration, deceleration } = this.budget;
    let atReach = sense > 0 ? acceleration : deceleration;
    let atHigh = atReach;
    for (let i = 0; i < accelerations.length; i++) {
      const limit = accelerations[i]! * this.#effort;
      const bend = sense * this.#bend(i);
      for (let side = 0; side < 2; side++) {
        const slope = side === 0 ? this.startSlope[i]! : this.endSlope[i]!;
        if (slope === 0) continue;
        const load = Math.max(0, slope > 0 ? bend : -bend);
        const steepness = Math.abs(slope);
        atReach = Math.min(atReach, (limit - load * low2) / (steepness + 2 * distance * load));
        atHigh = Math.min(atHigh, (limit - load * high2) / steepness);
      }
    }
    return Math.max(atReach, atHigh);
  }

  #bend(axis: number): number {
    return (this.endSlope[axis]! - this.startSlope[axis]!) / this.length;
  }
}
