// Generated from spec/functions/motion-buffer.yaml. Do not edit: change the spec and run `generate`.
import type {
  MotionBufGetCrdParametersParams,
  MotionBufGetCrdParametersResult,
  MotionBufGetFeedrateOverrideParams,
  MotionBufGetG00CheckFlagParams,
  MotionBufGetMotionStatusParams,
  MotionBufGetMotionStatusResult,
  MotionBufGetPositionParams,
  MotionBufGetPositionResult,
  MotionBufGetRemainBufferSizeParams,
  MotionBufGetStopDecelerationParams,
  MotionBufGetStopDecelerationResult,
  MotionBufGetUserSegNumParams,
  MotionBufGetVelocityParams,
  MotionBufTargetPosParams,
} from '@pci-dmc/core';
import type { CardAddress } from '@pci-dmc/ffi';
import type { Observable } from 'rxjs';
import type { WatchOptions } from '../../polling/options.js';
import type { WatchCall } from '../../polling/watch-call.js';

/** The motion buffer: beyond the manual. */
export interface MotionBufferCallStreams {
  /**
   * Gives the axes and limits of a coordinate system.
   *
   * Polls `motionBufGetCrdParameters`. C: `_DMC_01_MotionBuf_Get_Crd_Parameters`, no section in
   * the manual. It needs Delta's library of 2018 or later. It is not simulated.
   */
  motionBufGetCrdParameters$(
    address: CardAddress,
    params: MotionBufGetCrdParametersParams,
    options?: WatchOptions,
  ): Observable<MotionBufGetCrdParametersResult>;
  /**
   * Gives the tag of the running segment.
   *
   * Polls `motionBufGetUserSegNum`. C: `_DMC_01_MotionBuf_GetUserSegNum`, no section in the
   * manual. It needs Delta's library of 2018 or later.
   *
   * @returns A number of your own.
   */
  motionBufGetUserSegNum$(
    address: CardAddress,
    params: MotionBufGetUserSegNumParams,
    options?: WatchOptions,
  ): Observable<number>;
  /**
   * Gives how hard the two stops brake.
   *
   * Polls `motionBufGetStopDeceleration`. C: `_DMC_01_MotionBuf_Get_Stop_Deceleration`, no
   * section in the manual. It needs Delta's library of 2018 or later.
   */
  motionBufGetStopDeceleration$(
    address: CardAddress,
    params: MotionBufGetStopDecelerationParams,
    options?: WatchOptions,
  ): Observable<MotionBufGetStopDecelerationResult>;
  /**
   * Gives the override of the speed along the path.
   *
   * Polls `motionBufGetFeedrateOverride`. C: `_DMC_01_MotionBuf_Get_Feedrate_Override`, no
   * section in the manual. It needs Delta's library of 2020 or later. It is not simulated.
   *
   * @returns Whether full speed is 1 or 100 is unknown. Unit: unknown.
   */
  motionBufGetFeedrateOverride$(
    address: CardAddress,
    params: MotionBufGetFeedrateOverrideParams,
    options?: WatchOptions,
  ): Observable<number>;
  /**
   * Gives the state of a queue.
   *
   * Polls `motionBufGetMotionStatus`. C: `_DMC_01_MotionBuf_Get_Motion_Status`, no section in
   * the manual. It needs Delta's library of 2018 or later.
   */
  motionBufGetMotionStatus$(
    address: CardAddress,
    params: MotionBufGetMotionStatusParams,
    options?: WatchOptions,
  ): Observable<MotionBufGetMotionStatusResult>;
  /**
   * Gives the free places of a queue.
   *
   * Polls `motionBufGetRemainBufferSize`. C: `_DMC_01_MotionBuf_Get_Remain_Buffer_Size`, no
   * section in the manual. It needs Delta's library of 2018 or later.
   *
   * @returns How many it has when empty is unknown.
   */
  motionBufGetRemainBufferSize$(
    address: CardAddress,
    params: MotionBufGetRemainBufferSizeParams,
    options?: WatchOptions,
  ): Observable<number>;
  /**
   * Gives where the axes of a coordinate system are.
   *
   * Polls `motionBufGetPosition`. C: `_DMC_01_MotionBuf_Get_Position`, no section in the manual.
   * It needs Delta's library of 2018 or later.
   */
  motionBufGetPosition$(
    address: CardAddress,
    params: MotionBufGetPositionParams,
    options?: WatchOptions,
  ): Observable<MotionBufGetPositionResult>;
  /**
   * Gives the targets of a queue's axes.
   *
   * Polls `motionBufTargetPos`. C: `_DMC_01_MotionBuf_TargetPos`, no section in the manual. It
   * needs Delta's library of 2020 or later. The known dispatchers do not export it; the card DLL
   * does. It is not simulated.
   *
   * @returns One for each axis. The rest are 0. Unit: pulse. Length: 12.
   */
  motionBufTargetPos$(
    address: CardAddress,
    params: MotionBufTargetPosParams,
    options?: WatchOptions,
  ): Observable<number[]>;
  /**
   * Gives the speed along the path.
   *
   * Polls `motionBufGetVelocity`. C: `_DMC_01_MotionBuf_Get_Velocity`, no section in the manual.
   * It needs Delta's library of 2018 or later.
   *
   * @returns The present speed. Unit: pulse/s.
   */
  motionBufGetVelocity$(
    address: CardAddress,
    params: MotionBufGetVelocityParams,
    options?: WatchOptions,
  ): Observable<number>;
  /**
   * Gives the state of the wait after a rapid line.
   *
   * Polls `motionBufGetG00CheckFlag`. C: `_DMC_01_MotionBuf_Get_G00_Check_Flag`, no section in
   * the manual. It needs Delta's library of 2020 or later. It is not simulated.
   *
   * @returns Its values are unknown.
   */
  motionBufGetG00CheckFlag$(
    address: CardAddress,
    params: MotionBufGetG00CheckFlagParams,
    options?: WatchOptions,
  ): Observable<number>;
}

export function createMotionBufferCallStreams(watch: WatchCall): MotionBufferCallStreams {
  return {
    motionBufGetCrdParameters$: (address, params, options) =>
      watch('motionBufGetCrdParameters', [address, params], options),
    motionBufGetUserSegNum$: (address, params, options) =>
      watch('motionBufGetUserSegNum', [address, params], options),
    motionBufGetStopDeceleration$: (address, params, options) =>
      watch('motionBufGetStopDeceleration', [address, params], options),
    motionBufGetFeedrateOverride$: (address, params, options) =>
      watch('motionBufGetFeedrateOverride', [address, params], options),
    motionBufGetMotionStatus$: (address, params, options) =>
      watch('motionBufGetMotionStatus', [address, params], options),
    motionBufGetRemainBufferSize$: (address, params, options) =>
      watch('motionBufGetRemainBufferSize', [address, params], options),
    motionBufGetPosition$: (address, params, options) =>
      watch('motionBufGetPosition', [address, params], options),
    motionBufTargetPos$: (address, params, options) =>
      watch('motionBufTargetPos', [address, params], options),
    motionBufGetVelocity$: (address, params, options) =>
      watch('motionBufGetVelocity', [address, params], options),
    motionBufGetG00CheckFlag$: (address, params, options) =>
      watch('motionBufGetG00CheckFlag', [address, params], options),
  };
}
