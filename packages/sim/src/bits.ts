/** Whether one bit of a word is set. */
export function hasBit(word: number, bit: number): boolean {
  return ((word >>> bit) & 1) === 1;
}

/** A word of up to 32 bits, with one of them set or cleared. */
export function withBit(word: number, bit: number, on: boolean): number {
  return (on ? word | (1 << bit) : word & ~(1 << bit)) >>> 0;
}
