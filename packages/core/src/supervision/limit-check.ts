import type { MotionStatus } from '@pci-dmc/ffi';
import type { Motor } from '../motor/motor.js';
import { Fault, limitFault, softLimitFault } from './faults.js';

/** The software limit in a direction; infinite if there is none. */
export function limitAhead({ softLimits }: Motor, heading: number): number {
  return heading > 0 ? (softLimits?.max ?? Infinity) : (softLimits?.min ?? -Infinity);
}

/** An axis that is outside its limits may move towards them. */
export function checkSoftLimits(motor: Motor, from: number, to: number, what: string): void {
  const heading = Math.sign(to - from);
  if (heading === 0 || heading * (to - limitAhead(motor, heading)) <= 0) return;
  throw softLimitFault(motor, `${what} ${motor.mapping.units(to)} is outside`);
}

/** Checks a move's start, each place where the axis turns round, and its end. */
export function passSoftLimits(motor: Motor, places: readonly number[]): void {
  for (let i = 1; i < places.length; i++) {
    const what = i === places.length - 1 ? 'the target' : 'the path at';
    checkSoftLimits(motor, Math.round(places[i - 1]!), Math.round(places[i]!), what);
  }
}

function withSecondSwitches({ second, drive }: Motor, status: MotionStatus): MotionStatus {
  const { positiveLimit, negativeLimit } = second!.read().status;
  const [ahead, behind] =
    drive.gantry!.sense > 0 ? [positiveLimit, negativeLimit] : [negativeLimit, positiveLimit];
  return {
    ...status,
    positiveLimit: status.positiveLimit || ahead,
    negativeLimit: status.negativeLimit || behind,
  };
}

/**
 * Where an axis may go from where it stands. Every motion passes here before it is sent. Places and
 * headings are in the card's pulses.
 */
export class LimitCheck {
  /** The command when the check was made. */
  readonly start: number;

  /** With the limit switches of both sides of a gantry. */
  readonly status: MotionStatus;

  constructor(
    readonly motor: Motor,
    status: MotionStatus,
  ) {
    this.status = motor.second ? withSecondSwitches(motor, status) : status;
    this.start = motor.commandPulses();
  }

  /**
   * Checks a move to a position: its start, each place where the axis turns round, and its end.
   */
  pass(places: readonly number[]): void {
    const { motor } = this;
    if (motor.settings.homing?.required && !motor.homed)
      throw new Fault('not-homed', 'the axis is not homed. Home it first.', { motor });
    for (let i = 1; i < places.length; i++) {
      const [from, to] = [Math.round(places[i - 1]!), Math.round(places[i]!)];
      const heading = Math.sign(to - from);
      if (heading * (to - this.start) >= 0) this.#checkSwitch(heading);
    }
    passSoftLimits(motor, places);
  }

  /** Checks a motion that has no end. */
  head(heading: number, from = this.start): void {
    this.#checkSwitch(heading);
    if (heading !== 0 && heading * (from - limitAhead(this.motor, heading)) >= 0)
      throw softLimitFault(this.motor, 'the axis ran into');
  }

  #checkSwitch(heading: number): void {
    const { positiveLimit, negativeLimit } = this.status;
    if ((heading > 0 && positiveLimit) || (heading < 0 && negativeLimit))
      throw limitFault(this.motor, heading);
  }
}
