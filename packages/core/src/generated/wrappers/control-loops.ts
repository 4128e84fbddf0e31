// Generated from spec/functions/control-loops.yaml. Do not edit: change the spec and run `generate`.
import type { CardAddress, Driver } from '@pci-dmc/ffi';
import { addressParts, checkCard } from '../../calls/addresses.js';
import {
  I32_MAX,
  I32_MIN,
  type Signature,
  checkFlag,
  checkInteger,
  checkNumber,
  hasKeyCount,
  isI32,
  isWithin,
  namedParams,
} from '../../calls/checks.js';
import { lacking, remarkOrThrow } from '../../calls/status.js';

/** The parameters of `setPIDParameters`. */
export interface SetPIDParametersParams {
  /** The number of the loop. In C: `I16 PIDNo`. */
  readonly loop: number;
  /** The P of the loop. In C: `F64 Proportional_Gain`. */
  readonly proportionalGain: number;
  /** The I of the loop. In C: `F64 Integrat_Gain`. */
  readonly integralGain: number;
  /** The D of the loop. In C: `F64 Dervative_Gain`. */
  readonly derivativeGain: number;
  /** The top of the integral. Unit: unknown. In C: `F64 IntegratMax`. */
  readonly integralMax: number;
  /** The bottom of the integral. Unit: unknown. In C: `F64 IntegratMin`. */
  readonly integralMin: number;
  /** The top of the command. Unit: unknown. In C: `F64 Command_Max`. */
  readonly commandMax: number;
  /** The bottom of the command. Unit: unknown. In C: `F64 Command_Min`. */
  readonly commandMin: number;
  /** The top of the feedback. Unit: unknown. In C: `F64 Feedback_Max`. */
  readonly feedbackMax: number;
  /** The bottom of the feedback. Unit: unknown. In C: `F64 Feedback_Min`. */
  readonly feedbackMin: number;
  /** The time between two steps. Unit: unknown. In C: `I32 cycleTime`. */
  readonly period: number;
}

/** The parameters of `pidSetSourceTargetInfo`. */
export interface PidSetSourceTargetInfoParams {
  /** The number of the loop. In C: `U16 PIDNo`. */
  readonly loop: number;
  /** The node that it drives. Range: 0 to 32. In C: `U16 OutputNodeNo`. */
  readonly outputNode: number;
  /** That node's slot. Range: 0 to 3. In C: `U16 OutputSlotNo`. */
  readonly outputSlot: number;
  /** That node's channel. In C: `U16 OutputChannelNo`. */
  readonly outputChannel: number;
  /** The node that it reads. Range: 0 to 32. In C: `U16 FeedbackNodeNo`. */
  readonly feedbackNode: number;
  /** That node's slot. Range: 0 to 3. In C: `U16 FeedbackSlotNo`. */
  readonly feedbackSlot: number;
  /** That node's channel. In C: `U16 FeedbackChannelNo`. */
  readonly feedbackChannel: number;
  /** True turns it on. In C: `U16 Enable`. */
  readonly enabled: boolean;
}

/** The parameters of `pidSetDAVaule`. */
export interface PidSetDAVauleParams {
  /** The number of the loop. In C: `U16 PIDNo`. */
  readonly loop: number;
  /** An analog level. Unit: unknown. In C: `F64 DA_Value`. */
  readonly value: number;
}

/** Control loops on the card: beyond the manual. */
export interface ControlLoopsApi {
  /**
   * Tunes a PID loop that the card runs.
   *
   * C: `_DMC_01_Set_PID_Parameters`, no section in the manual. It needs Delta's library of 2017
   * or later. It is not simulated.
   */
  setPIDParameters(address: CardAddress, params: SetPIDParametersParams): void;
  /**
   * Wires a PID loop to its feedback and its output, and starts or ends it.
   *
   * C: `_DMC_01_PID_Set_Source_Target_Info`, no section in the manual. It needs Delta's library
   * of 2017 or later. It is not simulated.
   */
  pidSetSourceTargetInfo(address: CardAddress, params: PidSetSourceTargetInfoParams): void;
  /**
   * Probably sets the value that a PID loop aims for.
   *
   * C: `_DMC_01_PID_Set_DA_Vaule`, no section in the manual. It needs Delta's library of 2017 or
   * later. It is not simulated.
   */
  pidSetDAVaule(address: CardAddress, params: PidSetDAVauleParams): void;
}

