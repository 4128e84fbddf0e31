/** Velocity and torque modes, in which the drive leads and the card only watches. */
import { U32_MAX, type Caller } from '../calls/checks.js';
import { checkWait, counts, seconds, type WaitOptions } from '../calls/options.js';
import { shortestRampToRpm } from '../motor/acceleration.js';
import type { Drive } from '../motor/drive.js';
import type { Motor } from '../motor/motor.js';
import { DEFAULT_RAMP_SECONDS } from '../motor/settings.js';
import { AxisState } from '../motor/state.js';
import type { Suspect } from '../connection/suspects.js';
import { Fault } from '../supervision/faults.js';
import type { Task } from '../supervision/task.js';
import { checkRunUp, SoftLimitMonitor } from './soft-limit-monitor.js';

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

/** A drive that exceeds a limit this many times over has been given it in the wrong unit. */
export const OVERSHOOT = 3;

/** The latest of each drive. */
const monitors = new WeakMap<Drive, SoftLimitMonitor>();

function driveTask(
  call: Caller,
  motor: Motor,
  heading: number,
  stopSeconds: Task['stopSeconds'],
): Pick<Task, 'action' | 'state' | 'motors' | 'stopSeconds' | 'check' | 'observe'> {
  motor.assertServo(call);
  motor.assertOneMotor(call);
  let monitor: SoftLimitMonitor | undefined;
  return {
    action: call.name,
    state: AxisState.ContinuousMotion,
    motors: [motor],
    // A gentler ramp than its own must still end within the software limits.
    stopSeconds: (asked) =>
      Math.min(stopSeconds(asked), Math.max(stopSeconds(), monitor?.longestRamp ?? Infinity)),
    check([limit]) {
      const previous = motor.drive.driveMode && monitors.get(motor.drive);
      monitor ??= new SoftLimitMonitor(motor, limit!, Math.sign(heading), previous);
      monitors.set(motor.drive, monitor);
    },
    observe: ([reading]) => reading && monitor!.check(reading, stopSeconds(), stopSeconds(0)),
  };
}

/** Faults once a value, having been within its limit, is far above it. A new limit needs time. */
function limitWatch(limit: number, what: string, suspect: Suspect): (value: number) => void {
  let lowest = Infinity;
  return (value) => {
    lowest = Math.min(lowest, Math.abs(value));
    if (Math.abs(value) > OVERSHOOT * Math.max(limit, lowest))
      throw new Fault('off-path', `the drive did not keep ${what}.`, { suspects: [suspect] });
  };
}

export function speedMode(
  call: Caller,
  motor: Motor,
  rpm: number,
  options: SpeedModeOptions,
): Task {
  const { api, address, settings, connection } = motor;
  checkWait(call, options, ['accelTime', 'decelTime', 'torqueLimit']);
  const speed = motor.mapping.sign * counts(call, 'rpm', rpm, COUNTS_PER_RPM) + 0;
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
  const { torqueLimit: percent } = options;
  const perPercent = connection.assumptions.torqueLimitUnit ? COUNTS_PER_PERCENT : 1;
  const torqueLimit =
    percent === undefined
      ? undefined
      : counts(call, 'torqueLimit', percent, perPercent, 1, U32_MAX);
  const watchTorque = limitWatch(Math.max(1, percent ?? 0), 'torqueLimit', 'torqueLimitUnit');
  const nearEnough = Math.max(COUNTS_PER_RPM, Math.abs(speed) / 100);
  /** The least seconds for the change to this speed, and for a stop on the way. */
  let [changing, shortest] = [0, 0];
  return {
    ...driveTask(call, motor, speed, (asked = decelTime) => Math.max(asked, shortest)),
    endless: 'speed',
    start() {
      const present = api.getCurrentSpeedRpm(address);
      const fastest = Math.max(Math.abs(speed), Math.abs(present));
      const change = Math.max(Math.abs(speed - present), fastest);
      changing = shortestRampToRpm(motor, change / COUNTS_PER_RPM);
      shortest = change === 0 ? 0 : (changing * fastest) / change;
      const [up, down] = [Math.max(accelTime, changing), Math.max(decelTime, changing)];
      if (!motor.drive.driveMode) checkRunUp(motor, speed / COUNTS_PER_RPM, up, down);
      motor.drive.driveMode = 'velocity';
      api.setVelocityMode(address, { accelTime: up, decelTime: down });
      if (torqueLimit !== undefined) api.setVelocityTorqueLimit(address, { torqueLimit });
      api.setVelocity(address, { speed });
    },
    poll([reading]) {
      if (percent !== undefined) watchTorque(reading!.value('torque') / COUNTS_PER_PERCENT);
      return Math.abs(reading!.value('rpm') - speed) <= nearEnough;
    },
    expectedMs: () => (accelTime + decelTime + changing) * 1000,
  };
}

export function torqueMode(
  call: Caller,
  motor: Motor,
  percent: number,
  options: TorqueModeOptions,
): Task {
  const { api, address, connection } = motor;
  const { maxRpm, rampTime = DEFAULT_RAMP_SECONDS } = checkWait(call, options, [
    'maxRpm',
    'rampTime',
  ]);
  const torque = motor.mapping.sign * counts(call, 'percent', percent, COUNTS_PER_PERCENT) + 0;
  const { velocityLimitUnit } = connection.assumptions;
  const speedLimit = counts(call, 'maxRpm', maxRpm, 1 / velocityLimitUnit, 1, U32_MAX);
  const watchSpeed = limitWatch(Math.max(maxRpm, velocityLimitUnit), 'maxRpm', 'velocityLimitUnit');
  const slope = Math.round(seconds(call, 'rampTime', rampTime) * 1000);
  let rampMs = 0;
  let sentAt = 0;
  let shortest = 0;
  return {
    ...driveTask(call, motor, torque, (asked = motor.stopSeconds) => Math.max(asked, shortest)),
    endless: 'torque',
    start() {
      shortest = shortestRampToRpm(motor, maxRpm);
      rampMs = (slope * Math.abs(torque - api.getTorque(address))) / (100 * COUNTS_PER_PERCENT);
      motor.drive.driveMode = 'torque';
      api.setTorqueMode(address, { slope });
      api.setTorqueVelocityLimit(address, { speedLimit });
      api.setTorque(address, { torque });
      sentAt = connection.clock.now();
    },
    poll([reading]) {
      watchSpeed(reading!.value('rpm') / COUNTS_PER_RPM);
      // At its speed limit the motor gives less than was asked, so only time tells.
      return connection.clock.now() - sentAt >= rampMs;
    },
    expectedMs: () => rampMs,
  };
}
