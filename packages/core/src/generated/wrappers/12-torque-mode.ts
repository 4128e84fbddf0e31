// Generated from spec/functions/12-torque-mode.yaml. Do not edit: change the spec and run `generate`.
import type { Address, Driver } from '@pci-dmc/ffi';
import { addressParts } from '../../calls/addresses.js';
import {
  I32_MAX,
  I32_MIN,
  U32_MAX,
  checkFlag,
  checkInteger,
  namedParams,
} from '../../calls/checks.js';
import { remarkOrThrow } from '../../calls/status.js';
import { checkSlot } from '../parts/slot-address.js';

/** The parameters of `setTorqueMode`. */
export interface SetTorqueModeParams {
  /** The time from no torque to rated torque. Unit: ms. In C: `U32 slope`. */
  readonly slope: number;
}

/** The parameters of `setTorque`. */
export interface SetTorqueParams {
  /** The sign gives the direction. Unit: 0.1% of rated torque. In C: `I32 ratio`. */
  readonly torque: number;
}

/** The parameters of `setTorqueStop`. */
export interface SetTorqueStopParams {
  /** False leaves the drive as it is. In C: `U16 stop`. */
  readonly stop: boolean;
}

/** The parameters of `setTorqueVelocityLimit`. */
export interface SetTorqueVelocityLimitParams {
  /**
   * The highest speed allowed. Unit: rpm. It rests on the assumption `velocityLimitUnit`. In C:
   * `U32 velocity_limit`.
   */
  readonly speedLimit: number;
}

/** Torque mode: chapter 12 of the manual. */
export interface TorqueModeApi {
  /**
   * Puts a drive in torque mode and sets its ramp.
   *
   * C: `_DMC_01_set_torque_mode`, manual 12.1. Devices: servo.
   */
  setTorqueMode(address: Address, params: SetTorqueModeParams): void;
  /**
   * Has a drive in torque mode apply a torque.
   *
   * C: `_DMC_01_set_torque`, manual 12.2. Devices: servo.
   */
  setTorque(address: Address, params: SetTorqueParams): void;
  /**
   * Stops a drive in torque mode.
   *
   * C: `_DMC_01_set_torque_stop`, manual 12.3. Devices: servo.
   */
  setTorqueStop(address: Address, params: SetTorqueStopParams): void;
  /**
   * Caps the speed in torque mode.
   *
   * Assumed: One count of the speed limit of torque mode is 1 rpm. Were it less, the motor would
   * run slower than asked, which is the safer error.
   *
   * C: `_DMC_01_set_torque_velocity_limit`, manual 12.4. Devices: servo.
   */
  setTorqueVelocityLimit(address: Address, params: SetTorqueVelocityLimitParams): void;
}

const SET_TORQUE_MODE = {
  name: 'setTorqueMode',
  symbol: '_DMC_01_set_torque_mode',
  params: ['slope'],
};
const SET_TORQUE = { name: 'setTorque', symbol: '_DMC_01_set_torque', params: ['torque'] };
const SET_TORQUE_STOP = {
  name: 'setTorqueStop',
  symbol: '_DMC_01_set_torque_stop',
  params: ['stop'],
};
const SET_TORQUE_VELOCITY_LIMIT = {
  name: 'setTorqueVelocityLimit',
  symbol: '_DMC_01_set_torque_velocity_limit',
  params: ['speedLimit'],
};

export function createTorqueModeApi(driver: Driver): TorqueModeApi {
  return {
    setTorqueMode(address, params) {
      const { card, node, slot = 0 } = addressParts(SET_TORQUE_MODE, address);
      checkSlot(SET_TORQUE_MODE, card, node, slot);
      const { slope } = namedParams(SET_TORQUE_MODE, params);
      checkInteger(SET_TORQUE_MODE, 'slope', slope, 0, U32_MAX);
      const returned = driver._DMC_01_set_torque_mode(card, node, slot, slope);
      if (returned !== 0) remarkOrThrow(driver, SET_TORQUE_MODE, returned, address);
    },

    setTorque(address, params) {
      const { card, node, slot = 0 } = addressParts(SET_TORQUE, address);
      checkSlot(SET_TORQUE, card, node, slot);
      const { torque } = namedParams(SET_TORQUE, params);
      checkInteger(SET_TORQUE, 'torque', torque, I32_MIN, I32_MAX);
      const returned = driver._DMC_01_set_torque(card, node, slot, torque);
      if (returned !== 0) remarkOrThrow(driver, SET_TORQUE, returned, address);
    },

    setTorqueStop(address, params) {
      const { card, node, slot = 0 } = addressParts(SET_TORQUE_STOP, address);
      checkSlot(SET_TORQUE_STOP, card, node, slot);
      const { stop } = namedParams(SET_TORQUE_STOP, params);
      checkFlag(SET_TORQUE_STOP, 'stop', stop);
      const returned = driver._DMC_01_set_torque_stop(card, node, slot, stop ? 1 : 0);
      if (returned !== 0) remarkOrThrow(driver, SET_TORQUE_STOP, returned, address);
    },

    setTorqueVelocityLimit(address, params) {
      const { card, node, slot = 0 } = addressParts(SET_TORQUE_VELOCITY_LIMIT, address);
      checkSlot(SET_TORQUE_VELOCITY_LIMIT, card, node, slot);
      const { speedLimit } = namedParams(SET_TORQUE_VELOCITY_LIMIT, params);
      checkInteger(SET_TORQUE_VELOCITY_LIMIT, 'speedLimit', speedLimit, 0, U32_MAX);
      const returned = driver._DMC_01_set_torque_velocity_limit(card, node, slot, speedLimit);
      if (returned !== 0) remarkOrThrow(driver, SET_TORQUE_VELOCITY_LIMIT, returned, address);
    },
  };
}
