// Generated from spec/functions/09-drive-moves.yaml. Do not edit: change the spec and run `generate`.
import { type Address, DrivePositioning, type Driver } from '@pci-dmc/ffi';
import { addressParts } from '../../calls/addresses.js';
import {
  I32_MAX,
  I32_MIN,
  type Signature,
  U32_MAX,
  checkEnum,
  checkInteger,
  checkNumber,
  hasKeyCount,
  isI32,
  isWithin,
  namedParams,
} from '../../calls/checks.js';
import { remarkOrThrow } from '../../calls/status.js';
import { checkSlot } from '../parts/slot-address.js';

/** The parameters of `setSdoDriverSpeedProfile`. */
export interface SetSdoDriverSpeedProfileParams {
  /** The top speed. Unit: pulse/s. Range: 1 or more. In C: `U32 MaxVel`. */
  readonly maxVelocity: number;
  /** The time to reach top speed. Unit: s. Range: 0 to 1000. In C: `F64 acc`. */
  readonly accelTime: number;
  /** The time from top speed to the stop. Unit: s. Range: 0 to 1000. In C: `F64 dec`. */
  readonly decelTime: number;
}

/** The parameters of `startSdoDriverRMove`. */
export interface StartSdoDriverRMoveParams {
  /** The travel, with its sign. Unit: pulse. In C: `I32 Distance`. */
  readonly distance: number;
}

/** The parameters of `startSdoDriverAMove`. */
export interface StartSdoDriverAMoveParams {
  /** Where it ends. Unit: pulse. In C: `I32 Position`. */
  readonly position: number;
}

/** The parameters of `startSdoDriverNewPositionMove`. */
export interface StartSdoDriverNewPositionMoveParams {
  /** A distance or a position, as `positioning` says. Unit: pulse. In C: `I32 Position`. */
  readonly target: number;
  /** How the drive counts a new target. In C: `U16 abs_rel`. */
  readonly positioning: DrivePositioning;
}

/** Moves run by the drive: chapter 9 of the manual. */
export interface DriveMovesApi {
  /**
   * Sets the speed and ramps of moves that the drive runs itself.
   *
   * C: `_DMC_01_set_sdo_driver_speed_profile`, manual 9.1. Devices: servo.
   */
  setSdoDriverSpeedProfile(address: Address, params: SetSdoDriverSpeedProfileParams): void;
  /**
   * Has the drive move by a distance.
   *
   * C: `_DMC_01_start_sdo_driver_r_move`, manual 9.2. Devices: servo.
   */
  startSdoDriverRMove(address: Address, params: StartSdoDriverRMoveParams): void;
  /**
   * Has the drive move to a position.
   *
   * C: `_DMC_01_start_sdo_driver_a_move`, manual 9.3. Devices: servo.
   */
  startSdoDriverAMove(address: Address, params: StartSdoDriverAMoveParams): void;
  /**
   * Gives the drive a target that replaces its present one.
   *
   * C: `_DMC_01_start_sdo_driver_new_position_move`, manual 9.4. Devices: servo.
   */
  startSdoDriverNewPositionMove(
    address: Address,
    params: StartSdoDriverNewPositionMoveParams,
  ): void;
}

const SET_SDO_DRIVER_SPEED_PROFILE = {
  name: 'setSdoDriverSpeedProfile',
  symbol: '_DMC_01_set_sdo_driver_speed_profile',
  params: ['maxVelocity', 'accelTime', 'decelTime'],
};
const START_SDO_DRIVER_R_MOVE = {
  name: 'startSdoDriverRMove',
  symbol: '_DMC_01_start_sdo_driver_r_move',
  params: ['distance'],
};
const START_SDO_DRIVER_A_MOVE = {
  name: 'startSdoDriverAMove',
  symbol: '_DMC_01_start_sdo_driver_a_move',
  params: ['position'],
};
const START_SDO_DRIVER_NEW_POSITION_MOVE = {
  name: 'startSdoDriverNewPositionMove',
  symbol: '_DMC_01_start_sdo_driver_new_position_move',
  params: ['target', 'positioning'],
};

