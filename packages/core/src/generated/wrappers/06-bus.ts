// Generated from spec/functions/06-bus.yaml. Do not edit: change the spec and run `generate`.
import type { Address, CardAddress, Driver } from '@pci-dmc/ffi';
import { addressParts, checkCard } from '../../calls/addresses.js';
import { checkFlag, checkInteger, namedParams } from '../../calls/checks.js';
import { setBits } from '../../calls/marshal.js';
import { failure, remarkOrThrow } from '../../calls/status.js';
import { checkSlot } from '../parts/slot-address.js';

/** The parameters of `startRing`. */
export interface StartRingParams {
  /** Always 0 in known programs. In C: `U8 RingNo`. */
  readonly ring: number;
}

/** The result of `getMailboxCnt`. */
export interface GetMailboxCntResult {
  /** How many the computer has sent. In C: `U32* PC_cnt`. */
  readonly sent: number;
  /** How many the card has taken. In C: `U32* DSP_cnt`. */
  readonly taken: number;
}

/** The result of `getDspCnt`. */
export interface GetDspCntResult {
  /** The interrupts so far. In C: `U32* int_cnt`. */
  readonly interrupts: number;
  /** The main loops so far. In C: `U32* main_cnt`. */
  readonly loops: number;
}

/** The parameters of `setDioOutput`. */
export interface SetDioOutputParams {
  /** True for on. In C: `U16 On_Off`. */
  readonly on: boolean;
}

/** The result of `motionCnt`. */
export interface MotionCntResult {
  /** How many the computer has sent. In C: `U16* pc_mc_cnt`. */
  readonly sent: number;
  /** How many the card has taken. In C: `U16* dsp_mc_cnt`. */
  readonly taken: number;
}

