// Generated from spec/functions/encoder-following.yaml. Do not edit: change the spec and run `generate`.
import type { Address, CardAddress, Driver } from '@pci-dmc/ffi';
import { addressParts, checkCard } from '../../calls/addresses.js';
import { U32_MAX, checkFlag, checkInteger, namedParams } from '../../calls/checks.js';
import { PADDING, checkOutputPadding, markPadding } from '../../calls/padding.js';
import { failure, lacking, remarkOrThrow } from '../../calls/status.js';
import { checkSlot } from '../parts/slot-address.js';
import type { FollowerOutputsGroup } from '../parts/types.js';

/** The parameters of `qepSetAxisCommandEnable`. */
export interface QepSetAxisCommandEnableParams {
  /** Probably the number of the encoder input. In C: `U16 CompareChannel`. */
  readonly encoder: number;
  /** True turns it on. In C: `U16 enable`. */
  readonly enabled: boolean;
  /** Probably the pulses of one click. Unit: unknown. In C: `U16 pulser_ratio`. */
  readonly pulsesPerClick: number;
  /** Probably how far the axis follows. Unit: unknown. In C: `U32 ratio`. */
  readonly ratio: number;
  /** Probably how sharply it follows. Unit: unknown. In C: `U32 slop`. */
  readonly slope: number;
  /** Probably what the ratio is divided by. In C: `U32 denominator`. */
  readonly denominator: number;
}

/** The result of `qepGetAxisCommandEnable`. */
export interface QepGetAxisCommandEnableResult extends FollowerOutputsGroup {
  /** Probably what the ratio is divided by. In C: `U32* denominator`. */
  readonly denominator: number;
}

/** The parameters of `qepSetMpgAxisEnable`. */
export interface QepSetMpgAxisEnableParams {
  /** Probably the number of the encoder input. In C: `U16 CompareChannel`. */
  readonly encoder: number;
  /** True turns it on. In C: `U16 enable`. */
  readonly enabled: boolean;
  /** Probably the pulses of one click. Unit: unknown. In C: `U16 pulser_ratio`. */
  readonly pulsesPerClick: number;
  /** Probably how far the axis follows. Unit: unknown. In C: `U32 ratio`. */
  readonly ratio: number;
  /** Probably how sharply it follows. Unit: unknown. In C: `U32 slop`. */
  readonly slope: number;
  /** Probably what the ratio is divided by. In C: `U16 denominator`. */
  readonly denominator: number;
}

/** The result of `qepGetMpgAxisEnable`. */
export interface QepGetMpgAxisEnableResult extends FollowerOutputsGroup {
  /** Probably what the ratio is divided by. In C: `U16* denominator`. */
  readonly denominator: number;
}

/** The parameters of `qepGetMpgAxisCnt`. */
export interface QepGetMpgAxisCntParams {
  /** Probably the number of the encoder input. In C: `U16 compare_channel`. */
  readonly encoder: number;
}

/** The parameters of `qepSetMpgClear`. */
export interface QepSetMpgClearParams extends QepGetMpgAxisCntParams {}

