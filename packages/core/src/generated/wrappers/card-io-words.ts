// Generated from spec/functions/card-io-words.yaml. Do not edit: change the spec and run `generate`.
import type { CardAddress, Driver } from '@pci-dmc/ffi';
import { addressParts, checkCard } from '../../calls/addresses.js';
import {
  type Signature,
  U32_MAX,
  checkFlag,
  checkInteger,
  checkNumber,
  hasKeyCount,
  isI32,
  namedParams,
} from '../../calls/checks.js';
import { PADDING, checkOutputPadding, markPadding } from '../../calls/padding.js';
import { failure, lacking, remarkOrThrow } from '../../calls/status.js';

/** The parameters of `setDioOutputDW`. */
export interface SetDioOutputDWParams {
  /** One bit for each terminal. In C: `U32 On_Off`. */
  readonly value: number;
}

/** The parameters of `setDioSingleOutputDW`. */
export interface SetDioSingleOutputDWParams {
  /** The number of the terminal. Range: 0 to 31. In C: `U16 bitno`. */
  readonly bit: number;
  /** True for on. In C: `U32 On_Off`. */
  readonly on: boolean;
}

/** The parameters of `getDioSingleOutputDW`. */
export interface GetDioSingleOutputDWParams {
  /** The number of the terminal. Range: 0 to 31. In C: `U16 bitno`. */
  readonly bit: number;
}

/** The parameters of `getDioSingleInputDW`. */
export interface GetDioSingleInputDWParams extends GetDioSingleOutputDWParams {}

/** The parameters of `setDioOutputDWErrorHandle`. */
export interface SetDioOutputDWErrorHandleParams {
  /** Its values are unknown. In C: `U16 value`. */
  readonly behaviour: number;
}

/** The parameters of `setDioSingleOutputDWTriggerTime`. */
export interface SetDioSingleOutputDWTriggerTimeParams {
  /** The number of the terminal. Range: 0 to 31. In C: `U32 bitno`. */
  readonly bit: number;
  /** The length of a pulse. Unit: s. Range: 0 or more. In C: `F64 time_s`. */
  readonly duration: number;
  /** True turns it on. In C: `U16 Enable`. */
  readonly enabled: boolean;
}

/** The result of `getDioSingleOutputDWTriggerStatus`. */
export interface GetDioSingleOutputDWTriggerStatusResult {
  /** The number of the terminal. In C: `U16* bitno`. */
  readonly bit: number;
  /** The length of a pulse. Unit: s. In C: `F64* time_s`. */
  readonly duration: number;
  /** Probably not 0 after a pulse. In C: `U16* trigger_flag`. */
  readonly fired: number;
  /** True while it is on. In C: `U16* Enable`. */
  readonly enabled: boolean;
}

/** The parameters of `setDioSingleOutputDWTriggerCycle`. */
export interface SetDioSingleOutputDWTriggerCycleParams {
  /** The number of the terminal. Range: 0 to 31. In C: `U32 bitno`. */
  readonly bit: number;
  /** How long each pulse lasts. Unit: unknown. In C: `U16 On_time`. */
  readonly onTime: number;
  /** The gap between two pulses. Unit: unknown. In C: `U16 Off_time`. */
  readonly offTime: number;
  /** The number of pulses. In C: `U16 times`. */
  readonly count: number;
  /** Its values are unknown. In C: `U16 trigger_mode`. */
  readonly triggerMode: number;
}

/** The parameters of `setDioSingleOutputDWTriggerEnable`. */
export interface SetDioSingleOutputDWTriggerEnableParams {
  /** True turns it on. In C: `U16 enable`. */
  readonly enabled: boolean;
}

/** The parameters of `setDioSingleInputDWTriggerMode`. */
export interface SetDioSingleInputDWTriggerModeParams {
  /** The input that is watched. In C: `U16 DI_bitno`. */
  readonly inputBit: number;
  /** The output that answers. In C: `U16 DO_bitno`. */
  readonly outputBit: number;
  /** Which value means which level is unknown. In C: `U16 DO_polarity`. */
  readonly outputPolarity: number;
  /** Its values are unknown. In C: `U16 trigger_mode`. */
  readonly triggerMode: number;
  /** True turns it on. In C: `U16 Enable`. */
  readonly enabled: boolean;
}

