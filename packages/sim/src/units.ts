import { CONSTANTS } from '@pci-dmc/ffi';

/** The simulator counts time in cycles. */
export const CYCLES_PER_SECOND = 1000 / CONSTANTS.cycleMs;

/** The nearest value from `low` to `high`. */
export function clamp(value: number, low: number, high: number): number {
  return Math.min(high, Math.max(low, value));
}

/** `from`, moved towards `to` by at most `step`. */
export function approach(from: number, to: number, step: number): number {
  return Math.abs(to - from) <= step ? to : from + Math.sign(to - from) * step;
}
