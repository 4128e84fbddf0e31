import { Curve, MotionStage } from '@pci-dmc/ffi';
import type { Caller } from '../calls/checks.js';
import { checkOptions, seconds } from '../calls/options.js';
import { attempt, orElse } from '../connection/errors.js';
import { currentActor, PROGRAM } from '../connection/events.js';
import { shortestRamp } from '../motor/acceleration.js';
import { withSeconds, type Motor } from '../motor/motor.js';
import { Fault } from './faults.js';
import { afterHalts, Halt, haltOf, withPartners, type StopStyle } from './halt.js';
import { claimOn, type Motion } from './motion.js';
import { motionOf, motionsOf } from './occupancy.js';
import { rawMotions } from './raw-motion.js';

/** The ramp for an axis that no task of ours moves. */
export function idleStopSeconds(motor: Motor, asked?: number): number {
  const own = motor.drive.rawStopSeconds ?? motor.stopSeconds;
  const seconds = Math.max(asked ?? own, haltOf(motor)?.joint?.shortestSeconds ?? 0);
  if (motor.settings.maxAcceleration === undefined) return seconds;
  const speed = orElse(() => motor.api.getCurrentSpeed(motor.address), 0);
  return Math.max(seconds, shortestRamp(motor, speed, Curve.SCurve));
}

/** The ramp of a stop that is given none. */
export function usualStopSeconds(motor: Motor): number {
  return motionOf(motor)?.stopSeconds ?? idleStopSeconds(motor);
}

/** No task of ours moves the axis, and yet it moves, or a raw call has left it free to. */
export function movesUnwatched(motor: Motor): boolean {
  const { api, address, connection } = motor;
  if (isKeptIdle(motor) || haltOf(motor) || connection.isLost(address)) return false;
  if (rawMotions.get(connection)?.hasModeOn(motor)) return true;
  return orElse(() => api.motionDone(address) !== MotionStage.Stopped, true);
}

/** The same, or it may have been given a raw move that does not show yet. */
function mayMoveUnwatched(motor: Motor): boolean {
  const { connection, address } = motor;
  if (!connection.gate.rawStarted) return movesUnwatched(motor);
  return !haltOf(motor) && !connection.isLost(address);
}

/** A motion that still waits, or whose table does not play yet, may have a raw move on this very axis. */
export function isKeptIdle(motor: Motor): boolean {
  const claim = claimOn(motor);
  if (claim === undefined || claim.phase === 'waiting') return false;
  return !motor.connection.gate.rawStarted || (motor.drive.tableHolds?.() ?? true);
}

/**
 * Tells axes to stop before it returns, whoever moves them, and with them all that they move with.
 * Without a style, each uses the ramp of its motion. `why` is what those motions end with.
 */
export function beginStop(
  asked: readonly Motor[],
  style: StopStyle | undefined,
  why: Fault,
): Halt[] {
  const motors = withSeconds(asked);
  for (const { drive } of motors) drive.stops++;
  return sendStops(motors, motionsOf(motors), style, why, () => true);
}

/** Stops what raw calls have started on these axes, and leaves the motions of this process alone. */
export function stopRawMotion(
  motors: readonly Motor[],
  why: Fault,
  needsStop = mayMoveUnwatched,
): Halt[] {
  const taskless = withSeconds(motors).filter((motor) => !isKeptIdle(motor));
  return sendStops(taskless, [], why.style, why, needsStop);
}

/** Of the axes that no task moves, only those that `needsStop` are sent a stop call. */
function sendStops(
  motors: readonly Motor[],
  motions: readonly Motion[],
  style: StopStyle | undefined,
  why: Fault,
  needsStop: (motor: Motor) => boolean,
): Halt[] {
  const raw = motors[0] && rawMotions.get(motors[0].connection);
  const taskless = motors.filter((motor) => !isKeptIdle(motor));
  const idle = motors.filter((motor) => !claimOn(motor) && !haltOf(motor));
  const sent = motions.flatMap(({ phase, motors }) => (phase === 'waiting' ? [] : motors));
  for (const motion of motions) {
    motion.stoppedOnRequest = style !== 'now';
    motion.fail(why, style);
  }
  // An axis that a motion only keeps idle stands, and a stop call for it could end that motion.
  const unclaimed = withPartners(motors.filter((motor) => !isKeptIdle(motor)));
  for (const motor of unclaimed) {
    if (sent.some(({ drive }) => drive === motor.drive) || !needsStop(motor)) continue;
    if (style !== 'now' && raw?.playsInTable(motor)) continue;
    // A stop that is under way keeps its ramp, unless another is asked for.
    if (style !== undefined || !haltOf(motor))
      Halt.begin(motor, style === 'now' ? style : idleStopSeconds(motor, style));
  }
  const inTables = raw && taskless.length > 0 ? raw.stop(taskless, style, why) : [];
  const begun = new Set([...unclaimed, ...sent, ...inTables].map(haltOf));
  // An axis that was idle need not wait for a cycle to pass.
  for (const motor of idle) haltOf(motor)?.poll();
  return [...begun].filter((halt) => halt !== undefined);
}

/** Resolves when these stops have ended. It rejects if one cannot be confirmed. */
export function untilStill(
  action: string,
  motors: readonly Motor[],
  halts: readonly Halt[],
): Promise<void> {
  return new Promise((resolve, reject) =>
    afterHalts(halts, ([fault]) => (fault ? reject(fault.toError(action, motors)) : resolve())),
  );
}

/** What motions end with when a call stops them. It names a caller who is not the program itself. */
export function stoppedBy(call: Caller): Fault {
  const by = currentActor();
  const message = `${call.name} was called${by === PROGRAM ? '' : ` by ${by}`}.`;
  return new Fault('interrupted', message, { by });
}

/** The options of a stop. */
export interface StopOptions {
  /** Seconds to come to rest. Default: the ramp of the running motion, or of the axis. */
  readonly decelTime?: number;
}

function isSlower(style: StopStyle | undefined, motor: Motor): boolean {
  return typeof style === 'number' && style > usualStopSeconds(motor);
}

/** A user's stop. Bad options are reported, but only after the axes were stopped without them. */
export async function stopOnRequest(
  call: Caller,
  motors: readonly Motor[],
  options: StopOptions | 'now',
): Promise<void> {
  const errors: unknown[] = [];
  let style: StopStyle | undefined = options === 'now' ? options : undefined;
  attempt(() => {
    if (options === 'now') return;
    const { decelTime } = checkOptions(call, options, ['decelTime']);
    if (decelTime !== undefined) style = seconds(call, 'decelTime', decelTime);
  }, errors);
  motors[0]?.connection.assertReachable();
  // The card refuses a second stop, so a watcher's slow one would keep everybody else from stopping.
  if (motors[0]?.view.watching && motors.some((motor) => isSlower(style, motor))) style = undefined;
  const stopped = [...motors, ...motionsOf(motors).flatMap(({ task }) => task.motors)];
  const halts = beginStop(motors, style, stoppedBy(call));
  if (style === 'now')
    errors.push(...motors[0]!.drive.outputs.disarm(stopped.map(({ address }) => address)));
  await untilStill(call.name, motors, halts);
  if (errors.length > 0) throw errors[0];
}
