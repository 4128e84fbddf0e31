import { Curve, HomeMethod } from '@pci-dmc/ffi';
import { checkEnum, checkFlag, checkText, type Caller } from '../calls/checks.js';
import { checkOptions, finite, positive, seconds } from '../calls/options.js';
import { checkGantry, type GantrySettings } from './gantry-settings.js';
import { checkPulseWiring, type PulseWiring } from './pulse-wiring.js';
import { checkScrewErrors, type ScrewError } from './screw.js';
import { checkCompare, type CompareSettings } from './compare-settings.js';

/** How a move accelerates and decelerates. What a move leaves out comes from its axis's settings. */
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
  /** The search fails once the axis is this far from where it began, in units. Default: no limit. */
  readonly maxDistance?: number;
}

/** A holding brake that the program switches. */
export interface BrakeSettings {
  /** The name of the output that releases the brake while it is on. */
  readonly output: string;
  /** How long the brake takes to let go. Default: 200. */
  readonly releaseMs?: number;
  /** How long the brake takes to hold. Default: 200. */
  readonly engageMs?: number;
}

/** An axis's units and defaults. Lengths are in units, which are pulses until you say otherwise. */
export interface AxisSettings extends Profile {
  /** The name in messages, and for `system.axis(name)`. */
  readonly name?: string;
  /** The label of the unit, such as `mm`. */
  readonly unit?: string;
  /** Default: 1. */
  readonly pulsesPerUnit?: number;
  /** The axis's positive direction is the motor's negative one. Default: false. */
  readonly reversed?: boolean;
  /** One turn of a rotary axis, such as 360. Positions then read from 0 up to this. */
  readonly modulo?: number;
  /** A move that asks for more speed than this is refused. */
  readonly maxVelocity?: number;
  /** In units a second squared. Ramps are lengthened and curves slowed to keep it. */
  readonly maxAcceleration?: number;
  /** In units a second cubed. A path with a `deviation` keeps it, by S-curves. Other moves do not. */
  readonly maxJerk?: number;
  /** How far from its target an axis may stand and have arrived. Default: 10 pulses. */
  readonly tolerance?: number;
  /** False for a stepper without feedback, whose position is then its command. Default: true. */
  readonly encoder?: boolean;
  readonly pulse?: PulseWiring;
  readonly compare?: CompareSettings;
  readonly homing?: HomeSettings & {
    /** Refuses moves to a position, but not jogs, until the axis is homed. Default: false. */
    readonly required?: boolean;
  };
  readonly brake?: BrakeSettings;
  /** Makes it one axis with two motors. */
  readonly gantry?: GantrySettings;
  /** The slack between the motor and the load, in units. It is taken up at each reversal. */
  readonly backlash?: number;
  /** Machine positions in order, each with how much farther the load really goes there. */
  readonly screwErrors?: readonly ScrewError[];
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
  'maxDistance',
] as const;
const AXIS_KEYS = [
  ...PROFILE_KEYS,
  'name',
  'unit',
  'pulsesPerUnit',
  'reversed',
  'modulo',
  'maxVelocity',
  'maxAcceleration',
  'maxJerk',
  'tolerance',
  'pulse',
  'compare',
  'encoder',
  'homing',
  'brake',
  'gantry',
  'backlash',
  'screwErrors',
];

export const DEFAULT_RAMP_SECONDS = 0.1;
export const DEFAULT_TOLERANCE_PULSES = 10;
export const DEFAULT_BRAKE_MS = 200;
export const MAX_BRAKE_MS = 10_000;
/** Of an output's `delayMs`, either way. A path is planned well over this far ahead. */
export const MAX_OUTPUT_DELAY_MS = 500;

/** Lays `changes` over `base`; a key that is there but undefined changes nothing. */
export function overlay<T extends object>(base: T, changes: T): T {
  return {
    ...base,
    ...Object.fromEntries(Object.entries(changes).filter(([, value]) => value !== undefined)),
  };
}

/** The limits that hold whoever moves the axis. Each is a length over some power of time. */
const SHARED_LIMITS = ['maxVelocity', 'maxAcceleration', 'maxJerk'] as const;

/** One program's settings, tightened by what all programs demand, each in its own units. */
export function strictest(own: AxisSettings, all: readonly AxisSettings[]): AxisSettings {
  const tightened = { ...own };
  for (const other of all) {
    const ratio = (other.pulsesPerUnit ?? 1) / (own.pulsesPerUnit ?? 1);
    for (const key of SHARED_LIMITS)
      if (other[key] !== undefined)
        tightened[key] = Math.min(tightened[key] ?? Infinity, other[key] * ratio);
    if (other.homing?.required) tightened.homing = { ...own.homing, required: true };
    if (other.encoder === false) tightened.encoder = false;
  }
  return tightened;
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
  for (const key of [
    'searchRpm',
    'creepRpm',
    'searchVelocity',
    'creepVelocity',
    'maxDistance',
  ] as const) {
    if (homing[key] !== undefined) positive(call, key, homing[key]);
  }
}

function checkBrake(call: Caller, brake: BrakeSettings): void {
  checkOptions(call, brake, ['output', 'releaseMs', 'engageMs'], 'brake');
  checkText(call, 'brake.output', brake.output);
  for (const key of ['releaseMs', 'engageMs'] as const)
    if (brake[key] !== undefined) finite(call, `brake.${key}`, brake[key], 0, MAX_BRAKE_MS);
}

export function checkSettings(call: Caller, settings: AxisSettings): void {
  checkProfile(call, checkOptions(call, settings, AXIS_KEYS));
  for (const key of ['name', 'unit'] as const)
    if (settings[key] !== undefined) checkText(call, key, settings[key]);
  for (const key of [
    'pulsesPerUnit',
    'modulo',
    'maxVelocity',
    'maxAcceleration',
    'maxJerk',
  ] as const)
    if (settings[key] !== undefined) positive(call, key, settings[key]);
  if (settings.tolerance !== undefined) finite(call, 'tolerance', settings.tolerance, 0);
  for (const key of ['encoder', 'reversed'] as const)
    if (settings[key] !== undefined) checkFlag(call, key, settings[key]);
  if (settings.pulse !== undefined) checkPulseWiring(call, settings.pulse);
  if (settings.compare !== undefined) checkCompare(call, settings.compare);
  const { homing, brake } = settings;
  if (homing !== undefined) {
    checkHomeSettings(call, checkOptions(call, homing, [...HOME_KEYS, 'required'], 'homing'));
    if (homing.required !== undefined) checkFlag(call, 'homing.required', homing.required);
  }
  if (brake !== undefined) checkBrake(call, brake);
  if (settings.gantry !== undefined) checkGantry(call, settings.gantry);
  if (settings.backlash !== undefined) finite(call, 'backlash', settings.backlash, 0);
  if (settings.screwErrors !== undefined) checkScrewErrors(call, settings.screwErrors);
}
