// Generated from spec/functions/36-interrupts.yaml. Do not edit: change the spec and run `generate`.
import type { NodeAddress } from '@pci-dmc/ffi';
import type { Observable } from 'rxjs';
import type { WatchOptions } from '../../polling/options.js';
import type { WatchCall } from '../../polling/watch-call.js';

/** Interrupts: chapter 36 of the manual. */
export interface InterruptsCallStreams {
  /**
   * Counts a node's interrupts.
   *
   * Polls `getIntCount`. C: `_DMC_01_get_int_count`, manual 36.4. Devices: servo, pulseMode1,
   * pulseMode2.
   *
   * @returns The interrupts so far.
   */
  getIntCount$(address: NodeAddress, options?: WatchOptions): Observable<number>;
}

export function createInterruptsCallStreams(watch: WatchCall): InterruptsCallStreams {
  return {
    getIntCount$: (address, options) => watch('getIntCount', [address], options),
  };
}
