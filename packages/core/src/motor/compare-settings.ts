import { CompareSource } from '@pci-dmc/ffi';
import { checkEnum, checkFlag, U32_MAX, type Caller } from '../calls/checks.js';
import { checkOptions, integer, positive } from '../calls/options.js';

/** How the encoder output of an axis's drive is wired to a B01, for `triggerAt` and `triggerEvery`. */
export interface CompareSettings {
  /** The card's encoder input. */
  readonly encoder: CompareSource;
  /** What that input counts in one unit. Default: `pulsesPerUnit`. */
  readonly countsPerUnit?: number;
  /** It counts down while the motor's pulses count up. Default: false. */
  readonly reversed?: boolean;
  /** The length of each trigger pulse. Default: 10. */
  readonly pulseMicroseconds?: number;
}

export function checkCompare(call: Caller, compare: CompareSettings): void {
  const keys = ['encoder', 'countsPerUnit', 'reversed', 'pulseMicroseconds'];
  const {
    encoder,
    countsPerUnit = 1,
    reversed = false,
    pulseMicroseconds = 1,
  } = checkOptions(call, compare, keys, 'compare');
  checkEnum(call, 'compare.encoder', encoder, CompareSource, 'CompareSource');
  positive(call, 'compare.countsPerUnit', countsPerUnit);
  checkFlag(call, 'compare.reversed', reversed);
  integer(call, 'compare.pulseMicroseconds', pulseMicroseconds, 1, U32_MAX);
}
