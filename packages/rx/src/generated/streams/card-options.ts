// Generated from spec/functions/card-options.yaml. Do not edit: change the spec and run `generate`.
import type { CardAddress } from '@pci-dmc/ffi';
import type { Observable } from 'rxjs';
import type { WatchOptions } from '../../polling/options.js';
import type { WatchCall } from '../../polling/watch-call.js';

/** Options of the card, and its watchdog: beyond the manual. */
export interface CardOptionsCallStreams {
  /**
   * Gives the watchdog's value.
   *
   * Polls `getWatchdogValue`. C: `_DMC_01_get_watchdog_value`, no section in the manual. It
   * needs Delta's library of 2017 or later. It is not simulated.
   *
   * @returns Probably the count at which it expires. What happens then is unknown. Unit:
   * unknown.
   */
  getWatchdogValue$(address: CardAddress, options?: WatchOptions): Observable<number>;
  /**
   * Gives the watchdog's count.
   *
   * Polls `getWatchdogCnt`. C: `_DMC_01_get_watchdog_cnt`, no section in the manual. It needs
   * Delta's library of 2017 or later. It is not simulated.
   *
   * @returns The count. Unit: unknown.
   */
  getWatchdogCnt$(address: CardAddress, options?: WatchOptions): Observable<number>;
}

export function createCardOptionsCallStreams(watch: WatchCall): CardOptionsCallStreams {
  return {
    getWatchdogValue$: (address, options) => watch('getWatchdogValue', [address], options),
    getWatchdogCnt$: (address, options) => watch('getWatchdogCnt', [address], options),
  };
}
