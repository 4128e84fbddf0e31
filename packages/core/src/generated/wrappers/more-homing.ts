// Generated from spec/functions/more-homing.yaml. Do not edit: change the spec and run `generate`.
import { type Address, type CardAddress, Curve, type Driver, Positioning } from '@pci-dmc/ffi';
import { addressParts, axisList, checkCard } from '../../calls/addresses.js';
import {
  I32_MAX,
  I32_MIN,
  type Signature,
  U32_MAX,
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
import type { V3ProfileGroup } from '../parts/types.js';

/** The parameters of `setHomeConfig2`. */
export interface SetHomeConfig2Params {
  /** Probably a `HomeMethod`. In C: `U16 Mode`. */
  readonly method: number;
  /** Probably what the counters read at home. Unit: pulse. In C: `I32 offset`. */
  readonly offset: number;
  /** The speed of the last approach. Unit: unknown. In C: `U16 lowSpeed`. */
  readonly lowSpeed: number;
  /** The speed of the search. Unit: unknown. In C: `U16 highSpeed`. */
  readonly highSpeed: number;
  /** The time to reach a speed. Unit: s. Range: 0 to 1000. In C: `F64 acc`. */
  readonly accelTime: number;
}

/** The parameters of `setHomeConfigOffset2`. */
export interface SetHomeConfigOffset2Params {
  /** Probably what the counters read at home. Unit: pulse. In C: `I32 offset`. */
  readonly offset: number;
}

/** The parameters of `setHomeMove2`. */
export interface SetHomeMove2Params {
  /** Its values are unknown. In C: `U16 Mode`. */
  readonly mode: number;
}

/** The parameters of `setHomeConfigByTorqueLimit`. */
export interface SetHomeConfigByTorqueLimitParams {
  /** Its values are unknown. In C: `U16 Mode`. */
  readonly mode: number;
  /** Probably what the counters read at home. Unit: pulse. In C: `I32 offset`. */
  readonly offset: number;
  /** The speed of the last approach. Unit: unknown. In C: `U16 lowSpeed`. */
  readonly lowSpeed: number;
  /** The speed of the search. Unit: unknown. In C: `U16 highSpeed`. */
  readonly highSpeed: number;
  /** The time to reach a speed. Unit: s. Range: 0 to 1000. In C: `F64 acc`. */
  readonly accelTime: number;
  /**
   * The torque that shows the stop: the drive's P1-87. Unit: %. Range: 1 to 300. In C: `U16
   * torque_ratio`.
   */
  readonly torque: number;
  /** How long it must last: P1-88. Unit: ms. Range: 2 to 2000. In C: `U16 qualified_ms`. */
  readonly holdTime: number;
  /** The drive's P2-42. Unit: %. Range: 0 to 10. In C: `U16 max_torque_ratio`. */
  readonly torqueMargin: number;
}

/** The parameters of `homeAxisConfig`. */
export interface HomeAxisConfigParams {
  /** The number of a homing job. In C: `U16 HomeNo`. */
  readonly job: number;
  /** Its values are unknown. In C: `U16 Mode`. */
  readonly mode: number;
  /** Probably what the counters read at home. Unit: pulse. In C: `I32 Offset`. */
  readonly offset: number;
  /** Probably the speed of the search. Unit: unknown. In C: `U32 FirstVel`. */
  readonly firstVelocity: number;
  /** Probably the speed of the last approach. Unit: unknown. In C: `U32 SecondVel`. */
  readonly secondVelocity: number;
  /** The time from start speed to top speed. Unit: s. Range: 0 to 1000. In C: `F64 Tacc`. */
  readonly accelTime: number;
  /** Its values are unknown. In C: `U16 Dir`. */
  readonly direction: number;
  /** Probably a travel after home is found. Unit: unknown. In C: `I32 Shift`. */
  readonly shift: number;
}

/** The parameters of `homeMove`. */
export interface HomeMoveParams {
  /** The number of a homing job. In C: `U16 HomeNo`. */
  readonly job: number;
  /** The number of a set of remote switches. In C: `U16 u16_LimitNo`. */
  readonly switches: number;
  /** Probably true to begin. In C: `U16 Enable`. */
  readonly enabled: boolean;
}

/** The parameters of `homeStatus`. */
export interface HomeStatusParams {
  /** The number of a homing job. In C: `U16 HomeNo`. */
  readonly job: number;
}

/** The parameters of `remoteLimitConfig`. */
export interface RemoteLimitConfigParams {
  /** The number of a set of remote switches. In C: `U16 LimitNo`. */
  readonly switches: number;
  /** The module's node. Range: 1 to 32. In C: `U16 DINodeID`. */
  readonly inputNode: number;
  /** Its slot. Range: 0 to 3. In C: `U16 DISlotID`. */
  readonly inputSlot: number;
  /** The terminal of the positive limit. In C: `U16 PELBitNo`. */
  readonly positiveBit: number;
  /** The terminal of the negative limit. In C: `U16 NELBitNo`. */
  readonly negativeBit: number;
  /** The terminal of the home switch. In C: `U16 ORGBitNo`. */
  readonly homeBit: number;
}

/** The parameters of `remoteLimitEdgeTriggerLevel`. */
export interface RemoteLimitEdgeTriggerLevelParams {
  /** The number of a set of remote switches. In C: `U16 LimitNo`. */
  readonly switches: number;
  /** That of the positive limit. Its values are unknown. In C: `U16 PositiveLimt`. */
  readonly positive: number;
  /** That of the negative limit. Its values are unknown. In C: `U16 NegativeLimit`. */
  readonly negative: number;
  /** That of the home switch. Its values are unknown. In C: `U16 HomeSensor`. */
  readonly home: number;
}

/** The parameters of `remoteLimitEnable`. */
export interface RemoteLimitEnableParams {
  /** The number of a set of remote switches. In C: `U16 LimitNo`. */
  readonly switches: number;
  /** True turns it on. In C: `U16 Enable`. */
  readonly enabled: boolean;
}

/** The parameters of `remoteLimitStatus`. */
export interface RemoteLimitStatusParams {
  /** The number of a set of remote switches. In C: `U16 LimitNo`. */
  readonly switches: number;
}

/** The result of `remoteLimitStatus`. */
export interface RemoteLimitStatusResult {
  /** The positive limit. Its values are unknown. In C: `U16* PEL_Trigger_sts`. */
  readonly positive: number;
  /** The negative limit. Its values are unknown. In C: `U16* NEL_Trigger_sts`. */
  readonly negative: number;
  /** The home switch. Its values are unknown. In C: `U16* ORG_Trigger_sts`. */
  readonly home: number;
  /** The direction of travel. Its values are unknown. In C: `I16* Motion_Dir`. */
  readonly direction: number;
  /** Its values are unknown. In C: `U16* Limit_Status`. */
  readonly status: number;
}

/** The parameters of `g31SetInfo`. */
export interface G31SetInfoParams {
  /** The number of a probe group. In C: `U16 u16_Group`. */
  readonly group: number;
  /** Which value means which level is unknown. In C: `U16 u16_DiPolarity`. */
  readonly polarity: number;
  /** The probe's terminal. In C: `U16 u16_DiBitNo`. */
  readonly bit: number;
  /** The ramp once the probe has touched. Unit: unknown. Range: 0 or more. In C: `F64 f64_McDec`. */
  readonly deceleration: number;
  /** True turns it on. In C: `U16 enable`. */
  readonly enabled: boolean;
}

/** The parameters of `startG31`. */
export interface StartG31Params extends V3ProfileGroup {
  /** The number of a probe group. In C: `U16 u16_Group`. */
  readonly group: number;
  /**
   * Distances or positions, as `positioning` says. Unit: pulse. Length: `axisCount`. In C: `I32*
   * DistArrary`.
   */
  readonly targets: readonly number[];
}

/** More ways of homing, remote limits and probes: beyond the manual. */
export interface MoreHomingApi {
  /**
   * Sets how an axis finds its home with `setHomeMove2`.
   *
   * C: `_DMC_01_set_home_config2`, no section in the manual. It needs Delta's library of 2017 or
   * later. It is not simulated.
   */
  setHomeConfig2(address: Address, params: SetHomeConfig2Params): void;
  /**
   * Sets the offset of `setHomeMove2` alone.
   *
   * C: `_DMC_01_set_home_config_offset2`, no section in the manual. It needs Delta's library of
   * 2017 or later. It is not simulated.
   */
  setHomeConfigOffset2(address: Address, params: SetHomeConfigOffset2Params): void;
  /**
   * Starts another form of homing. How it differs is unknown.
   *
   * C: `_DMC_01_set_home_move2`, no section in the manual. It needs Delta's library of 2017 or
   * later. It is not simulated.
   */
  setHomeMove2(address: Address, params: SetHomeMove2Params): void;
  /**
   * Sets an axis to home against a hard stop, which it knows by a lasting torque.
   *
   * C: `_DMC_01_set_home_config_by_torque_limit`, no section in the manual. It needs Delta's
   * library of 2017 or later. It is not simulated.
   */
  setHomeConfigByTorqueLimit(address: Address, params: SetHomeConfigByTorqueLimitParams): void;
  /**
   * Describes how an axis homes on switches that are wired to an input module.
   *
   * C: `_DMC_01_Home_Axis_Config`, no section in the manual. It needs Delta's library of 2020 or
   * later. It is not simulated.
   */
  homeAxisConfig(address: Address, params: HomeAxisConfigParams): void;
  /**
   * Begins or abandons a homing job.
   *
   * C: `_DMC_01_Home_Move`, no section in the manual. It needs Delta's library of 2020 or later.
   * It is not simulated.
   */
  homeMove(address: CardAddress, params: HomeMoveParams): void;
  /**
   * Gives the state of a homing job.
   *
   * C: `_DMC_01_Home_Status`, no section in the manual. It needs Delta's library of 2020 or
   * later. It is not simulated.
   *
   * @returns Its values are unknown.
   */
  homeStatus(address: CardAddress, params: HomeStatusParams): number;
  /**
   * Wires the limit and home switches of an axis to terminals of an input module.
   *
   * C: `_DMC_01_Remote_Limit_Config`, no section in the manual. It needs Delta's library of 2020
   * or later. It is not simulated.
   */
  remoteLimitConfig(address: Address, params: RemoteLimitConfigParams): void;
  /**
   * Sets the level at which each remote switch counts as pressed.
   *
   * C: `_DMC_01_Remote_Limit_Edge_Trigger_Level`, no section in the manual. It needs Delta's
   * library of 2020 or later. It is not simulated.
   */
  remoteLimitEdgeTriggerLevel(
    address: CardAddress,
    params: RemoteLimitEdgeTriggerLevelParams,
  ): void;
  /**
   * Makes an axis obey its remote switches, or ignore them.
   *
   * C: `_DMC_01_Remote_Limit_Enable`, no section in the manual. It needs Delta's library of 2020
   * or later. It is not simulated.
   */
  remoteLimitEnable(address: CardAddress, params: RemoteLimitEnableParams): void;
  /**
   * Gives the state of a set of remote switches.
   *
   * C: `_DMC_01_Remote_Limit_Status`, no section in the manual. It needs Delta's library of 2020
   * or later. It is not simulated.
   */
  remoteLimitStatus(address: CardAddress, params: RemoteLimitStatusParams): RemoteLimitStatusResult;
  /**
   * Wires a probe to a terminal, and sets how its moves stop.
   *
   * C: `_DMC_01_G31_Set_Info`, no section in the manual. It needs Delta's library of 2020 or
   * later. It is not simulated.
   */
  g31SetInfo(address: Address, params: G31SetInfoParams): void;
  /**
   * Moves axes along a line until a probe touches.
   *
   * C: `_DMC_01_start_g31`, no section in the manual. It needs Delta's library of 2020 or later.
   * It is not simulated.
   *
   * @param addresses 1 to 12 different axes of one card.
   */
  startG31(addresses: readonly Address[], params: StartG31Params): void;
}

const SET_HOME_CONFIG2 = {
  name: 'setHomeConfig2',
  symbol: '_DMC_01_set_home_config2',
  params: ['method', 'offset', 'lowSpeed', 'highSpeed', 'accelTime'],
};
const SET_HOME_CONFIG_OFFSET2 = {
  name: 'setHomeConfigOffset2',
  symbol: '_DMC_01_set_home_config_offset2',
  params: ['offset'],
};
const SET_HOME_MOVE2 = { name: 'setHomeMove2', symbol: '_DMC_01_set_home_move2', params: ['mode'] };
const SET_HOME_CONFIG_BY_TORQUE_LIMIT = {
  name: 'setHomeConfigByTorqueLimit',
  symbol: '_DMC_01_set_home_config_by_torque_limit',
  params: [
    'mode',
    'offset',
    'lowSpeed',
    'highSpeed',
    'accelTime',
    'torque',
    'holdTime',
    'torqueMargin',
  ],
};
const HOME_AXIS_CONFIG = {
  name: 'homeAxisConfig',
  symbol: '_DMC_01_Home_Axis_Config',
  params: [
    'job',
    'mode',
    'offset',
    'firstVelocity',
    'secondVelocity',
    'accelTime',
    'direction',
    'shift',
  ],
};
const HOME_MOVE = {
  name: 'homeMove',
  symbol: '_DMC_01_Home_Move',
  params: ['job', 'switches', 'enabled'],
};
const HOME_STATUS = { name: 'homeStatus', symbol: '_DMC_01_Home_Status', params: ['job'] };
const REMOTE_LIMIT_CONFIG = {
  name: 'remoteLimitConfig',
  symbol: '_DMC_01_Remote_Limit_Config',
  params: ['switches', 'inputNode', 'inputSlot', 'positiveBit', 'negativeBit', 'homeBit'],
};
const REMOTE_LIMIT_EDGE_TRIGGER_LEVEL = {
  name: 'remoteLimitEdgeTriggerLevel',
  symbol: '_DMC_01_Remote_Limit_Edge_Trigger_Level',
  params: ['switches', 'positive', 'negative', 'home'],
};
const REMOTE_LIMIT_ENABLE = {
  name: 'remoteLimitEnable',
  symbol: '_DMC_01_Remote_Limit_Enable',
  params: ['switches', 'enabled'],
};
const REMOTE_LIMIT_STATUS = {
  name: 'remoteLimitStatus',
  symbol: '_DMC_01_Remote_Limit_Status',
  params: ['switches'],
};
const G31_SET_INFO = {
  name: 'g31SetInfo',
  symbol: '_DMC_01_G31_Set_Info',
  params: ['group', 'polarity', 'bit', 'deceleration', 'enabled'],
};
const START_G31 = {
  name: 'startG31',
  symbol: '_DMC_01_start_g31',
  params: [
    'group',
    'targets',
    'startVelocity',
    'cruiseVelocity',
    'endVelocity',
    'firstRampTime',
    'secondRampTime',
    'curve',
    'positioning',
  ],
};

// Reused, because a new typed array costs more than the call that it is passed to.
const U16_PADDED = markPadding(new Uint16Array(1 + PADDING));
const U16_PADDED_2 = markPadding(new Uint16Array(1 + PADDING));
const U16_PADDED_3 = markPadding(new Uint16Array(1 + PADDING));
const I16_PADDED = markPadding(new Int16Array(1 + PADDING));
const U16_PADDED_4 = markPadding(new Uint16Array(1 + PADDING));

function checkSetHomeConfig2Params(
  CALL: Signature,
  params: object,
  method: number,
  offset: number,
  lowSpeed: number,
  highSpeed: number,
  accelTime: number,
): void {
  namedParams(CALL, params);
  checkInteger(CALL, 'method', method, 0, 65535);
  checkInteger(CALL, 'offset', offset, I32_MIN, I32_MAX);
  checkInteger(CALL, 'lowSpeed', lowSpeed, 0, 65535);
  checkInteger(CALL, 'highSpeed', highSpeed, 0, 65535);
  checkNumber(CALL, 'accelTime', accelTime, 0, 1000);
}

function checkSetHomeConfigByTorqueLimitParams(
  CALL: Signature,
  params: object,
  mode: number,
  offset: number,
  lowSpeed: number,
  highSpeed: number,
  accelTime: number,
  torque: number,
  holdTime: number,
  torqueMargin: number,
): void {
  namedParams(CALL, params);
  checkInteger(CALL, 'mode', mode, 0, 65535);
  checkInteger(CALL, 'offset', offset, I32_MIN, I32_MAX);
  checkInteger(CALL, 'lowSpeed', lowSpeed, 0, 65535);
  checkInteger(CALL, 'highSpeed', highSpeed, 0, 65535);
  checkNumber(CALL, 'accelTime', accelTime, 0, 1000);
  checkInteger(CALL, 'torque', torque, 1, 300);
  checkInteger(CALL, 'holdTime', holdTime, 2, 2000);
  checkInteger(CALL, 'torqueMargin', torqueMargin, 0, 10);
}

function checkHomeAxisConfigParams(
  CALL: Signature,
  params: object,
  job: number,
  mode: number,
  offset: number,
  firstVelocity: number,
  secondVelocity: number,
  accelTime: number,
  direction: number,
  shift: number,
): void {
  namedParams(CALL, params);
  checkInteger(CALL, 'job', job, 0, 65535);
  checkInteger(CALL, 'mode', mode, 0, 65535);
  checkInteger(CALL, 'offset', offset, I32_MIN, I32_MAX);
  checkInteger(CALL, 'firstVelocity', firstVelocity, 0, U32_MAX);
  checkInteger(CALL, 'secondVelocity', secondVelocity, 0, U32_MAX);
  checkNumber(CALL, 'accelTime', accelTime, 0, 1000);
  checkInteger(CALL, 'direction', direction, 0, 65535);
  checkInteger(CALL, 'shift', shift, I32_MIN, I32_MAX);
}

function checkRemoteLimitConfigParams(
  CALL: Signature,
  params: object,
  switches: number,
  inputNode: number,
  inputSlot: number,
  positiveBit: number,
  negativeBit: number,
  homeBit: number,
): void {
  namedParams(CALL, params);
  checkInteger(CALL, 'switches', switches, 0, 65535);
  checkInteger(CALL, 'inputNode', inputNode, 1, 32);
  checkInteger(CALL, 'inputSlot', inputSlot, 0, 3);
  checkInteger(CALL, 'positiveBit', positiveBit, 0, 65535);
  checkInteger(CALL, 'negativeBit', negativeBit, 0, 65535);
  checkInteger(CALL, 'homeBit', homeBit, 0, 65535);
}

function checkRemoteLimitEdgeTriggerLevelParams(
  CALL: Signature,
  params: object,
  switches: number,
  positive: number,
  negative: number,
  home: number,
): void {
  namedParams(CALL, params);
  checkInteger(CALL, 'switches', switches, 0, 65535);
  checkInteger(CALL, 'positive', positive, 0, 65535);
  checkInteger(CALL, 'negative', negative, 0, 65535);
  checkInteger(CALL, 'home', home, 0, 65535);
}

export function createMoreHomingApi(driver: Driver): MoreHomingApi {
  return {
    setHomeConfig2(address, params) {
      const { method, offset, lowSpeed, highSpeed, accelTime } = params ?? {};
      const { card, node, slot = 0 } = addressParts(SET_HOME_CONFIG2, address);
      checkSlot(SET_HOME_CONFIG2, card, node, slot);
      if (!(
        isI32(method) &&
        method >= 0 &&
        method <= 65535 &&
        isI32(offset) &&
        isI32(lowSpeed) &&
        lowSpeed >= 0 &&
        lowSpeed <= 65535 &&
        isI32(highSpeed) &&
        highSpeed >= 0 &&
        highSpeed <= 65535 &&
        isWithin(accelTime, 0, 1000) &&
        hasKeyCount(params, 5)
      ))
        checkSetHomeConfig2Params(
          SET_HOME_CONFIG2,
          params,
          method,
          offset,
          lowSpeed,
          highSpeed,
          accelTime,
        );
      if (!driver._DMC_01_set_home_config2) throw lacking(SET_HOME_CONFIG2);
      const returned = driver._DMC_01_set_home_config2(
        card,
        node,
        slot,
        method,
        offset,
        lowSpeed,
        highSpeed,
        accelTime,
      );
      if (returned !== 0) remarkOrThrow(driver, SET_HOME_CONFIG2, returned, address);
    },

    setHomeConfigOffset2(address, params) {
      const { card, node, slot = 0 } = addressParts(SET_HOME_CONFIG_OFFSET2, address);
      checkSlot(SET_HOME_CONFIG_OFFSET2, card, node, slot);
      const { offset } = namedParams(SET_HOME_CONFIG_OFFSET2, params);
      checkInteger(SET_HOME_CONFIG_OFFSET2, 'offset', offset, I32_MIN, I32_MAX);
      if (!driver._DMC_01_set_home_config_offset2) throw lacking(SET_HOME_CONFIG_OFFSET2);
      const returned = driver._DMC_01_set_home_config_offset2(card, node, slot, offset);
      if (returned !== 0) remarkOrThrow(driver, SET_HOME_CONFIG_OFFSET2, returned, address);
    },

    setHomeMove2(address, params) {
      const { card, node, slot = 0 } = addressParts(SET_HOME_MOVE2, address);
      checkSlot(SET_HOME_MOVE2, card, node, slot);
      const { mode } = namedParams(SET_HOME_MOVE2, params);
      checkInteger(SET_HOME_MOVE2, 'mode', mode, 0, 65535);
      if (!driver._DMC_01_set_home_move2) throw lacking(SET_HOME_MOVE2);
      const returned = driver._DMC_01_set_home_move2(card, node, slot, mode);
      if (returned !== 0) remarkOrThrow(driver, SET_HOME_MOVE2, returned, address);
    },

    setHomeConfigByTorqueLimit(address, params) {
      const { mode, offset, lowSpeed, highSpeed, accelTime, torque, holdTime, torqueMargin } =
        params ?? {};
      const { card, node, slot = 0 } = addressParts(SET_HOME_CONFIG_BY_TORQUE_LIMIT, address);
      checkSlot(SET_HOME_CONFIG_BY_TORQUE_LIMIT, card, node, slot);
      if (!(
        isI32(mode) &&
        mode >= 0 &&
        mode <= 65535 &&
        isI32(offset) &&
        isI32(lowSpeed) &&
        lowSpeed >= 0 &&
        lowSpeed <= 65535 &&
        isI32(highSpeed) &&
        highSpeed >= 0 &&
        highSpeed <= 65535 &&
        isWithin(accelTime, 0, 1000) &&
        isI32(torque) &&
        torque >= 1 &&
        torque <= 300 &&
        isI32(holdTime) &&
        holdTime >= 2 &&
        holdTime <= 2000 &&
        isI32(torqueMargin) &&
        torqueMargin >= 0 &&
        torqueMargin <= 10 &&
        hasKeyCount(params, 8)
      ))
        checkSetHomeConfigByTorqueLimitParams(
          SET_HOME_CONFIG_BY_TORQUE_LIMIT,
          params,
          mode,
          offset,
          lowSpeed,
          highSpeed,
          accelTime,
          torque,
          holdTime,
          torqueMargin,
        );
      if (!driver._DMC_01_set_home_config_by_torque_limit)
        throw lacking(SET_HOME_CONFIG_BY_TORQUE_LIMIT);
      const returned = driver._DMC_01_set_home_config_by_torque_limit(
        card,
        node,
        slot,
        mode,
        offset,
        lowSpeed,
        highSpeed,
        accelTime,
        torque,
        holdTime,
        torqueMargin,
      );
      if (returned !== 0) remarkOrThrow(driver, SET_HOME_CONFIG_BY_TORQUE_LIMIT, returned, address);
    },

    homeAxisConfig(address, params) {
      const { job, mode, offset, firstVelocity, secondVelocity, accelTime, direction, shift } =
        params ?? {};
      const { card, node, slot = 0 } = addressParts(HOME_AXIS_CONFIG, address);
      checkSlot(HOME_AXIS_CONFIG, card, node, slot);
      if (!(
        isI32(job) &&
        job >= 0 &&
        job <= 65535 &&
        isI32(mode) &&
        mode >= 0 &&
        mode <= 65535 &&
        isI32(offset) &&
        isI32(firstVelocity) &&
        firstVelocity >= 0 &&
        isI32(secondVelocity) &&
        secondVelocity >= 0 &&
        isWithin(accelTime, 0, 1000) &&
        isI32(direction) &&
        direction >= 0 &&
        direction <= 65535 &&
        isI32(shift) &&
        hasKeyCount(params, 8)
      ))
        checkHomeAxisConfigParams(
          HOME_AXIS_CONFIG,
          params,
          job,
          mode,
          offset,
          firstVelocity,
          secondVelocity,
          accelTime,
          direction,
          shift,
        );
      if (!driver._DMC_01_Home_Axis_Config) throw lacking(HOME_AXIS_CONFIG);
      const returned = driver._DMC_01_Home_Axis_Config(
        card,
        job,
        node,
        slot,
        mode,
        offset,
        firstVelocity,
        secondVelocity,
        accelTime,
        direction,
        shift,
      );
      if (returned !== 0) remarkOrThrow(driver, HOME_AXIS_CONFIG, returned, address);
    },

    homeMove(address, params) {
      const { card } = addressParts(HOME_MOVE, address);
      checkCard(HOME_MOVE, card);
      const { job, switches, enabled } = namedParams(HOME_MOVE, params);
      checkInteger(HOME_MOVE, 'job', job, 0, 65535);
      checkInteger(HOME_MOVE, 'switches', switches, 0, 65535);
      checkFlag(HOME_MOVE, 'enabled', enabled);
      if (!driver._DMC_01_Home_Move) throw lacking(HOME_MOVE);
      const returned = driver._DMC_01_Home_Move(card, job, switches, enabled ? 1 : 0);
      if (returned !== 0) remarkOrThrow(driver, HOME_MOVE, returned, address);
    },

    homeStatus(address, params) {
      const { card } = addressParts(HOME_STATUS, address);
      checkCard(HOME_STATUS, card);
      const { job } = namedParams(HOME_STATUS, params);
      checkInteger(HOME_STATUS, 'job', job, 0, 65535);
      U16_PADDED[0] = 0;
      if (!driver._DMC_01_Home_Status) throw lacking(HOME_STATUS);
      const returned = driver._DMC_01_Home_Status(card, job, U16_PADDED);
      checkOutputPadding(HOME_STATUS, 'Status', U16_PADDED);
      if (returned !== 0) throw failure(driver, HOME_STATUS, returned, address);
      return U16_PADDED[0]!;
    },

    remoteLimitConfig(address, params) {
      const { switches, inputNode, inputSlot, positiveBit, negativeBit, homeBit } = params ?? {};
      const { card, node, slot = 0 } = addressParts(REMOTE_LIMIT_CONFIG, address);
      checkSlot(REMOTE_LIMIT_CONFIG, card, node, slot);
      if (!(
        isI32(switches) &&
        switches >= 0 &&
        switches <= 65535 &&
        isI32(inputNode) &&
        inputNode >= 1 &&
        inputNode <= 32 &&
        isI32(inputSlot) &&
        inputSlot >= 0 &&
        inputSlot <= 3 &&
        isI32(positiveBit) &&
        positiveBit >= 0 &&
        positiveBit <= 65535 &&
        isI32(negativeBit) &&
        negativeBit >= 0 &&
        negativeBit <= 65535 &&
        isI32(homeBit) &&
        homeBit >= 0 &&
        homeBit <= 65535 &&
        hasKeyCount(params, 6)
      ))
        checkRemoteLimitConfigParams(
          REMOTE_LIMIT_CONFIG,
          params,
          switches,
          inputNode,
          inputSlot,
          positiveBit,
          negativeBit,
          homeBit,
        );
      if (!driver._DMC_01_Remote_Limit_Config) throw lacking(REMOTE_LIMIT_CONFIG);
      const returned = driver._DMC_01_Remote_Limit_Config(
        card,
        switches,
        node,
        slot,
        inputNode,
        inputSlot,
        positiveBit,
        negativeBit,
        homeBit,
      );
      if (returned !== 0) remarkOrThrow(driver, REMOTE_LIMIT_CONFIG, returned, address);
    },

    remoteLimitEdgeTriggerLevel(address, params) {
      const { switches, positive, negative, home } = params ?? {};
      const { card } = addressParts(REMOTE_LIMIT_EDGE_TRIGGER_LEVEL, address);
      checkCard(REMOTE_LIMIT_EDGE_TRIGGER_LEVEL, card);
      if (!(
        isI32(switches) &&
        switches >= 0 &&
        switches <= 65535 &&
        isI32(positive) &&
        positive >= 0 &&
        positive <= 65535 &&
        isI32(negative) &&
        negative >= 0 &&
        negative <= 65535 &&
        isI32(home) &&
        home >= 0 &&
        home <= 65535 &&
        hasKeyCount(params, 4)
      ))
        checkRemoteLimitEdgeTriggerLevelParams(
          REMOTE_LIMIT_EDGE_TRIGGER_LEVEL,
          params,
          switches,
          positive,
          negative,
          home,
        );
      if (!driver._DMC_01_Remote_Limit_Edge_Trigger_Level)
        throw lacking(REMOTE_LIMIT_EDGE_TRIGGER_LEVEL);
      const returned = driver._DMC_01_Remote_Limit_Edge_Trigger_Level(
        card,
        switches,
        positive,
        negative,
        home,
      );
      if (returned !== 0) remarkOrThrow(driver, REMOTE_LIMIT_EDGE_TRIGGER_LEVEL, returned, address);
    },

    remoteLimitEnable(address, params) {
      const { card } = addressParts(REMOTE_LIMIT_ENABLE, address);
      checkCard(REMOTE_LIMIT_ENABLE, card);
      const { switches, enabled } = namedParams(REMOTE_LIMIT_ENABLE, params);
      checkInteger(REMOTE_LIMIT_ENABLE, 'switches', switches, 0, 65535);
      checkFlag(REMOTE_LIMIT_ENABLE, 'enabled', enabled);
      if (!driver._DMC_01_Remote_Limit_Enable) throw lacking(REMOTE_LIMIT_ENABLE);
      const returned = driver._DMC_01_Remote_Limit_Enable(card, switches, enabled ? 1 : 0);
      if (returned !== 0) remarkOrThrow(driver, REMOTE_LIMIT_ENABLE, returned, address);
    },

    remoteLimitStatus(address, params) {
      const { card } = addressParts(REMOTE_LIMIT_STATUS, address);
      checkCard(REMOTE_LIMIT_STATUS, card);
      const { switches } = namedParams(REMOTE_LIMIT_STATUS, params);
      checkInteger(REMOTE_LIMIT_STATUS, 'switches', switches, 0, 65535);
      U16_PADDED[0] = 0;
      U16_PADDED_2[0] = 0;
      U16_PADDED_3[0] = 0;
      I16_PADDED[0] = 0;
      U16_PADDED_4[0] = 0;
      if (!driver._DMC_01_Remote_Limit_Status) throw lacking(REMOTE_LIMIT_STATUS);
      const returned = driver._DMC_01_Remote_Limit_Status(
        card,
        switches,
        U16_PADDED,
        U16_PADDED_2,
        U16_PADDED_3,
        I16_PADDED,
        U16_PADDED_4,
      );
      checkOutputPadding(REMOTE_LIMIT_STATUS, 'PEL_Trigger_sts', U16_PADDED);
      checkOutputPadding(REMOTE_LIMIT_STATUS, 'NEL_Trigger_sts', U16_PADDED_2);
      checkOutputPadding(REMOTE_LIMIT_STATUS, 'ORG_Trigger_sts', U16_PADDED_3);
      checkOutputPadding(REMOTE_LIMIT_STATUS, 'Motion_Dir', I16_PADDED);
      checkOutputPadding(REMOTE_LIMIT_STATUS, 'Limit_Status', U16_PADDED_4);
      if (returned !== 0) throw failure(driver, REMOTE_LIMIT_STATUS, returned, address);
      return {
        positive: U16_PADDED[0]!,
        negative: U16_PADDED_2[0]!,
        home: U16_PADDED_3[0]!,
        direction: I16_PADDED[0]!,
        status: U16_PADDED_4[0]!,
      };
    },

    g31SetInfo(address, params) {
      const { card, node, slot = 0 } = addressParts(G31_SET_INFO, address);
      checkSlot(G31_SET_INFO, card, node, slot);
      const { group, polarity, bit, deceleration, enabled } = namedParams(G31_SET_INFO, params);
      checkInteger(G31_SET_INFO, 'group', group, 0, 65535);
      checkInteger(G31_SET_INFO, 'polarity', polarity, 0, 65535);
      checkInteger(G31_SET_INFO, 'bit', bit, 0, 65535);
      checkNumber(G31_SET_INFO, 'deceleration', deceleration, 0, Infinity);
      checkFlag(G31_SET_INFO, 'enabled', enabled);
      if (!driver._DMC_01_G31_Set_Info) throw lacking(G31_SET_INFO);
      const returned = driver._DMC_01_G31_Set_Info(
        card,
        group,
        node,
        slot,
        polarity,
        bit,
        deceleration,
        enabled ? 1 : 0,
      );
      if (returned !== 0) remarkOrThrow(driver, G31_SET_INFO, returned, address);
    },

    startG31(addresses, params) {
      const {
        card,
        nodes,
        slots,
        count: axisCount,
      } = axisList(START_G31, addresses, 1, 12, PADDING);
      const {
        group,
        targets,
        startVelocity,
        cruiseVelocity,
        endVelocity,
        firstRampTime,
        secondRampTime,
        curve,
        positioning,
      } = namedParams(START_G31, params);
      checkInteger(START_G31, 'group', group, 0, 65535);
      const targetsIn = copyList(
        START_G31,
        'targets',
        targets,
        new Int32Array(axisCount + PADDING),
        axisCount,
        I32_MIN,
        I32_MAX,
      );
      checkInteger(START_G31, 'startVelocity', startVelocity, 0, I32_MAX);
      checkInteger(START_G31, 'cruiseVelocity', cruiseVelocity, 1, I32_MAX);
      checkInteger(START_G31, 'endVelocity', endVelocity, 0, I32_MAX);
      checkNumber(START_G31, 'firstRampTime', firstRampTime, 0, 1000);
      checkNumber(START_G31, 'secondRampTime', secondRampTime, 0, 1000);
      checkEnum(START_G31, 'curve', curve, Curve, 'Curve');
      checkEnum(START_G31, 'positioning', positioning, Positioning, 'Positioning');
      if (!driver._DMC_01_start_g31) throw lacking(START_G31);
      const returned = driver._DMC_01_start_g31(
        card,
        group,
        axisCount,
        nodes,
        slots,
        targetsIn,
        startVelocity,
        cruiseVelocity,
        endVelocity,
        firstRampTime,
        secondRampTime,
        curve,
        positioning,
      );
      checkInputPadding(START_G31, 'NodeID', nodes);
      checkInputPadding(START_G31, 'SlotID', slots);
      checkInputPadding(START_G31, 'DistArrary', targetsIn);
      if (returned !== 0) remarkOrThrow(driver, START_G31, returned, addresses);
    },
  };
}
