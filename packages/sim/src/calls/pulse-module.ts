/** Chapters 27, 28 and 38: the settings of an RM04PI. */
import {
  ActiveLevel,
  DeviceType,
  ErrorCode,
  PulseInputMode,
  PulseOutputMode,
  ReferenceCounter,
  SlowDownAction,
  SoftLimitAction,
} from '@pci-dmc/ffi';
import type { Axis } from '../axis/axis.js';
import { touchesSoftLimit } from '../axis/limits.js';
import { changeSpeed, changeTarget } from '../axis/overrides.js';
import type { Switches } from '../axis/switches.js';
import { member, refuse } from '../refusal.js';
import { placeSoftLimits } from './axis-state.js';
import { give, onAxis, type Behaviour } from './targets.js';

const invert = (input: keyof Switches) => (axis: Axis, inverted: number) => {
  axis.switches[input].inverted = inverted !== 0;
  axis.senseLimits();
};

/** The GE01PH has calls of its own for these inputs. */
const onModule = (ge01ph: boolean, set: (axis: Axis, inverted: number) => void) =>
  onAxis((axis, polarity: number) => {
    if ((axis.device.type === DeviceType.GE01PH) !== ge01ph || axis.isServo)
      refuse(ErrorCode.ControlValue);
    set(axis, polarity);
  });

const slotsTouching = ({ device, coordinator }: Axis, side: number): number =>
  coordinator.axes
    .filter((axis) => axis.device === device)
    .reduce((mask, axis) => mask | (Number(touchesSoftLimit(axis, side)) << axis.slot), 0);

export const PULSE_MODULE_CALLS = {
  _DMC_01_set_rm_04pi_ipulser_mode: onAxis(({ settings }, mode) => {
    settings.inputMode = member(PulseInputMode, mode);
  }),
  _DMC_01_set_rm_04pi_opulser_mode: onAxis(({ settings }, mode) => {
    settings.outputMode = member(PulseOutputMode, mode);
  }),
  _DMC_01_set_rm_04pi_svon_polarity: onAxis(({ settings }, level) => {
    settings.servoOnLevel = member(ActiveLevel, level);
  }),
  _DMC_01_set_rm_04pi_DO2: onAxis(({ settings }, on) => void (settings.output2 = on !== 0)),
  _DMC_01_set_rm_04pi_homing_ratio: onAxis(({ settings }, ratio) => {
    settings.homingRatio = ratio || refuse(ErrorCode.MoveRatio);
  }),
  _DMC_01_set_rm_04pi_ref_counter: onAxis(({ settings }, counter) => {
    settings.referenceCounter = member(ReferenceCounter, counter);
  }),
  _DMC_01_04pi_set_poweron: onAxis((axis, on) => axis.setServo(on !== 0)),
  _DMC_01_rm_04PI_get_buffer: onAxis(give((axis) => axis.report.buffered)),

  _DMC_01_rm_04pi_md1_p_change: onAxis(changeTarget),
  _DMC_01_rm_04pi_md1_v_change: onAxis(changeSpeed),
  _DMC_01_rm_04pi_md1_set_gear: onAxis((axis, numerator, denominator, enabled) => {
    if (enabled && (numerator === 0 || denominator === 0)) refuse(ErrorCode.GearSetting);
    if (!axis.idle) refuse(ErrorCode.MotionBusy);
    axis.motor.setGear(enabled ? numerator / denominator : 1);
  }),
  _DMC_01_rm_04pi_md1_set_soft_limit: onAxis((axis, positive, negative, enabled) => {
    if (enabled) placeSoftLimits(axis, positive, negative);
    axis.settings.softAction = enabled ? SoftLimitAction.Immediate : undefined;
  }),
  _DMC_01_rm_04pi_md1_get_soft_limit_status: onAxis((axis, negative, positive) => {
    negative[0] = slotsTouching(axis, -1);
    positive[0] = slotsTouching(axis, 1);
  }),
  _DMC_01_rm_04pi_md1_set_sld: onAxis(({ settings }, enabled, inverted, action) => {
    settings.slowDownAction = enabled ? member(SlowDownAction, action) : undefined;
    settings.slowDownInverted = inverted !== 0;
  }),
  _DMC_01_rm_04pi_md1_get_mc_error_code: onAxis(give((axis) => axis.motionError)),

  _DMC_01_rm_04pi_set_MEL_polarity: onAxis(invert('negativeLimit')),
  _DMC_01_rm_04pi_set_PEL_polarity: onAxis(invert('positiveLimit')),
  _DMC_01_rm_04pi_get_MEL_polarity: onAxis(give((axis) => axis.switches.negativeLimit.inverted)),
  _DMC_01_rm_04pi_get_PEL_polarity: onAxis(give((axis) => axis.switches.positiveLimit.inverted)),
  _DMC_01_set_04pi_org_polarity: onModule(false, invert('home')),
  _DMC_01_set_01ph_org_polarity: onModule(true, invert('home')),
  _DMC_01_set_01ph_alm_polarity: onModule(true, (axis, inverted) =>
    axis.invertAlarmInput(inverted !== 0),
  ),
} satisfies Partial<Behaviour>;
