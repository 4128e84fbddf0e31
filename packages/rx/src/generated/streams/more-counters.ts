// Generated from spec/functions/more-counters.yaml. Do not edit: change the spec and run `generate`.
import type { Address } from '@pci-dmc/ffi';
import type { Observable } from 'rxjs';
import type { WatchOptions } from '../../polling/options.js';
import type { WatchCall } from '../../polling/watch-call.js';

/** More on counters: beyond the manual. */
export interface MoreCountersCallStreams {
  /**
   * Tells where an axis takes its position from.
   *
   * Polls `getPositionRefSource`. C: `_DMC_01_get_position_ref_source`, no section in the
   * manual. It needs Delta's library of 2017 or later. It is not simulated.
   *
   * @returns Its values are unknown.
   */
  getPositionRefSource$(address: Address, options?: WatchOptions): Observable<number>;
  /**
   * Gives the command in the virtual frame.
   *
   * Polls `getVirtualCommand`. C: `_DMC_01_get_virtual_command`, no section in the manual. It
   * needs Delta's library of 2017 or later. It is not simulated.
   *
   * @returns Its present value. Unit: pulse.
   */
  getVirtualCommand$(address: Address, options?: WatchOptions): Observable<number>;
}

export function createMoreCountersCallStreams(watch: WatchCall): MoreCountersCallStreams {
  return {
    getPositionRefSource$: (address, options) => watch('getPositionRefSource', [address], options),
    getVirtualCommand$: (address, options) => watch('getVirtualCommand', [address], options),
  };
}
