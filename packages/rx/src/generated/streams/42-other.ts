// Generated from spec/functions/42-other.yaml. Do not edit: change the spec and run `generate`.
import type { CardAddress } from '@pci-dmc/ffi';
import type { Observable } from 'rxjs';
import type { WatchOptions } from '../../polling/options.js';
import type { WatchCall } from '../../polling/watch-call.js';

/** Circle helpers, debug log and DDA table: chapter 42 of the manual. */
export interface OtherCallStreams {
  /**
   * Counts the rows of the DDA table that have not been played.
   *
   * Polls `getDdaCnt`. C: `_DMC_01_get_dda_cnt`, manual 42.7 (number inferred).
   *
   * @returns The rows that wait.
   */
  getDdaCnt$(address: CardAddress, options?: WatchOptions): Observable<number>;
}

export function createOtherCallStreams(watch: WatchCall): OtherCallStreams {
  return {
    getDdaCnt$: (address, options) => watch('getDdaCnt', [address], options),
  };
}