/** The result of `getDioSingleInputDWTriggerMode`. */
export interface GetDioSingleInputDWTriggerModeResult {
  /** The input that is watched. In C: `U16* DI_bitno`. */
  readonly inputBit: number;
  /** The output that answers. In C: `U16* DO_bitno`. */
  readonly outputBit: number;
  /** Which value means which level is unknown. In C: `U16* DO_polarity`. */
  readonly outputPolarity: number;
  /** Its values are unknown. In C: `U16* trigger_mode`. */
  readonly triggerMode: number;
  /** True while it is on. In C: `U16* Enable`. */
  readonly enabled: boolean;
}

/** The card's own I/O in 32 bits: beyond the manual. */
export interface CardIoWordsApi {
  /**
   * Writes the card's output word. It may be for the A02 alone.
   *
   * Assumed: The card's own I/O is a word of 32 bits each way, whose bit 0 is the pin that the
   * manual describes. An A01 or B01 may have no other points.
   *
   * C: `_DMC_01_set_dio_output_DW`, no section in the manual. It needs Delta's library of 2017
   * or later.
   */
  setDioOutputDW(address: CardAddress, params: SetDioOutputDWParams): void;
  /**
   * Gives what was last written to the card's output word.
   *
   * Assumed: The card's own I/O is a word of 32 bits each way, whose bit 0 is the pin that the
   * manual describes. An A01 or B01 may have no other points.
   *
   * C: `_DMC_01_get_dio_output_DW`, no section in the manual. It needs Delta's library of 2017
   * or later.
   *
   * @returns One bit for each terminal.
   */
  getDioOutputDW(address: CardAddress): number;
  /**
   * Gives the card's input word.
   *
   * Assumed: The card's own I/O is a word of 32 bits each way, whose bit 0 is the pin that the
   * manual describes. An A01 or B01 may have no other points.
   *
   * C: `_DMC_01_get_dio_input_DW`, no section in the manual. It needs Delta's library of 2017 or
   * later.
   *
   * @returns One bit for each terminal.
   */
  getDioInputDW(address: CardAddress): number;
  /**
   * Writes a single terminal of the card's output word.
   *
   * Assumed: The card's own I/O is a word of 32 bits each way, whose bit 0 is the pin that the
   * manual describes. An A01 or B01 may have no other points.
   *
   * C: `_DMC_01_set_dio_single_output_DW`, no section in the manual. It needs Delta's library of
   * 2017 or later.
   */
  setDioSingleOutputDW(address: CardAddress, params: SetDioSingleOutputDWParams): void;
  /**
   * Tells what was last written to a terminal of the card's output word.
   *
   * Assumed: The card's own I/O is a word of 32 bits each way, whose bit 0 is the pin that the
   * manual describes. An A01 or B01 may have no other points.
   *
   * C: `_DMC_01_get_dio_single_output_DW`, no section in the manual. It needs Delta's library of
   * 2017 or later.
   *
   * @returns True for on.
   */
  getDioSingleOutputDW(address: CardAddress, params: GetDioSingleOutputDWParams): boolean;
  /**
   * Tells whether a terminal of the card's input word is on.
   *
   * Assumed: The card's own I/O is a word of 32 bits each way, whose bit 0 is the pin that the
   * manual describes. An A01 or B01 may have no other points.
   *
   * C: `_DMC_01_get_dio_single_input_DW`, no section in the manual. It needs Delta's library of
   * 2017 or later.
   *
   * @returns True for on.
   */
  getDioSingleInputDW(address: CardAddress, params: GetDioSingleInputDWParams): boolean;
  /**
   * Sets how the output word behaves on a fault.
   *
   * C: `_DMC_01_set_dio_output_DW_error_handle`, no section in the manual. It needs Delta's
   * library of 2017 or later. It is not simulated.
   */
  setDioOutputDWErrorHandle(address: CardAddress, params: SetDioOutputDWErrorHandleParams): void;
  /**
   * Gives how the output word behaves on a fault.
   *
   * C: `_DMC_01_get_dio_output_DW_error_handle`, no section in the manual. It needs Delta's
   * library of 2017 or later. It is not simulated.
   *
   * @returns Its values are unknown.
   */
  getDioOutputDWErrorHandle(address: CardAddress): number;
  /**
   * Sets which output gives timed pulses, and for how long.
   *
   * C: `_DMC_01_set_dio_single_output_DW_trigger_time`, no section in the manual. It needs
   * Delta's library of 2018 or later. It is not simulated.
   */
  setDioSingleOutputDWTriggerTime(
    address: CardAddress,
    params: SetDioSingleOutputDWTriggerTimeParams,
  ): void;
  /**
   * Gives one timed pulse, now.
   *
   * C: `_DMC_01_set_dio_single_output_DW_one_shot`, no section in the manual. It needs Delta's
   * library of 2018 or later. It is not simulated.
   */
  setDioSingleOutputDWOneShot(address: CardAddress): void;
  /**
   * Gives the settings of the timed pulse, and whether it has come.
   *
   * C: `_DMC_01_get_dio_single_output_DW_trigger_status`, no section in the manual. It needs
   * Delta's library of 2018 or later. It is not simulated.
   */
  getDioSingleOutputDWTriggerStatus(address: CardAddress): GetDioSingleOutputDWTriggerStatusResult;
  /**
   * Sets up a run of pulses on one output.
   *
   * C: `_DMC_01_set_dio_single_output_DW_trigger_cycle`, no section in the manual. It needs
   * Delta's library of 2020 or later. It is not simulated.
   */
  setDioSingleOutputDWTriggerCycle(
    address: CardAddress,
    params: SetDioSingleOutputDWTriggerCycleParams,
  ): void;
  /**
   * Begins or ends the run of pulses.
   *
   * C: `_DMC_01_set_dio_single_output_DW_trigger_enable`, no section in the manual. It needs
   * Delta's library of 2020 or later. It is not simulated.
   */
  setDioSingleOutputDWTriggerEnable(
    address: CardAddress,
    params: SetDioSingleOutputDWTriggerEnableParams,
  ): void;
  /**
   * Has an output of the card answer a change of one of its inputs.
   *
   * C: `_DMC_01_set_dio_single_input_DW_trigger_mode`, no section in the manual. It needs
   * Delta's library of 2018 or later. It is not simulated.
   */
  setDioSingleInputDWTriggerMode(
    address: CardAddress,
    params: SetDioSingleInputDWTriggerModeParams,
  ): void;
  /**
   * Gives which output answers which input, and how.
   *
   * C: `_DMC_01_get_dio_single_input_DW_trigger_mode`, no section in the manual. It needs
   * Delta's library of 2018 or later. It is not simulated.
   */
  getDioSingleInputDWTriggerMode(address: CardAddress): GetDioSingleInputDWTriggerModeResult;
  /**
   * Shows whether the watched input has switched its output.
   *
   * C: `_DMC_01_get_dio_single_input_DW_trigger_flag`, no section in the manual. It needs
   * Delta's library of 2018 or later. It is not simulated.
   *
   * @returns Probably not 0 once it has.
   */
  getDioSingleInputDWTriggerFlag(address: CardAddress): number;
}

