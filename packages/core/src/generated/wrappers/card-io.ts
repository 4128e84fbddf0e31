// Generated from spec/functions/card-io.yaml. Do not edit: change the spec and run `generate`.
import type { CardAddress, Driver } from '@pci-dmc/ffi';
import { addressParts, checkCard } from '../../calls/addresses.js';
import { checkFlag, checkInteger, namedParams } from '../../calls/checks.js';
import { PADDING, checkOutputPadding, markPadding } from '../../calls/padding.js';
import { failure, lacking, remarkOrThrow } from '../../calls/status.js';

/** The parameters of `setDioSingleOutput`. */
export interface SetDioSingleOutputParams {
  /** The number of the terminal. In C: `U16 bitno`. */
  readonly bit: number;
  /** True for on. In C: `U16 On_Off`. */
  readonly on: boolean;
}

/** The parameters of `getDioSingleOutput`. */
export interface GetDioSingleOutputParams {
  /** The number of the terminal. In C: `U16 bitno`. */
  readonly bit: number;
}

/** The parameters of `getDioSingleInput`. */
export interface GetDioSingleInputParams extends GetDioSingleOutputParams {}

/** The parameters of `setDioInputTriggerMode`. */
export interface SetDioInputTriggerModeParams {
  /** Its values are unknown. In C: `U16 trigger_mode`. */
  readonly triggerMode: number;
}

/** The parameters of `setDioInputIntEnable`. */
export interface SetDioInputIntEnableParams {
  /** True turns it on. In C: `U16 Enable`. */
  readonly enabled: boolean;
}

/** The parameters of `setDioInputLevelEmg`. */
export interface SetDioInputLevelEmgParams extends SetDioInputIntEnableParams {}

/** The parameters of `setDioInputTriggerLevel`. */
export interface SetDioInputTriggerLevelParams {
  /** Its values are unknown. In C: `U16 level_mode`. */
  readonly level: number;
}

