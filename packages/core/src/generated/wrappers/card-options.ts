// Generated from spec/functions/card-options.yaml. Do not edit: change the spec and run `generate`.
import type { CardAddress, Driver } from '@pci-dmc/ffi';
import { addressParts, checkCard } from '../../calls/addresses.js';
import { U32_MAX, checkFlag, checkInteger, lengthOf, namedParams } from '../../calls/checks.js';
import { copyList } from '../../calls/marshal.js';
import {
  PADDING,
  checkInputPadding,
  checkOutputPadding,
  markPadding,
} from '../../calls/padding.js';
import { failure, lacking, remarkOrThrow } from '../../calls/status.js';

/** The parameters of `setMcFifoMode`. */
export interface SetMcFifoModeParams {
  /** Its values are unknown. In C: `U16 mode`. */
  readonly mode: number;
}

/** The parameters of `setFunctionTime`. */
export interface SetFunctionTimeParams {
  /** It is 600 at first. Unit: unknown. Range: 390 to 800. In C: `U32 ms1000`. */
  readonly time: number;
}

/** The parameters of `setMcBuffer`. */
export interface SetMcBufferParams {
  /** Its values are unknown. In C: `U16 status`. */
  readonly status: number;
}

/** The parameters of `setDmcCycleIntCount`. */
export interface SetDmcCycleIntCountParams {
  /** Probably the cycles from one interrupt to the next. In C: `U16 count`. */
  readonly cycles: number;
}

/** The parameters of `setNodeActmotion`. */
export interface SetNodeActmotionParams {
  /** Their IDs. Range: 1 to 32. Length: `nodeCount`. In C: `U16* NodeID`. */
  readonly nodes: readonly number[];
}

/** The parameters of `enableSwitchBuffer`. */
export interface EnableSwitchBufferParams {
  /** True turns it on. In C: `U16 enable`. */
  readonly enabled: boolean;
}

/** The parameters of `enableAxisMode`. */
export interface EnableAxisModeParams extends EnableSwitchBufferParams {}

/** The parameters of `enable6xMode`. */
export interface Enable6xModeParams extends EnableSwitchBufferParams {}

/** The parameters of `ssss`. */
export interface SsssParams {
  /** Its meaning is unknown. In C: `U16 ErrorNode`. */
  readonly errorNode: number;
}

/** The parameters of `setWatchdogValue`. */
export interface SetWatchdogValueParams {
  /**
   * Probably the count at which it expires. What happens then is unknown. Unit: unknown. In C:
   * `U32 watchdog_value`.
   */
  readonly value: number;
}

/** The parameters of `setWatchdogCnt`. */
export interface SetWatchdogCntParams {
  /** The count. Unit: unknown. In C: `U32 watchdog_cnt`. */
  readonly count: number;
}

