/**
 * `repeat()` and `retry()` subscribe again the moment that a stream ends. On a stream that ends as
 * it is subscribed, as all do once the system has closed, they would spin until the stack overflows,
 * and the axes would never be told to stop.
 */
import type { System } from '@pci-dmc/core';
import { Observable } from 'rxjs';

const AT_ONCE_IN_A_TURN = 50;
const PAUSE_MS = 10;

/** Limits how often streams end. It guards the event loop, so it runs on the computer's time. */
class RateLimiter {
  #left = AT_ONCE_IN_A_TURN;
  #refillQueued = false;
  #held: (() => void)[] = [];
  /** Held ends were released in this turn, so any that are held again belong to an endless loop. */
  #looping = false;

  /** Runs `end` at once, or after a pause if too many have come in this turn of the event loop. */
  pass(end: () => void): void {
    this.#refillSoon();
    if (this.#left-- > 0) return end();
    if (this.#held.push(end) > 1) return;
    const timer = setTimeout(() => this.#release(), PAUSE_MS);
    // A loop that can never give a value again must not keep the process alive.
    if (this.#looping) timer.unref();
  }

  #release(): void {
    this.#left = 0;
    this.#looping = true;
    this.#refillSoon();
    for (const end of this.#held.splice(0)) end();
  }

  #refillSoon(): void {
    if (this.#refillQueued) return;
    this.#refillQueued = true;
    setImmediate(() => {
      this.#left = AT_ONCE_IN_A_TURN;
      this.#looping = false;
      this.#refillQueued = false;
    });
  }
}

const limiters = new WeakMap<System, RateLimiter>();

/** For the end of a stream that has not waited for anything. */
export function endWithoutSpin(system: System, end: () => void): void {
  if (!limiters.has(system)) limiters.set(system, new RateLimiter());
  limiters.get(system)!.pass(end);
}

/** The same stream, but safe under `repeat()` and `retry()` if it ends as it is subscribed. */
export function rateLimited<T>(system: System, source: Observable<T>): Observable<T> {
  return new Observable((subscriber) => {
    let subscribing = true;
    const end = (deliver: () => void): void =>
      subscribing ? endWithoutSpin(system, deliver) : deliver();
    const subscription = source.subscribe({
      next: (value) => subscriber.next(value),
      error: (error: unknown) => end(() => subscriber.error(error)),
      complete: () => end(() => subscriber.complete()),
    });
    subscribing = false;
    return subscription;
  });
}
