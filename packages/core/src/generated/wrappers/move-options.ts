// Generated from spec/functions/move-options.yaml. Do not edit: change the spec and run `generate`.
import type { Address, CardAddress, Driver } from '@pci-dmc/ffi';
import { addressParts, checkCard } from '../../calls/addresses.js';
import {
  I32_MAX,
  I32_MIN,
  type Signature,
  checkFlag,
  checkInteger,
  hasKeyCount,
  isI32,
  lengthOf,
  namedParams,
} from '../../calls/checks.js';
import { copyList } from '../../calls/marshal.js';
import { PADDING, checkInputPadding } from '../../calls/padding.js';
import { lacking, remarkOrThrow } from '../../calls/status.js';
import { checkSlot } from '../parts/slot-address.js';

/** The parameters of `setScurveRate`. */
export interface SetScurveRateParams {
  /** The share of a ramp that has even acceleration. Unit: unknown. In C: `U16 scurve_rate`. */
  readonly rate: number;
}

/** The parameters of `setAccDec2Slop`. */
export interface SetAccDec2SlopParams {
  /** True turns it on. In C: `U16 time_slop_enable`. */
  readonly enabled: boolean;
}

/** The parameters of `setNormalamfEnable`. */
export interface SetNormalamfEnableParams {
  /** Probably the stages of the filter. In C: `U16 afteramf_Num`. */
  readonly stages: number;
  /** True turns it on. In C: `U16 enable`. */
  readonly enabled: boolean;
}

/** The parameters of `setAxisNormalamfEnable`. */
export interface SetAxisNormalamfEnableParams {
  /** The length of the filter. Unit: unknown. In C: `U16 filterTime`. */
  readonly time: number;
  /** True turns it on. In C: `U16 enable`. */
  readonly enabled: boolean;
}

/** The parameters of `rounding`. */
export interface RoundingParams {
  /** True turns it on. In C: `U16 Enable`. */
  readonly enabled: boolean;
}

/** The parameters of `setCvMode`. */
export interface SetCvModeParams {
  /** Concerns the cruise. Its values are unknown. In C: `U16 flag_const_v`. */
  readonly constantSpeed: number;
  /** Concerns the end. Its values are unknown. In C: `U16 flag_dec_c`. */
  readonly deceleration: number;
}

/** The parameters of `referencePosMoveConfig`. */
export interface ReferencePosMoveConfigParams {
  /** The node of the axis that waits. Range: 1 to 32. In C: `U16 SlaveNodeID`. */
  readonly waitingNode: number;
  /** Its slot. Range: 0 to 3. In C: `U16 SlaveSlotID`. */
  readonly waitingSlot: number;
  /** The position to pass. Unit: pulse. In C: `I32 ReferencePos`. */
  readonly position: number;
  /** Its values are unknown. In C: `I16 Dir`. */
  readonly direction: number;
}

/** The parameters of `bufferCorrelationMasterSlave`. */
export interface BufferCorrelationMasterSlaveParams {
  /** The leader's node. Range: 1 to 32. In C: `U16 Master_NodeID`. */
  readonly leaderNode: number;
  /**
   * The node of each follower. Range: 1 to 32. Length: `followerCount`. In C: `U16*
   * Slave_NodeID`.
   */
  readonly followerNodes: readonly number[];
  /** The slot of the followers. Range: 0 to 3. In C: `U16 Slave_SlotID`. */
  readonly followerSlot: number;
  /** True turns it on. In C: `I16 Enable`. */
  readonly enabled: boolean;
}

/** The parameters of `bufferCorrelationMaster`. */
export interface BufferCorrelationMasterParams {
  /** True turns it on. In C: `I16 Enable`. */
  readonly enabled: boolean;
}

/** The parameters of `bufferCorrelation`. */
export interface BufferCorrelationParams extends BufferCorrelationMasterParams {}

