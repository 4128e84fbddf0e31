// Generated from spec/functions/27-pulse-module.yaml. Do not edit: change the spec and run `generate`.
import type { Address } from '@pci-dmc/ffi';
import type { Observable } from 'rxjs';
import type { WatchOptions } from '../../polling/options.js';
import type { WatchCall } from '../../polling/watch-call.js';

/** RM04PI settings: chapter 27 of the manual. */
export interface PulseModuleCallStreams {
  /**
   * Counts the moves that wait in a channel's buffer.
   *
   * Polls `rm04PIGetBuffer`. C: `_DMC_01_rm_04PI_get_buffer`, manual 27.7. Devices: pulseMode1,
   * pulseMode2.
   *
   * @returns The moves that wait.
   */
  rm04PIGetBuffer$(address: Address, options?: WatchOptions): Observable<number>;
}

export function createPulseModuleCallStreams(watch: WatchCall): PulseModuleCallStreams {
  return {
    rm04PIGetBuffer$: (address, options) => watch('rm04PIGetBuffer', [address], options),
  };
}
