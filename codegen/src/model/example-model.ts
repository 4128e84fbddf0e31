/** The examples after checking. They hold no reference to a function, so the model has no cycle. */
import type { CardModel, DeviceMember, ErrorMember, Member, Param } from './model.js';

/** An argument, or what a result must be. Only a result can be a `range`. */
export type ExampleValue =
  | { readonly kind: 'plain'; readonly value: number | boolean | string | null }
  | { readonly kind: 'member'; readonly enum: string; readonly member: Member }
  | { readonly kind: 'list'; readonly items: readonly ExampleValue[] }
  /** Some of several outputs, or some of a bit field's fields. */
  | { readonly kind: 'fields'; readonly fields: Readonly<Record<string, ExampleValue>> }
  | { readonly kind: 'range'; readonly min: number; readonly max: number }
  /** An interrupt handler that notes its calls. */
  | { readonly kind: 'handler' };

export interface ExampleAddress {
  readonly card: number;
  readonly node?: number;
  /** Left out where the example relies on the default of 0. */
  readonly slot?: number;
}

export type Outcome =
  | { readonly kind: 'succeeds' }
  | { readonly kind: 'returns'; readonly value: ExampleValue }
  | { readonly kind: 'fails'; readonly error: ErrorMember }
  /** The wrapper throws an ArgumentError about `parameter`. */
  | { readonly kind: 'refuses'; readonly parameter: string };

export interface CallStep {
  readonly kind: 'call';
  readonly symbol: string;
  readonly name: string;
  readonly pythonName: string;
  readonly address?: ExampleAddress | ExampleAddress[];
  /** Every input, in the function's order. */
  readonly args: readonly { readonly param: Param; readonly value: ExampleValue }[];
  readonly outcome: Outcome;
}

/** Time passes until the axes stand, which must be on `end`. */
export interface ReachStep {
  readonly kind: 'reach';
  readonly axes: readonly ExampleAddress[];
  readonly end: readonly number[];
  readonly via: readonly (readonly number[])[];
  readonly ms?: number;
}

/** Acts on the simulated machine, or looks at it: `sim.part(address).member(...args)`. */
export interface SimStep {
  readonly kind: 'sim';
  readonly part: string;
  readonly member: string;
  readonly address: ExampleAddress;
  /** A property has none. */
  readonly args?: readonly ExampleValue[];
  readonly returns?: ExampleValue;
}

export type Step =
  | CallStep
  | ReachStep
  | SimStep
  | { readonly kind: 'wait'; readonly ms: number }
  /** The next call of `symbol` fails, as the card would make it. */
  | { readonly kind: 'fault'; readonly symbol: string; readonly error: ErrorMember }
  | { readonly kind: 'file'; readonly path: string; readonly contains: string }
  | { readonly kind: 'interrupts'; readonly nodes: readonly number[] };

export interface ExampleRig {
  readonly card: number;
  readonly model: CardModel;
  readonly nodes: readonly {
    readonly id: number;
    readonly type: DeviceMember;
    readonly options: Readonly<Record<string, unknown>>;
  }[];
}

export interface Setup {
  readonly name: string;
  readonly summary: string;
  /** The set-up whose steps come first. */
  readonly given?: Setup;
  /** Its own or an inherited one. Without one, the simulator's default rig is meant. */
  readonly rig?: ExampleRig;
  readonly steps: readonly Step[];
}

export interface Example {
  readonly source: 'manual' | 'derived';
  /** The arguments that the manual's block has lost, and that we chose. */
  readonly completed: readonly string[];
  readonly note?: string;
  /** Without one, the library has not been opened. */
  readonly given?: Setup;
  readonly before: readonly Step[];
  readonly call: CallStep;
  readonly after: readonly Step[];
}
