/** Changes to a motion that is under way. */
import { refuse, type Caller } from '../calls/checks.js';
import { checkOptions, integer, positive, seconds } from '../calls/options.js';
import type { Channel } from '../channel/channel.js';
import { DEFAULT_RAMP_SECONDS } from '../channel/settings.js';
import { StateError } from '../connection/errors.js';
import type { Activity } from '../supervision/activity.js';
import { Fault } from '../supervision/faults.js';
import { activities } from '../supervision/occupancy.js';
import { PointMove } from './point-move.js';

/** The options of a change of speed. */
export interface ChangeOptions {
  /** Seconds to reach the new speed. Default: the axis's `accelTime`. */
  readonly changeTime?: number;
}

const MAX_OVERRIDE_PERCENT = 1000;

function running(channel: Channel): Activity | undefined {
  channel.connection.assertOpen();
  const activity = activities.get(channel);
  return activity?.phase === 'waiting' ? undefined : activity;
}

function changeTimeOf(call: Caller, channel: Channel, options: ChangeOptions): number {
  const { changeTime = channel.settings.accelTime ?? DEFAULT_RAMP_SECONDS } = checkOptions(
    call,
    options,
    ['changeTime'],
  );
  return seconds(call, 'changeTime', changeTime);
}

export function changeTarget(channel: Channel, position: number): void {
  const call = channel.caller('changeTarget');
  const activity = running(channel);
  if (!(activity?.task instanceof PointMove))
    throw new StateError(`${call.name}: no moveTo or moveBy is running.`);
  try {
    activity.task.changeTarget(call, position);
  } catch (error) {
    if (error instanceof Fault) refuse(call, 'position', position, 'within the software limits');
    throw error;
  }
  activity.restartTimeout();
}

export function changeSpeed(channel: Channel, velocity: number, options: ChangeOptions): void {
  const call = channel.caller('changeSpeed');
  const speed = channel.toPulseRate(call, 'velocity', positive(call, 'velocity', velocity));
  const changeTime = changeTimeOf(call, channel, options);
  const activity = running(channel);
  if (activity?.task.speed === undefined)
    throw new StateError(`${call.name}: no moveTo, moveBy or jog is running.`);
  channel.commands.changeSpeed(speed, changeTime);
  activity.task.speed = speed;
  activity.restartTimeout(changeTime);
}

export function setFeedOverride(channel: Channel, percent: number, options: ChangeOptions): void {
  const call = channel.caller('setFeedOverride');
  integer(call, 'percent', percent, 1, MAX_OVERRIDE_PERCENT);
  const changeTime = changeTimeOf(call, channel, options);
  const activity = running(channel);
  const speed = activity?.task.speed;
  if (speed !== undefined)
    channel.checkSpeed(call, 'the running speed', speed / channel.scale, percent / 100);
  channel.commands.overrideFeed(percent, changeTime, speed);
  channel.feedOverride = percent / 100;
  activity?.restartTimeout(changeTime);
}