/** The bus and the card: chapter 6 of the manual. */
export interface BusApi {
  /**
   * Brings up the DMCNET port of a card.
   *
   * C: `_DMC_01_initial_bus`, manual 6.1.
   */
  initialBus(address: CardAddress): void;
  /**
   * Starts the ring and returns when its nodes have been scanned.
   *
   * C: `_DMC_01_start_ring`, manual 6.2.
   */
  startRing(address: CardAddress, params: StartRingParams): void;
  /**
   * Lists the devices with IDs up to 16.
   *
   * C: `_DMC_01_get_device_table`, manual 6.3.
   *
   * @returns Their IDs. Range: 1 to 16.
   */
  getDeviceTable(address: CardAddress): number[];
  /**
   * Lists the nodes that the scan found.
   *
   * Assumed: Node IDs run from 1 to 32, the bits of the node table's first word, and slots from
   * 0 to 3.
   *
   * C: `_DMC_01_get_node_table`, manual 6.4 (number inferred).
   *
   * @returns Their IDs. Range: 1 to 32. It rests on the assumption `addressRanges`.
   */
  getNodeTable(address: CardAddress): number[];
  /**
   * Tells whether a card has been booted.
   *
   * C: `_DMC_01_check_card_running`, manual 6.5.
   *
   * @returns True if it has.
   */
  checkCardRunning(address: CardAddress): boolean;
  /**
   * Returns a card to its state before booting.
   *
   * C: `_DMC_01_reset_card`, manual 6.6 (number inferred).
   */
  resetCard(address: CardAddress): void;
  /**
   * Tells whether a node and slot are on the ring.
   *
   * C: `_DMC_01_check_nodeno`, manual 6.7.
   *
   * @returns True if they are.
   */
  checkNodeno(address: Address): boolean;
  /**
   * Gives the state of the link between the card and its nodes.
   *
   * Assumed: On a healthy ring the master alarm and each node's error count are 0, and the
   * connection status is 1.
   *
   * C: `_DMC_01_get_master_connect_status`, manual 6.8.
   *
   * @returns Its values are in no source. It rests on the assumption `linkStatus`.
   */
  getMasterConnectStatus(address: CardAddress): number;
  /**
   * Counts the commands that the card's mailbox failed to take.
   *
   * C: `_DMC_01_get_mailbox_Error`, manual 6.9 (number inferred).
   *
   * @returns The failures so far.
   */
  getMailboxError(address: CardAddress): number;
  /**
   * Counts the commands that the computer sent and the card took.
   *
   * C: `_DMC_01_get_mailbox_cnt`, manual 6.10.
   */
  getMailboxCnt(address: CardAddress): GetMailboxCntResult;
  /**
   * Counts the interrupts and main loops of the card's processor.
   *
   * C: `_DMC_01_get_dsp_cnt`, manual 6.11 (number inferred).
   */
  getDspCnt(address: CardAddress): GetDspCntResult;
  /**
   * Switches the card's own output pin.
   *
   * C: `_DMC_01_set_dio_output`, manual 6.12.
   */
  setDioOutput(address: CardAddress, params: SetDioOutputParams): void;
  /**
   * Reads back the card's own output pin.
   *
   * C: `_DMC_01_get_dio_output`, manual 6.13 (number inferred).
   *
   * @returns True for on.
   */
  getDioOutput(address: CardAddress): boolean;
  /**
   * Reads the card's own input pin.
   *
   * C: `_DMC_01_get_dio_input`, manual 6.14.
   *
   * @returns True for on.
   */
  getDioInput(address: CardAddress): boolean;
  /**
   * Gives the time that the card computes in each cycle. It should stay below 1000 µs.
   *
   * C: `_DMC_01_get_cycle_time`, manual 6.15 (number inferred).
   *
   * @returns The computing time of one cycle. Unit: µs.
   */
  getCycleTime(address: CardAddress): number;
  /**
   * Brings up the DMCNET ports of all cards. The dispatcher reports any failure as 904.
   *
   * C: `_DMC_01_initial_bus2`, manual 6.16.
   */
  initialBus2(): void;
  /**
   * Counts the moves that the computer sent to an axis and the card took.
   *
   * C: `_DMC_01_motion_cnt`, manual 6.17. Devices: servo, pulseMode1, pulseMode2.
   */
  motionCnt(address: Address): MotionCntResult;
}

const INITIAL_BUS = { name: 'initialBus', symbol: '_DMC_01_initial_bus' };
const START_RING = { name: 'startRing', symbol: '_DMC_01_start_ring', params: ['ring'] };
const GET_DEVICE_TABLE = { name: 'getDeviceTable', symbol: '_DMC_01_get_device_table' };
const GET_NODE_TABLE = { name: 'getNodeTable', symbol: '_DMC_01_get_node_table' };
const CHECK_CARD_RUNNING = { name: 'checkCardRunning', symbol: '_DMC_01_check_card_running' };
const RESET_CARD = { name: 'resetCard', symbol: '_DMC_01_reset_card' };
const CHECK_NODENO = { name: 'checkNodeno', symbol: '_DMC_01_check_nodeno' };
const GET_MASTER_CONNECT_STATUS = {
  name: 'getMasterConnectStatus',
  symbol: '_DMC_01_get_master_connect_status',
};
const GET_MAILBOX_ERROR = { name: 'getMailboxError', symbol: '_DMC_01_get_mailbox_Error' };
const GET_MAILBOX_CNT = { name: 'getMailboxCnt', symbol: '_DMC_01_get_mailbox_cnt' };
const GET_DSP_CNT = { name: 'getDspCnt', symbol: '_DMC_01_get_dsp_cnt' };
const SET_DIO_OUTPUT = { name: 'setDioOutput', symbol: '_DMC_01_set_dio_output', params: ['on'] };
const GET_DIO_OUTPUT = { name: 'getDioOutput', symbol: '_DMC_01_get_dio_output' };
const GET_DIO_INPUT = { name: 'getDioInput', symbol: '_DMC_01_get_dio_input' };
const GET_CYCLE_TIME = { name: 'getCycleTime', symbol: '_DMC_01_get_cycle_time' };
const INITIAL_BUS2 = { name: 'initialBus2', symbol: '_DMC_01_initial_bus2' };
const MOTION_CNT = { name: 'motionCnt', symbol: '_DMC_01_motion_cnt' };