const SET_DIO_OUTPUT_DW = {
  name: 'setDioOutputDW',
  symbol: '_DMC_01_set_dio_output_DW',
  params: ['value'],
};
const GET_DIO_OUTPUT_DW = { name: 'getDioOutputDW', symbol: '_DMC_01_get_dio_output_DW' };
const GET_DIO_INPUT_DW = { name: 'getDioInputDW', symbol: '_DMC_01_get_dio_input_DW' };
const SET_DIO_SINGLE_OUTPUT_DW = {
  name: 'setDioSingleOutputDW',
  symbol: '_DMC_01_set_dio_single_output_DW',
  params: ['bit', 'on'],
};
const GET_DIO_SINGLE_OUTPUT_DW = {
  name: 'getDioSingleOutputDW',
  symbol: '_DMC_01_get_dio_single_output_DW',
  params: ['bit'],
};
const GET_DIO_SINGLE_INPUT_DW = {
  name: 'getDioSingleInputDW',
  symbol: '_DMC_01_get_dio_single_input_DW',
  params: ['bit'],
};
const SET_DIO_OUTPUT_DW_ERROR_HANDLE = {
  name: 'setDioOutputDWErrorHandle',
  symbol: '_DMC_01_set_dio_output_DW_error_handle',
  params: ['behaviour'],
};
const GET_DIO_OUTPUT_DW_ERROR_HANDLE = {
  name: 'getDioOutputDWErrorHandle',
  symbol: '_DMC_01_get_dio_output_DW_error_handle',
};
const SET_DIO_SINGLE_OUTPUT_DW_TRIGGER_TIME = {
  name: 'setDioSingleOutputDWTriggerTime',
  symbol: '_DMC_01_set_dio_single_output_DW_trigger_time',
  params: ['bit', 'duration', 'enabled'],
};
const SET_DIO_SINGLE_OUTPUT_DW_ONE_SHOT = {
  name: 'setDioSingleOutputDWOneShot',
  symbol: '_DMC_01_set_dio_single_output_DW_one_shot',
};
const GET_DIO_SINGLE_OUTPUT_DW_TRIGGER_STATUS = {
  name: 'getDioSingleOutputDWTriggerStatus',
  symbol: '_DMC_01_get_dio_single_output_DW_trigger_status',
};
const SET_DIO_SINGLE_OUTPUT_DW_TRIGGER_CYCLE = {
  name: 'setDioSingleOutputDWTriggerCycle',
  symbol: '_DMC_01_set_dio_single_output_DW_trigger_cycle',
  params: ['bit', 'onTime', 'offTime', 'count', 'triggerMode'],
};
const SET_DIO_SINGLE_OUTPUT_DW_TRIGGER_ENABLE = {
  name: 'setDioSingleOutputDWTriggerEnable',
  symbol: '_DMC_01_set_dio_single_output_DW_trigger_enable',
  params: ['enabled'],
};
const SET_DIO_SINGLE_INPUT_DW_TRIGGER_MODE = {
  name: 'setDioSingleInputDWTriggerMode',
  symbol: '_DMC_01_set_dio_single_input_DW_trigger_mode',
  params: ['inputBit', 'outputBit', 'outputPolarity', 'triggerMode', 'enabled'],
};
const GET_DIO_SINGLE_INPUT_DW_TRIGGER_MODE = {
  name: 'getDioSingleInputDWTriggerMode',
  symbol: '_DMC_01_get_dio_single_input_DW_trigger_mode',
};
const GET_DIO_SINGLE_INPUT_DW_TRIGGER_FLAG = {
  name: 'getDioSingleInputDWTriggerFlag',
  symbol: '_DMC_01_get_dio_single_input_DW_trigger_flag',
};

