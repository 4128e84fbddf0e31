import { ErrorCode, FUNCTIONS, type Driver, type DriverSymbol } from '@pci-dmc/ffi';
import { addFormerSymbols } from '@pci-dmc/ffi/internal';
import { BEHAVIOUR } from '../calls/index.js';
import { Call, type Handler } from '../calls/targets.js';
import { Refusal } from '../refusal.js';
import type { Pacing } from '../time/pacing.js';
import { argumentConverter } from './arguments.js';
import type { Faults } from './faults.js';
import type { Library } from '../library/library.js';

/** One call of the driver. */
export interface LoggedCall {
  readonly symbol: DriverSymbol;
  /** The arguments in C order. A pointer is a plain array of what it held after the call. */
  readonly args: readonly unknown[];
  /** 0 for a function that returns nothing. */
  readonly status: number;
  /** Simulated time. */
  readonly timeMs: number;
}

/** What the driver's functions share. */
export interface Dispatcher {
  readonly library: Library;
  readonly pacing: Pacing;
  readonly faults: Faults;
  readonly log: LoggedCall[] | undefined;
}

/** Lets a host tell the simulator from a card, whichever copy of this package made it. */
const SIMULATED = Symbol.for('pci-dmc.simulated');

const HANDLERS = BEHAVIOUR as Partial<Record<DriverSymbol, Handler<never>>>;
const CONVERTERS = new Map<DriverSymbol, (args: unknown[]) => void>();

const copyOf = (arg: unknown): unknown =>
  ArrayBuffer.isView(arg) ? Array.from(arg as Int32Array) : arg;

function converterOf(symbol: DriverSymbol): (args: unknown[]) => void {
  const convert = CONVERTERS.get(symbol) ?? argumentConverter(symbol, FUNCTIONS[symbol]);
  CONVERTERS.set(symbol, convert);
  return convert;
}

function run(handler: Handler<never> | undefined, call: Call, args: unknown[]): number {
  // A draft has no behaviour yet, like a function that the card DLL lacks.
  if (!handler) return ErrorCode.CardLibraryFunction;
  try {
    return (handler as Handler<unknown[]>)(call, ...args) ?? ErrorCode.NoError;
  } catch (error) {
    if (error instanceof Refusal) return error.status;
    throw error;
  }
}

function entryPoint(symbol: DriverSymbol, { library, pacing, faults, log }: Dispatcher): unknown {
  const info = FUNCTIONS[symbol];
  const handler = HANDLERS[symbol];
  const call = new Call(library, info);
  const convert = converterOf(symbol);
  const hasCard = info.params[0]?.role === 'card';
  const { cycle, debugLog } = library;
  return (...args: unknown[]): number | undefined => {
    convert(args);
    pacing.catchUp();
    const { listening } = cycle;
    const fault = faults.take(symbol);
    const status = fault ? fault.status : run(handler, call, args);
    if (status !== ErrorCode.NoError) {
      if (status < ErrorCode.SameCardNumber) library.lastCardError = status;
      library.lastCardError = fault?.hiddenCode ?? library.lastCardError;
      const card = hasCard ? library.find(args[0] as number) : undefined;
      if (card && status === ErrorCode.Mailbox) card.mailboxErrors++;
    }
    log?.push({ symbol, args: args.map(copyOf), status, timeMs: cycle.now });
    if (debugLog.enabled) debugLog.record(cycle.now, symbol, args, status);
    if (listening !== cycle.listening) pacing.reschedule();
    return info.returns === 'void' ? undefined : status;
  };
}

/** Builds the driver: a plain object with one function for each symbol. */
export function createDriver(dispatcher: Dispatcher): Driver {
  const symbols = Object.keys(FUNCTIONS) as DriverSymbol[];
  const entries = symbols.map((symbol) => [symbol, entryPoint(symbol, dispatcher)]);
  return addFormerSymbols(
    Object.fromEntries([...entries, [SIMULATED, true]]) as Pick<Driver, DriverSymbol>,
  );
}
