import type { Channel } from '../axes/channel.js';
import type { Caller } from '../calls/checks.js';
import { checkOptions, seconds } from '../calls/options.js';
import { attempt } from '../system/errors.js';
import { Fault } from './faults.js';
import { Halt, type StopStyle } from './halt.js';

/**
 * Tells axes to stop before it returns, whoever moves them, and with them all that they move with.
 * Without a style, each uses the ramp of its motion.
 */
export function beginStop(
  channels: readonly Channel[],
  style: StopStyle | undefined,
  why: string,
): Halt[] {
  const involved = new Map<Channel, StopStyle>();
  for (const channel of channels) involved.set(channel, style ?? channel.currentStopSeconds);
  const idle = channels.filter(({ activity, halt }) => !activity && !halt);
  const sent = new Set<Channel>();
  for (const { activity } of channels) {
    if (!activity) continue;
    if (activity.phase !== 'waiting')
      activity.task.channels.forEach((channel) => sent.add(channel));
    activity.stoppedOnRequest = style !== 'now';
    activity.fail(new Fault('interrupted', why), style);
  }
  for (const [channel, own] of involved) {
    // A stop that is under way keeps its ramp, unless another is asked for.
    if (!sent.has(channel) && (style !== undefined || !channel.halt)) Halt.begin(channel, own);
  }
  const halts = [...new Set([...channels, ...sent])].flatMap(({ halt }) => halt ?? []);
  // An axis that was idle need not wait for a cycle to pass.
  for (const { halt } of idle) halt?.poll();
  return halts;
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
