// Generated from spec/functions/07-drive-parameters.yaml. Do not edit: change the spec and run `generate`.
import type { ReadServoParameterParams } from '@pci-dmc/core';
import type { Address } from '@pci-dmc/ffi';
import type { Observable } from 'rxjs';
import type { WatchOptions } from '../../polling/options.js';
import type { WatchCall } from '../../polling/watch-call.js';

/** Drive parameters: chapter 7 of the manual. */
export interface DriveParametersCallStreams {
  /**
   * Reads a parameter of a drive.
   *
   * Polls `readServoParameter`. C: `_DMC_01_read_servo_parameter`, manual 7.1. Devices: servo.
   *
   * @returns Its raw bits.
   */
  readServoParameter$(
    address: Address,
    params: ReadServoParameterParams,
    options?: WatchOptions,
  ): Observable<number>;
}

export function createDriveParametersCallStreams(watch: WatchCall): DriveParametersCallStreams {
  return {
    readServoParameter$: (address, params, options) =>
      watch('readServoParameter', [address, params], options),
  };
}
