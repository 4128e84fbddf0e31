// Generated from spec/functions/pvt.yaml. Do not edit: change the spec and run `generate`.
import type { Address } from '@pci-dmc/ffi';
import type { Observable } from 'rxjs';
import type { WatchOptions } from '../../polling/options.js';
import type { WatchCall } from '../../polling/watch-call.js';

/** Moves by position, speed and time: beyond the manual. */
export interface PvtCallStreams {
  /**
   * Counts the points of a PVT move.
   *
   * Polls `getPVTCnt`. C: `_DMC_01_get_PVT_cnt`, no section in the manual. It needs Delta's
   * library of 2017 or later. It is not simulated.
   *
   * @returns Probably the number of the running one.
   */
  getPVTCnt$(address: Address, options?: WatchOptions): Observable<number>;
}

export function createPvtCallStreams(watch: WatchCall): PvtCallStreams {
  return {
    getPVTCnt$: (address, options) => watch('getPVTCnt', [address], options),
  };
}
