import { FUNCTIONS, type Driver, type DriverSymbol } from '@pci-dmc/ffi';
import { FORMER_SYMBOLS } from '@pci-dmc/ffi/internal';
import { record, reject, wholeNumber } from '../rig/checks.js';

/** Which calls `Simulator.failCall` fails. */
export interface FailCallOptions {
  /** How many calls fail. By default all do, until it is undone. */
  readonly times?: number;
  /** How many calls go through first. The default is 0. */
  readonly after?: number;
  /** With a status of 904: the code that `_DMC_01_get_cardtype_errorcode` then gives. */
  readonly hiddenCode?: number;
}

interface Fault {
  readonly status: number;
  readonly hiddenCode: number | undefined;
  skip: number;
  left: number;
}

/** The failures that a test has ordered. */
export class Faults {
  private readonly bySymbol = new Map<DriverSymbol, Set<Fault>>();

  add(name: keyof Driver, status: number, options: FailCallOptions = {}): () => void {
    const symbol = (
      Object.hasOwn(FORMER_SYMBOLS, name) ? FORMER_SYMBOLS[name] : name
    ) as DriverSymbol;
    if (!Object.hasOwn(FUNCTIONS, symbol)) {
      reject('symbol', 'the name of a C function, such as _DMC_01_start_tr_move', symbol);
    }
    if (FUNCTIONS[symbol].returns === 'void') reject('symbol', 'a function with a status', symbol);
    record('options', options, ['times', 'after', 'hiddenCode']);
    const { times = Infinity, after = 0, hiddenCode } = options;
    const fault = {
      status: wholeNumber('status', status, -(2 ** 15), 2 ** 15 - 1),
      hiddenCode:
        hiddenCode === undefined ? undefined : wholeNumber('hiddenCode', hiddenCode, 0, 0xffff),
      skip: wholeNumber('after', after, 0),
      left: times === Infinity ? times : wholeNumber('times', times, 0),
    };
    const faults = this.bySymbol.get(symbol) ?? new Set();
    this.bySymbol.set(symbol, faults.add(fault));
    return () => void faults.delete(fault);
  }

  /** Counts a call, and gives the oldest fault that is due for it. */
  take(symbol: DriverSymbol): Fault | undefined {
    const faults = this.bySymbol.size > 0 ? this.bySymbol.get(symbol) : undefined;
    if (!faults) return undefined;
    let due: Fault | undefined;
    for (const fault of faults) {
      if (fault.left === 0) faults.delete(fault);
      else if (fault.skip > 0) fault.skip--;
      else due ??= fault;
    }
    if (due) due.left--;
    return due;
  }
}
