// Generated from spec/functions/cyclic-data.yaml. Do not edit: change the spec and run `generate`.
import {
  type Address,
  type CardAddress,
  type Driver,
  type NodeAddress,
  SdoRequest,
} from '@pci-dmc/ffi';
import { addressParts, checkCard, checkNode } from '../../calls/addresses.js';
import {
  type Signature,
  U32_MAX,
  checkEnum,
  checkInteger,
  hasKeyCount,
  isI32,
  namedParams,
} from '../../calls/checks.js';
import { copyOne } from '../../calls/marshal.js';
import { PADDING, checkOutputPadding, markPadding } from '../../calls/padding.js';
import { failure, lacking, remarkOrThrow } from '../../calls/status.js';
import { checkSlot } from '../parts/slot-address.js';
import type { SdoObjectGroup } from '../parts/types.js';

/** The parameters of `sendMessage2`. */
export interface SendMessage2Params extends SdoObjectGroup {
  /** The command byte of an SDO request. In C: `U16 DataType`. */
  readonly request: SdoRequest;
  /** The lowest data byte. Range: 0 to 255. In C: `U16 Value0`. */
  readonly byte0: number;
  /** The second data byte. Range: 0 to 255. In C: `U16 Value1`. */
  readonly byte1: number;
  /** The third data byte. Range: 0 to 255. In C: `U16 Value2`. */
  readonly byte2: number;
  /** The highest data byte. Range: 0 to 255. In C: `U16 Value3`. */
  readonly byte3: number;
}

/** The parameters of `pdoWriteServoParameter`. */
export interface PdoWriteServoParameterParams {
  /** The 1 of P1-44. Range: 0 to 15. In C: `U16 Group`. */
  readonly group: number;
  /** The 44 of P1-44. Range: 0 to 255. In C: `U16 Index`. */
  readonly index: number;
  /** The new value, as 32 raw bits. In C: `U32 Data`. */
  readonly value: number;
}

/** The parameters of `setPdoWdata`. */
export interface SetPdoWdataParams {
  /** The first word. In C: `U16 Value0`. */
  readonly word0: number;
  /** The second word. In C: `U16 Value1`. */
  readonly word1: number;
  /** The third word. In C: `U16 Value2`. */
  readonly word2: number;
  /** The fourth word. In C: `U16 Value3`. */
  readonly word3: number;
}

/** The result of `getPdoWdata`. */
export interface GetPdoWdataResult {
  /** The first word. In C: `U16* Value0`. */
  readonly word0: number;
  /** The second word. In C: `U16* Value1`. */
  readonly word1: number;
  /** The third word. In C: `U16* Value2`. */
  readonly word2: number;
  /** The fourth word. In C: `U16* Value3`. */
  readonly word3: number;
}

/** The parameters of `setPdoDWdata`. */
export interface SetPdoDWdataParams {
  /** The first word. In C: `U32 Value0`. */
  readonly word0: number;
  /** The second word. In C: `U32 Value1`. */
  readonly word1: number;
}

/** The result of `getPdoDWdata`. */
export interface GetPdoDWdataResult {
  /** The first word. In C: `U32* Value0`. */
  readonly word0: number;
  /** The second word. In C: `U32* Value1`. */
  readonly word1: number;
}

/** The parameters of `getPdoData16`. */
export interface GetPdoData16Params {
  /** Which item. The items are unknown. In C: `U16 Index`. */
  readonly index: number;
}

/** The parameters of `getPdoData32`. */
export interface GetPdoData32Params extends GetPdoData16Params {}

/** The parameters of `setFrDWdata`. */
export interface SetFrDWdataParams {
  /** Its raw bits. In C: `U32 data`. */
  readonly value: number;
}

/** The parameters of `pdoRxError`. */
export interface PdoRxErrorParams {
  /** The first count. In C: `U32* Rx_error1`. */
  readonly first: number;
  /** The second count. In C: `U32* Rx_error2`. */
  readonly second: number;
  /** Chooses between reading and writing. Which value does which is unknown. In C: `U16 set_get`. */
  readonly access: number;
}

