// Generated from spec/functions/16-counters.yaml. Do not edit: change the spec and run `generate`.
import type { Address } from '@pci-dmc/ffi';
import type { Observable } from 'rxjs';
import type { WatchOptions } from '../../polling/options.js';
import type { WatchCall } from '../../polling/watch-call.js';

/** Counters: chapter 16 of the manual. */
export interface CountersCallStreams {
  /**
   * Gives the position that the card commands.
   *
   * Polls `getCommand`. C: `_DMC_01_get_command`, manual 16.1. Devices: servo, pulseMode1,
   * pulseMode2.
   *
   * @returns The command counter. Unit: pulse.
   */
  getCommand$(address: Address, options?: WatchOptions): Observable<number>;
  /**
   * Gives the position that the encoder reports.
   *
   * Polls `getPosition`. C: `_DMC_01_get_position`, manual 16.3. Devices: servo, pulseMode1,
   * pulseMode2.
   *
   * @returns The feedback counter. Unit: pulse.
   */
  getPosition$(address: Address, options?: WatchOptions): Observable<number>;
  /**
   * Gives the position at which the move will end.
   *
   * Polls `getTargetPos`. C: `_DMC_01_get_target_pos`, manual 16.5. Devices: servo, pulseMode1,
   * pulseMode2.
   *
   * @returns The target of the move. Unit: pulse.
   */
  getTargetPos$(address: Address, options?: WatchOptions): Observable<number>;
  /**
   * Gives the torque of the motor. Recordings of a real card show that it has a sign.
   *
   * Polls `getTorque`. C: `_DMC_01_get_torque`, manual 16.6. Devices: servo.
   *
   * @returns The present torque. Unit: 0.1% of rated torque.
   */
  getTorque$(address: Address, options?: WatchOptions): Observable<number>;
  /**
   * Gives the speed of an axis.
   *
   * Polls `getCurrentSpeed`. C: `_DMC_01_get_current_speed`, manual 16.7. Devices: servo,
   * pulseMode1, pulseMode2.
   *
   * @returns The present speed. Unit: pulse/s.
   */
  getCurrentSpeed$(address: Address, options?: WatchOptions): Observable<number>;
  /**
   * Gives the speed of the shaft.
   *
   * Polls `getCurrentSpeedRpm`. C: `_DMC_01_get_current_speed_rpm`, manual 16.8. Devices: servo.
   *
   * @returns Its sign gives the direction. Unit: 0.1 rpm.
   */
  getCurrentSpeedRpm$(address: Address, options?: WatchOptions): Observable<number>;
}

export function createCountersCallStreams(watch: WatchCall): CountersCallStreams {
  return {
    getCommand$: (address, options) => watch('getCommand', [address], options),
    getPosition$: (address, options) => watch('getPosition', [address], options),
    getTargetPos$: (address, options) => watch('getTargetPos', [address], options),
    getTorque$: (address, options) => watch('getTorque', [address], options),
    getCurrentSpeed$: (address, options) => watch('getCurrentSpeed', [address], options),
    getCurrentSpeedRpm$: (address, options) => watch('getCurrentSpeedRpm', [address], options),
  };
}
