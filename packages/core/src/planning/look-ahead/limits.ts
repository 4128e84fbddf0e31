/** What a planned path must keep to, and how its deviation is shared out. Time is in cycles. */

/** In the axes' units, and seconds. */
export interface PathLimits {
  readonly cycleSeconds: number;
  readonly deviation: number;
  /** How far rounding to pulses can move a point. It must be less than `deviation`. */
  readonly rounding: number;
  /** For each axis. */
  readonly maxVelocities: readonly number[];
  readonly maxAccelerations: readonly number[];
  /** Along the path, where it is to gain or lose speed more gently than its axes could. */
  readonly acceleration?: number;
  readonly deceleration?: number;
  /** Bounds the jerk too. */
  readonly smooth: boolean;
}

/** The same, in units and cycles. */
export interface Budget {
  readonly speeds: readonly number[];
  readonly accelerations: readonly number[];
  readonly gain: number;
  readonly loss: number;
  /** The part of the deviation that is left for the path's shape. */
  readonly shape: number;
  /** The most that all axes together may accelerate, for the rows to stay near that shape. */
  readonly totalAcceleration: number;
  /**
   * Each row is the mean of this many points. A mean keeps every limit that its points keep, and
   * its jerk is at most twice their acceleration, divided by their number.
   */
  readonly window: number;
}

const SHORTEST_WINDOW = 10;
const LONGEST_WINDOW = 40;

/** For an acceleration of 1: the chord between two rows, and the mean's pull to the inside. */
function strayOf(window: number): number {
  return 1 / 8 + (window ** 2 - 1) / 24;
}

export function budgetOf(limits: PathLimits): Budget {
  const { cycleSeconds, smooth, acceleration = Infinity, deceleration = Infinity } = limits;
  const accelerations = limits.maxAccelerations.map((limit) => limit * cycleSeconds ** 2);
  const total = Math.hypot(...accelerations);
  const room = limits.deviation - limits.rounding;
  let window = smooth ? SHORTEST_WINDOW : 1;
  while (smooth && window < LONGEST_WINDOW && total * strayOf(window + 1) <= room / 4) window++;
  const stray = Math.min(room / 2, total * strayOf(window));
  return {
    speeds: limits.maxVelocities.map((limit) => limit * cycleSeconds),
    accelerations,
    gain: acceleration * cycleSeconds ** 2,
    loss: deceleration * cycleSeconds ** 2,
    shape: room - stray,
    totalAcceleration: stray / strayOf(window),
    window,
  };
}