/** The result of `pdoRxError`. */
export interface PdoRxErrorResult {
  /** The first count. In C: `U32* Rx_error1`. */
  readonly first: number;
  /** The second count. In C: `U32* Rx_error2`. */
  readonly second: number;
}

/** The parameters of `pdoTxError`. */
export interface PdoTxErrorParams {
  /** The count. In C: `U32* Tx_error`. */
  readonly count: number;
  /** Chooses between reading and writing. Which value does which is unknown. In C: `U16 set_get`. */
  readonly access: number;
}

/** The parameters of `pdoChannelError`. */
export interface PdoChannelErrorParams {
  /** The count of channel A. In C: `U32* ChannelA`. */
  readonly channelA: number;
  /** The count of channel B. In C: `U32* ChannelB`. */
  readonly channelB: number;
  /** Chooses between reading and writing. Which value does which is unknown. In C: `U16 set_get`. */
  readonly access: number;
}

/** The result of `pdoChannelError`. */
export interface PdoChannelErrorResult {
  /** The count of channel A. In C: `U32* ChannelA`. */
  readonly channelA: number;
  /** The count of channel B. In C: `U32* ChannelB`. */
  readonly channelB: number;
}

/** The parameters of `setSlaveErrorValue`. */
export interface SetSlaveErrorValueParams {
  /** The number of failures. In C: `U16 times`. */
  readonly failures: number;
}

/** The parameters of `setAdjointStatus`. */
export interface SetAdjointStatusParams {
  /** Its meaning is unknown. In C: `U32 adjoint_status`. */
  readonly value: number;
}

