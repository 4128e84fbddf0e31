/** Changes to a motion that is under way. */
import { refuse, type Caller } from '../calls/checks.js';
import { checkOptions, integer, positive, seconds } from '../calls/options.js';
import type { Channel } from '../channel/channel.js';
import { DEFAULT_RAMP_SECONDS } from '../channel/settings.js';
import { StateError } from '../connection/errors.js';
import type { Activity } from '../supervision/activity.js';
import { Fault } from '../supervision/faults.js';
import { activities, activitiesOf, halts } from '../supervision/occupancy.js';
import { PointMove } from './point-move.js';

/** The options of a change of speed. */
export interface ChangeOptions {
  /** Seconds to reach the new speed. Default: the axis's `accelTime`. */
  readonly changeTime?: number;
}

function running(channel: Channel): Activity | undefined {
  channel.connection.assertOpen();
  const activity = activities.get(channel);
  return activity?.phase === 'waiting' ? undefined : activity;
}

function changeTimeOf(call: Caller, channels: readonly Channel[], options: ChangeOptions): number {
  const ramps = channels.map(({ settings }) => settings.accelTime ?? DEFAULT_RAMP_SECONDS);
  const { changeTime = Math.max(...ramps) } = checkOptions(call, options, ['changeTime']);
  return seconds(call, 'changeTime', changeTime);
}

export function changeTarget(channel: Channel, position: number): void {
  const call = channel.caller('changeTarget');
  const activity = running(channel);
  if (!(activity?.task instanceof PointMove))
    throw new StateError(`${call.name}: no moveTo or moveBy is running.`);
  try {
    activity.changed(activity.task.changeTarget(call, position, activity.phase === 'running'));
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    if (error.reason !== 'soft-limit') throw new StateError(`${call.name}: ${error.message}`);
    refuse(call, 'position', position, 'within the software limits');
  }
}

export function changeSpeed(channel: Channel, velocity: number, options: ChangeOptions): void {
  const call = channel.caller('changeSpeed');
  const speed = channel.toPulseRate(call, 'velocity', positive(call, 'velocity', velocity));
  const changeTime = changeTimeOf(call, [channel], options);
  const activity = running(channel);
  const pace = activity?.task.pace;
  if (!activity || !pace?.changeSpeed)
    throw new StateError(`${call.name}: no moveTo, moveBy or jog is running.`);
  activity.changed(pace.changeSpeed(speed, changeTime, activity.phase === 'running'), changeTime);
}

/** Sets the override of all these axes or, if one of their motions would be too fast, of none. */
export function setFeedOverride(
  call: Caller,
  channels: readonly Channel[],
  percent: number,
  options: ChangeOptions,
): void {
  const { connection } = channels[0]!;
  integer(call, 'percent', percent, 1, connection.assumptions.maxOverridePercent);
  const changeTime = changeTimeOf(call, channels, options);
  connection.assertOpen();
  const motions = activitiesOf(channels);
  const before = channels.map(({ feedOverride }) => feedOverride);
  if (before.every((factor) => factor === percent / 100)) return;
  for (const channel of channels) channel.feedOverride = percent / 100;
  try {
    for (const { task } of motions) task.pace?.checkOverride(call);
  } catch (error) {
    channels.forEach((channel, i) => (channel.feedOverride = before[i]!));
    throw error;
  }
  for (const motion of motions) {
    if (motion.phase === 'running')
      motion.changed(motion.task.pace?.followOverride(changeTime), changeTime);
  }
  // The card refuses it during a stop or a table. Such an axis gets it with its next motion.
  for (const channel of channels)
    if (!activities.has(channel) && !halts.has(channel)) channel.commands.sendOverride(changeTime);
}
