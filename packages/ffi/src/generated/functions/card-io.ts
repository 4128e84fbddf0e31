// Generated from spec/functions/card-io.yaml. Do not edit: change the spec and run `generate`.
import type { FunctionInfo } from '../../facts/functions.js';

/** The card's own I/O: beyond the manual. */
export interface CardIoDriver {
  /**
   * Writes one of the card's output pins, by its number.
   *
   * Assumed: The card's own I/O is a word of 32 bits each way, whose bit 0 is the pin that the
   * manual describes. An A01 or B01 may have no other points.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later.
   *
   * @param bitno The number of the terminal.
   * @param On_Off 1 or 0. True for on.
   */
  _DMC_01_set_dio_single_output?(CardNo: number, bitno: number, On_Off: number): number;
  /**
   * Tells what was last written to one of the card's output pins.
   *
   * Assumed: The card's own I/O is a word of 32 bits each way, whose bit 0 is the pin that the
   * manual describes. An A01 or B01 may have no other points.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later.
   *
   * @param bitno The number of the terminal.
   * @param On_Off Output. Length: 1. 1 or 0. True for on.
   */
  _DMC_01_get_dio_single_output?(CardNo: number, bitno: number, On_Off: Uint16Array): number;
  /**
   * Tells whether one of the card's input pins is on.
   *
   * Assumed: The card's own I/O is a word of 32 bits each way, whose bit 0 is the pin that the
   * manual describes. An A01 or B01 may have no other points.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later.
   *
   * @param bitno The number of the terminal.
   * @param On_Off Output. Length: 1. 1 or 0. True for on.
   */
  _DMC_01_get_dio_single_input?(CardNo: number, bitno: number, On_Off: Uint16Array): number;
  /**
   * Picks the edge of the input pin that interrupts.
   *
   * It has no section in the manual. It needs Delta's library of 2018 or later. It is not
   * simulated.
   *
   * @param trigger_mode Its values are unknown.
   */
  _DMC_01_set_dio_input_trigger_mode?(CardNo: number, trigger_mode: number): number;
  /**
   * Allows or forbids interrupts from the input pin.
   *
   * It has no section in the manual. It needs Delta's library of 2018 or later. It is not
   * simulated.
   *
   * @param Enable 1 or 0. True turns it on.
   */
  _DMC_01_set_dio_input_int_enable?(CardNo: number, Enable: number): number;
  /**
   * Counts the interrupts from the input pin.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2018 or later. It is not
   * simulated.
   *
   * @param counter Output. Length: 1. The interrupts since it was cleared.
   */
  _DMC_01_get_dio_input_int_counter?(CardNo: number, counter: Uint16Array): number;
  /**
   * Starts the count of the input pin's interrupts again.
   *
   * It has no section in the manual. It needs Delta's library of 2018 or later. It is not
   * simulated.
   */
  _DMC_01_set_dio_input_int_counter_clear?(CardNo: number): number;
  /**
   * Gives the state of the input pin's interrupt.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2018 or later. It is not
   * simulated.
   *
   * @param status Output. Length: 1. Its values are unknown.
   */
  _DMC_01_get_dio_input_int_status?(CardNo: number, status: Uint16Array): number;
  /**
   * Gives the flag behind the input pin's interrupt. It is for Delta's own use.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2020 or later. The known
   * dispatchers do not export it; the card DLL does. It is not simulated.
   *
   * @param DI_int_flag Output. Length: 1. Its values are unknown.
   */
  _DMC_01_get_dio_input_int_flag?(CardNo: number, DI_int_flag: Uint16Array): number;
  /**
   * Resets the flag behind the input pin's interrupt. It is for Delta's own use.
   *
   * It has no section in the manual. It needs Delta's library of 2020 or later. The known
   * dispatchers do not export it; the card DLL does. It is not simulated.
   */
  _DMC_01_set_dio_input_int_flag_clear?(CardNo: number): number;
  /**
   * Uses the input pin as an emergency stop, or no longer.
   *
   * It has no section in the manual. It needs Delta's library of 2018 or later. It is not
   * simulated.
   *
   * @param Enable 1 or 0. True turns it on.
   */
  _DMC_01_set_dio_input_level_emg?(CardNo: number, Enable: number): number;
  /**
   * Picks the level of the input pin that means an emergency.
   *
   * It has no section in the manual. It needs Delta's library of 2018 or later. It is not
   * simulated.
   *
   * @param level_mode Its values are unknown.
   */
  _DMC_01_set_dio_input_trigger_level?(CardNo: number, level_mode: number): number;
  /**
   * Gives the state of the emergency stop on the input pin.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2018 or later. It is not
   * simulated.
   *
   * @param status Output. Length: 1. Its values are unknown.
   */
  _DMC_01_get_dio_input_level_emg_status?(CardNo: number, status: Uint16Array): number;
  /**
   * Resets the emergency stop on the input pin.
   *
   * It has no section in the manual. It needs Delta's library of 2018 or later. It is not
   * simulated.
   */
  _DMC_01_set_dio_input_level_emg_clear?(CardNo: number): number;
}

