/** Who has each axis: the motion that runs on it, and the stop that is under way. */
import { MotionStage } from '@pci-dmc/ffi';
import type { Caller } from '../calls/checks.js';
import { StateError } from '../connection/errors.js';
import type { Motor } from '../motor/motor.js';
import { AxisState } from '../motor/state.js';
import { haltOf } from './halt.js';
import { claimOn, type Motion } from './motion.js';

/** The motion that moves an axis, as opposed to one that only keeps it idle. */
export function motionOf(motor: Motor): Motion | undefined {
  const motion = claimOn(motor);
  return motion?.moves(motor) ? motion : undefined;
}

/** The motions that move these axes, each once. */
export function motionsOf(motors: readonly Motor[]): Motion[] {
  return [...new Set(motors.flatMap((motor) => motionOf(motor) ?? []))];
}

export function isMoving(motor: Motor): boolean {
  const stage = motor.api.motionDone(motor.address);
  return stage !== MotionStage.Stopped || (motionOf(motor) ?? haltOf(motor)) !== undefined;
}

export function stateOf(motor: Motor): AxisState {
  const { api, connection, sides, drive } = motor;
  const motion = motionOf(motor);
  const statuses = sides.map(({ address }) => api.motionStatus(address));
  const failed = statuses.some(({ driveError, alarm }) => driveError || (alarm && !motion));
  if (failed || sides.some(({ address }) => connection.linkOf(address) === 'lost'))
    return AxisState.ErrorStop;
  if (statuses.some(({ servoOn }) => !servoOn)) return AxisState.Disabled;
  if (haltOf(motor)) return AxisState.Stopping;
  if (motion) return motion.paused ? AxisState.Standstill : motion.task.state;
  if (drive.gantry?.isRacked()) return AxisState.ErrorStop;
  const stage = api.motionDone(motor.address);
  if (stage === MotionStage.Stopped) return AxisState.Standstill;
  return stage === MotionStage.Homing ? AxisState.Homing : AxisState.DiscreteMotion;
}

export function assertStill(call: Caller, motor: Motor): void {
  motor.connection.assertOpen();
  if (isMoving(motor) || claimOn(motor))
    throw new StateError(`${call.name}: the axis is moving. Wait for it, or stop it.`);
}
