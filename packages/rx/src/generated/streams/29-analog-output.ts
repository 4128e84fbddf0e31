// Generated from spec/functions/29-analog-output.yaml. Do not edit: change the spec and run `generate`.
import type {
  Rm04daGetOutputOffsetValueParams,
  Rm04daGetOutputValueParams,
  Rm04daGetReturnCodeParams,
  Rm04daReadDataParams,
} from '@pci-dmc/core';
import type { Address, AnalogOutputStatus } from '@pci-dmc/ffi';
import type { Observable } from 'rxjs';
import type { WatchOptions } from '../../polling/options.js';
import type { WatchCall } from '../../polling/watch-call.js';

/** RM04DA analog outputs: chapter 29 of the manual. */
export interface AnalogOutputCallStreams {
  /**
   * Reads back the level of a channel, its offset included.
   *
   * Polls `rm04daGetOutputValue`. C: `_DMC_01_rm_04da_get_output_value`, manual 29.2. Devices:
   * analogOutput.
   *
   * @returns The level in counts. Unit: count.
   */
  rm04daGetOutputValue$(
    address: Address,
    params: Rm04daGetOutputValueParams,
    options?: WatchOptions,
  ): Observable<number>;
  /**
   * Reads the settings of a channel.
   *
   * Polls `rm04daGetReturnCode`. C: `_DMC_01_rm_04da_get_return_code`, manual 29.3. Devices:
   * analogOutput.
   *
   * @returns The settings of an RM04DA channel.
   */
  rm04daGetReturnCode$(
    address: Address,
    params: Rm04daGetReturnCodeParams,
    options?: WatchOptions,
  ): Observable<AnalogOutputStatus>;
  /**
   * Reads the count that a channel's converter holds.
   *
   * Polls `rm04daReadData`. C: `_DMC_01_rm_04da_read_data`, manual 29.8. Devices: analogOutput.
   *
   * @returns The level in counts. Unit: count.
   */
  rm04daReadData$(
    address: Address,
    params: Rm04daReadDataParams,
    options?: WatchOptions,
  ): Observable<number>;
  /**
   * Reads the trim of a channel.
   *
   * Polls `rm04daGetOutputOffsetValue`. C: `_DMC_01_rm_04da_get_output_offset_value`, manual
   * 29.11. Devices: analogOutput.
   *
   * @returns The trim in counts. Unit: count.
   */
  rm04daGetOutputOffsetValue$(
    address: Address,
    params: Rm04daGetOutputOffsetValueParams,
    options?: WatchOptions,
  ): Observable<number>;
}

export function createAnalogOutputCallStreams(watch: WatchCall): AnalogOutputCallStreams {
  return {
    rm04daGetOutputValue$: (address, params, options) =>
      watch('rm04daGetOutputValue', [address, params], options),
    rm04daGetReturnCode$: (address, params, options) =>
      watch('rm04daGetReturnCode', [address, params], options),
    rm04daReadData$: (address, params, options) =>
      watch('rm04daReadData', [address, params], options),
    rm04daGetOutputOffsetValue$: (address, params, options) =>
      watch('rm04daGetOutputOffsetValue', [address, params], options),
  };
}
