import { ADDRESS_RANGES } from '@pci-dmc/ffi';
import { checkFlag, type Caller } from '../calls/checks.js';
import { checkOptions, finite, integer, positive } from '../calls/options.js';

/** The second motor of an axis. It is on the same card, and has the same pulses in a unit. */
export interface GantrySettings {
  readonly node: number;
  /** It turns against the first motor. Default: false. */
  readonly reversed?: boolean;
  /** How far the two sides may be apart, in units. Beyond it, motions end with the reason `skew`. */
  readonly maxSkew: number;
  /** With the beam square: how much farther along the axis the second side's switch is. Default: 0. */
  readonly homeOffset?: number;
}

export function checkGantry(call: Caller, gantry: GantrySettings): void {
  const keys = ['node', 'reversed', 'maxSkew', 'homeOffset'];
  const {
    node,
    reversed = false,
    maxSkew,
    homeOffset = 0,
  } = checkOptions(call, gantry, keys, 'gantry');
  integer(call, 'gantry.node', node, ADDRESS_RANGES.node.min, ADDRESS_RANGES.node.max);
  checkFlag(call, 'gantry.reversed', reversed);
  positive(call, 'gantry.maxSkew', maxSkew);
  finite(call, 'gantry.homeOffset', homeOffset);
}
