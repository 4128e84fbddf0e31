/** Who has each axis: the motion that runs on it, and the stop that is under way. */
import { MotionStage } from '@pci-dmc/ffi';
import type { Caller } from '../calls/checks.js';
import type { Motor } from '../motor/motor.js';
import { StateError } from '../connection/errors.js';
import type { Activity } from './activity.js';
import type { Halt } from './halt.js';

export const activities = new WeakMap<Motor, Activity>();
export const halts = new WeakMap<Motor, Halt>();

/** The motion that moves an axis, as opposed to one that only keeps it idle. */
export function ownActivity(motor: Motor): Activity | undefined {
  const activity = activities.get(motor);
  return activity?.task.motors.includes(motor) ? activity : undefined;
}

/** The motions that move these axes, each once. */
export function activitiesOf(motors: readonly Motor[]): Activity[] {
  return [...new Set(motors.flatMap((motor) => ownActivity(motor) ?? []))];
}

export function isMoving(motor: Motor): boolean {
  const stage = motor.api.motionDone(motor.address);
  return stage !== MotionStage.Stopped || ownActivity(motor) !== undefined || halts.has(motor);
}

export function assertStill(call: Caller, motor: Motor): void {
  motor.connection.assertOpen();
  if (isMoving(motor) || activities.has(motor))
    throw new StateError(`${call.name}: the axis is moving. Wait for it, or stop it.`);
}