const SET_PID_PARAMETERS = {
  name: 'setPIDParameters',
  symbol: '_DMC_01_Set_PID_Parameters',
  params: [
    'loop',
    'proportionalGain',
    'integralGain',
    'derivativeGain',
    'integralMax',
    'integralMin',
    'commandMax',
    'commandMin',
    'feedbackMax',
    'feedbackMin',
    'period',
  ],
};
const PID_SET_SOURCE_TARGET_INFO = {
  name: 'pidSetSourceTargetInfo',
  symbol: '_DMC_01_PID_Set_Source_Target_Info',
  params: [
    'loop',
    'outputNode',
    'outputSlot',
    'outputChannel',
    'feedbackNode',
    'feedbackSlot',
    'feedbackChannel',
    'enabled',
  ],
};
const PID_SET_DA_VAULE = {
  name: 'pidSetDAVaule',
  symbol: '_DMC_01_PID_Set_DA_Vaule',
  params: ['loop', 'value'],
};

function checkSetPIDParametersParams(
  CALL: Signature,
  params: object,
  loop: number,
  proportionalGain: number,
  integralGain: number,
  derivativeGain: number,
  integralMax: number,
  integralMin: number,
  commandMax: number,
  commandMin: number,
  feedbackMax: number,
  feedbackMin: number,
  period: number,
): void {
  namedParams(CALL, params);
  checkInteger(CALL, 'loop', loop, -32768, 32767);
  checkNumber(CALL, 'proportionalGain', proportionalGain, -Infinity, Infinity);
  checkNumber(CALL, 'integralGain', integralGain, -Infinity, Infinity);
  checkNumber(CALL, 'derivativeGain', derivativeGain, -Infinity, Infinity);
  checkNumber(CALL, 'integralMax', integralMax, -Infinity, Infinity);
  checkNumber(CALL, 'integralMin', integralMin, -Infinity, Infinity);
  checkNumber(CALL, 'commandMax', commandMax, -Infinity, Infinity);
  checkNumber(CALL, 'commandMin', commandMin, -Infinity, Infinity);
  checkNumber(CALL, 'feedbackMax', feedbackMax, -Infinity, Infinity);
  checkNumber(CALL, 'feedbackMin', feedbackMin, -Infinity, Infinity);
  checkInteger(CALL, 'period', period, I32_MIN, I32_MAX);
}

function checkPidSetDAVauleParams(
  CALL: Signature,
  params: object,
  loop: number,
  value: number,
): void {
  namedParams(CALL, params);
  checkInteger(CALL, 'loop', loop, 0, 65535);
  checkNumber(CALL, 'value', value, -Infinity, Infinity);
}

