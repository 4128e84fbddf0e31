// Generated from spec/functions/30-analog-input.yaml. Do not edit: change the spec and run `generate`.
import type {
  Get04adAverageModeParams,
  Get04adDataParams,
  Get04adFullScaleStatusParams,
  Get04adInputRangeParams,
  Get04adZeroScaleStatusParams,
} from '@pci-dmc/core';
import type { Address, AnalogAveraging, AnalogBandwidth, AnalogInputRange } from '@pci-dmc/ffi';
import type { Observable } from 'rxjs';
import type { WatchOptions } from '../../polling/options.js';
import type { WatchCall } from '../../polling/watch-call.js';

/** RM04AD analog inputs: chapter 30 of the manual. */
export interface AnalogInputCallStreams {
  /**
   * Reads the range of a channel.
   *
   * Polls `get04adInputRange`. C: `_DMC_01_get_04ad_input_range`, manual 30.2. Devices:
   * analogInput.
   *
   * @returns The range of an RM04AD channel. The numbers differ from those of AnalogOutputRange.
   */
  get04adInputRange$(
    address: Address,
    params: Get04adInputRangeParams,
    options?: WatchOptions,
  ): Observable<AnalogInputRange>;
  /**
   * Tells whether the zero calibration has finished.
   *
   * Polls `get04adZeroScaleStatus`. C: `_DMC_01_get_04ad_zero_scale_status`, manual 30.4.
   * Devices: analogInput. The known dispatchers do not export it; the card DLL of 2015 does, and
   * a later one may not.
   *
   * @returns True once it has. It rests on the assumption `calibrationStatus`.
   */
  get04adZeroScaleStatus$(
    address: Address,
    params: Get04adZeroScaleStatusParams,
    options?: WatchOptions,
  ): Observable<boolean>;
  /**
   * Tells whether the full-scale calibration has finished.
   *
   * Polls `get04adFullScaleStatus`. C: `_DMC_01_get_04ad_full_scale_status`, manual 30.6.
   * Devices: analogInput. The known dispatchers do not export it; the card DLL of 2015 does, and
   * a later one may not.
   *
   * @returns True once it has. It rests on the assumption `calibrationStatus`.
   */
  get04adFullScaleStatus$(
    address: Address,
    params: Get04adFullScaleStatusParams,
    options?: WatchOptions,
  ): Observable<boolean>;
  /**
   * Reads how fast the module converts.
   *
   * Polls `get04adConversionTime`. C: `_DMC_01_get_04ad_conversion_time`, manual 30.8. Devices:
   * analogInput.
   *
   * @returns The conversion setting of a whole RM04AD, named after its -3 dB frequency.
   */
  get04adConversionTime$(address: Address, options?: WatchOptions): Observable<AnalogBandwidth>;
  /**
   * Reads the level at an enabled channel.
   *
   * Polls `get04adData`. C: `_DMC_01_get_04ad_data`, manual 30.9. Devices: analogInput.
   *
   * @returns 0 is the bottom of the range; 65536 would be the top. Unit: count.
   */
  get04adData$(
    address: Address,
    params: Get04adDataParams,
    options?: WatchOptions,
  ): Observable<number>;
  /**
   * Reads how many conversions a channel averages.
   *
   * Polls `get04adAverageMode`. C: `_DMC_01_get_04ad_average_mode`, manual 30.11. Devices:
   * analogInput.
   *
   * @returns How many conversions an RM04AD channel averages.
   */
  get04adAverageMode$(
    address: Address,
    params: Get04adAverageModeParams,
    options?: WatchOptions,
  ): Observable<AnalogAveraging>;
}

export function createAnalogInputCallStreams(watch: WatchCall): AnalogInputCallStreams {
  return {
    get04adInputRange$: (address, params, options) =>
      watch('get04adInputRange', [address, params], options),
    get04adZeroScaleStatus$: (address, params, options) =>
      watch('get04adZeroScaleStatus', [address, params], options),
    get04adFullScaleStatus$: (address, params, options) =>
      watch('get04adFullScaleStatus', [address, params], options),
    get04adConversionTime$: (address, options) =>
      watch('get04adConversionTime', [address], options),
    get04adData$: (address, params, options) => watch('get04adData', [address, params], options),
    get04adAverageMode$: (address, params, options) =>
      watch('get04adAverageMode', [address, params], options),
  };
}
