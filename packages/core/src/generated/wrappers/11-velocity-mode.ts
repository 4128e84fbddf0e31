// Generated from spec/functions/11-velocity-mode.yaml. Do not edit: change the spec and run `generate`.
import type { Address, Driver } from '@pci-dmc/ffi';
import { addressParts } from '../../calls/addresses.js';
import {
  I32_MAX,
  I32_MIN,
  type Signature,
  U32_MAX,
  checkFlag,
  checkInteger,
  checkNumber,
  hasKeyCount,
  isWithin,
  namedParams,
} from '../../calls/checks.js';
import { failure, remarkOrThrow } from '../../calls/status.js';
import { checkSlot } from '../parts/slot-address.js';

/** The parameters of `setVelocityMode`. */
export interface SetVelocityModeParams {
  /** The time to gain speed. Unit: s. Range: 0 to 1000. In C: `F64 Tacc`. */
  readonly accelTime: number;
  /** The time to lose speed. Unit: s. Range: 0 to 1000. In C: `F64 Tdec`. */
  readonly decelTime: number;
}

/** The parameters of `setVelocity`. */
export interface SetVelocityParams {
  /** The sign gives the direction; 0 holds still. Unit: 0.1 rpm. In C: `I32 rpm`. */
  readonly speed: number;
}

/** The parameters of `setVelocityStop`. */
export interface SetVelocityStopParams {
  /** False leaves the drive as it is. In C: `U16 stop`. */
  readonly stop: boolean;
}

/** The parameters of `setVelocityTorqueLimit`. */
export interface SetVelocityTorqueLimitParams {
  /**
   * The most torque allowed. Unit: 0.1% of rated torque. It rests on the assumption
   * `torqueLimitUnit`. In C: `U32 torque_limit`.
   */
  readonly torqueLimit: number;
}

/** Velocity mode: chapter 11 of the manual. */
export interface VelocityModeApi {
  /**
   * Puts a drive in velocity mode and sets its ramps.
   *
   * C: `_DMC_01_set_velocity_mode`, manual 11.1. Devices: servo.
   */
  setVelocityMode(address: Address, params: SetVelocityModeParams): void;
  /**
   * Runs a drive in velocity mode at a speed.
   *
   * C: `_DMC_01_set_velocity`, manual 11.2. Devices: servo.
   */
  setVelocity(address: Address, params: SetVelocityParams): void;
  /**
   * Stops a drive in velocity mode.
   *
   * C: `_DMC_01_set_velocity_stop`, manual 11.3. Devices: servo.
   */
  setVelocityStop(address: Address, params: SetVelocityStopParams): void;
  /**
   * Caps the torque in velocity mode.
   *
   * Assumed: The torque limit of velocity mode is in thousandths of rated torque.
   *
   * C: `_DMC_01_set_velocity_torque_limit`, manual 11.4. Devices: servo.
   */
  setVelocityTorqueLimit(address: Address, params: SetVelocityTorqueLimitParams): void;
  /**
   * Gives the speed of the shaft, up to 3276.7 rpm. On a real card it agreed with a separate
   * sensor.
   *
   * C: `_DMC_01_get_rpm`, no section in the manual. Devices: servo.
   *
   * @returns Its sign gives the direction. Unit: 0.1 rpm.
   */
  getRpm(address: Address): number;
}

const SET_VELOCITY_MODE = {
  name: 'setVelocityMode',
  symbol: '_DMC_01_set_velocity_mode',
  params: ['accelTime', 'decelTime'],
};
const SET_VELOCITY = { name: 'setVelocity', symbol: '_DMC_01_set_velocity', params: ['speed'] };
const SET_VELOCITY_STOP = {
  name: 'setVelocityStop',
  symbol: '_DMC_01_set_velocity_stop',
  params: ['stop'],
};
const SET_VELOCITY_TORQUE_LIMIT = {
  name: 'setVelocityTorqueLimit',
  symbol: '_DMC_01_set_velocity_torque_limit',
  params: ['torqueLimit'],
};
const GET_RPM = { name: 'getRpm', symbol: '_DMC_01_get_rpm' };

// Reused, because a new typed array costs more than the call that it is passed to.
const I16_OUT = new Int16Array(1);

function checkSetVelocityModeParams(
  CALL: Signature,
  params: object,
  accelTime: number,
  decelTime: number,
): void {
  namedParams(CALL, params);
  checkNumber(CALL, 'accelTime', accelTime, 0, 1000);
  checkNumber(CALL, 'decelTime', decelTime, 0, 1000);
}

export function createVelocityModeApi(driver: Driver): VelocityModeApi {
  return {
    setVelocityMode(address, params) {
      const { accelTime, decelTime } = params ?? {};
      const { card, node, slot = 0 } = addressParts(SET_VELOCITY_MODE, address);
      checkSlot(SET_VELOCITY_MODE, card, node, slot);
      if (!(isWithin(accelTime, 0, 1000) && isWithin(decelTime, 0, 1000) && hasKeyCount(params, 2)))
        checkSetVelocityModeParams(SET_VELOCITY_MODE, params, accelTime, decelTime);
      const returned = driver._DMC_01_set_velocity_mode(card, node, slot, accelTime, decelTime);
      if (returned !== 0) remarkOrThrow(driver, SET_VELOCITY_MODE, returned, address);
    },

    setVelocity(address, params) {
      const { card, node, slot = 0 } = addressParts(SET_VELOCITY, address);
      checkSlot(SET_VELOCITY, card, node, slot);
      const { speed } = namedParams(SET_VELOCITY, params);
      checkInteger(SET_VELOCITY, 'speed', speed, I32_MIN, I32_MAX);
      const returned = driver._DMC_01_set_velocity(card, node, slot, speed);
      if (returned !== 0) remarkOrThrow(driver, SET_VELOCITY, returned, address);
    },

    setVelocityStop(address, params) {
      const { card, node, slot = 0 } = addressParts(SET_VELOCITY_STOP, address);
      checkSlot(SET_VELOCITY_STOP, card, node, slot);
      const { stop } = namedParams(SET_VELOCITY_STOP, params);
      checkFlag(SET_VELOCITY_STOP, 'stop', stop);
      const returned = driver._DMC_01_set_velocity_stop(card, node, slot, stop ? 1 : 0);
      if (returned !== 0) remarkOrThrow(driver, SET_VELOCITY_STOP, returned, address);
    },

    setVelocityTorqueLimit(address, params) {
      const { card, node, slot = 0 } = addressParts(SET_VELOCITY_TORQUE_LIMIT, address);
      checkSlot(SET_VELOCITY_TORQUE_LIMIT, card, node, slot);
      const { torqueLimit } = namedParams(SET_VELOCITY_TORQUE_LIMIT, params);
      checkInteger(SET_VELOCITY_TORQUE_LIMIT, 'torqueLimit', torqueLimit, 0, U32_MAX);
      const returned = driver._DMC_01_set_velocity_torque_limit(card, node, slot, torqueLimit);
      if (returned !== 0) remarkOrThrow(driver, SET_VELOCITY_TORQUE_LIMIT, returned, address);
    },

    getRpm(address) {
      const { card, node, slot = 0 } = addressParts(GET_RPM, address);
      checkSlot(GET_RPM, card, node, slot);
      I16_OUT[0] = 0;
      const returned = driver._DMC_01_get_rpm(card, node, slot, I16_OUT);
      if (returned !== 0) throw failure(driver, GET_RPM, returned, address);
      return I16_OUT[0]!;
    },
  };
}
