// Generated from spec/functions/31-identification.yaml. Do not edit: change the spec and run `generate`.
import type { GetDevicetypeResult } from '@pci-dmc/core';
import type { Address } from '@pci-dmc/ffi';
import type { Observable } from 'rxjs';
import type { WatchOptions } from '../../polling/options.js';
import type { WatchCall } from '../../polling/watch-call.js';

/** Identifying devices: chapter 31 of the manual. */
export interface IdentificationCallStreams {
  /**
   * Tells what kind of device a node is.
   *
   * Polls `getDevicetype`. C: `_DMC_01_get_devicetype`, manual 31.1.
   */
  getDevicetype$(address: Address, options?: WatchOptions): Observable<GetDevicetypeResult>;
  /**
   * Gives the firmware version of a node.
   *
   * Polls `getSlaveVersion`. C: `_DMC_01_get_slave_version`, manual 31.2.
   *
   * @returns Its form is unknown.
   */
  getSlaveVersion$(address: Address, options?: WatchOptions): Observable<number>;
}

export function createIdentificationCallStreams(watch: WatchCall): IdentificationCallStreams {
  return {
    getDevicetype$: (address, options) => watch('getDevicetype', [address], options),
    getSlaveVersion$: (address, options) => watch('getSlaveVersion', [address], options),
  };
}
