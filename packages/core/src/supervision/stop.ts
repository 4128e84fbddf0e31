import { Curve } from '@pci-dmc/ffi';
import type { Caller } from '../calls/checks.js';
import { checkOptions, seconds } from '../calls/options.js';
import { shortestRamp } from '../channel/acceleration.js';
import type { Channel } from '../channel/channel.js';
import { attempt } from '../connection/errors.js';
import { Fault } from './faults.js';
import { Halt, type StopStyle } from './halt.js';
import { activities, halts } from './occupancy.js';

/** A watcher's axes are moved by somebody else, whose ramp the host knows. */
function usualRamp({ connection: { sharing }, address, stopSeconds }: Channel): number {
  if (sharing?.watching) attempt(() => ({ stopSeconds } = sharing.recall(address)));
  return stopSeconds;
}

/** The ramp for an axis that no task of ours moves. */
export function rampOf(channel: Channel, seconds = usualRamp(channel)): number {
  if (channel.settings.maxAcceleration === undefined) return seconds;
  attempt(() => {
    const speed = channel.api.getCurrentSpeed(channel.address);
    seconds = Math.max(seconds, shortestRamp(channel, speed, Curve.SCurve));
  });
  return seconds;
}

/**
 * Tells axes to stop before it returns, whoever moves them, and with them all that they move with.
 * Without a style, each uses the ramp of its motion.
 */
export function beginStop(
  channels: readonly Channel[],
  style: StopStyle | undefined,
  why: string,
): Halt[] {
  const idle = channels.filter((channel) => !activities.has(channel) && !halts.has(channel));
  const sent = new Set<Channel>();
  for (const stopped of channels) {
    const activity = activities.get(stopped);
    if (!activity) continue;
    if (activity.phase !== 'waiting')
      activity.task.channels.forEach((channel) => sent.add(channel));
    activity.stoppedOnRequest = style !== 'now';
    activity.fail(new Fault('interrupted', why), style);
  }
  for (const channel of channels) {
    // A stop that is under way keeps its ramp, unless another is asked for.
    if (!sent.has(channel) && (style !== undefined || !halts.has(channel)))
      Halt.begin(channel, style === 'now' ? style : rampOf(channel, style));
  }
  const begun = [...new Set([...channels, ...sent])].flatMap((channel) => halts.get(channel) ?? []);
  // An axis that was idle need not wait for a cycle to pass.
  for (const channel of idle) halts.get(channel)?.poll();
  return begun;
}

/** Stops axes and waits until they stand. It rejects if that cannot be confirmed. */
export async function stopAll(
  action: string,
  channels: readonly Channel[],
  style: StopStyle | undefined,
  why: string,
): Promise<void> {
  const faults = await Promise.all(beginStop(channels, style, why).map(({ finished }) => finished));
  const fault = faults.find((result) => result !== undefined);
  if (fault) throw fault.toError(action, channels);
}

/** The options of a stop. */
export interface StopOptions {
  /** Seconds to come to rest. Default: the ramp of the running motion, or of the axis. */
  readonly decelTime?: number;
}

/** A user's stop. Bad options are reported, but only after the axes were stopped without them. */
export async function stopOnRequest(
  call: Caller,
  channels: readonly Channel[],
  options: StopOptions | 'now',
): Promise<void> {
  const errors: unknown[] = [];
  let style: StopStyle | undefined = options === 'now' ? options : undefined;
  attempt(() => {
    if (options === 'now') return;
    const { decelTime } = checkOptions(call, options, ['decelTime']);
    if (decelTime !== undefined) style = seconds(call, 'decelTime', decelTime);
  }, errors);
  channels[0]?.connection.assertReachable();
  await stopAll(call.name, channels, style, `${call.name} was called.`);
  if (errors.length > 0) throw errors[0];
}
