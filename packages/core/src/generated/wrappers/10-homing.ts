// Generated from spec/functions/10-homing.yaml. Do not edit: change the spec and run `generate`.
import { type Address, type Driver, HomeMethod } from '@pci-dmc/ffi';
import { addressParts } from '../../calls/addresses.js';
import {
  I32_MAX,
  I32_MIN,
  checkEnum,
  checkInteger,
  checkNumber,
  namedParams,
} from '../../calls/checks.js';
import { remarkOrThrow } from '../../calls/status.js';
import { checkSlot } from '../parts/slot-address.js';

/** The parameters of `setHomeConfig`. */
export interface SetHomeConfigParams {
  /**
   * A homing method, numbered as in CiA 402. A name that ends in Index goes on to the next index
   * pulse. In C: `U16 Mode`.
   */
  readonly method: HomeMethod;
  /**
   * What the counters read at home. Unit: pulse. It rests on the assumption `homeOffsetSign`. In
   * C: `I32 offset`.
   */
  readonly offset: number;
  /**
   * The speed of the last approach. An RM04PI counts pulses a second. Unit: rpm. Range: 1 or
   * more. It rests on the assumption `homeSpeedUnit`. In C: `U16 lowSpeed`.
   */
  readonly lowSpeed: number;
  /**
   * The speed of the search. An RM04PI counts pulses a second. Unit: rpm. Range: 1 or more. It
   * rests on the assumption `homeSpeedUnit`. In C: `U16 highSpeed`.
   */
  readonly highSpeed: number;
  /** The time to reach the speed of the search. Unit: s. Range: 0 to 1000. In C: `F64 acc`. */
  readonly accelTime: number;
}

/** Homing: chapter 10 of the manual. */
export interface HomingApi {
  /**
   * Sets how an axis finds its home.
   *
   * Assumed: After homing, both counters read the offset times 1. Assumed: One count of a
   * servo's homing speeds is 1 rpm. An RM04PI's are in pulses a second times its homing ratio.
   *
   * C: `_DMC_01_set_home_config`, manual 10.1. Devices: servo, pulseMode1, pulseMode2.
   */
  setHomeConfig(address: Address, params: SetHomeConfigParams): void;
  /**
   * Starts homing. The stage may take a moment to show it.
   *
   * C: `_DMC_01_set_home_move`, manual 10.2. Devices: servo, pulseMode1, pulseMode2.
   */
  setHomeMove(address: Address): void;
  /**
   * Abandons homing.
   *
   * C: `_DMC_01_escape_home_move`, manual 10.3. Devices: servo, pulseMode1, pulseMode2.
   */
  escapeHomeMove(address: Address): void;
}

const SET_HOME_CONFIG = {
  name: 'setHomeConfig',
  symbol: '_DMC_01_set_home_config',
  params: ['method', 'offset', 'lowSpeed', 'highSpeed', 'accelTime'],
};
const SET_HOME_MOVE = { name: 'setHomeMove', symbol: '_DMC_01_set_home_move' };
const ESCAPE_HOME_MOVE = { name: 'escapeHomeMove', symbol: '_DMC_01_escape_home_move' };

export function createHomingApi(driver: Driver): HomingApi {
  return {
    setHomeConfig(address, params) {
      const { card, node, slot = 0 } = addressParts(SET_HOME_CONFIG, address);
      checkSlot(SET_HOME_CONFIG, card, node, slot);
      const { method, offset, lowSpeed, highSpeed, accelTime } = namedParams(
        SET_HOME_CONFIG,
        params,
      );
      checkEnum(SET_HOME_CONFIG, 'method', method, HomeMethod, 'HomeMethod');
      checkInteger(SET_HOME_CONFIG, 'offset', offset, I32_MIN, I32_MAX);
      checkInteger(SET_HOME_CONFIG, 'lowSpeed', lowSpeed, 1, 65535);
      checkInteger(SET_HOME_CONFIG, 'highSpeed', highSpeed, 1, 65535);
      checkNumber(SET_HOME_CONFIG, 'accelTime', accelTime, 0, 1000);
      const returned = driver._DMC_01_set_home_config(
        card,
        node,
        slot,
        method,
        offset,
        lowSpeed,
        highSpeed,
        accelTime,
      );
      if (returned !== 0) remarkOrThrow(driver, SET_HOME_CONFIG, returned, address);
    },

    setHomeMove(address) {
      const { card, node, slot = 0 } = addressParts(SET_HOME_MOVE, address);
      checkSlot(SET_HOME_MOVE, card, node, slot);
      const returned = driver._DMC_01_set_home_move(card, node, slot);
      if (returned !== 0) remarkOrThrow(driver, SET_HOME_MOVE, returned, address);
    },

    escapeHomeMove(address) {
      const { card, node, slot = 0 } = addressParts(ESCAPE_HOME_MOVE, address);
      checkSlot(ESCAPE_HOME_MOVE, card, node, slot);
      const returned = driver._DMC_01_escape_home_move(card, node, slot);
      if (returned !== 0) remarkOrThrow(driver, ESCAPE_HOME_MOVE, returned, address);
    },
  };
}
