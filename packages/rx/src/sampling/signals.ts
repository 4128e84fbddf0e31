/** What can be sampled, and which reads of the card each signal is made of. */
import type { Axis } from '@pci-dmc/core';
import { countersOf, secondMotorOf, type Mapping, type Read } from '@pci-dmc/core/internal';
import { FUNCTIONS, MotionStatusMask, type DriverSymbol } from '@pci-dmc/ffi';
import { COUNTS_PER_UNIT } from '../generated/units.js';

/** The signals that can be sampled. */
export const SIGNALS = Object.freeze([
  'position',
  'command',
  'followingError',
  'velocity',
  'rpm',
  'torque',
  'status',
  'linkErrors',
  'skew',
] as const);

/**
 * A signal of an axis, in the unit of the `Axis` property of that name. `rpm` and `torque` need a
 * servo. `status` is the word that `decodeMotionStatus` takes, with the limits of a reversed axis
 * on the user's sides. `linkErrors` counts the exchanges
 * with the node that have failed in a row: while it is above 0, the other signals are old.
 * `skew` is 0 on an axis that is no gantry.
 */
export type Signal = (typeof SIGNALS)[number];

/** A signal follows from the numbers of one getter, or of two. */
export interface Recipe {
  readonly getters: readonly DriverSymbol[];
  /** Where the second getter reads, if that is not the axis itself. */
  readonly secondAt?: Axis['address'];
  value(mapping: Mapping, first: number, second: number): number;
}

const COMMAND = '_DMC_01_get_command';
const POSITION = '_DMC_01_get_position';
const SPEED = '_DMC_01_get_current_speed';
const UNSCALED = {
  rpm: '_DMC_01_get_current_speed_rpm',
  torque: '_DMC_01_get_torque',
  status: '_DMC_01_motion_status',
  linkErrors: '_DMC_01_slave_error',
} as const;

export const SAMPLED_GETTERS: readonly DriverSymbol[] = [
  POSITION,
  COMMAND,
  SPEED,
  ...Object.values(UNSCALED),
];

const { PositiveLimit, NegativeLimit } = MotionStatusMask;

function withLimitsSwapped(word: number): number {
  const differ = !(word & PositiveLimit) !== !(word & NegativeLimit);
  return differ ? (word ^ PositiveLimit ^ NegativeLimit) >>> 0 : word;
}

export function hasSignal({ card, address }: Axis, signal: Signal): boolean {
  if (!(signal in UNSCALED)) return true;
  const { devices } = FUNCTIONS[UNSCALED[signal as keyof typeof UNSCALED]];
  const { kind } = card.nodes.find(({ id }) => id === address.node)!;
  return devices === 'any' || devices.some((device) => device === kind);
}

/** Makes the failures in a row from a count that does not fall back to 0, by how it rises. */
function failuresFromRises(): Recipe['value'] {
  const full = 0xffff;
  let [last, inRow, steady] = [NaN, 0, 0];
  return (_, count) => {
    const rise = ((count - last) << 16) >> 16;
    last = count;
    // Two frames can fall into one cycle of the bus, and a count that does not wrap stays full.
    steady = rise === 0 && count !== full ? steady + 1 : 0;
    return (inRow = rise < 0 || steady > 1 ? 0 : inRow + rise);
  };
}

export function recipeFor(axis: Axis, signal: Signal): Recipe {
  const { settings, card } = axis;
  const position = settings.encoder === false ? COMMAND : POSITION;
  switch (signal) {
    case 'position':
    case 'command':
      return {
        getters: [signal === 'position' ? position : COMMAND],
        value: (mapping, counter) => mapping.position(counter),
      };
    case 'followingError':
      return {
        getters: [COMMAND, position],
        value: (mapping, command, actual) => mapping.followingError(command, actual),
      };
    case 'skew': {
      const second = secondMotorOf(axis);
      return {
        getters: [position, position],
        secondAt: second?.address,
        value: (mapping, own, other) => mapping.distance(second?.skewOf(own, other) ?? 0),
      };
    }
    case 'velocity':
      return { getters: [SPEED], value: (mapping, speed) => mapping.distance(speed) };
    case 'rpm':
    case 'torque': {
      const perUnit = COUNTS_PER_UNIT[UNSCALED[signal]]!;
      // Adding 0 turns -0 into 0.
      return {
        getters: [UNSCALED[signal]],
        value: ({ sign }, counts) => (sign * counts) / perUnit + 0,
      };
    }
    case 'status':
      return {
        getters: [UNSCALED.status],
        value: ({ sign }, word) => (sign > 0 ? word : withLimitsSwapped(word)),
      };
    case 'linkErrors': {
      const { linkStatus, linkCountResets } = card.system.assumptions;
      const value: Recipe['value'] =
        linkStatus && linkCountResets ? (_, count) => count : failuresFromRises();
      return { getters: [UNSCALED.linkErrors], value };
    }
  }
}

export function readsOf({ address }: Axis, { getters, secondAt = address }: Recipe): Read[] {
  return getters.map((symbol, i) => ({ symbol, ...(i === 0 ? address : secondAt) }));
}

/** A modulo axis learns of its counters' wraps by reading them, which bare reads pass by. */
export function keepAnchorNear(axis: Axis, counter: number): void {
  const counters = countersOf(axis);
  const { mapping } = counters;
  if (mapping.near(mapping.unwrap(counter)) !== mapping && !axis.card.system.closed)
    counters.positionPulses();
}

export const isPlace = (signal: Signal): boolean => signal === 'position' || signal === 'command';
