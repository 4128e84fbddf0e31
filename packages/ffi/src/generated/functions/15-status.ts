// Generated from spec/functions/15-status.yaml. Do not edit: change the spec and run `generate`.
import type { FunctionInfo } from '../../facts/functions.js';

/** Motion status: chapter 15 of the manual. */
export interface StatusDriver {
  /**
   * Gives the stage of an axis's move. A move is over at Stopped with targetReached set.
   *
   * See manual 15.1. Devices: servo, pulseMode1, pulseMode2.
   *
   * @param MC_status Output. Length: 1. See `MotionStage`. Where an axis is in its move.
   */
  _DMC_01_motion_done(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    MC_status: Uint16Array,
  ): number;
  /**
   * Gives the status word of an axis.
   *
   * See manual 15.2. Devices: servo, pulseMode1, pulseMode2.
   *
   * @param MC_status Output. Length: 1. See `MotionStatusMask`. The status word of an axis. It
   * is not the CiA 402 status word.
   */
  _DMC_01_motion_status(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    MC_status: Uint32Array,
  ): number;
}

export const STATUS_FUNCTIONS: Record<keyof StatusDriver, FunctionInfo> = {
  _DMC_01_motion_done: {
    name: 'motionDone',
    section: '15.1',
    summary: "Gives the stage of an axis's move. A move is over at Stopped with targetReached set.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'MC_status', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode1', 'pulseMode2'],
  },
  _DMC_01_motion_status: {
    name: 'motionStatus',
    section: '15.2',
    summary: 'Gives the status word of an axis.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'MC_status', type: 'U32*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode1', 'pulseMode2'],
  },
};
