import type { Budget } from './limits.js';

/** At its top speed a bend keeps this share of the acceleration back, or it could never slow down. */
const RESERVE = 0.01;

/**
 * A line, or the parabola that rounds a corner. A place on it is given by what is `left` of its
 * length, and speeds are the rate at which that shrinks; those named `…2` are squared.
 *
 * An axis accelerates by `slope · acceleration + bend · speed²`. The slope changes evenly from one
 * end to the other, so a rate that both ends allow holds all along.
 */
export class Stretch {
  /** The highest speed that the axes allow. */
  readonly ceiling: number;
  /** The look-ahead's results: the most at its end, and the slope of the brake line to there. */
  exit2 = NaN;
  braking = 0;
  /** No path that is still to come could raise `exit2`. */
  settled = false;
  /** It may be entered only when so many marks have been passed, and then from rest. */
  gate: number | undefined;
  /** The share of their acceleration that the axes may use here. */
  readonly #effort: number;

  constructor(
    private readonly budget: Budget,
    readonly length: number,
    /** The distance of its end from the start of the path. */
    readonly endPlace: number,
    private readonly end: readonly number[],
    private readonly startSlope: readonly number[],
    private readonly endSlope: readonly number[],
    /** The programmed speed. */
    readonly speed: number,
  ) {
    let total2 = 0;
    let fastest = Infinity;
    let tightest = 0;
    for (let i = 0; i < end.length; i++) {
      const steepest = Math.max(Math.abs(startSlope[i]!), Math.abs(endSlope[i]!));
      if (steepest === 0) continue;
      const limit = budget.accelerations[i]!;
      total2 += limit * limit;
      fastest = Math.min(fastest, budget.speeds[i]! / steepest);
      tightest = Math.max(tightest, Math.abs(this.#bend(i)) / limit);
    }
    this.#effort = Math.min(1, budget.totalAcceleration / Math.sqrt(total2));
    this.ceiling = Math.min(fastest, Math.sqrt(((1 - RESERVE) * this.#effort) / tightest));
  }

  pointAt(left: number): number[] {
    return this.end.map((end, i) => end - left * (this.endSlope[i]! - (left * this.#bend(i)) / 2));
  }

  /** How fast it may gain (`sense` 1) or lose (-1) speed, anywhere, at this speed or below. */
  rate(sense: 1 | -1, speed2: number): number {
    return this.rateUpTo(sense, speed2, 0, speed2);
  }

  /**
   * The same for a ramp of some `distance` whose slow end is at `low2`. The faster its other end,
   * the more the bend takes, so the rate is the one at the speed that it leads to, or at `high2`.
   */
  rateUpTo(sense: 1 | -1, low2: number, distance: number, high2: number): number {
    const { accelerations, gain, loss } = this.budget;
    let atReach = sense > 0 ? gain : loss;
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
