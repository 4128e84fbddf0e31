import { ArgumentError, DmcError } from '@pci-dmc/core';
import type { ErrorCode } from '@pci-dmc/ffi';
import { expect } from 'vitest';

/** Matches a number from `min` to `max`, both included. */
export function between(min: number, max: number) {
  return expect.toSatisfy(
    (value: unknown) => typeof value === 'number' && value >= min && value <= max,
    `between ${min} and ${max}`,
  );
}

/** Matches the error of a call that the card failed. */
export function failure(code: ErrorCode) {
  return expect.objectContaining({ name: DmcError.name, code });
}

/** Matches the error of a call that never reached the card. */
export function refusal(parameter: string) {
  return expect.objectContaining({ name: ArgumentError.name, parameter });
}
