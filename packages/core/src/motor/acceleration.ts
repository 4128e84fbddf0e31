/** How long a ramp must be to keep an axis's `maxAcceleration`. */
import { CONSTANTS, Curve } from '@pci-dmc/ffi';
import type { Motor } from './motor.js';
import { readParameter } from './parameters.js';

/** The peak of a ramp's acceleration over its mean. */
export function peakOf(curve: Curve): number {
  return curve === Curve.SCurve ? 2 : 1;
}

/** The least seconds in which the speed may change by so many pulses a second. */
export function shortestRamp(motor: Motor, pulseRate: number, curve = Curve.Trapezoid): number {
  const { maxAcceleration = Infinity } = motor.settings;
  return (peakOf(curve) * Math.abs(pulseRate)) / motor.scale / maxAcceleration;
}

/** It asks the drive for its electronic gear. */
export function pulseRateOf(motor: Motor, rpm: number): number {
  const gear = readParameter(motor, 'P1-44') / readParameter(motor, 'P1-45');
  return ((rpm / 60) * CONSTANTS.encoderPulsesPerTurn) / gear;
}

/** The shortest ramp for a servo's shaft. */
export function shortestRampToRpm(motor: Motor, rpm: number): number {
  if (motor.settings.maxAcceleration === undefined) return 0;
  return shortestRamp(motor, pulseRateOf(motor, rpm));
}
