// Generated from spec/functions/changing-moves.yaml. Do not edit: change the spec and run `generate`.
import { type Address, type Driver, SlowDownAction } from '@pci-dmc/ffi';
import { addressParts, axisList } from '../../calls/addresses.js';
import {
  I32_MAX,
  I32_MIN,
  type Signature,
  checkEnum,
  checkFlag,
  checkInteger,
  checkNumber,
  hasKeyCount,
  isI32,
  isWithin,
  namedParams,
} from '../../calls/checks.js';
import { copyList } from '../../calls/marshal.js';
import {
  PADDING,
  checkInputPadding,
  checkOutputPadding,
  markPadding,
} from '../../calls/padding.js';
import { failure, lacking, remarkOrThrow } from '../../calls/status.js';
import { checkSlot } from '../parts/slot-address.js';

/** The parameters of `pChangeMultiAxes`. */
export interface PChangeMultiAxesParams {
  /** The new target of each axis. Unit: pulse. Length: `axisCount`. In C: `I32* position`. */
  readonly positions: readonly number[];
  /** The top speed. Unit: pulse/s. Range: 1 or more. In C: `I32 MaxVel`. */
  readonly maxVelocity: number;
  /** The speed on arrival. Unit: pulse/s. Range: 0 or more. In C: `I32 EndVel`. */
  readonly endVelocity: number;
  /** The time from start speed to top speed. Unit: s. Range: 0 to 1000. In C: `F64 Tacc`. */
  readonly accelTime: number;
  /** The time from top speed to the end. Unit: s. Range: 0 to 1000. In C: `F64 Tdec`. */
  readonly decelTime: number;
  /** Probably 1 for straight ramps and 2 for S-curves. In C: `I16 Curve_mode`. */
  readonly curve: number;
}

/** The parameters of `changePosAndVel`. */
export interface ChangePosAndVelParams {
  /** The new target. Unit: pulse. In C: `I32 i32_TargetPos`. */
  readonly position: number;
  /** The new top speed. Unit: pulse/s. Range: 0 or more. In C: `I32 i32_TargetVel`. */
  readonly velocity: number;
  /** The time taken to reach it. Unit: unknown. Range: 0 or more. In C: `F64 f64_TransTime`. */
  readonly changeTime: number;
}

/** The parameters of `feedrateOverwrite2`. */
export interface FeedrateOverwrite2Params {
  /** Probably a `FeedOverrideMode`. In C: `U16 Mode`. */
  readonly mode: number;
  /** A speed or a percentage, as the override's mode says. In C: `I32 New_Speed`. */
  readonly speed: number;
}

/** The result of `feedrateOverwriteRead`. */
export interface FeedrateOverwriteReadResult {
  /** Probably a `FeedOverrideMode`. In C: `U16* Mode`. */
  readonly mode: number;
  /** A speed or a percentage, as the override's mode says. In C: `I32* New_Speed`. */
  readonly speed: number;
  /** The time that the change takes. Unit: s. In C: `F64* sec`. */
  readonly changeTime: number;
}

/** The parameters of `setFeedrateOverwriteRate`. */
export interface SetFeedrateOverwriteRateParams {
  /** The factor for each count. It is probably 0.01 at first. In C: `F64 feedrate`. */
  readonly rate: number;
}

/** The parameters of `sdStopAndFeedhold`. */
export interface SdStopAndFeedholdParams {
  /** The time from top speed to the end. Unit: s. Range: 0 to 1000. In C: `F64 Tdec`. */
  readonly decelTime: number;
  /** Its values are unknown. In C: `U16 Mode`. */
  readonly mode: number;
}

/** The parameters of `sdBufferLink`. */
export interface SdBufferLinkParams {
  /** The time from top speed to the end. Unit: s. Range: 0 to 1000. In C: `F64 Tdec`. */
  readonly decelTime: number;
}

/** The parameters of `setSdTime`. */
export interface SetSdTimeParams {
  /** Probably that of the SLD input. Unit: unknown. Range: 0 or more. In C: `F64 sd_dec`. */
  readonly decelTime: number;
}

