import { isList, refuse, type Caller } from '../calls/checks.js';
import { messageOf } from '../connection/errors.js';

const copyList = (value: unknown): unknown => (isList(value) ? Array.from(value) : value);

/** Copies a row, or a segment with its points. An output in it stays itself. */
function copy<T>(item: T): T {
  if (typeof item !== 'object' || item === null || isList(item)) return copyList(item) as T;
  return Object.fromEntries(
    Object.entries(item).map(([key, value]) => [key, copyList(value)]),
  ) as T;
}

/** What a host's stream from a client has beyond an async iterator. */
export interface RemoteIterator<T> extends AsyncIterator<T> {
  /** It is no async iterable in the client, whose program expects it to be read on demand. */
  readonly onDemand?: boolean;
  /** Says how many items the reader has room for. */
  expect?(count: number): void;
}

/** An `onDemand` source is read this far ahead at first, and twice as far each time that is too few. */
const FIRST_READ_AHEAD = 64;

/** Reads an iterable on demand, or an async one a little ahead, for a reader that cannot wait. */
export class Source<T> {
  readonly #ready: T[] = [];
  readonly #sync: Iterator<T> | undefined;
  readonly #async: RemoteIterator<T> | undefined;
  #readAhead: number;
  #wasFull = false;
  #ended = false;
  #fetching = false;
  #pulling = false;
  #failure: { error: unknown } | undefined;

  constructor(
    call: Caller,
    name: string,
    items: Iterable<T> | AsyncIterable<T>,
    private readonly mostAhead: number,
    /** The reader can wait for an item, so an `onDemand` source need not be read that far ahead. */
    patient = false,
  ) {
    if (typeof items !== 'object' || items === null)
      refuse(call, name, items, 'an iterable or an async iterable');
    if (Symbol.iterator in items) this.#sync = items[Symbol.iterator]();
    else if (Symbol.asyncIterator in items) this.#async = items[Symbol.asyncIterator]();
    else refuse(call, name, items, 'an iterable or an async iterable');
    this.#readAhead = patient && this.#async?.onDemand ? FIRST_READ_AHEAD : mostAhead;
  }

  /** Nothing is left, and nothing more will come. */
  get exhausted(): boolean {
    return this.#ended && this.#ready.length === 0;
  }

  /** As much has been read ahead as is wanted. */
  get primed(): boolean {
    this.#fetch();
    return this.#sync !== undefined || this.#ended || this.#ready.length >= this.#readAhead;
  }

  /** The next item, if one is ready. Throws what the source threw. */
  take(): { value: T } | undefined {
    if (this.#sync && !this.#ended) {
      const next = this.#pull(this.#sync);
      if (!next.done) return next;
      this.#ended = true;
    }
    const next = this.#ready.length > 0 ? { value: this.#ready.shift()! } : undefined;
    if (!next && this.#wasFull) {
      this.#readAhead = Math.min(2 * this.#readAhead, this.mostAhead);
      this.#wasFull = false;
    }
    this.#fetch();
    return next;
  }

  /** Lets a generator run its `finally`. */
  close(): void {
    if (this.#ended) return;
    this.#ended = true;
    // Nobody waits for an async source by now.
    this.#async?.return?.().catch((error: unknown) => {
      process.emitWarning(`A path's source failed as it closed: ${messageOf(error)}`);
    });
    if (!this.#pulling) this.#sync?.return?.();
  }

  /** A generator that ends its own path cannot be closed until it has yielded. */
  #pull(iterator: Iterator<T>): IteratorResult<T> {
    this.#pulling = true;
    try {
      return iterator.next();
    } finally {
      this.#pulling = false;
      if (this.#ended) iterator.return?.();
    }
  }

  #fetch(): void {
    if (this.#failure) throw this.#failure.error;
    if (this.#async && !this.#fetching) void this.#fill(this.#async);
  }

  async #fill(iterator: RemoteIterator<T>): Promise<void> {
    this.#fetching = true;
    try {
      while (!this.#ended && this.#ready.length < this.#readAhead) {
        iterator.expect?.(this.#readAhead - this.#ready.length);
        const next = await iterator.next();
        if (next.done) this.#ended = true;
        // A source may reuse one array or object for all its items.
        else this.#ready.push(copy(next.value));
      }
      this.#wasFull = true;
    } catch (error) {
      this.#failure = { error };
    }
    this.#fetching = false;
  }
}
