// Generated from spec/functions/more-drives.yaml. Do not edit: change the spec and run `generate`.
import type { Address } from '@pci-dmc/ffi';
import type { Observable } from 'rxjs';
import type { WatchOptions } from '../../polling/options.js';
import type { WatchCall } from '../../polling/watch-call.js';

/** More on drives and their alarms: beyond the manual. */
export interface MoreDrivesCallStreams {
  /**
   * Gives the chosen monitor with its sign.
   *
   * Polls `getMonitorI32`. C: `_DMC_01_get_monitor_I32`, no section in the manual. It needs
   * Delta's library of 2018 or later. It is not simulated.
   *
   * @returns In the unit of that monitor.
   */
  getMonitorI32$(address: Address, options?: WatchOptions): Observable<number>;
}

export function createMoreDrivesCallStreams(watch: WatchCall): MoreDrivesCallStreams {
  return {
    getMonitorI32$: (address, options) => watch('getMonitorI32', [address], options),
  };
}
