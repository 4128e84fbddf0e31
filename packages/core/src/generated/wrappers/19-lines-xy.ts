// Generated from spec/functions/19-lines-xy.yaml. Do not edit: change the spec and run `generate`.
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
  DistanceXyGroup,
  PositionXyGroup,
  RampGroup,
  TargetXyGroup,
  V3ProfileGroup,
} from '../parts/types.js';

/** The parameters of `startTrMoveXy`. */
export interface StartTrMoveXyParams extends DistanceXyGroup, RampGroup {}

/** The parameters of `startSrMoveXy`. */
export interface StartSrMoveXyParams extends DistanceXyGroup, RampGroup {}

/** The parameters of `startTaMoveXy`. */
export interface StartTaMoveXyParams extends PositionXyGroup, RampGroup {}

/** The parameters of `startSaMoveXy`. */
export interface StartSaMoveXyParams extends PositionXyGroup, RampGroup {}

/** The parameters of `startV3MoveXy`. */
export interface StartV3MoveXyParams extends TargetXyGroup, V3ProfileGroup {}

/** Lines on two axes: chapter 19 of the manual. */
export interface LinesXyApi {
  /**
   * Moves two axes along a line by given distances, with trapezoidal ramps.
   *
   * C: `_DMC_01_start_tr_move_xy`, manual 19.1. Devices: servo, pulseMode2.
   *
   * @param addresses 2 different axes of one card.
   */
  startTrMoveXy(addresses: readonly [Address, Address], params: StartTrMoveXyParams): void;
  /**
   * Moves two axes along a line by given distances, with S-curve ramps.
   *
   * C: `_DMC_01_start_sr_move_xy`, manual 19.2. Devices: servo, pulseMode2.
   *
   * @param addresses 2 different axes of one card.
   */
  startSrMoveXy(addresses: readonly [Address, Address], params: StartSrMoveXyParams): void;
  /**
   * Moves two axes along a line to a point, with trapezoidal ramps.
   *
   * C: `_DMC_01_start_ta_move_xy`, manual 19.3. Devices: servo, pulseMode2.
   *
   * @param addresses 2 different axes of one card.
   */
  startTaMoveXy(addresses: readonly [Address, Address], params: StartTaMoveXyParams): void;
  /**
   * Moves two axes along a line to a point, with S-curve ramps.
   *
   * C: `_DMC_01_start_sa_move_xy`, manual 19.4. Devices: servo, pulseMode2.
   *
   * @param addresses 2 different axes of one card.
   */
  startSaMoveXy(addresses: readonly [Address, Address], params: StartSaMoveXyParams): void;
  /**
   * Moves two axes along a line with its own start, cruise and end speeds.
   *
   * C: `_DMC_01_start_v3_move_xy`, manual 19.5. Devices: servo, pulseMode2.
   *
   * @param addresses 2 different axes of one card.
   */
  startV3MoveXy(addresses: readonly [Address, Address], params: StartV3MoveXyParams): void;
}

const START_TR_MOVE_XY = {
  name: 'startTrMoveXy',
  symbol: '_DMC_01_start_tr_move_xy',
  params: ['distanceX', 'distanceY', 'startVelocity', 'maxVelocity', 'accelTime', 'decelTime'],
};
const START_SR_MOVE_XY = {
  name: 'startSrMoveXy',
  symbol: '_DMC_01_start_sr_move_xy',
  params: ['distanceX', 'distanceY', 'startVelocity', 'maxVelocity', 'accelTime', 'decelTime'],
};
const START_TA_MOVE_XY = {
  name: 'startTaMoveXy',
  symbol: '_DMC_01_start_ta_move_xy',
  params: ['positionX', 'positionY', 'startVelocity', 'maxVelocity', 'accelTime', 'decelTime'],
};
const START_SA_MOVE_XY = {
  name: 'startSaMoveXy',
  symbol: '_DMC_01_start_sa_move_xy',
  params: ['positionX', 'positionY', 'startVelocity', 'maxVelocity', 'accelTime', 'decelTime'],
};
const START_V3_MOVE_XY = {
  name: 'startV3MoveXy',
  symbol: '_DMC_01_start_v3_move_xy',
  params: [
    'targetX',
    'targetY',
    'startVelocity',
    'cruiseVelocity',
    'endVelocity',
    'firstRampTime',
    'secondRampTime',
    'curve',
    'positioning',
  ],
};

