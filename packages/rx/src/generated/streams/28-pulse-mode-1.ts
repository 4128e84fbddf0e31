// Generated from spec/functions/28-pulse-mode-1.yaml. Do not edit: change the spec and run `generate`.
import type { Rm04piMd1GetSoftLimitStatusResult } from '@pci-dmc/core';
import type { Address } from '@pci-dmc/ffi';
import type { Observable } from 'rxjs';
import type { WatchOptions } from '../../polling/options.js';
import type { WatchCall } from '../../polling/watch-call.js';

/** RM04PI moves in mode 1: chapter 28 of the manual. */
export interface PulseMode1CallStreams {
  /**
   * Lists the slots that have touched each software limit. The negative limit comes first.
   *
   * Polls `rm04piMd1GetSoftLimitStatus`. C: `_DMC_01_rm_04pi_md1_get_soft_limit_status`, manual
   * 28.14. Devices: pulseMode1.
   */
  rm04piMd1GetSoftLimitStatus$(
    address: Address,
    options?: WatchOptions,
  ): Observable<Rm04piMd1GetSoftLimitStatusResult>;
  /**
   * Gives the cause of a channel's motion alarm.
   *
   * Polls `rm04piMd1GetMcErrorCode`. C: `_DMC_01_rm_04pi_md1_get_mc_error_code`, manual 28.16.
   * Devices: pulseMode1.
   *
   * @returns Taken to be one of the library's return codes. It rests on the assumption
   * `pulseModuleErrors`.
   */
  rm04piMd1GetMcErrorCode$(address: Address, options?: WatchOptions): Observable<number>;
}

export function createPulseMode1CallStreams(watch: WatchCall): PulseMode1CallStreams {
  return {
    rm04piMd1GetSoftLimitStatus$: (address, options) =>
      watch('rm04piMd1GetSoftLimitStatus', [address], options),
    rm04piMd1GetMcErrorCode$: (address, options) =>
      watch('rm04piMd1GetMcErrorCode', [address], options),
  };
}
