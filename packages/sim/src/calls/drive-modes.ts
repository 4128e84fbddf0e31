/** Chapters 9 to 12: what a drive runs by itself. */
import { ASSUMED, DrivePositioning, ErrorCode, HomeMethod, OperatingMode } from '@pci-dmc/ffi';
import type { Axis } from '../axis/axis.js';
import { enqueue, requireReady } from '../axis/buffer.js';
import { DriveMode, requireDriveFree } from '../axis/drive-mode.js';
import { Homing } from '../axis/homing.js';
import { Move } from '../axis/move.js';
import { slowStop } from '../axis/stops.js';
import { member, rampTime, refuse, topSpeed } from '../refusal.js';
import { Line } from '../trajectory/paths.js';
import { clamp } from '../units.js';
import { give, onAxis, type Behaviour } from './targets.js';

function startDriveMove(axis: Axis, target: number): void {
  requireReady(axis, ErrorCode.SdoServoOnFirst);
  if (!axis.idle) refuse(ErrorCode.TargetNotReached);
  const { driveMove } = axis.settings;
  const move = new Move({
    axes: [axis],
    kind: 'drive',
    shape: (start) => new Line(start, [target]),
    ramp: { ...driveMove, top: topSpeed(driveMove.top), start: 0, end: 0, sCurve: false },
  });
  move.lay([axis.demand]);
  enqueue(move);
}

function enterMode(axis: Axis, mode: OperatingMode): void {
  requireDriveFree(axis);
  axis.mode = mode;
}

function stopMode({ activity }: Axis, stop: number): void {
  if (stop !== 0 && activity instanceof DriveMode) activity.stop();
}

export const DRIVE_MODE_CALLS = {
  _DMC_01_set_sdo_driver_speed_profile: onAxis((axis, top, accelTime, decelTime) => {
    axis.settings.driveMove = {
      top: topSpeed(top),
      accelTime: rampTime(accelTime),
      decelTime: rampTime(decelTime),
    };
  }),
  _DMC_01_start_sdo_driver_r_move: onAxis((axis, distance) =>
    startDriveMove(axis, axis.command + distance),
  ),
  _DMC_01_start_sdo_driver_a_move: onAxis(startDriveMove),
  _DMC_01_start_sdo_driver_new_position_move: onAxis((axis, value, positioning) => {
    const relative = member(DrivePositioning, positioning) === DrivePositioning.Relative;
    const target = relative ? axis.command + value : value;
    const { activity } = axis;
    const running = activity instanceof Move && activity.kind === 'drive' && !activity.stopping;
    if (running && axis.queue.length === 0) activity.retarget(target);
    else startDriveMove(axis, target);
  }),

  _DMC_01_set_home_config: onAxis((axis, method, offset, low, high, seconds) => {
    axis.settings.home = {
      method: member(HomeMethod, method),
      offset,
      low: topSpeed(low),
      high: topSpeed(high),
      rampTime: rampTime(seconds),
    };
  }),
  _DMC_01_set_home_move: onAxis((axis) => Homing.start(axis)),
  _DMC_01_escape_home_move: onAxis((axis) => {
    if (axis.activity instanceof Homing) slowStop(axis, axis.activity.stopTime);
  }),

  _DMC_01_set_velocity_mode: onAxis((axis, accelTime, decelTime) => {
    const times = {
      velocityAccelTime: rampTime(accelTime),
      velocityDecelTime: rampTime(decelTime),
    };
    enterMode(axis, OperatingMode.Velocity);
    Object.assign(axis.settings, times);
  }),
  _DMC_01_set_velocity: onAxis((axis, deciRpm) => {
    if (Math.abs(deciRpm / 10) > 2 * ASSUMED.ratedRpm) refuse(ErrorCode.SpeedLimit);
    DriveMode.of(axis, OperatingMode.Velocity).holdSpeed(deciRpm / 10);
  }),
  _DMC_01_set_velocity_stop: onAxis(stopMode),
  _DMC_01_set_velocity_torque_limit: onAxis(({ settings, traits }, limit) => {
    settings.torqueLimit = traits.torqueLimitUnit ? limit : 10 * limit;
  }),
  _DMC_01_get_rpm: onAxis(give((axis) => clamp(axis.report.deciRpm, -0x8000, 0x7fff))),

  _DMC_01_set_torque_mode: onAxis((axis, slopeMs) => {
    enterMode(axis, OperatingMode.Torque);
    axis.settings.torqueSlopeMs = slopeMs;
  }),
  _DMC_01_set_torque: onAxis((axis, torque) => {
    if (Math.abs(torque) > ASSUMED.peakTorque) refuse(ErrorCode.ControlValue);
    DriveMode.of(axis, OperatingMode.Torque).holdTorque(torque);
  }),
  _DMC_01_set_torque_stop: onAxis(stopMode),
  _DMC_01_set_torque_velocity_limit: onAxis((axis, limit) => {
    axis.settings.rpmLimit = Math.min(limit * axis.traits.velocityLimitUnit, 2 * ASSUMED.ratedRpm);
  }),
} satisfies Partial<Behaviour>;
