// Generated from spec/functions/25-digital-io.yaml. Do not edit: change the spec and run `generate`.
import type { Address, Driver } from '@pci-dmc/ffi';
import { addressParts } from '../../calls/addresses.js';
import {
  type Signature,
  checkFlag,
  checkInteger,
  hasKeyCount,
  isI32,
  namedParams,
} from '../../calls/checks.js';
import { failure, remarkOrThrow } from '../../calls/status.js';
import { checkSlot } from '../parts/slot-address.js';
import type { PortGroup } from '../parts/types.js';

/** The parameters of `getRmInputValue`. */
export interface GetRmInputValueParams extends PortGroup {}

/** The parameters of `setRmInputFilter`. */
export interface SetRmInputFilterParams extends PortGroup {
  /** The filter lasts level + 1 ms. In C: `U16 value`. */
  readonly level: number;
}

/** The parameters of `setRmInputFilterEnable`. */
export interface SetRmInputFilterEnableParams extends PortGroup {
  /** One bit for each terminal. In C: `U16 enable`. */
  readonly mask: number;
}

/** The parameters of `setRmOutputValue`. */
export interface SetRmOutputValueParams extends PortGroup {
  /** One bit for each terminal. In C: `U16 value`. */
  readonly value: number;
}

/** The parameters of `setRmOutputValueErrorHandle`. */
export interface SetRmOutputValueErrorHandleParams extends PortGroup {
  /** True keeps the outputs; false clears them. In C: `U16 value`. */
  readonly hold: boolean;
}

/** The parameters of `getRmOutputValue`. */
export interface GetRmOutputValueParams extends PortGroup {}

/** The parameters of `getRmOutputValueErrorHandle`. */
export interface GetRmOutputValueErrorHandleParams extends PortGroup {}

/** The parameters of `setRmOutputActive`. */
export interface SetRmOutputActiveParams {
  /** True connects them. In C: `U16 Enable`. */
  readonly active: boolean;
}

/** Digital modules: chapter 25 of the manual. */
export interface DigitalIoApi {
  /**
   * Reads a port of inputs.
   *
   * C: `_DMC_01_get_rm_input_value`, manual 25.1. Devices: digitalInput, digitalMixed.
   *
   * @returns One bit for each terminal.
   */
  getRmInputValue(address: Address, params: GetRmInputValueParams): number;
  /**
   * Sets how long the inputs of a port must be steady.
   *
   * C: `_DMC_01_set_rm_input_filter`, manual 25.2. Devices: digitalInput, digitalMixed.
   */
  setRmInputFilter(address: Address, params: SetRmInputFilterParams): void;
  /**
   * Chooses the inputs of a port that are filtered.
   *
   * C: `_DMC_01_set_rm_input_filter_enable`, manual 25.3. Devices: digitalInput, digitalMixed.
   */
  setRmInputFilterEnable(address: Address, params: SetRmInputFilterEnableParams): void;
  /**
   * Writes a port of outputs. The terminals follow once the module is active.
   *
   * C: `_DMC_01_set_rm_output_value`, manual 25.4. Devices: digitalOutput, digitalMixed.
   */
  setRmOutputValue(address: Address, params: SetRmOutputValueParams): void;
  /**
   * Chooses what a port does when the link is lost.
   *
   * C: `_DMC_01_set_rm_output_value_error_handle`, manual 25.5. Devices: digitalOutput,
   * digitalMixed.
   */
  setRmOutputValueErrorHandle(address: Address, params: SetRmOutputValueErrorHandleParams): void;
  /**
   * Reads back what was written to a port.
   *
   * C: `_DMC_01_get_rm_output_value`, manual 25.6. Devices: digitalOutput, digitalMixed.
   *
   * @returns One bit for each terminal.
   */
  getRmOutputValue(address: Address, params: GetRmOutputValueParams): number;
  /**
   * Tells whether a port keeps its outputs when the link is lost.
   *
   * C: `_DMC_01_get_rm_output_value_error_handle`, manual 25.7. Devices: digitalOutput,
   * digitalMixed.
   *
   * @returns True if it keeps them.
   */
  getRmOutputValueErrorHandle(address: Address, params: GetRmOutputValueErrorHandleParams): boolean;
  /**
   * Connects or disconnects a module's outputs. They start disconnected.
   *
   * C: `_DMC_01_set_rm_output_active`, manual 25.8. Devices: digitalOutput, digitalMixed,
   * analogOutput.
   */
  setRmOutputActive(address: Address, params: SetRmOutputActiveParams): void;
}