/** Ramps, filters and coupled buffers: beyond the manual. */
export interface MoveOptionsApi {
  /**
   * Sets the shape of an axis's S-curves.
   *
   * C: `_DMC_01_set_scurve_rate`, no section in the manual. It needs Delta's library of 2017 or
   * later. It is not simulated.
   */
  setScurveRate(address: Address, params: SetScurveRateParams): void;
  /**
   * Probably has ramps given as accelerations, in place of times.
   *
   * C: `_DMC_01_set_acc_dec_2_slop`, no section in the manual. It needs Delta's library of 2017
   * or later. It is not simulated.
   */
  setAccDec2Slop(address: CardAddress, params: SetAccDec2SlopParams): void;
  /**
   * Smooths the commands of all axes, or no longer.
   *
   * C: `_DMC_01_set_normalamf_enable`, no section in the manual. It needs Delta's library of
   * 2017 or later. It is not simulated.
   */
  setNormalamfEnable(address: CardAddress, params: SetNormalamfEnableParams): void;
  /**
   * Smooths the command of one axis, or no longer.
   *
   * C: `_DMC_01_set_axis_normalamf_enable`, no section in the manual. It needs Delta's library
   * of 2017 or later. It is not simulated.
   */
  setAxisNormalamfEnable(address: Address, params: SetAxisNormalamfEnableParams): void;
  /**
   * Lets a move end one cycle sooner when less than a pulse is left, or not.
   *
   * C: `_DMC_01_ROUNDING`, no section in the manual. It needs Delta's library of 2018 or later.
   * It is not simulated.
   */
  rounding(address: CardAddress, params: RoundingParams): void;
  /**
   * Sets how evenly an axis cruises, and how it passes the end of a move.
   *
   * C: `_DMC_01_set_cv_mode`, no section in the manual. It needs Delta's library of 2017 or
   * later. The dispatcher and the card DLL of 2015 take five arguments, and the card DLL's
   * header of 2020 has four. So a 32-bit process refuses the call. It is not simulated.
   */
  setCvMode(address: Address, params: SetCvModeParams): void;
  /**
   * Probably puts an interrupt among an axis's buffered moves.
   *
   * C: `_DMC_01_set_interrutp_buffer`, no section in the manual. It needs Delta's library of
   * 2017 or later. It is not simulated.
   */
  setInterrutpBuffer(address: Address): void;
  /**
   * Probably makes a second axis wait until this one has passed a position.
   *
   * C: `_DMC_01_reference_pos_move_config`, no section in the manual. It needs Delta's library
   * of 2018 or later. It is not simulated.
   */
  referencePosMoveConfig(address: Address, params: ReferencePosMoveConfigParams): void;
  /**
   * Couples the buffers of some nodes to a leader's.
   *
   * C: `_DMC_01_buffer_correlation_master_slave`, no section in the manual. It needs Delta's
   * library of 2018 or later. It is not simulated.
   */
  bufferCorrelationMasterSlave(
    address: CardAddress,
    params: BufferCorrelationMasterSlaveParams,
  ): void;
  /**
   * Makes an axis the leader of coupled buffers, or no longer.
   *
   * C: `_DMC_01_buffer_correlation_master`, no section in the manual. It needs Delta's library
   * of 2020 or later. The known dispatchers do not export it; the card DLL does. It is not
   * simulated.
   */
  bufferCorrelationMaster(address: Address, params: BufferCorrelationMasterParams): void;
  /**
   * Makes an axis follow the leader of coupled buffers, or no longer.
   *
   * C: `_DMC_01_buffer_correlation`, no section in the manual. It needs Delta's library of 2020
   * or later. The known dispatchers do not export it; the card DLL does. It is not simulated.
   */
  bufferCorrelation(address: Address, params: BufferCorrelationParams): void;
}

