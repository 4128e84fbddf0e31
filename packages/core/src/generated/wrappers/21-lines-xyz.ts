// Generated from spec/functions/21-lines-xyz.yaml. Do not edit: change the spec and run `generate`.
import { type Address, Curve, type Driver, Positioning } from '@pci-dmc/ffi';
import { axisList } from '../../calls/addresses.js';
import {
  I32_MAX,
  I32_MIN,
  checkAtMost,
  checkEnum,
  checkInteger,
  checkNumber,
  namedParams,
} from '../../calls/checks.js';
import { remarkOrThrow } from '../../calls/status.js';
import type {
  DistanceXyzGroup,
  PositionXyzGroup,
  RampGroup,
  TargetXyGroup,
  V3ProfileGroup,
} from '../parts/types.js';

/** The parameters of `startTrMoveXyz`. */
export interface StartTrMoveXyzParams extends DistanceXyzGroup, RampGroup {}

/** The parameters of `startSrMoveXyz`. */
export interface StartSrMoveXyzParams extends DistanceXyzGroup, RampGroup {}

/** The parameters of `startTaMoveXyz`. */
export interface StartTaMoveXyzParams extends PositionXyzGroup, RampGroup {}

/** The parameters of `startSaMoveXyz`. */
export interface StartSaMoveXyzParams extends PositionXyzGroup, RampGroup {}

/** The parameters of `startV3MoveXyz`. */
export interface StartV3MoveXyzParams extends TargetXyGroup, V3ProfileGroup {
  /** A distance or a position, as `positioning` says. Unit: pulse. In C: `I32 DisZ`. */
  readonly targetZ: number;
}

/** Lines on three axes: chapter 21 of the manual. */
export interface LinesXyzApi {
  /**
   * Moves three axes along a line by given distances, with trapezoidal ramps.
   *
   * C: `_DMC_01_start_tr_move_xyz`, manual 21.1. Devices: servo, pulseMode2.
   *
   * @param addresses 3 different axes of one card.
   */
  startTrMoveXyz(
    addresses: readonly [Address, Address, Address],
    params: StartTrMoveXyzParams,
  ): void;
  /**
   * Moves three axes along a line by given distances, with S-curve ramps.
   *
   * C: `_DMC_01_start_sr_move_xyz`, manual 21.2. Devices: servo, pulseMode2.
   *
   * @param addresses 3 different axes of one card.
   */
  startSrMoveXyz(
    addresses: readonly [Address, Address, Address],
    params: StartSrMoveXyzParams,
  ): void;
  /**
   * Moves three axes along a line to a point, with trapezoidal ramps.
   *
   * C: `_DMC_01_start_ta_move_xyz`, manual 21.3. Devices: servo, pulseMode2.
   *
   * @param addresses 3 different axes of one card.
   */
  startTaMoveXyz(
    addresses: readonly [Address, Address, Address],
    params: StartTaMoveXyzParams,
  ): void;
  /**
   * Moves three axes along a line to a point, with S-curve ramps.
   *
   * C: `_DMC_01_start_sa_move_xyz`, manual 21.4. Devices: servo, pulseMode2.
   *
   * @param addresses 3 different axes of one card.
   */
  startSaMoveXyz(
    addresses: readonly [Address, Address, Address],
    params: StartSaMoveXyzParams,
  ): void;
  /**
   * Moves three axes along a line with its own start, cruise and end speeds.
   *
   * C: `_DMC_01_start_v3_move_xyz`, manual 21.5. Devices: servo, pulseMode2.
   *
   * @param addresses 3 different axes of one card.
   */
  startV3MoveXyz(
    addresses: readonly [Address, Address, Address],
    params: StartV3MoveXyzParams,
  ): void;
}

const START_TR_MOVE_XYZ = {
  name: 'startTrMoveXyz',
  symbol: '_DMC_01_start_tr_move_xyz',
  params: [
    'distanceX',
    'distanceY',
    'distanceZ',
    'startVelocity',
    'maxVelocity',
    'accelTime',
    'decelTime',
  ],
};
const START_SR_MOVE_XYZ = {
  name: 'startSrMoveXyz',
  symbol: '_DMC_01_start_sr_move_xyz',
  params: [
    'distanceX',
    'distanceY',
    'distanceZ',
    'startVelocity',
    'maxVelocity',
    'accelTime',
    'decelTime',
  ],
};
const START_TA_MOVE_XYZ = {
  name: 'startTaMoveXyz',
  symbol: '_DMC_01_start_ta_move_xyz',
  params: [
    'positionX',
    'positionY',
    'positionZ',
    'startVelocity',
    'maxVelocity',
    'accelTime',
    'decelTime',
  ],
};
const START_SA_MOVE_XYZ = {
  name: 'startSaMoveXyz',
  symbol: '_DMC_01_start_sa_move_xyz',
  params: [
    'positionX',
    'positionY',
    'positionZ',
    'startVelocity',
    'maxVelocity',
    'accelTime',
    'decelTime',
  ],
};
const START_V3_MOVE_XYZ = {
  name: 'startV3MoveXyz',
  symbol: '_DMC_01_start_v3_move_xyz',
  params: [
    'targetX',
    'targetY',
    'targetZ',
    'startVelocity',
    'cruiseVelocity',
    'endVelocity',
    'firstRampTime',
    'secondRampTime',
    'curve',
    'positioning',
  ],
};

