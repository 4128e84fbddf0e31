import { Curve } from '@pci-dmc/ffi';
import { refuse, type Caller } from '../calls/checks.js';
import { checkWait, finite, type WaitOptions } from '../calls/options.js';
import type { Motor } from '../motor/motor.js';
import type { Ramp } from '../motor/commands.js';
import {
  checkProfile,
  DEFAULT_RAMP_SECONDS,
  PROFILE_KEYS,
  type Profile,
} from '../motor/settings.js';

/** The options of a move. */
export interface MoveOptions extends Profile, WaitOptions {
  /** How far from the target each axis may stand and have arrived, in its units. */
  readonly tolerance?: number;
}

export function checkMoveOptions<T extends MoveOptions>(
  call: Caller,
  options: T,
  others: readonly string[] = [],
): T {
  checkProfile(call, checkWait(call, options, [...PROFILE_KEYS, 'tolerance', ...others]));
  if (options.tolerance !== undefined) finite(call, 'tolerance', options.tolerance, 0);
  return options;
}

export type FullProfile = Required<Profile>;

/** Fills a profile from the axes' settings. Of several axes, the gentlest setting counts. */
export function completeProfile(
  call: Caller,
  motors: readonly Motor[],
  options: Profile,
): FullProfile {
  const settings = motors.map((motor) => motor.settings);
  const velocities = settings.flatMap(({ velocity }) => velocity ?? []);
  const velocity =
    options.velocity ?? (velocities.length === motors.length ? Math.min(...velocities) : undefined);
  if (velocity === undefined)
    refuse(call, 'velocity', undefined, "given here or in the axis's settings");
  const accelTime =
    options.accelTime ?? Math.max(...settings.map((own) => own.accelTime ?? DEFAULT_RAMP_SECONDS));
  const decelTime =
    options.decelTime ?? Math.max(...settings.map((own) => own.decelTime ?? accelTime));
  return { velocity, accelTime, decelTime, curve: curveOf(motors, options) };
}

export function curveOf(motors: readonly Motor[], { curve }: Profile): Curve {
  const smooth = motors.some(({ settings }) => settings.curve === Curve.SCurve);
  return curve ?? (smooth ? Curve.SCurve : Curve.Trapezoid);
}

/** Neither ramp takes less than `shortest` seconds. */
export function rampOf(
  { accelTime, decelTime }: FullProfile,
  pulseRate: number,
  shortest = 0,
): Ramp {
  return {
    startVelocity: 0,
    maxVelocity: pulseRate,
    accelTime: Math.max(accelTime, shortest),
    decelTime: Math.max(decelTime, shortest),
  };
}

/** An upper bound on the time that a move of so many pulses takes. */
export function durationMs(pulses: number, { maxVelocity, accelTime, decelTime }: Ramp): number {
  return (Math.abs(pulses) / maxVelocity + accelTime + decelTime) * 1000;
}
