/** What a client has not yet been told. It stays bounded however long the client stands still. */
import type { NewsItem } from '../../objects/values.js';

/** Beyond this, calls of a client's listeners are left out. */
const MAX_WAITING_CALLS = 10_000;

export class News {
  /** Called when there is news, and not again until it has been taken. */
  onNews: () => void = () => undefined;
  /** An item is worded when it is taken, so the ids in it are never older than a release. */
  readonly #waiting = new Map<unknown, () => NewsItem>();

  get waiting(): boolean {
    return this.#waiting.size > 0;
  }

  /** It replaces a waiting item with the same key. */
  add(item: () => NewsItem, key: unknown = item): void {
    const first = !this.waiting;
    this.#waiting.delete(key);
    this.#waiting.set(key, item);
    if (first) this.onNews();
  }

  addUnlessFull(item: () => NewsItem): void {
    if (this.#waiting.size < MAX_WAITING_CALLS) this.add(item);
  }

  take(): NewsItem[] {
    const items = [...this.#waiting.values()];
    this.#waiting.clear();
    return items.map((item) => item());
  }
}
