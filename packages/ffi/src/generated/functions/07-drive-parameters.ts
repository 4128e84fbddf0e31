// Generated from spec/functions/07-drive-parameters.yaml. Do not edit: change the spec and run `generate`.
import type { FunctionInfo } from '../../facts/functions.js';

/** Drive parameters: chapter 7 of the manual. */
export interface DriveParametersDriver {
  /**
   * Reads a parameter of a drive.
   *
   * See manual 7.1. Devices: servo.
   *
   * @param group The 1 of P1-44. Range: 0 to 15.
   * @param idx The 44 of P1-44. Range: 0 to 255.
   * @param data Output. Length: 1. Its raw bits.
   */
  _DMC_01_read_servo_parameter(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    group: number,
    idx: number,
    data: Uint32Array,
  ): number;
  /**
   * Writes a parameter of a drive.
   *
   * See manual 7.2. Devices: servo.
   *
   * @param group The 1 of P1-44. Range: 0 to 15.
   * @param idx The 44 of P1-44. Range: 0 to 255.
   * @param data A negative value goes as its two's complement.
   */
  _DMC_01_write_servo_parameter(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    group: number,
    idx: number,
    data: number,
  ): number;
}

export const DRIVE_PARAMETERS_FUNCTIONS: Record<keyof DriveParametersDriver, FunctionInfo> = {
  _DMC_01_read_servo_parameter: {
    name: 'readServoParameter',
    section: '7.1',
    summary: 'Reads a parameter of a drive.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'group', type: 'U16', role: 'input' },
      { c: 'idx', type: 'U16', role: 'input' },
      { c: 'data', type: 'U32*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo'],
  },
  _DMC_01_write_servo_parameter: {
    name: 'writeServoParameter',
    section: '7.2',
    summary: 'Writes a parameter of a drive.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'group', type: 'U16', role: 'input' },
      { c: 'idx', type: 'U16', role: 'input' },
      { c: 'data', type: 'U32', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo'],
  },
};
