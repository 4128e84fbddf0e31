// Generated from spec/functions/more-modules.yaml. Do not edit: change the spec and run `generate`.
import type { Address, Driver } from '@pci-dmc/ffi';
import { addressParts } from '../../calls/addresses.js';
import {
  type Signature,
  U32_MAX,
  checkFlag,
  checkInteger,
  hasKeyCount,
  isI32,
  namedParams,
} from '../../calls/checks.js';
import { PADDING, checkOutputPadding, markPadding } from '../../calls/padding.js';
import { failure, lacking, remarkOrThrow } from '../../calls/status.js';
import { checkSlot } from '../parts/slot-address.js';
import type { ChannelGroup } from '../parts/types.js';

/** The parameters of `set01phAlmPolarity`. */
export interface Set01phAlmPolarityParams {
  /** 1 inverts the input. In C: `U16 polarity`. */
  readonly polarity: number;
}

/** The parameters of `set01phOrgPolarity`. */
export interface Set01phOrgPolarityParams extends Set01phAlmPolarityParams {}

/** The parameters of `set01PhInposition`. */
export interface Set01PhInpositionParams {
  /** How long the axis must stay in the window. Unit: unknown. In C: `U16 poswindow_time`. */
  readonly time: number;
  /** How near the target it must be. Unit: unknown. In C: `U32 poswindow`. */
  readonly window: number;
}

/** The result of `get01PhInposition`. */
export interface Get01PhInpositionResult {
  /** How long the axis must stay in the window. Unit: unknown. In C: `U16* poswindow_time`. */
  readonly time: number;
  /** How near the target it must be. Unit: unknown. In C: `U32* poswindow`. */
  readonly window: number;
}

/** The parameters of `setSteppingMoveRate`. */
export interface SetSteppingMoveRateParams {
  /**
   * The factor. In mode 1 the top pulse rate is divided by it. Range: 1 or more. In C: `U8
   * MoveRatio`.
   */
  readonly ratio: number;
}

/** The parameters of `set04piOrgPolarity`. */
export interface Set04piOrgPolarityParams extends Set01phAlmPolarityParams {}

/** The parameters of `setRm04piMd2FeedbackMode`. */
export interface SetRm04piMd2FeedbackModeParams {
  /** Its values are unknown. In C: `U16 mode`. */
  readonly mode: number;
}

/** The parameters of `setRm04piHomeConfigTdec`. */
export interface SetRm04piHomeConfigTdecParams {
  /** The length of the ramp. Unit: unknown. In C: `U32 Tdec`. */
  readonly decelTime: number;
  /** True turns it on. In C: `U32 enable`. */
  readonly enabled: boolean;
}

/** The result of `getRm04piHomeConfigTdec`. */
export interface GetRm04piHomeConfigTdecResult {
  /** The length of the ramp. Unit: unknown. In C: `U16* Tdec`. */
  readonly decelTime: number;
  /** True while it is on. In C: `U16* enable`. */
  readonly enabled: boolean;
}

/** The parameters of `setRm04piHomeCounterDelayTime`. */
export interface SetRm04piHomeCounterDelayTimeParams {
  /** The wait. Unit: unknown. In C: `U16 Delay_time`. */
  readonly delay: number;
}

/** The parameters of `get04daOutputRange`. */
export interface Get04daOutputRangeParams extends ChannelGroup {}

/** The parameters of `rm04daReadControlRegister`. */
export interface Rm04daReadControlRegisterParams extends ChannelGroup {}

