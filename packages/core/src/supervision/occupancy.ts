/** Who has each axis: the motion that runs on it, and the stop that is under way. */
import { MotionStage } from '@pci-dmc/ffi';
import type { Caller } from '../calls/checks.js';
import type { Channel } from '../channel/channel.js';
import { StateError } from '../connection/errors.js';
import type { Activity } from './activity.js';
import type { Halt } from './halt.js';

export const activities = new WeakMap<Channel, Activity>();
export const halts = new WeakMap<Channel, Halt>();

/** The motion that moves an axis, as opposed to one that only keeps it idle. */
export function ownActivity(channel: Channel): Activity | undefined {
  const activity = activities.get(channel);
  return activity?.task.channels.includes(channel) ? activity : undefined;
}

/** The motions that move these axes, each once. */
export function activitiesOf(channels: readonly Channel[]): Activity[] {
  return [...new Set(channels.flatMap((channel) => ownActivity(channel) ?? []))];
}

export function isMoving(channel: Channel): boolean {
  const stage = channel.api.motionDone(channel.address);
  return stage !== MotionStage.Stopped || ownActivity(channel) !== undefined || halts.has(channel);
}

export function assertStill(call: Caller, channel: Channel): void {
  channel.connection.assertOpen();
  if (isMoving(channel) || activities.has(channel))
    throw new StateError(`${call.name}: the axis is moving. Wait for it, or stop it.`);
}
