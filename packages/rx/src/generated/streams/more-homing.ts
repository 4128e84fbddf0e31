// Generated from spec/functions/more-homing.yaml. Do not edit: change the spec and run `generate`.
import type {
  HomeStatusParams,
  RemoteLimitStatusParams,
  RemoteLimitStatusResult,
} from '@pci-dmc/core';
import type { CardAddress } from '@pci-dmc/ffi';
import type { Observable } from 'rxjs';
import type { WatchOptions } from '../../polling/options.js';
import type { WatchCall } from '../../polling/watch-call.js';

/** More ways of homing, remote limits and probes: beyond the manual. */
export interface MoreHomingCallStreams {
  /**
   * Gives the state of a homing job.
   *
   * Polls `homeStatus`. C: `_DMC_01_Home_Status`, no section in the manual. It needs Delta's
   * library of 2020 or later. It is not simulated.
   *
   * @returns Its values are unknown.
   */
  homeStatus$(
    address: CardAddress,
    params: HomeStatusParams,
    options?: WatchOptions,
  ): Observable<number>;
  /**
   * Gives the state of a set of remote switches.
   *
   * Polls `remoteLimitStatus`. C: `_DMC_01_Remote_Limit_Status`, no section in the manual. It
   * needs Delta's library of 2020 or later. It is not simulated.
   */
  remoteLimitStatus$(
    address: CardAddress,
    params: RemoteLimitStatusParams,
    options?: WatchOptions,
  ): Observable<RemoteLimitStatusResult>;
}

export function createMoreHomingCallStreams(watch: WatchCall): MoreHomingCallStreams {
  return {
    homeStatus$: (address, params, options) => watch('homeStatus', [address, params], options),
    remoteLimitStatus$: (address, params, options) =>
      watch('remoteLimitStatus', [address, params], options),
  };
}