/** Options of the card, and its watchdog: beyond the manual. */
export interface CardOptionsApi {
  /**
   * Picks a variant of the queue between the computer and the card.
   *
   * C: `_DMC_01_set_mc_fifo_mode`, no section in the manual. It needs Delta's library of 2017 or
   * later. It is not simulated.
   */
  setMcFifoMode(address: CardAddress, params: SetMcFifoModeParams): void;
  /**
   * Tunes the card's timing. It has an effect only after `setMcFifoMode` with 2.
   *
   * C: `_DMC_01_set_function_time`, no section in the manual. It needs Delta's library of 2017
   * or later. It is not simulated.
   */
  setFunctionTime(address: CardAddress, params: SetFunctionTimeParams): void;
  /**
   * Leaves the motion buffer always on.
   *
   * C: `_DMC_01_set_mc_buffer`, no section in the manual. It needs Delta's library of 2017 or
   * later. It is not simulated.
   */
  setMcBuffer(address: CardAddress, params: SetMcBufferParams): void;
  /**
   * Probably thins out the interrupt at the start of a cycle.
   *
   * C: `_DMC_01_set_dmc_cycle_int_count`, no section in the manual. It needs Delta's library of
   * 2017 or later. It is not simulated.
   */
  setDmcCycleIntCount(address: CardAddress, params: SetDmcCycleIntCountParams): void;
  /**
   * Probably names the only nodes that the card works out motion for.
   *
   * C: `_DMC_01_set_node_actmotion`, no section in the manual. It needs Delta's library of 2017
   * or later. It is not simulated.
   */
  setNodeActmotion(address: CardAddress, params: SetNodeActmotionParams): void;
  /**
   * Switches something of the card's buffers. What is unknown.
   *
   * C: `_DMC_01_enable_switch_buffer`, no section in the manual. It needs Delta's library of
   * 2017 or later. It is not simulated.
   */
  enableSwitchBuffer(address: CardAddress, params: EnableSwitchBufferParams): void;
  /**
   * Switches something of the card's axes. What is unknown.
   *
   * C: `_DMC_01_enable_axis_mode`, no section in the manual. It needs Delta's library of 2017 or
   * later. It is not simulated.
   */
  enableAxisMode(address: CardAddress, params: EnableAxisModeParams): void;
  /**
   * Switches something of the card, perhaps a mode for six axes.
   *
   * C: `_DMC_01_enable_6x_mode`, no section in the manual. It needs Delta's library of 2017 or
   * later. It is not simulated.
   */
  enable6xMode(address: CardAddress, params: Enable6xModeParams): void;
  /**
   * Has no known purpose, and looks like a slip in the header.
   *
   * C: `_DMC_01_ssss`, no section in the manual. It needs Delta's library of 2020 or later. The
   * known dispatchers do not export it; the card DLL does. It is not simulated.
   */
  ssss(address: CardAddress, params: SsssParams): void;
  /**
   * Sets the watchdog's value.
   *
   * C: `_DMC_01_set_watchdog_value`, no section in the manual. It needs Delta's library of 2017
   * or later. It is not simulated.
   */
  setWatchdogValue(address: CardAddress, params: SetWatchdogValueParams): void;
  /**
   * Gives the watchdog's value.
   *
   * C: `_DMC_01_get_watchdog_value`, no section in the manual. It needs Delta's library of 2017
   * or later. It is not simulated.
   *
   * @returns Probably the count at which it expires. What happens then is unknown. Unit:
   * unknown.
   */
  getWatchdogValue(address: CardAddress): number;
  /**
   * Overwrites the watchdog's count. That may be the way to keep it quiet.
   *
   * C: `_DMC_01_set_watchdog_cnt`, no section in the manual. It needs Delta's library of 2017 or
   * later. It is not simulated.
   */
  setWatchdogCnt(address: CardAddress, params: SetWatchdogCntParams): void;
  /**
   * Gives the watchdog's count.
   *
   * C: `_DMC_01_get_watchdog_cnt`, no section in the manual. It needs Delta's library of 2017 or
   * later. It is not simulated.
   *
   * @returns The count. Unit: unknown.
   */
  getWatchdogCnt(address: CardAddress): number;
}

const SET_MC_FIFO_MODE = {
  name: 'setMcFifoMode',
  symbol: '_DMC_01_set_mc_fifo_mode',
  params: ['mode'],
};
const SET_FUNCTION_TIME = {
  name: 'setFunctionTime',
  symbol: '_DMC_01_set_function_time',
  params: ['time'],
};
const SET_MC_BUFFER = { name: 'setMcBuffer', symbol: '_DMC_01_set_mc_buffer', params: ['status'] };
const SET_DMC_CYCLE_INT_COUNT = {
  name: 'setDmcCycleIntCount',
  symbol: '_DMC_01_set_dmc_cycle_int_count',
  params: ['cycles'],
};
const SET_NODE_ACTMOTION = {
  name: 'setNodeActmotion',
  symbol: '_DMC_01_set_node_actmotion',
  params: ['nodes'],
};
const ENABLE_SWITCH_BUFFER = {
  name: 'enableSwitchBuffer',
  symbol: '_DMC_01_enable_switch_buffer',
  params: ['enabled'],
};
const ENABLE_AXIS_MODE = {
  name: 'enableAxisMode',
  symbol: '_DMC_01_enable_axis_mode',
  params: ['enabled'],
};
const ENABLE6X_MODE = {
  name: 'enable6xMode',
  symbol: '_DMC_01_enable_6x_mode',
  params: ['enabled'],
};
const SSSS = { name: 'ssss', symbol: '_DMC_01_ssss', params: ['errorNode'] };
const SET_WATCHDOG_VALUE = {
  name: 'setWatchdogValue',
  symbol: '_DMC_01_set_watchdog_value',
  params: ['value'],
};
const GET_WATCHDOG_VALUE = { name: 'getWatchdogValue', symbol: '_DMC_01_get_watchdog_value' };
const SET_WATCHDOG_CNT = {
  name: 'setWatchdogCnt',
  symbol: '_DMC_01_set_watchdog_cnt',
  params: ['count'],
};
const GET_WATCHDOG_CNT = { name: 'getWatchdogCnt', symbol: '_DMC_01_get_watchdog_cnt' };

