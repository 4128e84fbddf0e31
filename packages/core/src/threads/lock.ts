/**
 * Keeps the main thread and our workers from being inside one library at once. It is
 * taken for each call, and is one shared word:
 *
 * - bit 0: the main thread is waiting, and no worker may make a new claim;
 * - bit 1: the main thread is inside;
 * - the rest: the one worker that is inside, or that goes next.
 *
 * So the main thread waits for one call at most, and yet cannot starve a worker.
 */
import { receiveMessageOnPort, type MessagePort } from 'node:worker_threads';
import type { Driver, DriverSymbol } from '@pci-dmc/ffi';
import { interceptCalls } from '@pci-dmc/ffi/internal';
import { sharedInteger } from './shared-memory.js';
import type { LockKey } from './worker-lock.js';

const MAIN_WAITING = 1;
const MAIN_INSIDE = 2;
const MAIN_BITS = MAIN_WAITING | MAIN_INSIDE;
const FIRST_CLAIM = 4;
const NO_WORKER = { claim: 0 };
/** Most calls are over sooner than a sleeping thread could be woken. */
const SPINS = 2000;
const LIVENESS_CHECK_MS = 10;

interface Member {
  /** Its other end is the worker's, and closes when that thread has ended. */
  lifeline: MessagePort;
}

type OnMainCall = (symbol: DriverSymbol) => void;

/** A thread that is blocked gets no `exit` event, but it can find that a port has closed. */
function hasEnded(member: Member): boolean {
  receiveMessageOnPort(member.lifeline);
  try {
    member.lifeline = structuredClone(member.lifeline, { transfer: [member.lifeline] });
    return false;
  } catch {
    return true;
  }
}

/** The main thread's side. Its calls pay for the lock only while a worker makes calls. */
class LibraryLock {
  readonly #word = sharedInteger();
  readonly #members = new Map<number, Member>();
  readonly #calling = new Map<number, OnMainCall>();
  #nextClaim = FIRST_CLAIM;
  #depth = 0;
  #stopIntercepting: (() => void) | undefined;

  constructor(private readonly driver: Driver) {}

  /**
   * Admits a worker. `onMainCall` runs, under the lock, ahead of each call of the main thread.
   *
   * @internal Its type would make users of the declarations need those of Node.
   */
  join(lifeline: MessagePort, onMainCall: OnMainCall): LockKey {
    const claim = (this.#nextClaim += FIRST_CLAIM);
    this.#members.set(claim, { lifeline });
    this.#calling.set(claim, onMainCall);
    this.#stopIntercepting ??= interceptCalls(this.driver, (call, symbol) => {
      this.#enter();
      try {
        for (const announce of this.#calling.values()) announce(symbol);
        return call();
      } finally {
        this.#exit();
      }
    });
    return { word: this.#word, claim, mainInside: MAIN_INSIDE, spins: SPINS };
  }

  /**
   * Runs `forbid` while no worker is inside the library; this worker must make no call after it.
   * It may still take the lock, to find that out, so it stays a member until its thread ends.
   */
  retire({ claim }: Pick<LockKey, 'claim'>, forbid: () => void): void {
    this.#enter();
    forbid();
    this.#exit();
    this.#calling.delete(claim);
    if (this.#calling.size > 0) return;
    this.#stopIntercepting?.();
    this.#stopIntercepting = undefined;
  }

  /** For a worker whose thread has ended. */
  remove({ claim }: LockKey): void {
    this.#revoke(claim);
    this.#members.get(claim)?.lifeline.close();
    this.#members.delete(claim);
  }

  #enter(): void {
    if (this.#depth++ > 0) return;
    const word = this.#word;
    if (Atomics.compareExchange(word, 0, 0, MAIN_INSIDE) === 0) return;
    Atomics.or(word, 0, MAIN_WAITING);
    for (let turn = 0, seen; (seen = Atomics.load(word, 0)) !== MAIN_WAITING; turn++) {
      if (turn < SPINS || Atomics.wait(word, 0, seen, LIVENESS_CHECK_MS) !== 'timed-out') continue;
      const claim = seen & ~MAIN_BITS;
      if (hasEnded(this.#members.get(claim)!)) this.#revoke(claim);
    }
    Atomics.store(word, 0, MAIN_INSIDE);
    Atomics.notify(word, 0);
  }

  #exit(): void {
    if (--this.#depth > 0) return;
    Atomics.and(this.#word, 0, ~MAIN_INSIDE);
    Atomics.notify(this.#word, 0);
  }

  #revoke(claim: number): void {
    if ((Atomics.load(this.#word, 0) & ~MAIN_BITS) !== claim) return;
    Atomics.and(this.#word, 0, MAIN_BITS);
    Atomics.notify(this.#word, 0);
  }
}

/**
 * Other copies and releases of this package use the locks that are stored here. Under a new version
 * their threads would no longer exclude ours, so `LibraryLock` must keep its methods.
 */
const LOCKS = Symbol.for('@pci-dmc/rx locks, version 1');
const shared = globalThis as { [LOCKS]?: Map<string, LibraryLock> };

export function lockOf(driver: Driver, path: string): LibraryLock {
  const locks = (shared[LOCKS] ??= new Map());
  if (!locks.has(path)) locks.set(path, new LibraryLock(driver));
  return locks.get(path)!;
}

/** Runs `calls` while no worker is inside the library at `path`. */
export function whileLocked<T>(path: string, calls: () => T): T {
  const lock = shared[LOCKS]?.get(path);
  if (!lock) return calls();
  let outcome!: { value: T } | { error: unknown };
  // `retire` is the one way to hold the lock that every release has, and its callback must not throw.
  lock.retire(NO_WORKER, () => {
    try {
      outcome = { value: calls() };
    } catch (error) {
      outcome = { error };
    }
  });
  if ('error' in outcome) throw outcome.error;
  return outcome.value;
}