/** Following the B01's encoder inputs: beyond the manual. */
export interface EncoderFollowingApi {
  /**
   * Lets an axis follow an encoder on one of the card's inputs.
   *
   * C: `_DMC_Qep_set_axis_command_enable`, no section in the manual. B01 only. It needs Delta's
   * library of 2020 or later. It is not simulated.
   */
  qepSetAxisCommandEnable(address: Address, params: QepSetAxisCommandEnableParams): void;
  /**
   * Tells how an axis follows an encoder.
   *
   * C: `_DMC_Qep_get_axis_command_enable`, no section in the manual. B01 only. It needs Delta's
   * library of 2020 or later. It is not simulated.
   */
  qepGetAxisCommandEnable(address: CardAddress): QepGetAxisCommandEnableResult;
  /**
   * Lets an axis follow a handwheel on one of the card's encoder inputs.
   *
   * C: `_DMC_Qep_set_mpg_axis_enable`, no section in the manual. B01 only. It needs Delta's
   * library of 2020 or later. It is not simulated.
   */
  qepSetMpgAxisEnable(address: Address, params: QepSetMpgAxisEnableParams): void;
  /**
   * Tells how an axis follows a handwheel on an encoder input.
   *
   * C: `_DMC_Qep_get_mpg_axis_enable`, no section in the manual. B01 only. It needs Delta's
   * library of 2020 or later. It is not simulated.
   */
  qepGetMpgAxisEnable(address: CardAddress): QepGetMpgAxisEnableResult;
  /**
   * Reads the counter of a handwheel on an encoder input.
   *
   * C: `_DMC_Qep_get_mpg_axis_cnt`, no section in the manual. B01 only. It needs Delta's library
   * of 2020 or later. It is not simulated.
   *
   * @returns The count. Unit: unknown.
   */
  qepGetMpgAxisCnt(address: CardAddress, params: QepGetMpgAxisCntParams): number;
  /**
   * Probably clears the counter of a handwheel on an encoder input.
   *
   * C: `_DMC_Qep_set_mpg_clear`, no section in the manual. B01 only. It needs Delta's library of
   * 2020 or later. It is not simulated.
   */
  qepSetMpgClear(address: CardAddress, params: QepSetMpgClearParams): void;
  /**
   * Reads the counter of the card's own handwheel.
   *
   * C: `_DMC_MP1_get_mpg_axis_cnt`, no section in the manual. B01 only. It needs Delta's library
   * of 2020 or later. It is not simulated.
   *
   * @returns The count. Unit: unknown.
   */
  mp1GetMpgAxisCnt(address: CardAddress): number;
  /**
   * Probably clears the counter of the card's own handwheel.
   *
   * C: `_DMC_MP1_set_mpg_axis_clear`, no section in the manual. B01 only. It needs Delta's
   * library of 2020 or later. It is not simulated.
   */
  mp1SetMpgAxisClear(address: CardAddress): void;
  /**
   * Probably reads the axis selector of the card's own handwheel.
   *
   * C: `_DMC_MP1_mpg_axis_get_io_state`, no section in the manual. B01 only. It needs Delta's
   * library of 2020 or later. It is not simulated.
   *
   * @returns Its values are unknown.
   */
  mp1MpgAxisGetIoState(address: CardAddress): number;
  /**
   * Probably reads the ratio selector of the card's own handwheel.
   *
   * C: `_DMC_MP1_mpg_axis_get_ratio_state`, no section in the manual. B01 only. It needs Delta's
   * library of 2020 or later. It is not simulated.
   *
   * @returns Its values are unknown.
   */
  mp1MpgAxisGetRatioState(address: CardAddress): number;
}

const QEP_SET_AXIS_COMMAND_ENABLE = {
  name: 'qepSetAxisCommandEnable',
  symbol: '_DMC_Qep_set_axis_command_enable',
  params: ['encoder', 'enabled', 'pulsesPerClick', 'ratio', 'slope', 'denominator'],
};
const QEP_GET_AXIS_COMMAND_ENABLE = {
  name: 'qepGetAxisCommandEnable',
  symbol: '_DMC_Qep_get_axis_command_enable',
};
const QEP_SET_MPG_AXIS_ENABLE = {
  name: 'qepSetMpgAxisEnable',
  symbol: '_DMC_Qep_set_mpg_axis_enable',
  params: ['encoder', 'enabled', 'pulsesPerClick', 'ratio', 'slope', 'denominator'],
};
const QEP_GET_MPG_AXIS_ENABLE = {
  name: 'qepGetMpgAxisEnable',
  symbol: '_DMC_Qep_get_mpg_axis_enable',
};
const QEP_GET_MPG_AXIS_CNT = {
  name: 'qepGetMpgAxisCnt',
  symbol: '_DMC_Qep_get_mpg_axis_cnt',
  params: ['encoder'],
};
const QEP_SET_MPG_CLEAR = {
  name: 'qepSetMpgClear',
  symbol: '_DMC_Qep_set_mpg_clear',
  params: ['encoder'],
};
const MP1_GET_MPG_AXIS_CNT = { name: 'mp1GetMpgAxisCnt', symbol: '_DMC_MP1_get_mpg_axis_cnt' };
const MP1_SET_MPG_AXIS_CLEAR = {
  name: 'mp1SetMpgAxisClear',
  symbol: '_DMC_MP1_set_mpg_axis_clear',
};
const MP1_MPG_AXIS_GET_IO_STATE = {
  name: 'mp1MpgAxisGetIoState',
  symbol: '_DMC_MP1_mpg_axis_get_io_state',
};
const MP1_MPG_AXIS_GET_RATIO_STATE = {
  name: 'mp1MpgAxisGetRatioState',
  symbol: '_DMC_MP1_mpg_axis_get_ratio_state',
};

