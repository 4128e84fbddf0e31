// Generated from spec/functions/35-triggered-buffer.yaml. Do not edit: change the spec and run `generate`.
import type { FunctionInfo } from '../../facts/functions.js';

/** Triggered buffer: chapter 35 of the manual. */
export interface TriggeredBufferDriver {
  /**
   * Makes buffered moves wait for the drive's input DI3 (SLD).
   *
   * See manual 35.1. Devices: servo, pulseMode2. The manual prints `I16 CardNo`.
   *
   * @param enable 1 or 0. True turns it on.
   */
  _DMC_01_set_trigger_buf_function(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    enable: number,
  ): number;
}

export const TRIGGERED_BUFFER_FUNCTIONS: Record<keyof TriggeredBufferDriver, FunctionInfo> = {
  _DMC_01_set_trigger_buf_function: {
    name: 'setTriggerBufFunction',
    section: '35.1',
    summary: "Makes buffered moves wait for the drive's input DI3 (SLD).",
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
};
