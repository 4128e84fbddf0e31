// Generated from spec/functions/changing-moves.yaml. Do not edit: change the spec and run `generate`.
import type { FeedrateOverwriteReadResult } from '@pci-dmc/core';
import type { Address } from '@pci-dmc/ffi';
import type { Observable } from 'rxjs';
import type { WatchOptions } from '../../polling/options.js';
import type { WatchCall } from '../../polling/watch-call.js';

/** Changing and stopping moves: beyond the manual. */
export interface ChangingMovesCallStreams {
  /**
   * Gives the speed that was last set on the fly.
   *
   * Polls `getVChange`. C: `_DMC_01_get_v_change`, no section in the manual. It needs Delta's
   * library of 2017 or later. It is not simulated.
   *
   * @returns The speed asked for. Unit: pulse/s.
   */
  getVChange$(address: Address, options?: WatchOptions): Observable<number>;
  /**
   * Gives the number that the feed override was set to.
   *
   * Polls `getFeedrateOverwrite`. C: `_DMC_01_get_feedrate_overwrite`, no section in the manual.
   * It needs Delta's library of 2017 or later. It is not simulated.
   *
   * @returns A speed or a percentage, as the override's mode says.
   */
  getFeedrateOverwrite$(address: Address, options?: WatchOptions): Observable<number>;
  /**
   * Gives all that the feed override was set to.
   *
   * Polls `feedrateOverwriteRead`. C: `_DMC_01_feedrate_overwrite_read`, no section in the
   * manual. It needs Delta's library of 2018 or later. It is not simulated.
   */
  feedrateOverwriteRead$(
    address: Address,
    options?: WatchOptions,
  ): Observable<FeedrateOverwriteReadResult>;
}

export function createChangingMovesCallStreams(watch: WatchCall): ChangingMovesCallStreams {
  return {
    getVChange$: (address, options) => watch('getVChange', [address], options),
    getFeedrateOverwrite$: (address, options) => watch('getFeedrateOverwrite', [address], options),
    feedrateOverwriteRead$: (address, options) =>
      watch('feedrateOverwriteRead', [address], options),
  };
}
