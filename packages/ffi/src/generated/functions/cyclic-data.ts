// Generated from spec/functions/cyclic-data.yaml. Do not edit: change the spec and run `generate`.
import type { FunctionInfo } from '../../facts/functions.js';

/** Cyclic data and the link's health: beyond the manual. */
export interface CyclicDataDriver {
  /**
   * Sends an SDO request, as `sendMessage` does. What sets it apart is unknown.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param Index The object's index in the dictionary.
   * @param SubIdx The entry within the object. Range: 0 to 255.
   * @param DataType See `SdoRequest`. The command byte of an SDO request.
   * @param Value0 The lowest data byte. Range: 0 to 255.
   * @param Value1 The second data byte. Range: 0 to 255.
   * @param Value2 The third data byte. Range: 0 to 255.
   * @param Value3 The highest data byte. Range: 0 to 255.
   */
  _DMC_01_send_message2?(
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
   * Writes a parameter of a drive by way of its cyclic data.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. The dispatcher
   * answers 902; load the card DLL itself. It is not simulated.
   *
   * @param Group The 1 of P1-44. Range: 0 to 15.
   * @param Index The 44 of P1-44. Range: 0 to 255.
   * @param Data The new value, as 32 raw bits.
   */
  _DMC_01_pdo_write_servo_parameter?(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    Group: number,
    Index: number,
    Data: number,
  ): number;
  /**
   * Probably shows how far `pdoWriteServoParameter` has got.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. The dispatcher
   * answers 902; load the card DLL itself. It is not simulated.
   *
   * @param Status Output. Length: 1. Its values are unknown.
   */
  _DMC_01_pdo_check_servo_status?(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    Status: Uint16Array,
  ): number;
  /**
   * Overwrites the cyclic data for a node, in words of 16 bits.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param Value0 The first word.
   * @param Value1 The second word.
   * @param Value2 The third word.
   * @param Value3 The fourth word.
   */
  _DMC_01_set_pdo_Wdata?(
    CardNo: number,
    NodeID: number,
    slot: number,
    Value0: number,
    Value1: number,
    Value2: number,
    Value3: number,
  ): number;
  /**
   * Gives the cyclic data of a node, in words of 16 bits.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param Value0 Output. Length: 1. The first word.
   * @param Value1 Output. Length: 1. The second word.
   * @param Value2 Output. Length: 1. The third word.
   * @param Value3 Output. Length: 1. The fourth word.
   */
  _DMC_01_get_pdo_Wdata?(
    CardNo: number,
    NodeID: number,
    slot: number,
    Value0: Uint16Array,
    Value1: Uint16Array,
    Value2: Uint16Array,
    Value3: Uint16Array,
  ): number;
  /**
   * Overwrites the cyclic data for a node, in words of 32 bits.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param Value0 The first word.
   * @param Value1 The second word.
   */
  _DMC_01_set_pdo_DWdata?(
    CardNo: number,
    NodeID: number,
    slot: number,
    Value0: number,
    Value1: number,
  ): number;
  /**
   * Gives the cyclic data of a node, in words of 32 bits.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param Value0 Output. Length: 1. The first word.
   * @param Value1 Output. Length: 1. The second word.
   */
  _DMC_01_get_pdo_DWdata?(
    CardNo: number,
    NodeID: number,
    slot: number,
    Value0: Uint32Array,
    Value1: Uint32Array,
  ): number;
  /**
   * Gives an item of 16 bits from a node's cyclic data.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2018 or later. It is not
   * simulated.
   *
   * @param Index Which item. The items are unknown.
   * @param Value Output. Length: 1. Its raw bits.
   */
  _DMC_01_get_pdo_data16?(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    Index: number,
    Value: Uint16Array,
  ): number;
  /**
   * Gives an item of 32 bits from a node's cyclic data.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2018 or later. It is not
   * simulated.
   *
   * @param Index Which item. The items are unknown.
   * @param Value Output. Length: 1. Its raw bits.
   */
  _DMC_01_get_pdo_data32?(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    Index: number,
    Value: Uint32Array,
  ): number;
  /**
   * Probably overwrites a node's word in the ring's frame.
   *
   * It has no section in the manual. It needs Delta's library of 2020 or later. The known
   * dispatchers do not export it; the card DLL does. It is not simulated.
   *
   * @param data Its raw bits.
   */
  _DMC_01_set_fr_DWdata?(CardNo: number, NodeID: number, data: number): number;
  /**
   * Gets or sets a node's two counts of bad frames received.
   *
   * The lengths of its pointers come from Delta's header.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param Rx_error1 Input and output. Length: 1. The first count.
   * @param Rx_error2 Input and output. Length: 1. The second count.
   * @param set_get Chooses between reading and writing. Which value does which is unknown.
   */
  _DMC_01_pdo_Rx_error?(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    Rx_error1: Uint32Array,
    Rx_error2: Uint32Array,
    set_get: number,
  ): number;
  /**
   * Gets or sets a node's count of frames that it failed to send.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param Tx_error Input and output. Length: 1. The count.
   * @param set_get Chooses between reading and writing. Which value does which is unknown.
   */
  _DMC_01_pdo_Tx_error?(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    Tx_error: Uint32Array,
    set_get: number,
  ): number;
  /**
   * Gets or sets a node's count of errors on each channel of its cable.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2020 or later. It is not
   * simulated.
   *
   * @param ChannelA Input and output. Length: 1. The count of channel A.
   * @param ChannelB Input and output. Length: 1. The count of channel B.
   * @param set_get Chooses between reading and writing. Which value does which is unknown.
   */
  _DMC_01_pdo_Channel_error?(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    ChannelA: Uint32Array,
    ChannelB: Uint32Array,
    set_get: number,
  ): number;
  /**
   * Probably sets after how many failures in a row a node counts as lost.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param times The number of failures.
   */
  _DMC_01_set_slave_error_value?(CardNo: number, times: number): number;
  /**
   * Gives the node that failed last.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param ErrorNode Output. Length: 1. Its ID.
   */
  _DMC_01_get_last_error_node_no?(CardNo: number, ErrorNode: Uint16Array): number;
  /**
   * Sets a word of the card whose use is unknown.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param adjoint_status Its meaning is unknown.
   */
  _DMC_01_set_adjoint_status?(CardNo: number, adjoint_status: number): number;
  /**
   * Gives the word of `setAdjointStatus`.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param adjoint_status Output. Length: 1. Its meaning is unknown.
   */
  _DMC_01_get_adjoint_status?(CardNo: number, adjoint_status: Uint32Array): number;
}

export const CYCLIC_DATA_FUNCTIONS: Record<keyof CyclicDataDriver, FunctionInfo> = {
  _DMC_01_send_message2: {
    name: 'sendMessage2',
    summary: 'Sends an SDO request, as `sendMessage` does. What sets it apart is unknown.',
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
    since: 2017,
    simulated: false,
  },
  _DMC_01_pdo_write_servo_parameter: {
    name: 'pdoWriteServoParameter',
    summary: 'Writes a parameter of a drive by way of its cyclic data.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'Group', type: 'U16', role: 'input' },
      { c: 'Index', type: 'U16', role: 'input' },
      { c: 'Data', type: 'U32', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    dispatcherRefuses: true,
    since: 2017,
    simulated: false,
  },
  _DMC_01_pdo_check_servo_status: {
    name: 'pdoCheckServoStatus',
    summary: 'Probably shows how far `pdoWriteServoParameter` has got.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'Status', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    dispatcherRefuses: true,
    since: 2017,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_set_pdo_Wdata: {
    name: 'setPdoWdata',
    summary: 'Overwrites the cyclic data for a node, in words of 16 bits.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'slot', type: 'U16', role: 'slot' },
      { c: 'Value0', type: 'U16', role: 'input' },
      { c: 'Value1', type: 'U16', role: 'input' },
      { c: 'Value2', type: 'U16', role: 'input' },
      { c: 'Value3', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2017,
    simulated: false,
  },
  _DMC_01_get_pdo_Wdata: {
    name: 'getPdoWdata',
    summary: 'Gives the cyclic data of a node, in words of 16 bits.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'slot', type: 'U16', role: 'slot' },
      { c: 'Value0', type: 'U16*', role: 'output', length: 1 },
      { c: 'Value1', type: 'U16*', role: 'output', length: 1 },
      { c: 'Value2', type: 'U16*', role: 'output', length: 1 },
      { c: 'Value3', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2017,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_set_pdo_DWdata: {
    name: 'setPdoDWdata',
    summary: 'Overwrites the cyclic data for a node, in words of 32 bits.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'slot', type: 'U16', role: 'slot' },
      { c: 'Value0', type: 'U32', role: 'input' },
      { c: 'Value1', type: 'U32', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2017,
    simulated: false,
  },
  _DMC_01_get_pdo_DWdata: {
    name: 'getPdoDWdata',
    summary: 'Gives the cyclic data of a node, in words of 32 bits.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'slot', type: 'U16', role: 'slot' },
      { c: 'Value0', type: 'U32*', role: 'output', length: 1 },
      { c: 'Value1', type: 'U32*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2017,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_get_pdo_data16: {
    name: 'getPdoData16',
    summary: "Gives an item of 16 bits from a node's cyclic data.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'Index', type: 'U16', role: 'input' },
      { c: 'Value', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2018,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_get_pdo_data32: {
    name: 'getPdoData32',
    summary: "Gives an item of 32 bits from a node's cyclic data.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'Index', type: 'U16', role: 'input' },
      { c: 'Value', type: 'U32*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2018,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_set_fr_DWdata: {
    name: 'setFrDWdata',
    summary: "Probably overwrites a node's word in the ring's frame.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'data', type: 'U32', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    onlyIn: 'cardLibrary',
    since: 2020,
    simulated: false,
  },
  _DMC_01_pdo_Rx_error: {
    name: 'pdoRxError',
    summary: "Gets or sets a node's two counts of bad frames received.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'Rx_error1', type: 'U32*', role: 'output', alsoInput: true, length: 1 },
      { c: 'Rx_error2', type: 'U32*', role: 'output', alsoInput: true, length: 1 },
      { c: 'set_get', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2017,
    simulated: false,
  },
  _DMC_01_pdo_Tx_error: {
    name: 'pdoTxError',
    summary: "Gets or sets a node's count of frames that it failed to send.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'Tx_error', type: 'U32*', role: 'output', alsoInput: true, length: 1 },
      { c: 'set_get', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2017,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_pdo_Channel_error: {
    name: 'pdoChannelError',
    summary: "Gets or sets a node's count of errors on each channel of its cable.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'ChannelA', type: 'U32*', role: 'output', alsoInput: true, length: 1 },
      { c: 'ChannelB', type: 'U32*', role: 'output', alsoInput: true, length: 1 },
      { c: 'set_get', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
    since: 2020,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_set_slave_error_value: {
    name: 'setSlaveErrorValue',
    summary: 'Probably sets after how many failures in a row a node counts as lost.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'times', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2017,
    simulated: false,
  },
  _DMC_01_get_last_error_node_no: {
    name: 'getLastErrorNodeNo',
    summary: 'Gives the node that failed last.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'ErrorNode', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2017,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_set_adjoint_status: {
    name: 'setAdjointStatus',
    summary: 'Sets a word of the card whose use is unknown.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'adjoint_status', type: 'U32', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2017,
    simulated: false,
  },
  _DMC_01_get_adjoint_status: {
    name: 'getAdjointStatus',
    summary: 'Gives the word of `setAdjointStatus`.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'adjoint_status', type: 'U32*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2017,
    lengthsInferred: true,
    simulated: false,
  },
};
