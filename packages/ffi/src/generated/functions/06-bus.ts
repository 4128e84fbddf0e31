// Generated from spec/functions/06-bus.yaml. Do not edit: change the spec and run `generate`.
import type { FunctionInfo } from '../../facts/functions.js';

/** The bus and the card: chapter 6 of the manual. */
export interface BusDriver {
  /**
   * Brings up the DMCNET port of a card.
   *
   * See manual 6.1.
   */
  _DMC_01_initial_bus(CardNo: number): number;
  /**
   * Starts the ring and returns when its nodes have been scanned.
   *
   * See manual 6.2.
   *
   * @param RingNo Always 0 in known programs.
   */
  _DMC_01_start_ring(CardNo: number, RingNo: number): number;
  /**
   * Lists the devices with IDs up to 16.
   *
   * See manual 6.3.
   *
   * @param value Output. Length: 1. Their IDs. Range: 1 to 16.
   */
  _DMC_01_get_device_table(CardNo: number, value: Uint16Array): number;
  /**
   * Lists the nodes that the scan found.
   *
   * Assumed: Node IDs run from 1 to 32, the bits of the node table's first word, and slots from
   * 0 to 3.
   *
   * See manual 6.4 (number inferred).
   *
   * @param NodeIDTable Output. Length: 4. Their IDs. Range: 1 to 32. It rests on the assumption
   * `addressRanges`.
   */
  _DMC_01_get_node_table(CardNo: number, NodeIDTable: Uint32Array): number;
  /**
   * Tells whether a card has been booted.
   *
   * See manual 6.5.
   *
   * @param running Output. Length: 1. 1 or 0. True if it has.
   */
  _DMC_01_check_card_running(CardNo: number, running: Uint16Array): number;
  /**
   * Returns a card to its state before booting.
   *
   * See manual 6.6 (number inferred).
   */
  _DMC_01_reset_card(CardNo: number): number;
  /**
   * Tells whether a node and slot are on the ring.
   *
   * See manual 6.7.
   *
   * @param exist Output. Length: 1. 1 or 0. True if they are.
   */
  _DMC_01_check_nodeno(CardNo: number, NodeID: number, SlotID: number, exist: Uint16Array): number;
  /**
   * Gives the state of the link between the card and its nodes.
   *
   * Assumed: On a healthy ring the master alarm and each node's error count are 0, and the
   * connection status is 1.
   *
   * See manual 6.8.
   *
   * @param Protocal Output. Length: 1. Its values are in no source. It rests on the assumption
   * `linkStatus`.
   */
  _DMC_01_get_master_connect_status(CardNo: number, Protocal: Uint16Array): number;
  /**
   * Counts the commands that the card's mailbox failed to take.
   *
   * See manual 6.9 (number inferred).
   *
   * @param error_cnt Output. Length: 1. The failures so far.
   */
  _DMC_01_get_mailbox_Error(CardNo: number, error_cnt: Uint32Array): number;
  /**
   * Counts the commands that the computer sent and the card took.
   *
   * See manual 6.10.
   *
   * @param PC_cnt Output. Length: 1. How many the computer has sent.
   * @param DSP_cnt Output. Length: 1. How many the card has taken.
   */
  _DMC_01_get_mailbox_cnt(CardNo: number, PC_cnt: Uint32Array, DSP_cnt: Uint32Array): number;
  /**
   * Counts the interrupts and main loops of the card's processor.
   *
   * See manual 6.11 (number inferred).
   *
   * @param int_cnt Output. Length: 1. The interrupts so far.
   * @param main_cnt Output. Length: 1. The main loops so far.
   */
  _DMC_01_get_dsp_cnt(CardNo: number, int_cnt: Uint32Array, main_cnt: Uint32Array): number;
  /**
   * Switches the card's own output pin.
   *
   * See manual 6.12.
   *
   * @param On_Off 1 or 0. True for on.
   */
  _DMC_01_set_dio_output(CardNo: number, On_Off: number): number;
  /**
   * Reads back the card's own output pin.
   *
   * See manual 6.13 (number inferred).
   *
   * @param On_Off Output. Length: 1. 1 or 0. True for on.
   */
  _DMC_01_get_dio_output(CardNo: number, On_Off: Uint16Array): number;
  /**
   * Reads the card's own input pin.
   *
   * See manual 6.14.
   *
   * @param On_Off Output. Length: 1. 1 or 0. True for on.
   */
  _DMC_01_get_dio_input(CardNo: number, On_Off: Uint16Array): number;
  /**
   * Gives the time that the card computes in each cycle. It should stay below 1000 µs.
   *
   * See manual 6.15 (number inferred).
   *
   * @param time Output. Length: 1. The computing time of one cycle. Unit: µs.
   */
  _DMC_01_get_cycle_time(CardNo: number, time: Int32Array): number;
  /**
   * Brings up the DMCNET ports of all cards. The dispatcher reports any failure as 904.
   *
   * See manual 6.16.
   */
  _DMC_01_initial_bus2(): number;
  /**
   * Counts the moves that the computer sent to an axis and the card took.
   *
   * See manual 6.17. Devices: servo, pulseMode1, pulseMode2.
   *
   * @param pc_mc_cnt Output. Length: 1. How many the computer has sent.
   * @param dsp_mc_cnt Output. Length: 1. How many the card has taken.
   */
  _DMC_01_motion_cnt(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    pc_mc_cnt: Uint16Array,
    dsp_mc_cnt: Uint16Array,
  ): number;
}

