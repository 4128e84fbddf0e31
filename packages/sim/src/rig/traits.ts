import { ASSUMED, type Assumptions } from '@pci-dmc/ffi';
import { resolveAssumptions } from '@pci-dmc/ffi/internal';

/** How a simulated card behaves in each point that a user can set. */
export type Traits = Readonly<Required<Assumptions>>;

/** Checks the assumptions of a machine file and of the options. The options win. */
export function planTraits(machine: unknown, options: unknown): Traits {
  const resolve = (given: unknown, prefix = ''): Traits =>
    resolveAssumptions(given, (name, problem) => {
      throw new TypeError(`${prefix}${name} ${problem}.`);
    });
  const fromMachine = resolve(machine, 'machine.');
  resolve(options);
  const given = Object.entries(options ?? {}).filter(([, value]) => value !== undefined);
  return { ...fromMachine, ...Object.fromEntries(given) };
}

/** The wait that an upper bound stands for: none on the usual card, and all of it on any other. */
export function waitWithin(traits: Traits, bound: 'busyFlagMs' | 'analogInputSettleMs'): number {
  return traits[bound] === ASSUMED[bound] ? 0 : traits[bound];
}