const GET_RM_INPUT_VALUE = {
  name: 'getRmInputValue',
  symbol: '_DMC_01_get_rm_input_value',
  params: ['port'],
};
const SET_RM_INPUT_FILTER = {
  name: 'setRmInputFilter',
  symbol: '_DMC_01_set_rm_input_filter',
  params: ['port', 'level'],
};
const SET_RM_INPUT_FILTER_ENABLE = {
  name: 'setRmInputFilterEnable',
  symbol: '_DMC_01_set_rm_input_filter_enable',
  params: ['port', 'mask'],
};
const SET_RM_OUTPUT_VALUE = {
  name: 'setRmOutputValue',
  symbol: '_DMC_01_set_rm_output_value',
  params: ['port', 'value'],
};
const SET_RM_OUTPUT_VALUE_ERROR_HANDLE = {
  name: 'setRmOutputValueErrorHandle',
  symbol: '_DMC_01_set_rm_output_value_error_handle',
  params: ['port', 'hold'],
};
const GET_RM_OUTPUT_VALUE = {
  name: 'getRmOutputValue',
  symbol: '_DMC_01_get_rm_output_value',
  params: ['port'],
};
const GET_RM_OUTPUT_VALUE_ERROR_HANDLE = {
  name: 'getRmOutputValueErrorHandle',
  symbol: '_DMC_01_get_rm_output_value_error_handle',
  params: ['port'],
};
const SET_RM_OUTPUT_ACTIVE = {
  name: 'setRmOutputActive',
  symbol: '_DMC_01_set_rm_output_active',
  params: ['active'],
};

// Reused, because a new typed array costs more than the call that it is passed to.
const U16_OUT = new Uint16Array(1);

function checkSetRmInputFilterParams(
  CALL: Signature,
  params: object,
  port: number,
  level: number,
): void {
  namedParams(CALL, params);
  checkInteger(CALL, 'port', port, 0, 3);
  checkInteger(CALL, 'level', level, 0, 65535);
}

function checkSetRmInputFilterEnableParams(
  CALL: Signature,
  params: object,
  port: number,
  mask: number,
): void {
  namedParams(CALL, params);
  checkInteger(CALL, 'port', port, 0, 3);
  checkInteger(CALL, 'mask', mask, 0, 65535);
}

function checkSetRmOutputValueParams(
  CALL: Signature,
  params: object,
  port: number,
  value: number,
): void {
  namedParams(CALL, params);
  checkInteger(CALL, 'port', port, 0, 3);
  checkInteger(CALL, 'value', value, 0, 65535);
}

