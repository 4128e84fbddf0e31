import { Curve } from '@pci-dmc/ffi';
import { refuse, type Caller } from '../../calls/checks.js';
import { positive } from '../../calls/options.js';
import type { Motor } from '../../motor/motor.js';
import { DEFAULT_RAMP_SECONDS } from '../../motor/settings.js';
import type { PathLimits } from '../../planning/look-ahead/limits.js';
import { completeProfile, curveOf, type MoveOptions } from '../profile.js';

/** The options that decide how a path runs. */
export interface PlanOptions extends MoveOptions {
  /**
   * Plans the path with look-ahead, and plays it through the card's DDA table. Every commanded
   * point lies within this distance of the path, and every point of the path is passed within it.
   * It needs each axis's `maxAcceleration`.
   */
  readonly deviation?: number;
  /**
   * The deviation of rotary axes, which have a `modulo` or the unit `deg`. With it, `velocity` and
   * `deviation` are those of the linear axes alone. A move of only rotary axes takes `velocity` in
   * their units. Default: a degree counts as one unit of length.
   */
  readonly rotaryDeviation?: number;
  /**
   * How a `modulo` axis gets to its targets. `as-written` turns it by their differences, from the
   * position that it reads at the start. Default: the short way.
   */
  readonly turns?: 'short-way' | 'as-written';
}

/** The deviation must leave something for the path, after the rounding to pulses. */
const LEAST_DEVIATION = 1.25;
const DEGREES = /^(deg(rees?)?|°|度)$/i;

function isRotary({ settings }: Motor): boolean {
  return settings.modulo !== undefined || DEGREES.test(settings.unit ?? '');
}

/** `rounding` is how far the rounding to pulses can move a point. */
export function checkDeviation(
  call: Caller,
  name: string,
  deviation: number | undefined,
  rounding: number,
): number {
  const least = Number((LEAST_DEVIATION * rounding).toPrecision(2));
  if (positive(call, name, deviation) < least)
    refuse(call, name, deviation, `at least ${least}, since the axes move in whole pulses`);
  return deviation!;
}

/** What the card's own moves would keep to, for axes that need the table although none was asked for. */
export function likeCardMoves<T extends PlanOptions>(
  call: Caller,
  motors: readonly Motor[],
  options: T,
): T {
  const tolerances = motors.map((motor) => motor.tolerancePulses(options.tolerance) / motor.scale);
  const pulse = Math.hypot(...motors.map(({ scale }) => 1 / scale));
  const deviation = Math.max(Math.min(...tolerances), pulse);
  return { ...options, ...completeProfile(call, motors, options), deviation };
}

/** Ramp times count only if the call gives them: those of the axes are for point moves. */
export function pathLimitsOf(
  call: Caller,
  motors: readonly Motor[],
  options: PlanOptions,
  rowMs: number,
): PathLimits {
  const { deviation, rotaryDeviation, accelTime, decelTime = accelTime } = options;
  const roundingOf = (scales: readonly (number | undefined)[] = []): number =>
    Math.hypot(...motors.map(({ scale }, i) => (0.5 * (scales[i] ?? 1)) / scale));
  let rotaryScales: (number | undefined)[] | undefined;
  if (rotaryDeviation !== undefined) {
    checkDeviation(
      call,
      'rotaryDeviation',
      rotaryDeviation,
      roundingOf(motors.map(isRotary).map(Number)),
    );
    const scale = positive(call, 'deviation', deviation) / rotaryDeviation;
    if (motors.some(isRotary))
      rotaryScales = motors.map((motor) => (isRotary(motor) ? scale : undefined));
  }
  const rounding = roundingOf(rotaryScales);
  const rateOf = (seconds: number | undefined): number =>
    seconds ? completeProfile(call, motors, options).velocity / seconds : Infinity;
  // These axes have no other way to move together, so the ramp stands in for a missing limit.
  const implied =
    motors.some(({ needsTable }) => needsTable) &&
    motors.some(({ pathAcceleration }) => !pathAcceleration)
      ? rateOf(completeProfile(call, motors, options).accelTime || DEFAULT_RAMP_SECONDS)
      : undefined;
  return {
    cycleSeconds: rowMs / 1000,
    deviation: checkDeviation(call, 'deviation', deviation, rounding),
    rounding,
    maxVelocities: motors.map(({ settings }) => settings.maxVelocity ?? Infinity),
    maxAccelerations: motors.map(
      ({ pathAcceleration, label }) =>
        pathAcceleration ??
        implied ??
        refuse(call, 'maxAcceleration', undefined, `set on ${label} for a path with a deviation`),
    ),
    maxJerks: motors.map(({ settings }) => settings.maxJerk ?? Infinity),
    velocity: options.velocity,
    acceleration: rateOf(accelTime),
    deceleration: rateOf(decelTime),
    smooth: curveOf(motors, options) === Curve.SCurve,
    rotaryScales,
  };
}
