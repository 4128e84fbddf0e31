import { CONSTANTS } from '@pci-dmc/ffi';
import { checkInteger, checkOptions, refuse } from '../checks.js';

/** How a stream looks at the card. */
export interface WatchOptions {
  /** Whole milliseconds between two looks. Default: 10. */
  readonly periodMs?: number;
  /**
   * The stream neither keeps the process alive nor makes fast simulated time pass. Default: false.
   */
  readonly background?: boolean;
}

export type Pace = Required<WatchOptions>;

const DEFAULT_PACE: Pace = { periodMs: 10, background: false };
const LONGEST_PERIOD_MS = 3_600_000;

export function checkPeriod(action: string, name: string, ms: number): number {
  return checkInteger(action, name, ms, CONSTANTS.cycleMs, LONGEST_PERIOD_MS);
}

export function paceOf(action: string, options: WatchOptions, defaults = DEFAULT_PACE): Pace {
  const { periodMs = defaults.periodMs, background = defaults.background } = checkOptions(
    action,
    options,
    ['periodMs', 'background'],
  );
  if (typeof background !== 'boolean') refuse(action, 'background', background, 'true or false');
  return { periodMs: checkPeriod(action, 'periodMs', periodMs), background };
}
