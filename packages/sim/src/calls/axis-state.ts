/** Chapters 15 to 17, 32, 33 and 36: status, counters, software limits, alarms and interrupts. */
import { ErrorCode, SoftLimitAction } from '@pci-dmc/ffi';
import type { Axis } from '../axis/axis.js';
import { touchesSoftLimit } from '../axis/limits.js';
import { Run } from '../motion-buffer/run.js';
import { member, refuse } from '../refusal.js';
import { give, onAxis, onCard, onNode, type Behaviour } from './targets.js';

function setCommand(axis: Axis, value: number): void {
  if (axis.panelClaim !== undefined) refuse(axis.panelClaim);
  if (axis.activity instanceof Run) refuse(ErrorCode.MotionBusy);
  axis.command = value;
}

function setPosition(axis: Axis, value: number): void {
  if (axis.panelClaim !== undefined) refuse(axis.panelClaim);
  if (axis.traits.positionSetsCommand) setCommand(axis, value);
  axis.feedback = value;
}

/** Sets where the software limits lie. */
export function placeSoftLimits({ settings }: Axis, positive: number, negative: number): void {
  if (negative > positive) refuse(ErrorCode.ControlValue);
  settings.softPositive = positive;
  settings.softNegative = negative;
}

export const AXIS_STATE_CALLS = {
  _DMC_01_ipo_set_svon: onAxis((axis, on) => axis.setServo(on !== 0)),
  _DMC_01_motion_done: onAxis(give((axis) => axis.report.stage)),
  _DMC_01_motion_status: onAxis(give((axis) => axis.report.status)),

  _DMC_01_get_command: onAxis(give((axis) => axis.report.command)),
  _DMC_01_set_command: onAxis(setCommand),
  _DMC_01_get_position: onAxis(give((axis) => axis.report.feedback)),
  _DMC_01_set_position: onAxis(setPosition),
  _DMC_01_get_target_pos: onAxis(give((axis) => axis.report.target)),
  _DMC_01_get_torque: onAxis(give((axis) => axis.report.torque)),
  _DMC_01_get_current_speed: onAxis(give((axis) => axis.report.velocity)),
  _DMC_01_get_current_speed_rpm: onAxis(give((axis) => axis.report.deciRpm)),

  _DMC_01_set_soft_limit: onAxis(placeSoftLimits),
  _DMC_01_enable_soft_limit: onAxis((axis, action) => {
    axis.settings.softAction = member(SoftLimitAction, action);
  }),
  _DMC_01_disable_soft_limit: onAxis((axis) => void (axis.settings.softAction = undefined)),
  _DMC_01_get_soft_limit_status: onAxis((axis, positive, negative) => {
    positive[0] = Number(touchesSoftLimit(axis, 1) === axis.traits.softLimitStatus);
    negative[0] = Number(touchesSoftLimit(axis, -1) === axis.traits.softLimitStatus);
  }),

  _DMC_01_set_monitor: onAxis((axis, index) => axis.monitor.choose(index)),
  _DMC_01_get_monitor: onAxis(give((axis) => axis.report.monitor)),
  _DMC_01_get_servo_command: onAxis(give((axis) => axis.report.command)),
  _DMC_01_get_servo_DI: onAxis(give((axis) => axis.report.inputs)),
  _DMC_01_get_servo_DO: onAxis(give((axis) => axis.report.outputs)),

  _DMC_01_set_ralm: onAxis((axis) => axis.resetAlarm()),
  _DMC_01_get_alm_code: onAxis(give((axis) => axis.report.alarm)),

  _DMC_01_set_int_factor: onNode((device, causes) => device.interrupts.choose(causes)),
  _DMC_01_int_enable: onNode((device) => device.interrupts.enable(true)),
  _DMC_01_int_disable: onNode((device) => device.interrupts.enable(false)),
  _DMC_01_get_int_count: onNode(give((device) => device.interrupts.count)),
  _DMC_01_get_int_status: onNode(give((device) => device.interrupts.takeStatus())),
  _DMC_01_link_interrupt: onCard((card, handler) => card.bus.setInterruptHandler(handler)),
} satisfies Partial<Behaviour>;
