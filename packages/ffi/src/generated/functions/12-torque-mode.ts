// Generated from spec/functions/12-torque-mode.yaml. Do not edit: change the spec and run `generate`.
import type { FunctionInfo } from '../../facts/functions.js';

/** Torque mode: chapter 12 of the manual. */
export interface TorqueModeDriver {
  /**
   * Puts a drive in torque mode and sets its ramp.
   *
   * See manual 12.1. Devices: servo. The manual prints `U16 slope`.
   *
   * @param slope The time from no torque to rated torque. Unit: ms.
   */
  _DMC_01_set_torque_mode(CardNo: number, NodeID: number, SlotID: number, slope: number): number;
  /**
   * Has a drive in torque mode apply a torque.
   *
   * See manual 12.2. Devices: servo. The manual prints `I16 ratio`.
   *
   * @param ratio The sign gives the direction. Unit: 0.1% of rated torque.
   */
  _DMC_01_set_torque(CardNo: number, NodeID: number, SlotID: number, ratio: number): number;
  /**
   * Stops a drive in torque mode.
   *
   * See manual 12.3. Devices: servo.
   *
   * @param stop 1 or 0. False leaves the drive as it is.
   */
  _DMC_01_set_torque_stop(CardNo: number, NodeID: number, SlotID: number, stop: number): number;
  /**
   * Caps the speed in torque mode.
   *
   * Assumed: One count of the speed limit of torque mode is 1 rpm. Were it less, the motor would
   * run slower than asked, which is the safer error.
   *
   * See manual 12.4. Devices: servo.
   *
   * @param velocity_limit The highest speed allowed. Unit: rpm. It rests on the assumption
   * `velocityLimitUnit`.
   */
  _DMC_01_set_torque_velocity_limit(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    velocity_limit: number,
  ): number;
}

export const TORQUE_MODE_FUNCTIONS: Record<keyof TorqueModeDriver, FunctionInfo> = {
  _DMC_01_set_torque_mode: {
    name: 'setTorqueMode',
    section: '12.1',
    summary: 'Puts a drive in torque mode and sets its ramp.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'slope', type: 'U32', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo'],
  },
  _DMC_01_set_torque: {
    name: 'setTorque',
    section: '12.2',
    summary: 'Has a drive in torque mode apply a torque.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'ratio', type: 'I32', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo'],
  },
  _DMC_01_set_torque_stop: {
    name: 'setTorqueStop',
    section: '12.3',
    summary: 'Stops a drive in torque mode.',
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
  _DMC_01_set_torque_velocity_limit: {
    name: 'setTorqueVelocityLimit',
    section: '12.4',
    summary: 'Caps the speed in torque mode.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'velocity_limit', type: 'U32', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo'],
  },
};
