// Generated from spec/functions/27-pulse-module.yaml. Do not edit: change the spec and run `generate`.
import {
  ActiveLevel,
  type Address,
  type Driver,
  PulseInputMode,
  PulseOutputMode,
} from '@pci-dmc/ffi';
import { addressParts } from '../../calls/addresses.js';
import { checkEnum, checkFlag, checkInteger, namedParams } from '../../calls/checks.js';
import { failure, remarkOrThrow } from '../../calls/status.js';
import { checkSlot } from '../parts/slot-address.js';

/** The parameters of `setRm04piIpulserMode`. */
export interface SetRm04piIpulserModeParams {
  /** The signal form at an encoder input. In C: `U16 mode`. */
  readonly mode: PulseInputMode;
}

/** The parameters of `setRm04piOpulserMode`. */
export interface SetRm04piOpulserModeParams {
  /** The signal form at a pulse output. In C: `U16 mode`. */
  readonly mode: PulseOutputMode;
}

/** The parameters of `setRm04piSvonPolarity`. */
export interface SetRm04piSvonPolarityParams {
  /** The level at which a signal is on. In C: `U16 polarity`. */
  readonly level: ActiveLevel;
}

/** The parameters of `setRm04piDO2`. */
export interface SetRm04piDO2Params {
  /** True for on. In C: `U16 ON_OFF`. */
  readonly on: boolean;
}

/** The parameters of `setRm04piHomingRatio`. */
export interface SetRm04piHomingRatioParams {
  /** The factor. Range: 1 or more. It rests on the assumption `homeSpeedUnit`. In C: `U16 ratio`. */
  readonly ratio: number;
}

/** The parameters of `04piSetPoweron`. */
export interface Dmc04piSetPoweronParams extends SetRm04piDO2Params {}

/** RM04PI settings: chapter 27 of the manual. */
export interface PulseModuleApi {
  /**
   * Sets the signal form of a channel's encoder input.
   *
   * C: `_DMC_01_set_rm_04pi_ipulser_mode`, manual 27.1. Devices: pulseMode1, pulseMode2.
   */
  setRm04piIpulserMode(address: Address, params: SetRm04piIpulserModeParams): void;
  /**
   * Sets the signal form of a channel's pulse output.
   *
   * C: `_DMC_01_set_rm_04pi_opulser_mode`, manual 27.2. Devices: pulseMode1, pulseMode2.
   */
  setRm04piOpulserMode(address: Address, params: SetRm04piOpulserModeParams): void;
  /**
   * Sets the level of a channel's servo-on output.
   *
   * C: `_DMC_01_set_rm_04pi_svon_polarity`, manual 27.3. Devices: pulseMode1, pulseMode2.
   */
  setRm04piSvonPolarity(address: Address, params: SetRm04piSvonPolarityParams): void;
  /**
   * Switches a channel's second output.
   *
   * C: `_DMC_01_set_rm_04pi_DO2`, manual 27.4. Devices: pulseMode1, pulseMode2.
   */
  setRm04piDO2(address: Address, params: SetRm04piDO2Params): void;
  /**
   * Sets the factor that multiplies a channel's homing speeds.
   *
   * Assumed: One count of a servo's homing speeds is 1 rpm. An RM04PI's are in pulses a second
   * times its homing ratio.
   *
   * C: `_DMC_01_set_rm_04pi_homing_ratio`, manual 27.5. Devices: pulseMode1, pulseMode2.
   */
  setRm04piHomingRatio(address: Address, params: SetRm04piHomingRatioParams): void;
  /**
   * Switches a channel's servo-on output.
   *
   * C: `_DMC_01_04pi_set_poweron`, manual 27.6. Devices: pulseMode1, pulseMode2.
   */
  '04piSetPoweron'(address: Address, params: Dmc04piSetPoweronParams): void;
  /**
   * Counts the moves that wait in a channel's buffer.
   *
   * C: `_DMC_01_rm_04PI_get_buffer`, manual 27.7. Devices: pulseMode1, pulseMode2.
   *
   * @returns The moves that wait.
   */
  rm04PIGetBuffer(address: Address): number;
}

const SET_RM04PI_IPULSER_MODE = {
  name: 'setRm04piIpulserMode',
  symbol: '_DMC_01_set_rm_04pi_ipulser_mode',
  params: ['mode'],
};
const SET_RM04PI_OPULSER_MODE = {
  name: 'setRm04piOpulserMode',
  symbol: '_DMC_01_set_rm_04pi_opulser_mode',
  params: ['mode'],
};
const SET_RM04PI_SVON_POLARITY = {
  name: 'setRm04piSvonPolarity',
  symbol: '_DMC_01_set_rm_04pi_svon_polarity',
  params: ['level'],
};
const SET_RM04PI_DO2 = { name: 'setRm04piDO2', symbol: '_DMC_01_set_rm_04pi_DO2', params: ['on'] };
const SET_RM04PI_HOMING_RATIO = {
  name: 'setRm04piHomingRatio',
  symbol: '_DMC_01_set_rm_04pi_homing_ratio',
  params: ['ratio'],
};
const DMC04PI_SET_POWERON = {
  name: '04piSetPoweron',
  symbol: '_DMC_01_04pi_set_poweron',
  params: ['on'],
};
const RM04_PI_GET_BUFFER = { name: 'rm04PIGetBuffer', symbol: '_DMC_01_rm_04PI_get_buffer' };

