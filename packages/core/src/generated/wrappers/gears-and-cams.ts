// Generated from spec/functions/gears-and-cams.yaml. Do not edit: change the spec and run `generate`.
import type { Address, Driver } from '@pci-dmc/ffi';
import { addressParts } from '../../calls/addresses.js';
import {
  I32_MAX,
  I32_MIN,
  checkFlag,
  checkInteger,
  checkNumber,
  namedParams,
} from '../../calls/checks.js';
import { PADDING, checkOutputPadding, markPadding } from '../../calls/padding.js';
import { failure, lacking, remarkOrThrow } from '../../calls/status.js';
import { checkSlot } from '../parts/slot-address.js';

/** The parameters of `setGear`. */
export interface SetGearParams {
  /** The upper term. The card refuses 0. In C: `I16 numerator`. */
  readonly numerator: number;
  /** The lower term. The card refuses 0. In C: `I16 denominator`. */
  readonly denominator: number;
  /** True turns it on. In C: `U16 Enable`. */
  readonly enabled: boolean;
}

/** The result of `getGear`. */
export interface GetGearResult {
  /** The upper term. The card refuses 0. In C: `I16* numerator`. */
  readonly numerator: number;
  /** The lower term. The card refuses 0. In C: `I16* denominator`. */
  readonly denominator: number;
  /** True while it is on. In C: `U16* Enable`. */
  readonly enabled: boolean;
}

/** The parameters of `setGear2`. */
export interface SetGear2Params {
  /** The upper term. The card refuses 0. In C: `F64 numerator`. */
  readonly numerator: number;
  /** The lower term. The card refuses 0. In C: `F64 denominator`. */
  readonly denominator: number;
  /** True turns it on. In C: `U16 Enable`. */
  readonly enabled: boolean;
}

/** The result of `getGear2`. */
export interface GetGear2Result {
  /** The upper term. The card refuses 0. In C: `F64* numerator`. */
  readonly numerator: number;
  /** The lower term. The card refuses 0. In C: `F64* denominator`. */
  readonly denominator: number;
  /** True while it is on. In C: `U16* Enable`. */
  readonly enabled: boolean;
}

/** The parameters of `setGearRate`. */
export interface SetGearRateParams {
  /** The factor. In C: `F64 GearRate`. */
  readonly ratio: number;
}

/** The parameters of `enableElectcam`. */
export interface EnableElectcamParams {
  /** True turns it on. In C: `U16 enable`. */
  readonly enabled: boolean;
  /** A mask of axes. In C: `U16 axisbit`. */
  readonly axisBits: number;
  /**
   * Probably what is followed: 0 for the command, 1 for the feedback, 3 for a compare counter.
   * In C: `U16 mode`.
   */
  readonly source: number;
}

/** The result of `getElectcamStatus`. */
export interface GetElectcamStatusResult {
  /** True while it is on. In C: `U16* enable`. */
  readonly enabled: boolean;
  /** A mask of axes. In C: `U16* axisbit`. */
  readonly axisBits: number;
  /**
   * Probably what is followed: 0 for the command, 1 for the feedback, 3 for a compare counter.
   * In C: `U16* mode`.
   */
  readonly source: number;
}

/** The parameters of `setEcamRepeat`. */
export interface SetEcamRepeatParams {
  /** Where the stretch begins. Unit: pulse. In C: `I32 start_pos`. */
  readonly start: number;
  /** Where it ends. Unit: pulse. In C: `I32 end_pos`. */
  readonly end: number;
  /** True turns it on. In C: `U16 enable`. */
  readonly enabled: boolean;
}

