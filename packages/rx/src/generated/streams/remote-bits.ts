// Generated from spec/functions/remote-bits.yaml. Do not edit: change the spec and run `generate`.
import type { GetRmInputSingleValueParams, GetRmOutputSingleValueParams } from '@pci-dmc/core';
import type { Address } from '@pci-dmc/ffi';
import type { Observable } from 'rxjs';
import type { WatchOptions } from '../../polling/options.js';
import type { WatchCall } from '../../polling/watch-call.js';

/** Remote I/O by bit: beyond the manual. */
export interface RemoteBitsCallStreams {
  /**
   * Tells whether a terminal of a module's inputs is on.
   *
   * Polls `getRmInputSingleValue`. C: `_DMC_01_get_rm_input_single_value`, no section in the
   * manual. Devices: digitalInput, digitalMixed. It needs Delta's library of 2017 or later.
   *
   * @returns True for on.
   */
  getRmInputSingleValue$(
    address: Address,
    params: GetRmInputSingleValueParams,
    options?: WatchOptions,
  ): Observable<boolean>;
  /**
   * Tells what was last written to a terminal of a module's outputs.
   *
   * Polls `getRmOutputSingleValue`. C: `_DMC_01_get_rm_output_single_value`, no section in the
   * manual. Devices: digitalOutput, digitalMixed. It needs Delta's library of 2017 or later.
   *
   * @returns True for on.
   */
  getRmOutputSingleValue$(
    address: Address,
    params: GetRmOutputSingleValueParams,
    options?: WatchOptions,
  ): Observable<boolean>;
}

export function createRemoteBitsCallStreams(watch: WatchCall): RemoteBitsCallStreams {
  return {
    getRmInputSingleValue$: (address, params, options) =>
      watch('getRmInputSingleValue', [address, params], options),
    getRmOutputSingleValue$: (address, params, options) =>
      watch('getRmOutputSingleValue', [address, params], options),
  };
}
