import { CONSTANTS } from '@pci-dmc/ffi';
import { lengthOf, type Caller } from '../../calls/checks.js';
import { ArgumentError } from '../../calls/errors.js';
import { finite } from '../../calls/options.js';
import { DeviceError } from '../../connection/errors.js';
import type { Motor } from '../../motor/motor.js';
import type { Point } from '../../planning/vectors.js';
import type { LimitCheck } from '../../supervision/limit-check.js';

const CYCLE_SECONDS = CONSTANTS.cycleMs / 1000;
/** Rounding hides a small excess of acceleration between neighbours, but not over many rows. */
const STRIDES = [1, 4, 16];
const LONGEST_STRIDE = Math.max(...STRIDES);

/** Refuses a way across the wrap of a modulo axis's counters, on a card whose table cannot go there. */
export function checkWrap(call: Caller, motor: Motor, from: number, to: number): void {
  if (motor.connection.assumptions.ddaWraps || (to | 0) - (from | 0) === to - from) return;
  throw new DeviceError(
    `${call.name}: ${motor.label} would cross the wrap of its counters, which this card's table cannot (ddaWraps). Home it first, or use the card's own moves.`,
  );
}

/** Converts the rows of a user's table to pulses, and checks them against every limit. */
export class RowChecks {
  /** The latest rows, newest last. Before the first, the axes stood. */
  readonly #recent: Point[];
  #count = 0;

  /** `speeds` are the most that each axis may be asked for. */
  constructor(
    private readonly call: Caller,
    private readonly limitChecks: readonly LimitCheck[],
    private readonly speeds: readonly number[],
  ) {
    this.#recent = Array<Point>(2 * LONGEST_STRIDE + 1).fill(
      limitChecks.map(({ motor, start }) => motor.mapping.nutAt(start)),
    );
  }

  next(row: Point): Point {
    const { call, limitChecks } = this;
    const name = `rows[${this.#count++}]`;
    const before = this.#recent.at(-1)!;
    lengthOf(call, name, row, limitChecks.length, limitChecks.length);
    const pulses = limitChecks.map((limitCheck, i) => {
      const { motor } = limitCheck;
      const { mapping, scale } = motor;
      const given = finite(call, `${name}[${i}]`, row[i]!);
      const position = mapping.reaching(given, mapping.units(before[i]!));
      const onMotor = motor.toPulses(call, `${name}[${i}]`, position);
      const place = mapping.nutPulses(position);
      limitCheck.pass([mapping.motorAt(before[i]!), onMotor]);
      checkWrap(call, motor, before[i]!, place);
      const step = Math.abs(place - before[i]!);
      // One pulse more, for the rounding of the two rows.
      if (step <= this.speeds[i]! * scale * CYCLE_SECONDS + 1) return place;
      const problem = `jumps by ${step / scale} in one cycle, which is more than maxVelocity allows`;
      throw new ArgumentError(call.name, `${name}[${i}]`, problem);
    });
    this.#add(pulses, name, 'changes the speed');
    return pulses;
  }

  /** After the last row the axes stand. */
  end(): void {
    const last = this.#recent.at(-1)!;
    for (let k = 0; k < LONGEST_STRIDE; k++)
      this.#add(last, `rows[${this.#count - 1}]`, 'is the last row, and stops the axis');
  }

  #add(pulses: Point, name: string, what: string): void {
    const recent = this.#recent;
    recent.shift();
    recent.push(pulses);
    for (const [i, { motor }] of this.limitChecks.entries()) {
      const maxAcceleration = motor.pathAcceleration;
      if (maxAcceleration === undefined) continue;
      for (const stride of STRIDES) {
        const [middle, first] = [recent.at(-1 - stride)![i]!, recent.at(-1 - 2 * stride)![i]!];
        const allowed = maxAcceleration * motor.scale * (stride * CYCLE_SECONDS) ** 2;
        // Two pulses more, for the rounding of the three rows.
        if (Math.abs(pulses[i]! - 2 * middle + first) <= allowed + 2) continue;
        const problem = `${what} faster than the maxAcceleration of ${motor.label}, ${maxAcceleration}`;
        throw new ArgumentError(this.call.name, `${name}[${i}]`, problem);
      }
    }
  }
}
