/** Changes to a motion that is under way. */
import { refuse, type Caller } from '../calls/checks.js';
import { checkOptions, integer, positive, seconds } from '../calls/options.js';
import type { Motor } from '../motor/motor.js';
import { DEFAULT_RAMP_SECONDS } from '../motor/settings.js';
import { StateError } from '../connection/errors.js';
import { haltOf } from '../supervision/halt.js';
import { claimOn, type Motion } from '../supervision/motion.js';
import { Fault } from '../supervision/faults.js';
import { motionOf, motionsOf } from '../supervision/occupancy.js';
import { PointMove } from './point-move.js';

/** The options of a change of speed. */
export interface ChangeOptions {
  /** Seconds to reach the new speed. Default: the axis's `accelTime`. */
  readonly changeTime?: number;
}

function running(motor: Motor): Motion | undefined {
  motor.connection.assertOpen();
  const motion = motionOf(motor);
  return motion?.phase === 'waiting' ? undefined : motion;
}

function changeTimeOf(call: Caller, motors: readonly Motor[], options: ChangeOptions): number {
  const ramps = motors.map(({ settings }) => settings.accelTime ?? DEFAULT_RAMP_SECONDS);
  const { changeTime = Math.max(...ramps) } = checkOptions(call, options, ['changeTime']);
  return seconds(call, 'changeTime', changeTime);
}

export function changeTarget(motor: Motor, position: number): void {
  const call = motor.caller('changeTarget');
  const motion = running(motor);
  if (!(motion?.task instanceof PointMove))
    throw new StateError(`${call.name}: no moveTo or moveBy is running.`);
  try {
    motion.changed(motion.task.changeTarget(call, position, motion.phase === 'running'));
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    if (error.reason !== 'soft-limit') throw new StateError(`${call.name}: ${error.message}`);
    refuse(call, 'position', position, 'within the software limits');
  }
}

export function changeSpeed(motor: Motor, velocity: number, options: ChangeOptions): void {
  const call = motor.caller('changeSpeed');
  const speed = motor.toPulseRate(call, 'velocity', positive(call, 'velocity', velocity));
  const changeTime = changeTimeOf(call, [motor], options);
  const motion = running(motor);
  const feed = motion?.task.feed;
  if (!motion || !feed?.changeSpeed)
    throw new StateError(`${call.name}: no moveTo, moveBy or jog is running.`);
  motion.changed(feed.changeSpeed(speed, changeTime, motion.phase === 'running'), changeTime);
}

/** Sets the override of all these axes or, if one of their motions would be too fast, of none. */
export function setFeedOverride(
  call: Caller,
  motors: readonly Motor[],
  percent: number,
  options: ChangeOptions,
): void {
  const { connection } = motors[0]!;
  integer(call, 'percent', percent, 1, connection.assumptions.maxOverridePercent);
  const changeTime = changeTimeOf(call, motors, options);
  connection.assertOpen();
  applyOverride(call, motors, percent, changeTime);
  for (const motor of motors) {
    if (motor.view.role === 'owner') motor.drive.ownersOverride = percent / 100;
    else undoWithView(motor);
  }
}

const overriddenByClient = new WeakSet<Motor>();

function undoWithView(motor: Motor): void {
  if (overriddenByClient.has(motor)) return;
  overriddenByClient.add(motor);
  const { connection, drive, view } = motor;
  const call = motor.caller('setFeedOverride');
  const undo = (): void =>
    applyOverride(
      call,
      [motor],
      Math.round(100 * drive.ownersOverride),
      changeTimeOf(call, [motor], {}),
    );
  view.atEnd(
    () => connection.closing || connection.events.guard(`Undoing a client's ${call.name}`, undo),
  );
}

function applyOverride(
  call: Caller,
  motors: readonly Motor[],
  percent: number,
  changeTime: number,
): void {
  for (const motor of motors) motor.assertOwnAxis(call);
  const motions = motionsOf(motors);
  const before = motors.map(({ feedOverride }) => feedOverride);
  if (before.every((factor) => factor === percent / 100)) return;
  for (const { drive } of motors) drive.feedOverride = percent / 100;
  try {
    for (const { task } of motions) task.feed?.checkOverride(call);
  } catch (error) {
    motors.forEach(({ drive }, i) => (drive.feedOverride = before[i]!));
    throw error;
  }
  for (const motion of motions) {
    if (motion.phase === 'running')
      motion.changed(motion.task.feed?.followOverride(changeTime), changeTime);
  }
  // The card refuses it during a stop or a table, and may drop it for a drive that is lost. Such an
  // axis gets it with its next motion.
  for (const motor of motors)
    if (!claimOn(motor) && !haltOf(motor) && !motor.connection.isLost(motor.address))
      motor.commands.sendOverride(percent / 100, changeTime);
}