export function createControlLoopsApi(driver: Driver): ControlLoopsApi {
  return {
    setPIDParameters(address, params) {
      const {
        loop,
        proportionalGain,
        integralGain,
        derivativeGain,
        integralMax,
        integralMin,
        commandMax,
        commandMin,
        feedbackMax,
        feedbackMin,
        period,
      } = params ?? {};
      const { card } = addressParts(SET_PID_PARAMETERS, address);
      checkCard(SET_PID_PARAMETERS, card);
      if (!(
        isI32(loop) &&
        loop >= -32768 &&
        loop <= 32767 &&
        isWithin(proportionalGain, -1.7976931348623157e308, 1.7976931348623157e308) &&
        isWithin(integralGain, -1.7976931348623157e308, 1.7976931348623157e308) &&
        isWithin(derivativeGain, -1.7976931348623157e308, 1.7976931348623157e308) &&
        isWithin(integralMax, -1.7976931348623157e308, 1.7976931348623157e308) &&
        isWithin(integralMin, -1.7976931348623157e308, 1.7976931348623157e308) &&
        isWithin(commandMax, -1.7976931348623157e308, 1.7976931348623157e308) &&
        isWithin(commandMin, -1.7976931348623157e308, 1.7976931348623157e308) &&
        isWithin(feedbackMax, -1.7976931348623157e308, 1.7976931348623157e308) &&
        isWithin(feedbackMin, -1.7976931348623157e308, 1.7976931348623157e308) &&
        isI32(period) &&
        hasKeyCount(params, 11)
      ))
        checkSetPIDParametersParams(
          SET_PID_PARAMETERS,
          params,
          loop,
          proportionalGain,
          integralGain,
          derivativeGain,
          integralMax,
          integralMin,
          commandMax,
          commandMin,
          feedbackMax,
          feedbackMin,
          period,
        );
      if (!driver._DMC_01_Set_PID_Parameters) throw lacking(SET_PID_PARAMETERS);
      const returned = driver._DMC_01_Set_PID_Parameters(
        card,
        loop,
        proportionalGain,
        integralGain,
        derivativeGain,
        integralMax,
        integralMin,
        commandMax,
        commandMin,
        feedbackMax,
        feedbackMin,
        period,
      );
      if (returned !== 0) remarkOrThrow(driver, SET_PID_PARAMETERS, returned, address);
    },

    pidSetSourceTargetInfo(address, params) {
      const { card } = addressParts(PID_SET_SOURCE_TARGET_INFO, address);
      checkCard(PID_SET_SOURCE_TARGET_INFO, card);
      const {
        loop,
        outputNode,
        outputSlot,
        outputChannel,
        feedbackNode,
        feedbackSlot,
        feedbackChannel,
        enabled,
      } = namedParams(PID_SET_SOURCE_TARGET_INFO, params);
      checkInteger(PID_SET_SOURCE_TARGET_INFO, 'loop', loop, 0, 65535);
      checkInteger(PID_SET_SOURCE_TARGET_INFO, 'outputNode', outputNode, 0, 32);
      checkInteger(PID_SET_SOURCE_TARGET_INFO, 'outputSlot', outputSlot, 0, 3);
      checkInteger(PID_SET_SOURCE_TARGET_INFO, 'outputChannel', outputChannel, 0, 65535);
      checkInteger(PID_SET_SOURCE_TARGET_INFO, 'feedbackNode', feedbackNode, 0, 32);
      checkInteger(PID_SET_SOURCE_TARGET_INFO, 'feedbackSlot', feedbackSlot, 0, 3);
      checkInteger(PID_SET_SOURCE_TARGET_INFO, 'feedbackChannel', feedbackChannel, 0, 65535);
      checkFlag(PID_SET_SOURCE_TARGET_INFO, 'enabled', enabled);
      if (!driver._DMC_01_PID_Set_Source_Target_Info) throw lacking(PID_SET_SOURCE_TARGET_INFO);
      const returned = driver._DMC_01_PID_Set_Source_Target_Info(
        card,
        loop,
        outputNode,
        outputSlot,
        outputChannel,
        feedbackNode,
        feedbackSlot,
        feedbackChannel,
        enabled ? 1 : 0,
      );
      if (returned !== 0) remarkOrThrow(driver, PID_SET_SOURCE_TARGET_INFO, returned, address);
    },

    pidSetDAVaule(address, params) {
      const { loop, value } = params ?? {};
      const { card } = addressParts(PID_SET_DA_VAULE, address);
      checkCard(PID_SET_DA_VAULE, card);
      if (!(
        isI32(loop) &&
        loop >= 0 &&
        loop <= 65535 &&
        isWithin(value, -1.7976931348623157e308, 1.7976931348623157e308) &&
        hasKeyCount(params, 2)
      ))
        checkPidSetDAVauleParams(PID_SET_DA_VAULE, params, loop, value);
      if (!driver._DMC_01_PID_Set_DA_Vaule) throw lacking(PID_SET_DA_VAULE);
      const returned = driver._DMC_01_PID_Set_DA_Vaule(card, loop, value);
      if (returned !== 0) remarkOrThrow(driver, PID_SET_DA_VAULE, returned, address);
    },
  };
}
