/** Turns a user's homing settings into what the card takes. */
import { HomeMethod } from '@pci-dmc/ffi';
import { refuse, type Caller } from '../../calls/checks.js';
import { counts } from '../../calls/options.js';
import type { Motor } from '../../motor/motor.js';
import type { HomeSettings } from '../../motor/settings.js';

const U16_MAX = 0xffff;
/** CiA 402 adds this to a method to leave the index pulse out. */
const WITHOUT_INDEX = 16;

const SWITCH_MIRRORS = [
  [HomeMethod.NegativeLimitIndex, HomeMethod.PositiveLimitIndex],
  [HomeMethod.PositiveSwitchOutsideIndex, HomeMethod.NegativeSwitchOutsideIndex],
  [HomeMethod.PositiveSwitchInsideIndex, HomeMethod.NegativeSwitchInsideIndex],
  [HomeMethod.ForwardBeforeSwitchIndex, HomeMethod.ReverseBeforeSwitchIndex],
  [HomeMethod.ForwardNearEdgeIndex, HomeMethod.ReverseNearEdgeIndex],
  [HomeMethod.ForwardFarEdgeIndex, HomeMethod.ReverseFarEdgeIndex],
  [HomeMethod.ForwardPastSwitchIndex, HomeMethod.ReversePastSwitchIndex],
];

function mirrored(method: HomeMethod): HomeMethod {
  const pairs = [
    ...SWITCH_MIRRORS,
    ...SWITCH_MIRRORS.map((pair) => pair.map((member) => member + WITHOUT_INDEX)),
    [HomeMethod.NextIndexNegative, HomeMethod.NextIndexPositive],
  ];
  return pairs.find((pair) => pair.includes(method))?.find((other) => other !== method) ?? method;
}

/** The way, in the user's terms, that a search for the index pulse alone must take; else 0. */
export function indexHeading(method: HomeMethod): number {
  if (method === HomeMethod.NextIndexPositive) return 1;
  return method === HomeMethod.NextIndexNegative ? -1 : 0;
}

export function cardMethod({ mapping, connection }: Motor, method: HomeMethod): HomeMethod {
  const own = mapping.sign < 0 ? mirrored(method) : method;
  return indexHeading(own) !== 0 && !connection.assumptions.indexHoming ? mirrored(own) : own;
}

export interface Speeds {
  readonly lowSpeed: number;
  readonly highSpeed: number;
  readonly ratio?: number;
  /** The higher speed: in rpm for a servo, and otherwise in pulses a second. */
  readonly fastest: number;
}

export function speedsOf(call: Caller, motor: Motor, settings: HomeSettings): Speeds {
  const isServo = motor.kind === 'servo';
  const [own, foreign] = isServo ? (['Rpm', 'Velocity'] as const) : (['Velocity', 'Rpm'] as const);
  for (const phase of ['search', 'creep'] as const) {
    const value = settings[`${phase}${foreign}`];
    if (value !== undefined)
      refuse(call, `${phase}${foreign}`, value, `left out: this axis takes ${phase}${own}`);
  }
  if (isServo) {
    const { homeSpeedUnit } = motor.connection.assumptions;
    const count = (name: string, rpm: number): number =>
      counts(call, name, rpm, 1 / homeSpeedUnit, 1, U16_MAX);
    const highSpeed = count('searchRpm', settings.searchRpm ?? 100);
    const lowSpeed = count('creepRpm', settings.creepRpm ?? 10);
    return { highSpeed, lowSpeed, fastest: Math.max(highSpeed, lowSpeed) * homeSpeedUnit };
  }
  const { searchVelocity = 20_000 / motor.scale, creepVelocity = 1000 / motor.scale } = settings;
  const fastest = Math.max(
    motor.toPulseRate(call, 'searchVelocity', searchVelocity),
    motor.toPulseRate(call, 'creepVelocity', creepVelocity),
  );
  // The speeds have 16 bits, and the module multiplies them by the ratio.
  const ratio = Math.ceil(fastest / U16_MAX);
  const count = (name: string, velocity: number): number =>
    counts(call, name, velocity, motor.scale / ratio, 1, U16_MAX);
  return {
    ratio,
    fastest,
    highSpeed: count('searchVelocity', searchVelocity),
    lowSpeed: count('creepVelocity', creepVelocity),
  };
}
