// Generated from spec/functions/16-counters.yaml. Do not edit: change the spec and run `generate`.
import type { Address, Driver } from '@pci-dmc/ffi';
import { addressParts } from '../../calls/addresses.js';
import { I32_MAX, I32_MIN, checkInteger, namedParams } from '../../calls/checks.js';
import { failure, remarkOrThrow } from '../../calls/status.js';
import { checkSlot } from '../parts/slot-address.js';

/** The parameters of `setCommand`. */
export interface SetCommandParams {
  /** What it is to read. Unit: pulse. In C: `I32 cmd`. */
  readonly command: number;
}

/** The parameters of `setPosition`. */
export interface SetPositionParams {
  /** What it is to read. Unit: pulse. In C: `I32 pos`. */
  readonly position: number;
}

/** Counters: chapter 16 of the manual. */
export interface CountersApi {
  /**
   * Gives the position that the card commands.
   *
   * C: `_DMC_01_get_command`, manual 16.1. Devices: servo, pulseMode1, pulseMode2.
   *
   * @returns The command counter. Unit: pulse.
   */
  getCommand(address: Address): number;
  /**
   * Overwrites the command counter. Set the feedback counter first.
   *
   * C: `_DMC_01_set_command`, manual 16.2 (number inferred). Devices: servo, pulseMode1,
   * pulseMode2.
   */
  setCommand(address: Address, params: SetCommandParams): void;
  /**
   * Gives the position that the encoder reports.
   *
   * C: `_DMC_01_get_position`, manual 16.3. Devices: servo, pulseMode1, pulseMode2.
   *
   * @returns The feedback counter. Unit: pulse.
   */
  getPosition(address: Address): number;
  /**
   * Overwrites the feedback counter. The command counter may follow or not, so set it next.
   *
   * Assumed: set_position gives its value to the command counter too. Two programs in the field
   * zero an axis with it alone, and work only if that is so. Delta's demos and this SDK call
   * set_command after it, which is right either way.
   *
   * C: `_DMC_01_set_position`, manual 16.4 (number inferred). Devices: servo, pulseMode1,
   * pulseMode2.
   */
  setPosition(address: Address, params: SetPositionParams): void;
  /**
   * Gives the position at which the move will end.
   *
   * C: `_DMC_01_get_target_pos`, manual 16.5. Devices: servo, pulseMode1, pulseMode2.
   *
   * @returns The target of the move. Unit: pulse.
   */
  getTargetPos(address: Address): number;
  /**
   * Gives the torque of the motor. Recordings of a real card show that it has a sign.
   *
   * C: `_DMC_01_get_torque`, manual 16.6. Devices: servo.
   *
   * @returns The present torque. Unit: 0.1% of rated torque.
   */
  getTorque(address: Address): number;
  /**
   * Gives the speed of an axis.
   *
   * C: `_DMC_01_get_current_speed`, manual 16.7. Devices: servo, pulseMode1, pulseMode2.
   *
   * @returns The present speed. Unit: pulse/s.
   */
  getCurrentSpeed(address: Address): number;
  /**
   * Gives the speed of the shaft.
   *
   * C: `_DMC_01_get_current_speed_rpm`, manual 16.8. Devices: servo.
   *
   * @returns Its sign gives the direction. Unit: 0.1 rpm.
   */
  getCurrentSpeedRpm(address: Address): number;
}

const GET_COMMAND = { name: 'getCommand', symbol: '_DMC_01_get_command' };
const SET_COMMAND = { name: 'setCommand', symbol: '_DMC_01_set_command', params: ['command'] };
const GET_POSITION = { name: 'getPosition', symbol: '_DMC_01_get_position' };
const SET_POSITION = { name: 'setPosition', symbol: '_DMC_01_set_position', params: ['position'] };
const GET_TARGET_POS = { name: 'getTargetPos', symbol: '_DMC_01_get_target_pos' };
const GET_TORQUE = { name: 'getTorque', symbol: '_DMC_01_get_torque' };
const GET_CURRENT_SPEED = { name: 'getCurrentSpeed', symbol: '_DMC_01_get_current_speed' };
const GET_CURRENT_SPEED_RPM = {
  name: 'getCurrentSpeedRpm',
  symbol: '_DMC_01_get_current_speed_rpm',
};

