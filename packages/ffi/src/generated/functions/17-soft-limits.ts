// Generated from spec/functions/17-soft-limits.yaml. Do not edit: change the spec and run `generate`.
import type { FunctionInfo } from '../../facts/functions.js';

/** Software limits: chapter 17 of the manual. */
export interface SoftLimitsDriver {
  /**
   * Sets the positions that an axis must stay between.
   *
   * See manual 17.1. Devices: servo, pulseMode2.
   *
   * @param PLimit The highest position allowed. Unit: pulse.
   * @param NLimit The lowest position allowed. Unit: pulse. At most `positive`.
   */
  _DMC_01_set_soft_limit(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    PLimit: number,
    NLimit: number,
  ): number;
  /**
   * Turns the software limits on.
   *
   * See manual 17.2. Devices: servo, pulseMode2.
   *
   * @param Action See `SoftLimitAction`. How an axis stops at a software limit.
   */
  _DMC_01_enable_soft_limit(CardNo: number, NodeID: number, SlotID: number, Action: number): number;
  /**
   * Turns the software limits off.
   *
   * See manual 17.3 (number inferred). Devices: servo, pulseMode2.
   */
  _DMC_01_disable_soft_limit(CardNo: number, NodeID: number, SlotID: number): number;
  /**
   * Tells which software limit an axis has touched.
   *
   * Assumed: A software limit's status is not 0 while the axis has touched that limit.
   *
   * See manual 17.4. Devices: servo, pulseMode2.
   *
   * @param PLimit_sts Output. Length: 1. 1 or 0. True at the upper limit. It rests on the
   * assumption `softLimitStatus`.
   * @param NLimit_sts Output. Length: 1. 1 or 0. True at the lower limit. It rests on the
   * assumption `softLimitStatus`.
   */
  _DMC_01_get_soft_limit_status(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    PLimit_sts: Uint16Array,
    NLimit_sts: Uint16Array,
  ): number;
}

export const SOFT_LIMITS_FUNCTIONS: Record<keyof SoftLimitsDriver, FunctionInfo> = {
  _DMC_01_set_soft_limit: {
    name: 'setSoftLimit',
    section: '17.1',
    summary: 'Sets the positions that an axis must stay between.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'PLimit', type: 'I32', role: 'input' },
      { c: 'NLimit', type: 'I32', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode2'],
  },
  _DMC_01_enable_soft_limit: {
    name: 'enableSoftLimit',
    section: '17.2',
    summary: 'Turns the software limits on.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'Action', type: 'I16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode2'],
  },
  _DMC_01_disable_soft_limit: {
    name: 'disableSoftLimit',
    section: '17.3',
    summary: 'Turns the software limits off.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode2'],
  },
  _DMC_01_get_soft_limit_status: {
    name: 'getSoftLimitStatus',
    section: '17.4',
    summary: 'Tells which software limit an axis has touched.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'PLimit_sts', type: 'U16*', role: 'output', length: 1 },
      { c: 'NLimit_sts', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode2'],
  },
};
