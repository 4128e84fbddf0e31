// Generated from spec/functions/more-handwheels.yaml. Do not edit: change the spec and run `generate`.
import { type Address, type CardAddress, type Driver, HandwheelPulses } from '@pci-dmc/ffi';
import { addressParts, checkCard } from '../../calls/addresses.js';
import { U32_MAX, checkEnum, checkFlag, checkInteger, namedParams } from '../../calls/checks.js';
import { copyList } from '../../calls/marshal.js';
import { PADDING, checkInputPadding } from '../../calls/padding.js';
import { lacking, remarkOrThrow } from '../../calls/status.js';
import { checkSlot } from '../parts/slot-address.js';
import type { HandwheelGroup } from '../parts/types.js';

/** The parameters of `setRmMpgAxesEnable3`. */
export interface SetRmMpgAxesEnable3Params extends HandwheelGroup {
  /** What each ratio is divided by. Range: 1 or more. Length: 4. In C: `U32* denominator`. */
  readonly denominators: readonly [number, number, number, number];
}

/** The parameters of `setRmMpgAxesAmfEnable`. */
export interface SetRmMpgAxesAmfEnableParams extends SetRmMpgAxesEnable3Params {}

/** The parameters of `setMPGAMF`. */
export interface SetMPGAMFParams {
  /** Probably the number of the filter. In C: `I16 AMFNo`. */
  readonly filter: number;
  /** Probably its stages. In C: `I16 AMFNum`. */
  readonly stages: number;
  /** Probably its length. Unit: unknown. In C: `U16 FilterNum`. */
  readonly length: number;
  /** True turns it on. In C: `U16 Enable`. */
  readonly enabled: boolean;
}

/** More on handwheels: beyond the manual. */
export interface MoreHandwheelsApi {
  /**
   * Lets a handwheel on an RM64MN drive up to four axes, at fractions with wider denominators.
   *
   * Assumed: The unit of the handwheel's slope is unknown; programs pass 500 or 1000.
   *
   * C: `_DMC_01_set_rm_mpg_axes_enable3`, no section in the manual. It needs Delta's library of
   * 2020 or later. It is not simulated.
   */
  setRmMpgAxesEnable3(address: Address, params: SetRmMpgAxesEnable3Params): void;
  /**
   * Lets a handwheel on an RM64MN drive up to four axes, smoothed by a filter.
   *
   * Assumed: The unit of the handwheel's slope is unknown; programs pass 500 or 1000.
   *
   * C: `_DMC_01_set_rm_mpg_axes_amf_enable`, no section in the manual. It needs Delta's library
   * of 2020 or later. It is not simulated.
   */
  setRmMpgAxesAmfEnable(address: Address, params: SetRmMpgAxesAmfEnableParams): void;
  /**
   * Describes the filter that smooths a handwheel.
   *
   * C: `_DMC_01_Set_MPG_AMF`, no section in the manual. It needs Delta's library of 2018 or
   * later. It is not simulated.
   */
  setMPGAMF(address: CardAddress, params: SetMPGAMFParams): void;
}

const SET_RM_MPG_AXES_ENABLE3 = {
  name: 'setRmMpgAxesEnable3',
  symbol: '_DMC_01_set_rm_mpg_axes_enable3',
  params: ['nodes', 'slots', 'enabled', 'pulsesPerClick', 'ratios', 'slopes', 'denominators'],
};
const SET_RM_MPG_AXES_AMF_ENABLE = {
  name: 'setRmMpgAxesAmfEnable',
  symbol: '_DMC_01_set_rm_mpg_axes_amf_enable',
  params: ['nodes', 'slots', 'enabled', 'pulsesPerClick', 'ratios', 'slopes', 'denominators'],
};
const SET_MPGAMF = {
  name: 'setMPGAMF',
  symbol: '_DMC_01_Set_MPG_AMF',
  params: ['filter', 'stages', 'length', 'enabled'],
};

