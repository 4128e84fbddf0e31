/** Sends the items of an iterable as the host asks for them. */
import { messageOf } from '@pci-dmc/core/internal';

export type AnyIterable = Iterable<unknown> | AsyncIterable<unknown>;

export interface Sink {
  /** At once, since a source may use one array or object for all its items. */
  encode(item: unknown): unknown;
  push(items: unknown[], done: boolean): void;
  fail(error: unknown): void;
}

export class Source {
  #iterator: Iterator<unknown> | AsyncIterator<unknown> | undefined;
  #ready: unknown[] = [];
  #credit = 0;
  #reading = false;
  #ended = false;

  constructor(
    private readonly items: AnyIterable,
    private readonly sink: Sink,
  ) {}

  grant(count: number): void {
    this.#credit += count;
    if (!this.#reading) void this.#read();
  }

  /** Lets a generator run its `finally`. */
  close(): void {
    if (this.#ended) return;
    this.#ended = true;
    new Promise((resolve) => resolve(this.#iterator?.return?.())).catch((error: unknown) => {
      process.emitWarning(`A path's source failed as it closed: ${messageOf(error)}`);
    });
  }

  async #read(): Promise<void> {
    const { items } = this;
    const isSync = Symbol.iterator in items;
    this.#reading = true;
    try {
      this.#iterator ??= isSync ? items[Symbol.iterator]() : items[Symbol.asyncIterator]();
      for (; this.#credit > 0 && !this.#ended; this.#credit--) {
        const pending = this.#iterator.next();
        const next = isSync ? (pending as IteratorResult<unknown>) : await pending;
        if (next.done) return this.#send(true);
        // A tick comes when the source has to wait, so its items do not wait with it.
        if (this.#ready.push(this.sink.encode(next.value)) === 1 && !isSync)
          process.nextTick(() => this.#send());
      }
      this.#send();
    } catch (error) {
      this.#send();
      this.#fail(error);
    } finally {
      this.#reading = false;
    }
  }

  #send(done = false): void {
    if (this.#ended || (this.#ready.length === 0 && !done)) return;
    try {
      this.sink.push(this.#ready.splice(0), done);
      this.#ended = done;
    } catch (error) {
      this.#fail(error);
    }
  }

  #fail(error: unknown): void {
    if (!this.#ended) this.sink.fail(error);
    this.close();
  }
}
