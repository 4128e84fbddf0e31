/** A list whose items keep their numbers when the oldest are dropped. */
export class Queue<T> {
  #items: T[] = [];
  #offset = 0;
  #first = 0;

  /** The number of the oldest item. */
  get first(): number {
    return this.#first;
  }

  /** The number that the next item will get. */
  get end(): number {
    return this.#offset + this.#items.length;
  }

  at(index: number): T | undefined {
    return index < this.#first ? undefined : this.#items[index - this.#offset];
  }

  push(item: T): void {
    this.#items.push(item);
  }

  dropFrom(index: number): void {
    this.#items.length = index - this.#offset;
  }

  dropBefore(index: number): void {
    this.#first = Math.max(this.#first, index);
    // Copying only when half has gone keeps the cost for each item constant.
    if (2 * (this.#first - this.#offset) <= this.#items.length) return;
    this.#items = this.#items.slice(this.#first - this.#offset);
    this.#offset = this.#first;
  }
}
