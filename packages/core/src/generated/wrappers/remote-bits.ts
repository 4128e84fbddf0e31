// Generated from spec/functions/remote-bits.yaml. Do not edit: change the spec and run `generate`.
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
import { failure, lacking, remarkOrThrow } from '../../calls/status.js';
import { checkSlot } from '../parts/slot-address.js';
import type { PortGroup } from '../parts/types.js';

/** The parameters of `getRmInputSingleValue`. */
export interface GetRmInputSingleValueParams extends PortGroup {
  /** The terminal within the port. Range: 0 to 15. In C: `U16 bitno`. */
  readonly bit: number;
}

/** The parameters of `getRmOutputSingleValue`. */
export interface GetRmOutputSingleValueParams extends GetRmInputSingleValueParams {}

/** The parameters of `setRmOutputSingleValue`. */
export interface SetRmOutputSingleValueParams extends PortGroup {
  /** The terminal within the port. Range: 0 to 15. In C: `U16 bitno`. */
  readonly bit: number;
  /** True for on. In C: `U16 value`. */
  readonly on: boolean;
}

/** Remote I/O by bit: beyond the manual. */
export interface RemoteBitsApi {
  /**
   * Tells whether a terminal of a module's inputs is on.
   *
   * C: `_DMC_01_get_rm_input_single_value`, no section in the manual. Devices: digitalInput,
   * digitalMixed. It needs Delta's library of 2017 or later.
   *
   * @returns True for on.
   */
  getRmInputSingleValue(address: Address, params: GetRmInputSingleValueParams): boolean;
  /**
   * Tells what was last written to a terminal of a module's outputs.
   *
   * C: `_DMC_01_get_rm_output_single_value`, no section in the manual. Devices: digitalOutput,
   * digitalMixed. It needs Delta's library of 2017 or later.
   *
   * @returns True for on.
   */
  getRmOutputSingleValue(address: Address, params: GetRmOutputSingleValueParams): boolean;
  /**
   * Writes a single terminal of a port. It follows once the module is active.
   *
   * C: `_DMC_01_set_rm_output_single_value`, no section in the manual. Devices: digitalOutput,
   * digitalMixed. It needs Delta's library of 2017 or later.
   */
  setRmOutputSingleValue(address: Address, params: SetRmOutputSingleValueParams): void;
}

const GET_RM_INPUT_SINGLE_VALUE = {
  name: 'getRmInputSingleValue',
  symbol: '_DMC_01_get_rm_input_single_value',
  params: ['port', 'bit'],
};
const GET_RM_OUTPUT_SINGLE_VALUE = {
  name: 'getRmOutputSingleValue',
  symbol: '_DMC_01_get_rm_output_single_value',
  params: ['port', 'bit'],
};
const SET_RM_OUTPUT_SINGLE_VALUE = {
  name: 'setRmOutputSingleValue',
  symbol: '_DMC_01_set_rm_output_single_value',
  params: ['port', 'bit', 'on'],
};

// Reused, because a new typed array costs more than the call that it is passed to.
const U16_OUT = new Uint16Array(1);

function checkGetRmInputSingleValueParams(
  CALL: Signature,
  params: object,
  port: number,
  bit: number,
): void {
  namedParams(CALL, params);
  checkInteger(CALL, 'port', port, 0, 3);
  checkInteger(CALL, 'bit', bit, 0, 15);
}

export function createRemoteBitsApi(driver: Driver): RemoteBitsApi {
  return {
    getRmInputSingleValue(address, params) {
      const { port, bit } = params ?? {};
      const { card, node, slot = 0 } = addressParts(GET_RM_INPUT_SINGLE_VALUE, address);
      checkSlot(GET_RM_INPUT_SINGLE_VALUE, card, node, slot);
      if (!(
        isI32(port) &&
        port >= 0 &&
        port <= 3 &&
        isI32(bit) &&
        bit >= 0 &&
        bit <= 15 &&
        hasKeyCount(params, 2)
      ))
        checkGetRmInputSingleValueParams(GET_RM_INPUT_SINGLE_VALUE, params, port, bit);
      U16_OUT[0] = 0;
      if (!driver._DMC_01_get_rm_input_single_value) throw lacking(GET_RM_INPUT_SINGLE_VALUE);
      const returned = driver._DMC_01_get_rm_input_single_value(
        card,
        node,
        slot,
        port,
        bit,
        U16_OUT,
      );
      if (returned !== 0) throw failure(driver, GET_RM_INPUT_SINGLE_VALUE, returned, address);
      return U16_OUT[0] !== 0;
    },

    getRmOutputSingleValue(address, params) {
      const { port, bit } = params ?? {};
      const { card, node, slot = 0 } = addressParts(GET_RM_OUTPUT_SINGLE_VALUE, address);
      checkSlot(GET_RM_OUTPUT_SINGLE_VALUE, card, node, slot);
      if (!(
        isI32(port) &&
        port >= 0 &&
        port <= 3 &&
        isI32(bit) &&
        bit >= 0 &&
        bit <= 15 &&
        hasKeyCount(params, 2)
      ))
        checkGetRmInputSingleValueParams(GET_RM_OUTPUT_SINGLE_VALUE, params, port, bit);
      U16_OUT[0] = 0;
      if (!driver._DMC_01_get_rm_output_single_value) throw lacking(GET_RM_OUTPUT_SINGLE_VALUE);
      const returned = driver._DMC_01_get_rm_output_single_value(
        card,
        node,
        slot,
        port,
        bit,
        U16_OUT,
      );
      if (returned !== 0) throw failure(driver, GET_RM_OUTPUT_SINGLE_VALUE, returned, address);
      return U16_OUT[0] !== 0;
    },

    setRmOutputSingleValue(address, params) {
      const { card, node, slot = 0 } = addressParts(SET_RM_OUTPUT_SINGLE_VALUE, address);
      checkSlot(SET_RM_OUTPUT_SINGLE_VALUE, card, node, slot);
      const { port, bit, on } = namedParams(SET_RM_OUTPUT_SINGLE_VALUE, params);
      checkInteger(SET_RM_OUTPUT_SINGLE_VALUE, 'port', port, 0, 3);
      checkInteger(SET_RM_OUTPUT_SINGLE_VALUE, 'bit', bit, 0, 15);
      checkFlag(SET_RM_OUTPUT_SINGLE_VALUE, 'on', on);
      if (!driver._DMC_01_set_rm_output_single_value) throw lacking(SET_RM_OUTPUT_SINGLE_VALUE);
      const returned = driver._DMC_01_set_rm_output_single_value(
        card,
        node,
        slot,
        port,
        bit,
        on ? 1 : 0,
      );
      if (returned !== 0) remarkOrThrow(driver, SET_RM_OUTPUT_SINGLE_VALUE, returned, address);
    },
  };
}
