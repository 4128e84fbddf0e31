// Generated from spec/functions/18-single-axis.yaml. Do not edit: change the spec and run `generate`.
import {
  type Address,
  Curve,
  type Driver,
  type ErrorCode,
  FeedOverrideMode,
  Positioning,
} from '@pci-dmc/ffi';
import { addressParts } from '../../calls/addresses.js';
import {
  I32_MAX,
  I32_MIN,
  type Signature,
  checkAtMost,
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
import type {
  RampGroup,
  SpeedChangeGroup,
  TwoDistancesGroup,
  TwoPositionsGroup,
  TwoSpeedRampGroup,
  V3ProfileGroup,
} from '../parts/types.js';

/** The parameters of `startTrMove`. */
export interface StartTrMoveParams extends RampGroup {
  /** The travel, with its sign. Unit: pulse. In C: `I32 Dist`. */
  readonly distance: number;
}

/** The parameters of `startSrMove`. */
export interface StartSrMoveParams extends StartTrMoveParams {}

/** The parameters of `startTaMove`. */
export interface StartTaMoveParams extends RampGroup {
  /** Where it ends. Unit: pulse. In C: `I32 Dist`. */
  readonly position: number;
}

/** The parameters of `startSaMove`. */
export interface StartSaMoveParams extends StartTaMoveParams {}

/** The parameters of `pChange`. */
export interface PChangeParams {
  /** The new target. Unit: pulse. In C: `I32 NewPos`. */
  readonly position: number;
}

/** The parameters of `vChange`. */
export interface VChangeParams extends SpeedChangeGroup {}

/** The parameters of `startTrMove2seg`. */
export interface StartTrMove2segParams extends TwoDistancesGroup, TwoSpeedRampGroup {}

/** The parameters of `startSrMove2seg`. */
export interface StartSrMove2segParams extends TwoDistancesGroup, TwoSpeedRampGroup {}

/** The parameters of `startTaMove2seg`. */
export interface StartTaMove2segParams extends TwoPositionsGroup, TwoSpeedRampGroup {}

/** The parameters of `startSaMove2seg`. */
export interface StartSaMove2segParams extends TwoPositionsGroup, TwoSpeedRampGroup {}

/** The parameters of `startTrMove2seg2`. */
export interface StartTrMove2seg2Params extends TwoDistancesGroup, TwoSpeedRampGroup {}

/** The parameters of `startSrMove2seg2`. */
export interface StartSrMove2seg2Params extends TwoDistancesGroup, TwoSpeedRampGroup {}

/** The parameters of `startTaMove2seg2`. */
export interface StartTaMove2seg2Params extends TwoPositionsGroup, TwoSpeedRampGroup {}

/** The parameters of `startSaMove2seg2`. */
export interface StartSaMove2seg2Params extends TwoPositionsGroup, TwoSpeedRampGroup {}

/** The parameters of `feedrateOverwrite`. */
export interface FeedrateOverwriteParams {
  /** What a feed override changes. In C: `U16 Mode`. */
  readonly mode: FeedOverrideMode;
  /** Pulses a second, or a percentage in Percent mode. Range: 0 or more. In C: `I32 New_Speed`. */
  readonly value: number;
  /** The time taken to reach the new speed. Unit: s. Range: 0 to 1000. In C: `F64 sec`. */
  readonly changeTime: number;
}

/** The parameters of `startV3Move`. */
export interface StartV3MoveParams extends V3ProfileGroup {
  /** A distance or a position, as `positioning` says. Unit: pulse. In C: `I32 Dist`. */
  readonly target: number;
}

/** Single-axis moves: chapter 18 of the manual. */
export interface SingleAxisApi {
  /**
   * Moves an axis by a distance, with trapezoidal ramps.
   *
   * C: `_DMC_01_start_tr_move`, manual 18.1. Devices: servo, pulseMode2.
   */
  startTrMove(address: Address, params: StartTrMoveParams): void;
  /**
   * Moves an axis by a distance, with S-curve ramps.
   *
   * C: `_DMC_01_start_sr_move`, manual 18.2. Devices: servo, pulseMode2.
   */
  startSrMove(address: Address, params: StartSrMoveParams): void;
  /**
   * Moves an axis to a position, with trapezoidal ramps.
   *
   * C: `_DMC_01_start_ta_move`, manual 18.3. Devices: servo, pulseMode2.
   */
  startTaMove(address: Address, params: StartTaMoveParams): void;
  /**
   * Moves an axis to a position, with S-curve ramps.
   *
   * C: `_DMC_01_start_sa_move`, manual 18.4 (number inferred). Devices: servo, pulseMode2.
   */
  startSaMove(address: Address, params: StartSaMoveParams): void;
  /**
   * Gives the running move a new target. The buffer must be empty.
   *
   * C: `_DMC_01_p_change`, manual 18.5. Devices: servo, pulseMode2.
   */
  pChange(address: Address, params: PChangeParams): void;
  /**
   * Gives the running move a new speed. For an interpolated move, address its first axis.
   *
   * C: `_DMC_01_v_change`, manual 18.6. Devices: servo, pulseMode2.
   *
   * @returns The remark with which the card accepted the call, if any.
   */
  vChange(address: Address, params: VChangeParams): ErrorCode | undefined;
  /**
   * Moves an axis by two distances at two speeds, with trapezoidal ramps. The speed changes
   * after the first.
   *
   * Assumed: The 2seg moves begin to change speed where the first segment ends. The 2seg2 moves
   * have finished changing there.
   *
   * C: `_DMC_01_start_tr_move_2seg`, manual 18.7. Devices: servo, pulseMode2.
   */
  startTrMove2seg(address: Address, params: StartTrMove2segParams): void;
  /**
   * Moves an axis by two distances at two speeds, with S-curve ramps. The speed changes after
   * the first.
   *
   * Assumed: The 2seg moves begin to change speed where the first segment ends. The 2seg2 moves
   * have finished changing there.
   *
   * C: `_DMC_01_start_sr_move_2seg`, manual 18.8. Devices: servo, pulseMode2.
   */
  startSrMove2seg(address: Address, params: StartSrMove2segParams): void;
  /**
   * Moves an axis through two positions at two speeds, with trapezoidal ramps. The speed changes
   * after the first.
   *
   * Assumed: The 2seg moves begin to change speed where the first segment ends. The 2seg2 moves
   * have finished changing there.
   *
   * C: `_DMC_01_start_ta_move_2seg`, manual 18.9. Devices: servo, pulseMode2.
   */
  startTaMove2seg(address: Address, params: StartTaMove2segParams): void;
  /**
   * Moves an axis through two positions at two speeds, with S-curve ramps. The speed changes
   * after the first.
   *
   * Assumed: The 2seg moves begin to change speed where the first segment ends. The 2seg2 moves
   * have finished changing there.
   *
   * C: `_DMC_01_start_sa_move_2seg`, manual 18.10. Devices: servo, pulseMode2.
   */
  startSaMove2seg(address: Address, params: StartSaMove2segParams): void;
  /**
   * Moves an axis by two distances at two speeds, with trapezoidal ramps. The speed changes
   * within the first.
   *
   * Assumed: The 2seg moves begin to change speed where the first segment ends. The 2seg2 moves
   * have finished changing there.
   *
   * C: `_DMC_01_start_tr_move_2seg2`, manual 18.11. Devices: servo, pulseMode2.
   */
  startTrMove2seg2(address: Address, params: StartTrMove2seg2Params): void;
  /**
   * Moves an axis by two distances at two speeds, with S-curve ramps. The speed changes within
   * the first.
   *
   * Assumed: The 2seg moves begin to change speed where the first segment ends. The 2seg2 moves
   * have finished changing there.
   *
   * C: `_DMC_01_start_sr_move_2seg2`, manual 18.12. Devices: servo, pulseMode2.
   */
  startSrMove2seg2(address: Address, params: StartSrMove2seg2Params): void;
  /**
   * Moves an axis through two positions at two speeds, with trapezoidal ramps. The speed changes
   * before the first.
   *
   * Assumed: The 2seg moves begin to change speed where the first segment ends. The 2seg2 moves
   * have finished changing there.
   *
   * C: `_DMC_01_start_ta_move_2seg2`, manual 18.13. Devices: servo, pulseMode2.
   */
  startTaMove2seg2(address: Address, params: StartTaMove2seg2Params): void;
  /**
   * Moves an axis through two positions at two speeds, with S-curve ramps. The speed changes
   * before the first.
   *
   * Assumed: The 2seg moves begin to change speed where the first segment ends. The 2seg2 moves
   * have finished changing there.
   *
   * C: `_DMC_01_start_sa_move_2seg2`, manual 18.14. Devices: servo, pulseMode2.
   */
  startSaMove2seg2(address: Address, params: StartSaMove2seg2Params): void;
  /**
   * Overrides the speed of running, buffered or future moves.
   *
   * C: `_DMC_01_feedrate_overwrite`, manual 18.15. Devices: servo, pulseMode2.
   *
   * @returns The remark with which the card accepted the call, if any.
   */
  feedrateOverwrite(address: Address, params: FeedrateOverwriteParams): ErrorCode | undefined;
  /**
   * Moves an axis with its own start, cruise and end speeds.
   *
   * C: `_DMC_01_start_v3_move`, manual 18.16. Devices: servo, pulseMode2.
   */
  startV3Move(address: Address, params: StartV3MoveParams): void;
}

const START_TR_MOVE = {
  name: 'startTrMove',
  symbol: '_DMC_01_start_tr_move',
  params: ['distance', 'startVelocity', 'maxVelocity', 'accelTime', 'decelTime'],
};
const START_SR_MOVE = {
  name: 'startSrMove',
  symbol: '_DMC_01_start_sr_move',
  params: ['distance', 'startVelocity', 'maxVelocity', 'accelTime', 'decelTime'],
};
const START_TA_MOVE = {
  name: 'startTaMove',
  symbol: '_DMC_01_start_ta_move',
  params: ['position', 'startVelocity', 'maxVelocity', 'accelTime', 'decelTime'],
};
const START_SA_MOVE = {
  name: 'startSaMove',
  symbol: '_DMC_01_start_sa_move',
  params: ['position', 'startVelocity', 'maxVelocity', 'accelTime', 'decelTime'],
};
const P_CHANGE = { name: 'pChange', symbol: '_DMC_01_p_change', params: ['position'] };
const V_CHANGE = {
  name: 'vChange',
  symbol: '_DMC_01_v_change',
  params: ['velocity', 'changeTime'],
};
const START_TR_MOVE2SEG = {
  name: 'startTrMove2seg',
  symbol: '_DMC_01_start_tr_move_2seg',
  params: [
    'distance',
    'distance2',
    'startVelocity',
    'maxVelocity',
    'maxVelocity2',
    'accelTime',
    'changeTime',
    'decelTime',
  ],
};
const START_SR_MOVE2SEG = {
  name: 'startSrMove2seg',
  symbol: '_DMC_01_start_sr_move_2seg',
  params: [
    'distance',
    'distance2',
    'startVelocity',
    'maxVelocity',
    'maxVelocity2',
    'accelTime',
    'changeTime',
    'decelTime',
  ],
};
const START_TA_MOVE2SEG = {
  name: 'startTaMove2seg',
  symbol: '_DMC_01_start_ta_move_2seg',
  params: [
    'position',
    'position2',
    'startVelocity',
    'maxVelocity',
    'maxVelocity2',
    'accelTime',
    'changeTime',
    'decelTime',
  ],
};
const START_SA_MOVE2SEG = {
  name: 'startSaMove2seg',
  symbol: '_DMC_01_start_sa_move_2seg',
  params: [
    'position',
    'position2',
    'startVelocity',
    'maxVelocity',
    'maxVelocity2',
    'accelTime',
    'changeTime',
    'decelTime',
  ],
};
const START_TR_MOVE2SEG2 = {
  name: 'startTrMove2seg2',
  symbol: '_DMC_01_start_tr_move_2seg2',
  params: [
    'distance',
    'distance2',
    'startVelocity',
    'maxVelocity',
    'maxVelocity2',
    'accelTime',
    'changeTime',
    'decelTime',
  ],
};
const START_SR_MOVE2SEG2 = {
  name: 'startSrMove2seg2',
  symbol: '_DMC_01_start_sr_move_2seg2',
  params: [
    'distance',
    'distance2',
    'startVelocity',
    'maxVelocity',
    'maxVelocity2',
    'accelTime',
    'changeTime',
    'decelTime',
  ],
};
const START_TA_MOVE2SEG2 = {
  name: 'startTaMove2seg2',
  symbol: '_DMC_01_start_ta_move_2seg2',
  params: [
    'position',
    'position2',
    'startVelocity',
    'maxVelocity',
    'maxVelocity2',
    'accelTime',
    'changeTime',
    'decelTime',
  ],
};
const START_SA_MOVE2SEG2 = {
  name: 'startSaMove2seg2',
  symbol: '_DMC_01_start_sa_move_2seg2',
  params: [
    'position',
    'position2',
    'startVelocity',
    'maxVelocity',
    'maxVelocity2',
    'accelTime',
    'changeTime',
    'decelTime',
  ],
};
const FEEDRATE_OVERWRITE = {
  name: 'feedrateOverwrite',
  symbol: '_DMC_01_feedrate_overwrite',
  params: ['mode', 'value', 'changeTime'],
};
const START_V3_MOVE = {
  name: 'startV3Move',
  symbol: '_DMC_01_start_v3_move',
  params: [
    'target',
    'startVelocity',
    'cruiseVelocity',
    'endVelocity',
    'firstRampTime',
    'secondRampTime',
    'curve',
    'positioning',
  ],
};

function checkStartTrMoveParams(
  CALL: Signature,
  params: object,
  distance: number,
  startVelocity: number,
  maxVelocity: number,
  accelTime: number,
  decelTime: number,
): void {
  namedParams(CALL, params);
  checkInteger(CALL, 'distance', distance, I32_MIN, I32_MAX);
  checkInteger(CALL, 'startVelocity', startVelocity, 0, I32_MAX);
  checkInteger(CALL, 'maxVelocity', maxVelocity, 1, I32_MAX);
  checkNumber(CALL, 'accelTime', accelTime, 0, 1000);
  checkNumber(CALL, 'decelTime', decelTime, 0, 1000);
  checkAtMost(CALL, 'startVelocity', startVelocity, 'maxVelocity', maxVelocity);
}

function checkStartTaMoveParams(
  CALL: Signature,
  params: object,
  position: number,
  startVelocity: number,
  maxVelocity: number,
  accelTime: number,
  decelTime: number,
): void {
  namedParams(CALL, params);
  checkInteger(CALL, 'position', position, I32_MIN, I32_MAX);
  checkInteger(CALL, 'startVelocity', startVelocity, 0, I32_MAX);
  checkInteger(CALL, 'maxVelocity', maxVelocity, 1, I32_MAX);
  checkNumber(CALL, 'accelTime', accelTime, 0, 1000);
  checkNumber(CALL, 'decelTime', decelTime, 0, 1000);
  checkAtMost(CALL, 'startVelocity', startVelocity, 'maxVelocity', maxVelocity);
}

function checkVChangeParams(
  CALL: Signature,
  params: object,
  velocity: number,
  changeTime: number,
): void {
  namedParams(CALL, params);
  checkInteger(CALL, 'velocity', velocity, 0, I32_MAX);
  checkNumber(CALL, 'changeTime', changeTime, 0, 1000);
}

function checkStartTrMove2segParams(
  CALL: Signature,
  params: object,
  distance: number,
  distance2: number,
  startVelocity: number,
  maxVelocity: number,
  maxVelocity2: number,
  accelTime: number,
  changeTime: number,
  decelTime: number,
): void {
  namedParams(CALL, params);
  checkInteger(CALL, 'distance', distance, I32_MIN, I32_MAX);
  checkInteger(CALL, 'distance2', distance2, I32_MIN, I32_MAX);
  checkInteger(CALL, 'startVelocity', startVelocity, 0, I32_MAX);
  checkInteger(CALL, 'maxVelocity', maxVelocity, 1, I32_MAX);
  checkInteger(CALL, 'maxVelocity2', maxVelocity2, 1, I32_MAX);
  checkNumber(CALL, 'accelTime', accelTime, 0, 1000);
  checkNumber(CALL, 'changeTime', changeTime, 0, 1000);
  checkNumber(CALL, 'decelTime', decelTime, 0, 1000);
  checkAtMost(CALL, 'startVelocity', startVelocity, 'maxVelocity', maxVelocity);
}

function checkStartTaMove2segParams(
  CALL: Signature,
  params: object,
  position: number,
  position2: number,
  startVelocity: number,
  maxVelocity: number,
  maxVelocity2: number,
  accelTime: number,
  changeTime: number,
  decelTime: number,
): void {
  namedParams(CALL, params);
  checkInteger(CALL, 'position', position, I32_MIN, I32_MAX);
  checkInteger(CALL, 'position2', position2, I32_MIN, I32_MAX);
  checkInteger(CALL, 'startVelocity', startVelocity, 0, I32_MAX);
  checkInteger(CALL, 'maxVelocity', maxVelocity, 1, I32_MAX);
  checkInteger(CALL, 'maxVelocity2', maxVelocity2, 1, I32_MAX);
  checkNumber(CALL, 'accelTime', accelTime, 0, 1000);
  checkNumber(CALL, 'changeTime', changeTime, 0, 1000);
  checkNumber(CALL, 'decelTime', decelTime, 0, 1000);
  checkAtMost(CALL, 'startVelocity', startVelocity, 'maxVelocity', maxVelocity);
}

export function createSingleAxisApi(driver: Driver): SingleAxisApi {
  return {
    startTrMove(address, params) {
      const { distance, startVelocity, maxVelocity, accelTime, decelTime } = params ?? {};
      const { card, node, slot = 0 } = addressParts(START_TR_MOVE, address);
      checkSlot(START_TR_MOVE, card, node, slot);
      if (!(
        isI32(distance) &&
        isI32(startVelocity) &&
        startVelocity >= 0 &&
        isI32(maxVelocity) &&
        maxVelocity >= 1 &&
        isWithin(accelTime, 0, 1000) &&
        isWithin(decelTime, 0, 1000) &&
        startVelocity <= maxVelocity &&
        hasKeyCount(params, 5)
      ))
        checkStartTrMoveParams(
          START_TR_MOVE,
          params,
          distance,
          startVelocity,
          maxVelocity,
          accelTime,
          decelTime,
        );
      const returned = driver._DMC_01_start_tr_move(
        card,
        node,
        slot,
        distance,
        startVelocity,
        maxVelocity,
        accelTime,
        decelTime,
      );
      if (returned !== 0) remarkOrThrow(driver, START_TR_MOVE, returned, address);
    },

    startSrMove(address, params) {
      const { distance, startVelocity, maxVelocity, accelTime, decelTime } = params ?? {};
      const { card, node, slot = 0 } = addressParts(START_SR_MOVE, address);
      checkSlot(START_SR_MOVE, card, node, slot);
      if (!(
        isI32(distance) &&
        isI32(startVelocity) &&
        startVelocity >= 0 &&
        isI32(maxVelocity) &&
        maxVelocity >= 1 &&
        isWithin(accelTime, 0, 1000) &&
        isWithin(decelTime, 0, 1000) &&
        startVelocity <= maxVelocity &&
        hasKeyCount(params, 5)
      ))
        checkStartTrMoveParams(
          START_SR_MOVE,
          params,
          distance,
          startVelocity,
          maxVelocity,
          accelTime,
          decelTime,
        );
      const returned = driver._DMC_01_start_sr_move(
        card,
        node,
        slot,
        distance,
        startVelocity,
        maxVelocity,
        accelTime,
        decelTime,
      );
      if (returned !== 0) remarkOrThrow(driver, START_SR_MOVE, returned, address);
    },

    startTaMove(address, params) {
      const { position, startVelocity, maxVelocity, accelTime, decelTime } = params ?? {};
      const { card, node, slot = 0 } = addressParts(START_TA_MOVE, address);
      checkSlot(START_TA_MOVE, card, node, slot);
      if (!(
        isI32(position) &&
        isI32(startVelocity) &&
        startVelocity >= 0 &&
        isI32(maxVelocity) &&
        maxVelocity >= 1 &&
        isWithin(accelTime, 0, 1000) &&
        isWithin(decelTime, 0, 1000) &&
        startVelocity <= maxVelocity &&
        hasKeyCount(params, 5)
      ))
        checkStartTaMoveParams(
          START_TA_MOVE,
          params,
          position,
          startVelocity,
          maxVelocity,
          accelTime,
          decelTime,
        );
      const returned = driver._DMC_01_start_ta_move(
        card,
        node,
        slot,
        position,
        startVelocity,
        maxVelocity,
        accelTime,
        decelTime,
      );
      if (returned !== 0) remarkOrThrow(driver, START_TA_MOVE, returned, address);
    },

    startSaMove(address, params) {
      const { position, startVelocity, maxVelocity, accelTime, decelTime } = params ?? {};
      const { card, node, slot = 0 } = addressParts(START_SA_MOVE, address);
      checkSlot(START_SA_MOVE, card, node, slot);
      if (!(
        isI32(position) &&
        isI32(startVelocity) &&
        startVelocity >= 0 &&
        isI32(maxVelocity) &&
        maxVelocity >= 1 &&
        isWithin(accelTime, 0, 1000) &&
        isWithin(decelTime, 0, 1000) &&
        startVelocity <= maxVelocity &&
        hasKeyCount(params, 5)
      ))
        checkStartTaMoveParams(
          START_SA_MOVE,
          params,
          position,
          startVelocity,
          maxVelocity,
          accelTime,
          decelTime,
        );
      const returned = driver._DMC_01_start_sa_move(
        card,
        node,
        slot,
        position,
        startVelocity,
        maxVelocity,
        accelTime,
        decelTime,
      );
      if (returned !== 0) remarkOrThrow(driver, START_SA_MOVE, returned, address);
    },

    pChange(address, params) {
      const { card, node, slot = 0 } = addressParts(P_CHANGE, address);
      checkSlot(P_CHANGE, card, node, slot);
      const { position } = namedParams(P_CHANGE, params);
      checkInteger(P_CHANGE, 'position', position, I32_MIN, I32_MAX);
      const returned = driver._DMC_01_p_change(card, node, slot, position);
      if (returned !== 0) remarkOrThrow(driver, P_CHANGE, returned, address);
    },

    vChange(address, params) {
      const { velocity, changeTime } = params ?? {};
      const { card, node, slot = 0 } = addressParts(V_CHANGE, address);
      checkSlot(V_CHANGE, card, node, slot);
      if (!(
        isI32(velocity) &&
        velocity >= 0 &&
        isWithin(changeTime, 0, 1000) &&
        hasKeyCount(params, 2)
      ))
        checkVChangeParams(V_CHANGE, params, velocity, changeTime);
      const returned = driver._DMC_01_v_change(card, node, slot, velocity, changeTime);
      return returned === 0 ? undefined : remarkOrThrow(driver, V_CHANGE, returned, address);
    },

    startTrMove2seg(address, params) {
      const {
        distance,
        distance2,
        startVelocity,
        maxVelocity,
        maxVelocity2,
        accelTime,
        changeTime,
        decelTime,
      } = params ?? {};
      const { card, node, slot = 0 } = addressParts(START_TR_MOVE2SEG, address);
      checkSlot(START_TR_MOVE2SEG, card, node, slot);
      if (!(
        isI32(distance) &&
        isI32(distance2) &&
        isI32(startVelocity) &&
        startVelocity >= 0 &&
        isI32(maxVelocity) &&
        maxVelocity >= 1 &&
        isI32(maxVelocity2) &&
        maxVelocity2 >= 1 &&
        isWithin(accelTime, 0, 1000) &&
        isWithin(changeTime, 0, 1000) &&
        isWithin(decelTime, 0, 1000) &&
        startVelocity <= maxVelocity &&
        hasKeyCount(params, 8)
      ))
        checkStartTrMove2segParams(
          START_TR_MOVE2SEG,
          params,
          distance,
          distance2,
          startVelocity,
          maxVelocity,
          maxVelocity2,
          accelTime,
          changeTime,
          decelTime,
        );
      const returned = driver._DMC_01_start_tr_move_2seg(
        card,
        node,
        slot,
        distance,
        distance2,
        startVelocity,
        maxVelocity,
        maxVelocity2,
        accelTime,
        changeTime,
        decelTime,
      );
      if (returned !== 0) remarkOrThrow(driver, START_TR_MOVE2SEG, returned, address);
    },

    startSrMove2seg(address, params) {
      const {
        distance,
        distance2,
        startVelocity,
        maxVelocity,
        maxVelocity2,
        accelTime,
        changeTime,
        decelTime,
      } = params ?? {};
      const { card, node, slot = 0 } = addressParts(START_SR_MOVE2SEG, address);
      checkSlot(START_SR_MOVE2SEG, card, node, slot);
      if (!(
        isI32(distance) &&
        isI32(distance2) &&
        isI32(startVelocity) &&
        startVelocity >= 0 &&
        isI32(maxVelocity) &&
        maxVelocity >= 1 &&
        isI32(maxVelocity2) &&
        maxVelocity2 >= 1 &&
        isWithin(accelTime, 0, 1000) &&
        isWithin(changeTime, 0, 1000) &&
        isWithin(decelTime, 0, 1000) &&
        startVelocity <= maxVelocity &&
        hasKeyCount(params, 8)
      ))
        checkStartTrMove2segParams(
          START_SR_MOVE2SEG,
          params,
          distance,
          distance2,
          startVelocity,
          maxVelocity,
          maxVelocity2,
          accelTime,
          changeTime,
          decelTime,
        );
      const returned = driver._DMC_01_start_sr_move_2seg(
        card,
        node,
        slot,
        distance,
        distance2,
        startVelocity,
        maxVelocity,
        maxVelocity2,
        accelTime,
        changeTime,
        decelTime,
      );
      if (returned !== 0) remarkOrThrow(driver, START_SR_MOVE2SEG, returned, address);
    },

    startTaMove2seg(address, params) {
      const {
        position,
        position2,
        startVelocity,
        maxVelocity,
        maxVelocity2,
        accelTime,
        changeTime,
        decelTime,
      } = params ?? {};
      const { card, node, slot = 0 } = addressParts(START_TA_MOVE2SEG, address);
      checkSlot(START_TA_MOVE2SEG, card, node, slot);
      if (!(
        isI32(position) &&
        isI32(position2) &&
        isI32(startVelocity) &&
        startVelocity >= 0 &&
        isI32(maxVelocity) &&
        maxVelocity >= 1 &&
        isI32(maxVelocity2) &&
        maxVelocity2 >= 1 &&
        isWithin(accelTime, 0, 1000) &&
        isWithin(changeTime, 0, 1000) &&
        isWithin(decelTime, 0, 1000) &&
        startVelocity <= maxVelocity &&
        hasKeyCount(params, 8)
      ))
        checkStartTaMove2segParams(
          START_TA_MOVE2SEG,
          params,
          position,
          position2,
          startVelocity,
          maxVelocity,
          maxVelocity2,
          accelTime,
          changeTime,
          decelTime,
        );
      const returned = driver._DMC_01_start_ta_move_2seg(
        card,
        node,
        slot,
        position,
        position2,
        startVelocity,
        maxVelocity,
        maxVelocity2,
        accelTime,
        changeTime,
        decelTime,
      );
      if (returned !== 0) remarkOrThrow(driver, START_TA_MOVE2SEG, returned, address);
    },

    startSaMove2seg(address, params) {
      const {
        position,
        position2,
        startVelocity,
        maxVelocity,
        maxVelocity2,
        accelTime,
        changeTime,
        decelTime,
      } = params ?? {};
      const { card, node, slot = 0 } = addressParts(START_SA_MOVE2SEG, address);
      checkSlot(START_SA_MOVE2SEG, card, node, slot);
      if (!(
        isI32(position) &&
        isI32(position2) &&
        isI32(startVelocity) &&
        startVelocity >= 0 &&
        isI32(maxVelocity) &&
        maxVelocity >= 1 &&
        isI32(maxVelocity2) &&
        maxVelocity2 >= 1 &&
        isWithin(accelTime, 0, 1000) &&
        isWithin(changeTime, 0, 1000) &&
        isWithin(decelTime, 0, 1000) &&
        startVelocity <= maxVelocity &&
        hasKeyCount(params, 8)
      ))
        checkStartTaMove2segParams(
          START_SA_MOVE2SEG,
          params,
          position,
          position2,
          startVelocity,
          maxVelocity,
          maxVelocity2,
          accelTime,
          changeTime,
          decelTime,
        );
      const returned = driver._DMC_01_start_sa_move_2seg(
        card,
        node,
        slot,
        position,
        position2,
        startVelocity,
        maxVelocity,
        maxVelocity2,
        accelTime,
        changeTime,
        decelTime,
      );
      if (returned !== 0) remarkOrThrow(driver, START_SA_MOVE2SEG, returned, address);
    },

    startTrMove2seg2(address, params) {
      const {
        distance,
        distance2,
        startVelocity,
        maxVelocity,
        maxVelocity2,
        accelTime,
        changeTime,
        decelTime,
      } = params ?? {};
      const { card, node, slot = 0 } = addressParts(START_TR_MOVE2SEG2, address);
      checkSlot(START_TR_MOVE2SEG2, card, node, slot);
      if (!(
        isI32(distance) &&
        isI32(distance2) &&
        isI32(startVelocity) &&
        startVelocity >= 0 &&
        isI32(maxVelocity) &&
        maxVelocity >= 1 &&
        isI32(maxVelocity2) &&
        maxVelocity2 >= 1 &&
        isWithin(accelTime, 0, 1000) &&
        isWithin(changeTime, 0, 1000) &&
        isWithin(decelTime, 0, 1000) &&
        startVelocity <= maxVelocity &&
        hasKeyCount(params, 8)
      ))
        checkStartTrMove2segParams(
          START_TR_MOVE2SEG2,
          params,
          distance,
          distance2,
          startVelocity,
          maxVelocity,
          maxVelocity2,
          accelTime,
          changeTime,
          decelTime,
        );
      const returned = driver._DMC_01_start_tr_move_2seg2(
        card,
        node,
        slot,
        distance,
        distance2,
        startVelocity,
        maxVelocity,
        maxVelocity2,
        accelTime,
        changeTime,
        decelTime,
      );
      if (returned !== 0) remarkOrThrow(driver, START_TR_MOVE2SEG2, returned, address);
    },

    startSrMove2seg2(address, params) {
      const {
        distance,
        distance2,
        startVelocity,
        maxVelocity,
        maxVelocity2,
        accelTime,
        changeTime,
        decelTime,
      } = params ?? {};
      const { card, node, slot = 0 } = addressParts(START_SR_MOVE2SEG2, address);
      checkSlot(START_SR_MOVE2SEG2, card, node, slot);
      if (!(
        isI32(distance) &&
        isI32(distance2) &&
        isI32(startVelocity) &&
        startVelocity >= 0 &&
        isI32(maxVelocity) &&
        maxVelocity >= 1 &&
        isI32(maxVelocity2) &&
        maxVelocity2 >= 1 &&
        isWithin(accelTime, 0, 1000) &&
        isWithin(changeTime, 0, 1000) &&
        isWithin(decelTime, 0, 1000) &&
        startVelocity <= maxVelocity &&
        hasKeyCount(params, 8)
      ))
        checkStartTrMove2segParams(
          START_SR_MOVE2SEG2,
          params,
          distance,
          distance2,
          startVelocity,
          maxVelocity,
          maxVelocity2,
          accelTime,
          changeTime,
          decelTime,
        );
      const returned = driver._DMC_01_start_sr_move_2seg2(
        card,
        node,
        slot,
        distance,
        distance2,
        startVelocity,
        maxVelocity,
        maxVelocity2,
        accelTime,
        changeTime,
        decelTime,
      );
      if (returned !== 0) remarkOrThrow(driver, START_SR_MOVE2SEG2, returned, address);
    },

    startTaMove2seg2(address, params) {
      const {
        position,
        position2,
        startVelocity,
        maxVelocity,
        maxVelocity2,
        accelTime,
        changeTime,
        decelTime,
      } = params ?? {};
      const { card, node, slot = 0 } = addressParts(START_TA_MOVE2SEG2, address);
      checkSlot(START_TA_MOVE2SEG2, card, node, slot);
      if (!(
        isI32(position) &&
        isI32(position2) &&
        isI32(startVelocity) &&
        startVelocity >= 0 &&
        isI32(maxVelocity) &&
        maxVelocity >= 1 &&
        isI32(maxVelocity2) &&
        maxVelocity2 >= 1 &&
        isWithin(accelTime, 0, 1000) &&
        isWithin(changeTime, 0, 1000) &&
        isWithin(decelTime, 0, 1000) &&
        startVelocity <= maxVelocity &&
        hasKeyCount(params, 8)
      ))
        checkStartTaMove2segParams(
          START_TA_MOVE2SEG2,
          params,
          position,
          position2,
          startVelocity,
          maxVelocity,
          maxVelocity2,
          accelTime,
          changeTime,
          decelTime,
        );
      const returned = driver._DMC_01_start_ta_move_2seg2(
        card,
        node,
        slot,
        position,
        position2,
        startVelocity,
        maxVelocity,
        maxVelocity2,
        accelTime,
        changeTime,
        decelTime,
      );
      if (returned !== 0) remarkOrThrow(driver, START_TA_MOVE2SEG2, returned, address);
    },

    startSaMove2seg2(address, params) {
      const {
        position,
        position2,
        startVelocity,
        maxVelocity,
        maxVelocity2,
        accelTime,
        changeTime,
        decelTime,
      } = params ?? {};
      const { card, node, slot = 0 } = addressParts(START_SA_MOVE2SEG2, address);
      checkSlot(START_SA_MOVE2SEG2, card, node, slot);
      if (!(
        isI32(position) &&
        isI32(position2) &&
        isI32(startVelocity) &&
        startVelocity >= 0 &&
        isI32(maxVelocity) &&
        maxVelocity >= 1 &&
        isI32(maxVelocity2) &&
        maxVelocity2 >= 1 &&
        isWithin(accelTime, 0, 1000) &&
        isWithin(changeTime, 0, 1000) &&
        isWithin(decelTime, 0, 1000) &&
        startVelocity <= maxVelocity &&
        hasKeyCount(params, 8)
      ))
        checkStartTaMove2segParams(
          START_SA_MOVE2SEG2,
          params,
          position,
          position2,
          startVelocity,
          maxVelocity,
          maxVelocity2,
          accelTime,
          changeTime,
          decelTime,
        );
      const returned = driver._DMC_01_start_sa_move_2seg2(
        card,
        node,
        slot,
        position,
        position2,
        startVelocity,
        maxVelocity,
        maxVelocity2,
        accelTime,
        changeTime,
        decelTime,
      );
      if (returned !== 0) remarkOrThrow(driver, START_SA_MOVE2SEG2, returned, address);
    },

    feedrateOverwrite(address, params) {
      const { card, node, slot = 0 } = addressParts(FEEDRATE_OVERWRITE, address);
      checkSlot(FEEDRATE_OVERWRITE, card, node, slot);
      const { mode, value, changeTime } = namedParams(FEEDRATE_OVERWRITE, params);
      checkEnum(FEEDRATE_OVERWRITE, 'mode', mode, FeedOverrideMode, 'FeedOverrideMode');
      checkInteger(FEEDRATE_OVERWRITE, 'value', value, 0, I32_MAX);
      checkNumber(FEEDRATE_OVERWRITE, 'changeTime', changeTime, 0, 1000);
      const returned = driver._DMC_01_feedrate_overwrite(card, node, slot, mode, value, changeTime);
      return returned === 0
        ? undefined
        : remarkOrThrow(driver, FEEDRATE_OVERWRITE, returned, address);
    },

    startV3Move(address, params) {
      const { card, node, slot = 0 } = addressParts(START_V3_MOVE, address);
      checkSlot(START_V3_MOVE, card, node, slot);
      const {
        target,
        startVelocity,
        cruiseVelocity,
        endVelocity,
        firstRampTime,
        secondRampTime,
        curve,
        positioning,
      } = namedParams(START_V3_MOVE, params);
      checkInteger(START_V3_MOVE, 'target', target, I32_MIN, I32_MAX);
      checkInteger(START_V3_MOVE, 'startVelocity', startVelocity, 0, I32_MAX);
      checkInteger(START_V3_MOVE, 'cruiseVelocity', cruiseVelocity, 1, I32_MAX);
      checkInteger(START_V3_MOVE, 'endVelocity', endVelocity, 0, I32_MAX);
      checkNumber(START_V3_MOVE, 'firstRampTime', firstRampTime, 0, 1000);
      checkNumber(START_V3_MOVE, 'secondRampTime', secondRampTime, 0, 1000);
      checkEnum(START_V3_MOVE, 'curve', curve, Curve, 'Curve');
      checkEnum(START_V3_MOVE, 'positioning', positioning, Positioning, 'Positioning');
      const returned = driver._DMC_01_start_v3_move(
        card,
        node,
        slot,
        target,
        startVelocity,
        cruiseVelocity,
        endVelocity,
        firstRampTime,
        secondRampTime,
        curve,
        positioning,
      );
      if (returned !== 0) remarkOrThrow(driver, START_V3_MOVE, returned, address);
    },
  };
}
