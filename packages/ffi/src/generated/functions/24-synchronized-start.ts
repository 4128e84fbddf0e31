// Generated from spec/functions/24-synchronized-start.yaml. Do not edit: change the spec and run `generate`.
import type { FunctionInfo } from '../../facts/functions.js';

/** Synchronised start: chapter 24 of the manual. */
export interface SynchronizedStartDriver {
  /**
   * Releases all held moves in the same cycle.
   *
   * See manual 24.1. The manual prints `I16 CardNo`.
   */
  _DMC_01_sync_move(CardNo: number): number;
  /**
   * Holds the next moves of an axis until the synchronised start, or ends that.
   *
   * See manual 24.2. Devices: servo, pulseMode2. The manual prints `I16 CardNo`.
   *
   * @param enable 1 or 0. True holds them.
   */
  _DMC_01_sync_move_config(CardNo: number, NodeID: number, SlotID: number, enable: number): number;
}

export const SYNCHRONIZED_START_FUNCTIONS: Record<keyof SynchronizedStartDriver, FunctionInfo> = {
  _DMC_01_sync_move: {
    name: 'syncMove',
    section: '24.1',
    summary: 'Releases all held moves in the same cycle.',
    returns: 'I16',
    params: [{ c: 'CardNo', type: 'U16', role: 'card' }],
    cards: ['A01', 'B01'],
    devices: [],
  },
  _DMC_01_sync_move_config: {
    name: 'syncMoveConfig',
    section: '24.2',
    summary: 'Holds the next moves of an axis until the synchronised start, or ends that.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'enable', type: 'I16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode2'],
  },
};
