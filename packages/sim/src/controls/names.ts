import { flag } from '../rig/checks.js';
import type { ComparedAxis } from '../rig/encoders.js';
import type { SimulatedDigital, SimulatedInput, SimulatedOutput } from './types.js';

interface Named {
  readonly name: string;
  /** The first card, if this is left out. */
  readonly card?: number;
  readonly node: number;
}

type NamedAxis = Named & ComparedAxis;

export type Terminals = Pick<SimulatedDigital, 'input' | 'setInput' | 'output'>;

interface NamedPoint extends Named {
  readonly bit: number;
  readonly inverted?: boolean;
}

/** What a machine calls its axes and terminals. */
export interface MachineNames {
  readonly axes?: readonly NamedAxis[];
  readonly inputs?: readonly NamedPoint[];
  readonly outputs?: readonly NamedPoint[];
  /** Their inputs start off. */
  readonly interlocks?: readonly { readonly input: string }[];
}

interface Kinds {
  axis: NamedAxis;
  input: NamedPoint;
  output: NamedPoint;
}

/** Finds the addresses behind a machine's names. */
export class Names {
  private readonly lists: { [Kind in keyof Kinds]: readonly Kinds[Kind][] };

  constructor(
    machine: MachineNames | undefined,
    private readonly firstCard: number,
  ) {
    const { axes = [], inputs = [], outputs = [] } = machine ?? {};
    this.lists = { axis: axes, input: inputs, output: outputs };
  }

  find<Kind extends keyof Kinds>(kind: Kind, name: string): Kinds[Kind] & { card: number } {
    const list = this.lists[kind];
    const found = list.find((entry) => entry.name === name);
    if (found) return { ...found, card: found.card ?? this.firstCard };
    const help =
      list.length > 0
        ? `It has: ${list.map((entry) => entry.name).join(', ')}.`
        : 'Names come from the machine file that the simulator is given.';
    throw new RangeError(`The simulator has no ${kind} named ${JSON.stringify(name)}. ${help}`);
  }
}

/** What a test can do to the switch or sensor on a named input. */
export function inputControls(
  module: Terminals,
  { bit, inverted = false }: NamedPoint,
): SimulatedInput {
  return {
    get value() {
      return module.input(bit) !== inverted;
    },
    set: (on) => module.setInput(bit, flag('on', on) !== inverted),
  };
}

/** What a test can see of the load on a named output. */
export function outputControls(
  module: Terminals,
  { bit, inverted = false }: NamedPoint,
): SimulatedOutput {
  return {
    get value() {
      return module.output(bit) !== inverted;
    },
  };
}