// Reused, because a new typed array costs more than the call that it is passed to.
const I32_OUT = new Int32Array(1);
const I16_OUT = new Int16Array(1);

export function createCountersApi(driver: Driver): CountersApi {
  return {
    getCommand(address) {
      const { card, node, slot = 0 } = addressParts(GET_COMMAND, address);
      checkSlot(GET_COMMAND, card, node, slot);
      I32_OUT[0] = 0;
      const returned = driver._DMC_01_get_command(card, node, slot, I32_OUT);
      if (returned !== 0) throw failure(driver, GET_COMMAND, returned, address);
      return I32_OUT[0]!;
    },

    setCommand(address, params) {
      const { card, node, slot = 0 } = addressParts(SET_COMMAND, address);
      checkSlot(SET_COMMAND, card, node, slot);
      const { command } = namedParams(SET_COMMAND, params);
      checkInteger(SET_COMMAND, 'command', command, I32_MIN, I32_MAX);
      const returned = driver._DMC_01_set_command(card, node, slot, command);
      if (returned !== 0) remarkOrThrow(driver, SET_COMMAND, returned, address);
    },

    getPosition(address) {
      const { card, node, slot = 0 } = addressParts(GET_POSITION, address);
      checkSlot(GET_POSITION, card, node, slot);
      I32_OUT[0] = 0;
      const returned = driver._DMC_01_get_position(card, node, slot, I32_OUT);
      if (returned !== 0) throw failure(driver, GET_POSITION, returned, address);
      return I32_OUT[0]!;
    },

    setPosition(address, params) {
      const { card, node, slot = 0 } = addressParts(SET_POSITION, address);
      checkSlot(SET_POSITION, card, node, slot);
      const { position } = namedParams(SET_POSITION, params);
      checkInteger(SET_POSITION, 'position', position, I32_MIN, I32_MAX);
      const returned = driver._DMC_01_set_position(card, node, slot, position);
      if (returned !== 0) remarkOrThrow(driver, SET_POSITION, returned, address);
    },

    getTargetPos(address) {
      const { card, node, slot = 0 } = addressParts(GET_TARGET_POS, address);
      checkSlot(GET_TARGET_POS, card, node, slot);
      I32_OUT[0] = 0;
      const returned = driver._DMC_01_get_target_pos(card, node, slot, I32_OUT);
      if (returned !== 0) throw failure(driver, GET_TARGET_POS, returned, address);
      return I32_OUT[0]!;
    },

    getTorque(address) {
      const { card, node, slot = 0 } = addressParts(GET_TORQUE, address);
      checkSlot(GET_TORQUE, card, node, slot);
      I16_OUT[0] = 0;
      const returned = driver._DMC_01_get_torque(card, node, slot, I16_OUT);
      if (returned !== 0) throw failure(driver, GET_TORQUE, returned, address);
      return I16_OUT[0]!;
    },

    getCurrentSpeed(address) {
      const { card, node, slot = 0 } = addressParts(GET_CURRENT_SPEED, address);
      checkSlot(GET_CURRENT_SPEED, card, node, slot);
      I32_OUT[0] = 0;
      const returned = driver._DMC_01_get_current_speed(card, node, slot, I32_OUT);
      if (returned !== 0) throw failure(driver, GET_CURRENT_SPEED, returned, address);
      return I32_OUT[0]!;
    },

    getCurrentSpeedRpm(address) {
      const { card, node, slot = 0 } = addressParts(GET_CURRENT_SPEED_RPM, address);
      checkSlot(GET_CURRENT_SPEED_RPM, card, node, slot);
      I32_OUT[0] = 0;
      const returned = driver._DMC_01_get_current_speed_rpm(card, node, slot, I32_OUT);
      if (returned !== 0) throw failure(driver, GET_CURRENT_SPEED_RPM, returned, address);
      return I32_OUT[0]!;
    },
  };
}
