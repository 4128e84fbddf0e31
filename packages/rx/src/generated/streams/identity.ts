// Generated from spec/functions/identity.yaml. Do not edit: change the spec and run `generate`.
import type { GetDLLPathSingleResult, GetDLLVersionSingleResult } from '@pci-dmc/core';
import type { CardAddress } from '@pci-dmc/ffi';
import type { Observable } from 'rxjs';
import type { WatchOptions } from '../../polling/options.js';
import type { WatchCall } from '../../polling/watch-call.js';

/** Versions, saved set-ups and single cards: beyond the manual. */
export interface IdentityCallStreams {
  /**
   * Tells which file the dispatcher hands a card's calls to.
   *
   * Polls `getDLLPathSingle`. C: `_DMC_01_get_DLL_path_Single`, no section in the manual. It
   * needs Delta's library of 2017 or later. It is not simulated.
   */
  getDLLPathSingle$(
    address: CardAddress,
    options?: WatchOptions,
  ): Observable<GetDLLPathSingleResult>;
  /**
   * Tells which version of the card DLL the dispatcher hands a card's calls to.
   *
   * Polls `getDLLVersionSingle`. C: `_DMC_01_get_DLL_version_Single`, no section in the manual.
   * It needs Delta's library of 2017 or later. It is not simulated.
   */
  getDLLVersionSingle$(
    address: CardAddress,
    options?: WatchOptions,
  ): Observable<GetDLLVersionSingleResult>;
  /**
   * Gives the version of a card's logic chip.
   *
   * Polls `getFpgaVersion`. C: `_DMC_01_get_fpga_version`, no section in the manual. It needs
   * Delta's library of 2018 or later. It is not simulated.
   *
   * @returns Its form is unknown.
   */
  getFpgaVersion$(address: CardAddress, options?: WatchOptions): Observable<number>;
  /**
   * Tells what kind of card it is.
   *
   * Polls `getModelType`. C: `_DMC_01_get_model_type`, no section in the manual. It needs
   * Delta's library of 2020 or later. It is not simulated.
   *
   * @returns Its values are unknown.
   */
  getModelType$(address: CardAddress, options?: WatchOptions): Observable<number>;
}

export function createIdentityCallStreams(watch: WatchCall): IdentityCallStreams {
  return {
    getDLLPathSingle$: (address, options) => watch('getDLLPathSingle', [address], options),
    getDLLVersionSingle$: (address, options) => watch('getDLLVersionSingle', [address], options),
    getFpgaVersion$: (address, options) => watch('getFpgaVersion', [address], options),
    getModelType$: (address, options) => watch('getModelType', [address], options),
  };
}
