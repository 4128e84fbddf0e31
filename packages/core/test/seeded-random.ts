import { createHash } from 'node:crypto';

/** Random choices that are the same for the same seed, and unrelated for its neighbours. */
export function seededRandom(seed) {
  let state = (createHash('sha1').update(String(seed)).digest().readUInt32LE() % 0x7ffffffe) + 1;
  const random = () => (state = (state * 48271) % 0x7fffffff) / 0x7fffffff;
  const between = (low, high) => low + (high - low) * random();
  const integer = (low, high) => Math.floor(between(low, high + 1));
  return {
    between,
    integer,
    chance: (share) => random() < share,
    pick: (items) => items[integer(0, items.length - 1)],
  };
}
