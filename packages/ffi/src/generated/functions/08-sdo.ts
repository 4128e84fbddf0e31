// Generated from spec/functions/08-sdo.yaml. Do not edit: change the spec and run `generate`.
import type { FunctionInfo } from '../../facts/functions.js';

/** SDO messages: chapter 8 of the manual. */
export interface SdoDriver {
  /**
   * Tells whether an SDO exchange is still under way.
   *
   * See manual 8.2.
   *
   * @param lock Output. Length: 1. 1 or 0. True if one is.
   */
  _DMC_01_check_canopen_lock(CardNo: number, lock: Uint16Array): number;
  /**
   * Gives the last SDO reply as a raw frame.
   *
   * Assumed: get_canopen_ret gives the eight bytes of the last reply.
   *
   * See manual 8.3.
   *
   * @param COBID Output. Length: 1. The frame's identifier.
   * @param value Output. Length: unknown, taken to be 8; allocate 1024. Its bytes. It rests on
   * the assumption `sdoFrame`.
   */
  _DMC_01_get_canopen_ret(CardNo: number, COBID: Uint16Array, value: Uint8Array): number;
  /**
   * Chooses how the card talks to a node.
   *
   * See manual 8.4.
   *
   * @param Enable See `BusProtocol`. How the card talks to a node.
   */
  _DMC_01_set_pdo_mode(CardNo: number, NodeID: number, SlotID: number, Enable: number): number;
  /**
   * Sends an SDO request to a node.
   *
   * See manual 8.5.
   *
   * @param Index The object's index in the dictionary.
   * @param SubIdx The entry within the object. Range: 0 to 255.
   * @param DataType See `SdoRequest`. The command byte of an SDO request.
   * @param Value0 The lowest data byte. Range: 0 to 255.
   * @param Value1 The second data byte. Range: 0 to 255.
   * @param Value2 The third data byte. Range: 0 to 255.
   * @param Value3 The highest data byte. Range: 0 to 255.
   */
  _DMC_01_send_message(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    Index: number,
    SubIdx: number,
    DataType: number,
    Value0: number,
    Value1: number,
    Value2: number,
    Value3: number,
  ): number;
  /**
   * Sends SDO requests without waiting for the replies.
   *
   * Assumed: The arrays of send_message3 have an entry for each of 12 nodes, and an index of 0
   * sends nothing.
   *
   * See manual 8.6. The manual prints `I16 CardNo`, `U16 Index`, `U16 SubIdx`, `U16 DataType`,
   * `U16 Value0`, `U16 Value1`, `U16 Value2`, `U16 Value3`.
   *
   * @param Index Length: unknown, taken to be 12; allocate 1024. The object of each request.
   * @param SubIdx Length: unknown, taken to be 12; allocate 1024. The entry within each object.
   * Range: 0 to 255.
   * @param DataType Length: unknown, taken to be 12; allocate 1024. An SdoRequest, or 0 in an
   * unused entry. Range: 0 to 255.
   * @param Value0 Length: unknown, taken to be 12; allocate 1024. The lowest data byte of each.
   * Range: 0 to 255.
   * @param Value1 Length: unknown, taken to be 12; allocate 1024. The second data byte of each.
   * Range: 0 to 255.
   * @param Value2 Length: unknown, taken to be 12; allocate 1024. The third data byte of each.
   * Range: 0 to 255.
   * @param Value3 Length: unknown, taken to be 12; allocate 1024. The highest data byte of each.
   * Range: 0 to 255.
   */
  _DMC_01_send_message3(
    CardNo: number,
    Index: Uint16Array,
    SubIdx: Uint16Array,
    DataType: Uint16Array,
    Value0: Uint16Array,
    Value1: Uint16Array,
    Value2: Uint16Array,
    Value3: Uint16Array,
  ): number;
  /**
   * Gives the last SDO reply that the card received.
   *
   * Assumed: The first three outputs of an SDO reply are the command byte, the object's index
   * and its sub-index. The manual and the header disagree on them.
   *
   * See manual 8.7. The manual prints `I16 CardNo`.
   *
   * @param Cmd Output. Length: 1. See `SdoReply`. The command byte of an SDO reply. It rests on
   * the assumption `sdoReplyHead`.
   * @param COBID Output. Length: 1. The object that the reply is about. It rests on the
   * assumption `sdoReplyHead`.
   * @param SubIdx Output. Length: 1. The entry that the reply is about. It rests on the
   * assumption `sdoReplyHead`.
   * @param Value0 Output. Length: 1. The lowest data byte.
   * @param Value1 Output. Length: 1. The second data byte.
   * @param Value2 Output. Length: 1. The third data byte.
   * @param Value3 Output. Length: 1. The highest data byte.
   */
  _DMC_01_read_message(
    CardNo: number,
    Cmd: Uint16Array,
    COBID: Uint16Array,
    SubIdx: Uint16Array,
    Value0: Uint16Array,
    Value1: Uint16Array,
    Value2: Uint16Array,
    Value3: Uint16Array,
  ): number;
  /**
   * Gives the last SDO reply of one node, with a count of reads.
   *
   * Assumed: The first three outputs of an SDO reply are the command byte, the object's index
   * and its sub-index. The manual and the header disagree on them.
   *
   * See manual 8.8. The manual prints `I16 CardNo`.
   *
   * @param Cmd Output. Length: 1. See `SdoReply`. The command byte of an SDO reply. It rests on
   * the assumption `sdoReplyHead`.
   * @param COBID Output. Length: 1. The object that the reply is about. It rests on the
   * assumption `sdoReplyHead`.
   * @param SubIdx Output. Length: 1. The entry that the reply is about. It rests on the
   * assumption `sdoReplyHead`.
   * @param Value0 Output. Length: 1. The lowest data byte.
   * @param Value1 Output. Length: 1. The second data byte.
   * @param Value2 Output. Length: 1. The third data byte.
   * @param Value3 Output. Length: 1. The highest data byte.
   * @param cnt Output. Length: 1. The reads so far.
   */
  _DMC_01_read_message2(
    CardNo: number,
    NodeID: number,
    Cmd: Uint16Array,
    COBID: Uint16Array,
    SubIdx: Uint16Array,
    Value0: Uint16Array,
    Value1: Uint16Array,
    Value2: Uint16Array,
    Value3: Uint16Array,
    cnt: Uint16Array,
  ): number;
  /**
   * Fetches a node's reply about an object.
   *
   * Assumed: The first three outputs of an SDO reply are the command byte, the object's index
   * and its sub-index. The manual and the header disagree on them.
   *
   * See manual 8.9. The manual prints `I16 CardNo`, and leaves out `SubIdx`.
   *
   * @param Index The object's index in the dictionary.
   * @param SubIdx The entry within the object. Range: 0 to 255.
   * @param Cmd Output. Length: 1. See `SdoReply`. The command byte of an SDO reply. It rests on
   * the assumption `sdoReplyHead`.
   * @param COBID Output. Length: 1. The object that the reply is about. It rests on the
   * assumption `sdoReplyHead`.
   * @param SubIndex Output. Length: 1. The entry that the reply is about. It rests on the
   * assumption `sdoReplyHead`.
   * @param Value0 Output. Length: 1. The lowest data byte.
   * @param Value1 Output. Length: 1. The second data byte.
   * @param Value2 Output. Length: 1. The third data byte.
   * @param Value3 Output. Length: 1. The highest data byte.
   */
  _DMC_01_get_message(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    Index: number,
    SubIdx: number,
    Cmd: Uint16Array,
    COBID: Uint16Array,
    SubIndex: Uint16Array,
    Value0: Uint16Array,
    Value1: Uint16Array,
    Value2: Uint16Array,
    Value3: Uint16Array,
  ): number;
  /**
   * Frees an SDO channel that is stuck.
   *
   * See manual 8.10.
   */
  _DMC_01_reset_sdo_choke(CardNo: number): number;
  /**
   * Counts the SDO requests that had to be repeated.
   *
   * See manual 8.11 (number inferred).
   *
   * @param cnt Output. Length: 1. The repeats so far.
   */
  _DMC_01_get_sdo_retry_history(CardNo: number, cnt: Uint32Array): number;
}

