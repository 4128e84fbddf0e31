/** What lies between a motor and its load: slack, and then a screw whose pitch has errors. */
import { lengthOf, type Caller } from '../calls/checks.js';
import { ArgumentError } from '../calls/errors.js';
import { finite } from '../calls/options.js';

/** A position, and how much farther the load really goes there. */
export type ScrewError = readonly [number, number];

/** No screw or belt is off by more than this share of its travel. Micrometres taken for mm are. */
const STEEPEST = 0.05;
const MOST_ROWS = 100_000;

/** `nameOf` names a row in errors. */
export function checkScrewErrors(
  call: Caller,
  rows: readonly ScrewError[],
  nameOf = (index: number): string => `screwErrors[${index}]`,
): void {
  lengthOf(call, 'screwErrors', rows, 0, MOST_ROWS);
  const order = Math.sign((rows[1]?.[0] ?? 0) - (rows[0]?.[0] ?? 0));
  for (const [i, row] of rows.entries()) {
    const name = nameOf(i);
    lengthOf(call, name, row, 2, 2);
    const [position, error] = row.map((value) => finite(call, name, value)) as [number, number];
    if (i === 0) continue;
    const [travel, change] = [position - rows[i - 1]![0], error - rows[i - 1]![1]];
    const refuse = (problem: string): never => {
      throw new ArgumentError(call.name, name, problem);
    };
    if (travel === 0 || Math.sign(travel) !== order)
      refuse(
        `is at ${position}, after ${rows[i - 1]![0]}. The positions must be in order, each once`,
      );
    if (Math.abs(change / travel) > STEEPEST)
      refuse(
        `changes the error by ${+change.toPrecision(6)} within ${+Math.abs(travel).toPrecision(6)}, which is over ${100 * STEEPEST}%. Both columns must be in the axis's unit`,
      );
  }
}

/** Linear between the points, and with a slope of 1 beyond them. `from` must rise. */
function interpolate(from: readonly number[], to: readonly number[], value: number): number {
  const last = from.length - 1;
  if (last < 0) return value;
  if (value <= from[0]!) return value + (to[0]! - from[0]!);
  if (value >= from[last]!) return value + (to[last]! - from[last]!);
  let [low, high] = [0, last];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (from[middle]! <= value) low = middle;
    else high = middle;
  }
  return to[low]! + ((to[high]! - to[low]!) * (value - from[low]!)) / (from[high]! - from[low]!);
}

/**
 * All in the motor's pulses. The nut is where the motor is when that has come in its positive
 * direction, and `backlash` ahead of it after the negative. The load is the nut plus the error.
 */
export class Screw {
  readonly #nuts: readonly number[];
  readonly #loads: readonly number[];

  constructor(
    readonly backlash: number,
    readonly errors: readonly ScrewError[],
  ) {
    const rising = errors.toSorted(([a], [b]) => a - b);
    this.#nuts = rising.map(([nut]) => nut);
    this.#loads = rising.map(([nut, error]) => nut + error);
  }

  loadAt(nut: number): number {
    return interpolate(this.#nuts, this.#loads, nut);
  }

  nutFor(load: number): number {
    return interpolate(this.#loads, this.#nuts, load);
  }

  /** Where the motor is when it pushes the load to a place, in the direction `heading`. */
  motorFor(load: number, heading: number): number {
    return this.nutFor(load) - (heading < 0 ? this.backlash : 0);
  }
}

/** A screw at one moment. It stays right for as long as the motor does not turn round. */
export class ScrewState {
  constructor(
    readonly screw: Screw,
    readonly motor: number,
    readonly nut = motor,
  ) {}

  /** How far the motor is from pushing in its positive direction. */
  get gap(): number {
    return this.nut - this.motor;
  }

  nutAt(motor: number): number {
    return Math.min(Math.max(this.nut, motor), motor + this.screw.backlash);
  }

  /** Where the motor must go from here. A nut that is there already leaves it where it is. */
  motorAt(nut: number): number {
    const way = nut - this.nut;
    return nut - (Math.abs(way) <= 0.5 ? this.gap : way < 0 ? this.screw.backlash : 0);
  }

  movedTo(motor: number): ScrewState {
    return motor === this.motor ? this : new ScrewState(this.screw, motor, this.nutAt(motor));
  }

  relabelled(by: number): ScrewState {
    return new ScrewState(this.screw, this.motor + by, this.nut + by);
  }

  /** 1 or -1 while the motor pushes that way, and 0 within the slack. A little jitter is no change. */
  get side(): number {
    const share = this.gap / this.screw.backlash;
    return share < 1 / 8 ? 1 : share > 7 / 8 ? -1 : 0;
  }
}