// Reused, because a new typed array costs more than the call that it is passed to.
const U16_OUT = new Uint16Array(1);

export function createPulseModuleApi(driver: Driver): PulseModuleApi {
  return {
    setRm04piIpulserMode(address, params) {
      const { card, node, slot = 0 } = addressParts(SET_RM04PI_IPULSER_MODE, address);
      checkSlot(SET_RM04PI_IPULSER_MODE, card, node, slot);
      const { mode } = namedParams(SET_RM04PI_IPULSER_MODE, params);
      checkEnum(SET_RM04PI_IPULSER_MODE, 'mode', mode, PulseInputMode, 'PulseInputMode');
      const returned = driver._DMC_01_set_rm_04pi_ipulser_mode(card, node, slot, mode);
      if (returned !== 0) remarkOrThrow(driver, SET_RM04PI_IPULSER_MODE, returned, address);
    },

    setRm04piOpulserMode(address, params) {
      const { card, node, slot = 0 } = addressParts(SET_RM04PI_OPULSER_MODE, address);
      checkSlot(SET_RM04PI_OPULSER_MODE, card, node, slot);
      const { mode } = namedParams(SET_RM04PI_OPULSER_MODE, params);
      checkEnum(SET_RM04PI_OPULSER_MODE, 'mode', mode, PulseOutputMode, 'PulseOutputMode');
      const returned = driver._DMC_01_set_rm_04pi_opulser_mode(card, node, slot, mode);
      if (returned !== 0) remarkOrThrow(driver, SET_RM04PI_OPULSER_MODE, returned, address);
    },

    setRm04piSvonPolarity(address, params) {
      const { card, node, slot = 0 } = addressParts(SET_RM04PI_SVON_POLARITY, address);
      checkSlot(SET_RM04PI_SVON_POLARITY, card, node, slot);
      const { level } = namedParams(SET_RM04PI_SVON_POLARITY, params);
      checkEnum(SET_RM04PI_SVON_POLARITY, 'level', level, ActiveLevel, 'ActiveLevel');
      const returned = driver._DMC_01_set_rm_04pi_svon_polarity(card, node, slot, level);
      if (returned !== 0) remarkOrThrow(driver, SET_RM04PI_SVON_POLARITY, returned, address);
    },

    setRm04piDO2(address, params) {
      const { card, node, slot = 0 } = addressParts(SET_RM04PI_DO2, address);
      checkSlot(SET_RM04PI_DO2, card, node, slot);
      const { on } = namedParams(SET_RM04PI_DO2, params);
      checkFlag(SET_RM04PI_DO2, 'on', on);
      const returned = driver._DMC_01_set_rm_04pi_DO2(card, node, slot, on ? 1 : 0);
      if (returned !== 0) remarkOrThrow(driver, SET_RM04PI_DO2, returned, address);
    },

    setRm04piHomingRatio(address, params) {
      const { card, node, slot = 0 } = addressParts(SET_RM04PI_HOMING_RATIO, address);
      checkSlot(SET_RM04PI_HOMING_RATIO, card, node, slot);
      const { ratio } = namedParams(SET_RM04PI_HOMING_RATIO, params);
      checkInteger(SET_RM04PI_HOMING_RATIO, 'ratio', ratio, 1, 65535);
      const returned = driver._DMC_01_set_rm_04pi_homing_ratio(card, node, slot, ratio);
      if (returned !== 0) remarkOrThrow(driver, SET_RM04PI_HOMING_RATIO, returned, address);
    },

    '04piSetPoweron'(address, params) {
      const { card, node, slot = 0 } = addressParts(DMC04PI_SET_POWERON, address);
      checkSlot(DMC04PI_SET_POWERON, card, node, slot);
      const { on } = namedParams(DMC04PI_SET_POWERON, params);
      checkFlag(DMC04PI_SET_POWERON, 'on', on);
      const returned = driver._DMC_01_04pi_set_poweron(card, node, slot, on ? 1 : 0);
      if (returned !== 0) remarkOrThrow(driver, DMC04PI_SET_POWERON, returned, address);
    },

    rm04PIGetBuffer(address) {
      const { card, node, slot = 0 } = addressParts(RM04_PI_GET_BUFFER, address);
      checkSlot(RM04_PI_GET_BUFFER, card, node, slot);
      U16_OUT[0] = 0;
      const returned = driver._DMC_01_rm_04PI_get_buffer(card, node, slot, U16_OUT);
      if (returned !== 0) throw failure(driver, RM04_PI_GET_BUFFER, returned, address);
      return U16_OUT[0]!;
    },
  };
}