/** The parameters of `setDecAcceleration`. */
export interface SetDecAccelerationParams {
  /** Probably in pulses a second squared. Unit: unknown. Range: 0 or more. In C: `F64 pss`. */
  readonly deceleration: number;
}

/** The parameters of `setSldStop`. */
export interface SetSldStopParams {
  /** True turns it on. In C: `U16 enable`. */
  readonly enabled: boolean;
}

/** The parameters of `setSldMode`. */
export interface SetSldModeParams {
  /** What the SLD input does to a move. In C: `U16 mode`. */
  readonly action: SlowDownAction;
}

/** Changing and stopping moves: beyond the manual. */
export interface ChangingMovesApi {
  /**
   * Sends the running move of several axes to another target, at other speeds.
   *
   * C: `_DMC_01_p_change_multi_axes`, no section in the manual. It needs Delta's library of 2017
   * or later. It is not simulated.
   *
   * @param addresses 2 to 12 different axes of one card.
   */
  pChangeMultiAxes(addresses: readonly Address[], params: PChangeMultiAxesParams): void;
  /**
   * Changes both the target and the speed of the running move.
   *
   * C: `_DMC_01_change_pos_and_vel`, no section in the manual. It needs Delta's library of 2020
   * or later. It is not simulated.
   */
  changePosAndVel(address: Address, params: ChangePosAndVelParams): void;
  /**
   * Gives the speed that was last set on the fly.
   *
   * C: `_DMC_01_get_v_change`, no section in the manual. It needs Delta's library of 2017 or
   * later. It is not simulated.
   *
   * @returns The speed asked for. Unit: pulse/s.
   */
  getVChange(address: Address): number;
  /**
   * Overrides the speed, with no time given for the change.
   *
   * C: `_DMC_01_feedrate_overwrite2`, no section in the manual. It needs Delta's library of 2020
   * or later. It is not simulated.
   */
  feedrateOverwrite2(address: Address, params: FeedrateOverwrite2Params): void;
  /**
   * Gives the number that the feed override was set to.
   *
   * C: `_DMC_01_get_feedrate_overwrite`, no section in the manual. It needs Delta's library of
   * 2017 or later. It is not simulated.
   *
   * @returns A speed or a percentage, as the override's mode says.
   */
  getFeedrateOverwrite(address: Address): number;
  /**
   * Gives all that the feed override was set to.
   *
   * C: `_DMC_01_feedrate_overwrite_read`, no section in the manual. It needs Delta's library of
   * 2018 or later. It is not simulated.
   */
  feedrateOverwriteRead(address: Address): FeedrateOverwriteReadResult;
  /**
   * Scales the percentages of the feed override.
   *
   * C: `_DMC_01_set_feedrate_overwrite_rate`, no section in the manual. It needs Delta's library
   * of 2017 or later. It is not simulated.
   */
  setFeedrateOverwriteRate(address: Address, params: SetFeedrateOverwriteRateParams): void;
  /**
   * Stops an axis with no ramp. What sets it apart from `emgStop` is unknown.
   *
   * C: `_DMC_01_emg_stop2`, no section in the manual. It needs Delta's library of 2020 or later.
   * The known dispatchers do not export it; the card DLL does. It is not simulated.
   */
  emgStop2(address: Address): void;
  /**
   * Stops an axis on a ramp and holds it. No header has a call that lets it go on.
   *
   * C: `_DMC_01_sd_stop_and_feedhold`, no section in the manual. It needs Delta's library of
   * 2018 or later. It is not simulated.
   */
  sdStopAndFeedhold(address: Address, params: SdStopAndFeedholdParams): void;
  /**
   * Leaves the running one of several blended moves on a ramp, and goes on with the next.
   *
   * C: `_DMC_01_sd_buffer_link`, no section in the manual. It needs Delta's library of 2020 or
   * later. The known dispatchers do not export it; the card DLL does. It is not simulated.
   */
  sdBufferLink(address: Address, params: SdBufferLinkParams): void;
  /**
   * Sets how long an axis takes to slow down for a stop.
   *
   * C: `_DMC_01_set_sd_time`, no section in the manual. It needs Delta's library of 2017 or
   * later. It is not simulated.
   */
  setSdTime(address: Address, params: SetSdTimeParams): void;
  /**
   * Sets how hard an axis brakes.
   *
   * C: `_DMC_01_set_dec_acceleration`, no section in the manual. It needs Delta's library of
   * 2017 or later. It is not simulated.
   */
  setDecAcceleration(address: Address, params: SetDecAccelerationParams): void;
  /**
   * Makes an axis obey its SLD input, or ignore it.
   *
   * C: `_DMC_01_set_sld_stop`, no section in the manual. It needs Delta's library of 2017 or
   * later. It is not simulated.
   */
  setSldStop(address: Address, params: SetSldStopParams): void;
  /**
   * Sets what an axis's SLD input does.
   *
   * C: `_DMC_01_set_sld_mode`, no section in the manual. It needs Delta's library of 2017 or
   * later. It is not simulated.
   */
  setSldMode(address: Address, params: SetSldModeParams): void;
}