// Reused, because a new typed array costs more than the call that it is passed to.
const U16_OUT = new Uint16Array(1);
const U32_OUT = new Uint32Array(1);
const U32_OUT_2 = new Uint32Array(1);
const I32_OUT = new Int32Array(1);
const U16_OUT_2 = new Uint16Array(1);

export function createBusApi(driver: Driver): BusApi {
  return {
    initialBus(address) {
      const { card } = addressParts(INITIAL_BUS, address);
      checkCard(INITIAL_BUS, card);
      const returned = driver._DMC_01_initial_bus(card);
      if (returned !== 0) remarkOrThrow(driver, INITIAL_BUS, returned, address);
    },

    startRing(address, params) {
      const { card } = addressParts(START_RING, address);
      checkCard(START_RING, card);
      const { ring } = namedParams(START_RING, params);
      checkInteger(START_RING, 'ring', ring, 0, 255);
      const returned = driver._DMC_01_start_ring(card, ring);
      if (returned !== 0) remarkOrThrow(driver, START_RING, returned, address);
    },

    getDeviceTable(address) {
      const { card } = addressParts(GET_DEVICE_TABLE, address);
      checkCard(GET_DEVICE_TABLE, card);
      U16_OUT[0] = 0;
      const returned = driver._DMC_01_get_device_table(card, U16_OUT);
      if (returned !== 0) throw failure(driver, GET_DEVICE_TABLE, returned, address);
      return setBits(U16_OUT[0]!, 1);
    },

    getNodeTable(address) {
      const { card } = addressParts(GET_NODE_TABLE, address);
      checkCard(GET_NODE_TABLE, card);
      const nodesOut = new Uint32Array(4);
      const returned = driver._DMC_01_get_node_table(card, nodesOut);
      if (returned !== 0) throw failure(driver, GET_NODE_TABLE, returned, address);
      return setBits(nodesOut[0]!, 1);
    },

    checkCardRunning(address) {
      const { card } = addressParts(CHECK_CARD_RUNNING, address);
      checkCard(CHECK_CARD_RUNNING, card);
      U16_OUT[0] = 0;
      const returned = driver._DMC_01_check_card_running(card, U16_OUT);
      if (returned !== 0) throw failure(driver, CHECK_CARD_RUNNING, returned, address);
      return U16_OUT[0] !== 0;
    },

    resetCard(address) {
      const { card } = addressParts(RESET_CARD, address);
      checkCard(RESET_CARD, card);
      const returned = driver._DMC_01_reset_card(card);
      if (returned !== 0) remarkOrThrow(driver, RESET_CARD, returned, address);
    },

    checkNodeno(address) {
      const { card, node, slot = 0 } = addressParts(CHECK_NODENO, address);
      checkSlot(CHECK_NODENO, card, node, slot);
      U16_OUT[0] = 0;
      const returned = driver._DMC_01_check_nodeno(card, node, slot, U16_OUT);
      if (returned !== 0) throw failure(driver, CHECK_NODENO, returned, address);
      return U16_OUT[0] !== 0;
    },

    getMasterConnectStatus(address) {
      const { card } = addressParts(GET_MASTER_CONNECT_STATUS, address);
      checkCard(GET_MASTER_CONNECT_STATUS, card);
      U16_OUT[0] = 0;
      const returned = driver._DMC_01_get_master_connect_status(card, U16_OUT);
      if (returned !== 0) throw failure(driver, GET_MASTER_CONNECT_STATUS, returned, address);
      return U16_OUT[0]!;
    },

    getMailboxError(address) {
      const { card } = addressParts(GET_MAILBOX_ERROR, address);
      checkCard(GET_MAILBOX_ERROR, card);
      U32_OUT[0] = 0;
      const returned = driver._DMC_01_get_mailbox_Error(card, U32_OUT);
      if (returned !== 0) throw failure(driver, GET_MAILBOX_ERROR, returned, address);
      return U32_OUT[0]!;
    },

    getMailboxCnt(address) {
      const { card } = addressParts(GET_MAILBOX_CNT, address);
      checkCard(GET_MAILBOX_CNT, card);
      U32_OUT[0] = 0;
      U32_OUT_2[0] = 0;
      const returned = driver._DMC_01_get_mailbox_cnt(card, U32_OUT, U32_OUT_2);
      if (returned !== 0) throw failure(driver, GET_MAILBOX_CNT, returned, address);
      return { sent: U32_OUT[0]!, taken: U32_OUT_2[0]! };
    },

    getDspCnt(address) {
      const { card } = addressParts(GET_DSP_CNT, address);
      checkCard(GET_DSP_CNT, card);
      U32_OUT[0] = 0;
      U32_OUT_2[0] = 0;
      const returned = driver._DMC_01_get_dsp_cnt(card, U32_OUT, U32_OUT_2);
      if (returned !== 0) throw failure(driver, GET_DSP_CNT, returned, address);
      return { interrupts: U32_OUT[0]!, loops: U32_OUT_2[0]! };
    },

    setDioOutput(address, params) {
      const { card } = addressParts(SET_DIO_OUTPUT, address);
      checkCard(SET_DIO_OUTPUT, card);
      const { on } = namedParams(SET_DIO_OUTPUT, params);
      checkFlag(SET_DIO_OUTPUT, 'on', on);
      const returned = driver._DMC_01_set_dio_output(card, on ? 1 : 0);
      if (returned !== 0) remarkOrThrow(driver, SET_DIO_OUTPUT, returned, address);
    },

    getDioOutput(address) {
      const { card } = addressParts(GET_DIO_OUTPUT, address);
      checkCard(GET_DIO_OUTPUT, card);
      U16_OUT[0] = 0;
      const returned = driver._DMC_01_get_dio_output(card, U16_OUT);
      if (returned !== 0) throw failure(driver, GET_DIO_OUTPUT, returned, address);
      return U16_OUT[0] !== 0;
    },

    getDioInput(address) {
      const { card } = addressParts(GET_DIO_INPUT, address);
      checkCard(GET_DIO_INPUT, card);
      U16_OUT[0] = 0;
      const returned = driver._DMC_01_get_dio_input(card, U16_OUT);
      if (returned !== 0) throw failure(driver, GET_DIO_INPUT, returned, address);
      return U16_OUT[0] !== 0;
    },

    getCycleTime(address) {
      const { card } = addressParts(GET_CYCLE_TIME, address);
      checkCard(GET_CYCLE_TIME, card);
      I32_OUT[0] = 0;
      const returned = driver._DMC_01_get_cycle_time(card, I32_OUT);
      if (returned !== 0) throw failure(driver, GET_CYCLE_TIME, returned, address);
      return I32_OUT[0]!;
    },

    initialBus2() {
      const returned = driver._DMC_01_initial_bus2();
      if (returned !== 0) remarkOrThrow(driver, INITIAL_BUS2, returned);
    },

    motionCnt(address) {
      const { card, node, slot = 0 } = addressParts(MOTION_CNT, address);
      checkSlot(MOTION_CNT, card, node, slot);
      U16_OUT[0] = 0;
      U16_OUT_2[0] = 0;
      const returned = driver._DMC_01_motion_cnt(card, node, slot, U16_OUT, U16_OUT_2);
      if (returned !== 0) throw failure(driver, MOTION_CNT, returned, address);
      return { sent: U16_OUT[0]!, taken: U16_OUT_2[0]! };
    },
  };
}
