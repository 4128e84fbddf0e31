// Generated from spec/functions/10-homing.yaml. Do not edit: change the spec and run `generate`.
import type { FunctionInfo } from '../../facts/functions.js';

/** Homing: chapter 10 of the manual. */
export interface HomingDriver {
  /**
   * Sets how an axis finds its home.
   *
   * Assumed: After homing, both counters read the offset times 1. Assumed: One count of a
   * servo's homing speeds is 1 rpm. An RM04PI's are in pulses a second times its homing ratio.
   *
   * See manual 10.1. Devices: servo, pulseMode1, pulseMode2.
   *
   * @param Mode See `HomeMethod`. A homing method, numbered as in CiA 402. A name that ends in
   * Index goes on to the next index pulse.
   * @param offset What the counters read at home. Unit: pulse. It rests on the assumption
   * `homeOffsetSign`.
   * @param lowSpeed The speed of the last approach. An RM04PI counts pulses a second. Unit: rpm.
   * Range: 1 or more. It rests on the assumption `homeSpeedUnit`.
   * @param highSpeed The speed of the search. An RM04PI counts pulses a second. Unit: rpm.
   * Range: 1 or more. It rests on the assumption `homeSpeedUnit`.
   * @param acc The time to reach the speed of the search. Unit: s. Range: 0 to 1000.
   */
  _DMC_01_set_home_config(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    Mode: number,
    offset: number,
    lowSpeed: number,
    highSpeed: number,
    acc: number,
  ): number;
  /**
   * Starts homing. The stage may take a moment to show it.
   *
   * See manual 10.2. Devices: servo, pulseMode1, pulseMode2.
   */
  _DMC_01_set_home_move(CardNo: number, NodeID: number, SlotID: number): number;
  /**
   * Abandons homing.
   *
   * See manual 10.3. Devices: servo, pulseMode1, pulseMode2.
   */
  _DMC_01_escape_home_move(CardNo: number, NodeID: number, SlotID: number): number;
}

export const HOMING_FUNCTIONS: Record<keyof HomingDriver, FunctionInfo> = {
  _DMC_01_set_home_config: {
    name: 'setHomeConfig',
    section: '10.1',
    summary: 'Sets how an axis finds its home.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'Mode', type: 'U16', role: 'input' },
      { c: 'offset', type: 'I32', role: 'input' },
      { c: 'lowSpeed', type: 'U16', role: 'input' },
      { c: 'highSpeed', type: 'U16', role: 'input' },
      { c: 'acc', type: 'F64', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode1', 'pulseMode2'],
  },
  _DMC_01_set_home_move: {
    name: 'setHomeMove',
    section: '10.2',
    summary: 'Starts homing. The stage may take a moment to show it.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode1', 'pulseMode2'],
  },
  _DMC_01_escape_home_move: {
    name: 'escapeHomeMove',
    section: '10.3',
    summary: 'Abandons homing.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode1', 'pulseMode2'],
  },
};
