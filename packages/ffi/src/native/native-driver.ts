/**
 * Builds the driver object. Each property starts as a guard that binds its symbol and goes through
 * the gate. While the gate is clear, the bare koffi function takes the guard's place.
 */
import { FUNCTIONS, type CompleteDriver, type DriverSymbol } from '../generated/driver.js';
import { addFormerSymbols } from '../generated/former-symbols.js';
import { bind, type Binding, type NativeCall, type Status } from './bind.js';
import { claiming, releasing } from './claim.js';
import { CLOSE, LINK } from './interrupts.js';
import { hasRoomOffThread } from './koffi.js';
import { merged } from './merged.js';
import { exportedName, type OpenLibrary } from './open-library.js';
import { registry, type SharedLibrary } from './registry.js';

const OPENERS: readonly string[] = ['_DMC_01_open', '_DMC_01_open_assign'];

/** Opening claims the card for this process. Behind the drop-in, a host decides who may use it. */
function bindWithClaim(library: OpenLibrary, symbol: DriverSymbol): Binding {
  const native = bind(library, symbol);
  if (library.kind === 'dropIn') return native;
  if (OPENERS.includes(symbol)) return claiming(library.path, native);
  return symbol === CLOSE ? releasing(library.path, native) : native;
}

/** The two functions that touch interrupt handlers are never bare. */
function bindWithInterrupts({ library, interrupts }: SharedLibrary, symbol: DriverSymbol): Binding {
  const native = bindWithClaim(library, symbol);
  if (symbol === LINK) {
    const call: NativeCall = (card, handler) => interrupts.link(card, handler);
    return { call, callOffThread: async (args) => call(...args) };
  }
  if (symbol !== CLOSE) return native;
  return {
    call() {
      interrupts.unlinkAll();
      return native.call();
    },
    callOffThread(args) {
      interrupts.unlinkAll();
      return native.callOffThread(args);
    },
  };
}

export function createNativeDriver(shared: SharedLibrary): CompleteDriver {
  const { library, gate } = shared;
  const symbols = Object.keys(FUNCTIONS) as DriverSymbol[];
  const bindings = new Map<DriverSymbol, Binding>();
  const guards: Record<string, NativeCall> = Object.create(null);
  for (const symbol of symbols) guards[symbol] = guard(symbol);
  const functions = merged(guards);

  function guard(symbol: DriverSymbol): NativeCall {
    return (...args) => {
      const { call } = binding(symbol);
      if (symbol !== CLOSE || !gate.busy) return gate.pass(symbol, () => call(...args));
      // Clean-up code must be able to close at any moment, so this one call waits its turn.
      void callOffThread(symbol, args);
      return undefined;
    };
  }

  function binding(symbol: DriverSymbol): Binding {
    let found = bindings.get(symbol);
    if (!found) {
      bindings.set(symbol, (found = bindWithInterrupts(shared, symbol)));
      install(found, symbol);
    }
    return found;
  }

  function install({ call }: Binding, symbol: DriverSymbol): void {
    const [from, to] = gate.clear ? [guards[symbol]!, call] : [call, guards[symbol]!];
    // A function that the application has put there, such as a spy, stays.
    if (functions[symbol] === from) Reflect.set(functions, symbol, to);
  }

  async function callOffThread(symbol: DriverSymbol, args: unknown[]): Promise<Status> {
    const { call, callOffThread } = binding(symbol);
    // An interceptor holds its lock only during a synchronous call, so then the call is one.
    // So it is where another thread's stack could overflow: blocking is better than a crash.
    return gate.enqueue(symbol, () =>
      gate.intercepted || !hasRoomOffThread()
        ? gate.throughInterceptors(symbol, () => call(...args))
        : callOffThread(args),
    );
  }

  gate.watch(() => bindings.forEach(install));
  const { path, kind, cardLibraryPath, handle } = library;
  const missingFunctions = (): DriverSymbol[] =>
    symbols.filter((symbol) => !exportedName(handle, symbol));
  const driver = addFormerSymbols(functions as unknown as Pick<CompleteDriver, DriverSymbol>);
  registry().controls.set(driver, {
    info: Object.freeze({ path, kind, cardLibraryPath, missingFunctions }),
    gate,
    callOffThread,
  });
  return driver;
}
