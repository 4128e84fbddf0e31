import {
  ErrorCode,
  FUNCTIONS,
  LibraryError,
  type CompleteDriver,
  type DriverSymbol,
} from '@pci-dmc/ffi';
import { addFormerSymbols, PROVIDER, type Provider } from '@pci-dmc/ffi/internal';
import { BEHAVIOUR } from '../calls/index.js';
import { Call, type Handler } from '../calls/targets.js';
import { Refusal } from '../refusal.js';
import type { SimulatedTime } from '../time/simulated-time.js';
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
  readonly time: SimulatedTime;
  readonly faults: Faults;
  readonly log: LoggedCall[] | undefined;
  /** Functions that came after this year are missing. */
  readonly libraryYear: number;
}

const SIMULATOR: Provider = { kind: 'simulator' };

const HANDLERS = BEHAVIOUR as Partial<Record<DriverSymbol, Handler<never>>>;
const CONVERTERS = new Map<DriverSymbol, (args: unknown[]) => void>();

const copyOf = (arg: unknown): unknown =>
  ArrayBuffer.isView(arg) ? Array.from(arg as Int32Array) : arg;

function converterOf(symbol: DriverSymbol): (args: unknown[]) => void {
  const convert = CONVERTERS.get(symbol) ?? argumentConverter(symbol, FUNCTIONS[symbol]);
  CONVERTERS.set(symbol, convert);
  return convert;
}

function unhandled(symbol: DriverSymbol): Handler<never> {
  return () => {
    // A draft has no behaviour yet, like a function that the card DLL lacks.
    if (FUNCTIONS[symbol].simulated !== false) return ErrorCode.CardLibraryFunction;
    const problem = `${symbol} is not simulated, because too little is known of it.`;
    const remedy = 'To let a test go past it, give it a status with failCall.';
    throw Object.assign(new Error(`${problem} ${remedy}`), { remedy });
  };
}

function missing(symbol: DriverSymbol, libraryYear: number): () => never {
  return () => {
    throw new LibraryError(
      'missing-function',
      `The simulated library of ${libraryYear} does not export ${symbol}.`,
      'Leave libraryYear out to play a library that has every function.',
    );
  };
}

function run(handler: Handler<never>, call: Call, args: unknown[]): number {
  try {
    return (handler as Handler<unknown[]>)(call, ...args) ?? ErrorCode.NoError;
  } catch (error) {
    if (error instanceof Refusal) return error.status;
    throw error;
  }
}

function entryPoint(symbol: DriverSymbol, dispatcher: Dispatcher): unknown {
  const { library, time, faults, log, libraryYear } = dispatcher;
  const info = FUNCTIONS[symbol];
  if ((info.since ?? 0) > libraryYear) return missing(symbol, libraryYear);
  const handler = HANDLERS[symbol] ?? unhandled(symbol);
  // Made at the first call, since a program uses few of the functions.
  let call: Call | undefined;
  let convert: ((args: unknown[]) => void) | undefined;
  const hasCard = info.params[0]?.role === 'card';
  const { cycle, debugLog } = library;
  return (...args: unknown[]): number | undefined => {
    (convert ??= converterOf(symbol))(args);
    time.beginCall();
    const { listening } = cycle;
    const fault = faults.take(symbol);
    const status = fault ? fault.status : run(handler, (call ??= new Call(library, info)), args);
    if (status !== ErrorCode.NoError) {
      if (status < ErrorCode.SameCardNumber) library.lastCardError = status;
      library.lastCardError = fault?.hiddenCode ?? library.lastCardError;
      const card = hasCard ? library.find(args[0] as number) : undefined;
      if (card && status === ErrorCode.Mailbox) card.mailboxErrors++;
    }
    log?.push({ symbol, args: args.map(copyOf), status, timeMs: cycle.now });
    if (debugLog.enabled) debugLog.record(cycle.now, symbol, args, status);
    if (listening !== cycle.listening) time.pacing.reschedule();
    time.endCall();
    return info.returns === 'void' ? undefined : status;
  };
}

/** Builds the driver: a plain object with one function for each symbol. */
export function createDriver(dispatcher: Dispatcher): CompleteDriver {
  const symbols = Object.keys(FUNCTIONS) as DriverSymbol[];
  const entries = symbols.map((symbol) => [symbol, entryPoint(symbol, dispatcher)]);
  return addFormerSymbols(
    Object.fromEntries([...entries, [PROVIDER, SIMULATOR]]) as Pick<CompleteDriver, DriverSymbol>,
  );
}
