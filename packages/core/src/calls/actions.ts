/** What the spec says that a C function does to the machine. */
import type { DriverSymbol } from '@pci-dmc/ffi';

type Action =
  | 'move'
  | 'home'
  | 'stop'
  | 'emergencyStop'
  | 'setOrigin'
  | 'switchServo'
  | 'override'
  | 'setLimits'
  | 'enableLimits'
  | 'liftLimits'
  | 'readPort'
  | 'writePort'
  | 'writeOutput'
  | 'playTable'
  | 'addRow'
  | 'clearTable';

/** `node` and `slot` may be arrays, of which `count` are used. `mask` has a bit for each node. */
type Operand =
  | 'card'
  | 'node'
  | 'slot'
  | 'count'
  | 'mask'
  | 'ramp'
  | 'on'
  | 'mode'
  | 'value'
  | 'min'
  | 'max'
  | 'port'
  | 'bit';

export interface CallFacts {
  /** Its names in `Api`. */
  readonly wrappers: readonly string[];
  readonly action?: Action;
  /** The place of each operand among the arguments. With no node, it acts on the whole card. */
  readonly at: { readonly [Name in Operand]?: number };
  /** The places of a move's speeds, in pulses a second. */
  readonly speeds?: readonly number[];
  /** The call that ends the mode which it leaves on: with constants, or copies of its arguments. */
  readonly endedBy?: {
    readonly symbol: DriverSymbol;
    readonly args: readonly (number | { readonly copy: number })[];
  };
  /** It can keep the library busy for many cycles. */
  readonly slow?: boolean;
}

export type Actions = { readonly [Name in DriverSymbol]?: CallFacts };
