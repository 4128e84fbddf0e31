/** Modes that outlast a stop. A reset would end them, but a host resets no card between clients. */
import type { Axis, System } from '@pci-dmc/core';
import { attempt } from '@pci-dmc/core/internal';
import { FeedOverrideMode, FUNCTIONS, type DriverSymbol } from '@pci-dmc/ffi';
import type { Layout } from '../protocol/layout.js';
import { callDriver } from './driver-calls.js';

type Args = readonly unknown[];

interface Mode {
  /** It keeps axes moving, or lets them set off again. */
  readonly moves: boolean;
  /** It moves other nodes than the one that it is addressed to. */
  readonly wholeCard?: boolean;
  /** The call that ends it, or nothing if this call did. */
  undo(symbol: DriverSymbol, args: Args): [DriverSymbol, Args] | undefined;
}

/** The same call ends it, with this argument 0. */
const byFlag =
  (name: string): Mode['undo'] =>
  (symbol, args) => {
    const flag = FUNCTIONS[symbol].params.findIndex(({ c }) => c === name);
    // The arrays are used again for the next call.
    return args[flag] ? [symbol, structuredClone(args).with(flag, 0)] : undefined;
  };

const byCall =
  (symbol: DriverSymbol, kept: number, ...more: number[]): Mode['undo'] =>
  (_, args) => [symbol, [...args.slice(0, kept), ...more]];

const PANEL: Mode = { moves: true, wholeCard: true, undo: byFlag('enable') };

const MODES: { readonly [Name in DriverSymbol]?: Mode } = {
  _DMC_01_set_velocity: { moves: true, undo: byCall('_DMC_01_set_velocity_stop', 3, 1) },
  _DMC_01_set_torque: { moves: true, undo: byCall('_DMC_01_set_torque_stop', 3, 1) },
  _DMC_01_set_rm_mpg_axes_enable: PANEL,
  _DMC_01_set_rm_mpg_axes_enable2: PANEL,
  _DMC_01_set_rm_mpg_axes_enable3: PANEL,
  _DMC_01_set_rm_mpg_axes_amf_enable: PANEL,
  _DMC_01_set_rm_jog_axes_enable: PANEL,
  _DMC_01_enable_electcam: { moves: true, undo: byFlag('enable') },
  _DMC_01_enable_dda_mode_group: { moves: true, wholeCard: true, undo: byFlag('enable') },
  _DMC_01_sync_move_config: { moves: false, undo: byFlag('enable') },
  _DMC_01_speed_continue: { moves: false, undo: byFlag('enable') },
  _DMC_01_feedrate_overwrite: {
    moves: false,
    undo: (symbol, args) => [symbol, [...args.slice(0, 3), FeedOverrideMode.Percent, 100, 0]],
  },
  _DMC_01_set_group: { moves: false, undo: byFlag('enable') },
  _DMC_01_int_enable: { moves: false, undo: byCall('_DMC_01_int_disable', 2) },
};

interface Leftover {
  readonly mode: Mode;
  readonly card: unknown;
  readonly node: unknown;
  readonly call: [DriverSymbol, Args];
}

export class Leftovers {
  readonly #left = new Map<string, Leftover>();

  constructor(private readonly system: System) {}

  /** For a call that the card has accepted. */
  note(layout: Layout, args: Args): void {
    const mode = MODES[layout.symbol];
    if (!mode) return this.#forgetUndone(layout.symbol, args);
    const [card, node, slot] = [args[layout.card], args[layout.node], args[layout.slot]];
    const key = `${layout.symbol} ${card} ${node ?? args[1]} ${slot}`;
    const call = mode.undo(layout.symbol, args);
    if (call) this.#left.set(key, { mode, card, node, call });
    else this.#left.delete(key);
  }

  endMotionOf(axes: readonly Axis[]): void {
    this.#undo(
      ({ mode, card, node }) =>
        mode.moves &&
        axes.some(
          ({ address }) => address.card === card && (mode.wholeCard || address.node === node),
        ),
    );
  }

  endAll(): void {
    this.#undo(() => true);
  }

  #forgetUndone(symbol: DriverSymbol, args: Args): void {
    for (const [key, { call }] of this.#left)
      if (call[0] === symbol && String(call[1]) === String(args)) this.#left.delete(key);
  }

  #undo(wanted: (leftover: Leftover) => boolean): void {
    for (const [key, leftover] of this.#left) {
      if (!wanted(leftover)) continue;
      this.#left.delete(key);
      attempt(() => callDriver(this.system, ...leftover.call));
    }
  }
}
