/** A list that forgets its oldest entries, so that a long run needs no more memory than a short one. */
export class BoundedLog<Item> {
  private readonly items: Item[] = [];

  constructor(private readonly capacity: number) {}

  /** The newest entries, oldest first. */
  get entries(): Item[] {
    return this.items.slice(-this.capacity);
  }

  add(item: Item): void {
    if (this.items.push(item) >= 2 * this.capacity) this.items.splice(0, this.capacity);
  }

  clear(): void {
    this.items.length = 0;
  }
}