const P_CHANGE_MULTI_AXES = {
  name: 'pChangeMultiAxes',
  symbol: '_DMC_01_p_change_multi_axes',
  params: ['positions', 'maxVelocity', 'endVelocity', 'accelTime', 'decelTime', 'curve'],
};
const CHANGE_POS_AND_VEL = {
  name: 'changePosAndVel',
  symbol: '_DMC_01_change_pos_and_vel',
  params: ['position', 'velocity', 'changeTime'],
};
const GET_V_CHANGE = { name: 'getVChange', symbol: '_DMC_01_get_v_change' };
const FEEDRATE_OVERWRITE2 = {
  name: 'feedrateOverwrite2',
  symbol: '_DMC_01_feedrate_overwrite2',
  params: ['mode', 'speed'],
};
const GET_FEEDRATE_OVERWRITE = {
  name: 'getFeedrateOverwrite',
  symbol: '_DMC_01_get_feedrate_overwrite',
};
const FEEDRATE_OVERWRITE_READ = {
  name: 'feedrateOverwriteRead',
  symbol: '_DMC_01_feedrate_overwrite_read',
};
const SET_FEEDRATE_OVERWRITE_RATE = {
  name: 'setFeedrateOverwriteRate',
  symbol: '_DMC_01_set_feedrate_overwrite_rate',
  params: ['rate'],
};
const EMG_STOP2 = { name: 'emgStop2', symbol: '_DMC_01_emg_stop2' };
const SD_STOP_AND_FEEDHOLD = {
  name: 'sdStopAndFeedhold',
  symbol: '_DMC_01_sd_stop_and_feedhold',
  params: ['decelTime', 'mode'],
};
const SD_BUFFER_LINK = {
  name: 'sdBufferLink',
  symbol: '_DMC_01_sd_buffer_link',
  params: ['decelTime'],
};
const SET_SD_TIME = { name: 'setSdTime', symbol: '_DMC_01_set_sd_time', params: ['decelTime'] };
const SET_DEC_ACCELERATION = {
  name: 'setDecAcceleration',
  symbol: '_DMC_01_set_dec_acceleration',
  params: ['deceleration'],
};
const SET_SLD_STOP = { name: 'setSldStop', symbol: '_DMC_01_set_sld_stop', params: ['enabled'] };
const SET_SLD_MODE = { name: 'setSldMode', symbol: '_DMC_01_set_sld_mode', params: ['action'] };

// Reused, because a new typed array costs more than the call that it is passed to.
const I32_PADDED = markPadding(new Int32Array(1 + PADDING));
const U16_PADDED = markPadding(new Uint16Array(1 + PADDING));
const F64_PADDED = markPadding(new Float64Array(1 + PADDING));

function checkChangePosAndVelParams(
  CALL: Signature,
  params: object,
  position: number,
  velocity: number,
  changeTime: number,
): void {
  namedParams(CALL, params);
  checkInteger(CALL, 'position', position, I32_MIN, I32_MAX);
  checkInteger(CALL, 'velocity', velocity, 0, I32_MAX);
  checkNumber(CALL, 'changeTime', changeTime, 0, Infinity);
}

function checkFeedrateOverwrite2Params(
  CALL: Signature,
  params: object,
  mode: number,
  speed: number,
): void {
  namedParams(CALL, params);
  checkInteger(CALL, 'mode', mode, 0, 65535);
  checkInteger(CALL, 'speed', speed, I32_MIN, I32_MAX);
}

