import { Curve, HomeMethod } from '@pci-dmc/ffi';
import { checkEnum, checkFlag, checkText, type Caller } from '../calls/checks.js';
import { checkOptions, finite, positive, seconds } from '../calls/options.js';

/** How a move gains and loses speed. What a move leaves out comes from its axis's settings. */
export interface Profile {
  /** The top speed, in units a second. There is no built-in default. */
  readonly velocity?: number;
  /** Seconds from rest to top speed. Default: 0.1. */
  readonly accelTime?: number;
  /** Seconds from top speed to rest. Default: `accelTime`. */
  readonly decelTime?: number;
  /** Default: `Curve.Trapezoid`. */
  readonly curve?: Curve;
}

/** How an axis finds its home. A servo homes at speeds in rpm, a pulse axis in units a second. */
export interface HomeSettings {
  readonly method?: HomeMethod;
  /** What the position reads at home. Default: 0. */
  readonly position?: number;
  /** A servo's speed while it seeks the switch. Default: 100. */
  readonly searchRpm?: number;
  /** A servo's speed on the last approach. Default: 10. */
  readonly creepRpm?: number;
  /** A pulse axis's speed while it seeks the switch. Default: 20,000 pulses a second. */
  readonly searchVelocity?: number;
  /** A pulse axis's speed on the last approach. Default: 1,000 pulses a second. */
  readonly creepVelocity?: number;
  /** Seconds from rest to the search speed. Default: 0.1. */
  readonly accelTime?: number;
}

/** An axis's units and defaults. Lengths are in units, which are pulses until you say otherwise. */
export interface AxisSettings extends Profile {
  /** The name in messages, and for `system.axis(name)`. */
  readonly name?: string;
  /** The label of the unit, such as `mm`. */
  readonly unit?: string;
  /** Default: 1. */
  readonly pulsesPerUnit?: number;
  /** A move that asks for more speed than this is refused. */
  readonly maxVelocity?: number;
  /** How far from its target an axis may stand and have arrived. Default: 10 pulses. */
  readonly tolerance?: number;
  /** False for a stepper without feedback, whose position is then its command. Default: true. */
  readonly encoder?: boolean;
  readonly homing?: HomeSettings;
}

/** The positions that an axis must stay between. */
export interface SoftLimits {
  readonly min: number;
  readonly max: number;
}

export const PROFILE_KEYS = ['velocity', 'accelTime', 'decelTime', 'curve'] as const;
export const HOME_KEYS = [
  'method',
  'position',
  'searchRpm',
  'creepRpm',
  'searchVelocity',
  'creepVelocity',
  'accelTime',
] as const;
const AXIS_KEYS = [
  ...PROFILE_KEYS,
  'name',
  'unit',
  'pulsesPerUnit',
  'maxVelocity',
  'tolerance',
  'encoder',
  'homing',
];

export const DEFAULT_RAMP_SECONDS = 0.1;
export const DEFAULT_TOLERANCE_PULSES = 10;

/** Lays `changes` over `base`; a key that is there but undefined changes nothing. */
export function overlay<T extends object>(base: T, changes: T): T {
  return {
    ...base,
    ...Object.fromEntries(Object.entries(changes).filter(([, value]) => value !== undefined)),
  };
}

export function checkProfile(
  call: Caller,
  { velocity, accelTime, decelTime, curve }: Profile,
): void {
  if (velocity !== undefined) positive(call, 'velocity', velocity);
  if (accelTime !== undefined) seconds(call, 'accelTime', accelTime);
  if (decelTime !== undefined) seconds(call, 'decelTime', decelTime);
  if (curve !== undefined) checkEnum(call, 'curve', curve, Curve, 'Curve');
}

export function checkHomeSettings(call: Caller, homing: HomeSettings): void {
  if (homing.method !== undefined)
    checkEnum(call, 'method', homing.method, HomeMethod, 'HomeMethod');
  if (homing.position !== undefined) finite(call, 'position', homing.position);
  if (homing.accelTime !== undefined) seconds(call, 'accelTime', homing.accelTime);
  for (const key of ['searchRpm', 'creepRpm', 'searchVelocity', 'creepVelocity'] as const) {
    if (homing[key] !== undefined) positive(call, key, homing[key]);
  }
}

export function checkSettings(call: Caller, settings: AxisSettings): void {
  checkProfile(call, checkOptions(call, settings, AXIS_KEYS));
  for (const key of ['name', 'unit'] as const)
    if (settings[key] !== undefined) checkText(call, key, settings[key]);
  for (const key of ['pulsesPerUnit', 'maxVelocity'] as const)
    if (settings[key] !== undefined) positive(call, key, settings[key]);
  if (settings.tolerance !== undefined) finite(call, 'tolerance', settings.tolerance, 0);
  if (settings.encoder !== undefined) checkFlag(call, 'encoder', settings.encoder);
  if (settings.homing !== undefined)
    checkHomeSettings(call, checkOptions(call, settings.homing, HOME_KEYS, 'homing'));
}
