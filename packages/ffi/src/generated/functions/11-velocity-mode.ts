// Generated from spec/functions/11-velocity-mode.yaml. Do not edit: change the spec and run `generate`.
import type { FunctionInfo } from '../../facts/functions.js';

/** Velocity mode: chapter 11 of the manual. */
export interface VelocityModeDriver {
  /**
   * Puts a drive in velocity mode and sets its ramps.
   *
   * See manual 11.1. Devices: servo.
   *
   * @param Tacc The time to gain speed. Unit: s. Range: 0 to 1000.
   * @param Tdec The time to lose speed. Unit: s. Range: 0 to 1000.
   */
  _DMC_01_set_velocity_mode(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    Tacc: number,
    Tdec: number,
  ): number;
  /**
   * Runs a drive in velocity mode at a speed.
   *
   * See manual 11.2. Devices: servo.
   *
   * @param rpm The sign gives the direction; 0 holds still. Unit: 0.1 rpm.
   */
  _DMC_01_set_velocity(CardNo: number, NodeID: number, SlotID: number, rpm: number): number;
  /**
   * Stops a drive in velocity mode.
   *
   * See manual 11.3. Devices: servo.
   *
   * @param stop 1 or 0. False leaves the drive as it is.
   */
  _DMC_01_set_velocity_stop(CardNo: number, NodeID: number, SlotID: number, stop: number): number;
  /**
   * Caps the torque in velocity mode.
   *
   * Assumed: The torque limit of velocity mode is in thousandths of rated torque.
   *
   * See manual 11.4. Devices: servo.
   *
   * @param torque_limit The most torque allowed. Unit: 0.1% of rated torque. It rests on the
   * assumption `torqueLimitUnit`.
   */
  _DMC_01_set_velocity_torque_limit(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    torque_limit: number,
  ): number;
  /**
   * Gives the speed of the shaft, up to 3276.7 rpm. On a real card it agreed with a separate
   * sensor.
   *
   * It has no section in the manual. Devices: servo.
   *
   * @param rpm Output. Length: 1. Its sign gives the direction. Unit: 0.1 rpm.
   */
  _DMC_01_get_rpm(CardNo: number, NodeID: number, SlotID: number, rpm: Int16Array): number;
}

export const VELOCITY_MODE_FUNCTIONS: Record<keyof VelocityModeDriver, FunctionInfo> = {
  _DMC_01_set_velocity_mode: {
    name: 'setVelocityMode',
    section: '11.1',
    summary: 'Puts a drive in velocity mode and sets its ramps.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'Tacc', type: 'F64', role: 'input' },
      { c: 'Tdec', type: 'F64', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo'],
  },
  _DMC_01_set_velocity: {
    name: 'setVelocity',
    section: '11.2',
    summary: 'Runs a drive in velocity mode at a speed.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'rpm', type: 'I32', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo'],
  },
  _DMC_01_set_velocity_stop: {
    name: 'setVelocityStop',
    section: '11.3',
    summary: 'Stops a drive in velocity mode.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'stop', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo'],
  },
  _DMC_01_set_velocity_torque_limit: {
    name: 'setVelocityTorqueLimit',
    section: '11.4',
    summary: 'Caps the torque in velocity mode.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'torque_limit', type: 'U32', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo'],
  },
  _DMC_01_get_rpm: {
    name: 'getRpm',
    summary:
      'Gives the speed of the shaft, up to 3276.7 rpm. On a real card it agreed with a separate sensor.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'rpm', type: 'I16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo'],
  },
};