/** Gears and cams: beyond the manual. */
export interface GearsAndCamsApi {
  /**
   * Gears an axis by a fraction of whole numbers, or no longer.
   *
   * C: `_DMC_01_set_gear`, no section in the manual. It needs Delta's library of 2017 or later.
   * It is not simulated.
   */
  setGear(address: Address, params: SetGearParams): void;
  /**
   * Gives the gear of an axis, in whole numbers.
   *
   * C: `_DMC_01_get_gear`, no section in the manual. It needs Delta's library of 2017 or later.
   * It is not simulated.
   */
  getGear(address: Address): GetGearResult;
  /**
   * Gears an axis by a fraction of any numbers, or no longer.
   *
   * C: `_DMC_01_set_gear2`, no section in the manual. It needs Delta's library of 2017 or later.
   * It is not simulated.
   */
  setGear2(address: Address, params: SetGear2Params): void;
  /**
   * Gives the gear of an axis, with fractions.
   *
   * C: `_DMC_01_get_gear2`, no section in the manual. It needs Delta's library of 2020 or later.
   * The known dispatchers do not export it; the card DLL does. It is not simulated.
   */
  getGear2(address: Address): GetGear2Result;
  /**
   * Gears an axis by a single factor.
   *
   * C: `_DMC_01_set_gear_rate`, no section in the manual. It needs Delta's library of 2020 or
   * later. The known dispatchers do not export it; the card DLL does. It is not simulated.
   */
  setGearRate(address: Address, params: SetGearRateParams): void;
  /**
   * Gives the gear of an axis as a single factor.
   *
   * C: `_DMC_01_get_gear_rate`, no section in the manual. It needs Delta's library of 2020 or
   * later. The known dispatchers do not export it; the card DLL does. It is not simulated.
   *
   * @returns The factor.
   */
  getGearRate(address: Address): number;
  /**
   * Couples axes to this one as an electronic cam, or uncouples them.
   *
   * C: `_DMC_01_enable_electcam`, no section in the manual. It needs Delta's library of 2017 or
   * later. It is not simulated.
   */
  enableElectcam(address: Address, params: EnableElectcamParams): void;
  /**
   * Gives how an electronic cam is coupled.
   *
   * C: `_DMC_01_Get_electcam_status`, no section in the manual. It needs Delta's library of 2020
   * or later. It is not simulated.
   */
  getElectcamStatus(address: Address): GetElectcamStatusResult;
  /**
   * Has an electronic cam go round a stretch again and again, or no longer.
   *
   * C: `_DMC_01_set_ecam_repeat`, no section in the manual. It needs Delta's library of 2017 or
   * later. It is not simulated.
   */
  setEcamRepeat(address: Address, params: SetEcamRepeatParams): void;
}

const SET_GEAR = {
  name: 'setGear',
  symbol: '_DMC_01_set_gear',
  params: ['numerator', 'denominator', 'enabled'],
};
const GET_GEAR = { name: 'getGear', symbol: '_DMC_01_get_gear' };
const SET_GEAR2 = {
  name: 'setGear2',
  symbol: '_DMC_01_set_gear2',
  params: ['numerator', 'denominator', 'enabled'],
};
const GET_GEAR2 = { name: 'getGear2', symbol: '_DMC_01_get_gear2' };
const SET_GEAR_RATE = { name: 'setGearRate', symbol: '_DMC_01_set_gear_rate', params: ['ratio'] };
const GET_GEAR_RATE = { name: 'getGearRate', symbol: '_DMC_01_get_gear_rate' };
const ENABLE_ELECTCAM = {
  name: 'enableElectcam',
  symbol: '_DMC_01_enable_electcam',
  params: ['enabled', 'axisBits', 'source'],
};
const GET_ELECTCAM_STATUS = { name: 'getElectcamStatus', symbol: '_DMC_01_Get_electcam_status' };
const SET_ECAM_REPEAT = {
  name: 'setEcamRepeat',
  symbol: '_DMC_01_set_ecam_repeat',
  params: ['start', 'end', 'enabled'],
};

// Reused, because a new typed array costs more than the call that it is passed to.
const I16_PADDED = markPadding(new Int16Array(1 + PADDING));
const I16_PADDED_2 = markPadding(new Int16Array(1 + PADDING));
const U16_PADDED = markPadding(new Uint16Array(1 + PADDING));
const F64_PADDED = markPadding(new Float64Array(1 + PADDING));
const F64_PADDED_2 = markPadding(new Float64Array(1 + PADDING));
const U16_PADDED_2 = markPadding(new Uint16Array(1 + PADDING));
const U16_PADDED_3 = markPadding(new Uint16Array(1 + PADDING));