const SET_SCURVE_RATE = {
  name: 'setScurveRate',
  symbol: '_DMC_01_set_scurve_rate',
  params: ['rate'],
};
const SET_ACC_DEC2_SLOP = {
  name: 'setAccDec2Slop',
  symbol: '_DMC_01_set_acc_dec_2_slop',
  params: ['enabled'],
};
const SET_NORMALAMF_ENABLE = {
  name: 'setNormalamfEnable',
  symbol: '_DMC_01_set_normalamf_enable',
  params: ['stages', 'enabled'],
};
const SET_AXIS_NORMALAMF_ENABLE = {
  name: 'setAxisNormalamfEnable',
  symbol: '_DMC_01_set_axis_normalamf_enable',
  params: ['time', 'enabled'],
};
const ROUNDING = { name: 'rounding', symbol: '_DMC_01_ROUNDING', params: ['enabled'] };
const SET_CV_MODE = {
  name: 'setCvMode',
  symbol: '_DMC_01_set_cv_mode',
  params: ['constantSpeed', 'deceleration'],
};
const SET_INTERRUTP_BUFFER = { name: 'setInterrutpBuffer', symbol: '_DMC_01_set_interrutp_buffer' };
const REFERENCE_POS_MOVE_CONFIG = {
  name: 'referencePosMoveConfig',
  symbol: '_DMC_01_reference_pos_move_config',
  params: ['waitingNode', 'waitingSlot', 'position', 'direction'],
};
const BUFFER_CORRELATION_MASTER_SLAVE = {
  name: 'bufferCorrelationMasterSlave',
  symbol: '_DMC_01_buffer_correlation_master_slave',
  params: ['leaderNode', 'followerNodes', 'followerSlot', 'enabled'],
};
const BUFFER_CORRELATION_MASTER = {
  name: 'bufferCorrelationMaster',
  symbol: '_DMC_01_buffer_correlation_master',
  params: ['enabled'],
};
const BUFFER_CORRELATION = {
  name: 'bufferCorrelation',
  symbol: '_DMC_01_buffer_correlation',
  params: ['enabled'],
};

function checkSetCvModeParams(
  CALL: Signature,
  params: object,
  constantSpeed: number,
  deceleration: number,
): void {
  namedParams(CALL, params);
  checkInteger(CALL, 'constantSpeed', constantSpeed, 0, 65535);
  checkInteger(CALL, 'deceleration', deceleration, 0, 65535);
}

function checkReferencePosMoveConfigParams(
  CALL: Signature,
  params: object,
  waitingNode: number,
  waitingSlot: number,
  position: number,
  direction: number,
): void {
  namedParams(CALL, params);
  checkInteger(CALL, 'waitingNode', waitingNode, 1, 32);
  checkInteger(CALL, 'waitingSlot', waitingSlot, 0, 3);
  checkInteger(CALL, 'position', position, I32_MIN, I32_MAX);
  checkInteger(CALL, 'direction', direction, -32768, 32767);
}

