// Generated from spec/functions/41-speed-continue.yaml. Do not edit: change the spec and run `generate`.
import type { FunctionInfo } from '../../facts/functions.js';

/** Speed continue: chapter 41 of the manual. */
export interface SpeedContinueDriver {
  /**
   * Blends the buffered moves of an axis into each other. On axes 1-6 it claims axes 7-12.
   *
   * See manual 41.1. Devices: servo, pulseMode2.
   *
   * @param enable 1 or 0. True turns it on.
   */
  _DMC_01_speed_continue(CardNo: number, NodeID: number, SlotID: number, enable: number): number;
  /**
   * Chooses how a blended move that is too short for its ramps is run.
   *
   * See manual 41.2. Devices: servo, pulseMode2.
   *
   * @param mode See `ShortMoveMode`. What speed continue does with a move too short for its
   * ramps.
   */
  _DMC_01_speed_continue_mode(CardNo: number, NodeID: number, SlotID: number, mode: number): number;
  /**
   * Sets how far blended moves overlap.
   *
   * See manual 41.3. Devices: servo, pulseMode2.
   *
   * @param ratio The overlap. Unit: %. Range: 0 to 100.
   */
  _DMC_01_speed_continue_combine_ratio(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    ratio: number,
  ): number;
}

export const SPEED_CONTINUE_FUNCTIONS: Record<keyof SpeedContinueDriver, FunctionInfo> = {
  _DMC_01_speed_continue: {
    name: 'speedContinue',
    section: '41.1',
    summary:
      'Blends the buffered moves of an axis into each other. On axes 1-6 it claims axes 7-12.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'enable', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode2'],
  },
  _DMC_01_speed_continue_mode: {
    name: 'speedContinueMode',
    section: '41.2',
    summary: 'Chooses how a blended move that is too short for its ramps is run.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'mode', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode2'],
  },
  _DMC_01_speed_continue_combine_ratio: {
    name: 'speedContinueCombineRatio',
    section: '41.3',
    summary: 'Sets how far blended moves overlap.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'ratio', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode2'],
  },
};