// Reused, because a new typed array costs more than the call that it is passed to.
const U32_PADDED = markPadding(new Uint32Array(1 + PADDING));

export function createCardOptionsApi(driver: Driver): CardOptionsApi {
  return {
    setMcFifoMode(address, params) {
      const { card } = addressParts(SET_MC_FIFO_MODE, address);
      checkCard(SET_MC_FIFO_MODE, card);
      const { mode } = namedParams(SET_MC_FIFO_MODE, params);
      checkInteger(SET_MC_FIFO_MODE, 'mode', mode, 0, 65535);
      if (!driver._DMC_01_set_mc_fifo_mode) throw lacking(SET_MC_FIFO_MODE);
      const returned = driver._DMC_01_set_mc_fifo_mode(card, mode);
      if (returned !== 0) remarkOrThrow(driver, SET_MC_FIFO_MODE, returned, address);
    },

    setFunctionTime(address, params) {
      const { card } = addressParts(SET_FUNCTION_TIME, address);
      checkCard(SET_FUNCTION_TIME, card);
      const { time } = namedParams(SET_FUNCTION_TIME, params);
      checkInteger(SET_FUNCTION_TIME, 'time', time, 390, 800);
      if (!driver._DMC_01_set_function_time) throw lacking(SET_FUNCTION_TIME);
      const returned = driver._DMC_01_set_function_time(card, time);
      if (returned !== 0) remarkOrThrow(driver, SET_FUNCTION_TIME, returned, address);
    },

    setMcBuffer(address, params) {
      const { card } = addressParts(SET_MC_BUFFER, address);
      checkCard(SET_MC_BUFFER, card);
      const { status } = namedParams(SET_MC_BUFFER, params);
      checkInteger(SET_MC_BUFFER, 'status', status, 0, 65535);
      if (!driver._DMC_01_set_mc_buffer) throw lacking(SET_MC_BUFFER);
      const returned = driver._DMC_01_set_mc_buffer(card, status);
      if (returned !== 0) remarkOrThrow(driver, SET_MC_BUFFER, returned, address);
    },

    setDmcCycleIntCount(address, params) {
      const { card } = addressParts(SET_DMC_CYCLE_INT_COUNT, address);
      checkCard(SET_DMC_CYCLE_INT_COUNT, card);
      const { cycles } = namedParams(SET_DMC_CYCLE_INT_COUNT, params);
      checkInteger(SET_DMC_CYCLE_INT_COUNT, 'cycles', cycles, 0, 65535);
      if (!driver._DMC_01_set_dmc_cycle_int_count) throw lacking(SET_DMC_CYCLE_INT_COUNT);
      const returned = driver._DMC_01_set_dmc_cycle_int_count(card, cycles);
      if (returned !== 0) remarkOrThrow(driver, SET_DMC_CYCLE_INT_COUNT, returned, address);
    },

    setNodeActmotion(address, params) {
      const { card } = addressParts(SET_NODE_ACTMOTION, address);
      checkCard(SET_NODE_ACTMOTION, card);
      const { nodes } = namedParams(SET_NODE_ACTMOTION, params);
      const nodeCount = lengthOf(SET_NODE_ACTMOTION, 'nodes', nodes, 1, 32);
      const nodesIn = copyList(
        SET_NODE_ACTMOTION,
        'nodes',
        nodes,
        new Uint16Array(nodeCount + PADDING),
        nodeCount,
        1,
        32,
      );
      if (!driver._DMC_01_set_node_actmotion) throw lacking(SET_NODE_ACTMOTION);
      const returned = driver._DMC_01_set_node_actmotion(card, nodesIn, nodeCount);
      checkInputPadding(SET_NODE_ACTMOTION, 'NodeID', nodesIn);
      if (returned !== 0) remarkOrThrow(driver, SET_NODE_ACTMOTION, returned, address);
    },

    enableSwitchBuffer(address, params) {
      const { card } = addressParts(ENABLE_SWITCH_BUFFER, address);
      checkCard(ENABLE_SWITCH_BUFFER, card);
      const { enabled } = namedParams(ENABLE_SWITCH_BUFFER, params);
      checkFlag(ENABLE_SWITCH_BUFFER, 'enabled', enabled);
      if (!driver._DMC_01_enable_switch_buffer) throw lacking(ENABLE_SWITCH_BUFFER);
      const returned = driver._DMC_01_enable_switch_buffer(card, enabled ? 1 : 0);
      if (returned !== 0) remarkOrThrow(driver, ENABLE_SWITCH_BUFFER, returned, address);
    },

    enableAxisMode(address, params) {
      const { card } = addressParts(ENABLE_AXIS_MODE, address);
      checkCard(ENABLE_AXIS_MODE, card);
      const { enabled } = namedParams(ENABLE_AXIS_MODE, params);
      checkFlag(ENABLE_AXIS_MODE, 'enabled', enabled);
      if (!driver._DMC_01_enable_axis_mode) throw lacking(ENABLE_AXIS_MODE);
      const returned = driver._DMC_01_enable_axis_mode(card, enabled ? 1 : 0);
      if (returned !== 0) remarkOrThrow(driver, ENABLE_AXIS_MODE, returned, address);
    },

    enable6xMode(address, params) {
      const { card } = addressParts(ENABLE6X_MODE, address);
      checkCard(ENABLE6X_MODE, card);
      const { enabled } = namedParams(ENABLE6X_MODE, params);
      checkFlag(ENABLE6X_MODE, 'enabled', enabled);
      if (!driver._DMC_01_enable_6x_mode) throw lacking(ENABLE6X_MODE);
      const returned = driver._DMC_01_enable_6x_mode(card, enabled ? 1 : 0);
      if (returned !== 0) remarkOrThrow(driver, ENABLE6X_MODE, returned, address);
    },

    ssss(address, params) {
      const { card } = addressParts(SSSS, address);
      checkCard(SSSS, card);
      const { errorNode } = namedParams(SSSS, params);
      checkInteger(SSSS, 'errorNode', errorNode, 0, 65535);
      if (!driver._DMC_01_ssss) throw lacking(SSSS);
      const returned = driver._DMC_01_ssss(card, errorNode);
      if (returned !== 0) remarkOrThrow(driver, SSSS, returned, address);
    },

    setWatchdogValue(address, params) {
      const { card } = addressParts(SET_WATCHDOG_VALUE, address);
      checkCard(SET_WATCHDOG_VALUE, card);
      const { value } = namedParams(SET_WATCHDOG_VALUE, params);
      checkInteger(SET_WATCHDOG_VALUE, 'value', value, 0, U32_MAX);
      if (!driver._DMC_01_set_watchdog_value) throw lacking(SET_WATCHDOG_VALUE);
      const returned = driver._DMC_01_set_watchdog_value(card, value);
      if (returned !== 0) remarkOrThrow(driver, SET_WATCHDOG_VALUE, returned, address);
    },

    getWatchdogValue(address) {
      const { card } = addressParts(GET_WATCHDOG_VALUE, address);
      checkCard(GET_WATCHDOG_VALUE, card);
      U32_PADDED[0] = 0;
      if (!driver._DMC_01_get_watchdog_value) throw lacking(GET_WATCHDOG_VALUE);
      const returned = driver._DMC_01_get_watchdog_value(card, U32_PADDED);
      checkOutputPadding(GET_WATCHDOG_VALUE, 'watchdog_value', U32_PADDED);
      if (returned !== 0) throw failure(driver, GET_WATCHDOG_VALUE, returned, address);
      return U32_PADDED[0]!;
    },

    setWatchdogCnt(address, params) {
      const { card } = addressParts(SET_WATCHDOG_CNT, address);
      checkCard(SET_WATCHDOG_CNT, card);
      const { count } = namedParams(SET_WATCHDOG_CNT, params);
      checkInteger(SET_WATCHDOG_CNT, 'count', count, 0, U32_MAX);
      if (!driver._DMC_01_set_watchdog_cnt) throw lacking(SET_WATCHDOG_CNT);
      const returned = driver._DMC_01_set_watchdog_cnt(card, count);
      if (returned !== 0) remarkOrThrow(driver, SET_WATCHDOG_CNT, returned, address);
    },

    getWatchdogCnt(address) {
      const { card } = addressParts(GET_WATCHDOG_CNT, address);
      checkCard(GET_WATCHDOG_CNT, card);
      U32_PADDED[0] = 0;
      if (!driver._DMC_01_get_watchdog_cnt) throw lacking(GET_WATCHDOG_CNT);
      const returned = driver._DMC_01_get_watchdog_cnt(card, U32_PADDED);
      checkOutputPadding(GET_WATCHDOG_CNT, 'watchdog_cnt', U32_PADDED);
      if (returned !== 0) throw failure(driver, GET_WATCHDOG_CNT, returned, address);
      return U32_PADDED[0]!;
    },
  };
}
