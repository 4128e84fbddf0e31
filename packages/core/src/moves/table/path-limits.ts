import { Curve } from '@pci-dmc/ffi';
import { refuse, type Caller } from '../../calls/checks.js';
import { positive } from '../../calls/options.js';
import type { Motor } from '../../motor/motor.js';
import type { PathLimits } from '../../planning/look-ahead/limits.js';
import type { FullProfile, MoveOptions } from '../profile.js';

/** The deviation must leave something for the path, after the rounding to pulses. */
const LEAST_DEVIATION = 1.25;

/** Ramp times count only if the call gives them: those of the axes are for point moves. */
export function pathLimitsOf(
  call: Caller,
  motors: readonly Motor[],
  { deviation, accelTime, decelTime = accelTime }: MoveOptions & { readonly deviation?: number },
  { velocity, curve }: FullProfile,
  rowMs: number,
): PathLimits {
  const rounding = Math.hypot(...motors.map(({ scale }) => 0.5 / scale));
  const least = Number((LEAST_DEVIATION * rounding).toPrecision(2));
  if (positive(call, 'deviation', deviation) < least)
    refuse(call, 'deviation', deviation, `at least ${least}, since the axes move in whole pulses`);
  return {
    cycleSeconds: rowMs / 1000,
    deviation: deviation!,
    rounding,
    maxVelocities: motors.map(({ settings }) => settings.maxVelocity ?? Infinity),
    maxAccelerations: motors.map(
      ({ settings, label }) =>
        settings.maxAcceleration ??
        refuse(call, 'maxAcceleration', undefined, `set on ${label} for a path with a deviation`),
    ),
    acceleration: velocity / (accelTime ?? 0),
    deceleration: velocity / (decelTime ?? 0),
    smooth: curve === Curve.SCurve,
  };
}