/** More on pulse and analog modules: beyond the manual. */
export interface MoreModulesApi {
  /**
   * Sets the level at which a GE01PH sees an alarm.
   *
   * Assumed: A polarity of 1 inverts the home or alarm input of a pulse module, as it does a
   * limit input. An alarm input that is on shows as AL013, until it is off.
   *
   * C: `_DMC_01_set_01ph_alm_polarity`, no section in the manual. It needs Delta's library of
   * 2017 or later.
   */
  set01phAlmPolarity(address: Address, params: Set01phAlmPolarityParams): void;
  /**
   * Sets the level at which a GE01PH sees its home switch.
   *
   * Assumed: A polarity of 1 inverts the home or alarm input of a pulse module, as it does a
   * limit input. An alarm input that is on shows as AL013, until it is off.
   *
   * C: `_DMC_01_set_01ph_org_polarity`, no section in the manual. It needs Delta's library of
   * 2017 or later.
   */
  set01phOrgPolarity(address: Address, params: Set01phOrgPolarityParams): void;
  /**
   * Sets when a GE01PH takes its axis to be in position.
   *
   * C: `_DMC_01_set_01_ph_inposition`, no section in the manual. It needs Delta's library of
   * 2017 or later. It is not simulated.
   */
  set01PhInposition(address: Address, params: Set01PhInpositionParams): void;
  /**
   * Gives when a GE01PH takes its axis to be in position.
   *
   * C: `_DMC_01_get_01_ph_inposition`, no section in the manual. It needs Delta's library of
   * 2017 or later. It is not simulated.
   */
  get01PhInposition(address: Address): Get01PhInpositionResult;
  /**
   * Sets the pulse factor of a stepper.
   *
   * C: `_DMC_01_Set_Stepping_Move_rate`, no section in the manual. It needs Delta's library of
   * 2017 or later. It is not simulated.
   */
  setSteppingMoveRate(address: Address, params: SetSteppingMoveRateParams): void;
  /**
   * Gives the pulse factor of a stepper.
   *
   * C: `_DMC_01_Get_Stepping_Move_rate`, no section in the manual. It needs Delta's library of
   * 2017 or later. It is not simulated.
   *
   * @returns The factor, from 1 to 255.
   */
  getSteppingMoveRate(address: Address): number;
  /**
   * Sets the level at which an RM04PI sees its home switch.
   *
   * Assumed: A polarity of 1 inverts the home or alarm input of a pulse module, as it does a
   * limit input. An alarm input that is on shows as AL013, until it is off.
   *
   * C: `_DMC_01_set_04pi_org_polarity`, no section in the manual. It needs Delta's library of
   * 2020 or later. The known dispatchers do not export it; the card DLL does.
   */
  set04piOrgPolarity(address: Address, params: Set04piOrgPolarityParams): void;
  /**
   * Says whether a channel of an RM04PI in mode 2 has an encoder.
   *
   * C: `_DMC_01_set_rm_04pi_md2_feedback_mode`, no section in the manual. It needs Delta's
   * library of 2017 or later. It is not simulated.
   */
  setRm04piMd2FeedbackMode(address: Address, params: SetRm04piMd2FeedbackModeParams): void;
  /**
   * Sets a separate ramp for the stops of an RM04PI's homing.
   *
   * C: `_DMC_01_set_rm_04pi_home_config_Tdec`, no section in the manual. It needs Delta's
   * library of 2017 or later. It is not simulated.
   */
  setRm04piHomeConfigTdec(address: Address, params: SetRm04piHomeConfigTdecParams): void;
  /**
   * Gives the separate ramp for the stops of an RM04PI's homing.
   *
   * C: `_DMC_01_get_rm_04pi_home_config_Tdec`, no section in the manual. It needs Delta's
   * library of 2017 or later. It is not simulated.
   */
  getRm04piHomeConfigTdec(address: Address): GetRm04piHomeConfigTdecResult;
  /**
   * Probably delays the zeroing of an RM04PI's counters at home.
   *
   * C: `_DMC_01_set_rm_04pi_Home_counter_Delay_time`, no section in the manual. It needs Delta's
   * library of 2017 or later. It is not simulated.
   */
  setRm04piHomeCounterDelayTime(
    address: Address,
    params: SetRm04piHomeCounterDelayTimeParams,
  ): void;
  /**
   * Gives the cause of a channel's motion alarm. It seems to be the twin of
   * `rm04piMd1GetMcErrorCode`.
   *
   * C: `_DMC_01_04pi_md1_get_mc_error_code`, no section in the manual. It needs Delta's library
   * of 2020 or later. The known dispatchers do not export it; the card DLL does. It is not
   * simulated.
   *
   * @returns Probably an `ErrorCode`.
   */
  '04piMd1GetMcErrorCode'(address: Address): number;
  /**
   * Gives the range of an RM04DA's channel.
   *
   * C: `_DMC_01_get_04da_Output_range`, no section in the manual. It needs Delta's library of
   * 2017 or later. It is not simulated.
   *
   * @returns Probably an `AnalogOutputRange`.
   */
  get04daOutputRange(address: Address, params: Get04daOutputRangeParams): number;
  /**
   * Gives the control word of the converter behind an RM04DA's channel.
   *
   * C: `_DMC_01_rm_04da_read_control_register`, no section in the manual. It needs Delta's
   * library of 2017 or later. It is not simulated.
   *
   * @returns Its bits are unknown.
   */
  rm04daReadControlRegister(address: Address, params: Rm04daReadControlRegisterParams): number;
}

