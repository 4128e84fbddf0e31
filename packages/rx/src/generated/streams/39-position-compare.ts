// Generated from spec/functions/39-position-compare.yaml. Do not edit: change the spec and run `generate`.
import type { GetCompareChannelPositionParams } from '@pci-dmc/core';
import type { CardAddress } from '@pci-dmc/ffi';
import type { Observable } from 'rxjs';
import type { WatchOptions } from '../../polling/options.js';
import type { WatchCall } from '../../polling/watch-call.js';

/** Position compare: chapter 39 of the manual. */
export interface PositionCompareCallStreams {
  /**
   * Reads the counter of an encoder input.
   *
   * Polls `getCompareChannelPosition`. C: `_DMC_01_get_compare_channel_position`, manual 39.2.
   * B01 only.
   *
   * @returns The count. Unit: pulse.
   */
  getCompareChannelPosition$(
    address: CardAddress,
    params: GetCompareChannelPositionParams,
    options?: WatchOptions,
  ): Observable<number>;
  /**
   * Reads the state of the table channel.
   *
   * Polls `channel1GetIoStatus`. C: `_DMC_01_channel1_get_io_status`, manual 39.11. B01 only.
   *
   * @returns Its bits are in no source. It rests on the assumption `compareStatus`.
   */
  channel1GetIoStatus$(address: CardAddress, options?: WatchOptions): Observable<number>;
  /**
   * Counts the positions that the table channel has passed.
   *
   * Polls `channel1PositionCompareTableCnt`. C: `_DMC_01_channel1_position_compare_table_cnt`,
   * manual 39.15. B01 only.
   *
   * @returns The positions passed so far.
   */
  channel1PositionCompareTableCnt$(
    address: CardAddress,
    options?: WatchOptions,
  ): Observable<number>;
}

export function createPositionCompareCallStreams(watch: WatchCall): PositionCompareCallStreams {
  return {
    getCompareChannelPosition$: (address, params, options) =>
      watch('getCompareChannelPosition', [address, params], options),
    channel1GetIoStatus$: (address, options) => watch('channel1GetIoStatus', [address], options),
    channel1PositionCompareTableCnt$: (address, options) =>
      watch('channel1PositionCompareTableCnt', [address], options),
  };
}
