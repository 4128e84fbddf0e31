/** Checks of the machine layer's arguments, which are in users' units and mostly optional. */
import {
  checkInteger,
  checkKnownKey,
  checkNumber,
  I32_MAX,
  I32_MIN,
  refuse,
  type Caller,
} from './checks.js';
import { checkSignal } from './hooks.js';

export const MAX_RAMP_SECONDS = 1000;

/** Refuses a misspelt option, which would otherwise fall back to its default unnoticed. */
export function checkOptions<T extends object>(
  call: Caller,
  options: T,
  known: readonly string[],
  name = 'options',
): T {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    refuse(call, name, options, `an object with any of ${known.join(', ')}`);
  }
  for (const key in options) checkKnownKey(call, key, known, name === 'options' ? '' : `${name}.`);
  return options;
}

export function finite(
  call: Caller,
  name: string,
  value: number,
  min = -Infinity,
  max = Infinity,
): number {
  checkNumber(call, name, value, min, max);
  return value;
}

export function integer(
  call: Caller,
  name: string,
  value: number,
  min: number,
  max: number,
): number {
  checkInteger(call, name, value, min, max);
  return value;
}

export function positive(call: Caller, name: string, value: number | undefined): number {
  if (value === undefined || !Number.isFinite(value) || value <= 0)
    refuse(call, name, value, 'a finite number above 0');
  return value;
}

export function seconds(call: Caller, name: string, value: number): number {
  return finite(call, name, value, 0, MAX_RAMP_SECONDS);
}

/** Converts to the card's whole counts, and names the range in the user's unit if it does not fit. */
export function counts(
  call: Caller,
  name: string,
  value: number,
  perUnit: number,
  min = I32_MIN,
  max = I32_MAX,
): number {
  // Adding 0 turns -0 into 0.
  const rounded = Math.round(finite(call, name, value) * perUnit) + 0;
  if (rounded < min || rounded > max) {
    refuse(
      call,
      name,
      value,
      `from ${min / perUnit} to ${max / perUnit}, which is what the card can hold`,
    );
  }
  return rounded;
}

/** What every call that waits accepts. */
export interface WaitOptions {
  /** Aborting ends the wait. If the call moves something, that is stopped first. */
  readonly signal?: AbortSignal;
  /** Replaces the time-out that the call works out for itself. `Infinity` turns it off. */
  readonly timeoutMs?: number;
}

const WAIT_KEYS = ['signal', 'timeoutMs'] as const;

/** Checks the options of a call that waits; `others` are the keys that it adds. */
export function checkWait<T extends WaitOptions>(
  call: Caller,
  options: T,
  others: readonly string[] = [],
): T {
  const { signal, timeoutMs } = checkOptions(call, options, [...others, ...WAIT_KEYS]);
  checkSignal(call, 'signal', signal);
  if (timeoutMs !== undefined && timeoutMs !== Infinity) positive(call, 'timeoutMs', timeoutMs);
  return options;
}