const SET01PH_ALM_POLARITY = {
  name: 'set01phAlmPolarity',
  symbol: '_DMC_01_set_01ph_alm_polarity',
  params: ['polarity'],
};
const SET01PH_ORG_POLARITY = {
  name: 'set01phOrgPolarity',
  symbol: '_DMC_01_set_01ph_org_polarity',
  params: ['polarity'],
};
const SET01_PH_INPOSITION = {
  name: 'set01PhInposition',
  symbol: '_DMC_01_set_01_ph_inposition',
  params: ['time', 'window'],
};
const GET01_PH_INPOSITION = { name: 'get01PhInposition', symbol: '_DMC_01_get_01_ph_inposition' };
const SET_STEPPING_MOVE_RATE = {
  name: 'setSteppingMoveRate',
  symbol: '_DMC_01_Set_Stepping_Move_rate',
  params: ['ratio'],
};
const GET_STEPPING_MOVE_RATE = {
  name: 'getSteppingMoveRate',
  symbol: '_DMC_01_Get_Stepping_Move_rate',
};
const SET04PI_ORG_POLARITY = {
  name: 'set04piOrgPolarity',
  symbol: '_DMC_01_set_04pi_org_polarity',
  params: ['polarity'],
};
const SET_RM04PI_MD2_FEEDBACK_MODE = {
  name: 'setRm04piMd2FeedbackMode',
  symbol: '_DMC_01_set_rm_04pi_md2_feedback_mode',
  params: ['mode'],
};
const SET_RM04PI_HOME_CONFIG_TDEC = {
  name: 'setRm04piHomeConfigTdec',
  symbol: '_DMC_01_set_rm_04pi_home_config_Tdec',
  params: ['decelTime', 'enabled'],
};
const GET_RM04PI_HOME_CONFIG_TDEC = {
  name: 'getRm04piHomeConfigTdec',
  symbol: '_DMC_01_get_rm_04pi_home_config_Tdec',
};
const SET_RM04PI_HOME_COUNTER_DELAY_TIME = {
  name: 'setRm04piHomeCounterDelayTime',
  symbol: '_DMC_01_set_rm_04pi_Home_counter_Delay_time',
  params: ['delay'],
};
const DMC04PI_MD1_GET_MC_ERROR_CODE = {
  name: '04piMd1GetMcErrorCode',
  symbol: '_DMC_01_04pi_md1_get_mc_error_code',
};
const GET04DA_OUTPUT_RANGE = {
  name: 'get04daOutputRange',
  symbol: '_DMC_01_get_04da_Output_range',
  params: ['channel'],
};
const RM04DA_READ_CONTROL_REGISTER = {
  name: 'rm04daReadControlRegister',
  symbol: '_DMC_01_rm_04da_read_control_register',
  params: ['channel'],
};

// Reused, because a new typed array costs more than the call that it is passed to.
const U16_PADDED = markPadding(new Uint16Array(1 + PADDING));
const U32_PADDED = markPadding(new Uint32Array(1 + PADDING));
const U8_PADDED = markPadding(new Uint8Array(1 + PADDING));
const U16_PADDED_2 = markPadding(new Uint16Array(1 + PADDING));

function checkSet01PhInpositionParams(
  CALL: Signature,
  params: object,
  time: number,
  window: number,
): void {
  namedParams(CALL, params);
  checkInteger(CALL, 'time', time, 0, 65535);
  checkInteger(CALL, 'window', window, 0, U32_MAX);
}

