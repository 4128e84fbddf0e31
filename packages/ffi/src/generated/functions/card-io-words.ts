// Generated from spec/functions/card-io-words.yaml. Do not edit: change the spec and run `generate`.
import type { FunctionInfo } from '../../facts/functions.js';

/** The card's own I/O in 32 bits: beyond the manual. */
export interface CardIoWordsDriver {
  /**
   * Writes the card's output word. It may be for the A02 alone.
   *
   * Assumed: The card's own I/O is a word of 32 bits each way, whose bit 0 is the pin that the
   * manual describes. An A01 or B01 may have no other points.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later.
   *
   * @param On_Off One bit for each terminal.
   */
  _DMC_01_set_dio_output_DW?(CardNo: number, On_Off: number): number;
  /**
   * Gives what was last written to the card's output word.
   *
   * Assumed: The card's own I/O is a word of 32 bits each way, whose bit 0 is the pin that the
   * manual describes. An A01 or B01 may have no other points.
   *
   * The lengths of its pointers come from programs in the field.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later.
   *
   * @param On_Off Output. Length: 1. One bit for each terminal.
   */
  _DMC_01_get_dio_output_DW?(CardNo: number, On_Off: Uint32Array): number;
  /**
   * Gives the card's input word.
   *
   * Assumed: The card's own I/O is a word of 32 bits each way, whose bit 0 is the pin that the
   * manual describes. An A01 or B01 may have no other points.
   *
   * The lengths of its pointers come from programs in the field.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later.
   *
   * @param On_Off Output. Length: 1. One bit for each terminal.
   */
  _DMC_01_get_dio_input_DW?(CardNo: number, On_Off: Uint32Array): number;
  /**
   * Writes a single terminal of the card's output word.
   *
   * Assumed: The card's own I/O is a word of 32 bits each way, whose bit 0 is the pin that the
   * manual describes. An A01 or B01 may have no other points.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later.
   *
   * @param bitno The number of the terminal. Range: 0 to 31.
   * @param On_Off 1 or 0. True for on.
   */
  _DMC_01_set_dio_single_output_DW?(CardNo: number, bitno: number, On_Off: number): number;
  /**
   * Tells what was last written to a terminal of the card's output word.
   *
   * Assumed: The card's own I/O is a word of 32 bits each way, whose bit 0 is the pin that the
   * manual describes. An A01 or B01 may have no other points.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later.
   *
   * @param bitno The number of the terminal. Range: 0 to 31.
   * @param On_Off Output. Length: 1. 1 or 0. True for on.
   */
  _DMC_01_get_dio_single_output_DW?(CardNo: number, bitno: number, On_Off: Uint32Array): number;
  /**
   * Tells whether a terminal of the card's input word is on.
   *
   * Assumed: The card's own I/O is a word of 32 bits each way, whose bit 0 is the pin that the
   * manual describes. An A01 or B01 may have no other points.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later.
   *
   * @param bitno The number of the terminal. Range: 0 to 31.
   * @param On_Off Output. Length: 1. 1 or 0. True for on.
   */
  _DMC_01_get_dio_single_input_DW?(CardNo: number, bitno: number, On_Off: Uint32Array): number;
  /**
   * Sets how the output word behaves on a fault.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param value Its values are unknown.
   */
  _DMC_01_set_dio_output_DW_error_handle?(CardNo: number, value: number): number;
  /**
   * Gives how the output word behaves on a fault.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2017 or later. It is not
   * simulated.
   *
   * @param value Output. Length: 1. Its values are unknown.
   */
  _DMC_01_get_dio_output_DW_error_handle?(CardNo: number, value: Uint16Array): number;
  /**
   * Sets which output gives timed pulses, and for how long.
   *
   * It has no section in the manual. It needs Delta's library of 2018 or later. It is not
   * simulated.
   *
   * @param bitno The number of the terminal. Range: 0 to 31.
   * @param time_s The length of a pulse. Unit: s. Range: 0 or more.
   * @param Enable 1 or 0. True turns it on.
   */
  _DMC_01_set_dio_single_output_DW_trigger_time?(
    CardNo: number,
    bitno: number,
    time_s: number,
    Enable: number,
  ): number;
  /**
   * Gives one timed pulse, now.
   *
   * It has no section in the manual. It needs Delta's library of 2018 or later. It is not
   * simulated.
   */
  _DMC_01_set_dio_single_output_DW_one_shot?(CardNo: number): number;
  /**
   * Gives the settings of the timed pulse, and whether it has come.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2018 or later. It is not
   * simulated.
   *
   * @param bitno Output. Length: 1. The number of the terminal.
   * @param time_s Output. Length: 1. The length of a pulse. Unit: s.
   * @param trigger_flag Output. Length: 1. Probably not 0 after a pulse.
   * @param Enable Output. Length: 1. 1 or 0. True while it is on.
   */
  _DMC_01_get_dio_single_output_DW_trigger_status?(
    CardNo: number,
    bitno: Uint16Array,
    time_s: Float64Array,
    trigger_flag: Uint16Array,
    Enable: Uint16Array,
  ): number;
  /**
   * Sets up a run of pulses on one output.
   *
   * It has no section in the manual. It needs Delta's library of 2020 or later. It is not
   * simulated.
   *
   * @param bitno The number of the terminal. Range: 0 to 31.
   * @param On_time How long each pulse lasts. Unit: unknown.
   * @param Off_time The gap between two pulses. Unit: unknown.
   * @param times The number of pulses.
   * @param trigger_mode Its values are unknown.
   */
  _DMC_01_set_dio_single_output_DW_trigger_cycle?(
    CardNo: number,
    bitno: number,
    On_time: number,
    Off_time: number,
    times: number,
    trigger_mode: number,
  ): number;
  /**
   * Begins or ends the run of pulses.
   *
   * It has no section in the manual. It needs Delta's library of 2020 or later. It is not
   * simulated.
   *
   * @param enable 1 or 0. True turns it on.
   */
  _DMC_01_set_dio_single_output_DW_trigger_enable?(CardNo: number, enable: number): number;
  /**
   * Has an output of the card answer a change of one of its inputs.
   *
   * It has no section in the manual. It needs Delta's library of 2018 or later. It is not
   * simulated.
   *
   * @param DI_bitno The input that is watched.
   * @param DO_bitno The output that answers.
   * @param DO_polarity Which value means which level is unknown.
   * @param trigger_mode Its values are unknown.
   * @param Enable 1 or 0. True turns it on.
   */
  _DMC_01_set_dio_single_input_DW_trigger_mode?(
    CardNo: number,
    DI_bitno: number,
    DO_bitno: number,
    DO_polarity: number,
    trigger_mode: number,
    Enable: number,
  ): number;
  /**
   * Gives which output answers which input, and how.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2018 or later. It is not
   * simulated.
   *
   * @param DI_bitno Output. Length: 1. The input that is watched.
   * @param DO_bitno Output. Length: 1. The output that answers.
   * @param DO_polarity Output. Length: 1. Which value means which level is unknown.
   * @param trigger_mode Output. Length: 1. Its values are unknown.
   * @param Enable Output. Length: 1. 1 or 0. True while it is on.
   */
  _DMC_01_get_dio_single_input_DW_trigger_mode?(
    CardNo: number,
    DI_bitno: Uint16Array,
    DO_bitno: Uint16Array,
    DO_polarity: Uint16Array,
    trigger_mode: Uint16Array,
    Enable: Uint16Array,
  ): number;
  /**
   * Shows whether the watched input has switched its output.
   *
   * The lengths of its pointers are inferred from their names.
   *
   * It has no section in the manual. It needs Delta's library of 2018 or later. It is not
   * simulated.
   *
   * @param DI_trigger_flag Output. Length: 1. Probably not 0 once it has.
   */
  _DMC_01_get_dio_single_input_DW_trigger_flag?(
    CardNo: number,
    DI_trigger_flag: Uint16Array,
  ): number;
}