// Reused, because a new typed array costs more than the call that it is passed to.
const U32_OUT = new Uint32Array(1);
const U32_PADDED = markPadding(new Uint32Array(1 + PADDING));
const U16_PADDED = markPadding(new Uint16Array(1 + PADDING));
const F64_PADDED = markPadding(new Float64Array(1 + PADDING));
const U16_PADDED_2 = markPadding(new Uint16Array(1 + PADDING));
const U16_PADDED_3 = markPadding(new Uint16Array(1 + PADDING));
const U16_PADDED_4 = markPadding(new Uint16Array(1 + PADDING));
const U16_PADDED_5 = markPadding(new Uint16Array(1 + PADDING));

function checkSetDioSingleOutputDWTriggerCycleParams(
  CALL: Signature,
  params: object,
  bit: number,
  onTime: number,
  offTime: number,
  count: number,
  triggerMode: number,
): void {
  namedParams(CALL, params);
  checkInteger(CALL, 'bit', bit, 0, 31);
  checkInteger(CALL, 'onTime', onTime, 0, 65535);
  checkInteger(CALL, 'offTime', offTime, 0, 65535);
  checkInteger(CALL, 'count', count, 0, 65535);
  checkInteger(CALL, 'triggerMode', triggerMode, 0, 65535);
}

