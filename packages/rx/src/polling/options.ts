import { checkFlag, checkOptions, integer, type Caller } from '@pci-dmc/core/internal';
import { CONSTANTS } from '@pci-dmc/ffi';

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

export function checkPeriod(call: Caller, name: string, ms: number): number {
  return integer(call, name, ms, CONSTANTS.cycleMs, LONGEST_PERIOD_MS);
}

export function paceOf(call: Caller, options: WatchOptions, defaults = DEFAULT_PACE): Pace {
  const { periodMs = defaults.periodMs, background = defaults.background } = checkOptions(
    call,
    options,
    ['periodMs', 'background'],
  );
  checkFlag(call, 'background', background);
  return { periodMs: checkPeriod(call, 'periodMs', periodMs), background };
}