export const SDO_FUNCTIONS: Record<keyof SdoDriver, FunctionInfo> = {
  _DMC_01_check_canopen_lock: {
    name: 'checkCanopenLock',
    section: '8.2',
    summary: 'Tells whether an SDO exchange is still under way.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'lock', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: [],
  },
  _DMC_01_get_canopen_ret: {
    name: 'getCanopenRet',
    section: '8.3',
    summary: 'Gives the last SDO reply as a raw frame.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'COBID', type: 'U16*', role: 'output', length: 1 },
      { c: 'value', type: 'U8*', role: 'output', length: 8, lengthUnknown: true },
    ],
    cards: ['A01', 'B01'],
    devices: [],
  },
  _DMC_01_set_pdo_mode: {
    name: 'setPdoMode',
    section: '8.4',
    summary: 'Chooses how the card talks to a node.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'Enable', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
  },
  _DMC_01_send_message: {
    name: 'sendMessage',
    section: '8.5',
    summary: 'Sends an SDO request to a node.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'Index', type: 'U16', role: 'input' },
      { c: 'SubIdx', type: 'U16', role: 'input' },
      { c: 'DataType', type: 'U16', role: 'input' },
      { c: 'Value0', type: 'U16', role: 'input' },
      { c: 'Value1', type: 'U16', role: 'input' },
      { c: 'Value2', type: 'U16', role: 'input' },
      { c: 'Value3', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
  },
  _DMC_01_send_message3: {
    name: 'sendMessage3',
    section: '8.6',
    summary: 'Sends SDO requests without waiting for the replies.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'Index', type: 'U16*', role: 'input', length: 12, lengthUnknown: true },
      { c: 'SubIdx', type: 'U16*', role: 'input', length: 12, lengthUnknown: true },
      { c: 'DataType', type: 'U16*', role: 'input', length: 12, lengthUnknown: true },
      { c: 'Value0', type: 'U16*', role: 'input', length: 12, lengthUnknown: true },
      { c: 'Value1', type: 'U16*', role: 'input', length: 12, lengthUnknown: true },
      { c: 'Value2', type: 'U16*', role: 'input', length: 12, lengthUnknown: true },
      { c: 'Value3', type: 'U16*', role: 'input', length: 12, lengthUnknown: true },
    ],
    cards: ['A01', 'B01'],
    devices: [],
  },
  _DMC_01_read_message: {
    name: 'readMessage',
    section: '8.7',
    summary: 'Gives the last SDO reply that the card received.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'Cmd', type: 'U16*', role: 'output', length: 1 },
      { c: 'COBID', type: 'U16*', role: 'output', length: 1 },
      { c: 'SubIdx', type: 'U16*', role: 'output', length: 1 },
      { c: 'Value0', type: 'U16*', role: 'output', length: 1 },
      { c: 'Value1', type: 'U16*', role: 'output', length: 1 },
      { c: 'Value2', type: 'U16*', role: 'output', length: 1 },
      { c: 'Value3', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: [],
  },
  _DMC_01_read_message2: {
    name: 'readMessage2',
    section: '8.8',
    summary: 'Gives the last SDO reply of one node, with a count of reads.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'Cmd', type: 'U16*', role: 'output', length: 1 },
      { c: 'COBID', type: 'U16*', role: 'output', length: 1 },
      { c: 'SubIdx', type: 'U16*', role: 'output', length: 1 },
      { c: 'Value0', type: 'U16*', role: 'output', length: 1 },
      { c: 'Value1', type: 'U16*', role: 'output', length: 1 },
      { c: 'Value2', type: 'U16*', role: 'output', length: 1 },
      { c: 'Value3', type: 'U16*', role: 'output', length: 1 },
      { c: 'cnt', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
  },
  _DMC_01_get_message: {
    name: 'getMessage',
    section: '8.9',
    summary: "Fetches a node's reply about an object.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'Index', type: 'U16', role: 'input' },
      { c: 'SubIdx', type: 'U16', role: 'input' },
      { c: 'Cmd', type: 'U16*', role: 'output', length: 1 },
      { c: 'COBID', type: 'U16*', role: 'output', length: 1 },
      { c: 'SubIndex', type: 'U16*', role: 'output', length: 1 },
      { c: 'Value0', type: 'U16*', role: 'output', length: 1 },
      { c: 'Value1', type: 'U16*', role: 'output', length: 1 },
      { c: 'Value2', type: 'U16*', role: 'output', length: 1 },
      { c: 'Value3', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
  },
  _DMC_01_reset_sdo_choke: {
    name: 'resetSdoChoke',
    section: '8.10',
    summary: 'Frees an SDO channel that is stuck.',
    returns: 'I16',
    params: [{ c: 'CardNo', type: 'U16', role: 'card' }],
    cards: ['A01', 'B01'],
    devices: [],
  },
  _DMC_01_get_sdo_retry_history: {
    name: 'getSdoRetryHistory',
    section: '8.11',
    summary: 'Counts the SDO requests that had to be repeated.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'cnt', type: 'U32*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: [],
  },
};
