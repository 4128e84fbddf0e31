/** Starts a thread that calls a native library under the lock, and ends it before that closes. */
import { MessageChannel, Worker } from 'node:worker_threads';
import { libraryInfo, type Driver, type DriverSymbol } from '@pci-dmc/ffi';
import { FORMER_SYMBOLS, koffiPath, prototypeOf } from '@pci-dmc/ffi/internal';
import { lockOf, whileLocked } from './lock.js';
import { sharedInteger } from './shared-memory.js';
import type { Setup } from './worker.js';

export interface LibraryThreadOptions {
  readonly driver: Driver;
  /** As in "the sampling thread died". */
  readonly name: string;
  /** The functions that the program calls. */
  readonly symbols: readonly DriverSymbol[];
  /** From `bundleWorker`. */
  readonly script: string;
  /** The thread gets a copy, except of shared memory. */
  readonly job: unknown;
  /** Tells the reset of a card that ends a system from one that the user asks for. */
  isClosing(): boolean;
  /** The thread has ended: with `death`, unless its program returned or it was stopped. */
  onExit(death?: Error): void;
}

export interface LibraryThread {
  /** Once this returns, the thread makes no further call. */
  stop(): void;
}

/** Other drivers, such as the simulator, live in the memory of one thread. */
export function canCallFromThread(driver: Driver): boolean {
  return libraryInfo(driver) !== undefined;
}

/**
 * Keeps the library's threads out from the first of `calls` to the last, as when an output port is
 * read and written back. They wait meanwhile, so keep it short. It cannot hold off a host's threads.
 */
export function exclusively<T>(driver: Driver, calls: () => T): T {
  const library = libraryInfo(driver);
  return library ? whileLocked(library.path, calls) : calls();
}

function prototypesOf(symbol: DriverSymbol): string[] {
  const earlier = Object.keys(FORMER_SYMBOLS).filter((name) => FORMER_SYMBOLS[name] === symbol);
  return [symbol, ...earlier].map((name) => prototypeOf(symbol, name));
}

/** The `stop` of each running thread. They share one exit listener, since Node warns of more than ten. */
const running = new Set<() => void>();

function stopAll(): void {
  for (const stop of running) stop();
}

/** The thread does not keep the process alive. */
export function startLibraryThread(options: LibraryThreadOptions): LibraryThread {
  const { driver, name, job } = options;
  const library = libraryInfo(driver)!.path;
  const calls = { library, koffiPath: koffiPath(), prototypes: options.symbols.map(prototypesOf) };
  const stopped = sharedInteger();
  const forbid = (): void => {
    Atomics.store(stopped, 0, 1);
    Atomics.notify(stopped, 0);
  };

  const lock = lockOf(driver, library);
  const { port1, port2: lifeline } = new MessageChannel();
  const key = lock.join(port1, (symbol) => {
    // A process that is ending closes the library without telling anybody.
    if (symbol === '_DMC_01_close' || (symbol === '_DMC_01_reset_card' && options.isClosing()))
      forbid();
  });
  const stop = (): void => {
    running.delete(stop);
    if (running.size === 0) process.off('exit', stopAll);
    lock.retire(key, forbid);
  };
  const dispose = (): void => {
    lock.remove(key);
    stop();
  };
  running.add(stop);
  // Last in line, so that a system can still use the thread while it closes.
  process.off('exit', stopAll).on('exit', stopAll);

  const setup: Setup = { ...calls, key, stopped, job };
  let worker: Worker;
  try {
    worker = new Worker(options.script, {
      name: `pci-dmc ${name}`,
      eval: true,
      // The application's own flags and preloads, such as --input-type, are not meant for it.
      execArgv: [],
      workerData: { setup, lifeline },
      transferList: [lifeline],
    });
  } catch (error) {
    dispose();
    throw error;
  }

  let cause: unknown;
  worker.on('error', (error) => (cause = error));
  worker.on('exit', (code) => {
    const expected = code === 0 || stopped[0] !== 0;
    dispose();
    const problem = `the ${name} thread died${cause instanceof Error ? `: ${cause.message}` : '.'}`;
    options.onExit(expected ? undefined : new Error(problem, { cause }));
  });
  worker.unref();
  return { stop };
}
