/** A client's iterable, read a bounded way ahead of its consumer. */
import type { RemoteIterator } from '@pci-dmc/core/internal';
import { badRequest } from '../../protocol/errors.js';
import type { News } from './news.js';

/** The most items that are here or asked for. More are asked for when half are used. */
const WINDOW = 512;

interface Batch {
  readonly items: unknown[];
  readonly bytes: number;
}

export class Stream implements RemoteIterator<unknown> {
  #window = WINDOW;
  readonly #batches: Batch[] = [];
  #held = 0;
  #credit = 0;
  /** Credit that waits in the news. A client that takes none can so bring about no more. */
  #offered = 0;
  #ending: { readonly error?: unknown } | undefined;
  #wake: (() => void) | undefined;

  constructor(
    private readonly id: number,
    private readonly news: News,
    readonly onDemand: boolean,
  ) {}

  get bytes(): number {
    return this.#batches.reduce((sum, { bytes }) => sum + bytes, 0);
  }

  push(items: unknown[], bytes: number, done: boolean): void {
    if (this.#ending) return;
    if (items.length > this.#credit) badRequest('a stream takes only the items that it asked for');
    this.#credit -= items.length;
    this.#held += items.length;
    if (items.length > 0) this.#batches.push({ items: items.reverse(), bytes });
    if (done) this.#ending = {};
    this.#wake?.();
  }

  /** The items that are here come first. */
  abort(error: unknown): void {
    this.#ending ??= { error };
    this.#wake?.();
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  expect(count: number): void {
    this.#window = Math.min(count, WINDOW);
  }

  async next(): Promise<IteratorResult<unknown>> {
    this.#askForMore();
    while (this.#held === 0 && !this.#ending)
      await new Promise<void>((resolve) => (this.#wake = resolve));
    const items = this.#batches[0]?.items;
    if (!items) {
      if ('error' in this.#ending!) throw this.#ending.error;
      return { done: true, value: undefined };
    }
    this.#held--;
    if (items.length === 1) this.#batches.shift();
    return { done: false, value: items.pop() };
  }

  async return(): Promise<IteratorResult<unknown>> {
    if (!this.#ending) this.news.add(() => ({ closed: this.id }));
    this.#ending = {};
    this.#held = this.#batches.length = 0;
    this.#wake?.();
    return { done: true, value: undefined };
  }

  #askForMore(): void {
    const count = this.#window - this.#held - this.#credit - this.#offered;
    if (this.#ending || count < this.#window / 2) return;
    this.#offered += count;
    this.news.add(() => {
      this.#offered -= count;
      this.#credit += count;
      return { wanted: this.id, count };
    });
  }
}