/** Cyclic data and the link's health: beyond the manual. */
export interface CyclicDataApi {
  /**
   * Sends an SDO request, as `sendMessage` does. What sets it apart is unknown.
   *
   * C: `_DMC_01_send_message2`, no section in the manual. It needs Delta's library of 2017 or
   * later. It is not simulated.
   */
  sendMessage2(address: Address, params: SendMessage2Params): void;
  /**
   * Writes a parameter of a drive by way of its cyclic data.
   *
   * C: `_DMC_01_pdo_write_servo_parameter`, no section in the manual. It needs Delta's library
   * of 2017 or later. The dispatcher answers 902; load the card DLL itself. It is not simulated.
   */
  pdoWriteServoParameter(address: Address, params: PdoWriteServoParameterParams): void;
  /**
   * Probably shows how far `pdoWriteServoParameter` has got.
   *
   * C: `_DMC_01_pdo_check_servo_status`, no section in the manual. It needs Delta's library of
   * 2017 or later. The dispatcher answers 902; load the card DLL itself. It is not simulated.
   *
   * @returns Its values are unknown.
   */
  pdoCheckServoStatus(address: Address): number;
  /**
   * Overwrites the cyclic data for a node, in words of 16 bits.
   *
   * C: `_DMC_01_set_pdo_Wdata`, no section in the manual. It needs Delta's library of 2017 or
   * later. It is not simulated.
   */
  setPdoWdata(address: Address, params: SetPdoWdataParams): void;
  /**
   * Gives the cyclic data of a node, in words of 16 bits.
   *
   * C: `_DMC_01_get_pdo_Wdata`, no section in the manual. It needs Delta's library of 2017 or
   * later. It is not simulated.
   */
  getPdoWdata(address: Address): GetPdoWdataResult;
  /**
   * Overwrites the cyclic data for a node, in words of 32 bits.
   *
   * C: `_DMC_01_set_pdo_DWdata`, no section in the manual. It needs Delta's library of 2017 or
   * later. It is not simulated.
   */
  setPdoDWdata(address: Address, params: SetPdoDWdataParams): void;
  /**
   * Gives the cyclic data of a node, in words of 32 bits.
   *
   * C: `_DMC_01_get_pdo_DWdata`, no section in the manual. It needs Delta's library of 2017 or
   * later. It is not simulated.
   */
  getPdoDWdata(address: Address): GetPdoDWdataResult;
  /**
   * Gives an item of 16 bits from a node's cyclic data.
   *
   * C: `_DMC_01_get_pdo_data16`, no section in the manual. It needs Delta's library of 2018 or
   * later. It is not simulated.
   *
   * @returns Its raw bits.
   */
  getPdoData16(address: Address, params: GetPdoData16Params): number;
  /**
   * Gives an item of 32 bits from a node's cyclic data.
   *
   * C: `_DMC_01_get_pdo_data32`, no section in the manual. It needs Delta's library of 2018 or
   * later. It is not simulated.
   *
   * @returns Its raw bits.
   */
  getPdoData32(address: Address, params: GetPdoData32Params): number;
  /**
   * Probably overwrites a node's word in the ring's frame.
   *
   * C: `_DMC_01_set_fr_DWdata`, no section in the manual. It needs Delta's library of 2020 or
   * later. The known dispatchers do not export it; the card DLL does. It is not simulated.
   */
  setFrDWdata(address: NodeAddress, params: SetFrDWdataParams): void;
  /**
   * Gets or sets a node's two counts of bad frames received.
   *
   * C: `_DMC_01_pdo_Rx_error`, no section in the manual. It needs Delta's library of 2017 or
   * later. It is not simulated.
   */
  pdoRxError(address: Address, params: PdoRxErrorParams): PdoRxErrorResult;
  /**
   * Gets or sets a node's count of frames that it failed to send.
   *
   * C: `_DMC_01_pdo_Tx_error`, no section in the manual. It needs Delta's library of 2017 or
   * later. It is not simulated.
   *
   * @returns The count.
   */
  pdoTxError(address: Address, params: PdoTxErrorParams): number;
  /**
   * Gets or sets a node's count of errors on each channel of its cable.
   *
   * C: `_DMC_01_pdo_Channel_error`, no section in the manual. It needs Delta's library of 2020
   * or later. It is not simulated.
   */
  pdoChannelError(address: Address, params: PdoChannelErrorParams): PdoChannelErrorResult;
  /**
   * Probably sets after how many failures in a row a node counts as lost.
   *
   * C: `_DMC_01_set_slave_error_value`, no section in the manual. It needs Delta's library of
   * 2017 or later. It is not simulated.
   */
  setSlaveErrorValue(address: CardAddress, params: SetSlaveErrorValueParams): void;
  /**
   * Gives the node that failed last.
   *
   * C: `_DMC_01_get_last_error_node_no`, no section in the manual. It needs Delta's library of
   * 2017 or later. It is not simulated.
   *
   * @returns Its ID.
   */
  getLastErrorNodeNo(address: CardAddress): number;
  /**
   * Sets a word of the card whose use is unknown.
   *
   * C: `_DMC_01_set_adjoint_status`, no section in the manual. It needs Delta's library of 2017
   * or later. It is not simulated.
   */
  setAdjointStatus(address: CardAddress, params: SetAdjointStatusParams): void;
  /**
   * Gives the word of `setAdjointStatus`.
   *
   * C: `_DMC_01_get_adjoint_status`, no section in the manual. It needs Delta's library of 2017
   * or later. It is not simulated.
   *
   * @returns Its meaning is unknown.
   */
  getAdjointStatus(address: CardAddress): number;
}