/** The card's own I/O: beyond the manual. */
export interface CardIoApi {
  /**
   * Writes one of the card's output pins, by its number.
   *
   * Assumed: The card's own I/O is a word of 32 bits each way, whose bit 0 is the pin that the
   * manual describes. An A01 or B01 may have no other points.
   *
   * C: `_DMC_01_set_dio_single_output`, no section in the manual. It needs Delta's library of
   * 2017 or later.
   */
  setDioSingleOutput(address: CardAddress, params: SetDioSingleOutputParams): void;
  /**
   * Tells what was last written to one of the card's output pins.
   *
   * Assumed: The card's own I/O is a word of 32 bits each way, whose bit 0 is the pin that the
   * manual describes. An A01 or B01 may have no other points.
   *
   * C: `_DMC_01_get_dio_single_output`, no section in the manual. It needs Delta's library of
   * 2017 or later.
   *
   * @returns True for on.
   */
  getDioSingleOutput(address: CardAddress, params: GetDioSingleOutputParams): boolean;
  /**
   * Tells whether one of the card's input pins is on.
   *
   * Assumed: The card's own I/O is a word of 32 bits each way, whose bit 0 is the pin that the
   * manual describes. An A01 or B01 may have no other points.
   *
   * C: `_DMC_01_get_dio_single_input`, no section in the manual. It needs Delta's library of
   * 2017 or later.
   *
   * @returns True for on.
   */
  getDioSingleInput(address: CardAddress, params: GetDioSingleInputParams): boolean;
  /**
   * Picks the edge of the input pin that interrupts.
   *
   * C: `_DMC_01_set_dio_input_trigger_mode`, no section in the manual. It needs Delta's library
   * of 2018 or later. It is not simulated.
   */
  setDioInputTriggerMode(address: CardAddress, params: SetDioInputTriggerModeParams): void;
  /**
   * Allows or forbids interrupts from the input pin.
   *
   * C: `_DMC_01_set_dio_input_int_enable`, no section in the manual. It needs Delta's library of
   * 2018 or later. It is not simulated.
   */
  setDioInputIntEnable(address: CardAddress, params: SetDioInputIntEnableParams): void;
  /**
   * Counts the interrupts from the input pin.
   *
   * C: `_DMC_01_get_dio_input_int_counter`, no section in the manual. It needs Delta's library
   * of 2018 or later. It is not simulated.
   *
   * @returns The interrupts since it was cleared.
   */
  getDioInputIntCounter(address: CardAddress): number;
  /**
   * Starts the count of the input pin's interrupts again.
   *
   * C: `_DMC_01_set_dio_input_int_counter_clear`, no section in the manual. It needs Delta's
   * library of 2018 or later. It is not simulated.
   */
  setDioInputIntCounterClear(address: CardAddress): void;
  /**
   * Gives the state of the input pin's interrupt.
   *
   * C: `_DMC_01_get_dio_input_int_status`, no section in the manual. It needs Delta's library of
   * 2018 or later. It is not simulated.
   *
   * @returns Its values are unknown.
   */
  getDioInputIntStatus(address: CardAddress): number;
  /**
   * Gives the flag behind the input pin's interrupt. It is for Delta's own use.
   *
   * C: `_DMC_01_get_dio_input_int_flag`, no section in the manual. It needs Delta's library of
   * 2020 or later. The known dispatchers do not export it; the card DLL does. It is not
   * simulated.
   *
   * @returns Its values are unknown.
   */
  getDioInputIntFlag(address: CardAddress): number;
  /**
   * Resets the flag behind the input pin's interrupt. It is for Delta's own use.
   *
   * C: `_DMC_01_set_dio_input_int_flag_clear`, no section in the manual. It needs Delta's
   * library of 2020 or later. The known dispatchers do not export it; the card DLL does. It is
   * not simulated.
   */
  setDioInputIntFlagClear(address: CardAddress): void;
  /**
   * Uses the input pin as an emergency stop, or no longer.
   *
   * C: `_DMC_01_set_dio_input_level_emg`, no section in the manual. It needs Delta's library of
   * 2018 or later. It is not simulated.
   */
  setDioInputLevelEmg(address: CardAddress, params: SetDioInputLevelEmgParams): void;
  /**
   * Picks the level of the input pin that means an emergency.
   *
   * C: `_DMC_01_set_dio_input_trigger_level`, no section in the manual. It needs Delta's library
   * of 2018 or later. It is not simulated.
   */
  setDioInputTriggerLevel(address: CardAddress, params: SetDioInputTriggerLevelParams): void;
  /**
   * Gives the state of the emergency stop on the input pin.
   *
   * C: `_DMC_01_get_dio_input_level_emg_status`, no section in the manual. It needs Delta's
   * library of 2018 or later. It is not simulated.
   *
   * @returns Its values are unknown.
   */
  getDioInputLevelEmgStatus(address: CardAddress): number;
  /**
   * Resets the emergency stop on the input pin.
   *
   * C: `_DMC_01_set_dio_input_level_emg_clear`, no section in the manual. It needs Delta's
   * library of 2018 or later. It is not simulated.
   */
  setDioInputLevelEmgClear(address: CardAddress): void;
}