export function createCardIoWordsApi(driver: Driver): CardIoWordsApi {
  return {
    setDioOutputDW(address, params) {
      const { card } = addressParts(SET_DIO_OUTPUT_DW, address);
      checkCard(SET_DIO_OUTPUT_DW, card);
      const { value } = namedParams(SET_DIO_OUTPUT_DW, params);
      checkInteger(SET_DIO_OUTPUT_DW, 'value', value, 0, U32_MAX);
      if (!driver._DMC_01_set_dio_output_DW) throw lacking(SET_DIO_OUTPUT_DW);
      const returned = driver._DMC_01_set_dio_output_DW(card, value);
      if (returned !== 0) remarkOrThrow(driver, SET_DIO_OUTPUT_DW, returned, address);
    },

    getDioOutputDW(address) {
      const { card } = addressParts(GET_DIO_OUTPUT_DW, address);
      checkCard(GET_DIO_OUTPUT_DW, card);
      U32_OUT[0] = 0;
      if (!driver._DMC_01_get_dio_output_DW) throw lacking(GET_DIO_OUTPUT_DW);
      const returned = driver._DMC_01_get_dio_output_DW(card, U32_OUT);
      if (returned !== 0) throw failure(driver, GET_DIO_OUTPUT_DW, returned, address);
      return U32_OUT[0]!;
    },

    getDioInputDW(address) {
      const { card } = addressParts(GET_DIO_INPUT_DW, address);
      checkCard(GET_DIO_INPUT_DW, card);
      U32_OUT[0] = 0;
      if (!driver._DMC_01_get_dio_input_DW) throw lacking(GET_DIO_INPUT_DW);
      const returned = driver._DMC_01_get_dio_input_DW(card, U32_OUT);
      if (returned !== 0) throw failure(driver, GET_DIO_INPUT_DW, returned, address);
      return U32_OUT[0]!;
    },

    setDioSingleOutputDW(address, params) {
      const { card } = addressParts(SET_DIO_SINGLE_OUTPUT_DW, address);
      checkCard(SET_DIO_SINGLE_OUTPUT_DW, card);
      const { bit, on } = namedParams(SET_DIO_SINGLE_OUTPUT_DW, params);
      checkInteger(SET_DIO_SINGLE_OUTPUT_DW, 'bit', bit, 0, 31);
      checkFlag(SET_DIO_SINGLE_OUTPUT_DW, 'on', on);
      if (!driver._DMC_01_set_dio_single_output_DW) throw lacking(SET_DIO_SINGLE_OUTPUT_DW);
      const returned = driver._DMC_01_set_dio_single_output_DW(card, bit, on ? 1 : 0);
      if (returned !== 0) remarkOrThrow(driver, SET_DIO_SINGLE_OUTPUT_DW, returned, address);
    },

    getDioSingleOutputDW(address, params) {
      const { card } = addressParts(GET_DIO_SINGLE_OUTPUT_DW, address);
      checkCard(GET_DIO_SINGLE_OUTPUT_DW, card);
      const { bit } = namedParams(GET_DIO_SINGLE_OUTPUT_DW, params);
      checkInteger(GET_DIO_SINGLE_OUTPUT_DW, 'bit', bit, 0, 31);
      U32_PADDED[0] = 0;
      if (!driver._DMC_01_get_dio_single_output_DW) throw lacking(GET_DIO_SINGLE_OUTPUT_DW);
      const returned = driver._DMC_01_get_dio_single_output_DW(card, bit, U32_PADDED);
      checkOutputPadding(GET_DIO_SINGLE_OUTPUT_DW, 'On_Off', U32_PADDED);
      if (returned !== 0) throw failure(driver, GET_DIO_SINGLE_OUTPUT_DW, returned, address);
      return U32_PADDED[0] !== 0;
    },

    getDioSingleInputDW(address, params) {
      const { card } = addressParts(GET_DIO_SINGLE_INPUT_DW, address);
      checkCard(GET_DIO_SINGLE_INPUT_DW, card);
      const { bit } = namedParams(GET_DIO_SINGLE_INPUT_DW, params);
      checkInteger(GET_DIO_SINGLE_INPUT_DW, 'bit', bit, 0, 31);
      U32_PADDED[0] = 0;
      if (!driver._DMC_01_get_dio_single_input_DW) throw lacking(GET_DIO_SINGLE_INPUT_DW);
      const returned = driver._DMC_01_get_dio_single_input_DW(card, bit, U32_PADDED);
      checkOutputPadding(GET_DIO_SINGLE_INPUT_DW, 'On_Off', U32_PADDED);
      if (returned !== 0) throw failure(driver, GET_DIO_SINGLE_INPUT_DW, returned, address);
      return U32_PADDED[0] !== 0;
    },

    setDioOutputDWErrorHandle(address, params) {
      const { card } = addressParts(SET_DIO_OUTPUT_DW_ERROR_HANDLE, address);
      checkCard(SET_DIO_OUTPUT_DW_ERROR_HANDLE, card);
      const { behaviour } = namedParams(SET_DIO_OUTPUT_DW_ERROR_HANDLE, params);
      checkInteger(SET_DIO_OUTPUT_DW_ERROR_HANDLE, 'behaviour', behaviour, 0, 65535);
      if (!driver._DMC_01_set_dio_output_DW_error_handle)
        throw lacking(SET_DIO_OUTPUT_DW_ERROR_HANDLE);
      const returned = driver._DMC_01_set_dio_output_DW_error_handle(card, behaviour);
      if (returned !== 0) remarkOrThrow(driver, SET_DIO_OUTPUT_DW_ERROR_HANDLE, returned, address);
    },

    getDioOutputDWErrorHandle(address) {
      const { card } = addressParts(GET_DIO_OUTPUT_DW_ERROR_HANDLE, address);
      checkCard(GET_DIO_OUTPUT_DW_ERROR_HANDLE, card);
      U16_PADDED[0] = 0;
      if (!driver._DMC_01_get_dio_output_DW_error_handle)
        throw lacking(GET_DIO_OUTPUT_DW_ERROR_HANDLE);
      const returned = driver._DMC_01_get_dio_output_DW_error_handle(card, U16_PADDED);
      checkOutputPadding(GET_DIO_OUTPUT_DW_ERROR_HANDLE, 'value', U16_PADDED);
      if (returned !== 0) throw failure(driver, GET_DIO_OUTPUT_DW_ERROR_HANDLE, returned, address);
      return U16_PADDED[0]!;
    },

    setDioSingleOutputDWTriggerTime(address, params) {
      const { card } = addressParts(SET_DIO_SINGLE_OUTPUT_DW_TRIGGER_TIME, address);
      checkCard(SET_DIO_SINGLE_OUTPUT_DW_TRIGGER_TIME, card);
      const { bit, duration, enabled } = namedParams(SET_DIO_SINGLE_OUTPUT_DW_TRIGGER_TIME, params);
      checkInteger(SET_DIO_SINGLE_OUTPUT_DW_TRIGGER_TIME, 'bit', bit, 0, 31);
      checkNumber(SET_DIO_SINGLE_OUTPUT_DW_TRIGGER_TIME, 'duration', duration, 0, Infinity);
      checkFlag(SET_DIO_SINGLE_OUTPUT_DW_TRIGGER_TIME, 'enabled', enabled);
      if (!driver._DMC_01_set_dio_single_output_DW_trigger_time)
        throw lacking(SET_DIO_SINGLE_OUTPUT_DW_TRIGGER_TIME);
      const returned = driver._DMC_01_set_dio_single_output_DW_trigger_time(
        card,
        bit,
        duration,
        enabled ? 1 : 0,
      );
      if (returned !== 0)
        remarkOrThrow(driver, SET_DIO_SINGLE_OUTPUT_DW_TRIGGER_TIME, returned, address);
    },

    setDioSingleOutputDWOneShot(address) {
      const { card } = addressParts(SET_DIO_SINGLE_OUTPUT_DW_ONE_SHOT, address);
      checkCard(SET_DIO_SINGLE_OUTPUT_DW_ONE_SHOT, card);
      if (!driver._DMC_01_set_dio_single_output_DW_one_shot)
        throw lacking(SET_DIO_SINGLE_OUTPUT_DW_ONE_SHOT);
      const returned = driver._DMC_01_set_dio_single_output_DW_one_shot(card);
      if (returned !== 0)
        remarkOrThrow(driver, SET_DIO_SINGLE_OUTPUT_DW_ONE_SHOT, returned, address);
    },

    getDioSingleOutputDWTriggerStatus(address) {
      const { card } = addressParts(GET_DIO_SINGLE_OUTPUT_DW_TRIGGER_STATUS, address);
      checkCard(GET_DIO_SINGLE_OUTPUT_DW_TRIGGER_STATUS, card);
      U16_PADDED[0] = 0;
      F64_PADDED[0] = 0;
      U16_PADDED_2[0] = 0;
      U16_PADDED_3[0] = 0;
      if (!driver._DMC_01_get_dio_single_output_DW_trigger_status)
        throw lacking(GET_DIO_SINGLE_OUTPUT_DW_TRIGGER_STATUS);
      const returned = driver._DMC_01_get_dio_single_output_DW_trigger_status(
        card,
        U16_PADDED,
        F64_PADDED,
        U16_PADDED_2,
        U16_PADDED_3,
      );
      checkOutputPadding(GET_DIO_SINGLE_OUTPUT_DW_TRIGGER_STATUS, 'bitno', U16_PADDED);
      checkOutputPadding(GET_DIO_SINGLE_OUTPUT_DW_TRIGGER_STATUS, 'time_s', F64_PADDED);
      checkOutputPadding(GET_DIO_SINGLE_OUTPUT_DW_TRIGGER_STATUS, 'trigger_flag', U16_PADDED_2);
      checkOutputPadding(GET_DIO_SINGLE_OUTPUT_DW_TRIGGER_STATUS, 'Enable', U16_PADDED_3);
      if (returned !== 0)
        throw failure(driver, GET_DIO_SINGLE_OUTPUT_DW_TRIGGER_STATUS, returned, address);
      return {
        bit: U16_PADDED[0]!,
        duration: F64_PADDED[0]!,
        fired: U16_PADDED_2[0]!,
        enabled: U16_PADDED_3[0] !== 0,
      };
    },

    setDioSingleOutputDWTriggerCycle(address, params) {
      const { bit, onTime, offTime, count, triggerMode } = params ?? {};
      const { card } = addressParts(SET_DIO_SINGLE_OUTPUT_DW_TRIGGER_CYCLE, address);
      checkCard(SET_DIO_SINGLE_OUTPUT_DW_TRIGGER_CYCLE, card);
      if (!(
        isI32(bit) &&
        bit >= 0 &&
        bit <= 31 &&
        isI32(onTime) &&
        onTime >= 0 &&
        onTime <= 65535 &&
        isI32(offTime) &&
        offTime >= 0 &&
        offTime <= 65535 &&
        isI32(count) &&
        count >= 0 &&
        count <= 65535 &&
        isI32(triggerMode) &&
        triggerMode >= 0 &&
        triggerMode <= 65535 &&
        hasKeyCount(params, 5)
      ))
        checkSetDioSingleOutputDWTriggerCycleParams(
          SET_DIO_SINGLE_OUTPUT_DW_TRIGGER_CYCLE,
          params,
          bit,
          onTime,
          offTime,
          count,
          triggerMode,
        );
      if (!driver._DMC_01_set_dio_single_output_DW_trigger_cycle)
        throw lacking(SET_DIO_SINGLE_OUTPUT_DW_TRIGGER_CYCLE);
      const returned = driver._DMC_01_set_dio_single_output_DW_trigger_cycle(
        card,
        bit,
        onTime,
        offTime,
        count,
        triggerMode,
      );
      if (returned !== 0)
        remarkOrThrow(driver, SET_DIO_SINGLE_OUTPUT_DW_TRIGGER_CYCLE, returned, address);
    },

    setDioSingleOutputDWTriggerEnable(address, params) {
      const { card } = addressParts(SET_DIO_SINGLE_OUTPUT_DW_TRIGGER_ENABLE, address);
      checkCard(SET_DIO_SINGLE_OUTPUT_DW_TRIGGER_ENABLE, card);
      const { enabled } = namedParams(SET_DIO_SINGLE_OUTPUT_DW_TRIGGER_ENABLE, params);
      checkFlag(SET_DIO_SINGLE_OUTPUT_DW_TRIGGER_ENABLE, 'enabled', enabled);
      if (!driver._DMC_01_set_dio_single_output_DW_trigger_enable)
        throw lacking(SET_DIO_SINGLE_OUTPUT_DW_TRIGGER_ENABLE);
      const returned = driver._DMC_01_set_dio_single_output_DW_trigger_enable(
        card,
        enabled ? 1 : 0,
      );
      if (returned !== 0)
        remarkOrThrow(driver, SET_DIO_SINGLE_OUTPUT_DW_TRIGGER_ENABLE, returned, address);
    },

    setDioSingleInputDWTriggerMode(address, params) {
      const { card } = addressParts(SET_DIO_SINGLE_INPUT_DW_TRIGGER_MODE, address);
      checkCard(SET_DIO_SINGLE_INPUT_DW_TRIGGER_MODE, card);
      const { inputBit, outputBit, outputPolarity, triggerMode, enabled } = namedParams(
        SET_DIO_SINGLE_INPUT_DW_TRIGGER_MODE,
        params,
      );
      checkInteger(SET_DIO_SINGLE_INPUT_DW_TRIGGER_MODE, 'inputBit', inputBit, 0, 65535);
      checkInteger(SET_DIO_SINGLE_INPUT_DW_TRIGGER_MODE, 'outputBit', outputBit, 0, 65535);
      checkInteger(
        SET_DIO_SINGLE_INPUT_DW_TRIGGER_MODE,
        'outputPolarity',
        outputPolarity,
        0,
        65535,
      );
      checkInteger(SET_DIO_SINGLE_INPUT_DW_TRIGGER_MODE, 'triggerMode', triggerMode, 0, 65535);
      checkFlag(SET_DIO_SINGLE_INPUT_DW_TRIGGER_MODE, 'enabled', enabled);
      if (!driver._DMC_01_set_dio_single_input_DW_trigger_mode)
        throw lacking(SET_DIO_SINGLE_INPUT_DW_TRIGGER_MODE);
      const returned = driver._DMC_01_set_dio_single_input_DW_trigger_mode(
        card,
        inputBit,
        outputBit,
        outputPolarity,
        triggerMode,
        enabled ? 1 : 0,
      );
      if (returned !== 0)
        remarkOrThrow(driver, SET_DIO_SINGLE_INPUT_DW_TRIGGER_MODE, returned, address);
    },

    getDioSingleInputDWTriggerMode(address) {
      const { card } = addressParts(GET_DIO_SINGLE_INPUT_DW_TRIGGER_MODE, address);
      checkCard(GET_DIO_SINGLE_INPUT_DW_TRIGGER_MODE, card);
      U16_PADDED[0] = 0;
      U16_PADDED_2[0] = 0;
      U16_PADDED_3[0] = 0;
      U16_PADDED_4[0] = 0;
      U16_PADDED_5[0] = 0;
      if (!driver._DMC_01_get_dio_single_input_DW_trigger_mode)
        throw lacking(GET_DIO_SINGLE_INPUT_DW_TRIGGER_MODE);
      const returned = driver._DMC_01_get_dio_single_input_DW_trigger_mode(
        card,
        U16_PADDED,
        U16_PADDED_2,
        U16_PADDED_3,
        U16_PADDED_4,
        U16_PADDED_5,
      );
      checkOutputPadding(GET_DIO_SINGLE_INPUT_DW_TRIGGER_MODE, 'DI_bitno', U16_PADDED);
      checkOutputPadding(GET_DIO_SINGLE_INPUT_DW_TRIGGER_MODE, 'DO_bitno', U16_PADDED_2);
      checkOutputPadding(GET_DIO_SINGLE_INPUT_DW_TRIGGER_MODE, 'DO_polarity', U16_PADDED_3);
      checkOutputPadding(GET_DIO_SINGLE_INPUT_DW_TRIGGER_MODE, 'trigger_mode', U16_PADDED_4);
      checkOutputPadding(GET_DIO_SINGLE_INPUT_DW_TRIGGER_MODE, 'Enable', U16_PADDED_5);
      if (returned !== 0)
        throw failure(driver, GET_DIO_SINGLE_INPUT_DW_TRIGGER_MODE, returned, address);
      return {
        inputBit: U16_PADDED[0]!,
        outputBit: U16_PADDED_2[0]!,
        outputPolarity: U16_PADDED_3[0]!,
        triggerMode: U16_PADDED_4[0]!,
        enabled: U16_PADDED_5[0] !== 0,
      };
    },

    getDioSingleInputDWTriggerFlag(address) {
      const { card } = addressParts(GET_DIO_SINGLE_INPUT_DW_TRIGGER_FLAG, address);
      checkCard(GET_DIO_SINGLE_INPUT_DW_TRIGGER_FLAG, card);
      U16_PADDED[0] = 0;
      if (!driver._DMC_01_get_dio_single_input_DW_trigger_flag)
        throw lacking(GET_DIO_SINGLE_INPUT_DW_TRIGGER_FLAG);
      const returned = driver._DMC_01_get_dio_single_input_DW_trigger_flag(card, U16_PADDED);
      checkOutputPadding(GET_DIO_SINGLE_INPUT_DW_TRIGGER_FLAG, 'DI_trigger_flag', U16_PADDED);
      if (returned !== 0)
        throw failure(driver, GET_DIO_SINGLE_INPUT_DW_TRIGGER_FLAG, returned, address);
      return U16_PADDED[0]!;
    },
  };
}