const SEND_MESSAGE2 = {
  name: 'sendMessage2',
  symbol: '_DMC_01_send_message2',
  params: ['index', 'subIndex', 'request', 'byte0', 'byte1', 'byte2', 'byte3'],
};
const PDO_WRITE_SERVO_PARAMETER = {
  name: 'pdoWriteServoParameter',
  symbol: '_DMC_01_pdo_write_servo_parameter',
  params: ['group', 'index', 'value'],
};
const PDO_CHECK_SERVO_STATUS = {
  name: 'pdoCheckServoStatus',
  symbol: '_DMC_01_pdo_check_servo_status',
};
const SET_PDO_WDATA = {
  name: 'setPdoWdata',
  symbol: '_DMC_01_set_pdo_Wdata',
  params: ['word0', 'word1', 'word2', 'word3'],
};
const GET_PDO_WDATA = { name: 'getPdoWdata', symbol: '_DMC_01_get_pdo_Wdata' };
const SET_PDO_D_WDATA = {
  name: 'setPdoDWdata',
  symbol: '_DMC_01_set_pdo_DWdata',
  params: ['word0', 'word1'],
};
const GET_PDO_D_WDATA = { name: 'getPdoDWdata', symbol: '_DMC_01_get_pdo_DWdata' };
const GET_PDO_DATA16 = {
  name: 'getPdoData16',
  symbol: '_DMC_01_get_pdo_data16',
  params: ['index'],
};
const GET_PDO_DATA32 = {
  name: 'getPdoData32',
  symbol: '_DMC_01_get_pdo_data32',
  params: ['index'],
};
const SET_FR_D_WDATA = { name: 'setFrDWdata', symbol: '_DMC_01_set_fr_DWdata', params: ['value'] };
const PDO_RX_ERROR = {
  name: 'pdoRxError',
  symbol: '_DMC_01_pdo_Rx_error',
  params: ['first', 'second', 'access'],
};
const PDO_TX_ERROR = {
  name: 'pdoTxError',
  symbol: '_DMC_01_pdo_Tx_error',
  params: ['count', 'access'],
};
const PDO_CHANNEL_ERROR = {
  name: 'pdoChannelError',
  symbol: '_DMC_01_pdo_Channel_error',
  params: ['channelA', 'channelB', 'access'],
};
const SET_SLAVE_ERROR_VALUE = {
  name: 'setSlaveErrorValue',
  symbol: '_DMC_01_set_slave_error_value',
  params: ['failures'],
};
const GET_LAST_ERROR_NODE_NO = {
  name: 'getLastErrorNodeNo',
  symbol: '_DMC_01_get_last_error_node_no',
};
const SET_ADJOINT_STATUS = {
  name: 'setAdjointStatus',
  symbol: '_DMC_01_set_adjoint_status',
  params: ['value'],
};
const GET_ADJOINT_STATUS = { name: 'getAdjointStatus', symbol: '_DMC_01_get_adjoint_status' };

// Reused, because a new typed array costs more than the call that it is passed to.
const U16_PADDED = markPadding(new Uint16Array(1 + PADDING));
const U16_PADDED_2 = markPadding(new Uint16Array(1 + PADDING));
const U16_PADDED_3 = markPadding(new Uint16Array(1 + PADDING));
const U16_PADDED_4 = markPadding(new Uint16Array(1 + PADDING));
const U32_PADDED = markPadding(new Uint32Array(1 + PADDING));
const U32_PADDED_2 = markPadding(new Uint32Array(1 + PADDING));

function checkPdoWriteServoParameterParams(
  CALL: Signature,
  params: object,
  group: number,
  index: number,
  value: number,
): void {
  namedParams(CALL, params);
  checkInteger(CALL, 'group', group, 0, 15);
  checkInteger(CALL, 'index', index, 0, 255);
  checkInteger(CALL, 'value', value, 0, U32_MAX);
}

function checkSetPdoWdataParams(
  CALL: Signature,
  params: object,
  word0: number,
  word1: number,
  word2: number,
  word3: number,
): void {
  namedParams(CALL, params);
  checkInteger(CALL, 'word0', word0, 0, 65535);
  checkInteger(CALL, 'word1', word1, 0, 65535);
  checkInteger(CALL, 'word2', word2, 0, 65535);
  checkInteger(CALL, 'word3', word3, 0, 65535);
}

function checkSetPdoDWdataParams(
  CALL: Signature,
  params: object,
  word0: number,
  word1: number,
): void {
  namedParams(CALL, params);
  checkInteger(CALL, 'word0', word0, 0, U32_MAX);
  checkInteger(CALL, 'word1', word1, 0, U32_MAX);
}

