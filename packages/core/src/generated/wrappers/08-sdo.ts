// Generated from spec/functions/08-sdo.yaml. Do not edit: change the spec and run `generate`.
import {
  type Address,
  BusProtocol,
  type CardAddress,
  type Driver,
  type NodeAddress,
  SdoRequest,
} from '@pci-dmc/ffi';
import { addressParts, checkCard, checkNode } from '../../calls/addresses.js';
import {
  type Signature,
  checkEnum,
  checkInteger,
  hasKeyCount,
  isI32,
  namedParams,
} from '../../calls/checks.js';
import { copyList } from '../../calls/marshal.js';
import { failure, remarkOrThrow } from '../../calls/status.js';
import { checkSlot } from '../parts/slot-address.js';
import type { SdoObjectGroup, SdoReplyBytesGroup, SdoReplyHeadGroup } from '../parts/types.js';

/** The result of `getCanopenRet`. */
export interface GetCanopenRetResult {
  /** The frame's identifier. In C: `U16* COBID`. */
  readonly cobId: number;
  /**
   * Its bytes. It rests on the assumption `sdoFrame`. Length: unknown, taken to be 8; allocate
   * 1024. In C: `U8* value`.
   */
  readonly frame: number[];
}

/** The parameters of `setPdoMode`. */
export interface SetPdoModeParams {
  /** How the card talks to a node. In C: `U16 Enable`. */
  readonly protocol: BusProtocol;
}

/** The parameters of `sendMessage`. */
export interface SendMessageParams extends SdoObjectGroup {
  /** The command byte of an SDO request. In C: `U16 DataType`. */
  readonly command: SdoRequest;
  /** The lowest data byte. Range: 0 to 255. In C: `U16 Value0`. */
  readonly byte0: number;
  /** The second data byte. Range: 0 to 255. In C: `U16 Value1`. */
  readonly byte1: number;
  /** The third data byte. Range: 0 to 255. In C: `U16 Value2`. */
  readonly byte2: number;
  /** The highest data byte. Range: 0 to 255. In C: `U16 Value3`. */
  readonly byte3: number;
}

/** The parameters of `sendMessage3`. */
export interface SendMessage3Params {
  /**
   * The object of each request. Length: unknown, taken to be 12; allocate 1024. In C: `U16*
   * Index`.
   */
  readonly indices: readonly number[];
  /**
   * The entry within each object. Range: 0 to 255. Length: unknown, taken to be 12; allocate
   * 1024. In C: `U16* SubIdx`.
   */
  readonly subIndices: readonly number[];
  /**
   * An SdoRequest, or 0 in an unused entry. Range: 0 to 255. Length: unknown, taken to be 12;
   * allocate 1024. In C: `U16* DataType`.
   */
  readonly commands: readonly number[];
  /**
   * The lowest data byte of each. Range: 0 to 255. Length: unknown, taken to be 12; allocate
   * 1024. In C: `U16* Value0`.
   */
  readonly bytes0: readonly number[];
  /**
   * The second data byte of each. Range: 0 to 255. Length: unknown, taken to be 12; allocate
   * 1024. In C: `U16* Value1`.
   */
  readonly bytes1: readonly number[];
  /**
   * The third data byte of each. Range: 0 to 255. Length: unknown, taken to be 12; allocate
   * 1024. In C: `U16* Value2`.
   */
  readonly bytes2: readonly number[];
  /**
   * The highest data byte of each. Range: 0 to 255. Length: unknown, taken to be 12; allocate
   * 1024. In C: `U16* Value3`.
   */
  readonly bytes3: readonly number[];
}

/** The result of `readMessage`. */
export interface ReadMessageResult extends SdoReplyHeadGroup, SdoReplyBytesGroup {
  /**
   * The entry that the reply is about. It rests on the assumption `sdoReplyHead`. In C: `U16*
   * SubIdx`.
   */
  readonly objectSubIndex: number;
}

