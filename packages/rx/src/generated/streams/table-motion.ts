// Generated from spec/functions/table-motion.yaml. Do not edit: change the spec and run `generate`.
import type {
  GetTableMotionNowMotionNoParams,
  GetTablemotionCurrentSpeedParams,
  GetTablemotionCycleParams,
  GetTablemotionFeedrateParams,
  GetTablemotionLengthParams,
  GetTablemotionVectorSpeedParams,
} from '@pci-dmc/core';
import type { CardAddress } from '@pci-dmc/ffi';
import type { Observable } from 'rxjs';
import type { WatchOptions } from '../../polling/options.js';
import type { WatchCall } from '../../polling/watch-call.js';

/** Table motion: beyond the manual. */
export interface TableMotionCallStreams {
  /**
   * Counts the points of a table.
   *
   * Polls `getTablemotionLength`. C: `_DMC_01_get_tablemotion_length`, no section in the manual.
   * It needs Delta's library of 2017 or later. It is not simulated.
   *
   * @returns Probably those that have not run yet.
   */
  getTablemotionLength$(
    address: CardAddress,
    params: GetTablemotionLengthParams,
    options?: WatchOptions,
  ): Observable<number>;
  /**
   * Counts the rounds of a table.
   *
   * Polls `getTablemotionCycle`. C: `_DMC_01_get_tablemotion_cycle`, no section in the manual.
   * It needs Delta's library of 2017 or later. It is not simulated.
   *
   * @returns Whether they are done or to come is unknown.
   */
  getTablemotionCycle$(
    address: CardAddress,
    params: GetTablemotionCycleParams,
    options?: WatchOptions,
  ): Observable<number>;
  /**
   * Gives the override of a table's speed.
   *
   * Polls `getTablemotionFeedrate`. C: `_DMC_01_get_tablemotion_feedrate`, no section in the
   * manual. It needs Delta's library of 2017 or later. It is not simulated.
   *
   * @returns The present override. Unit: %.
   */
  getTablemotionFeedrate$(
    address: CardAddress,
    params: GetTablemotionFeedrateParams,
    options?: WatchOptions,
  ): Observable<number>;
  /**
   * Gives the speed of a table.
   *
   * Polls `getTablemotionCurrentSpeed`. C: `_DMC_01_get_tablemotion_current_speed`, no section
   * in the manual. It needs Delta's library of 2017 or later. It is not simulated.
   *
   * @returns The present speed. Unit: unknown.
   */
  getTablemotionCurrentSpeed$(
    address: CardAddress,
    params: GetTablemotionCurrentSpeedParams,
    options?: WatchOptions,
  ): Observable<number>;
  /**
   * Gives the speed along a table's path, with a fraction.
   *
   * Polls `getTablemotionVectorSpeed`. C: `_DMC_01_get_tablemotion_vector_speed`, no section in
   * the manual. It needs Delta's library of 2017 or later. It is not simulated.
   *
   * @returns The present speed. Unit: unknown.
   */
  getTablemotionVectorSpeed$(
    address: CardAddress,
    params: GetTablemotionVectorSpeedParams,
    options?: WatchOptions,
  ): Observable<number>;
  /**
   * Gives the label of a table's running point.
   *
   * Polls `getTableMotionNowMotionNo`. C: `_DMC_01_Get_TableMotion_Now_MotionNo`, no section in
   * the manual. It needs Delta's library of 2018 or later. It is not simulated.
   *
   * @returns The number that you gave it.
   */
  getTableMotionNowMotionNo$(
    address: CardAddress,
    params: GetTableMotionNowMotionNoParams,
    options?: WatchOptions,
  ): Observable<number>;
}

export function createTableMotionCallStreams(watch: WatchCall): TableMotionCallStreams {
  return {
    getTablemotionLength$: (address, params, options) =>
      watch('getTablemotionLength', [address, params], options),
    getTablemotionCycle$: (address, params, options) =>
      watch('getTablemotionCycle', [address, params], options),
    getTablemotionFeedrate$: (address, params, options) =>
      watch('getTablemotionFeedrate', [address, params], options),
    getTablemotionCurrentSpeed$: (address, params, options) =>
      watch('getTablemotionCurrentSpeed', [address, params], options),
    getTablemotionVectorSpeed$: (address, params, options) =>
      watch('getTablemotionVectorSpeed', [address, params], options),
    getTableMotionNowMotionNo$: (address, params, options) =>
      watch('getTableMotionNowMotionNo', [address, params], options),
  };
}
