import { distance, type Point } from '../vectors.js';
import type { PathLimits } from './limits.js';

/** How fast an edge is run. */
export interface Feed {
  /** Along the edge, in the planner's space and cycles. */
  readonly speed: number;
  /** The linear axes' share of that speed. */
  readonly linear: number;
}

/** The planner's coordinates. Rotary axes are scaled so that one deviation holds for all axes. */
export class Space {
  /** The most that the scaling lengthens any distance. */
  readonly magnification: number;
  readonly #scales: PathLimits['rotaryScales'];

  constructor(
    private readonly start: Point,
    private readonly limits: PathLimits,
  ) {
    this.#scales = limits.rotaryScales;
    this.magnification = Math.max(1, ...(this.#scales ?? []).map((scale) => scale ?? 1));
  }

  fromUnits(point: Point): Point {
    return this.#scales ? point.map((units, axis) => this.#scaled(units, axis)) : point;
  }

  toUnits(point: Point): Point {
    const scales = this.#scales;
    if (!scales) return point;
    return point.map((value, i) => (scales[i] ? this.start[i]! + value / scales[i] : value));
  }

  /** Takes a point that was moved from `given` back into the axes' travel. */
  keepInTravel(point: number[], given: Point): void {
    if (!this.limits.travel) return;
    for (let i = 0; i < point.length; i++) {
      const heading = Math.sign(point[i]! - given[i]!);
      if (heading === 0) continue;
      const spare = Math.max(
        0,
        heading * (this.#scaled(this.limits.travel(i, heading), i) - given[i]!),
      );
      if (heading * (point[i]! - given[i]!) > spare) point[i] = given[i]! + heading * spare;
    }
  }

  /** For a line in units. The velocity of a `rapid` is along all axes. */
  feedOf(from: Point, to: Point, velocity: number, rapid = false): Feed {
    const speed = velocity * this.limits.cycleSeconds;
    const scales = this.#scales;
    if (!scales) return { speed, linear: 1 };
    const length = distance(this.fromUnits(from), this.fromUnits(to));
    const linear = Math.hypot(...to.map((end, i) => (scales[i] ? 0 : end - from[i]!)));
    // Linear travel that is lost in the rounding must not send a rotary axis off at full speed.
    const measured = rapid || linear <= this.limits.rounding ? distance(from, to) : linear;
    return { speed: (speed * length) / measured, linear: linear / length };
  }

  /** Counted from the start, so that an axis that stands is given back exactly. */
  #scaled(units: number, axis: number): number {
    const scale = this.#scales?.[axis];
    return scale ? (units - this.start[axis]!) * scale : units;
  }
}