export function createGearsAndCamsApi(driver: Driver): GearsAndCamsApi {
  return {
    setGear(address, params) {
      const { card, node, slot = 0 } = addressParts(SET_GEAR, address);
      checkSlot(SET_GEAR, card, node, slot);
      const { numerator, denominator, enabled } = namedParams(SET_GEAR, params);
      checkInteger(SET_GEAR, 'numerator', numerator, -32768, 32767);
      checkInteger(SET_GEAR, 'denominator', denominator, -32768, 32767);
      checkFlag(SET_GEAR, 'enabled', enabled);
      if (!driver._DMC_01_set_gear) throw lacking(SET_GEAR);
      const returned = driver._DMC_01_set_gear(
        card,
        node,
        slot,
        numerator,
        denominator,
        enabled ? 1 : 0,
      );
      if (returned !== 0) remarkOrThrow(driver, SET_GEAR, returned, address);
    },

    getGear(address) {
      const { card, node, slot = 0 } = addressParts(GET_GEAR, address);
      checkSlot(GET_GEAR, card, node, slot);
      I16_PADDED[0] = 0;
      I16_PADDED_2[0] = 0;
      U16_PADDED[0] = 0;
      if (!driver._DMC_01_get_gear) throw lacking(GET_GEAR);
      const returned = driver._DMC_01_get_gear(
        card,
        node,
        slot,
        I16_PADDED,
        I16_PADDED_2,
        U16_PADDED,
      );
      checkOutputPadding(GET_GEAR, 'numerator', I16_PADDED);
      checkOutputPadding(GET_GEAR, 'denominator', I16_PADDED_2);
      checkOutputPadding(GET_GEAR, 'Enable', U16_PADDED);
      if (returned !== 0) throw failure(driver, GET_GEAR, returned, address);
      return {
        numerator: I16_PADDED[0]!,
        denominator: I16_PADDED_2[0]!,
        enabled: U16_PADDED[0] !== 0,
      };
    },

    setGear2(address, params) {
      const { card, node, slot = 0 } = addressParts(SET_GEAR2, address);
      checkSlot(SET_GEAR2, card, node, slot);
      const { numerator, denominator, enabled } = namedParams(SET_GEAR2, params);
      checkNumber(SET_GEAR2, 'numerator', numerator, -Infinity, Infinity);
      checkNumber(SET_GEAR2, 'denominator', denominator, -Infinity, Infinity);
      checkFlag(SET_GEAR2, 'enabled', enabled);
      if (!driver._DMC_01_set_gear2) throw lacking(SET_GEAR2);
      const returned = driver._DMC_01_set_gear2(
        card,
        node,
        slot,
        numerator,
        denominator,
        enabled ? 1 : 0,
      );
      if (returned !== 0) remarkOrThrow(driver, SET_GEAR2, returned, address);
    },

    getGear2(address) {
      const { card, node, slot = 0 } = addressParts(GET_GEAR2, address);
      checkSlot(GET_GEAR2, card, node, slot);
      F64_PADDED[0] = 0;
      F64_PADDED_2[0] = 0;
      U16_PADDED[0] = 0;
      if (!driver._DMC_01_get_gear2) throw lacking(GET_GEAR2);
      const returned = driver._DMC_01_get_gear2(
        card,
        node,
        slot,
        F64_PADDED,
        F64_PADDED_2,
        U16_PADDED,
      );
      checkOutputPadding(GET_GEAR2, 'numerator', F64_PADDED);
      checkOutputPadding(GET_GEAR2, 'denominator', F64_PADDED_2);
      checkOutputPadding(GET_GEAR2, 'Enable', U16_PADDED);
      if (returned !== 0) throw failure(driver, GET_GEAR2, returned, address);
      return {
        numerator: F64_PADDED[0]!,
        denominator: F64_PADDED_2[0]!,
        enabled: U16_PADDED[0] !== 0,
      };
    },

    setGearRate(address, params) {
      const { card, node, slot = 0 } = addressParts(SET_GEAR_RATE, address);
      checkSlot(SET_GEAR_RATE, card, node, slot);
      const { ratio } = namedParams(SET_GEAR_RATE, params);
      checkNumber(SET_GEAR_RATE, 'ratio', ratio, -Infinity, Infinity);
      if (!driver._DMC_01_set_gear_rate) throw lacking(SET_GEAR_RATE);
      const returned = driver._DMC_01_set_gear_rate(card, node, slot, ratio);
      if (returned !== 0) remarkOrThrow(driver, SET_GEAR_RATE, returned, address);
    },

    getGearRate(address) {
      const { card, node, slot = 0 } = addressParts(GET_GEAR_RATE, address);
      checkSlot(GET_GEAR_RATE, card, node, slot);
      F64_PADDED[0] = 0;
      if (!driver._DMC_01_get_gear_rate) throw lacking(GET_GEAR_RATE);
      const returned = driver._DMC_01_get_gear_rate(card, node, slot, F64_PADDED);
      checkOutputPadding(GET_GEAR_RATE, 'GearRatio', F64_PADDED);
      if (returned !== 0) throw failure(driver, GET_GEAR_RATE, returned, address);
      return F64_PADDED[0]!;
    },

    enableElectcam(address, params) {
      const { card, node, slot = 0 } = addressParts(ENABLE_ELECTCAM, address);
      checkSlot(ENABLE_ELECTCAM, card, node, slot);
      const { enabled, axisBits, source } = namedParams(ENABLE_ELECTCAM, params);
      checkFlag(ENABLE_ELECTCAM, 'enabled', enabled);
      checkInteger(ENABLE_ELECTCAM, 'axisBits', axisBits, 0, 65535);
      checkInteger(ENABLE_ELECTCAM, 'source', source, 0, 65535);
      if (!driver._DMC_01_enable_electcam) throw lacking(ENABLE_ELECTCAM);
      const returned = driver._DMC_01_enable_electcam(
        card,
        node,
        slot,
        enabled ? 1 : 0,
        axisBits,
        source,
      );
      if (returned !== 0) remarkOrThrow(driver, ENABLE_ELECTCAM, returned, address);
    },

    getElectcamStatus(address) {
      const { card, node, slot = 0 } = addressParts(GET_ELECTCAM_STATUS, address);
      checkSlot(GET_ELECTCAM_STATUS, card, node, slot);
      U16_PADDED[0] = 0;
      U16_PADDED_2[0] = 0;
      U16_PADDED_3[0] = 0;
      if (!driver._DMC_01_Get_electcam_status) throw lacking(GET_ELECTCAM_STATUS);
      const returned = driver._DMC_01_Get_electcam_status(
        card,
        node,
        slot,
        U16_PADDED,
        U16_PADDED_2,
        U16_PADDED_3,
      );
      checkOutputPadding(GET_ELECTCAM_STATUS, 'enable', U16_PADDED);
      checkOutputPadding(GET_ELECTCAM_STATUS, 'axisbit', U16_PADDED_2);
      checkOutputPadding(GET_ELECTCAM_STATUS, 'mode', U16_PADDED_3);
      if (returned !== 0) throw failure(driver, GET_ELECTCAM_STATUS, returned, address);
      return { enabled: U16_PADDED[0] !== 0, axisBits: U16_PADDED_2[0]!, source: U16_PADDED_3[0]! };
    },

    setEcamRepeat(address, params) {
      const { card, node, slot = 0 } = addressParts(SET_ECAM_REPEAT, address);
      checkSlot(SET_ECAM_REPEAT, card, node, slot);
      const { start, end, enabled } = namedParams(SET_ECAM_REPEAT, params);
      checkInteger(SET_ECAM_REPEAT, 'start', start, I32_MIN, I32_MAX);
      checkInteger(SET_ECAM_REPEAT, 'end', end, I32_MIN, I32_MAX);
      checkFlag(SET_ECAM_REPEAT, 'enabled', enabled);
      if (!driver._DMC_01_set_ecam_repeat) throw lacking(SET_ECAM_REPEAT);
      const returned = driver._DMC_01_set_ecam_repeat(
        card,
        node,
        slot,
        start,
        end,
        enabled ? 1 : 0,
      );
      if (returned !== 0) remarkOrThrow(driver, SET_ECAM_REPEAT, returned, address);
    },
  };
}
