/** Modes that outlast a stop. A reset would end them, but a host resets no card between clients. */
import type { DriverSymbol } from '@pci-dmc/ffi';
import type { CallFacts } from '../calls/actions.js';
import type { Motor } from '../motor/motor.js';
import type { Args } from './axes.js';

export interface Ending {
  readonly action: CallFacts['action'];
  readonly motors: readonly Motor[];
  readonly symbol: DriverSymbol;
  readonly args: Args;
}

interface Mode extends Ending {
  /** The places of the arguments that end it. Those before them tell which mode is meant. */
  readonly fixed: readonly number[];
  /** The axes that it can move. */
  readonly moves: readonly Motor[];
}

/** Whether a call turns off the mode that the same function turns on. */
export function endsOwnMode(symbol: DriverSymbol, { endedBy }: CallFacts, args: Args): boolean {
  if (endedBy?.symbol !== symbol) return false;
  return endedBy.args.every((arg, i) => typeof arg !== 'number' || arg === args[i]);
}

function isEndedBy(mode: Mode, symbol: DriverSymbol, args: Args): boolean {
  const [first = args.length] = mode.fixed;
  const matters = (i: number): boolean => i < first || mode.fixed.includes(i);
  return (
    mode.symbol === symbol && args.every((arg, i) => !matters(i) || `${arg}` === `${mode.args[i]}`)
  );
}

/** The modes that one caller has left on. */
export class ActiveModes {
  #modes: readonly Mode[] = [];

  /** For a call that the card has accepted. */
  note(symbol: DriverSymbol, facts: CallFacts, args: Args, motors: readonly Motor[]): void {
    const { endedBy, action } = facts;
    if (!endedBy || endsOwnMode(symbol, facts, args)) return this.#forget(symbol, args);
    const mode: Mode = {
      action,
      motors,
      symbol: endedBy.symbol,
      // The caller uses its arrays again for the next call.
      args: endedBy.args.map((arg) =>
        typeof arg === 'number' ? arg : structuredClone(args[arg.copy]),
      ),
      fixed: endedBy.args.flatMap((arg, i) => (typeof arg === 'number' ? i : [])),
      moves: action === 'move' || action === 'home' ? motors : [],
    };
    this.#forget(mode.symbol, mode.args);
    this.#modes = [...this.#modes, mode];
  }

  canMove({ drive }: Motor): boolean {
    return this.#modes.some(({ moves }) => moves.some((motor) => motor.drive === drive));
  }

  /** The calls that end the modes which can move these axes or, without axes, all modes. */
  endings(motors?: readonly Motor[]): Ending[] {
    const named = ({ drive }: Motor): boolean => motors!.some((motor) => motor.drive === drive);
    return this.#modes.filter(({ moves }) => !motors || moves.some(named));
  }

  #forget(symbol: DriverSymbol, args: Args): void {
    if (this.#modes.length > 0)
      this.#modes = this.#modes.filter((mode) => !isEndedBy(mode, symbol, args));
  }
}
