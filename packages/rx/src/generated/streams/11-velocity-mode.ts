// Generated from spec/functions/11-velocity-mode.yaml. Do not edit: change the spec and run `generate`.
import type { Address } from '@pci-dmc/ffi';
import type { Observable } from 'rxjs';
import type { WatchOptions } from '../../polling/options.js';
import type { WatchCall } from '../../polling/watch-call.js';

/** Velocity mode: chapter 11 of the manual. */
export interface VelocityModeCallStreams {
  /**
   * Gives the speed of the shaft, up to 3276.7 rpm. On a real card it agreed with a separate
   * sensor.
   *
   * Polls `getRpm`. C: `_DMC_01_get_rpm`, no section in the manual. Devices: servo.
   *
   * @returns Its sign gives the direction. Unit: 0.1 rpm.
   */
  getRpm$(address: Address, options?: WatchOptions): Observable<number>;
}

export function createVelocityModeCallStreams(watch: WatchCall): VelocityModeCallStreams {
  return {
    getRpm$: (address, options) => watch('getRpm', [address], options),
  };
}
