/** Velocity and torque modes, in which the drive leads and the card only watches. */
import { ASSUMED } from '@pci-dmc/ffi';
import { U32_MAX, type Caller } from '../calls/checks.js';
import { checkWait, counts, seconds, type WaitOptions } from '../calls/options.js';
import type { Channel } from '../channel/channel.js';
import { DEFAULT_RAMP_SECONDS } from '../channel/settings.js';
import { AxisState } from '../channel/state.js';
import type { Task } from '../supervision/activity.js';
import { checkHeading, type Reading } from '../supervision/watch.js';
import { checkRoom } from './jog.js';

export const COUNTS_PER_RPM = 10;
export const COUNTS_PER_PERCENT = 10;

/** The options of velocity mode. */
export interface SpeedModeOptions extends WaitOptions {
  /** Seconds. Default: the axis's. */
  readonly accelTime?: number;
  /** Seconds. Default: the axis's, or `accelTime`. */
  readonly decelTime?: number;
  /** In percent of rated torque. The drive keeps the last limit that it was given. */
  readonly torqueLimit?: number;
}

/** The options of torque mode. */
export interface TorqueModeOptions extends WaitOptions {
  /** The speed limit. It is required, because a motor without a load would run away. */
  readonly maxRpm: number;
  /** Seconds from no torque to rated torque. Default: 0.1. */
  readonly rampTime?: number;
}

function driveTask(
  call: Caller,
  channel: Channel,
  heading: number,
): Pick<Task, 'action' | 'state' | 'channels' | 'prepare'> {
  channel.assertServo(call);
  return {
    action: call.name,
    state: AxisState.ContinuousMotion,
    channels: [channel],
    prepare([reading]: readonly Reading[]) {
      checkHeading(channel, reading!, heading);
      checkRoom(channel, heading);
    },
  };
}

export function speedMode(
  call: Caller,
  channel: Channel,
  rpm: number,
  options: SpeedModeOptions,
): Task {
  const { api, address, settings } = channel;
  checkWait(call, options, ['accelTime', 'decelTime', 'torqueLimit']);
  const speed = counts(call, 'rpm', rpm, COUNTS_PER_RPM);
  const accelTime = seconds(
    call,
    'accelTime',
    options.accelTime ?? settings.accelTime ?? DEFAULT_RAMP_SECONDS,
  );
  const decelTime = seconds(
    call,
    'decelTime',
    options.decelTime ?? settings.decelTime ?? accelTime,
  );
  const torqueLimit =
    options.torqueLimit === undefined
      ? undefined
      : counts(call, 'torqueLimit', options.torqueLimit, COUNTS_PER_PERCENT, 1, U32_MAX);
  const nearEnough = Math.max(COUNTS_PER_RPM, Math.abs(speed) / 100);
  return {
    ...driveTask(call, channel, speed),
    endless: 'speed',
    stopSeconds: decelTime,
    start() {
      api.setVelocityMode(address, { accelTime, decelTime });
      if (torqueLimit !== undefined) api.setVelocityTorqueLimit(address, { torqueLimit });
      api.setVelocity(address, { speed });
    },
    poll() {
      checkRoom(channel, speed);
      return Math.abs(api.getCurrentSpeedRpm(address) - speed) <= nearEnough;
    },
    expectedMs: () => (accelTime + decelTime) * 1000,
  };
}

export function torqueMode(
  call: Caller,
  channel: Channel,
  percent: number,
  options: TorqueModeOptions,
): Task {
  const { api, address, connection } = channel;
  checkWait(call, options, ['maxRpm', 'rampTime']);
  const torque = counts(call, 'percent', percent, COUNTS_PER_PERCENT);
  const speedLimit = counts(
    call,
    'maxRpm',
    options.maxRpm,
    1 / ASSUMED.velocityLimitUnit,
    1,
    U32_MAX,
  );
  const slope = Math.round(
    seconds(call, 'rampTime', options.rampTime ?? DEFAULT_RAMP_SECONDS) * 1000,
  );
  let rampMs = 0;
  let sentAt = 0;
  return {
    ...driveTask(call, channel, torque),
    endless: 'torque',
    stopSeconds: channel.stopSeconds,
    start() {
      rampMs = (slope * Math.abs(torque - api.getTorque(address))) / (100 * COUNTS_PER_PERCENT);
      api.setTorqueMode(address, { slope });
      api.setTorqueVelocityLimit(address, { speedLimit });
      api.setTorque(address, { torque });
      sentAt = connection.clock.now();
    },
    poll() {
      checkRoom(channel, torque);
      // At its speed limit the motor gives less than was asked, so only time tells.
      return connection.clock.now() - sentAt >= rampMs;
    },
    expectedMs: () => rampMs,
    cleanUp(failed) {
      if (failed) api.setTorqueStop(address, { stop: true });
    },
  };
}
