// Generated from spec/functions/diagnostics.yaml. Do not edit: change the spec and run `generate`.
import type {
  DwordReadParams,
  GetDspIntext4cntResult,
  GetDspTimeResult,
  GetEnableRecordModeResult,
  WordReadParams,
} from '@pci-dmc/core';
import type { Address, CardAddress } from '@pci-dmc/ffi';
import type { Observable } from 'rxjs';
import type { WatchOptions } from '../../polling/options.js';
import type { WatchCall } from '../../polling/watch-call.js';

/** Diagnostics: beyond the manual. */
export interface DiagnosticsCallStreams {
  /**
   * Gives the last error of an axis's moves.
   *
   * Polls `getMotionErrorCode`. C: `_DMC_01_get_motion_error_code`, no section in the manual. It
   * needs Delta's library of 2017 or later. It is not simulated.
   *
   * @returns Probably an `ErrorCode`.
   */
  getMotionErrorCode$(address: Address, options?: WatchOptions): Observable<number>;
  /**
   * Counts the errors of an axis's moves.
   *
   * Polls `getMotionErrorCnt`. C: `_DMC_01_get_motion_error_cnt`, no section in the manual. It
   * needs Delta's library of 2017 or later. It is not simulated.
   *
   * @returns The errors so far.
   */
  getMotionErrorCnt$(address: Address, options?: WatchOptions): Observable<number>;
  /**
   * Gives the error word of the card's interpolation.
   *
   * Polls `getDdaErrorGlobal`. C: `_DMC_01_get_dda_error_global`, no section in the manual. It
   * needs Delta's library of 2017 or later. It is not simulated.
   *
   * @returns Its bits are unknown.
   */
  getDdaErrorGlobal$(address: CardAddress, options?: WatchOptions): Observable<number>;
  /**
   * Probably gives the state of a move with rounded corners.
   *
   * Polls `getNrlineStatus`. C: `_DMC_01_get_nrline_status`, no section in the manual. It needs
   * Delta's library of 2017 or later. It is not simulated.
   *
   * @returns Its values are unknown.
   */
  getNrlineStatus$(address: Address, options?: WatchOptions): Observable<number>;
  /**
   * Gives a measure of how far an axis has got.
   *
   * Polls `getPassedCount`. C: `_DMC_01_get_passed_count`, no section in the manual. It needs
   * Delta's library of 2020 or later. The known dispatchers do not export it; the card DLL does.
   * It is not simulated.
   *
   * @returns What it counts is unknown. Unit: unknown.
   */
  getPassedCount$(address: Address, options?: WatchOptions): Observable<number>;
  /**
   * Gives the mode that a module runs in.
   *
   * Polls `getModuleMode`. C: `_DMC_01_get_module_mode`, no section in the manual. It needs
   * Delta's library of 2017 or later. It is not simulated.
   *
   * @returns Its values are unknown.
   */
  getModuleMode$(address: Address, options?: WatchOptions): Observable<number>;
  /**
   * Counts the commands between the computer and the card.
   *
   * Polls `getFifoCnt`. C: `_DMC_01_get_fifo_cnt`, no section in the manual. It needs Delta's
   * library of 2017 or later. The dispatcher answers 902; load the card DLL itself. It is not
   * simulated.
   *
   * @returns The commands that wait.
   */
  getFifoCnt$(address: CardAddress, options?: WatchOptions): Observable<number>;
  /**
   * Gives the stopwatches of the card's processor. It is for Delta's own use.
   *
   * Polls `getDspTime`. C: `_DMC_01_get_dsp_time`, no section in the manual. It needs Delta's
   * library of 2018 or later. It is not simulated.
   */
  getDspTime$(address: CardAddress, options?: WatchOptions): Observable<GetDspTimeResult>;
  /**
   * Counts four kinds of interrupt in the card's processor.
   *
   * Polls `getDspIntext4cnt`. C: `_DMC_01_get_dsp_intext4cnt`, no section in the manual. It
   * needs Delta's library of 2017 or later. It is not simulated.
   */
  getDspIntext4cnt$(
    address: CardAddress,
    options?: WatchOptions,
  ): Observable<GetDspIntext4cntResult>;
  /**
   * Gives what `enableRecordMode` was last told.
   *
   * Polls `getEnableRecordMode`. C: `_DMC_01_get_enable_record_mode`, no section in the manual.
   * It needs Delta's library of 2020 or later. It is not simulated.
   */
  getEnableRecordMode$(
    address: CardAddress,
    options?: WatchOptions,
  ): Observable<GetEnableRecordModeResult>;
  /**
   * Counts the records that the card holds.
   *
   * Polls `getRecordCnt`. C: `_DMC_01_get_record_cnt`, no section in the manual. It needs
   * Delta's library of 2017 or later. It is not simulated.
   *
   * @returns Probably those not fetched yet.
   */
  getRecordCnt$(address: CardAddress, options?: WatchOptions): Observable<number>;
  /**
   * Peeks at 16 bits inside the card.
   *
   * Polls `wordRead`. C: `_DMC_01_word_read`, no section in the manual. It needs Delta's library
   * of 2020 or later. It is not simulated.
   *
   * @returns Its raw bits.
   */
  wordRead$(
    address: CardAddress,
    params: WordReadParams,
    options?: WatchOptions,
  ): Observable<number>;
  /**
   * Peeks at 32 bits inside the card.
   *
   * Polls `dwordRead`. C: `_DMC_01_dword_read`, no section in the manual. It needs Delta's
   * library of 2020 or later. It is not simulated.
   *
   * @returns Its raw bits.
   */
  dwordRead$(
    address: CardAddress,
    params: DwordReadParams,
    options?: WatchOptions,
  ): Observable<number>;
}

export function createDiagnosticsCallStreams(watch: WatchCall): DiagnosticsCallStreams {
  return {
    getMotionErrorCode$: (address, options) => watch('getMotionErrorCode', [address], options),
    getMotionErrorCnt$: (address, options) => watch('getMotionErrorCnt', [address], options),
    getDdaErrorGlobal$: (address, options) => watch('getDdaErrorGlobal', [address], options),
    getNrlineStatus$: (address, options) => watch('getNrlineStatus', [address], options),
    getPassedCount$: (address, options) => watch('getPassedCount', [address], options),
    getModuleMode$: (address, options) => watch('getModuleMode', [address], options),
    getFifoCnt$: (address, options) => watch('getFifoCnt', [address], options),
    getDspTime$: (address, options) => watch('getDspTime', [address], options),
    getDspIntext4cnt$: (address, options) => watch('getDspIntext4cnt', [address], options),
    getEnableRecordMode$: (address, options) => watch('getEnableRecordMode', [address], options),
    getRecordCnt$: (address, options) => watch('getRecordCnt', [address], options),
    wordRead$: (address, params, options) => watch('wordRead', [address, params], options),
    dwordRead$: (address, params, options) => watch('dwordRead', [address, params], options),
  };
}
