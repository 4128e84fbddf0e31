// Generated from spec/functions/16-counters.yaml. Do not edit: change the spec and run `generate`.
import type { FunctionInfo } from '../../facts/functions.js';

/** Counters: chapter 16 of the manual. */
export interface CountersDriver {
  /**
   * Gives the position that the card commands.
   *
   * See manual 16.1. Devices: servo, pulseMode1, pulseMode2.
   *
   * @param cmd Output. Length: 1. The command counter. Unit: pulse.
   */
  _DMC_01_get_command(CardNo: number, NodeID: number, SlotID: number, cmd: Int32Array): number;
  /**
   * Overwrites the command counter. Set the feedback counter first.
   *
   * See manual 16.2 (number inferred). Devices: servo, pulseMode1, pulseMode2.
   *
   * @param cmd What it is to read. Unit: pulse.
   */
  _DMC_01_set_command(CardNo: number, NodeID: number, SlotID: number, cmd: number): number;
  /**
   * Gives the position that the encoder reports.
   *
   * See manual 16.3. Devices: servo, pulseMode1, pulseMode2.
   *
   * @param pos Output. Length: 1. The feedback counter. Unit: pulse.
   */
  _DMC_01_get_position(CardNo: number, NodeID: number, SlotID: number, pos: Int32Array): number;
  /**
   * Overwrites the feedback counter. The command counter may follow or not, so set it next.
   *
   * Assumed: set_position gives its value to the command counter too. Two programs in the field
   * zero an axis with it alone, and work only if that is so. Delta's demos and this SDK call
   * set_command after it, which is right either way.
   *
   * See manual 16.4 (number inferred). Devices: servo, pulseMode1, pulseMode2.
   *
   * @param pos What it is to read. Unit: pulse.
   */
  _DMC_01_set_position(CardNo: number, NodeID: number, SlotID: number, pos: number): number;
  /**
   * Gives the position at which the move will end.
   *
   * See manual 16.5. Devices: servo, pulseMode1, pulseMode2.
   *
   * @param pos Output. Length: 1. The target of the move. Unit: pulse.
   */
  _DMC_01_get_target_pos(CardNo: number, NodeID: number, SlotID: number, pos: Int32Array): number;
  /**
   * Gives the torque of the motor. Recordings of a real card show that it has a sign.
   *
   * See manual 16.6. Devices: servo. The manual prints `U16* torque`.
   *
   * @param torque Output. Length: 1. The present torque. Unit: 0.1% of rated torque.
   */
  _DMC_01_get_torque(CardNo: number, NodeID: number, SlotID: number, torque: Int16Array): number;
  /**
   * Gives the speed of an axis.
   *
   * See manual 16.7. Devices: servo, pulseMode1, pulseMode2.
   *
   * @param speed Output. Length: 1. The present speed. Unit: pulse/s.
   */
  _DMC_01_get_current_speed(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    speed: Int32Array,
  ): number;
  /**
   * Gives the speed of the shaft.
   *
   * See manual 16.8. Devices: servo.
   *
   * @param rpm Output. Length: 1. Its sign gives the direction. Unit: 0.1 rpm.
   */
  _DMC_01_get_current_speed_rpm(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    rpm: Int32Array,
  ): number;
}

export const COUNTERS_FUNCTIONS: Record<keyof CountersDriver, FunctionInfo> = {
  _DMC_01_get_command: {
    name: 'getCommand',
    section: '16.1',
    summary: 'Gives the position that the card commands.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'cmd', type: 'I32*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode1', 'pulseMode2'],
  },
  _DMC_01_set_command: {
    name: 'setCommand',
    section: '16.2',
    summary: 'Overwrites the command counter. Set the feedback counter first.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'cmd', type: 'I32', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode1', 'pulseMode2'],
  },
  _DMC_01_get_position: {
    name: 'getPosition',
    section: '16.3',
    summary: 'Gives the position that the encoder reports.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'pos', type: 'I32*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode1', 'pulseMode2'],
  },
  _DMC_01_set_position: {
    name: 'setPosition',
    section: '16.4',
    summary:
      'Overwrites the feedback counter. The command counter may follow or not, so set it next.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'pos', type: 'I32', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode1', 'pulseMode2'],
  },
  _DMC_01_get_target_pos: {
    name: 'getTargetPos',
    section: '16.5',
    summary: 'Gives the position at which the move will end.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'pos', type: 'I32*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode1', 'pulseMode2'],
  },
  _DMC_01_get_torque: {
    name: 'getTorque',
    section: '16.6',
    summary: 'Gives the torque of the motor. Recordings of a real card show that it has a sign.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'torque', type: 'I16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo'],
  },
  _DMC_01_get_current_speed: {
    name: 'getCurrentSpeed',
    section: '16.7',
    summary: 'Gives the speed of an axis.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'speed', type: 'I32*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode1', 'pulseMode2'],
  },
  _DMC_01_get_current_speed_rpm: {
    name: 'getCurrentSpeedRpm',
    section: '16.8',
    summary: 'Gives the speed of the shaft.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'rpm', type: 'I32*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo'],
  },
};