const SET_DIO_SINGLE_OUTPUT = {
  name: 'setDioSingleOutput',
  symbol: '_DMC_01_set_dio_single_output',
  params: ['bit', 'on'],
};
const GET_DIO_SINGLE_OUTPUT = {
  name: 'getDioSingleOutput',
  symbol: '_DMC_01_get_dio_single_output',
  params: ['bit'],
};
const GET_DIO_SINGLE_INPUT = {
  name: 'getDioSingleInput',
  symbol: '_DMC_01_get_dio_single_input',
  params: ['bit'],
};
const SET_DIO_INPUT_TRIGGER_MODE = {
  name: 'setDioInputTriggerMode',
  symbol: '_DMC_01_set_dio_input_trigger_mode',
  params: ['triggerMode'],
};
const SET_DIO_INPUT_INT_ENABLE = {
  name: 'setDioInputIntEnable',
  symbol: '_DMC_01_set_dio_input_int_enable',
  params: ['enabled'],
};
const GET_DIO_INPUT_INT_COUNTER = {
  name: 'getDioInputIntCounter',
  symbol: '_DMC_01_get_dio_input_int_counter',
};
const SET_DIO_INPUT_INT_COUNTER_CLEAR = {
  name: 'setDioInputIntCounterClear',
  symbol: '_DMC_01_set_dio_input_int_counter_clear',
};
const GET_DIO_INPUT_INT_STATUS = {
  name: 'getDioInputIntStatus',
  symbol: '_DMC_01_get_dio_input_int_status',
};
const GET_DIO_INPUT_INT_FLAG = {
  name: 'getDioInputIntFlag',
  symbol: '_DMC_01_get_dio_input_int_flag',
};
const SET_DIO_INPUT_INT_FLAG_CLEAR = {
  name: 'setDioInputIntFlagClear',
  symbol: '_DMC_01_set_dio_input_int_flag_clear',
};
const SET_DIO_INPUT_LEVEL_EMG = {
  name: 'setDioInputLevelEmg',
  symbol: '_DMC_01_set_dio_input_level_emg',
  params: ['enabled'],
};
const SET_DIO_INPUT_TRIGGER_LEVEL = {
  name: 'setDioInputTriggerLevel',
  symbol: '_DMC_01_set_dio_input_trigger_level',
  params: ['level'],
};
const GET_DIO_INPUT_LEVEL_EMG_STATUS = {
  name: 'getDioInputLevelEmgStatus',
  symbol: '_DMC_01_get_dio_input_level_emg_status',
};
const SET_DIO_INPUT_LEVEL_EMG_CLEAR = {
  name: 'setDioInputLevelEmgClear',
  symbol: '_DMC_01_set_dio_input_level_emg_clear',
};

// Reused, because a new typed array costs more than the call that it is passed to.
const U16_PADDED = markPadding(new Uint16Array(1 + PADDING));

