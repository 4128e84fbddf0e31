// Generated from spec/assumptions/. Do not edit: change the spec and run `generate`.
import type { SettableAssumption } from '../assumption-info.js';

/**
 * Corrections to what the SDK assumes of a card. `false` says that a yes-or-no assumption does
 * not hold, and a number replaces a value.
 */
export interface Assumptions {}

/** The assumptions that a user can correct at run time. */
export const SETTABLE_ASSUMPTIONS: readonly SettableAssumption<keyof Assumptions>[] = [];