export function createMoveOptionsApi(driver: Driver): MoveOptionsApi {
  return {
    setScurveRate(address, params) {
      const { card, node, slot = 0 } = addressParts(SET_SCURVE_RATE, address);
      checkSlot(SET_SCURVE_RATE, card, node, slot);
      const { rate } = namedParams(SET_SCURVE_RATE, params);
      checkInteger(SET_SCURVE_RATE, 'rate', rate, 0, 65535);
      if (!driver._DMC_01_set_scurve_rate) throw lacking(SET_SCURVE_RATE);
      const returned = driver._DMC_01_set_scurve_rate(card, node, slot, rate);
      if (returned !== 0) remarkOrThrow(driver, SET_SCURVE_RATE, returned, address);
    },

    setAccDec2Slop(address, params) {
      const { card } = addressParts(SET_ACC_DEC2_SLOP, address);
      checkCard(SET_ACC_DEC2_SLOP, card);
      const { enabled } = namedParams(SET_ACC_DEC2_SLOP, params);
      checkFlag(SET_ACC_DEC2_SLOP, 'enabled', enabled);
      if (!driver._DMC_01_set_acc_dec_2_slop) throw lacking(SET_ACC_DEC2_SLOP);
      const returned = driver._DMC_01_set_acc_dec_2_slop(card, enabled ? 1 : 0);
      if (returned !== 0) remarkOrThrow(driver, SET_ACC_DEC2_SLOP, returned, address);
    },

    setNormalamfEnable(address, params) {
      const { card } = addressParts(SET_NORMALAMF_ENABLE, address);
      checkCard(SET_NORMALAMF_ENABLE, card);
      const { stages, enabled } = namedParams(SET_NORMALAMF_ENABLE, params);
      checkInteger(SET_NORMALAMF_ENABLE, 'stages', stages, 0, 65535);
      checkFlag(SET_NORMALAMF_ENABLE, 'enabled', enabled);
      if (!driver._DMC_01_set_normalamf_enable) throw lacking(SET_NORMALAMF_ENABLE);
      const returned = driver._DMC_01_set_normalamf_enable(card, stages, enabled ? 1 : 0);
      if (returned !== 0) remarkOrThrow(driver, SET_NORMALAMF_ENABLE, returned, address);
    },

    setAxisNormalamfEnable(address, params) {
      const { card, node, slot = 0 } = addressParts(SET_AXIS_NORMALAMF_ENABLE, address);
      checkSlot(SET_AXIS_NORMALAMF_ENABLE, card, node, slot);
      const { time, enabled } = namedParams(SET_AXIS_NORMALAMF_ENABLE, params);
      checkInteger(SET_AXIS_NORMALAMF_ENABLE, 'time', time, 0, 65535);
      checkFlag(SET_AXIS_NORMALAMF_ENABLE, 'enabled', enabled);
      if (!driver._DMC_01_set_axis_normalamf_enable) throw lacking(SET_AXIS_NORMALAMF_ENABLE);
      const returned = driver._DMC_01_set_axis_normalamf_enable(
        card,
        node,
        slot,
        time,
        enabled ? 1 : 0,
      );
      if (returned !== 0) remarkOrThrow(driver, SET_AXIS_NORMALAMF_ENABLE, returned, address);
    },

    rounding(address, params) {
      const { card } = addressParts(ROUNDING, address);
      checkCard(ROUNDING, card);
      const { enabled } = namedParams(ROUNDING, params);
      checkFlag(ROUNDING, 'enabled', enabled);
      if (!driver._DMC_01_ROUNDING) throw lacking(ROUNDING);
      const returned = driver._DMC_01_ROUNDING(card, enabled ? 1 : 0);
      if (returned !== 0) remarkOrThrow(driver, ROUNDING, returned, address);
    },

    setCvMode(address, params) {
      const { constantSpeed, deceleration } = params ?? {};
      const { card, node, slot = 0 } = addressParts(SET_CV_MODE, address);
      checkSlot(SET_CV_MODE, card, node, slot);
      if (!(
        isI32(constantSpeed) &&
        constantSpeed >= 0 &&
        constantSpeed <= 65535 &&
        isI32(deceleration) &&
        deceleration >= 0 &&
        deceleration <= 65535 &&
        hasKeyCount(params, 2)
      ))
        checkSetCvModeParams(SET_CV_MODE, params, constantSpeed, deceleration);
      if (!driver._DMC_01_set_cv_mode) throw lacking(SET_CV_MODE);
      const returned = driver._DMC_01_set_cv_mode(card, node, slot, constantSpeed, deceleration);
      if (returned !== 0) remarkOrThrow(driver, SET_CV_MODE, returned, address);
    },

    setInterrutpBuffer(address) {
      const { card, node, slot = 0 } = addressParts(SET_INTERRUTP_BUFFER, address);
      checkSlot(SET_INTERRUTP_BUFFER, card, node, slot);
      if (!driver._DMC_01_set_interrutp_buffer) throw lacking(SET_INTERRUTP_BUFFER);
      const returned = driver._DMC_01_set_interrutp_buffer(card, node, slot);
      if (returned !== 0) remarkOrThrow(driver, SET_INTERRUTP_BUFFER, returned, address);
    },

    referencePosMoveConfig(address, params) {
      const { waitingNode, waitingSlot, position, direction } = params ?? {};
      const { card, node, slot = 0 } = addressParts(REFERENCE_POS_MOVE_CONFIG, address);
      checkSlot(REFERENCE_POS_MOVE_CONFIG, card, node, slot);
      if (!(
        isI32(waitingNode) &&
        waitingNode >= 1 &&
        waitingNode <= 32 &&
        isI32(waitingSlot) &&
        waitingSlot >= 0 &&
        waitingSlot <= 3 &&
        isI32(position) &&
        isI32(direction) &&
        direction >= -32768 &&
        direction <= 32767 &&
        hasKeyCount(params, 4)
      ))
        checkReferencePosMoveConfigParams(
          REFERENCE_POS_MOVE_CONFIG,
          params,
          waitingNode,
          waitingSlot,
          position,
          direction,
        );
      if (!driver._DMC_01_reference_pos_move_config) throw lacking(REFERENCE_POS_MOVE_CONFIG);
      const returned = driver._DMC_01_reference_pos_move_config(
        card,
        node,
        slot,
        waitingNode,
        waitingSlot,
        position,
        direction,
      );
      if (returned !== 0) remarkOrThrow(driver, REFERENCE_POS_MOVE_CONFIG, returned, address);
    },

    bufferCorrelationMasterSlave(address, params) {
      const { card } = addressParts(BUFFER_CORRELATION_MASTER_SLAVE, address);
      checkCard(BUFFER_CORRELATION_MASTER_SLAVE, card);
      const { leaderNode, followerNodes, followerSlot, enabled } = namedParams(
        BUFFER_CORRELATION_MASTER_SLAVE,
        params,
      );
      const followerCount = lengthOf(
        BUFFER_CORRELATION_MASTER_SLAVE,
        'followerNodes',
        followerNodes,
        1,
        12,
      );
      checkInteger(BUFFER_CORRELATION_MASTER_SLAVE, 'leaderNode', leaderNode, 1, 32);
      const followerNodesIn = copyList(
        BUFFER_CORRELATION_MASTER_SLAVE,
        'followerNodes',
        followerNodes,
        new Uint16Array(followerCount + PADDING),
        followerCount,
        1,
        32,
      );
      checkInteger(BUFFER_CORRELATION_MASTER_SLAVE, 'followerSlot', followerSlot, 0, 3);
      checkFlag(BUFFER_CORRELATION_MASTER_SLAVE, 'enabled', enabled);
      if (!driver._DMC_01_buffer_correlation_master_slave)
        throw lacking(BUFFER_CORRELATION_MASTER_SLAVE);
      const returned = driver._DMC_01_buffer_correlation_master_slave(
        card,
        followerCount,
        leaderNode,
        followerNodesIn,
        followerSlot,
        enabled ? 1 : 0,
      );
      checkInputPadding(BUFFER_CORRELATION_MASTER_SLAVE, 'Slave_NodeID', followerNodesIn);
      if (returned !== 0) remarkOrThrow(driver, BUFFER_CORRELATION_MASTER_SLAVE, returned, address);
    },

    bufferCorrelationMaster(address, params) {
      const { card, node, slot = 0 } = addressParts(BUFFER_CORRELATION_MASTER, address);
      checkSlot(BUFFER_CORRELATION_MASTER, card, node, slot);
      const { enabled } = namedParams(BUFFER_CORRELATION_MASTER, params);
      checkFlag(BUFFER_CORRELATION_MASTER, 'enabled', enabled);
      if (!driver._DMC_01_buffer_correlation_master) throw lacking(BUFFER_CORRELATION_MASTER);
      const returned = driver._DMC_01_buffer_correlation_master(card, node, slot, enabled ? 1 : 0);
      if (returned !== 0) remarkOrThrow(driver, BUFFER_CORRELATION_MASTER, returned, address);
    },

    bufferCorrelation(address, params) {
      const { card, node, slot = 0 } = addressParts(BUFFER_CORRELATION, address);
      checkSlot(BUFFER_CORRELATION, card, node, slot);
      const { enabled } = namedParams(BUFFER_CORRELATION, params);
      checkFlag(BUFFER_CORRELATION, 'enabled', enabled);
      if (!driver._DMC_01_buffer_correlation) throw lacking(BUFFER_CORRELATION);
      const returned = driver._DMC_01_buffer_correlation(card, node, slot, enabled ? 1 : 0);
      if (returned !== 0) remarkOrThrow(driver, BUFFER_CORRELATION, returned, address);
    },
  };
}
