import { DmcError } from '@pci-dmc/core';
import type { Steps } from './pace.js';

/** The status with which the card refuses a call, or undefined if it takes it. */
export function refusalOf(call: () => unknown): number | undefined {
  try {
    call();
    return undefined;
  } catch (error) {
    if (error instanceof DmcError) return error.code;
    throw error;
  }
}

/** The largest whole number from `low` to `high` that is accepted, given that `low` is. */
export function* largestAccepted(
  low: number,
  high: number,
  accepts: (value: number) => Steps<boolean>,
): Steps<number> {
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (yield* accepts(middle)) low = middle;
    else high = middle - 1;
  }
  return low;
}
