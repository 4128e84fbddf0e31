// Generated from spec/functions/card-io-words.yaml. Do not edit: change the spec and run `generate`.
import type {
  GetDioSingleInputDWParams,
  GetDioSingleInputDWTriggerModeResult,
  GetDioSingleOutputDWParams,
  GetDioSingleOutputDWTriggerStatusResult,
} from '@pci-dmc/core';
import type { CardAddress } from '@pci-dmc/ffi';
import type { Observable } from 'rxjs';
import type { WatchOptions } from '../../polling/options.js';
import type { WatchCall } from '../../polling/watch-call.js';

/** The card's own I/O in 32 bits: beyond the manual. */
export interface CardIoWordsCallStreams {
  /**
   * Gives what was last written to the card's output word.
   *
   * Polls `getDioOutputDW`. C: `_DMC_01_get_dio_output_DW`, no section in the manual. It needs
   * Delta's library of 2017 or later.
   *
   * @returns One bit for each terminal.
   */
  getDioOutputDW$(address: CardAddress, options?: WatchOptions): Observable<number>;
  /**
   * Gives the card's input word.
   *
   * Polls `getDioInputDW`. C: `_DMC_01_get_dio_input_DW`, no section in the manual. It needs
   * Delta's library of 2017 or later.
   *
   * @returns One bit for each terminal.
   */
  getDioInputDW$(address: CardAddress, options?: WatchOptions): Observable<number>;
  /**
   * Tells what was last written to a terminal of the card's output word.
   *
   * Polls `getDioSingleOutputDW`. C: `_DMC_01_get_dio_single_output_DW`, no section in the
   * manual. It needs Delta's library of 2017 or later.
   *
   * @returns True for on.
   */
  getDioSingleOutputDW$(
    address: CardAddress,
    params: GetDioSingleOutputDWParams,
    options?: WatchOptions,
  ): Observable<boolean>;
  /**
   * Tells whether a terminal of the card's input word is on.
   *
   * Polls `getDioSingleInputDW`. C: `_DMC_01_get_dio_single_input_DW`, no section in the manual.
   * It needs Delta's library of 2017 or later.
   *
   * @returns True for on.
   */
  getDioSingleInputDW$(
    address: CardAddress,
    params: GetDioSingleInputDWParams,
    options?: WatchOptions,
  ): Observable<boolean>;
  /**
   * Gives how the output word behaves on a fault.
   *
   * Polls `getDioOutputDWErrorHandle`. C: `_DMC_01_get_dio_output_DW_error_handle`, no section
   * in the manual. It needs Delta's library of 2017 or later. It is not simulated.
   *
   * @returns Its values are unknown.
   */
  getDioOutputDWErrorHandle$(address: CardAddress, options?: WatchOptions): Observable<number>;
  /**
   * Gives the settings of the timed pulse, and whether it has come.
   *
   * Polls `getDioSingleOutputDWTriggerStatus`. C:
   * `_DMC_01_get_dio_single_output_DW_trigger_status`, no section in the manual. It needs
   * Delta's library of 2018 or later. It is not simulated.
   */
  getDioSingleOutputDWTriggerStatus$(
    address: CardAddress,
    options?: WatchOptions,
  ): Observable<GetDioSingleOutputDWTriggerStatusResult>;
  /**
   * Gives which output answers which input, and how.
   *
   * Polls `getDioSingleInputDWTriggerMode`. C: `_DMC_01_get_dio_single_input_DW_trigger_mode`,
   * no section in the manual. It needs Delta's library of 2018 or later. It is not simulated.
   */
  getDioSingleInputDWTriggerMode$(
    address: CardAddress,
    options?: WatchOptions,
  ): Observable<GetDioSingleInputDWTriggerModeResult>;
  /**
   * Shows whether the watched input has switched its output.
   *
   * Polls `getDioSingleInputDWTriggerFlag`. C: `_DMC_01_get_dio_single_input_DW_trigger_flag`,
   * no section in the manual. It needs Delta's library of 2018 or later. It is not simulated.
   *
   * @returns Probably not 0 once it has.
   */
  getDioSingleInputDWTriggerFlag$(address: CardAddress, options?: WatchOptions): Observable<number>;
}

export function createCardIoWordsCallStreams(watch: WatchCall): CardIoWordsCallStreams {
  return {
    getDioOutputDW$: (address, options) => watch('getDioOutputDW', [address], options),
    getDioInputDW$: (address, options) => watch('getDioInputDW', [address], options),
    getDioSingleOutputDW$: (address, params, options) =>
      watch('getDioSingleOutputDW', [address, params], options),
    getDioSingleInputDW$: (address, params, options) =>
      watch('getDioSingleInputDW', [address, params], options),
    getDioOutputDWErrorHandle$: (address, options) =>
      watch('getDioOutputDWErrorHandle', [address], options),
    getDioSingleOutputDWTriggerStatus$: (address, options) =>
      watch('getDioSingleOutputDWTriggerStatus', [address], options),
    getDioSingleInputDWTriggerMode$: (address, options) =>
      watch('getDioSingleInputDWTriggerMode', [address], options),
    getDioSingleInputDWTriggerFlag$: (address, options) =>
      watch('getDioSingleInputDWTriggerFlag', [address], options),
  };
}
