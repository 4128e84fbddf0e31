/** What can be sampled, and which reads of the card each signal is made of. */
import { DeviceError, type Axis } from '@pci-dmc/core';
import type { Caller } from '@pci-dmc/core/internal';
import { FUNCTIONS, type DriverSymbol } from '@pci-dmc/ffi';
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
] as const);

/**
 * A signal of an axis, in the unit of the `Axis` property of that name. `rpm` and `torque` need a
 * servo. `status` is the word that `decodeMotionStatus` takes. `linkErrors` counts the exchanges
 * with the node that have failed in a row: while it is above 0, the other signals are old.
 */
export type Signal = (typeof SIGNALS)[number];

/** The signal is `plus`, less `minus`, divided by `counts`. */
export interface Recipe {
  readonly plus: DriverSymbol;
  readonly minus?: DriverSymbol;
  readonly counts: number;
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

export function recipeFor(call: Caller, axis: Axis, signal: Signal): Recipe {
  const { pulsesPerUnit: counts = 1, encoder = true } = axis.settings;
  const position = encoder ? POSITION : COMMAND;
  if (signal === 'position') return { plus: position, counts };
  if (signal === 'command') return { plus: COMMAND, counts };
  if (signal === 'followingError') return { plus: COMMAND, minus: position, counts };
  if (signal === 'velocity') return { plus: SPEED, counts };

  const plus = UNSCALED[signal];
  const { devices } = FUNCTIONS[plus];
  const { kind, typeName } = axis.card.nodes.find(({ id }) => id === axis.address.node)!;
  if (devices !== 'any' && !devices.some((device) => device === kind))
    throw new DeviceError(`${call.name}: ${axis.name} (${typeName}) has no ${signal}.`);
  return { plus, counts: COUNTS_PER_UNIT[plus] ?? 1 };
}