/** The result of `readMessage2`. */
export interface ReadMessage2Result extends SdoReplyHeadGroup, SdoReplyBytesGroup {
  /**
   * The entry that the reply is about. It rests on the assumption `sdoReplyHead`. In C: `U16*
   * SubIdx`.
   */
  readonly objectSubIndex: number;
  /** The reads so far. In C: `U16* cnt`. */
  readonly count: number;
}

/** The parameters of `getMessage`. */
export interface GetMessageParams extends SdoObjectGroup {}

/** The result of `getMessage`. */
export interface GetMessageResult extends SdoReplyHeadGroup, SdoReplyBytesGroup {
  /**
   * The entry that the reply is about. It rests on the assumption `sdoReplyHead`. In C: `U16*
   * SubIndex`.
   */
  readonly objectSubIndex: number;
}

/** SDO messages: chapter 8 of the manual. */
export interface SdoApi {
  /**
   * Tells whether an SDO exchange is still under way.
   *
   * C: `_DMC_01_check_canopen_lock`, manual 8.2.
   *
   * @returns True if one is.
   */
  checkCanopenLock(address: CardAddress): boolean;
  /**
   * Gives the last SDO reply as a raw frame.
   *
   * Assumed: get_canopen_ret gives the eight bytes of the last reply.
   *
   * C: `_DMC_01_get_canopen_ret`, manual 8.3.
   */
  getCanopenRet(address: CardAddress): GetCanopenRetResult;
  /**
   * Chooses how the card talks to a node.
   *
   * C: `_DMC_01_set_pdo_mode`, manual 8.4.
   */
  setPdoMode(address: Address, params: SetPdoModeParams): void;
  /**
   * Sends an SDO request to a node.
   *
   * C: `_DMC_01_send_message`, manual 8.5.
   */
  sendMessage(address: Address, params: SendMessageParams): void;
  /**
   * Sends SDO requests without waiting for the replies.
   *
   * Assumed: The arrays of send_message3 have an entry for each of 12 nodes, and an index of 0
   * sends nothing.
   *
   * C: `_DMC_01_send_message3`, manual 8.6.
   */
  sendMessage3(address: CardAddress, params: SendMessage3Params): void;
  /**
   * Gives the last SDO reply that the card received.
   *
   * Assumed: The first three outputs of an SDO reply are the command byte, the object's index
   * and its sub-index. The manual and the header disagree on them.
   *
   * C: `_DMC_01_read_message`, manual 8.7.
   */
  readMessage(address: CardAddress): ReadMessageResult;
  /**
   * Gives the last SDO reply of one node, with a count of reads.
   *
   * Assumed: The first three outputs of an SDO reply are the command byte, the object's index
   * and its sub-index. The manual and the header disagree on them.
   *
   * C: `_DMC_01_read_message2`, manual 8.8.
   */
  readMessage2(address: NodeAddress): ReadMessage2Result;
  /**
   * Fetches a node's reply about an object.
   *
   * Assumed: The first three outputs of an SDO reply are the command byte, the object's index
   * and its sub-index. The manual and the header disagree on them.
   *
   * C: `_DMC_01_get_message`, manual 8.9.
   */
  getMessage(address: Address, params: GetMessageParams): GetMessageResult;
  /**
   * Frees an SDO channel that is stuck.
   *
   * C: `_DMC_01_reset_sdo_choke`, manual 8.10.
   */
  resetSdoChoke(address: CardAddress): void;
  /**
   * Counts the SDO requests that had to be repeated.
   *
   * C: `_DMC_01_get_sdo_retry_history`, manual 8.11 (number inferred).
   *
   * @returns The repeats so far.
   */
  getSdoRetryHistory(address: CardAddress): number;
}