function checkSdStopAndFeedholdParams(
  CALL: Signature,
  params: object,
  decelTime: number,
  mode: number,
): void {
  namedParams(CALL, params);
  checkNumber(CALL, 'decelTime', decelTime, 0, 1000);
  checkInteger(CALL, 'mode', mode, 0, 65535);
}

export function createChangingMovesApi(driver: Driver): ChangingMovesApi {
  return {
    pChangeMultiAxes(addresses, params) {
      const {
        card,
        nodes,
        slots,
        count: axisCount,
      } = axisList(P_CHANGE_MULTI_AXES, addresses, 2, 12, PADDING);
      const { positions, maxVelocity, endVelocity, accelTime, decelTime, curve } = namedParams(
        P_CHANGE_MULTI_AXES,
        params,
      );
      const positionsIn = copyList(
        P_CHANGE_MULTI_AXES,
        'positions',
        positions,
        new Int32Array(axisCount + PADDING),
        axisCount,
        I32_MIN,
        I32_MAX,
      );
      checkInteger(P_CHANGE_MULTI_AXES, 'maxVelocity', maxVelocity, 1, I32_MAX);
      checkInteger(P_CHANGE_MULTI_AXES, 'endVelocity', endVelocity, 0, I32_MAX);
      checkNumber(P_CHANGE_MULTI_AXES, 'accelTime', accelTime, 0, 1000);
      checkNumber(P_CHANGE_MULTI_AXES, 'decelTime', decelTime, 0, 1000);
      checkInteger(P_CHANGE_MULTI_AXES, 'curve', curve, -32768, 32767);
      if (!driver._DMC_01_p_change_multi_axes) throw lacking(P_CHANGE_MULTI_AXES);
      const returned = driver._DMC_01_p_change_multi_axes(
        card,
        axisCount,
        nodes,
        slots,
        positionsIn,
        maxVelocity,
        endVelocity,
        accelTime,
        decelTime,
        curve,
      );
      checkInputPadding(P_CHANGE_MULTI_AXES, 'NodeID', nodes);
      checkInputPadding(P_CHANGE_MULTI_AXES, 'SlotID', slots);
      checkInputPadding(P_CHANGE_MULTI_AXES, 'position', positionsIn);
      if (returned !== 0) remarkOrThrow(driver, P_CHANGE_MULTI_AXES, returned, addresses);
    },

    changePosAndVel(address, params) {
      const { position, velocity, changeTime } = params ?? {};
      const { card, node, slot = 0 } = addressParts(CHANGE_POS_AND_VEL, address);
      checkSlot(CHANGE_POS_AND_VEL, card, node, slot);
      if (!(
        isI32(position) &&
        isI32(velocity) &&
        velocity >= 0 &&
        isWithin(changeTime, 0, 1.7976931348623157e308) &&
        hasKeyCount(params, 3)
      ))
        checkChangePosAndVelParams(CHANGE_POS_AND_VEL, params, position, velocity, changeTime);
      if (!driver._DMC_01_change_pos_and_vel) throw lacking(CHANGE_POS_AND_VEL);
      const returned = driver._DMC_01_change_pos_and_vel(
        card,
        node,
        slot,
        position,
        velocity,
        changeTime,
      );
      if (returned !== 0) remarkOrThrow(driver, CHANGE_POS_AND_VEL, returned, address);
    },

    getVChange(address) {
      const { card, node, slot = 0 } = addressParts(GET_V_CHANGE, address);
      checkSlot(GET_V_CHANGE, card, node, slot);
      I32_PADDED[0] = 0;
      if (!driver._DMC_01_get_v_change) throw lacking(GET_V_CHANGE);
      const returned = driver._DMC_01_get_v_change(card, node, slot, I32_PADDED);
      checkOutputPadding(GET_V_CHANGE, 'New_Speed', I32_PADDED);
      if (returned !== 0) throw failure(driver, GET_V_CHANGE, returned, address);
      return I32_PADDED[0]!;
    },

    feedrateOverwrite2(address, params) {
      const { mode, speed } = params ?? {};
      const { card, node, slot = 0 } = addressParts(FEEDRATE_OVERWRITE2, address);
      checkSlot(FEEDRATE_OVERWRITE2, card, node, slot);
      if (!(isI32(mode) && mode >= 0 && mode <= 65535 && isI32(speed) && hasKeyCount(params, 2)))
        checkFeedrateOverwrite2Params(FEEDRATE_OVERWRITE2, params, mode, speed);
      if (!driver._DMC_01_feedrate_overwrite2) throw lacking(FEEDRATE_OVERWRITE2);
      const returned = driver._DMC_01_feedrate_overwrite2(card, node, slot, mode, speed);
      if (returned !== 0) remarkOrThrow(driver, FEEDRATE_OVERWRITE2, returned, address);
    },

    getFeedrateOverwrite(address) {
      const { card, node, slot = 0 } = addressParts(GET_FEEDRATE_OVERWRITE, address);
      checkSlot(GET_FEEDRATE_OVERWRITE, card, node, slot);
      I32_PADDED[0] = 0;
      if (!driver._DMC_01_get_feedrate_overwrite) throw lacking(GET_FEEDRATE_OVERWRITE);
      const returned = driver._DMC_01_get_feedrate_overwrite(card, node, slot, I32_PADDED);
      checkOutputPadding(GET_FEEDRATE_OVERWRITE, 'New_Speed', I32_PADDED);
      if (returned !== 0) throw failure(driver, GET_FEEDRATE_OVERWRITE, returned, address);
      return I32_PADDED[0]!;
    },

    feedrateOverwriteRead(address) {
      const { card, node, slot = 0 } = addressParts(FEEDRATE_OVERWRITE_READ, address);
      checkSlot(FEEDRATE_OVERWRITE_READ, card, node, slot);
      U16_PADDED[0] = 0;
      I32_PADDED[0] = 0;
      F64_PADDED[0] = 0;
      if (!driver._DMC_01_feedrate_overwrite_read) throw lacking(FEEDRATE_OVERWRITE_READ);
      const returned = driver._DMC_01_feedrate_overwrite_read(
        card,
        node,
        slot,
        U16_PADDED,
        I32_PADDED,
        F64_PADDED,
      );
      checkOutputPadding(FEEDRATE_OVERWRITE_READ, 'Mode', U16_PADDED);
      checkOutputPadding(FEEDRATE_OVERWRITE_READ, 'New_Speed', I32_PADDED);
      checkOutputPadding(FEEDRATE_OVERWRITE_READ, 'sec', F64_PADDED);
      if (returned !== 0) throw failure(driver, FEEDRATE_OVERWRITE_READ, returned, address);
      return { mode: U16_PADDED[0]!, speed: I32_PADDED[0]!, changeTime: F64_PADDED[0]! };
    },

    setFeedrateOverwriteRate(address, params) {
      const { card, node, slot = 0 } = addressParts(SET_FEEDRATE_OVERWRITE_RATE, address);
      checkSlot(SET_FEEDRATE_OVERWRITE_RATE, card, node, slot);
      const { rate } = namedParams(SET_FEEDRATE_OVERWRITE_RATE, params);
      checkNumber(SET_FEEDRATE_OVERWRITE_RATE, 'rate', rate, -Infinity, Infinity);
      if (!driver._DMC_01_set_feedrate_overwrite_rate) throw lacking(SET_FEEDRATE_OVERWRITE_RATE);
      const returned = driver._DMC_01_set_feedrate_overwrite_rate(card, node, slot, rate);
      if (returned !== 0) remarkOrThrow(driver, SET_FEEDRATE_OVERWRITE_RATE, returned, address);
    },

    emgStop2(address) {
      const { card, node, slot = 0 } = addressParts(EMG_STOP2, address);
      checkSlot(EMG_STOP2, card, node, slot);
      if (!driver._DMC_01_emg_stop2) throw lacking(EMG_STOP2);
      const returned = driver._DMC_01_emg_stop2(card, node, slot);
      if (returned !== 0) remarkOrThrow(driver, EMG_STOP2, returned, address);
    },

    sdStopAndFeedhold(address, params) {
      const { decelTime, mode } = params ?? {};
      const { card, node, slot = 0 } = addressParts(SD_STOP_AND_FEEDHOLD, address);
      checkSlot(SD_STOP_AND_FEEDHOLD, card, node, slot);
      if (!(
        isWithin(decelTime, 0, 1000) &&
        isI32(mode) &&
        mode >= 0 &&
        mode <= 65535 &&
        hasKeyCount(params, 2)
      ))
        checkSdStopAndFeedholdParams(SD_STOP_AND_FEEDHOLD, params, decelTime, mode);
      if (!driver._DMC_01_sd_stop_and_feedhold) throw lacking(SD_STOP_AND_FEEDHOLD);
      const returned = driver._DMC_01_sd_stop_and_feedhold(card, node, slot, decelTime, mode);
      if (returned !== 0) remarkOrThrow(driver, SD_STOP_AND_FEEDHOLD, returned, address);
    },

    sdBufferLink(address, params) {
      const { card, node, slot = 0 } = addressParts(SD_BUFFER_LINK, address);
      checkSlot(SD_BUFFER_LINK, card, node, slot);
      const { decelTime } = namedParams(SD_BUFFER_LINK, params);
      checkNumber(SD_BUFFER_LINK, 'decelTime', decelTime, 0, 1000);
      if (!driver._DMC_01_sd_buffer_link) throw lacking(SD_BUFFER_LINK);
      const returned = driver._DMC_01_sd_buffer_link(card, node, slot, decelTime);
      if (returned !== 0) remarkOrThrow(driver, SD_BUFFER_LINK, returned, address);
    },

    setSdTime(address, params) {
      const { card, node, slot = 0 } = addressParts(SET_SD_TIME, address);
      checkSlot(SET_SD_TIME, card, node, slot);
      const { decelTime } = namedParams(SET_SD_TIME, params);
      checkNumber(SET_SD_TIME, 'decelTime', decelTime, 0, Infinity);
      if (!driver._DMC_01_set_sd_time) throw lacking(SET_SD_TIME);
      const returned = driver._DMC_01_set_sd_time(card, node, slot, decelTime);
      if (returned !== 0) remarkOrThrow(driver, SET_SD_TIME, returned, address);
    },

    setDecAcceleration(address, params) {
      const { card, node, slot = 0 } = addressParts(SET_DEC_ACCELERATION, address);
      checkSlot(SET_DEC_ACCELERATION, card, node, slot);
      const { deceleration } = namedParams(SET_DEC_ACCELERATION, params);
      checkNumber(SET_DEC_ACCELERATION, 'deceleration', deceleration, 0, Infinity);
      if (!driver._DMC_01_set_dec_acceleration) throw lacking(SET_DEC_ACCELERATION);
      const returned = driver._DMC_01_set_dec_acceleration(card, node, slot, deceleration);
      if (returned !== 0) remarkOrThrow(driver, SET_DEC_ACCELERATION, returned, address);
    },

    setSldStop(address, params) {
      const { card, node, slot = 0 } = addressParts(SET_SLD_STOP, address);
      checkSlot(SET_SLD_STOP, card, node, slot);
      const { enabled } = namedParams(SET_SLD_STOP, params);
      checkFlag(SET_SLD_STOP, 'enabled', enabled);
      if (!driver._DMC_01_set_sld_stop) throw lacking(SET_SLD_STOP);
      const returned = driver._DMC_01_set_sld_stop(card, node, slot, enabled ? 1 : 0);
      if (returned !== 0) remarkOrThrow(driver, SET_SLD_STOP, returned, address);
    },

    setSldMode(address, params) {
      const { card, node, slot = 0 } = addressParts(SET_SLD_MODE, address);
      checkSlot(SET_SLD_MODE, card, node, slot);
      const { action } = namedParams(SET_SLD_MODE, params);
      checkEnum(SET_SLD_MODE, 'action', action, SlowDownAction, 'SlowDownAction');
      if (!driver._DMC_01_set_sld_mode) throw lacking(SET_SLD_MODE);
      const returned = driver._DMC_01_set_sld_mode(card, node, slot, action);
      if (returned !== 0) remarkOrThrow(driver, SET_SLD_MODE, returned, address);
    },
  };
}
