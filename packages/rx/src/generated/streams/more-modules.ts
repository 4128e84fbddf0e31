// Generated from spec/functions/more-modules.yaml. Do not edit: change the spec and run `generate`.
import type {
  Get01PhInpositionResult,
  Get04daOutputRangeParams,
  GetRm04piHomeConfigTdecResult,
  Rm04daReadControlRegisterParams,
} from '@pci-dmc/core';
import type { Address } from '@pci-dmc/ffi';
import type { Observable } from 'rxjs';
import type { WatchOptions } from '../../polling/options.js';
import type { WatchCall } from '../../polling/watch-call.js';

/** More on pulse and analog modules: beyond the manual. */
export interface MoreModulesCallStreams {
  /**
   * Gives when a GE01PH takes its axis to be in position.
   *
   * Polls `get01PhInposition`. C: `_DMC_01_get_01_ph_inposition`, no section in the manual. It
   * needs Delta's library of 2017 or later. It is not simulated.
   */
  get01PhInposition$(address: Address, options?: WatchOptions): Observable<Get01PhInpositionResult>;
  /**
   * Gives the pulse factor of a stepper.
   *
   * Polls `getSteppingMoveRate`. C: `_DMC_01_Get_Stepping_Move_rate`, no section in the manual.
   * It needs Delta's library of 2017 or later. It is not simulated.
   *
   * @returns The factor, from 1 to 255.
   */
  getSteppingMoveRate$(address: Address, options?: WatchOptions): Observable<number>;
  /**
   * Gives the separate ramp for the stops of an RM04PI's homing.
   *
   * Polls `getRm04piHomeConfigTdec`. C: `_DMC_01_get_rm_04pi_home_config_Tdec`, no section in
   * the manual. It needs Delta's library of 2017 or later. It is not simulated.
   */
  getRm04piHomeConfigTdec$(
    address: Address,
    options?: WatchOptions,
  ): Observable<GetRm04piHomeConfigTdecResult>;
  /**
   * Gives the cause of a channel's motion alarm. It seems to be the twin of
   * `rm04piMd1GetMcErrorCode`.
   *
   * Polls `04piMd1GetMcErrorCode`. C: `_DMC_01_04pi_md1_get_mc_error_code`, no section in the
   * manual. It needs Delta's library of 2020 or later. The known dispatchers do not export it;
   * the card DLL does. It is not simulated.
   *
   * @returns Probably an `ErrorCode`.
   */
  '04piMd1GetMcErrorCode$'(address: Address, options?: WatchOptions): Observable<number>;
  /**
   * Gives the range of an RM04DA's channel.
   *
   * Polls `get04daOutputRange`. C: `_DMC_01_get_04da_Output_range`, no section in the manual. It
   * needs Delta's library of 2017 or later. It is not simulated.
   *
   * @returns Probably an `AnalogOutputRange`.
   */
  get04daOutputRange$(
    address: Address,
    params: Get04daOutputRangeParams,
    options?: WatchOptions,
  ): Observable<number>;
  /**
   * Gives the control word of the converter behind an RM04DA's channel.
   *
   * Polls `rm04daReadControlRegister`. C: `_DMC_01_rm_04da_read_control_register`, no section in
   * the manual. It needs Delta's library of 2017 or later. It is not simulated.
   *
   * @returns Its bits are unknown.
   */
  rm04daReadControlRegister$(
    address: Address,
    params: Rm04daReadControlRegisterParams,
    options?: WatchOptions,
  ): Observable<number>;
}

export function createMoreModulesCallStreams(watch: WatchCall): MoreModulesCallStreams {
  return {
    get01PhInposition$: (address, options) => watch('get01PhInposition', [address], options),
    getSteppingMoveRate$: (address, options) => watch('getSteppingMoveRate', [address], options),
    getRm04piHomeConfigTdec$: (address, options) =>
      watch('getRm04piHomeConfigTdec', [address], options),
    '04piMd1GetMcErrorCode$': (address, options) =>
      watch('04piMd1GetMcErrorCode', [address], options),
    get04daOutputRange$: (address, params, options) =>
      watch('get04daOutputRange', [address, params], options),
    rm04daReadControlRegister$: (address, params, options) =>
      watch('rm04daReadControlRegister', [address, params], options),
  };
}
