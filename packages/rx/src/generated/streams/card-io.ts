// Generated from spec/functions/card-io.yaml. Do not edit: change the spec and run `generate`.
import type { GetDioSingleInputParams, GetDioSingleOutputParams } from '@pci-dmc/core';
import type { CardAddress } from '@pci-dmc/ffi';
import type { Observable } from 'rxjs';
import type { WatchOptions } from '../../polling/options.js';
import type { WatchCall } from '../../polling/watch-call.js';

/** The card's own I/O: beyond the manual. */
export interface CardIoCallStreams {
  /**
   * Tells what was last written to one of the card's output pins.
   *
   * Polls `getDioSingleOutput`. C: `_DMC_01_get_dio_single_output`, no section in the manual. It
   * needs Delta's library of 2017 or later.
   *
   * @returns True for on.
   */
  getDioSingleOutput$(
    address: CardAddress,
    params: GetDioSingleOutputParams,
    options?: WatchOptions,
  ): Observable<boolean>;
  /**
   * Tells whether one of the card's input pins is on.
   *
   * Polls `getDioSingleInput`. C: `_DMC_01_get_dio_single_input`, no section in the manual. It
   * needs Delta's library of 2017 or later.
   *
   * @returns True for on.
   */
  getDioSingleInput$(
    address: CardAddress,
    params: GetDioSingleInputParams,
    options?: WatchOptions,
  ): Observable<boolean>;
  /**
   * Counts the interrupts from the input pin.
   *
   * Polls `getDioInputIntCounter`. C: `_DMC_01_get_dio_input_int_counter`, no section in the
   * manual. It needs Delta's library of 2018 or later. It is not simulated.
   *
   * @returns The interrupts since it was cleared.
   */
  getDioInputIntCounter$(address: CardAddress, options?: WatchOptions): Observable<number>;
  /**
   * Gives the state of the input pin's interrupt.
   *
   * Polls `getDioInputIntStatus`. C: `_DMC_01_get_dio_input_int_status`, no section in the
   * manual. It needs Delta's library of 2018 or later. It is not simulated.
   *
   * @returns Its values are unknown.
   */
  getDioInputIntStatus$(address: CardAddress, options?: WatchOptions): Observable<number>;
  /**
   * Gives the flag behind the input pin's interrupt. It is for Delta's own use.
   *
   * Polls `getDioInputIntFlag`. C: `_DMC_01_get_dio_input_int_flag`, no section in the manual.
   * It needs Delta's library of 2020 or later. The known dispatchers do not export it; the card
   * DLL does. It is not simulated.
   *
   * @returns Its values are unknown.
   */
  getDioInputIntFlag$(address: CardAddress, options?: WatchOptions): Observable<number>;
  /**
   * Gives the state of the emergency stop on the input pin.
   *
   * Polls `getDioInputLevelEmgStatus`. C: `_DMC_01_get_dio_input_level_emg_status`, no section
   * in the manual. It needs Delta's library of 2018 or later. It is not simulated.
   *
   * @returns Its values are unknown.
   */
  getDioInputLevelEmgStatus$(address: CardAddress, options?: WatchOptions): Observable<number>;
}

export function createCardIoCallStreams(watch: WatchCall): CardIoCallStreams {
  return {
    getDioSingleOutput$: (address, params, options) =>
      watch('getDioSingleOutput', [address, params], options),
    getDioSingleInput$: (address, params, options) =>
      watch('getDioSingleInput', [address, params], options),
    getDioInputIntCounter$: (address, options) =>
      watch('getDioInputIntCounter', [address], options),
    getDioInputIntStatus$: (address, options) => watch('getDioInputIntStatus', [address], options),
    getDioInputIntFlag$: (address, options) => watch('getDioInputIntFlag', [address], options),
    getDioInputLevelEmgStatus$: (address, options) =>
      watch('getDioInputLevelEmgStatus', [address], options),
  };
}