export function createCardIoApi(driver: Driver): CardIoApi {
  return {
    setDioSingleOutput(address, params) {
      const { card } = addressParts(SET_DIO_SINGLE_OUTPUT, address);
      checkCard(SET_DIO_SINGLE_OUTPUT, card);
      const { bit, on } = namedParams(SET_DIO_SINGLE_OUTPUT, params);
      checkInteger(SET_DIO_SINGLE_OUTPUT, 'bit', bit, 0, 65535);
      checkFlag(SET_DIO_SINGLE_OUTPUT, 'on', on);
      if (!driver._DMC_01_set_dio_single_output) throw lacking(SET_DIO_SINGLE_OUTPUT);
      const returned = driver._DMC_01_set_dio_single_output(card, bit, on ? 1 : 0);
      if (returned !== 0) remarkOrThrow(driver, SET_DIO_SINGLE_OUTPUT, returned, address);
    },

    getDioSingleOutput(address, params) {
      const { card } = addressParts(GET_DIO_SINGLE_OUTPUT, address);
      checkCard(GET_DIO_SINGLE_OUTPUT, card);
      const { bit } = namedParams(GET_DIO_SINGLE_OUTPUT, params);
      checkInteger(GET_DIO_SINGLE_OUTPUT, 'bit', bit, 0, 65535);
      U16_PADDED[0] = 0;
      if (!driver._DMC_01_get_dio_single_output) throw lacking(GET_DIO_SINGLE_OUTPUT);
      const returned = driver._DMC_01_get_dio_single_output(card, bit, U16_PADDED);
      checkOutputPadding(GET_DIO_SINGLE_OUTPUT, 'On_Off', U16_PADDED);
      if (returned !== 0) throw failure(driver, GET_DIO_SINGLE_OUTPUT, returned, address);
      return U16_PADDED[0] !== 0;
    },

    getDioSingleInput(address, params) {
      const { card } = addressParts(GET_DIO_SINGLE_INPUT, address);
      checkCard(GET_DIO_SINGLE_INPUT, card);
      const { bit } = namedParams(GET_DIO_SINGLE_INPUT, params);
      checkInteger(GET_DIO_SINGLE_INPUT, 'bit', bit, 0, 65535);
      U16_PADDED[0] = 0;
      if (!driver._DMC_01_get_dio_single_input) throw lacking(GET_DIO_SINGLE_INPUT);
      const returned = driver._DMC_01_get_dio_single_input(card, bit, U16_PADDED);
      checkOutputPadding(GET_DIO_SINGLE_INPUT, 'On_Off', U16_PADDED);
      if (returned !== 0) throw failure(driver, GET_DIO_SINGLE_INPUT, returned, address);
      return U16_PADDED[0] !== 0;
    },

    setDioInputTriggerMode(address, params) {
      const { card } = addressParts(SET_DIO_INPUT_TRIGGER_MODE, address);
      checkCard(SET_DIO_INPUT_TRIGGER_MODE, card);
      const { triggerMode } = namedParams(SET_DIO_INPUT_TRIGGER_MODE, params);
      checkInteger(SET_DIO_INPUT_TRIGGER_MODE, 'triggerMode', triggerMode, 0, 65535);
      if (!driver._DMC_01_set_dio_input_trigger_mode) throw lacking(SET_DIO_INPUT_TRIGGER_MODE);
      const returned = driver._DMC_01_set_dio_input_trigger_mode(card, triggerMode);
      if (returned !== 0) remarkOrThrow(driver, SET_DIO_INPUT_TRIGGER_MODE, returned, address);
    },

    setDioInputIntEnable(address, params) {
      const { card } = addressParts(SET_DIO_INPUT_INT_ENABLE, address);
      checkCard(SET_DIO_INPUT_INT_ENABLE, card);
      const { enabled } = namedParams(SET_DIO_INPUT_INT_ENABLE, params);
      checkFlag(SET_DIO_INPUT_INT_ENABLE, 'enabled', enabled);
      if (!driver._DMC_01_set_dio_input_int_enable) throw lacking(SET_DIO_INPUT_INT_ENABLE);
      const returned = driver._DMC_01_set_dio_input_int_enable(card, enabled ? 1 : 0);
      if (returned !== 0) remarkOrThrow(driver, SET_DIO_INPUT_INT_ENABLE, returned, address);
    },

    getDioInputIntCounter(address) {
      const { card } = addressParts(GET_DIO_INPUT_INT_COUNTER, address);
      checkCard(GET_DIO_INPUT_INT_COUNTER, card);
      U16_PADDED[0] = 0;
      if (!driver._DMC_01_get_dio_input_int_counter) throw lacking(GET_DIO_INPUT_INT_COUNTER);
      const returned = driver._DMC_01_get_dio_input_int_counter(card, U16_PADDED);
      checkOutputPadding(GET_DIO_INPUT_INT_COUNTER, 'counter', U16_PADDED);
      if (returned !== 0) throw failure(driver, GET_DIO_INPUT_INT_COUNTER, returned, address);
      return U16_PADDED[0]!;
    },

    setDioInputIntCounterClear(address) {
      const { card } = addressParts(SET_DIO_INPUT_INT_COUNTER_CLEAR, address);
      checkCard(SET_DIO_INPUT_INT_COUNTER_CLEAR, card);
      if (!driver._DMC_01_set_dio_input_int_counter_clear)
        throw lacking(SET_DIO_INPUT_INT_COUNTER_CLEAR);
      const returned = driver._DMC_01_set_dio_input_int_counter_clear(card);
      if (returned !== 0) remarkOrThrow(driver, SET_DIO_INPUT_INT_COUNTER_CLEAR, returned, address);
    },

    getDioInputIntStatus(address) {
      const { card } = addressParts(GET_DIO_INPUT_INT_STATUS, address);
      checkCard(GET_DIO_INPUT_INT_STATUS, card);
      U16_PADDED[0] = 0;
      if (!driver._DMC_01_get_dio_input_int_status) throw lacking(GET_DIO_INPUT_INT_STATUS);
      const returned = driver._DMC_01_get_dio_input_int_status(card, U16_PADDED);
      checkOutputPadding(GET_DIO_INPUT_INT_STATUS, 'status', U16_PADDED);
      if (returned !== 0) throw failure(driver, GET_DIO_INPUT_INT_STATUS, returned, address);
      return U16_PADDED[0]!;
    },

    getDioInputIntFlag(address) {
      const { card } = addressParts(GET_DIO_INPUT_INT_FLAG, address);
      checkCard(GET_DIO_INPUT_INT_FLAG, card);
      U16_PADDED[0] = 0;
      if (!driver._DMC_01_get_dio_input_int_flag) throw lacking(GET_DIO_INPUT_INT_FLAG);
      const returned = driver._DMC_01_get_dio_input_int_flag(card, U16_PADDED);
      checkOutputPadding(GET_DIO_INPUT_INT_FLAG, 'DI_int_flag', U16_PADDED);
      if (returned !== 0) throw failure(driver, GET_DIO_INPUT_INT_FLAG, returned, address);
      return U16_PADDED[0]!;
    },

    setDioInputIntFlagClear(address) {
      const { card } = addressParts(SET_DIO_INPUT_INT_FLAG_CLEAR, address);
      checkCard(SET_DIO_INPUT_INT_FLAG_CLEAR, card);
      if (!driver._DMC_01_set_dio_input_int_flag_clear) throw lacking(SET_DIO_INPUT_INT_FLAG_CLEAR);
      const returned = driver._DMC_01_set_dio_input_int_flag_clear(card);
      if (returned !== 0) remarkOrThrow(driver, SET_DIO_INPUT_INT_FLAG_CLEAR, returned, address);
    },

    setDioInputLevelEmg(address, params) {
      const { card } = addressParts(SET_DIO_INPUT_LEVEL_EMG, address);
      checkCard(SET_DIO_INPUT_LEVEL_EMG, card);
      const { enabled } = namedParams(SET_DIO_INPUT_LEVEL_EMG, params);
      checkFlag(SET_DIO_INPUT_LEVEL_EMG, 'enabled', enabled);
      if (!driver._DMC_01_set_dio_input_level_emg) throw lacking(SET_DIO_INPUT_LEVEL_EMG);
      const returned = driver._DMC_01_set_dio_input_level_emg(card, enabled ? 1 : 0);
      if (returned !== 0) remarkOrThrow(driver, SET_DIO_INPUT_LEVEL_EMG, returned, address);
    },

    setDioInputTriggerLevel(address, params) {
      const { card } = addressParts(SET_DIO_INPUT_TRIGGER_LEVEL, address);
      checkCard(SET_DIO_INPUT_TRIGGER_LEVEL, card);
      const { level } = namedParams(SET_DIO_INPUT_TRIGGER_LEVEL, params);
      checkInteger(SET_DIO_INPUT_TRIGGER_LEVEL, 'level', level, 0, 65535);
      if (!driver._DMC_01_set_dio_input_trigger_level) throw lacking(SET_DIO_INPUT_TRIGGER_LEVEL);
      const returned = driver._DMC_01_set_dio_input_trigger_level(card, level);
      if (returned !== 0) remarkOrThrow(driver, SET_DIO_INPUT_TRIGGER_LEVEL, returned, address);
    },

    getDioInputLevelEmgStatus(address) {
      const { card } = addressParts(GET_DIO_INPUT_LEVEL_EMG_STATUS, address);
      checkCard(GET_DIO_INPUT_LEVEL_EMG_STATUS, card);
      U16_PADDED[0] = 0;
      if (!driver._DMC_01_get_dio_input_level_emg_status)
        throw lacking(GET_DIO_INPUT_LEVEL_EMG_STATUS);
      const returned = driver._DMC_01_get_dio_input_level_emg_status(card, U16_PADDED);
      checkOutputPadding(GET_DIO_INPUT_LEVEL_EMG_STATUS, 'status', U16_PADDED);
      if (returned !== 0) throw failure(driver, GET_DIO_INPUT_LEVEL_EMG_STATUS, returned, address);
      return U16_PADDED[0]!;
    },

    setDioInputLevelEmgClear(address) {
      const { card } = addressParts(SET_DIO_INPUT_LEVEL_EMG_CLEAR, address);
      checkCard(SET_DIO_INPUT_LEVEL_EMG_CLEAR, card);
      if (!driver._DMC_01_set_dio_input_level_emg_clear)
        throw lacking(SET_DIO_INPUT_LEVEL_EMG_CLEAR);
      const returned = driver._DMC_01_set_dio_input_level_emg_clear(card);
      if (returned !== 0) remarkOrThrow(driver, SET_DIO_INPUT_LEVEL_EMG_CLEAR, returned, address);
    },
  };
}
