/** Pauses of some axes. Those of the whole system are built on them, and outrank them. */
import type { Caller } from '../calls/checks.js';
import type { Connection } from '../connection/connection.js';
import { StateError } from '../connection/errors.js';
import { currentActor } from '../connection/events.js';
import { describeInterlock } from '../connection/gate.js';
import { withSeconds, type Motor } from '../motor/motor.js';
import type { Fault } from './faults.js';
import { haltsOf, withPartners, type Halt } from './halt.js';
import type { Motion } from './motion.js';
import { motionOf, motionsOf } from './occupancy.js';
import { stoppedBy, stopRawMotion, untilStill } from './stop.js';

/** Slows the motions of some axes. Gives every stop that is then under way on them, whoever began it. */
export function beginPause(motors: readonly Motor[], why: Fault): Halt[] {
  // What a raw call has started cannot go on later, so it is stopped.
  const raw = stopRawMotion(motors, why);
  const motions = motionsOf(motors);
  for (const motion of motions) motion.pause();
  const all = withPartners([...withSeconds(motors), ...motions.flatMap((motion) => motion.motors)]);
  return [...raw, ...haltsOf(all)];
}

function tell(kind: 'paused' | 'resumed', { task: { motors, action } }: Motion): void {
  const { connection, drive } = motors[0]!;
  connection.events.emit(kind, `${action} was ${kind}.`, { axis: drive.name, by: currentActor() });
}

export async function pauseAll(call: Caller, motors: readonly Motor[]): Promise<void> {
  motors[0]!.connection.assertOpen();
  const motions = motionsOf(motors).filter(({ paused }) => !paused);
  const still = untilStill(call.name, motors, beginPause(motors, stoppedBy(call)));
  for (const motor of motors) if (!motionOf(motor)) motor.drive.stops++;
  for (const motion of motions) if (motion.phase !== 'over') tell('paused', motion);
  await still;
}

/** Throws unless every one of these motions may go on. */
export function assertResumable(
  call: Caller,
  { gate }: Connection,
  motions: readonly Motion[],
): void {
  const interlock = gate.activeInterlocks().find(({ action }) => action === 'pause');
  if (interlock) throw new StateError(`${call.name}: ${describeInterlock(interlock)}`);
  for (const motion of motions) motion.assertResumable(call);
}

/** Lets all the paused motions of some axes go on or, if one of them cannot, none. */
export function resumeAll(call: Caller, motors: readonly Motor[]): void {
  const { connection } = motors[0]!;
  connection.assertOpen();
  const motions = motionsOf(motors).filter(({ paused }) => paused);
  assertResumable(call, connection, motions);
  if (connection.gate.paused && motions.length > 0)
    throw new StateError(`${call.name}: the system is paused. Call system.resume().`);
  for (const motion of motions) motion.resume();
  for (const motion of motions) tell('resumed', motion);
}