const CHECK_CANOPEN_LOCK = { name: 'checkCanopenLock', symbol: '_DMC_01_check_canopen_lock' };
const GET_CANOPEN_RET = { name: 'getCanopenRet', symbol: '_DMC_01_get_canopen_ret' };
const SET_PDO_MODE = { name: 'setPdoMode', symbol: '_DMC_01_set_pdo_mode', params: ['protocol'] };
const SEND_MESSAGE = {
  name: 'sendMessage',
  symbol: '_DMC_01_send_message',
  params: ['index', 'subIndex', 'command', 'byte0', 'byte1', 'byte2', 'byte3'],
};
const SEND_MESSAGE3 = {
  name: 'sendMessage3',
  symbol: '_DMC_01_send_message3',
  params: ['indices', 'subIndices', 'commands', 'bytes0', 'bytes1', 'bytes2', 'bytes3'],
};
const READ_MESSAGE = { name: 'readMessage', symbol: '_DMC_01_read_message' };
const READ_MESSAGE2 = { name: 'readMessage2', symbol: '_DMC_01_read_message2' };
const GET_MESSAGE = {
  name: 'getMessage',
  symbol: '_DMC_01_get_message',
  params: ['index', 'subIndex'],
};
const RESET_SDO_CHOKE = { name: 'resetSdoChoke', symbol: '_DMC_01_reset_sdo_choke' };
const GET_SDO_RETRY_HISTORY = {
  name: 'getSdoRetryHistory',
  symbol: '_DMC_01_get_sdo_retry_history',
};

// Reused, because a new typed array costs more than the call that it is passed to.
const U16_OUT = new Uint16Array(1);
const U16_OUT_2 = new Uint16Array(1);
const U16_OUT_3 = new Uint16Array(1);
const U16_OUT_4 = new Uint16Array(1);
const U16_OUT_5 = new Uint16Array(1);
const U16_OUT_6 = new Uint16Array(1);
const U16_OUT_7 = new Uint16Array(1);
const U16_OUT_8 = new Uint16Array(1);
const U32_OUT = new Uint32Array(1);

function checkGetMessageParams(
  CALL: Signature,
  params: object,
  index: number,
  subIndex: number,
): void {
  namedParams(CALL, params);
  checkInteger(CALL, 'index', index, 0, 65535);
  checkInteger(CALL, 'subIndex', subIndex, 0, 255);
}

