/** A worker's side of the library's lock, which lock.ts describes. */

/** It carries the lock's constants, since the lock may belong to another copy of this package. */
export interface LockKey {
  readonly word: Int32Array;
  readonly claim: number;
  readonly mainInside: number;
  readonly spins: number;
}

export function enterAsWorker({ word, claim, mainInside, spins }: LockKey): void {
  for (let turn = 0; ; turn++) {
    const seen = Atomics.compareExchange(word, 0, 0, claim);
    if (seen === 0) return;
    if (seen === mainInside && Atomics.compareExchange(word, 0, seen, seen | claim) === seen) break;
    if (turn > spins && seen !== mainInside) Atomics.wait(word, 0, seen);
  }
  for (let turn = 0; ; turn++) {
    const seen = Atomics.load(word, 0);
    if ((seen & mainInside) === 0) return;
    if (turn > spins) Atomics.wait(word, 0, seen);
  }
}

export function leaveAsWorker({ word, claim }: LockKey): void {
  Atomics.sub(word, 0, claim);
  Atomics.notify(word, 0);
}
