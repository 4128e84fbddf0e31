// Generated from spec/functions/compare-channels.yaml. Do not edit: change the spec and run `generate`.
import type { GetCompareChannelDirectionParams } from '@pci-dmc/core';
import type { CardAddress } from '@pci-dmc/ffi';
import type { Observable } from 'rxjs';
import type { WatchOptions } from '../../polling/options.js';
import type { WatchCall } from '../../polling/watch-call.js';

/** More on position compare: beyond the manual. */
export interface CompareChannelsCallStreams {
  /**
   * Tells whether an encoder input counts the other way.
   *
   * Polls `getCompareChannelDirection`. C: `_DMC_01_get_compare_channel_direction`, no section
   * in the manual. B01 only. It needs Delta's library of 2017 or later. It is not simulated.
   *
   * @returns True if it does.
   */
  getCompareChannelDirection$(
    address: CardAddress,
    params: GetCompareChannelDirectionParams,
    options?: WatchOptions,
  ): Observable<boolean>;
  /**
   * Gives the state of the table channel's queue of positions.
   *
   * Polls `channel1GetFifoStatus`. C: `_DMC_01_channel1_get_fifo_status`, no section in the
   * manual. B01 only. It needs Delta's library of 2017 or later. It is not simulated.
   *
   * @returns Its values are unknown.
   */
  channel1GetFifoStatus$(address: CardAddress, options?: WatchOptions): Observable<number>;
  /**
   * Counts the positions in the table channel's queue.
   *
   * Polls `channel1GetFifoCounter`. C: `_DMC_01_channel1_get_fifo_counter`, no section in the
   * manual. B01 only. It needs Delta's library of 2017 or later. It is not simulated.
   *
   * @returns The positions that wait.
   */
  channel1GetFifoCounter$(address: CardAddress, options?: WatchOptions): Observable<number>;
}

export function createCompareChannelsCallStreams(watch: WatchCall): CompareChannelsCallStreams {
  return {
    getCompareChannelDirection$: (address, params, options) =>
      watch('getCompareChannelDirection', [address, params], options),
    channel1GetFifoStatus$: (address, options) =>
      watch('channel1GetFifoStatus', [address], options),
    channel1GetFifoCounter$: (address, options) =>
      watch('channel1GetFifoCounter', [address], options),
  };
}
