// Generated from spec/functions/card-options.yaml. Do not edit: change the spec and run `generate`.
import type { FunctionInfo } from '../../facts/functions.js';

/** Options of the card, and its watchdog: beyond the manual. */
export interface CardOptionsDriver {
  /**
   * Picks a variant of the queue between the computer and the card.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param mode Its values are unknown.
   */
  _DMC_01_set_mc_fifo_mode?(CardNo: number, mode: number): number;
  /**
   * Tunes the card's timing. It has an effect only after `setMcFifoMode` with 2.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param ms1000 It is 600 at first. Unit: unknown. Range: 390 to 800.
   */
  _DMC_01_set_function_time?(CardNo: number, ms1000: number): number;
  /**
   * Leaves the motion buffer always on.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param status Its values are unknown.
   */
  _DMC_01_set_mc_buffer?(CardNo: number, status: number): number;
  /**
   * Probably thins out the interrupt at the start of a cycle.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param count Probably the cycles from one interrupt to the next.
   */
  _DMC_01_set_dmc_cycle_int_count?(CardNo: number, count: number): number;
  /**
   * Probably names the only nodes that the card works out motion for.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param NodeID Length: `nodeCount`. Their IDs. Range: 1 to 32.
   */
  _DMC_01_set_node_actmotion?(CardNo: number, NodeID: Uint16Array, num: number): number;
  /**
   * Switches something of the card's buffers. What is unknown.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param enable 1 or 0. True turns it on.
   */
  _DMC_01_enable_switch_buffer?(CardNo: number, enable: number): number;
  /**
   * Switches something of the card's axes. What is unknown.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param enable 1 or 0. True turns it on.
   */
  _DMC_01_enable_axis_mode?(CardNo: number, enable: number): number;
  /**
   * Switches something of the card, perhaps a mode for six axes.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param enable 1 or 0. True turns it on.
   */
  _DMC_01_enable_6x_mode?(CardNo: number, enable: number): number;
  /**
   * Has no known purpose, and looks like a slip in the header.
   *
   * It has no section in the manual. It needs Delta's library of 2020 or later. The known
   * dispatchers do not export it; the card DLL does. It is not simulated.
   *
   * @param ErrorNode Its meaning is unknown.
   */
  _DMC_01_ssss?(CardNo: number, ErrorNode: number): number;
  /**
   * Sets the watchdog's value.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param watchdog_value Probably the count at which it expires. What happens then is unknown.
   * Unit: unknown.
   */
  _DMC_01_set_watchdog_value?(CardNo: number, watchdog_value: number): number;
  /**
   * Gives the watchdog's value.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param watchdog_value Output. Length: 1. Probably the count at which it expires. What
   * happens then is unknown. Unit: unknown.
   */
  _DMC_01_get_watchdog_value?(CardNo: number, watchdog_value: Uint32Array): number;
  /**
   * Overwrites the watchdog's count. That may be the way to keep it quiet.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param watchdog_cnt The count. Unit: unknown.
   */
  _DMC_01_set_watchdog_cnt?(CardNo: number, watchdog_cnt: number): number;
  /**
   * Gives the watchdog's count.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param watchdog_cnt Output. Length: 1. The count. Unit: unknown.
   */
  _DMC_01_get_watchdog_cnt?(CardNo: number, watchdog_cnt: Uint32Array): number;
}

export const CARD_OPTIONS_FUNCTIONS: Record<keyof CardOptionsDriver, FunctionInfo> = {
  _DMC_01_set_mc_fifo_mode: {
    name: 'setMcFifoMode',
    summary: 'Picks a variant of the queue between the computer and the card.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'mode', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2017,
    simulated: false,
  },
  _DMC_01_set_function_time: {
    name: 'setFunctionTime',
    summary: "Tunes the card's timing. It has an effect only after `setMcFifoMode` with 2.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'ms1000', type: 'U32', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2017,
    simulated: false,
  },
  _DMC_01_set_mc_buffer: {
    name: 'setMcBuffer',
    summary: 'Leaves the motion buffer always on.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'status', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2017,
    simulated: false,
  },
  _DMC_01_set_dmc_cycle_int_count: {
    name: 'setDmcCycleIntCount',
    summary: 'Probably thins out the interrupt at the start of a cycle.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'count', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2017,
    simulated: false,
  },
  _DMC_01_set_node_actmotion: {
    name: 'setNodeActmotion',
    summary: 'Probably names the only nodes that the card works out motion for.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16*', role: 'input', length: { param: 'num', per: 1 } },
      { c: 'num', type: 'U16', role: 'length' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2017,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_enable_switch_buffer: {
    name: 'enableSwitchBuffer',
    summary: "Switches something of the card's buffers. What is unknown.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'enable', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2017,
    simulated: false,
  },
  _DMC_01_enable_axis_mode: {
    name: 'enableAxisMode',
    summary: "Switches something of the card's axes. What is unknown.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'enable', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2017,
    simulated: false,
  },
  _DMC_01_enable_6x_mode: {
    name: 'enable6xMode',
    summary: 'Switches something of the card, perhaps a mode for six axes.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'enable', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2017,
    simulated: false,
  },
  _DMC_01_ssss: {
    name: 'ssss',
    summary: 'Has no known purpose, and looks like a slip in the header.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'ErrorNode', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    onlyIn: 'cardLibrary',
    since: 2020,
    simulated: false,
  },
  _DMC_01_set_watchdog_value: {
    name: 'setWatchdogValue',
    summary: "Sets the watchdog's value.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'watchdog_value', type: 'U32', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2017,
    simulated: false,
  },
  _DMC_01_get_watchdog_value: {
    name: 'getWatchdogValue',
    summary: "Gives the watchdog's value.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'watchdog_value', type: 'U32*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2017,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_set_watchdog_cnt: {
    name: 'setWatchdogCnt',
    summary: "Overwrites the watchdog's count. That may be the way to keep it quiet.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'watchdog_cnt', type: 'U32', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2017,
    simulated: false,
  },
  _DMC_01_get_watchdog_cnt: {
    name: 'getWatchdogCnt',
    summary: "Gives the watchdog's count.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'watchdog_cnt', type: 'U32*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2017,
    lengthsInferred: true,
    simulated: false,
  },
};