export const CARD_IO_FUNCTIONS: Record<keyof CardIoDriver, FunctionInfo> = {
  _DMC_01_set_dio_single_output: {
    name: 'setDioSingleOutput',
    summary: "Writes one of the card's output pins, by its number.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'bitno', type: 'U16', role: 'input' },
      { c: 'On_Off', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2017,
  },
  _DMC_01_get_dio_single_output: {
    name: 'getDioSingleOutput',
    summary: "Tells what was last written to one of the card's output pins.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'bitno', type: 'U16', role: 'input' },
      { c: 'On_Off', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2017,
    lengthsInferred: true,
  },
  _DMC_01_get_dio_single_input: {
    name: 'getDioSingleInput',
    summary: "Tells whether one of the card's input pins is on.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'bitno', type: 'U16', role: 'input' },
      { c: 'On_Off', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2017,
    lengthsInferred: true,
  },
  _DMC_01_set_dio_input_trigger_mode: {
    name: 'setDioInputTriggerMode',
    summary: 'Picks the edge of the input pin that interrupts.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'trigger_mode', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2018,
    simulated: false,
  },
  _DMC_01_set_dio_input_int_enable: {
    name: 'setDioInputIntEnable',
    summary: 'Allows or forbids interrupts from the input pin.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'Enable', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2018,
    simulated: false,
  },
  _DMC_01_get_dio_input_int_counter: {
    name: 'getDioInputIntCounter',
    summary: 'Counts the interrupts from the input pin.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'counter', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2018,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_set_dio_input_int_counter_clear: {
    name: 'setDioInputIntCounterClear',
    summary: "Starts the count of the input pin's interrupts again.",
    returns: 'I16',
    params: [{ c: 'CardNo', type: 'U16', role: 'card' }],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2018,
    simulated: false,
  },
  _DMC_01_get_dio_input_int_status: {
    name: 'getDioInputIntStatus',
    summary: "Gives the state of the input pin's interrupt.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'status', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2018,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_get_dio_input_int_flag: {
    name: 'getDioInputIntFlag',
    summary: "Gives the flag behind the input pin's interrupt. It is for Delta's own use.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'DI_int_flag', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    onlyIn: 'cardLibrary',
    since: 2020,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_set_dio_input_int_flag_clear: {
    name: 'setDioInputIntFlagClear',
    summary: "Resets the flag behind the input pin's interrupt. It is for Delta's own use.",
    returns: 'I16',
    params: [{ c: 'CardNo', type: 'U16', role: 'card' }],
    cards: ['A01', 'B01'],
    devices: [],
    onlyIn: 'cardLibrary',
    since: 2020,
    simulated: false,
  },
  _DMC_01_set_dio_input_level_emg: {
    name: 'setDioInputLevelEmg',
    summary: 'Uses the input pin as an emergency stop, or no longer.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'Enable', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2018,
    simulated: false,
  },
  _DMC_01_set_dio_input_trigger_level: {
    name: 'setDioInputTriggerLevel',
    summary: 'Picks the level of the input pin that means an emergency.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'level_mode', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2018,
    simulated: false,
  },
  _DMC_01_get_dio_input_level_emg_status: {
    name: 'getDioInputLevelEmgStatus',
    summary: 'Gives the state of the emergency stop on the input pin.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'status', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2018,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_set_dio_input_level_emg_clear: {
    name: 'setDioInputLevelEmgClear',
    summary: 'Resets the emergency stop on the input pin.',
    returns: 'I16',
    params: [{ c: 'CardNo', type: 'U16', role: 'card' }],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2018,
    simulated: false,
  },
};
