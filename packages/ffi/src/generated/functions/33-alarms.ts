// Generated from spec/functions/33-alarms.yaml. Do not edit: change the spec and run `generate`.
import type { FunctionInfo } from '../../facts/functions.js';

/** Alarms: chapter 33 of the manual. */
export interface AlarmsDriver {
  /**
   * Resets the alarm of a drive.
   *
   * See manual 33.1. Devices: servo, pulseMode1, pulseMode2.
   */
  _DMC_01_set_ralm(CardNo: number, NodeID: number, SlotID: number): number;
  /**
   * Gives the alarm of a drive.
   *
   * Assumed: The card returns the drive's alarm number unchanged, in hex, with nothing in the
   * upper word.
   *
   * See manual 33.2. Devices: servo, pulseMode1, pulseMode2.
   *
   * @param alm_code Output. Length: 1. See `AlarmCode`. An alarm of a drive. It rests on the
   * assumption `alarmNumbers`.
   */
  _DMC_01_get_alm_code(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    alm_code: Uint32Array,
  ): number;
  /**
   * Gives the card's own alarm about the ring.
   *
   * Assumed: On a healthy ring the master alarm and each node's error count are 0, and the
   * connection status is 1.
   *
   * See manual 33.3.
   *
   * @param alm_code Output. Length: 1. Taken to be 0 on a healthy ring. It rests on the
   * assumption `linkStatus`.
   */
  _DMC_01_master_alm_code(CardNo: number, alm_code: Uint16Array): number;
  /**
   * Counts the exchanges with a node that have failed in a row.
   *
   * Assumed: On a healthy ring the master alarm and each node's error count are 0, and the
   * connection status is 1.
   *
   * See manual 33.4.
   *
   * @param alm_cnt Output. Length: 1. The failures in a row. It rests on the assumption
   * `linkStatus`.
   */
  _DMC_01_slave_error(CardNo: number, NodeID: number, SlotID: number, alm_cnt: Uint16Array): number;
}

export const ALARMS_FUNCTIONS: Record<keyof AlarmsDriver, FunctionInfo> = {
  _DMC_01_set_ralm: {
    name: 'setRalm',
    section: '33.1',
    summary: 'Resets the alarm of a drive.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode1', 'pulseMode2'],
  },
  _DMC_01_get_alm_code: {
    name: 'getAlmCode',
    section: '33.2',
    summary: 'Gives the alarm of a drive.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'alm_code', type: 'U32*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode1', 'pulseMode2'],
  },
  _DMC_01_master_alm_code: {
    name: 'masterAlmCode',
    section: '33.3',
    summary: "Gives the card's own alarm about the ring.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'alm_code', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: [],
  },
  _DMC_01_slave_error: {
    name: 'slaveError',
    section: '33.4',
    summary: 'Counts the exchanges with a node that have failed in a row.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'alm_cnt', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: 'any',
  },
};
