// Generated from spec/functions/gears-and-cams.yaml. Do not edit: change the spec and run `generate`.
import type { GetElectcamStatusResult, GetGear2Result, GetGearResult } from '@pci-dmc/core';
import type { Address } from '@pci-dmc/ffi';
import type { Observable } from 'rxjs';
import type { WatchOptions } from '../../polling/options.js';
import type { WatchCall } from '../../polling/watch-call.js';

/** Gears and cams: beyond the manual. */
export interface GearsAndCamsCallStreams {
  /**
   * Gives the gear of an axis, in whole numbers.
   *
   * Polls `getGear`. C: `_DMC_01_get_gear`, no section in the manual. It needs Delta's library
   * of 2017 or later. It is not simulated.
   */
  getGear$(address: Address, options?: WatchOptions): Observable<GetGearResult>;
  /**
   * Gives the gear of an axis, with fractions.
   *
   * Polls `getGear2`. C: `_DMC_01_get_gear2`, no section in the manual. It needs Delta's library
   * of 2020 or later. The known dispatchers do not export it; the card DLL does. It is not
   * simulated.
   */
  getGear2$(address: Address, options?: WatchOptions): Observable<GetGear2Result>;
  /**
   * Gives the gear of an axis as a single factor.
   *
   * Polls `getGearRate`. C: `_DMC_01_get_gear_rate`, no section in the manual. It needs Delta's
   * library of 2020 or later. The known dispatchers do not export it; the card DLL does. It is
   * not simulated.
   *
   * @returns The factor.
   */
  getGearRate$(address: Address, options?: WatchOptions): Observable<number>;
  /**
   * Gives how an electronic cam is coupled.
   *
   * Polls `getElectcamStatus`. C: `_DMC_01_Get_electcam_status`, no section in the manual. It
   * needs Delta's library of 2020 or later. It is not simulated.
   */
  getElectcamStatus$(address: Address, options?: WatchOptions): Observable<GetElectcamStatusResult>;
}

export function createGearsAndCamsCallStreams(watch: WatchCall): GearsAndCamsCallStreams {
  return {
    getGear$: (address, options) => watch('getGear', [address], options),
    getGear2$: (address, options) => watch('getGear2', [address], options),
    getGearRate$: (address, options) => watch('getGearRate', [address], options),
    getElectcamStatus$: (address, options) => watch('getElectcamStatus', [address], options),
  };
}