export function createSdoApi(driver: Driver): SdoApi {
  return {
    checkCanopenLock(address) {
      const { card } = addressParts(CHECK_CANOPEN_LOCK, address);
      checkCard(CHECK_CANOPEN_LOCK, card);
      U16_OUT[0] = 0;
      const returned = driver._DMC_01_check_canopen_lock(card, U16_OUT);
      if (returned !== 0) throw failure(driver, CHECK_CANOPEN_LOCK, returned, address);
      return U16_OUT[0] !== 0;
    },

    getCanopenRet(address) {
      const { card } = addressParts(GET_CANOPEN_RET, address);
      checkCard(GET_CANOPEN_RET, card);
      U16_OUT[0] = 0;
      const frameOut = new Uint8Array(1024);
      const returned = driver._DMC_01_get_canopen_ret(card, U16_OUT, frameOut);
      if (returned !== 0) throw failure(driver, GET_CANOPEN_RET, returned, address);
      return { cobId: U16_OUT[0]!, frame: [...frameOut.subarray(0, 8)] };
    },

    setPdoMode(address, params) {
      const { card, node, slot = 0 } = addressParts(SET_PDO_MODE, address);
      checkSlot(SET_PDO_MODE, card, node, slot);
      const { protocol } = namedParams(SET_PDO_MODE, params);
      checkEnum(SET_PDO_MODE, 'protocol', protocol, BusProtocol, 'BusProtocol');
      const returned = driver._DMC_01_set_pdo_mode(card, node, slot, protocol);
      if (returned !== 0) remarkOrThrow(driver, SET_PDO_MODE, returned, address);
    },

    sendMessage(address, params) {
      const { card, node, slot = 0 } = addressParts(SEND_MESSAGE, address);
      checkSlot(SEND_MESSAGE, card, node, slot);
      const { index, subIndex, command, byte0, byte1, byte2, byte3 } = namedParams(
        SEND_MESSAGE,
        params,
      );
      checkInteger(SEND_MESSAGE, 'index', index, 0, 65535);
      checkInteger(SEND_MESSAGE, 'subIndex', subIndex, 0, 255);
      checkEnum(SEND_MESSAGE, 'command', command, SdoRequest, 'SdoRequest');
      checkInteger(SEND_MESSAGE, 'byte0', byte0, 0, 255);
      checkInteger(SEND_MESSAGE, 'byte1', byte1, 0, 255);
      checkInteger(SEND_MESSAGE, 'byte2', byte2, 0, 255);
      checkInteger(SEND_MESSAGE, 'byte3', byte3, 0, 255);
      const returned = driver._DMC_01_send_message(
        card,
        node,
        slot,
        index,
        subIndex,
        command,
        byte0,
        byte1,
        byte2,
        byte3,
      );
      if (returned !== 0) remarkOrThrow(driver, SEND_MESSAGE, returned, address);
    },

    sendMessage3(address, params) {
      const { card } = addressParts(SEND_MESSAGE3, address);
      checkCard(SEND_MESSAGE3, card);
      const { indices, subIndices, commands, bytes0, bytes1, bytes2, bytes3 } = namedParams(
        SEND_MESSAGE3,
        params,
      );
      const indicesIn = copyList(
        SEND_MESSAGE3,
        'indices',
        indices,
        new Uint16Array(1024),
        12,
        0,
        65535,
      );
      const subIndicesIn = copyList(
        SEND_MESSAGE3,
        'subIndices',
        subIndices,
        new Uint16Array(1024),
        12,
        0,
        255,
      );
      const commandsIn = copyList(
        SEND_MESSAGE3,
        'commands',
        commands,
        new Uint16Array(1024),
        12,
        0,
        255,
      );
      const bytes0In = copyList(SEND_MESSAGE3, 'bytes0', bytes0, new Uint16Array(1024), 12, 0, 255);
      const bytes1In = copyList(SEND_MESSAGE3, 'bytes1', bytes1, new Uint16Array(1024), 12, 0, 255);
      const bytes2In = copyList(SEND_MESSAGE3, 'bytes2', bytes2, new Uint16Array(1024), 12, 0, 255);
      const bytes3In = copyList(SEND_MESSAGE3, 'bytes3', bytes3, new Uint16Array(1024), 12, 0, 255);
      const returned = driver._DMC_01_send_message3(
        card,
        indicesIn,
        subIndicesIn,
        commandsIn,
        bytes0In,
        bytes1In,
        bytes2In,
        bytes3In,
      );
      if (returned !== 0) remarkOrThrow(driver, SEND_MESSAGE3, returned, address);
    },

    readMessage(address) {
      const { card } = addressParts(READ_MESSAGE, address);
      checkCard(READ_MESSAGE, card);
      U16_OUT[0] = 0;
      U16_OUT_2[0] = 0;
      U16_OUT_3[0] = 0;
      U16_OUT_4[0] = 0;
      U16_OUT_5[0] = 0;
      U16_OUT_6[0] = 0;
      U16_OUT_7[0] = 0;
      const returned = driver._DMC_01_read_message(
        card,
        U16_OUT,
        U16_OUT_2,
        U16_OUT_3,
        U16_OUT_4,
        U16_OUT_5,
        U16_OUT_6,
        U16_OUT_7,
      );
      if (returned !== 0) throw failure(driver, READ_MESSAGE, returned, address);
      return {
        command: U16_OUT[0]!,
        objectIndex: U16_OUT_2[0]!,
        objectSubIndex: U16_OUT_3[0]!,
        byte0: U16_OUT_4[0]!,
        byte1: U16_OUT_5[0]!,
        byte2: U16_OUT_6[0]!,
        byte3: U16_OUT_7[0]!,
      };
    },

    readMessage2(address) {
      const { card, node } = addressParts(READ_MESSAGE2, address);
      checkNode(READ_MESSAGE2, card, node);
      U16_OUT[0] = 0;
      U16_OUT_2[0] = 0;
      U16_OUT_3[0] = 0;
      U16_OUT_4[0] = 0;
      U16_OUT_5[0] = 0;
      U16_OUT_6[0] = 0;
      U16_OUT_7[0] = 0;
      U16_OUT_8[0] = 0;
      const returned = driver._DMC_01_read_message2(
        card,
        node,
        U16_OUT,
        U16_OUT_2,
        U16_OUT_3,
        U16_OUT_4,
        U16_OUT_5,
        U16_OUT_6,
        U16_OUT_7,
        U16_OUT_8,
      );
      if (returned !== 0) throw failure(driver, READ_MESSAGE2, returned, address);
      return {
        command: U16_OUT[0]!,
        objectIndex: U16_OUT_2[0]!,
        objectSubIndex: U16_OUT_3[0]!,
        byte0: U16_OUT_4[0]!,
        byte1: U16_OUT_5[0]!,
        byte2: U16_OUT_6[0]!,
        byte3: U16_OUT_7[0]!,
        count: U16_OUT_8[0]!,
      };
    },

    getMessage(address, params) {
      const { index, subIndex } = params ?? {};
      const { card, node, slot = 0 } = addressParts(GET_MESSAGE, address);
      checkSlot(GET_MESSAGE, card, node, slot);
      if (!(
        isI32(index) &&
        index >= 0 &&
        index <= 65535 &&
        isI32(subIndex) &&
        subIndex >= 0 &&
        subIndex <= 255 &&
        hasKeyCount(params, 2)
      ))
        checkGetMessageParams(GET_MESSAGE, params, index, subIndex);
      U16_OUT[0] = 0;
      U16_OUT_2[0] = 0;
      U16_OUT_3[0] = 0;
      U16_OUT_4[0] = 0;
      U16_OUT_5[0] = 0;
      U16_OUT_6[0] = 0;
      U16_OUT_7[0] = 0;
      const returned = driver._DMC_01_get_message(
        card,
        node,
        slot,
        index,
        subIndex,
        U16_OUT,
        U16_OUT_2,
        U16_OUT_3,
        U16_OUT_4,
        U16_OUT_5,
        U16_OUT_6,
        U16_OUT_7,
      );
      if (returned !== 0) throw failure(driver, GET_MESSAGE, returned, address);
      return {
        command: U16_OUT[0]!,
        objectIndex: U16_OUT_2[0]!,
        objectSubIndex: U16_OUT_3[0]!,
        byte0: U16_OUT_4[0]!,
        byte1: U16_OUT_5[0]!,
        byte2: U16_OUT_6[0]!,
        byte3: U16_OUT_7[0]!,
      };
    },

    resetSdoChoke(address) {
      const { card } = addressParts(RESET_SDO_CHOKE, address);
      checkCard(RESET_SDO_CHOKE, card);
      const returned = driver._DMC_01_reset_sdo_choke(card);
      if (returned !== 0) remarkOrThrow(driver, RESET_SDO_CHOKE, returned, address);
    },

    getSdoRetryHistory(address) {
      const { card } = addressParts(GET_SDO_RETRY_HISTORY, address);
      checkCard(GET_SDO_RETRY_HISTORY, card);
      U32_OUT[0] = 0;
      const returned = driver._DMC_01_get_sdo_retry_history(card, U32_OUT);
      if (returned !== 0) throw failure(driver, GET_SDO_RETRY_HISTORY, returned, address);
      return U32_OUT[0]!;
    },
  };
}
