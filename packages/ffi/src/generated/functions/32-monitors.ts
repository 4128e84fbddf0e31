// Generated from spec/functions/32-monitors.yaml. Do not edit: change the spec and run `generate`.
import type { FunctionInfo } from '../../facts/functions.js';

/** Monitors: chapter 32 of the manual. */
export interface MonitorsDriver {
  /**
   * Chooses the value that a device reports. Wait 20 ms before reading it.
   *
   * See manual 32.1. Devices: servo, pulseMode1, pulseMode2.
   *
   * @param monitorw See `MonitorIndex`. A value that a drive can report.
   */
  _DMC_01_set_monitor(CardNo: number, NodeID: number, SlotID: number, monitorw: number): number;
  /**
   * Reads the chosen monitor as 32 raw bits.
   *
   * See manual 32.2. Devices: servo, pulseMode1, pulseMode2. The manual prints `U32 value`, and
   * calls the function `_DMC_01_set_command`.
   *
   * @param value Output. Length: 1. Read it with the monitor's own width and sign.
   */
  _DMC_01_get_monitor(CardNo: number, NodeID: number, SlotID: number, value: Uint32Array): number;
  /**
   * Gives the position command as the drive has it.
   *
   * See manual 32.3. Devices: servo, pulseMode1, pulseMode2. The manual prints `U32* servo_cmd`.
   *
   * @param servo_cmd Output. Length: 1. The drive's own counter. Unit: pulse.
   */
  _DMC_01_get_servo_command(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    servo_cmd: Int32Array,
  ): number;
  /**
   * Reads the input terminals of a drive. On some machines the home input reads 1 until the
   * switch is reached.
   *
   * See manual 32.4. Devices: servo, pulseMode1, pulseMode2.
   *
   * @param servo_DI Output. Length: 1. Bits; decodeServoInputs or decodePulseInputs names them.
   */
  _DMC_01_get_servo_DI(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    servo_DI: Uint16Array,
  ): number;
  /**
   * Reads the output terminals of a drive.
   *
   * Assumed: Bit n of a drive's output word is terminal DO(n+1).
   *
   * See manual 32.5. Devices: servo, pulseMode1, pulseMode2.
   *
   * @param servo_DO Output. Length: 1. Bits, DO1 lowest. It rests on the assumption
   * `servoOutputs`.
   */
  _DMC_01_get_servo_DO(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    servo_DO: Uint16Array,
  ): number;
}

export const MONITORS_FUNCTIONS: Record<keyof MonitorsDriver, FunctionInfo> = {
  _DMC_01_set_monitor: {
    name: 'setMonitor',
    section: '32.1',
    summary: 'Chooses the value that a device reports. Wait 20 ms before reading it.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'monitorw', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode1', 'pulseMode2'],
  },
  _DMC_01_get_monitor: {
    name: 'getMonitor',
    section: '32.2',
    summary: 'Reads the chosen monitor as 32 raw bits.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'value', type: 'U32*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode1', 'pulseMode2'],
  },
  _DMC_01_get_servo_command: {
    name: 'getServoCommand',
    section: '32.3',
    summary: 'Gives the position command as the drive has it.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'servo_cmd', type: 'I32*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode1', 'pulseMode2'],
    cardLibraryTypes: { servo_cmd: 'U32*' },
  },
  _DMC_01_get_servo_DI: {
    name: 'getServoDI',
    section: '32.4',
    summary:
      'Reads the input terminals of a drive. On some machines the home input reads 1 until the switch is reached.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'servo_DI', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode1', 'pulseMode2'],
  },
  _DMC_01_get_servo_DO: {
    name: 'getServoDO',
    section: '32.5',
    summary: 'Reads the output terminals of a drive.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'servo_DO', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode1', 'pulseMode2'],
  },
};
