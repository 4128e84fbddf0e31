// Generated from spec/functions/32-monitors.yaml. Do not edit: change the spec and run `generate`.
import type { Address } from '@pci-dmc/ffi';
import type { Observable } from 'rxjs';
import type { WatchOptions } from '../../polling/options.js';
import type { WatchCall } from '../../polling/watch-call.js';

/** Monitors: chapter 32 of the manual. */
export interface MonitorsCallStreams {
  /**
   * Reads the chosen monitor as 32 raw bits.
   *
   * Polls `getMonitor`. C: `_DMC_01_get_monitor`, manual 32.2. Devices: servo, pulseMode1,
   * pulseMode2.
   *
   * @returns Read it with the monitor's own width and sign.
   */
  getMonitor$(address: Address, options?: WatchOptions): Observable<number>;
  /**
   * Gives the position command as the drive has it.
   *
   * Polls `getServoCommand`. C: `_DMC_01_get_servo_command`, manual 32.3. Devices: servo,
   * pulseMode1, pulseMode2.
   *
   * @returns The drive's own counter. Unit: pulse.
   */
  getServoCommand$(address: Address, options?: WatchOptions): Observable<number>;
  /**
   * Reads the input terminals of a drive. On some machines the home input reads 1 until the
   * switch is reached.
   *
   * Polls `getServoDI`. C: `_DMC_01_get_servo_DI`, manual 32.4. Devices: servo, pulseMode1,
   * pulseMode2.
   *
   * @returns Bits; decodeServoInputs or decodePulseInputs names them.
   */
  getServoDI$(address: Address, options?: WatchOptions): Observable<number>;
  /**
   * Reads the output terminals of a drive.
   *
   * Polls `getServoDO`. C: `_DMC_01_get_servo_DO`, manual 32.5. Devices: servo, pulseMode1,
   * pulseMode2.
   *
   * @returns Bits, DO1 lowest. It rests on the assumption `servoOutputs`.
   */
  getServoDO$(address: Address, options?: WatchOptions): Observable<number>;
}

export function createMonitorsCallStreams(watch: WatchCall): MonitorsCallStreams {
  return {
    getMonitor$: (address, options) => watch('getMonitor', [address], options),
    getServoCommand$: (address, options) => watch('getServoCommand', [address], options),
    getServoDI$: (address, options) => watch('getServoDI', [address], options),
    getServoDO$: (address, options) => watch('getServoDO', [address], options),
  };
}