// Reused, because a new typed array costs more than the call that it is passed to.
const U16_PADDED = markPadding(new Uint16Array(1 + PADDING));
const U16_PADDED_2 = markPadding(new Uint16Array(1 + PADDING));
const U16_PADDED_3 = markPadding(new Uint16Array(1 + PADDING));
const U16_PADDED_4 = markPadding(new Uint16Array(1 + PADDING));
const U16_PADDED_5 = markPadding(new Uint16Array(1 + PADDING));
const U32_PADDED = markPadding(new Uint32Array(1 + PADDING));
const U32_PADDED_2 = markPadding(new Uint32Array(1 + PADDING));
const U32_PADDED_3 = markPadding(new Uint32Array(1 + PADDING));
const U16_PADDED_6 = markPadding(new Uint16Array(1 + PADDING));
const I32_PADDED = markPadding(new Int32Array(1 + PADDING));
const U8_PADDED = markPadding(new Uint8Array(1 + PADDING));

export function createEncoderFollowingApi(driver: Driver): EncoderFollowingApi {
  return {
    qepSetAxisCommandEnable(address, params) {
      const { card, node, slot = 0 } = addressParts(QEP_SET_AXIS_COMMAND_ENABLE, address);
      checkSlot(QEP_SET_AXIS_COMMAND_ENABLE, card, node, slot);
      const { encoder, enabled, pulsesPerClick, ratio, slope, denominator } = namedParams(
        QEP_SET_AXIS_COMMAND_ENABLE,
        params,
      );
      checkInteger(QEP_SET_AXIS_COMMAND_ENABLE, 'encoder', encoder, 0, 65535);
      checkFlag(QEP_SET_AXIS_COMMAND_ENABLE, 'enabled', enabled);
      checkInteger(QEP_SET_AXIS_COMMAND_ENABLE, 'pulsesPerClick', pulsesPerClick, 0, 65535);
      checkInteger(QEP_SET_AXIS_COMMAND_ENABLE, 'ratio', ratio, 0, U32_MAX);
      checkInteger(QEP_SET_AXIS_COMMAND_ENABLE, 'slope', slope, 0, U32_MAX);
      checkInteger(QEP_SET_AXIS_COMMAND_ENABLE, 'denominator', denominator, 0, U32_MAX);
      if (!driver._DMC_Qep_set_axis_command_enable) throw lacking(QEP_SET_AXIS_COMMAND_ENABLE);
      const returned = driver._DMC_Qep_set_axis_command_enable(
        card,
        encoder,
        node,
        slot,
        enabled ? 1 : 0,
        pulsesPerClick,
        ratio,
        slope,
        denominator,
      );
      if (returned !== 0) remarkOrThrow(driver, QEP_SET_AXIS_COMMAND_ENABLE, returned, address);
    },

    qepGetAxisCommandEnable(address) {
      const { card } = addressParts(QEP_GET_AXIS_COMMAND_ENABLE, address);
      checkCard(QEP_GET_AXIS_COMMAND_ENABLE, card);
      U16_PADDED[0] = 0;
      U16_PADDED_2[0] = 0;
      U16_PADDED_3[0] = 0;
      U16_PADDED_4[0] = 0;
      U16_PADDED_5[0] = 0;
      U32_PADDED[0] = 0;
      U32_PADDED_2[0] = 0;
      U32_PADDED_3[0] = 0;
      if (!driver._DMC_Qep_get_axis_command_enable) throw lacking(QEP_GET_AXIS_COMMAND_ENABLE);
      const returned = driver._DMC_Qep_get_axis_command_enable(
        card,
        U16_PADDED,
        U16_PADDED_2,
        U16_PADDED_3,
        U16_PADDED_4,
        U16_PADDED_5,
        U32_PADDED,
        U32_PADDED_2,
        U32_PADDED_3,
      );
      checkOutputPadding(QEP_GET_AXIS_COMMAND_ENABLE, 'CompareChannel', U16_PADDED);
      checkOutputPadding(QEP_GET_AXIS_COMMAND_ENABLE, 'NodeID', U16_PADDED_2);
      checkOutputPadding(QEP_GET_AXIS_COMMAND_ENABLE, 'SlotID', U16_PADDED_3);
      checkOutputPadding(QEP_GET_AXIS_COMMAND_ENABLE, 'enable', U16_PADDED_4);
      checkOutputPadding(QEP_GET_AXIS_COMMAND_ENABLE, 'pulser_ratio', U16_PADDED_5);
      checkOutputPadding(QEP_GET_AXIS_COMMAND_ENABLE, 'ratio', U32_PADDED);
      checkOutputPadding(QEP_GET_AXIS_COMMAND_ENABLE, 'slop', U32_PADDED_2);
      checkOutputPadding(QEP_GET_AXIS_COMMAND_ENABLE, 'denominator', U32_PADDED_3);
      if (returned !== 0) throw failure(driver, QEP_GET_AXIS_COMMAND_ENABLE, returned, address);
      return {
        encoder: U16_PADDED[0]!,
        followerNode: U16_PADDED_2[0]!,
        followerSlot: U16_PADDED_3[0]!,
        enabled: U16_PADDED_4[0] !== 0,
        pulsesPerClick: U16_PADDED_5[0]!,
        ratio: U32_PADDED[0]!,
        slope: U32_PADDED_2[0]!,
        denominator: U32_PADDED_3[0]!,
      };
    },

    qepSetMpgAxisEnable(address, params) {
      const { card, node, slot = 0 } = addressParts(QEP_SET_MPG_AXIS_ENABLE, address);
      checkSlot(QEP_SET_MPG_AXIS_ENABLE, card, node, slot);
      const { encoder, enabled, pulsesPerClick, ratio, slope, denominator } = namedParams(
        QEP_SET_MPG_AXIS_ENABLE,
        params,
      );
      checkInteger(QEP_SET_MPG_AXIS_ENABLE, 'encoder', encoder, 0, 65535);
      checkFlag(QEP_SET_MPG_AXIS_ENABLE, 'enabled', enabled);
      checkInteger(QEP_SET_MPG_AXIS_ENABLE, 'pulsesPerClick', pulsesPerClick, 0, 65535);
      checkInteger(QEP_SET_MPG_AXIS_ENABLE, 'ratio', ratio, 0, U32_MAX);
      checkInteger(QEP_SET_MPG_AXIS_ENABLE, 'slope', slope, 0, U32_MAX);
      checkInteger(QEP_SET_MPG_AXIS_ENABLE, 'denominator', denominator, 0, 65535);
      if (!driver._DMC_Qep_set_mpg_axis_enable) throw lacking(QEP_SET_MPG_AXIS_ENABLE);
      const returned = driver._DMC_Qep_set_mpg_axis_enable(
        card,
        encoder,
        node,
        slot,
        enabled ? 1 : 0,
        pulsesPerClick,
        ratio,
        slope,
        denominator,
      );
      if (returned !== 0) remarkOrThrow(driver, QEP_SET_MPG_AXIS_ENABLE, returned, address);
    },

    qepGetMpgAxisEnable(address) {
      const { card } = addressParts(QEP_GET_MPG_AXIS_ENABLE, address);
      checkCard(QEP_GET_MPG_AXIS_ENABLE, card);
      U16_PADDED[0] = 0;
      U16_PADDED_2[0] = 0;
      U16_PADDED_3[0] = 0;
      U16_PADDED_4[0] = 0;
      U16_PADDED_5[0] = 0;
      U32_PADDED[0] = 0;
      U32_PADDED_2[0] = 0;
      U16_PADDED_6[0] = 0;
      if (!driver._DMC_Qep_get_mpg_axis_enable) throw lacking(QEP_GET_MPG_AXIS_ENABLE);
      const returned = driver._DMC_Qep_get_mpg_axis_enable(
        card,
        U16_PADDED,
        U16_PADDED_2,
        U16_PADDED_3,
        U16_PADDED_4,
        U16_PADDED_5,
        U32_PADDED,
        U32_PADDED_2,
        U16_PADDED_6,
      );
      checkOutputPadding(QEP_GET_MPG_AXIS_ENABLE, 'CompareChannel', U16_PADDED);
      checkOutputPadding(QEP_GET_MPG_AXIS_ENABLE, 'NodeID', U16_PADDED_2);
      checkOutputPadding(QEP_GET_MPG_AXIS_ENABLE, 'SlotID', U16_PADDED_3);
      checkOutputPadding(QEP_GET_MPG_AXIS_ENABLE, 'enable', U16_PADDED_4);
      checkOutputPadding(QEP_GET_MPG_AXIS_ENABLE, 'pulser_ratio', U16_PADDED_5);
      checkOutputPadding(QEP_GET_MPG_AXIS_ENABLE, 'ratio', U32_PADDED);
      checkOutputPadding(QEP_GET_MPG_AXIS_ENABLE, 'slop', U32_PADDED_2);
      checkOutputPadding(QEP_GET_MPG_AXIS_ENABLE, 'denominator', U16_PADDED_6);
      if (returned !== 0) throw failure(driver, QEP_GET_MPG_AXIS_ENABLE, returned, address);
      return {
        encoder: U16_PADDED[0]!,
        followerNode: U16_PADDED_2[0]!,
        followerSlot: U16_PADDED_3[0]!,
        enabled: U16_PADDED_4[0] !== 0,
        pulsesPerClick: U16_PADDED_5[0]!,
        ratio: U32_PADDED[0]!,
        slope: U32_PADDED_2[0]!,
        denominator: U16_PADDED_6[0]!,
      };
    },

    qepGetMpgAxisCnt(address, params) {
      const { card } = addressParts(QEP_GET_MPG_AXIS_CNT, address);
      checkCard(QEP_GET_MPG_AXIS_CNT, card);
      const { encoder } = namedParams(QEP_GET_MPG_AXIS_CNT, params);
      checkInteger(QEP_GET_MPG_AXIS_CNT, 'encoder', encoder, 0, 65535);
      I32_PADDED[0] = 0;
      if (!driver._DMC_Qep_get_mpg_axis_cnt) throw lacking(QEP_GET_MPG_AXIS_CNT);
      const returned = driver._DMC_Qep_get_mpg_axis_cnt(card, encoder, I32_PADDED);
      checkOutputPadding(QEP_GET_MPG_AXIS_CNT, 'cnt', I32_PADDED);
      if (returned !== 0) throw failure(driver, QEP_GET_MPG_AXIS_CNT, returned, address);
      return I32_PADDED[0]!;
    },

    qepSetMpgClear(address, params) {
      const { card } = addressParts(QEP_SET_MPG_CLEAR, address);
      checkCard(QEP_SET_MPG_CLEAR, card);
      const { encoder } = namedParams(QEP_SET_MPG_CLEAR, params);
      checkInteger(QEP_SET_MPG_CLEAR, 'encoder', encoder, 0, 65535);
      if (!driver._DMC_Qep_set_mpg_clear) throw lacking(QEP_SET_MPG_CLEAR);
      const returned = driver._DMC_Qep_set_mpg_clear(card, encoder);
      if (returned !== 0) remarkOrThrow(driver, QEP_SET_MPG_CLEAR, returned, address);
    },

    mp1GetMpgAxisCnt(address) {
      const { card } = addressParts(MP1_GET_MPG_AXIS_CNT, address);
      checkCard(MP1_GET_MPG_AXIS_CNT, card);
      I32_PADDED[0] = 0;
      if (!driver._DMC_MP1_get_mpg_axis_cnt) throw lacking(MP1_GET_MPG_AXIS_CNT);
      const returned = driver._DMC_MP1_get_mpg_axis_cnt(card, I32_PADDED);
      checkOutputPadding(MP1_GET_MPG_AXIS_CNT, 'cnt', I32_PADDED);
      if (returned !== 0) throw failure(driver, MP1_GET_MPG_AXIS_CNT, returned, address);
      return I32_PADDED[0]!;
    },

    mp1SetMpgAxisClear(address) {
      const { card } = addressParts(MP1_SET_MPG_AXIS_CLEAR, address);
      checkCard(MP1_SET_MPG_AXIS_CLEAR, card);
      if (!driver._DMC_MP1_set_mpg_axis_clear) throw lacking(MP1_SET_MPG_AXIS_CLEAR);
      const returned = driver._DMC_MP1_set_mpg_axis_clear(card);
      if (returned !== 0) remarkOrThrow(driver, MP1_SET_MPG_AXIS_CLEAR, returned, address);
    },

    mp1MpgAxisGetIoState(address) {
      const { card } = addressParts(MP1_MPG_AXIS_GET_IO_STATE, address);
      checkCard(MP1_MPG_AXIS_GET_IO_STATE, card);
      U8_PADDED[0] = 0;
      if (!driver._DMC_MP1_mpg_axis_get_io_state) throw lacking(MP1_MPG_AXIS_GET_IO_STATE);
      const returned = driver._DMC_MP1_mpg_axis_get_io_state(card, U8_PADDED);
      checkOutputPadding(MP1_MPG_AXIS_GET_IO_STATE, 'nState', U8_PADDED);
      if (returned !== 0) throw failure(driver, MP1_MPG_AXIS_GET_IO_STATE, returned, address);
      return U8_PADDED[0]!;
    },

    mp1MpgAxisGetRatioState(address) {
      const { card } = addressParts(MP1_MPG_AXIS_GET_RATIO_STATE, address);
      checkCard(MP1_MPG_AXIS_GET_RATIO_STATE, card);
      U8_PADDED[0] = 0;
      if (!driver._DMC_MP1_mpg_axis_get_ratio_state) throw lacking(MP1_MPG_AXIS_GET_RATIO_STATE);
      const returned = driver._DMC_MP1_mpg_axis_get_ratio_state(card, U8_PADDED);
      checkOutputPadding(MP1_MPG_AXIS_GET_RATIO_STATE, 'nState', U8_PADDED);
      if (returned !== 0) throw failure(driver, MP1_MPG_AXIS_GET_RATIO_STATE, returned, address);
      return U8_PADDED[0]!;
    },
  };
}