export const BUS_FUNCTIONS: Record<keyof BusDriver, FunctionInfo> = {
  _DMC_01_initial_bus: {
    name: 'initialBus',
    section: '6.1',
    summary: 'Brings up the DMCNET port of a card.',
    returns: 'I16',
    params: [{ c: 'CardNo', type: 'U16', role: 'card' }],
    cards: ['A01', 'B01'],
    devices: [],
  },
  _DMC_01_start_ring: {
    name: 'startRing',
    section: '6.2',
    summary: 'Starts the ring and returns when its nodes have been scanned.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'RingNo', type: 'U8', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
  },
  _DMC_01_get_device_table: {
    name: 'getDeviceTable',
    section: '6.3',
    summary: 'Lists the devices with IDs up to 16.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'value', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: [],
  },
  _DMC_01_get_node_table: {
    name: 'getNodeTable',
    section: '6.4',
    summary: 'Lists the nodes that the scan found.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeIDTable', type: 'U32*', role: 'output', length: 4 },
    ],
    cards: ['A01', 'B01'],
    devices: [],
  },
  _DMC_01_check_card_running: {
    name: 'checkCardRunning',
    section: '6.5',
    summary: 'Tells whether a card has been booted.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'running', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: [],
  },
  _DMC_01_reset_card: {
    name: 'resetCard',
    section: '6.6',
    summary: 'Returns a card to its state before booting.',
    returns: 'I16',
    params: [{ c: 'CardNo', type: 'U16', role: 'card' }],
    cards: ['A01', 'B01'],
    devices: [],
  },
  _DMC_01_check_nodeno: {
    name: 'checkNodeno',
    section: '6.7',
    summary: 'Tells whether a node and slot are on the ring.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'exist', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
  },
  _DMC_01_get_master_connect_status: {
    name: 'getMasterConnectStatus',
    section: '6.8',
    summary: 'Gives the state of the link between the card and its nodes.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'Protocal', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: [],
  },
  _DMC_01_get_mailbox_Error: {
    name: 'getMailboxError',
    section: '6.9',
    summary: "Counts the commands that the card's mailbox failed to take.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'error_cnt', type: 'U32*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: [],
  },
  _DMC_01_get_mailbox_cnt: {
    name: 'getMailboxCnt',
    section: '6.10',
    summary: 'Counts the commands that the computer sent and the card took.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'PC_cnt', type: 'U32*', role: 'output', length: 1 },
      { c: 'DSP_cnt', type: 'U32*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: [],
  },
  _DMC_01_get_dsp_cnt: {
    name: 'getDspCnt',
    section: '6.11',
    summary: "Counts the interrupts and main loops of the card's processor.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'int_cnt', type: 'U32*', role: 'output', length: 1 },
      { c: 'main_cnt', type: 'U32*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: [],
  },
  _DMC_01_set_dio_output: {
    name: 'setDioOutput',
    section: '6.12',
    summary: "Switches the card's own output pin.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'On_Off', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
  },
  _DMC_01_get_dio_output: {
    name: 'getDioOutput',
    section: '6.13',
    summary: "Reads back the card's own output pin.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'On_Off', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: [],
  },
  _DMC_01_get_dio_input: {
    name: 'getDioInput',
    section: '6.14',
    summary: "Reads the card's own input pin.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'On_Off', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: [],
  },
  _DMC_01_get_cycle_time: {
    name: 'getCycleTime',
    section: '6.15',
    summary: 'Gives the time that the card computes in each cycle. It should stay below 1000 µs.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'time', type: 'I32*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: [],
  },
  _DMC_01_initial_bus2: {
    name: 'initialBus2',
    section: '6.16',
    summary: 'Brings up the DMCNET ports of all cards. The dispatcher reports any failure as 904.',
    returns: 'I16',
    params: [],
    cards: ['A01', 'B01'],
    devices: [],
  },
  _DMC_01_motion_cnt: {
    name: 'motionCnt',
    section: '6.17',
    summary: 'Counts the moves that the computer sent to an axis and the card took.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'pc_mc_cnt', type: 'U16*', role: 'output', length: 1 },
      { c: 'dsp_mc_cnt', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode1', 'pulseMode2'],
  },
};
