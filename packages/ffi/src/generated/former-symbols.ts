// Generated from spec/functions/. Do not edit: change the spec and run `generate`.
import type { CompleteDriver, DriverSymbol } from './driver.js';

/** The present symbol for each earlier one. */
export const FORMER_SYMBOLS: Readonly<Record<string, DriverSymbol>> = {};

/** Adds the deprecated aliases of renamed functions to a driver, and returns it. */
export function addFormerSymbols(driver: Pick<CompleteDriver, DriverSymbol>): CompleteDriver {
  return Object.assign(driver, {});
}
