import type { Caller } from '../calls/checks.js';
import type { Motor } from '../motor/motor.js';
import type { Activity } from './activity.js';
import { activitiesOf, halts } from './occupancy.js';

/** Waits for the stops of these motions. It rejects if one cannot be confirmed. */
async function untilStill(call: Caller, motions: readonly Activity[]): Promise<void> {
  const motors = motions.flatMap(({ task }) => task.motors);
  const faults = await Promise.all(motors.map((motor) => halts.get(motor)?.finished));
  const fault = faults.find((result) => result !== undefined);
  if (fault) throw fault.toError(call.name, motors);
}

/** Slows the motions of some axes, before it returns, and resolves when they stand. */
export async function pauseAll(call: Caller, motors: readonly Motor[]): Promise<void> {
  motors[0]?.connection.assertOpen();
  const motions = activitiesOf(motors);
  for (const motion of motions) motion.pause();
  await untilStill(call, motions);
  for (const motion of motions) motion.noteStandstill();
}

/** Lets all the paused motions of some axes go on or, if one of them cannot, none. */
export function resumeAll(call: Caller, motors: readonly Motor[], onAccept?: () => void): void {
  motors[0]?.connection.assertOpen();
  const motions = activitiesOf(motors);
  for (const motion of motions) motion.assertResumable(call);
  onAccept?.();
  for (const motion of motions) motion.resume();
}