export function createMoreHandwheelsApi(driver: Driver): MoreHandwheelsApi {
  return {
    setRmMpgAxesEnable3(address, params) {
      const { card, node, slot = 0 } = addressParts(SET_RM_MPG_AXES_ENABLE3, address);
      checkSlot(SET_RM_MPG_AXES_ENABLE3, card, node, slot);
      const { nodes, slots, enabled, pulsesPerClick, ratios, slopes, denominators } = namedParams(
        SET_RM_MPG_AXES_ENABLE3,
        params,
      );
      const nodesIn = copyList(
        SET_RM_MPG_AXES_ENABLE3,
        'nodes',
        nodes,
        new Uint16Array(4 + PADDING),
        4,
        0,
        32,
      );
      const slotsIn = copyList(
        SET_RM_MPG_AXES_ENABLE3,
        'slots',
        slots,
        new Uint16Array(4 + PADDING),
        4,
        0,
        3,
      );
      checkFlag(SET_RM_MPG_AXES_ENABLE3, 'enabled', enabled);
      checkEnum(
        SET_RM_MPG_AXES_ENABLE3,
        'pulsesPerClick',
        pulsesPerClick,
        HandwheelPulses,
        'HandwheelPulses',
      );
      const ratiosIn = copyList(
        SET_RM_MPG_AXES_ENABLE3,
        'ratios',
        ratios,
        new Uint32Array(4 + PADDING),
        4,
        0,
        U32_MAX,
      );
      const slopesIn = copyList(
        SET_RM_MPG_AXES_ENABLE3,
        'slopes',
        slopes,
        new Uint32Array(4 + PADDING),
        4,
        0,
        U32_MAX,
      );
      const denominatorsIn = copyList(
        SET_RM_MPG_AXES_ENABLE3,
        'denominators',
        denominators,
        new Uint32Array(4 + PADDING),
        4,
        1,
        U32_MAX,
      );
      if (!driver._DMC_01_set_rm_mpg_axes_enable3) throw lacking(SET_RM_MPG_AXES_ENABLE3);
      const returned = driver._DMC_01_set_rm_mpg_axes_enable3(
        card,
        node,
        slot,
        nodesIn,
        slotsIn,
        enabled ? 1 : 0,
        pulsesPerClick,
        ratiosIn,
        slopesIn,
        denominatorsIn,
      );
      checkInputPadding(SET_RM_MPG_AXES_ENABLE3, 'NodeID', nodesIn);
      checkInputPadding(SET_RM_MPG_AXES_ENABLE3, 'SlotID', slotsIn);
      checkInputPadding(SET_RM_MPG_AXES_ENABLE3, 'ratio', ratiosIn);
      checkInputPadding(SET_RM_MPG_AXES_ENABLE3, 'slop', slopesIn);
      checkInputPadding(SET_RM_MPG_AXES_ENABLE3, 'denominator', denominatorsIn);
      if (returned !== 0) remarkOrThrow(driver, SET_RM_MPG_AXES_ENABLE3, returned, address);
    },

    setRmMpgAxesAmfEnable(address, params) {
      const { card, node, slot = 0 } = addressParts(SET_RM_MPG_AXES_AMF_ENABLE, address);
      checkSlot(SET_RM_MPG_AXES_AMF_ENABLE, card, node, slot);
      const { nodes, slots, enabled, pulsesPerClick, ratios, slopes, denominators } = namedParams(
        SET_RM_MPG_AXES_AMF_ENABLE,
        params,
      );
      const nodesIn = copyList(
        SET_RM_MPG_AXES_AMF_ENABLE,
        'nodes',
        nodes,
        new Uint16Array(4 + PADDING),
        4,
        0,
        32,
      );
      const slotsIn = copyList(
        SET_RM_MPG_AXES_AMF_ENABLE,
        'slots',
        slots,
        new Uint16Array(4 + PADDING),
        4,
        0,
        3,
      );
      checkFlag(SET_RM_MPG_AXES_AMF_ENABLE, 'enabled', enabled);
      checkEnum(
        SET_RM_MPG_AXES_AMF_ENABLE,
        'pulsesPerClick',
        pulsesPerClick,
        HandwheelPulses,
        'HandwheelPulses',
      );
      const ratiosIn = copyList(
        SET_RM_MPG_AXES_AMF_ENABLE,
        'ratios',
        ratios,
        new Uint32Array(4 + PADDING),
        4,
        0,
        U32_MAX,
      );
      const slopesIn = copyList(
        SET_RM_MPG_AXES_AMF_ENABLE,
        'slopes',
        slopes,
        new Uint32Array(4 + PADDING),
        4,
        0,
        U32_MAX,
      );
      const denominatorsIn = copyList(
        SET_RM_MPG_AXES_AMF_ENABLE,
        'denominators',
        denominators,
        new Uint32Array(4 + PADDING),
        4,
        1,
        U32_MAX,
      );
      if (!driver._DMC_01_set_rm_mpg_axes_amf_enable) throw lacking(SET_RM_MPG_AXES_AMF_ENABLE);
      const returned = driver._DMC_01_set_rm_mpg_axes_amf_enable(
        card,
        node,
        slot,
        nodesIn,
        slotsIn,
        enabled ? 1 : 0,
        pulsesPerClick,
        ratiosIn,
        slopesIn,
        denominatorsIn,
      );
      checkInputPadding(SET_RM_MPG_AXES_AMF_ENABLE, 'NodeID', nodesIn);
      checkInputPadding(SET_RM_MPG_AXES_AMF_ENABLE, 'SlotID', slotsIn);
      checkInputPadding(SET_RM_MPG_AXES_AMF_ENABLE, 'ratio', ratiosIn);
      checkInputPadding(SET_RM_MPG_AXES_AMF_ENABLE, 'slop', slopesIn);
      checkInputPadding(SET_RM_MPG_AXES_AMF_ENABLE, 'denominator', denominatorsIn);
      if (returned !== 0) remarkOrThrow(driver, SET_RM_MPG_AXES_AMF_ENABLE, returned, address);
    },

    setMPGAMF(address, params) {
      const { card } = addressParts(SET_MPGAMF, address);
      checkCard(SET_MPGAMF, card);
      const { filter, stages, length, enabled } = namedParams(SET_MPGAMF, params);
      checkInteger(SET_MPGAMF, 'filter', filter, -32768, 32767);
      checkInteger(SET_MPGAMF, 'stages', stages, -32768, 32767);
      checkInteger(SET_MPGAMF, 'length', length, 0, 65535);
      checkFlag(SET_MPGAMF, 'enabled', enabled);
      if (!driver._DMC_01_Set_MPG_AMF) throw lacking(SET_MPGAMF);
      const returned = driver._DMC_01_Set_MPG_AMF(card, filter, stages, length, enabled ? 1 : 0);
      if (returned !== 0) remarkOrThrow(driver, SET_MPGAMF, returned, address);
    },
  };
}
