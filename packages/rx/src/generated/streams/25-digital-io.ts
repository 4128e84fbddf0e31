// Generated from spec/functions/25-digital-io.yaml. Do not edit: change the spec and run `generate`.
import type {
  GetRmInputValueParams,
  GetRmOutputValueErrorHandleParams,
  GetRmOutputValueParams,
} from '@pci-dmc/core';
import type { Address } from '@pci-dmc/ffi';
import type { Observable } from 'rxjs';
import type { WatchOptions } from '../../polling/options.js';
import type { WatchCall } from '../../polling/watch-call.js';

/** Digital modules: chapter 25 of the manual. */
export interface DigitalIoCallStreams {
  /**
   * Reads a port of inputs.
   *
   * Polls `getRmInputValue`. C: `_DMC_01_get_rm_input_value`, manual 25.1. Devices:
   * digitalInput, digitalMixed.
   *
   * @returns One bit for each terminal.
   */
  getRmInputValue$(
    address: Address,
    params: GetRmInputValueParams,
    options?: WatchOptions,
  ): Observable<number>;
  /**
   * Reads back what was written to a port.
   *
   * Polls `getRmOutputValue`. C: `_DMC_01_get_rm_output_value`, manual 25.6. Devices:
   * digitalOutput, digitalMixed.
   *
   * @returns One bit for each terminal.
   */
  getRmOutputValue$(
    address: Address,
    params: GetRmOutputValueParams,
    options?: WatchOptions,
  ): Observable<number>;
  /**
   * Tells whether a port keeps its outputs when the link is lost.
   *
   * Polls `getRmOutputValueErrorHandle`. C: `_DMC_01_get_rm_output_value_error_handle`, manual
   * 25.7. Devices: digitalOutput, digitalMixed.
   *
   * @returns True if it keeps them.
   */
  getRmOutputValueErrorHandle$(
    address: Address,
    params: GetRmOutputValueErrorHandleParams,
    options?: WatchOptions,
  ): Observable<boolean>;
}

export function createDigitalIoCallStreams(watch: WatchCall): DigitalIoCallStreams {
  return {
    getRmInputValue$: (address, params, options) =>
      watch('getRmInputValue', [address, params], options),
    getRmOutputValue$: (address, params, options) =>
      watch('getRmOutputValue', [address, params], options),
    getRmOutputValueErrorHandle$: (address, params, options) =>
      watch('getRmOutputValueErrorHandle', [address, params], options),
  };
}