function checkSetSdoDriverSpeedProfileParams(
  CALL: Signature,
  params: object,
  maxVelocity: number,
  accelTime: number,
  decelTime: number,
): void {
  namedParams(CALL, params);
  checkInteger(CALL, 'maxVelocity', maxVelocity, 1, U32_MAX);
  checkNumber(CALL, 'accelTime', accelTime, 0, 1000);
  checkNumber(CALL, 'decelTime', decelTime, 0, 1000);
}

export function createDriveMovesApi(driver: Driver): DriveMovesApi {
  return {
    setSdoDriverSpeedProfile(address, params) {
      const { maxVelocity, accelTime, decelTime } = params ?? {};
      const { card, node, slot = 0 } = addressParts(SET_SDO_DRIVER_SPEED_PROFILE, address);
      checkSlot(SET_SDO_DRIVER_SPEED_PROFILE, card, node, slot);
      if (!(
        isI32(maxVelocity) &&
        maxVelocity >= 1 &&
        isWithin(accelTime, 0, 1000) &&
        isWithin(decelTime, 0, 1000) &&
        hasKeyCount(params, 3)
      ))
        checkSetSdoDriverSpeedProfileParams(
          SET_SDO_DRIVER_SPEED_PROFILE,
          params,
          maxVelocity,
          accelTime,
          decelTime,
        );
      const returned = driver._DMC_01_set_sdo_driver_speed_profile(
        card,
        node,
        slot,
        maxVelocity,
        accelTime,
        decelTime,
      );
      if (returned !== 0) remarkOrThrow(driver, SET_SDO_DRIVER_SPEED_PROFILE, returned, address);
    },

    startSdoDriverRMove(address, params) {
      const { card, node, slot = 0 } = addressParts(START_SDO_DRIVER_R_MOVE, address);
      checkSlot(START_SDO_DRIVER_R_MOVE, card, node, slot);
      const { distance } = namedParams(START_SDO_DRIVER_R_MOVE, params);
      checkInteger(START_SDO_DRIVER_R_MOVE, 'distance', distance, I32_MIN, I32_MAX);
      const returned = driver._DMC_01_start_sdo_driver_r_move(card, node, slot, distance);
      if (returned !== 0) remarkOrThrow(driver, START_SDO_DRIVER_R_MOVE, returned, address);
    },

    startSdoDriverAMove(address, params) {
      const { card, node, slot = 0 } = addressParts(START_SDO_DRIVER_A_MOVE, address);
      checkSlot(START_SDO_DRIVER_A_MOVE, card, node, slot);
      const { position } = namedParams(START_SDO_DRIVER_A_MOVE, params);
      checkInteger(START_SDO_DRIVER_A_MOVE, 'position', position, I32_MIN, I32_MAX);
      const returned = driver._DMC_01_start_sdo_driver_a_move(card, node, slot, position);
      if (returned !== 0) remarkOrThrow(driver, START_SDO_DRIVER_A_MOVE, returned, address);
    },

    startSdoDriverNewPositionMove(address, params) {
      const { card, node, slot = 0 } = addressParts(START_SDO_DRIVER_NEW_POSITION_MOVE, address);
      checkSlot(START_SDO_DRIVER_NEW_POSITION_MOVE, card, node, slot);
      const { target, positioning } = namedParams(START_SDO_DRIVER_NEW_POSITION_MOVE, params);
      checkInteger(START_SDO_DRIVER_NEW_POSITION_MOVE, 'target', target, I32_MIN, I32_MAX);
      checkEnum(
        START_SDO_DRIVER_NEW_POSITION_MOVE,
        'positioning',
        positioning,
        DrivePositioning,
        'DrivePositioning',
      );
      const returned = driver._DMC_01_start_sdo_driver_new_position_move(
        card,
        node,
        slot,
        target,
        positioning,
      );
      if (returned !== 0)
        remarkOrThrow(driver, START_SDO_DRIVER_NEW_POSITION_MOVE, returned, address);
    },
  };
}