export function createCyclicDataApi(driver: Driver): CyclicDataApi {
  return {
    sendMessage2(address, params) {
      const { card, node, slot = 0 } = addressParts(SEND_MESSAGE2, address);
      checkSlot(SEND_MESSAGE2, card, node, slot);
      const { index, subIndex, request, byte0, byte1, byte2, byte3 } = namedParams(
        SEND_MESSAGE2,
        params,
      );
      checkInteger(SEND_MESSAGE2, 'index', index, 0, 65535);
      checkInteger(SEND_MESSAGE2, 'subIndex', subIndex, 0, 255);
      checkEnum(SEND_MESSAGE2, 'request', request, SdoRequest, 'SdoRequest');
      checkInteger(SEND_MESSAGE2, 'byte0', byte0, 0, 255);
      checkInteger(SEND_MESSAGE2, 'byte1', byte1, 0, 255);
      checkInteger(SEND_MESSAGE2, 'byte2', byte2, 0, 255);
      checkInteger(SEND_MESSAGE2, 'byte3', byte3, 0, 255);
      if (!driver._DMC_01_send_message2) throw lacking(SEND_MESSAGE2);
      const returned = driver._DMC_01_send_message2(
        card,
        node,
        slot,
        index,
        subIndex,
        request,
        byte0,
        byte1,
        byte2,
        byte3,
      );
      if (returned !== 0) remarkOrThrow(driver, SEND_MESSAGE2, returned, address);
    },

    pdoWriteServoParameter(address, params) {
      const { group, index, value } = params ?? {};
      const { card, node, slot = 0 } = addressParts(PDO_WRITE_SERVO_PARAMETER, address);
      checkSlot(PDO_WRITE_SERVO_PARAMETER, card, node, slot);
      if (!(
        isI32(group) &&
        group >= 0 &&
        group <= 15 &&
        isI32(index) &&
        index >= 0 &&
        index <= 255 &&
        isI32(value) &&
        value >= 0 &&
        hasKeyCount(params, 3)
      ))
        checkPdoWriteServoParameterParams(PDO_WRITE_SERVO_PARAMETER, params, group, index, value);
      if (!driver._DMC_01_pdo_write_servo_parameter) throw lacking(PDO_WRITE_SERVO_PARAMETER);
      const returned = driver._DMC_01_pdo_write_servo_parameter(
        card,
        node,
        slot,
        group,
        index,
        value,
      );
      if (returned !== 0) remarkOrThrow(driver, PDO_WRITE_SERVO_PARAMETER, returned, address);
    },

    pdoCheckServoStatus(address) {
      const { card, node, slot = 0 } = addressParts(PDO_CHECK_SERVO_STATUS, address);
      checkSlot(PDO_CHECK_SERVO_STATUS, card, node, slot);
      U16_PADDED[0] = 0;
      if (!driver._DMC_01_pdo_check_servo_status) throw lacking(PDO_CHECK_SERVO_STATUS);
      const returned = driver._DMC_01_pdo_check_servo_status(card, node, slot, U16_PADDED);
      checkOutputPadding(PDO_CHECK_SERVO_STATUS, 'Status', U16_PADDED);
      if (returned !== 0) throw failure(driver, PDO_CHECK_SERVO_STATUS, returned, address);
      return U16_PADDED[0]!;
    },

    setPdoWdata(address, params) {
      const { word0, word1, word2, word3 } = params ?? {};
      const { card, node, slot = 0 } = addressParts(SET_PDO_WDATA, address);
      checkSlot(SET_PDO_WDATA, card, node, slot);
      if (!(
        isI32(word0) &&
        word0 >= 0 &&
        word0 <= 65535 &&
        isI32(word1) &&
        word1 >= 0 &&
        word1 <= 65535 &&
        isI32(word2) &&
        word2 >= 0 &&
        word2 <= 65535 &&
        isI32(word3) &&
        word3 >= 0 &&
        word3 <= 65535 &&
        hasKeyCount(params, 4)
      ))
        checkSetPdoWdataParams(SET_PDO_WDATA, params, word0, word1, word2, word3);
      if (!driver._DMC_01_set_pdo_Wdata) throw lacking(SET_PDO_WDATA);
      const returned = driver._DMC_01_set_pdo_Wdata(card, node, slot, word0, word1, word2, word3);
      if (returned !== 0) remarkOrThrow(driver, SET_PDO_WDATA, returned, address);
    },

    getPdoWdata(address) {
      const { card, node, slot = 0 } = addressParts(GET_PDO_WDATA, address);
      checkSlot(GET_PDO_WDATA, card, node, slot);
      U16_PADDED[0] = 0;
      U16_PADDED_2[0] = 0;
      U16_PADDED_3[0] = 0;
      U16_PADDED_4[0] = 0;
      if (!driver._DMC_01_get_pdo_Wdata) throw lacking(GET_PDO_WDATA);
      const returned = driver._DMC_01_get_pdo_Wdata(
        card,
        node,
        slot,
        U16_PADDED,
        U16_PADDED_2,
        U16_PADDED_3,
        U16_PADDED_4,
      );
      checkOutputPadding(GET_PDO_WDATA, 'Value0', U16_PADDED);
      checkOutputPadding(GET_PDO_WDATA, 'Value1', U16_PADDED_2);
      checkOutputPadding(GET_PDO_WDATA, 'Value2', U16_PADDED_3);
      checkOutputPadding(GET_PDO_WDATA, 'Value3', U16_PADDED_4);
      if (returned !== 0) throw failure(driver, GET_PDO_WDATA, returned, address);
      return {
        word0: U16_PADDED[0]!,
        word1: U16_PADDED_2[0]!,
        word2: U16_PADDED_3[0]!,
        word3: U16_PADDED_4[0]!,
      };
    },

    setPdoDWdata(address, params) {
      const { word0, word1 } = params ?? {};
      const { card, node, slot = 0 } = addressParts(SET_PDO_D_WDATA, address);
      checkSlot(SET_PDO_D_WDATA, card, node, slot);
      if (!(isI32(word0) && word0 >= 0 && isI32(word1) && word1 >= 0 && hasKeyCount(params, 2)))
        checkSetPdoDWdataParams(SET_PDO_D_WDATA, params, word0, word1);
      if (!driver._DMC_01_set_pdo_DWdata) throw lacking(SET_PDO_D_WDATA);
      const returned = driver._DMC_01_set_pdo_DWdata(card, node, slot, word0, word1);
      if (returned !== 0) remarkOrThrow(driver, SET_PDO_D_WDATA, returned, address);
    },

    getPdoDWdata(address) {
      const { card, node, slot = 0 } = addressParts(GET_PDO_D_WDATA, address);
      checkSlot(GET_PDO_D_WDATA, card, node, slot);
      U32_PADDED[0] = 0;
      U32_PADDED_2[0] = 0;
      if (!driver._DMC_01_get_pdo_DWdata) throw lacking(GET_PDO_D_WDATA);
      const returned = driver._DMC_01_get_pdo_DWdata(card, node, slot, U32_PADDED, U32_PADDED_2);
      checkOutputPadding(GET_PDO_D_WDATA, 'Value0', U32_PADDED);
      checkOutputPadding(GET_PDO_D_WDATA, 'Value1', U32_PADDED_2);
      if (returned !== 0) throw failure(driver, GET_PDO_D_WDATA, returned, address);
      return { word0: U32_PADDED[0]!, word1: U32_PADDED_2[0]! };
    },

    getPdoData16(address, params) {
      const { card, node, slot = 0 } = addressParts(GET_PDO_DATA16, address);
      checkSlot(GET_PDO_DATA16, card, node, slot);
      const { index } = namedParams(GET_PDO_DATA16, params);
      checkInteger(GET_PDO_DATA16, 'index', index, 0, 65535);
      U16_PADDED[0] = 0;
      if (!driver._DMC_01_get_pdo_data16) throw lacking(GET_PDO_DATA16);
      const returned = driver._DMC_01_get_pdo_data16(card, node, slot, index, U16_PADDED);
      checkOutputPadding(GET_PDO_DATA16, 'Value', U16_PADDED);
      if (returned !== 0) throw failure(driver, GET_PDO_DATA16, returned, address);
      return U16_PADDED[0]!;
    },

    getPdoData32(address, params) {
      const { card, node, slot = 0 } = addressParts(GET_PDO_DATA32, address);
      checkSlot(GET_PDO_DATA32, card, node, slot);
      const { index } = namedParams(GET_PDO_DATA32, params);
      checkInteger(GET_PDO_DATA32, 'index', index, 0, 65535);
      U32_PADDED[0] = 0;
      if (!driver._DMC_01_get_pdo_data32) throw lacking(GET_PDO_DATA32);
      const returned = driver._DMC_01_get_pdo_data32(card, node, slot, index, U32_PADDED);
      checkOutputPadding(GET_PDO_DATA32, 'Value', U32_PADDED);
      if (returned !== 0) throw failure(driver, GET_PDO_DATA32, returned, address);
      return U32_PADDED[0]!;
    },

    setFrDWdata(address, params) {
      const { card, node } = addressParts(SET_FR_D_WDATA, address);
      checkNode(SET_FR_D_WDATA, card, node);
      const { value } = namedParams(SET_FR_D_WDATA, params);
      checkInteger(SET_FR_D_WDATA, 'value', value, 0, U32_MAX);
      if (!driver._DMC_01_set_fr_DWdata) throw lacking(SET_FR_D_WDATA);
      const returned = driver._DMC_01_set_fr_DWdata(card, node, value);
      if (returned !== 0) remarkOrThrow(driver, SET_FR_D_WDATA, returned, address);
    },

    pdoRxError(address, params) {
      const { card, node, slot = 0 } = addressParts(PDO_RX_ERROR, address);
      checkSlot(PDO_RX_ERROR, card, node, slot);
      const { first, second, access } = namedParams(PDO_RX_ERROR, params);
      const firstIn = copyOne(PDO_RX_ERROR, 'first', first, new Uint32Array(1), 0, U32_MAX);
      const secondIn = copyOne(PDO_RX_ERROR, 'second', second, new Uint32Array(1), 0, U32_MAX);
      checkInteger(PDO_RX_ERROR, 'access', access, 0, 65535);
      if (!driver._DMC_01_pdo_Rx_error) throw lacking(PDO_RX_ERROR);
      const returned = driver._DMC_01_pdo_Rx_error(card, node, slot, firstIn, secondIn, access);
      if (returned !== 0) throw failure(driver, PDO_RX_ERROR, returned, address);
      return { first: firstIn[0]!, second: secondIn[0]! };
    },

    pdoTxError(address, params) {
      const { card, node, slot = 0 } = addressParts(PDO_TX_ERROR, address);
      checkSlot(PDO_TX_ERROR, card, node, slot);
      const { count, access } = namedParams(PDO_TX_ERROR, params);
      const countIn = copyOne(
        PDO_TX_ERROR,
        'count',
        count,
        markPadding(new Uint32Array(1 + PADDING)),
        0,
        U32_MAX,
      );
      checkInteger(PDO_TX_ERROR, 'access', access, 0, 65535);
      if (!driver._DMC_01_pdo_Tx_error) throw lacking(PDO_TX_ERROR);
      const returned = driver._DMC_01_pdo_Tx_error(card, node, slot, countIn, access);
      checkOutputPadding(PDO_TX_ERROR, 'Tx_error', countIn);
      if (returned !== 0) throw failure(driver, PDO_TX_ERROR, returned, address);
      return countIn[0]!;
    },

    pdoChannelError(address, params) {
      const { card, node, slot = 0 } = addressParts(PDO_CHANNEL_ERROR, address);
      checkSlot(PDO_CHANNEL_ERROR, card, node, slot);
      const { channelA, channelB, access } = namedParams(PDO_CHANNEL_ERROR, params);
      const channelAIn = copyOne(
        PDO_CHANNEL_ERROR,
        'channelA',
        channelA,
        markPadding(new Uint32Array(1 + PADDING)),
        0,
        U32_MAX,
      );
      const channelBIn = copyOne(
        PDO_CHANNEL_ERROR,
        'channelB',
        channelB,
        markPadding(new Uint32Array(1 + PADDING)),
        0,
        U32_MAX,
      );
      checkInteger(PDO_CHANNEL_ERROR, 'access', access, 0, 65535);
      if (!driver._DMC_01_pdo_Channel_error) throw lacking(PDO_CHANNEL_ERROR);
      const returned = driver._DMC_01_pdo_Channel_error(
        card,
        node,
        slot,
        channelAIn,
        channelBIn,
        access,
      );
      checkOutputPadding(PDO_CHANNEL_ERROR, 'ChannelA', channelAIn);
      checkOutputPadding(PDO_CHANNEL_ERROR, 'ChannelB', channelBIn);
      if (returned !== 0) throw failure(driver, PDO_CHANNEL_ERROR, returned, address);
      return { channelA: channelAIn[0]!, channelB: channelBIn[0]! };
    },

    setSlaveErrorValue(address, params) {
      const { card } = addressParts(SET_SLAVE_ERROR_VALUE, address);
      checkCard(SET_SLAVE_ERROR_VALUE, card);
      const { failures } = namedParams(SET_SLAVE_ERROR_VALUE, params);
      checkInteger(SET_SLAVE_ERROR_VALUE, 'failures', failures, 0, 65535);
      if (!driver._DMC_01_set_slave_error_value) throw lacking(SET_SLAVE_ERROR_VALUE);
      const returned = driver._DMC_01_set_slave_error_value(card, failures);
      if (returned !== 0) remarkOrThrow(driver, SET_SLAVE_ERROR_VALUE, returned, address);
    },

    getLastErrorNodeNo(address) {
      const { card } = addressParts(GET_LAST_ERROR_NODE_NO, address);
      checkCard(GET_LAST_ERROR_NODE_NO, card);
      U16_PADDED[0] = 0;
      if (!driver._DMC_01_get_last_error_node_no) throw lacking(GET_LAST_ERROR_NODE_NO);
      const returned = driver._DMC_01_get_last_error_node_no(card, U16_PADDED);
      checkOutputPadding(GET_LAST_ERROR_NODE_NO, 'ErrorNode', U16_PADDED);
      if (returned !== 0) throw failure(driver, GET_LAST_ERROR_NODE_NO, returned, address);
      return U16_PADDED[0]!;
    },

    setAdjointStatus(address, params) {
      const { card } = addressParts(SET_ADJOINT_STATUS, address);
      checkCard(SET_ADJOINT_STATUS, card);
      const { value } = namedParams(SET_ADJOINT_STATUS, params);
      checkInteger(SET_ADJOINT_STATUS, 'value', value, 0, U32_MAX);
      if (!driver._DMC_01_set_adjoint_status) throw lacking(SET_ADJOINT_STATUS);
      const returned = driver._DMC_01_set_adjoint_status(card, value);
      if (returned !== 0) remarkOrThrow(driver, SET_ADJOINT_STATUS, returned, address);
    },

    getAdjointStatus(address) {
      const { card } = addressParts(GET_ADJOINT_STATUS, address);
      checkCard(GET_ADJOINT_STATUS, card);
      U32_PADDED[0] = 0;
      if (!driver._DMC_01_get_adjoint_status) throw lacking(GET_ADJOINT_STATUS);
      const returned = driver._DMC_01_get_adjoint_status(card, U32_PADDED);
      checkOutputPadding(GET_ADJOINT_STATUS, 'adjoint_status', U32_PADDED);
      if (returned !== 0) throw failure(driver, GET_ADJOINT_STATUS, returned, address);
      return U32_PADDED[0]!;
    },
  };
}