export function createDigitalIoApi(driver: Driver): DigitalIoApi {
  return {
    getRmInputValue(address, params) {
      const { card, node, slot = 0 } = addressParts(GET_RM_INPUT_VALUE, address);
      checkSlot(GET_RM_INPUT_VALUE, card, node, slot);
      const { port } = namedParams(GET_RM_INPUT_VALUE, params);
      checkInteger(GET_RM_INPUT_VALUE, 'port', port, 0, 3);
      U16_OUT[0] = 0;
      const returned = driver._DMC_01_get_rm_input_value(card, node, slot, port, U16_OUT);
      if (returned !== 0) throw failure(driver, GET_RM_INPUT_VALUE, returned, address);
      return U16_OUT[0]!;
    },

    setRmInputFilter(address, params) {
      const { port, level } = params ?? {};
      const { card, node, slot = 0 } = addressParts(SET_RM_INPUT_FILTER, address);
      checkSlot(SET_RM_INPUT_FILTER, card, node, slot);
      if (!(
        isI32(port) &&
        port >= 0 &&
        port <= 3 &&
        isI32(level) &&
        level >= 0 &&
        level <= 65535 &&
        hasKeyCount(params, 2)
      ))
        checkSetRmInputFilterParams(SET_RM_INPUT_FILTER, params, port, level);
      const returned = driver._DMC_01_set_rm_input_filter(card, node, slot, port, level);
      if (returned !== 0) remarkOrThrow(driver, SET_RM_INPUT_FILTER, returned, address);
    },

    setRmInputFilterEnable(address, params) {
      const { port, mask } = params ?? {};
      const { card, node, slot = 0 } = addressParts(SET_RM_INPUT_FILTER_ENABLE, address);
      checkSlot(SET_RM_INPUT_FILTER_ENABLE, card, node, slot);
      if (!(
        isI32(port) &&
        port >= 0 &&
        port <= 3 &&
        isI32(mask) &&
        mask >= 0 &&
        mask <= 65535 &&
        hasKeyCount(params, 2)
      ))
        checkSetRmInputFilterEnableParams(SET_RM_INPUT_FILTER_ENABLE, params, port, mask);
      const returned = driver._DMC_01_set_rm_input_filter_enable(card, node, slot, port, mask);
      if (returned !== 0) remarkOrThrow(driver, SET_RM_INPUT_FILTER_ENABLE, returned, address);
    },

    setRmOutputValue(address, params) {
      const { port, value } = params ?? {};
      const { card, node, slot = 0 } = addressParts(SET_RM_OUTPUT_VALUE, address);
      checkSlot(SET_RM_OUTPUT_VALUE, card, node, slot);
      if (!(
        isI32(port) &&
        port >= 0 &&
        port <= 3 &&
        isI32(value) &&
        value >= 0 &&
        value <= 65535 &&
        hasKeyCount(params, 2)
      ))
        checkSetRmOutputValueParams(SET_RM_OUTPUT_VALUE, params, port, value);
      const returned = driver._DMC_01_set_rm_output_value(card, node, slot, port, value);
      if (returned !== 0) remarkOrThrow(driver, SET_RM_OUTPUT_VALUE, returned, address);
    },

    setRmOutputValueErrorHandle(address, params) {
      const { card, node, slot = 0 } = addressParts(SET_RM_OUTPUT_VALUE_ERROR_HANDLE, address);
      checkSlot(SET_RM_OUTPUT_VALUE_ERROR_HANDLE, card, node, slot);
      const { port, hold } = namedParams(SET_RM_OUTPUT_VALUE_ERROR_HANDLE, params);
      checkInteger(SET_RM_OUTPUT_VALUE_ERROR_HANDLE, 'port', port, 0, 3);
      checkFlag(SET_RM_OUTPUT_VALUE_ERROR_HANDLE, 'hold', hold);
      const returned = driver._DMC_01_set_rm_output_value_error_handle(
        card,
        node,
        slot,
        port,
        hold ? 1 : 0,
      );
      if (returned !== 0)
        remarkOrThrow(driver, SET_RM_OUTPUT_VALUE_ERROR_HANDLE, returned, address);
    },

    getRmOutputValue(address, params) {
      const { card, node, slot = 0 } = addressParts(GET_RM_OUTPUT_VALUE, address);
      checkSlot(GET_RM_OUTPUT_VALUE, card, node, slot);
      const { port } = namedParams(GET_RM_OUTPUT_VALUE, params);
      checkInteger(GET_RM_OUTPUT_VALUE, 'port', port, 0, 3);
      U16_OUT[0] = 0;
      const returned = driver._DMC_01_get_rm_output_value(card, node, slot, port, U16_OUT);
      if (returned !== 0) throw failure(driver, GET_RM_OUTPUT_VALUE, returned, address);
      return U16_OUT[0]!;
    },

    getRmOutputValueErrorHandle(address, params) {
      const { card, node, slot = 0 } = addressParts(GET_RM_OUTPUT_VALUE_ERROR_HANDLE, address);
      checkSlot(GET_RM_OUTPUT_VALUE_ERROR_HANDLE, card, node, slot);
      const { port } = namedParams(GET_RM_OUTPUT_VALUE_ERROR_HANDLE, params);
      checkInteger(GET_RM_OUTPUT_VALUE_ERROR_HANDLE, 'port', port, 0, 3);
      U16_OUT[0] = 0;
      const returned = driver._DMC_01_get_rm_output_value_error_handle(
        card,
        node,
        slot,
        port,
        U16_OUT,
      );
      if (returned !== 0)
        throw failure(driver, GET_RM_OUTPUT_VALUE_ERROR_HANDLE, returned, address);
      return U16_OUT[0] !== 0;
    },

    setRmOutputActive(address, params) {
      const { card, node, slot = 0 } = addressParts(SET_RM_OUTPUT_ACTIVE, address);
      checkSlot(SET_RM_OUTPUT_ACTIVE, card, node, slot);
      const { active } = namedParams(SET_RM_OUTPUT_ACTIVE, params);
      checkFlag(SET_RM_OUTPUT_ACTIVE, 'active', active);
      const returned = driver._DMC_01_set_rm_output_active(card, node, slot, active ? 1 : 0);
      if (returned !== 0) remarkOrThrow(driver, SET_RM_OUTPUT_ACTIVE, returned, address);
    },
  };
}
