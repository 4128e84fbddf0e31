/** How long a ramp must be to keep an axis's `maxAcceleration`. */
import { CONSTANTS, Curve } from '@pci-dmc/ffi';
import type { Channel } from './channel.js';
import { readParameter } from './parameters.js';

/** The peak of a ramp's acceleration over its mean. */
export function peakOf(curve: Curve): number {
  return curve === Curve.SCurve ? 2 : 1;
}

/** The least seconds in which the speed may change by so many pulses a second. */
export function shortestRamp(channel: Channel, pulseRate: number, curve = Curve.Trapezoid): number {
  const { maxAcceleration = Infinity } = channel.settings;
  return (peakOf(curve) * Math.abs(pulseRate)) / channel.scale / maxAcceleration;
}

/** The same for a servo's shaft. It asks the drive for its electronic gear, if there is a limit. */
export function shortestRampToRpm(channel: Channel, rpm: number): number {
  if (channel.settings.maxAcceleration === undefined) return 0;
  const gear = readParameter(channel, 'P1-44') / readParameter(channel, 'P1-45');
  return shortestRamp(channel, ((rpm / 60) * CONSTANTS.encoderPulsesPerTurn) / gear);
}
