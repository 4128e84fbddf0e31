import { Curve } from '@pci-dmc/ffi';
import type { Caller } from '../calls/checks.js';
import { checkOptions, seconds } from '../calls/options.js';
import { shortestRamp } from '../motor/acceleration.js';
import type { Motor } from '../motor/motor.js';
import { attempt } from '../connection/errors.js';
import { Fault } from './faults.js';
import { Halt, type StopStyle } from './halt.js';
import { activities, halts } from './occupancy.js';

/** A watcher's axes are moved by somebody else, whose ramp the host knows. */
function usualRamp({ connection: { sharing }, address, stopSeconds }: Motor): number {
  if (sharing?.watching) attempt(() => ({ stopSeconds } = sharing.recall(address)));
  return stopSeconds;
}

/** The ramp for an axis that no task of ours moves. */
export function rampOf(motor: Motor, seconds = usualRamp(motor)): number {
  if (motor.settings.maxAcceleration === undefined) return seconds;
  attempt(() => {
    const speed = motor.api.getCurrentSpeed(motor.address);
    seconds = Math.max(seconds, shortestRamp(motor, speed, Curve.SCurve));
  });
  return seconds;
}

/**
 * Tells axes to stop before it returns, whoever moves them, and with them all that they move with.
 * Without a style, each uses the ramp of its motion.
 */
export function beginStop(
  motors: readonly Motor[],
  style: StopStyle | undefined,
  why: string,
): Halt[] {
  const idle = motors.filter((motor) => !activities.has(motor) && !halts.has(motor));
  const sent = new Set<Motor>();
  for (const stopped of motors) {
    const activity = activities.get(stopped);
    if (!activity) continue;
    if (activity.phase !== 'waiting') activity.task.motors.forEach((motor) => sent.add(motor));
    activity.stoppedOnRequest = style !== 'now';
    activity.fail(new Fault('interrupted', why), style);
  }
  for (const motor of motors) {
    // A stop that is under way keeps its ramp, unless another is asked for.
    if (!sent.has(motor) && (style !== undefined || !halts.has(motor)))
      Halt.begin(motor, style === 'now' ? style : rampOf(motor, style));
  }
  const begun = [...new Set([...motors, ...sent])].flatMap((motor) => halts.get(motor) ?? []);
  // An axis that was idle need not wait for a cycle to pass.
  for (const motor of idle) halts.get(motor)?.poll();
  return begun;
}

/** Stops axes and waits until they stand. It rejects if that cannot be confirmed. */
export async function stopAll(
  action: string,
  motors: readonly Motor[],
  style: StopStyle | undefined,
  why: string,
): Promise<void> {
  const faults = await Promise.all(beginStop(motors, style, why).map(({ finished }) => finished));
  const fault = faults.find((result) => result !== undefined);
  if (fault) throw fault.toError(action, motors);
}

/** The options of a stop. */
export interface StopOptions {
  /** Seconds to come to rest. Default: the ramp of the running motion, or of the axis. */
  readonly decelTime?: number;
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
  await stopAll(call.name, motors, style, `${call.name} was called.`);
  if (errors.length > 0) throw errors[0];
}
