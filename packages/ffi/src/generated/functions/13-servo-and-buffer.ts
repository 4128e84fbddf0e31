// Generated from spec/functions/13-servo-and-buffer.yaml. Do not edit: change the spec and run `generate`.
import type { FunctionInfo } from '../../facts/functions.js';

/** Servo power, buffer and groups: chapter 13 of the manual. */
export interface ServoAndBufferDriver {
  /**
   * Turns the motor's power on or off.
   *
   * See manual 13.1. Devices: servo, pulseMode1, pulseMode2.
   *
   * @param ON_OFF 1 or 0. True for on.
   */
  _DMC_01_ipo_set_svon(CardNo: number, NodeID: number, SlotID: number, ON_OFF: number): number;
  /**
   * Counts the commands that wait in an axis's buffer.
   *
   * See manual 13.2. Devices: servo, pulseMode2.
   *
   * @param bufferLength Output. Length: 1. The commands that wait.
   */
  _DMC_01_get_buffer_length(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    bufferLength: Uint16Array,
  ): number;
  /**
   * Clears the dwell counter of an axis.
   *
   * See manual 13.3. Devices: servo, pulseMode2.
   */
  _DMC_01_command_buf_clear(CardNo: number, NodeID: number, SlotID: number): number;
  /**
   * Queues a pause between two moves.
   *
   * Assumed: Each count of a dwell adds 2 ms.
   *
   * See manual 13.4. Devices: servo, pulseMode2. The manual prints `I16 CardNo`.
   *
   * @param dwell_cnt The length of the pause, in counts of about 2 ms. Range: 0 or more. It
   * rests on the assumption `dwellMsPerCount`.
   */
  _DMC_01_buf_dwell(CardNo: number, NodeID: number, SlotID: number, dwell_cnt: number): number;
  /**
   * Joins axes into a group, or dissolves it. A card holds six groups.
   *
   * See manual 13.5. Devices: servo, pulseMode2.
   *
   * @param NodeID Length: `axisCount`.
   * @param SlotID Length: `axisCount`.
   * @param enable 1 or 0. True joins them; false dissolves the group.
   */
  _DMC_01_set_group(
    CardNo: number,
    NodeID: Uint16Array,
    SlotID: Uint16Array,
    NodeID_Num: number,
    enable: number,
  ): number;
}

export const SERVO_AND_BUFFER_FUNCTIONS: Record<keyof ServoAndBufferDriver, FunctionInfo> = {
  _DMC_01_ipo_set_svon: {
    name: 'ipoSetSvon',
    section: '13.1',
    summary: "Turns the motor's power on or off.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'ON_OFF', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode1', 'pulseMode2'],
  },
  _DMC_01_get_buffer_length: {
    name: 'getBufferLength',
    section: '13.2',
    summary: "Counts the commands that wait in an axis's buffer.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'bufferLength', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode2'],
  },
  _DMC_01_command_buf_clear: {
    name: 'commandBufClear',
    section: '13.3',
    summary: 'Clears the dwell counter of an axis.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode2'],
  },
  _DMC_01_buf_dwell: {
    name: 'bufDwell',
    section: '13.4',
    summary: 'Queues a pause between two moves.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'dwell_cnt', type: 'I32', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode2'],
  },
  _DMC_01_set_group: {
    name: 'setGroup',
    section: '13.5',
    summary: 'Joins axes into a group, or dissolves it. A card holds six groups.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16*', role: 'node', length: { param: 'NodeID_Num', per: 1 } },
      { c: 'SlotID', type: 'U16*', role: 'slot', length: { param: 'NodeID_Num', per: 1 } },
      { c: 'NodeID_Num', type: 'U16', role: 'count' },
      { c: 'enable', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode2'],
  },
};