export function createLinesXyzApi(driver: Driver): LinesXyzApi {
  return {
    startTrMoveXyz(addresses, params) {
      const { card, nodes, slots } = axisList(START_TR_MOVE_XYZ, addresses, 3, 3);
      const { distanceX, distanceY, distanceZ, startVelocity, maxVelocity, accelTime, decelTime } =
        namedParams(START_TR_MOVE_XYZ, params);
      checkInteger(START_TR_MOVE_XYZ, 'distanceX', distanceX, I32_MIN, I32_MAX);
      checkInteger(START_TR_MOVE_XYZ, 'distanceY', distanceY, I32_MIN, I32_MAX);
      checkInteger(START_TR_MOVE_XYZ, 'distanceZ', distanceZ, I32_MIN, I32_MAX);
      checkInteger(START_TR_MOVE_XYZ, 'startVelocity', startVelocity, 0, I32_MAX);
      checkInteger(START_TR_MOVE_XYZ, 'maxVelocity', maxVelocity, 1, I32_MAX);
      checkNumber(START_TR_MOVE_XYZ, 'accelTime', accelTime, 0, 1000);
      checkNumber(START_TR_MOVE_XYZ, 'decelTime', decelTime, 0, 1000);
      checkAtMost(START_TR_MOVE_XYZ, 'startVelocity', startVelocity, 'maxVelocity', maxVelocity);
      const returned = driver._DMC_01_start_tr_move_xyz(
        card,
        nodes,
        slots,
        distanceX,
        distanceY,
        distanceZ,
        startVelocity,
        maxVelocity,
        accelTime,
        decelTime,
      );
      if (returned !== 0) remarkOrThrow(driver, START_TR_MOVE_XYZ, returned, addresses);
    },

    startSrMoveXyz(addresses, params) {
      const { card, nodes, slots } = axisList(START_SR_MOVE_XYZ, addresses, 3, 3);
      const { distanceX, distanceY, distanceZ, startVelocity, maxVelocity, accelTime, decelTime } =
        namedParams(START_SR_MOVE_XYZ, params);
      checkInteger(START_SR_MOVE_XYZ, 'distanceX', distanceX, I32_MIN, I32_MAX);
      checkInteger(START_SR_MOVE_XYZ, 'distanceY', distanceY, I32_MIN, I32_MAX);
      checkInteger(START_SR_MOVE_XYZ, 'distanceZ', distanceZ, I32_MIN, I32_MAX);
      checkInteger(START_SR_MOVE_XYZ, 'startVelocity', startVelocity, 0, I32_MAX);
      checkInteger(START_SR_MOVE_XYZ, 'maxVelocity', maxVelocity, 1, I32_MAX);
      checkNumber(START_SR_MOVE_XYZ, 'accelTime', accelTime, 0, 1000);
      checkNumber(START_SR_MOVE_XYZ, 'decelTime', decelTime, 0, 1000);
      checkAtMost(START_SR_MOVE_XYZ, 'startVelocity', startVelocity, 'maxVelocity', maxVelocity);
      const returned = driver._DMC_01_start_sr_move_xyz(
        card,
        nodes,
        slots,
        distanceX,
        distanceY,
        distanceZ,
        startVelocity,
        maxVelocity,
        accelTime,
        decelTime,
      );
      if (returned !== 0) remarkOrThrow(driver, START_SR_MOVE_XYZ, returned, addresses);
    },

    startTaMoveXyz(addresses, params) {
      const { card, nodes, slots } = axisList(START_TA_MOVE_XYZ, addresses, 3, 3);
      const { positionX, positionY, positionZ, startVelocity, maxVelocity, accelTime, decelTime } =
        namedParams(START_TA_MOVE_XYZ, params);
      checkInteger(START_TA_MOVE_XYZ, 'positionX', positionX, I32_MIN, I32_MAX);
      checkInteger(START_TA_MOVE_XYZ, 'positionY', positionY, I32_MIN, I32_MAX);
      checkInteger(START_TA_MOVE_XYZ, 'positionZ', positionZ, I32_MIN, I32_MAX);
      checkInteger(START_TA_MOVE_XYZ, 'startVelocity', startVelocity, 0, I32_MAX);
      checkInteger(START_TA_MOVE_XYZ, 'maxVelocity', maxVelocity, 1, I32_MAX);
      checkNumber(START_TA_MOVE_XYZ, 'accelTime', accelTime, 0, 1000);
      checkNumber(START_TA_MOVE_XYZ, 'decelTime', decelTime, 0, 1000);
      checkAtMost(START_TA_MOVE_XYZ, 'startVelocity', startVelocity, 'maxVelocity', maxVelocity);
      const returned = driver._DMC_01_start_ta_move_xyz(
        card,
        nodes,
        slots,
        positionX,
        positionY,
        positionZ,
        startVelocity,
        maxVelocity,
        accelTime,
        decelTime,
      );
      if (returned !== 0) remarkOrThrow(driver, START_TA_MOVE_XYZ, returned, addresses);
    },

    startSaMoveXyz(addresses, params) {
      const { card, nodes, slots } = axisList(START_SA_MOVE_XYZ, addresses, 3, 3);
      const { positionX, positionY, positionZ, startVelocity, maxVelocity, accelTime, decelTime } =
        namedParams(START_SA_MOVE_XYZ, params);
      checkInteger(START_SA_MOVE_XYZ, 'positionX', positionX, I32_MIN, I32_MAX);
      checkInteger(START_SA_MOVE_XYZ, 'positionY', positionY, I32_MIN, I32_MAX);
      checkInteger(START_SA_MOVE_XYZ, 'positionZ', positionZ, I32_MIN, I32_MAX);
      checkInteger(START_SA_MOVE_XYZ, 'startVelocity', startVelocity, 0, I32_MAX);
      checkInteger(START_SA_MOVE_XYZ, 'maxVelocity', maxVelocity, 1, I32_MAX);
      checkNumber(START_SA_MOVE_XYZ, 'accelTime', accelTime, 0, 1000);
      checkNumber(START_SA_MOVE_XYZ, 'decelTime', decelTime, 0, 1000);
      checkAtMost(START_SA_MOVE_XYZ, 'startVelocity', startVelocity, 'maxVelocity', maxVelocity);
      const returned = driver._DMC_01_start_sa_move_xyz(
        card,
        nodes,
        slots,
        positionX,
        positionY,
        positionZ,
        startVelocity,
        maxVelocity,
        accelTime,
        decelTime,
      );
      if (returned !== 0) remarkOrThrow(driver, START_SA_MOVE_XYZ, returned, addresses);
    },

    startV3MoveXyz(addresses, params) {
      const { card, nodes, slots } = axisList(START_V3_MOVE_XYZ, addresses, 3, 3);
      const {
        targetX,
        targetY,
        targetZ,
        startVelocity,
        cruiseVelocity,
        endVelocity,
        firstRampTime,
        secondRampTime,
        curve,
        positioning,
      } = namedParams(START_V3_MOVE_XYZ, params);
      checkInteger(START_V3_MOVE_XYZ, 'targetX', targetX, I32_MIN, I32_MAX);
      checkInteger(START_V3_MOVE_XYZ, 'targetY', targetY, I32_MIN, I32_MAX);
      checkInteger(START_V3_MOVE_XYZ, 'targetZ', targetZ, I32_MIN, I32_MAX);
      checkInteger(START_V3_MOVE_XYZ, 'startVelocity', startVelocity, 0, I32_MAX);
      checkInteger(START_V3_MOVE_XYZ, 'cruiseVelocity', cruiseVelocity, 1, I32_MAX);
      checkInteger(START_V3_MOVE_XYZ, 'endVelocity', endVelocity, 0, I32_MAX);
      checkNumber(START_V3_MOVE_XYZ, 'firstRampTime', firstRampTime, 0, 1000);
      checkNumber(START_V3_MOVE_XYZ, 'secondRampTime', secondRampTime, 0, 1000);
      checkEnum(START_V3_MOVE_XYZ, 'curve', curve, Curve, 'Curve');
      checkEnum(START_V3_MOVE_XYZ, 'positioning', positioning, Positioning, 'Positioning');
      const returned = driver._DMC_01_start_v3_move_xyz(
        card,
        nodes,
        slots,
        targetX,
        targetY,
        targetZ,
        startVelocity,
        cruiseVelocity,
        endVelocity,
        firstRampTime,
        secondRampTime,
        curve,
        positioning,
      );
      if (returned !== 0) remarkOrThrow(driver, START_V3_MOVE_XYZ, returned, addresses);
    },
  };
}
