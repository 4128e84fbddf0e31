// Generated from spec/functions/36-interrupts.yaml. Do not edit: change the spec and run `generate`.
import type { FunctionInfo, InterruptCallback } from '../../facts/functions.js';

/** Interrupts: chapter 36 of the manual. */
export interface InterruptsDriver {
  /**
   * Chooses the events of a node that raise an interrupt.
   *
   * See manual 36.1. Devices: servo, pulseMode1, pulseMode2.
   *
   * @param int_factor See `InterruptCausesMask`. The events of a node that can raise an
   * interrupt.
   */
  _DMC_01_set_int_factor(CardNo: number, NodeID: number, int_factor: number): number;
  /**
   * Turns a node's interrupts on.
   *
   * See manual 36.2. Devices: servo, pulseMode1, pulseMode2.
   */
  _DMC_01_int_enable(CardNo: number, NodeID: number): number;
  /**
   * Turns a node's interrupts off.
   *
   * See manual 36.3 (number inferred). Devices: servo, pulseMode1, pulseMode2.
   */
  _DMC_01_int_disable(CardNo: number, NodeID: number): number;
  /**
   * Counts a node's interrupts.
   *
   * See manual 36.4. Devices: servo, pulseMode1, pulseMode2. The manual prints `U16 count`.
   *
   * @param count Output. Length: 1. The interrupts so far.
   */
  _DMC_01_get_int_count(CardNo: number, NodeID: number, count: Uint16Array): number;
  /**
   * Tells which events have raised a node's interrupt.
   *
   * See manual 36.5. Devices: servo, pulseMode1, pulseMode2. The manual prints `U16
   * event_int_status`.
   *
   * @param event_int_status Output. Length: 1. See `InterruptCausesMask`. The events of a node
   * that can raise an interrupt.
   */
  _DMC_01_get_int_status(CardNo: number, NodeID: number, event_int_status: Uint16Array): number;
  /**
   * Sets the function that a card's interrupts call.
   *
   * See manual 36.6.
   *
   * @param callbackAddr Gets the card and the node; null removes the handler.
   */
  _DMC_01_link_interrupt(CardNo: number, callbackAddr: InterruptCallback | null): number;
}

export const INTERRUPTS_FUNCTIONS: Record<keyof InterruptsDriver, FunctionInfo> = {
  _DMC_01_set_int_factor: {
    name: 'setIntFactor',
    section: '36.1',
    summary: 'Chooses the events of a node that raise an interrupt.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'int_factor', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode1', 'pulseMode2'],
  },
  _DMC_01_int_enable: {
    name: 'intEnable',
    section: '36.2',
    summary: "Turns a node's interrupts on.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode1', 'pulseMode2'],
  },
  _DMC_01_int_disable: {
    name: 'intDisable',
    section: '36.3',
    summary: "Turns a node's interrupts off.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode1', 'pulseMode2'],
  },
  _DMC_01_get_int_count: {
    name: 'getIntCount',
    section: '36.4',
    summary: "Counts a node's interrupts.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'count', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode1', 'pulseMode2'],
  },
  _DMC_01_get_int_status: {
    name: 'getIntStatus',
    section: '36.5',
    summary: "Tells which events have raised a node's interrupt.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16', role: 'node' },
      { c: 'event_int_status', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode1', 'pulseMode2'],
  },
  _DMC_01_link_interrupt: {
    name: 'linkInterrupt',
    section: '36.6',
    summary: "Sets the function that a card's interrupts call.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'callbackAddr', type: 'CALLBACK', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
  },
};