export const CARD_IO_WORDS_FUNCTIONS: Record<keyof CardIoWordsDriver, FunctionInfo> = {
  _DMC_01_set_dio_output_DW: {
    name: 'setDioOutputDW',
    summary: "Writes the card's output word. It may be for the A02 alone.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'On_Off', type: 'U32', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2017,
  },
  _DMC_01_get_dio_output_DW: {
    name: 'getDioOutputDW',
    summary: "Gives what was last written to the card's output word.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'On_Off', type: 'U32*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2017,
  },
  _DMC_01_get_dio_input_DW: {
    name: 'getDioInputDW',
    summary: "Gives the card's input word.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'On_Off', type: 'U32*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2017,
  },
  _DMC_01_set_dio_single_output_DW: {
    name: 'setDioSingleOutputDW',
    summary: "Writes a single terminal of the card's output word.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'bitno', type: 'U16', role: 'input' },
      { c: 'On_Off', type: 'U32', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2017,
  },
  _DMC_01_get_dio_single_output_DW: {
    name: 'getDioSingleOutputDW',
    summary: "Tells what was last written to a terminal of the card's output word.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'bitno', type: 'U16', role: 'input' },
      { c: 'On_Off', type: 'U32*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2017,
    lengthsInferred: true,
  },
  _DMC_01_get_dio_single_input_DW: {
    name: 'getDioSingleInputDW',
    summary: "Tells whether a terminal of the card's input word is on.",
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'bitno', type: 'U16', role: 'input' },
      { c: 'On_Off', type: 'U32*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2017,
    lengthsInferred: true,
  },
  _DMC_01_set_dio_output_DW_error_handle: {
    name: 'setDioOutputDWErrorHandle',
    summary: 'Sets how the output word behaves on a fault.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'value', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2017,
    simulated: false,
  },
  _DMC_01_get_dio_output_DW_error_handle: {
    name: 'getDioOutputDWErrorHandle',
    summary: 'Gives how the output word behaves on a fault.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'value', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2017,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_set_dio_single_output_DW_trigger_time: {
    name: 'setDioSingleOutputDWTriggerTime',
    summary: 'Sets which output gives timed pulses, and for how long.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'bitno', type: 'U32', role: 'input' },
      { c: 'time_s', type: 'F64', role: 'input' },
      { c: 'Enable', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2018,
    simulated: false,
  },
  _DMC_01_set_dio_single_output_DW_one_shot: {
    name: 'setDioSingleOutputDWOneShot',
    summary: 'Gives one timed pulse, now.',
    returns: 'I16',
    params: [{ c: 'CardNo', type: 'U16', role: 'card' }],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2018,
    simulated: false,
  },
  _DMC_01_get_dio_single_output_DW_trigger_status: {
    name: 'getDioSingleOutputDWTriggerStatus',
    summary: 'Gives the settings of the timed pulse, and whether it has come.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'bitno', type: 'U16*', role: 'output', length: 1 },
      { c: 'time_s', type: 'F64*', role: 'output', length: 1 },
      { c: 'trigger_flag', type: 'U16*', role: 'output', length: 1 },
      { c: 'Enable', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2018,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_set_dio_single_output_DW_trigger_cycle: {
    name: 'setDioSingleOutputDWTriggerCycle',
    summary: 'Sets up a run of pulses on one output.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'bitno', type: 'U32', role: 'input' },
      { c: 'On_time', type: 'U16', role: 'input' },
      { c: 'Off_time', type: 'U16', role: 'input' },
      { c: 'times', type: 'U16', role: 'input' },
      { c: 'trigger_mode', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2020,
    simulated: false,
  },
  _DMC_01_set_dio_single_output_DW_trigger_enable: {
    name: 'setDioSingleOutputDWTriggerEnable',
    summary: 'Begins or ends the run of pulses.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'enable', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2020,
    simulated: false,
  },
  _DMC_01_set_dio_single_input_DW_trigger_mode: {
    name: 'setDioSingleInputDWTriggerMode',
    summary: 'Has an output of the card answer a change of one of its inputs.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'DI_bitno', type: 'U16', role: 'input' },
      { c: 'DO_bitno', type: 'U16', role: 'input' },
      { c: 'DO_polarity', type: 'U16', role: 'input' },
      { c: 'trigger_mode', type: 'U16', role: 'input' },
      { c: 'Enable', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2018,
    simulated: false,
  },
  _DMC_01_get_dio_single_input_DW_trigger_mode: {
    name: 'getDioSingleInputDWTriggerMode',
    summary: 'Gives which output answers which input, and how.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'DI_bitno', type: 'U16*', role: 'output', length: 1 },
      { c: 'DO_bitno', type: 'U16*', role: 'output', length: 1 },
      { c: 'DO_polarity', type: 'U16*', role: 'output', length: 1 },
      { c: 'trigger_mode', type: 'U16*', role: 'output', length: 1 },
      { c: 'Enable', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2018,
    lengthsInferred: true,
    simulated: false,
  },
  _DMC_01_get_dio_single_input_DW_trigger_flag: {
    name: 'getDioSingleInputDWTriggerFlag',
    summary: 'Shows whether the watched input has switched its output.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'DI_trigger_flag', type: 'U16*', role: 'output', length: 1 },
    ],
    cards: ['A01', 'B01'],
    devices: [],
    since: 2018,
    lengthsInferred: true,
    simulated: false,
  },
};
