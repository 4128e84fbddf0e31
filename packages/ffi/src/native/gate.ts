/** Keeps two threads from entering one library at once, at no cost while there is only one. */
import type { DriverSymbol } from '../generated/driver.js';
import { busy } from './errors.js';

/** Wraps a call: it must run `call` and return the result. */
export type AroundCall = <Result>(call: () => Result, symbol: DriverSymbol) => Result;

export class Gate {
  #interceptors: readonly { around: AroundCall }[] = [];
  /** The off-thread calls that have not ended; the first is running. */
  readonly #queue: DriverSymbol[] = [];
  #lastQueued: Promise<unknown> = Promise.resolve();
  readonly #watchers: (() => void)[] = [];

  /** Calls may go straight to the library. */
  get clear(): boolean {
    return !this.busy && !this.intercepted;
  }

  get busy(): boolean {
    return this.#queue.length > 0;
  }

  get intercepted(): boolean {
    return this.#interceptors.length > 0;
  }

  /** Calls `watcher` whenever `clear` may have changed. */
  watch(watcher: () => void): void {
    this.#watchers.push(watcher);
  }

  /** Makes a synchronous call, unless an off-thread one is under way. */
  pass<Result>(symbol: DriverSymbol, call: () => Result): Result {
    if (this.busy) throw busy(symbol, this.#queue[0]!);
    return this.throughInterceptors(symbol, call);
  }

  throughInterceptors<Result>(symbol: DriverSymbol, call: () => Result): Result {
    let wrapped = call;
    for (const { around } of this.#interceptors) {
      const inner = wrapped;
      wrapped = () => around(inner, symbol);
    }
    return wrapped();
  }

  intercept(around: AroundCall): () => void {
    const entry = { around };
    this.#interceptors = [...this.#interceptors, entry];
    this.#changed();
    return () => {
      this.#interceptors = this.#interceptors.filter((other) => other !== entry);
      this.#changed();
    };
  }

  /** Runs `call` after those already queued, and turns synchronous calls away until it ends. */
  enqueue<Result>(symbol: DriverSymbol, call: () => Result | Promise<Result>): Promise<Result> {
    this.#queue.push(symbol);
    this.#changed();
    const result = this.#lastQueued.then(call).finally(() => {
      this.#queue.shift();
      this.#changed();
    });
    this.#lastQueued = result.catch(() => undefined);
    return result;
  }

  #changed(): void {
    for (const watcher of this.#watchers) watcher();
  }
}
