import { CONSTANTS } from '@pci-dmc/ffi';
import type { CallFacts } from '../calls/actions.js';
import type { Motor } from '../motor/motor.js';

/** The arguments of a C function. */
export type Args = readonly unknown[];

const NONE: readonly Motor[] = [];

const keyOf = (card: number, node: number, slot: number): number => (card * 64 + node) * 8 + slot;

function entryOf(argument: unknown, index: number): number {
  return typeof argument === 'number' ? argument : (argument as ArrayLike<number>)[index]!;
}

export function hasColumn({ address, kind }: Motor): boolean {
  return address.node <= CONSTANTS.maxAxes && kind !== 'pulseMode1';
}

/** Finds the axes that a C call acts on. */
export class AxisFinder {
  /** Each in a list of its own, so that a call for one axis allocates nothing. */
  readonly #byAddress: (readonly Motor[] | undefined)[] = [];

  constructor(readonly all: readonly Motor[]) {
    for (const motor of all) {
      const { card, node, slot } = motor.address;
      this.#byAddress[keyOf(card, node, slot)] = [motor];
    }
  }

  onCard(card: unknown): Motor[] {
    return this.all.filter(({ address }) => address.card === card);
  }

  of({ at }: CallFacts, args: Args): readonly Motor[] {
    const card = args[at.card!] as number;
    if (at.node === undefined) {
      if (at.mask === undefined) return this.onCard(card);
      return this.inMask(card, args[at.mask] as number);
    }
    const nodes = args[at.node];
    const slots = at.slot === undefined ? 0 : args[at.slot];
    if (typeof nodes === 'number' && typeof slots === 'number')
      return this.#byAddress[keyOf(card, nodes, slots)] ?? NONE;
    const listed = (typeof nodes === 'number' ? slots : nodes) as ArrayLike<number>;
    const length = Math.min(
      listed.length,
      at.count === undefined ? Infinity : Number(args[at.count]),
    );
    return Array.from(
      { length },
      (_, i) => this.#byAddress[keyOf(card, entryOf(nodes, i), entryOf(slots, i))] ?? NONE,
    ).flat();
  }

  /** On some cards any mask but 0 hands every node to the table. */
  inMask(card: number, mask: number): Motor[] {
    return this.onCard(card).filter((motor) => {
      const named = (mask >> (motor.address.node - 1)) & 1;
      return hasColumn(motor) && (motor.connection.assumptions.ddaMask ? named : mask) !== 0;
    });
  }
}
