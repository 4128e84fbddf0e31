// Generated from spec/functions/38-limit-polarity.yaml. Do not edit: change the spec and run `generate`.
import type { FunctionInfo } from '../../facts/functions.js';

/** RM04PI limit polarity: chapter 38 of the manual. */
export interface LimitPolarityDriver {
  /**
   * Inverts a channel's negative limit input, or not.
   *
   * See manual 38.1. Devices: pulseMode1, pulseMode2. The manual drops the comma after `SlotID`.
   *
   * @param inverse 1 or 0. True if the sense is reversed.
   */
  _DMC_01_rm_04pi_set_MEL_polarity(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    inverse: number,
  ): number;
  /**
   * Tells whether a channel's negative limit input is inverted.
   *
   * See manual 38.2. Devices: pulseMode1, pulseMode2. The manual drops the comma after `SlotID`.
   *
   * @param data Output. Length: 1. 1 or 0. True if the sense is reversed.
   */
  _DMC_01_rm_04pi_get_MEL_polarity(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    data: Uint16Array,
  ): number;
  /**
   * Inverts a channel's positive limit input, or not.
   *
   * See manual 38.3. Devices: pulseMode1, pulseMode2. The manual drops the comma after `SlotID`.
   *
   * @param inverse 1 or 0. True if the sense is reversed.
   */
  _DMC_01_rm_04pi_set_PEL_polarity(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    inverse: number,
  ): number;
  /**
   * Tells whether a channel's positive limit input is inverted.
   *
   * See manual 38.4. Devices: pulseMode1, pulseMode2. The manual drops the comma after `SlotID`.
   *
   * @param data Output. Length: 1. 1 or 0. True if the sense is reversed.
   */
  _DMC_01_rm_04pi_get_PEL_polarity(
    CardNo: number,
    NodeID: number,
    SlotID: number,
    data: Uint16Array,
  ): number;
}

export const LIMIT_POLARITY_FUNCTIONS: Record<keyof LimitPolarityDriver, FunctionInfo> = {
  _DMC_01_rm_04pi_set_MEL_polarity: {
    name: 'rm04piSetMELPolarity',
    section: '38.1',
    summary: "Inverts a channel's negative limit input, or not.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'inverse', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['pulseMode1', 'pulseMode2'],
  },
  _DMC_01_rm_04pi_get_MEL_polarity: {
    name: 'rm04piGetMELPolarity',
    section: '38.2',
    summary: "Tells whether a channel's negative limit input is inverted.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'data', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: ['pulseMode1', 'pulseMode2'],
  },
  _DMC_01_rm_04pi_set_PEL_polarity: {
    name: 'rm04piSetPELPolarity',
    section: '38.3',
    summary: "Inverts a channel's positive limit input, or not.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'inverse', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['pulseMode1', 'pulseMode2'],
  },
  _DMC_01_rm_04pi_get_PEL_polarity: {
    name: 'rm04piGetPELPolarity',
    section: '38.4',
    summary: "Tells whether a channel's positive limit input is inverted.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'SlotID', type: 'U16', role: 'slot' },
      { c: 'data', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: ['pulseMode1', 'pulseMode2'],
  },
};
