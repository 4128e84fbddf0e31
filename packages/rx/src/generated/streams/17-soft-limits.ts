// Generated from spec/functions/17-soft-limits.yaml. Do not edit: change the spec and run `generate`.
import type { GetSoftLimitStatusResult } from '@pci-dmc/core';
import type { Address } from '@pci-dmc/ffi';
import type { Observable } from 'rxjs';
import type { WatchOptions } from '../../polling/options.js';
import type { WatchCall } from '../../polling/watch-call.js';

/** Software limits: chapter 17 of the manual. */
export interface SoftLimitsCallStreams {
  /**
   * Tells which software limit an axis has touched.
   *
   * Polls `getSoftLimitStatus`. C: `_DMC_01_get_soft_limit_status`, manual 17.4. Devices: servo,
   * pulseMode2.
   */
  getSoftLimitStatus$(
    address: Address,
    options?: WatchOptions,
  ): Observable<GetSoftLimitStatusResult>;
}

export function createSoftLimitsCallStreams(watch: WatchCall): SoftLimitsCallStreams {
  return {
    getSoftLimitStatus$: (address, options) => watch('getSoftLimitStatus', [address], options),
  };
}
