// Generated from spec/functions/13-servo-and-buffer.yaml. Do not edit: change the spec and run `generate`.
import type { Address } from '@pci-dmc/ffi';
import type { Observable } from 'rxjs';
import type { WatchOptions } from '../../polling/options.js';
import type { WatchCall } from '../../polling/watch-call.js';

/** Servo power, buffer and groups: chapter 13 of the manual. */
export interface ServoAndBufferCallStreams {
  /**
   * Counts the commands that wait in an axis's buffer.
   *
   * Polls `getBufferLength`. C: `_DMC_01_get_buffer_length`, manual 13.2. Devices: servo,
   * pulseMode2.
   *
   * @returns The commands that wait.
   */
  getBufferLength$(address: Address, options?: WatchOptions): Observable<number>;
}

export function createServoAndBufferCallStreams(watch: WatchCall): ServoAndBufferCallStreams {
  return {
    getBufferLength$: (address, options) => watch('getBufferLength', [address], options),
  };
}
