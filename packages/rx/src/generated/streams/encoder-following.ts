// Generated from spec/functions/encoder-following.yaml. Do not edit: change the spec and run `generate`.
import type {
  QepGetAxisCommandEnableResult,
  QepGetMpgAxisCntParams,
  QepGetMpgAxisEnableResult,
} from '@pci-dmc/core';
import type { CardAddress } from '@pci-dmc/ffi';
import type { Observable } from 'rxjs';
import type { WatchOptions } from '../../polling/options.js';
import type { WatchCall } from '../../polling/watch-call.js';

/** Following the B01's encoder inputs: beyond the manual. */
export interface EncoderFollowingCallStreams {
  /**
   * Tells how an axis follows an encoder.
   *
   * Polls `qepGetAxisCommandEnable`. C: `_DMC_Qep_get_axis_command_enable`, no section in the
   * manual. B01 only. It needs Delta's library of 2020 or later. It is not simulated.
   */
  qepGetAxisCommandEnable$(
    address: CardAddress,
    options?: WatchOptions,
  ): Observable<QepGetAxisCommandEnableResult>;
  /**
   * Tells how an axis follows a handwheel on an encoder input.
   *
   * Polls `qepGetMpgAxisEnable`. C: `_DMC_Qep_get_mpg_axis_enable`, no section in the manual.
   * B01 only. It needs Delta's library of 2020 or later. It is not simulated.
   */
  qepGetMpgAxisEnable$(
    address: CardAddress,
    options?: WatchOptions,
  ): Observable<QepGetMpgAxisEnableResult>;
  /**
   * Reads the counter of a handwheel on an encoder input.
   *
   * Polls `qepGetMpgAxisCnt`. C: `_DMC_Qep_get_mpg_axis_cnt`, no section in the manual. B01
   * only. It needs Delta's library of 2020 or later. It is not simulated.
   *
   * @returns The count. Unit: unknown.
   */
  qepGetMpgAxisCnt$(
    address: CardAddress,
    params: QepGetMpgAxisCntParams,
    options?: WatchOptions,
  ): Observable<number>;
  /**
   * Reads the counter of the card's own handwheel.
   *
   * Polls `mp1GetMpgAxisCnt`. C: `_DMC_MP1_get_mpg_axis_cnt`, no section in the manual. B01
   * only. It needs Delta's library of 2020 or later. It is not simulated.
   *
   * @returns The count. Unit: unknown.
   */
  mp1GetMpgAxisCnt$(address: CardAddress, options?: WatchOptions): Observable<number>;
  /**
   * Probably reads the axis selector of the card's own handwheel.
   *
   * Polls `mp1MpgAxisGetIoState`. C: `_DMC_MP1_mpg_axis_get_io_state`, no section in the manual.
   * B01 only. It needs Delta's library of 2020 or later. It is not simulated.
   *
   * @returns Its values are unknown.
   */
  mp1MpgAxisGetIoState$(address: CardAddress, options?: WatchOptions): Observable<number>;
  /**
   * Probably reads the ratio selector of the card's own handwheel.
   *
   * Polls `mp1MpgAxisGetRatioState`. C: `_DMC_MP1_mpg_axis_get_ratio_state`, no section in the
   * manual. B01 only. It needs Delta's library of 2020 or later. It is not simulated.
   *
   * @returns Its values are unknown.
   */
  mp1MpgAxisGetRatioState$(address: CardAddress, options?: WatchOptions): Observable<number>;
}

export function createEncoderFollowingCallStreams(watch: WatchCall): EncoderFollowingCallStreams {
  return {
    qepGetAxisCommandEnable$: (address, options) =>
      watch('qepGetAxisCommandEnable', [address], options),
    qepGetMpgAxisEnable$: (address, options) => watch('qepGetMpgAxisEnable', [address], options),
    qepGetMpgAxisCnt$: (address, params, options) =>
      watch('qepGetMpgAxisCnt', [address, params], options),
    mp1GetMpgAxisCnt$: (address, options) => watch('mp1GetMpgAxisCnt', [address], options),
    mp1MpgAxisGetIoState$: (address, options) => watch('mp1MpgAxisGetIoState', [address], options),
    mp1MpgAxisGetRatioState$: (address, options) =>
      watch('mp1MpgAxisGetRatioState', [address], options),
  };
}
