// Generated from spec/functions/backlash.yaml. Do not edit: change the spec and run `generate`.
import type { FunctionInfo } from '../../facts/functions.js';

/** Backlash: beyond the manual. */
export interface BacklashDriver {
  /**
   * Describes an axis's play, and how fast it is taken up. The three counts must add up to less
   * than 100.
   *
   * Assumed: At each reversal the motor runs the backlash further, in pulses, on a trapezoid
   * whose three steps are cycles. The first move after enabling takes up nothing. The position
   * counter shows the take-up, and the command counter does not.
   *
   * It has no section in the manual. Devices: servo, pulseMode2. It needs Delta's library of
   * 2017 or later.
   *
   * @param backlash The play. Unit: pulse.
   * @param accstep The steps in which the take-up gains speed. Range: 0 to 99.
   * @param contstep The steps at its top speed. Range: 0 to 99.
   * @param decstep The steps in which it slows. Range: 0 to 99.
   */
  _DMC_01_set_backlash_info?(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    backlash: number,
    accstep: number,
    contstep: number,
    decstep: number,
  ): number;
  /**
   * Switches the take-up of play on or off. The axis must stand, with an empty buffer.
   *
   * Assumed: At each reversal the motor runs the backlash further, in pulses, on a trapezoid
   * whose three steps are cycles. The first move after enabling takes up nothing. The position
   * counter shows the take-up, and the command counter does not.
   *
   * It has no section in the manual. Devices: servo, pulseMode2. It needs Delta's library of
   * 2017 or later.
   *
   * @param enable 1 or 0. True turns it on.
   */
  _DMC_01_set_backlash?(CardNo: number, NodeID: number, SlotID: number, enable: number): number;
}

export const BACKLASH_FUNCTIONS: Record<keyof BacklashDriver, FunctionInfo> = {
  _DMC_01_set_backlash_info: {
    name: 'setBacklashInfo',
    summary:
      "Describes an axis's play, and how fast it is taken up. The three counts must add up to less than 100.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'backlash', type: 'I16', role: 'input' },
      { c: 'accstep', type: 'U16', role: 'input' },
      { c: 'contstep', type: 'U16', role: 'input' },
      { c: 'decstep', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode2'],
    since: 2017,
  },
  _DMC_01_set_backlash: {
    name: 'setBacklash',
    summary: 'Switches the take-up of play on or off. The axis must stand, with an empty buffer.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'enable', type: 'I16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode2'],
    since: 2017,
  },
};
