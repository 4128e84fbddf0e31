/** What a planned path must keep to, and how its deviation is shared out. */

/** In the axes' units, and seconds. */
export interface PathLimits {
  readonly cycleSeconds: number;
  readonly deviation: number;
  /** How far rounding to pulses can move a point. It must be less than every deviation. */
  readonly rounding: number;
  /** For each axis. */
  readonly maxVelocities: readonly number[];
  readonly maxAccelerations: readonly number[];
  readonly maxJerks?: readonly number[];
  /** The path's usual speed, for which the jerk time is chosen. */
  readonly velocity?: number;
  /** Along the path, where it is to change speed more gently than its axes could. */
  readonly acceleration?: number;
  readonly deceleration?: number;
  /** S-curves, which bound the jerk even without `maxJerks`. */
  readonly smooth: boolean;
  /**
   * For each rotary axis, the length that one of its units counts as in the deviation. Such an axis
   * has no part in a segment's velocity, unless only such axes move.
   */
  readonly rotaryScales?: readonly (number | undefined)[];
  /** How far an axis may go in a direction, 1 or -1. The rows may leave a path's own bounds. */
  travel?(axis: number, heading: number): number;
}

/** The same in cycles, and with the rotary axes scaled. */
export interface Budget {
  readonly speeds: readonly number[];
  readonly accelerations: readonly number[];
  /** The most that all axes together can accelerate. */
  readonly totalAcceleration: number;
  readonly acceleration: number;
  readonly deceleration: number;
  /**
   * Each row is the mean of this many points. A mean keeps every limit that its points keep, and
   * its jerk is at most twice their acceleration, divided by their number.
   */
  readonly window: number;
}

/** How one deviation is shared out. */
export interface Allowance {
  /** The part that is left for the path's shape. */
  readonly tolerance: number;
  /** The most that all axes together may accelerate at a bend, for the rows to keep that shape. */
  readonly bendAcceleration: number;
}

const SHORTEST_WINDOW = 10;
const WIDEST_FREE_WINDOW = 40;
/** A stop takes a window longer, so a lower jerk is kept by less acceleration instead. */
const LONGEST_WINDOW = 250;

/** For an acceleration of 1: the chord between two rows, and the mean's pull to the inside. */
function strayOf(window: number): number {
  return 1 / 8 + (window ** 2 - 1) / 24;
}

function windowOf(limits: PathLimits, totalAcceleration: number): number {
  const { maxJerks = [], maxAccelerations, velocity = Infinity, smooth } = limits;
  let window = smooth ? SHORTEST_WINDOW : 1;
  if (maxJerks.some(Number.isFinite)) {
    // A ramp to a speed takes 2·speed ÷ (jerk·window) + window, which is least at this root.
    const seconds = maxJerks.map((jerk, i) =>
      jerk < Infinity
        ? Math.min((2 * maxAccelerations[i]!) / jerk, Math.sqrt((2 * velocity) / jerk))
        : 0,
    );
    const cycles = Math.ceil(Math.max(...seconds) / limits.cycleSeconds - 1e-9);
    return Math.max(window, Math.min(cycles, LONGEST_WINDOW));
  }
  const spare = (limits.deviation - limits.rounding) / 4;
  while (smooth && window < WIDEST_FREE_WINDOW && totalAcceleration * strayOf(window + 1) <= spare)
    window++;
  return window;
}

export function budgetOf(limits: PathLimits): Budget {
  const { cycleSeconds, acceleration = Infinity, deceleration = Infinity } = limits;
  const inCycles = (values: readonly number[], order: number): number[] =>
    values.map((value, i) => value * (limits.rotaryScales?.[i] ?? 1) * cycleSeconds ** order);
  const most = inCycles(limits.maxAccelerations, 2);
  const window = windowOf(limits, Math.hypot(...most));
  const jerks = inCycles(limits.maxJerks ?? [], 3);
  const accelerations = most.map((limit, i) =>
    Math.min(limit, ((jerks[i] ?? Infinity) * window) / 2),
  );
  return {
    speeds: inCycles(limits.maxVelocities, 1),
    accelerations,
    totalAcceleration: Math.hypot(...accelerations),
    acceleration: acceleration * cycleSeconds ** 2,
    deceleration: deceleration * cycleSeconds ** 2,
    window,
  };
}

/** `room` is a deviation less the rounding to pulses. At least half of it goes to the shape. */
export function allowanceOf({ totalAcceleration, window }: Budget, room: number): Allowance {
  const bendAcceleration = Math.min(totalAcceleration, room / 2 / strayOf(window));
  return { tolerance: room - bendAcceleration * strayOf(window), bendAcceleration };
}