export function createLinesXyApi(driver: Driver): LinesXyApi {
  return {
    startTrMoveXy(addresses, params) {
      const { card, nodes, slots } = axisList(START_TR_MOVE_XY, addresses, 2, 2);
      const { distanceX, distanceY, startVelocity, maxVelocity, accelTime, decelTime } =
        namedParams(START_TR_MOVE_XY, params);
      checkInteger(START_TR_MOVE_XY, 'distanceX', distanceX, I32_MIN, I32_MAX);
      checkInteger(START_TR_MOVE_XY, 'distanceY', distanceY, I32_MIN, I32_MAX);
      checkInteger(START_TR_MOVE_XY, 'startVelocity', startVelocity, 0, I32_MAX);
      checkInteger(START_TR_MOVE_XY, 'maxVelocity', maxVelocity, 1, I32_MAX);
      checkNumber(START_TR_MOVE_XY, 'accelTime', accelTime, 0, 1000);
      checkNumber(START_TR_MOVE_XY, 'decelTime', decelTime, 0, 1000);
      checkAtMost(START_TR_MOVE_XY, 'startVelocity', startVelocity, 'maxVelocity', maxVelocity);
      const returned = driver._DMC_01_start_tr_move_xy(
        card,
        nodes,
        slots,
        distanceX,
        distanceY,
        startVelocity,
        maxVelocity,
        accelTime,
        decelTime,
      );
      if (returned !== 0) remarkOrThrow(driver, START_TR_MOVE_XY, returned, addresses);
    },

    startSrMoveXy(addresses, params) {
      const { card, nodes, slots } = axisList(START_SR_MOVE_XY, addresses, 2, 2);
      const { distanceX, distanceY, startVelocity, maxVelocity, accelTime, decelTime } =
        namedParams(START_SR_MOVE_XY, params);
      checkInteger(START_SR_MOVE_XY, 'distanceX', distanceX, I32_MIN, I32_MAX);
      checkInteger(START_SR_MOVE_XY, 'distanceY', distanceY, I32_MIN, I32_MAX);
      checkInteger(START_SR_MOVE_XY, 'startVelocity', startVelocity, 0, I32_MAX);
      checkInteger(START_SR_MOVE_XY, 'maxVelocity', maxVelocity, 1, I32_MAX);
      checkNumber(START_SR_MOVE_XY, 'accelTime', accelTime, 0, 1000);
      checkNumber(START_SR_MOVE_XY, 'decelTime', decelTime, 0, 1000);
      checkAtMost(START_SR_MOVE_XY, 'startVelocity', startVelocity, 'maxVelocity', maxVelocity);
      const returned = driver._DMC_01_start_sr_move_xy(
        card,
        nodes,
        slots,
        distanceX,
        distanceY,
        startVelocity,
        maxVelocity,
        accelTime,
        decelTime,
      );
      if (returned !== 0) remarkOrThrow(driver, START_SR_MOVE_XY, returned, addresses);
    },

    startTaMoveXy(addresses, params) {
      const { card, nodes, slots } = axisList(START_TA_MOVE_XY, addresses, 2, 2);
      const { positionX, positionY, startVelocity, maxVelocity, accelTime, decelTime } =
        namedParams(START_TA_MOVE_XY, params);
      checkInteger(START_TA_MOVE_XY, 'positionX', positionX, I32_MIN, I32_MAX);
      checkInteger(START_TA_MOVE_XY, 'positionY', positionY, I32_MIN, I32_MAX);
      checkInteger(START_TA_MOVE_XY, 'startVelocity', startVelocity, 0, I32_MAX);
      checkInteger(START_TA_MOVE_XY, 'maxVelocity', maxVelocity, 1, I32_MAX);
      checkNumber(START_TA_MOVE_XY, 'accelTime', accelTime, 0, 1000);
      checkNumber(START_TA_MOVE_XY, 'decelTime', decelTime, 0, 1000);
      checkAtMost(START_TA_MOVE_XY, 'startVelocity', startVelocity, 'maxVelocity', maxVelocity);
      const returned = driver._DMC_01_start_ta_move_xy(
        card,
        nodes,
        slots,
        positionX,
        positionY,
        startVelocity,
        maxVelocity,
        accelTime,
        decelTime,
      );
      if (returned !== 0) remarkOrThrow(driver, START_TA_MOVE_XY, returned, addresses);
    },

    startSaMoveXy(addresses, params) {
      const { card, nodes, slots } = axisList(START_SA_MOVE_XY, addresses, 2, 2);
      const { positionX, positionY, startVelocity, maxVelocity, accelTime, decelTime } =
        namedParams(START_SA_MOVE_XY, params);
      checkInteger(START_SA_MOVE_XY, 'positionX', positionX, I32_MIN, I32_MAX);
      checkInteger(START_SA_MOVE_XY, 'positionY', positionY, I32_MIN, I32_MAX);
      checkInteger(START_SA_MOVE_XY, 'startVelocity', startVelocity, 0, I32_MAX);
      checkInteger(START_SA_MOVE_XY, 'maxVelocity', maxVelocity, 1, I32_MAX);
      checkNumber(START_SA_MOVE_XY, 'accelTime', accelTime, 0, 1000);
      checkNumber(START_SA_MOVE_XY, 'decelTime', decelTime, 0, 1000);
      checkAtMost(START_SA_MOVE_XY, 'startVelocity', startVelocity, 'maxVelocity', maxVelocity);
      const returned = driver._DMC_01_start_sa_move_xy(
        card,
        nodes,
        slots,
        positionX,
        positionY,
        startVelocity,
        maxVelocity,
        accelTime,
        decelTime,
      );
      if (returned !== 0) remarkOrThrow(driver, START_SA_MOVE_XY, returned, addresses);
    },

    startV3MoveXy(addresses, params) {
      const { card, nodes, slots } = axisList(START_V3_MOVE_XY, addresses, 2, 2);
      const {
        targetX,
        targetY,
        startVelocity,
        cruiseVelocity,
        endVelocity,
        firstRampTime,
        secondRampTime,
        curve,
        positioning,
      } = namedParams(START_V3_MOVE_XY, params);
      checkInteger(START_V3_MOVE_XY, 'targetX', targetX, I32_MIN, I32_MAX);
      checkInteger(START_V3_MOVE_XY, 'targetY', targetY, I32_MIN, I32_MAX);
      checkInteger(START_V3_MOVE_XY, 'startVelocity', startVelocity, 0, I32_MAX);
      checkInteger(START_V3_MOVE_XY, 'cruiseVelocity', cruiseVelocity, 1, I32_MAX);
      checkInteger(START_V3_MOVE_XY, 'endVelocity', endVelocity, 0, I32_MAX);
      checkNumber(START_V3_MOVE_XY, 'firstRampTime', firstRampTime, 0, 1000);
      checkNumber(START_V3_MOVE_XY, 'secondRampTime', secondRampTime, 0, 1000);
      checkEnum(START_V3_MOVE_XY, 'curve', curve, Curve, 'Curve');
      checkEnum(START_V3_MOVE_XY, 'positioning', positioning, Positioning, 'Positioning');
      const returned = driver._DMC_01_start_v3_move_xy(
        card,
        nodes,
        slots,
        targetX,
        targetY,
        startVelocity,
        cruiseVelocity,
        endVelocity,
        firstRampTime,
        secondRampTime,
        curve,
        positioning,
      );
      if (returned !== 0) remarkOrThrow(driver, START_V3_MOVE_XY, returned, addresses);
    },
  };
}
