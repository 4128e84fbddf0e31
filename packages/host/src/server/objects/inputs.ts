/** What a client lends to its calls: functions, signals, streams and long lists. */
import { badRequest } from '../../protocol/errors.js';
import type { News } from './news.js';
import { Stream } from './stream.js';

const MAX_INPUTS = 100_000;
const MAX_STREAMS = 64;

/** Stands for what a client's own code threw, or aborted with. */
export class Thrown extends Error {
  constructor(
    readonly id: number,
    message: string,
  ) {
    super(message);
  }
}

export function checkId(id: unknown): number {
  return Number.isSafeInteger(id) ? (id as number) : badRequest('an id must be a whole number');
}

export class Inputs {
  /** A callback has one too, which tells whether the client's function has thrown. */
  readonly #controllers = new Map<unknown, AbortController>();
  readonly #streams = new Map<unknown, Stream>();
  readonly #lists = new Map<unknown, { readonly items: unknown[]; bytes: number }>();

  /** The actions that run in the client now. */
  readonly #running = new Map<unknown, { resolve(): void; reject(error: unknown): void }>();
  #abandoned: Error | undefined;

  constructor(private readonly news: News) {}

  signal(id: unknown): AbortSignal {
    if (!this.#controllers.has(checkId(id))) {
      if (this.#controllers.size >= MAX_INPUTS)
        badRequest(`a client has at most ${MAX_INPUTS} signals and callbacks`);
      this.#controllers.set(id, new AbortController());
    }
    return this.#controllers.get(id)!.signal;
  }

  stream(id: unknown, onDemand: boolean): Stream {
    if (this.#streams.has(checkId(id))) badRequest('a stream serves one call');
    this.#assertRoomForSource();
    this.#streams.set(id, new Stream(id as number, this.news, onDemand));
    return this.#streams.get(id)!;
  }

  /** Resolves when the client releases the action, and rejects when it aborts it. */
  outcomeOf(id: number): Promise<void> {
    if (this.#abandoned) return Promise.reject(this.#abandoned);
    return new Promise((resolve, reject) => this.#running.set(id, { resolve, reject }));
  }

  takeList(id: unknown): unknown[] {
    const { items } = this.#lists.get(id) ?? badRequest('the client has pushed no such list');
    this.#lists.delete(id);
    return items;
  }

  /** What the lists and streams hold, measured as it came. */
  get bytes(): number {
    const sources = [...this.#lists.values(), ...this.#streams.values()];
    return sources.reduce((sum, { bytes }) => sum + bytes, 0);
  }

  pushToList(id: unknown, items: readonly unknown[], bytes: number): void {
    if (!this.#lists.has(checkId(id))) {
      this.#assertRoomForSource();
      this.#lists.set(id, { items: [], bytes: 0 });
    }
    const list = this.#lists.get(id)!;
    for (const item of items) list.items.push(item);
    list.bytes += bytes;
  }

  pushToStream(id: unknown, items: unknown[], bytes: number, done: boolean): void {
    (this.#streams.get(id) ?? badRequest('the client has no such stream')).push(items, bytes, done);
  }

  abort(id: unknown, reason: unknown): void {
    this.#streams.get(id)?.abort(reason);
    this.#running.get(id)?.reject(reason);
    this.#controllers.get(id)?.abort(reason);
  }

  /** A stream that is still read must not pass for one that has come to its end. */
  release(id: unknown): void {
    this.#streams.get(id)?.abort(new Error('The client let go of its source.'));
    this.#running.get(id)?.resolve();
    for (const table of [this.#controllers, this.#streams, this.#lists, this.#running])
      table.delete(id);
  }

  /** Ends the calls that have a signal or a stream. */
  abortAll(reason: Error): void {
    this.#abandoned = reason;
    for (const table of [this.#controllers, this.#streams, this.#running])
      for (const id of table.keys()) this.abort(id, reason);
  }

  #assertRoomForSource(): void {
    if (this.#streams.size + this.#lists.size >= MAX_STREAMS)
      badRequest(`a client has at most ${MAX_STREAMS} streams and lists`);
  }
}
