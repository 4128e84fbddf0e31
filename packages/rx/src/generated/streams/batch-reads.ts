// Generated from spec/functions/batch-reads.yaml. Do not edit: change the spec and run `generate`.
import type { Get04adDataMultiAxesResult, GetRmInputValueMultiAxesResult } from '@pci-dmc/core';
import type { Address, MotionStage, MotionStatus } from '@pci-dmc/ffi';
import type { Observable } from 'rxjs';
import type { WatchOptions } from '../../polling/options.js';
import type { WatchCall } from '../../polling/watch-call.js';

/** Batch reads: beyond the manual. */
export interface BatchReadsCallStreams {
  /**
   * Gives the stage of several axes at once.
   *
   * Polls `motionDoneMultiAxes`. C: `_DMC_01_motion_done_multi_axes`, no section in the manual.
   * Devices: servo, pulseMode1, pulseMode2. It needs Delta's library of 2017 or later.
   *
   * @returns Where an axis is in its move. Length: `axisCount`.
   */
  motionDoneMultiAxes$(
    addresses: readonly Address[],
    options?: WatchOptions,
  ): Observable<MotionStage[]>;
  /**
   * Gives the status word of several axes at once.
   *
   * Polls `motionStatusMultiAxes`. C: `_DMC_01_motion_status_multi_axes`, no section in the
   * manual. Devices: servo, pulseMode1, pulseMode2. It needs Delta's library of 2017 or later.
   *
   * @returns The status word of an axis. It is not the CiA 402 status word. Length: `axisCount`.
   */
  motionStatusMultiAxes$(
    addresses: readonly Address[],
    options?: WatchOptions,
  ): Observable<MotionStatus[]>;
  /**
   * Gives the command counter of several axes at once.
   *
   * Polls `getCommandMultiAxes`. C: `_DMC_01_get_command_multi_axes`, no section in the manual.
   * Devices: servo, pulseMode1, pulseMode2. It needs Delta's library of 2017 or later.
   *
   * @returns In the order of the axes. Unit: pulse. Length: `axisCount`.
   */
  getCommandMultiAxes$(addresses: readonly Address[], options?: WatchOptions): Observable<number[]>;
  /**
   * Gives the feedback counter of several axes at once.
   *
   * Polls `getPositionMultiAxes`. C: `_DMC_01_get_position_multi_axes`, no section in the
   * manual. Devices: servo, pulseMode1, pulseMode2. It needs Delta's library of 2017 or later.
   *
   * @returns In the order of the axes. Unit: pulse. Length: `axisCount`.
   */
  getPositionMultiAxes$(
    addresses: readonly Address[],
    options?: WatchOptions,
  ): Observable<number[]>;
  /**
   * Gives the positions at which the moves of several axes will end.
   *
   * Polls `getTargetPosMultiAxes`. C: `_DMC_01_get_target_pos_multi_axes`, no section in the
   * manual. Devices: servo, pulseMode1, pulseMode2. It needs Delta's library of 2017 or later.
   *
   * @returns In the order of the axes. Unit: pulse. Length: `axisCount`.
   */
  getTargetPosMultiAxes$(
    addresses: readonly Address[],
    options?: WatchOptions,
  ): Observable<number[]>;
  /**
   * Gives the torque of several motors at once, with its sign.
   *
   * Polls `getTorqueMultiAxes`. C: `_DMC_01_get_torque_multi_axes`, no section in the manual.
   * Devices: servo. It needs Delta's library of 2017 or later.
   *
   * @returns In the order of the axes. Unit: 0.1% of rated torque. Length: `axisCount`.
   */
  getTorqueMultiAxes$(addresses: readonly Address[], options?: WatchOptions): Observable<number[]>;
  /**
   * Gives the speed of several axes at once.
   *
   * Polls `getCurrentSpeedMultiAxes`. C: `_DMC_01_get_current_speed_multi_axes`, no section in
   * the manual. Devices: servo, pulseMode1, pulseMode2. It needs Delta's library of 2017 or
   * later.
   *
   * @returns In the order of the axes. Unit: pulse/s. Length: `axisCount`.
   */
  getCurrentSpeedMultiAxes$(
    addresses: readonly Address[],
    options?: WatchOptions,
  ): Observable<number[]>;
  /**
   * Gives the speed of several shafts at once.
   *
   * Polls `getCurrentSpeedRpmMultiAxes`. C: `_DMC_01_get_current_speed_rpm_multi_axes`, no
   * section in the manual. Devices: servo. It needs Delta's library of 2017 or later.
   *
   * @returns In the order of the axes. Unit: 0.1 rpm. Length: `axisCount`.
   */
  getCurrentSpeedRpmMultiAxes$(
    addresses: readonly Address[],
    options?: WatchOptions,
  ): Observable<number[]>;
  /**
   * Counts the commands that wait in the buffers of several axes.
   *
   * Polls `getBufferLengthMultiAxes`. C: `_DMC_01_get_buffer_length_multi_axes`, no section in
   * the manual. Devices: servo, pulseMode2. It needs Delta's library of 2017 or later.
   *
   * @returns In the order of the axes. Length: `axisCount`.
   */
  getBufferLengthMultiAxes$(
    addresses: readonly Address[],
    options?: WatchOptions,
  ): Observable<number[]>;
  /**
   * Gives the four input ports of a single module, despite its name.
   *
   * Polls `getRmInputValueMultiAxes`. C: `_DMC_01_get_rm_input_value_multi_axes`, no section in
   * the manual. Devices: digitalInput, digitalMixed. It needs Delta's library of 2017 or later.
   */
  getRmInputValueMultiAxes$(
    address: Address,
    options?: WatchOptions,
  ): Observable<GetRmInputValueMultiAxesResult>;
  /**
   * Gives the four channels of a single RM04AD, despite its name.
   *
   * Polls `get04adDataMultiAxes`. C: `_DMC_01_get_04ad_data_multi_axes`, no section in the
   * manual. Devices: analogInput. It needs Delta's library of 2017 or later.
   */
  get04adDataMultiAxes$(
    address: Address,
    options?: WatchOptions,
  ): Observable<Get04adDataMultiAxesResult>;
}

export function createBatchReadsCallStreams(watch: WatchCall): BatchReadsCallStreams {
  return {
    motionDoneMultiAxes$: (addresses, options) =>
      watch('motionDoneMultiAxes', [addresses], options),
    motionStatusMultiAxes$: (addresses, options) =>
      watch('motionStatusMultiAxes', [addresses], options),
    getCommandMultiAxes$: (addresses, options) =>
      watch('getCommandMultiAxes', [addresses], options),
    getPositionMultiAxes$: (addresses, options) =>
      watch('getPositionMultiAxes', [addresses], options),
    getTargetPosMultiAxes$: (addresses, options) =>
      watch('getTargetPosMultiAxes', [addresses], options),
    getTorqueMultiAxes$: (addresses, options) => watch('getTorqueMultiAxes', [addresses], options),
    getCurrentSpeedMultiAxes$: (addresses, options) =>
      watch('getCurrentSpeedMultiAxes', [addresses], options),
    getCurrentSpeedRpmMultiAxes$: (addresses, options) =>
      watch('getCurrentSpeedRpmMultiAxes', [addresses], options),
    getBufferLengthMultiAxes$: (addresses, options) =>
      watch('getBufferLengthMultiAxes', [addresses], options),
    getRmInputValueMultiAxes$: (address, options) =>
      watch('getRmInputValueMultiAxes', [address], options),
    get04adDataMultiAxes$: (address, options) => watch('get04adDataMultiAxes', [address], options),
  };
}