export function createMoreModulesApi(driver: Driver): MoreModulesApi {
  return {
    set01phAlmPolarity(address, params) {
      const { card, node, slot = 0 } = addressParts(SET01PH_ALM_POLARITY, address);
      checkSlot(SET01PH_ALM_POLARITY, card, node, slot);
      const { polarity } = namedParams(SET01PH_ALM_POLARITY, params);
      checkInteger(SET01PH_ALM_POLARITY, 'polarity', polarity, 0, 65535);
      if (!driver._DMC_01_set_01ph_alm_polarity) throw lacking(SET01PH_ALM_POLARITY);
      const returned = driver._DMC_01_set_01ph_alm_polarity(card, node, slot, polarity);
      if (returned !== 0) remarkOrThrow(driver, SET01PH_ALM_POLARITY, returned, address);
    },

    set01phOrgPolarity(address, params) {
      const { card, node, slot = 0 } = addressParts(SET01PH_ORG_POLARITY, address);
      checkSlot(SET01PH_ORG_POLARITY, card, node, slot);
      const { polarity } = namedParams(SET01PH_ORG_POLARITY, params);
      checkInteger(SET01PH_ORG_POLARITY, 'polarity', polarity, 0, 65535);
      if (!driver._DMC_01_set_01ph_org_polarity) throw lacking(SET01PH_ORG_POLARITY);
      const returned = driver._DMC_01_set_01ph_org_polarity(card, node, slot, polarity);
      if (returned !== 0) remarkOrThrow(driver, SET01PH_ORG_POLARITY, returned, address);
    },

    set01PhInposition(address, params) {
      const { time, window } = params ?? {};
      const { card, node, slot = 0 } = addressParts(SET01_PH_INPOSITION, address);
      checkSlot(SET01_PH_INPOSITION, card, node, slot);
      if (!(
        isI32(time) &&
        time >= 0 &&
        time <= 65535 &&
        isI32(window) &&
        window >= 0 &&
        hasKeyCount(params, 2)
      ))
        checkSet01PhInpositionParams(SET01_PH_INPOSITION, params, time, window);
      if (!driver._DMC_01_set_01_ph_inposition) throw lacking(SET01_PH_INPOSITION);
      const returned = driver._DMC_01_set_01_ph_inposition(card, node, slot, time, window);
      if (returned !== 0) remarkOrThrow(driver, SET01_PH_INPOSITION, returned, address);
    },

    get01PhInposition(address) {
      const { card, node, slot = 0 } = addressParts(GET01_PH_INPOSITION, address);
      checkSlot(GET01_PH_INPOSITION, card, node, slot);
      U16_PADDED[0] = 0;
      U32_PADDED[0] = 0;
      if (!driver._DMC_01_get_01_ph_inposition) throw lacking(GET01_PH_INPOSITION);
      const returned = driver._DMC_01_get_01_ph_inposition(
        card,
        node,
        slot,
        U16_PADDED,
        U32_PADDED,
      );
      checkOutputPadding(GET01_PH_INPOSITION, 'poswindow_time', U16_PADDED);
      checkOutputPadding(GET01_PH_INPOSITION, 'poswindow', U32_PADDED);
      if (returned !== 0) throw failure(driver, GET01_PH_INPOSITION, returned, address);
      return { time: U16_PADDED[0]!, window: U32_PADDED[0]! };
    },

    setSteppingMoveRate(address, params) {
      const { card, node, slot = 0 } = addressParts(SET_STEPPING_MOVE_RATE, address);
      checkSlot(SET_STEPPING_MOVE_RATE, card, node, slot);
      const { ratio } = namedParams(SET_STEPPING_MOVE_RATE, params);
      checkInteger(SET_STEPPING_MOVE_RATE, 'ratio', ratio, 1, 255);
      if (!driver._DMC_01_Set_Stepping_Move_rate) throw lacking(SET_STEPPING_MOVE_RATE);
      const returned = driver._DMC_01_Set_Stepping_Move_rate(card, node, slot, ratio);
      if (returned !== 0) remarkOrThrow(driver, SET_STEPPING_MOVE_RATE, returned, address);
    },

    getSteppingMoveRate(address) {
      const { card, node, slot = 0 } = addressParts(GET_STEPPING_MOVE_RATE, address);
      checkSlot(GET_STEPPING_MOVE_RATE, card, node, slot);
      U8_PADDED[0] = 0;
      if (!driver._DMC_01_Get_Stepping_Move_rate) throw lacking(GET_STEPPING_MOVE_RATE);
      const returned = driver._DMC_01_Get_Stepping_Move_rate(card, node, slot, U8_PADDED);
      checkOutputPadding(GET_STEPPING_MOVE_RATE, 'MoveRatio', U8_PADDED);
      if (returned !== 0) throw failure(driver, GET_STEPPING_MOVE_RATE, returned, address);
      return U8_PADDED[0]!;
    },

    set04piOrgPolarity(address, params) {
      const { card, node, slot = 0 } = addressParts(SET04PI_ORG_POLARITY, address);
      checkSlot(SET04PI_ORG_POLARITY, card, node, slot);
      const { polarity } = namedParams(SET04PI_ORG_POLARITY, params);
      checkInteger(SET04PI_ORG_POLARITY, 'polarity', polarity, 0, 65535);
      if (!driver._DMC_01_set_04pi_org_polarity) throw lacking(SET04PI_ORG_POLARITY);
      const returned = driver._DMC_01_set_04pi_org_polarity(card, node, slot, polarity);
      if (returned !== 0) remarkOrThrow(driver, SET04PI_ORG_POLARITY, returned, address);
    },

    setRm04piMd2FeedbackMode(address, params) {
      const { card, node, slot = 0 } = addressParts(SET_RM04PI_MD2_FEEDBACK_MODE, address);
      checkSlot(SET_RM04PI_MD2_FEEDBACK_MODE, card, node, slot);
      const { mode } = namedParams(SET_RM04PI_MD2_FEEDBACK_MODE, params);
      checkInteger(SET_RM04PI_MD2_FEEDBACK_MODE, 'mode', mode, 0, 65535);
      if (!driver._DMC_01_set_rm_04pi_md2_feedback_mode)
        throw lacking(SET_RM04PI_MD2_FEEDBACK_MODE);
      const returned = driver._DMC_01_set_rm_04pi_md2_feedback_mode(card, node, slot, mode);
      if (returned !== 0) remarkOrThrow(driver, SET_RM04PI_MD2_FEEDBACK_MODE, returned, address);
    },

    setRm04piHomeConfigTdec(address, params) {
      const { card, node, slot = 0 } = addressParts(SET_RM04PI_HOME_CONFIG_TDEC, address);
      checkSlot(SET_RM04PI_HOME_CONFIG_TDEC, card, node, slot);
      const { decelTime, enabled } = namedParams(SET_RM04PI_HOME_CONFIG_TDEC, params);
      checkInteger(SET_RM04PI_HOME_CONFIG_TDEC, 'decelTime', decelTime, 0, U32_MAX);
      checkFlag(SET_RM04PI_HOME_CONFIG_TDEC, 'enabled', enabled);
      if (!driver._DMC_01_set_rm_04pi_home_config_Tdec) throw lacking(SET_RM04PI_HOME_CONFIG_TDEC);
      const returned = driver._DMC_01_set_rm_04pi_home_config_Tdec(
        card,
        node,
        slot,
        decelTime,
        enabled ? 1 : 0,
      );
      if (returned !== 0) remarkOrThrow(driver, SET_RM04PI_HOME_CONFIG_TDEC, returned, address);
    },

    getRm04piHomeConfigTdec(address) {
      const { card, node, slot = 0 } = addressParts(GET_RM04PI_HOME_CONFIG_TDEC, address);
      checkSlot(GET_RM04PI_HOME_CONFIG_TDEC, card, node, slot);
      U16_PADDED[0] = 0;
      U16_PADDED_2[0] = 0;
      if (!driver._DMC_01_get_rm_04pi_home_config_Tdec) throw lacking(GET_RM04PI_HOME_CONFIG_TDEC);
      const returned = driver._DMC_01_get_rm_04pi_home_config_Tdec(
        card,
        node,
        slot,
        U16_PADDED,
        U16_PADDED_2,
      );
      checkOutputPadding(GET_RM04PI_HOME_CONFIG_TDEC, 'Tdec', U16_PADDED);
      checkOutputPadding(GET_RM04PI_HOME_CONFIG_TDEC, 'enable', U16_PADDED_2);
      if (returned !== 0) throw failure(driver, GET_RM04PI_HOME_CONFIG_TDEC, returned, address);
      return { decelTime: U16_PADDED[0]!, enabled: U16_PADDED_2[0] !== 0 };
    },

    setRm04piHomeCounterDelayTime(address, params) {
      const { card, node, slot = 0 } = addressParts(SET_RM04PI_HOME_COUNTER_DELAY_TIME, address);
      checkSlot(SET_RM04PI_HOME_COUNTER_DELAY_TIME, card, node, slot);
      const { delay } = namedParams(SET_RM04PI_HOME_COUNTER_DELAY_TIME, params);
      checkInteger(SET_RM04PI_HOME_COUNTER_DELAY_TIME, 'delay', delay, 0, 65535);
      if (!driver._DMC_01_set_rm_04pi_Home_counter_Delay_time)
        throw lacking(SET_RM04PI_HOME_COUNTER_DELAY_TIME);
      const returned = driver._DMC_01_set_rm_04pi_Home_counter_Delay_time(card, node, slot, delay);
      if (returned !== 0)
        remarkOrThrow(driver, SET_RM04PI_HOME_COUNTER_DELAY_TIME, returned, address);
    },

    '04piMd1GetMcErrorCode'(address) {
      const { card, node, slot = 0 } = addressParts(DMC04PI_MD1_GET_MC_ERROR_CODE, address);
      checkSlot(DMC04PI_MD1_GET_MC_ERROR_CODE, card, node, slot);
      U16_PADDED[0] = 0;
      if (!driver._DMC_01_04pi_md1_get_mc_error_code) throw lacking(DMC04PI_MD1_GET_MC_ERROR_CODE);
      const returned = driver._DMC_01_04pi_md1_get_mc_error_code(card, node, slot, U16_PADDED);
      checkOutputPadding(DMC04PI_MD1_GET_MC_ERROR_CODE, 'error_code', U16_PADDED);
      if (returned !== 0) throw failure(driver, DMC04PI_MD1_GET_MC_ERROR_CODE, returned, address);
      return U16_PADDED[0]!;
    },

    get04daOutputRange(address, params) {
      const { card, node, slot = 0 } = addressParts(GET04DA_OUTPUT_RANGE, address);
      checkSlot(GET04DA_OUTPUT_RANGE, card, node, slot);
      const { channel } = namedParams(GET04DA_OUTPUT_RANGE, params);
      checkInteger(GET04DA_OUTPUT_RANGE, 'channel', channel, 0, 3);
      U16_PADDED[0] = 0;
      if (!driver._DMC_01_get_04da_Output_range) throw lacking(GET04DA_OUTPUT_RANGE);
      const returned = driver._DMC_01_get_04da_Output_range(card, node, slot, channel, U16_PADDED);
      checkOutputPadding(GET04DA_OUTPUT_RANGE, 'range', U16_PADDED);
      if (returned !== 0) throw failure(driver, GET04DA_OUTPUT_RANGE, returned, address);
      return U16_PADDED[0]!;
    },

    rm04daReadControlRegister(address, params) {
      const { card, node, slot = 0 } = addressParts(RM04DA_READ_CONTROL_REGISTER, address);
      checkSlot(RM04DA_READ_CONTROL_REGISTER, card, node, slot);
      const { channel } = namedParams(RM04DA_READ_CONTROL_REGISTER, params);
      checkInteger(RM04DA_READ_CONTROL_REGISTER, 'channel', channel, 0, 3);
      U16_PADDED[0] = 0;
      if (!driver._DMC_01_rm_04da_read_control_register)
        throw lacking(RM04DA_READ_CONTROL_REGISTER);
      const returned = driver._DMC_01_rm_04da_read_control_register(
        card,
        node,
        slot,
        channel,
        U16_PADDED,
      );
      checkOutputPadding(RM04DA_READ_CONTROL_REGISTER, 'control_register_data', U16_PADDED);
      if (returned !== 0) throw failure(driver, RM04DA_READ_CONTROL_REGISTER, returned, address);
      return U16_PADDED[0]!;
    },
  };
}
