import { ErrorCode } from '@pci-dmc/ffi';

/** Carries a failing status up to the driver. It is no `Error`, which spares the stack trace. */
export class Refusal {
  constructor(readonly status: ErrorCode) {}
}

/**
 * Ends the call with a status. Check everything before changing anything. Unless the text of the
 * code in the spec names the case, an assumption must: see `simulator-refusals.yaml`.
 */
export function refuse(status: ErrorCode): never {
  throw new Refusal(status);
}

/** The member of a numeric enum that has this value; any other value ends the call. */
export function member<Value extends number>(
  members: Readonly<Record<string, Value | string>>,
  value: number,
  otherwise = ErrorCode.ControlValue,
): Value {
  return value in members ? (value as Value) : refuse(otherwise);
}

/** The number of a bit in a word of so many. */
export function bitNumber(bit: number, bits: number): number {
  return bit < bits ? bit : refuse(ErrorCode.ControlValue);
}

const LONGEST_RAMP_SECONDS = 1000;

/** A ramp time that the card accepts. */
export function rampTime(seconds: number): number {
  return seconds >= 0 && seconds <= LONGEST_RAMP_SECONDS ? seconds : refuse(ErrorCode.RampTime);
}

/** A speed above zero. */
export function topSpeed(speed: number): number {
  return speed > 0 ? speed : refuse(ErrorCode.SpeedZero);
}
