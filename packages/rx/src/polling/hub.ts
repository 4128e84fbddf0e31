import type { System } from '@pci-dmc/core';
import { Observable, type Subscriber } from 'rxjs';
import { rateLimited } from './rate-limiter.js';
import type { Pace } from './options.js';
import { Poller, type Query, type Timers } from './poller.js';
import { Together } from './together.js';

/** The pollers of one system or one bare `Api`, and the end of all its streams. */
export class Hub {
  readonly #clock: Timers;
  readonly #system: System | undefined;
  readonly #pollers = new Map<number, Poller>();
  readonly #subscribers = new Set<Subscriber<unknown>>();
  readonly #shared = new Map<string, Observable<unknown>>();
  #refreshQueued = false;

  constructor(clock: Timers, system?: System) {
    this.#clock = clock;
    this.#system = system;
    if (!system || system.closed) return;
    system.onMotionEnd(() => this.#refreshSoon());
    system.onClose(() => {
      this.#refresh(() => true);
      for (const subscriber of [...this.#subscribers]) subscriber.complete();
    });
  }

  /** The value of a query at once, and then each change. */
  watch<T>(card: number, query: Query<T>, pace: Pace): Observable<T> {
    return this.whileOpen((subscriber) => {
      if (!this.#pollers.has(card))
        this.#pollers.set(
          card,
          new Poller(this.#clock, this.#system && new Together(this.#system)),
        );
      this.#pollers.get(card)!.watch(query, pace, subscriber);
    });
  }

  /** An observable that completes when the system closes, or at once if it has. */
  whileOpen<T>(subscribe: (subscriber: Subscriber<T>) => void): Observable<T> {
    const stream = new Observable<T>((subscriber) => {
      if (this.#system?.closed) return subscriber.complete();
      this.#subscribers.add(subscriber);
      subscriber.add(() => this.#subscribers.delete(subscriber));
      subscribe(subscriber);
    });
    return this.#rateLimited(stream);
  }

  /** One observable for each key, for the streams that no poller can serve. */
  shared<T>(key: string, create: () => Observable<T>): Observable<T> {
    if (!this.#shared.has(key)) this.#shared.set(key, this.#rateLimited(create()));
    return this.#shared.get(key) as Observable<T>;
  }

  #rateLimited<T>(stream: Observable<T>): Observable<T> {
    return this.#system ? rateLimited(this.#system, stream) : stream;
  }

  /** Runs ahead of the code that awaits a move, which so finds the final position delivered. */
  #refreshSoon(): void {
    if (this.#refreshQueued || this.#subscribers.size === 0) return;
    this.#refreshQueued = true;
    queueMicrotask(() => {
      this.#refreshQueued = false;
      if (!this.#system?.closed) this.#refresh(({ followsMotion = false }) => followsMotion);
    });
  }

  #refresh(chosen: (query: Query<unknown>) => boolean): void {
    for (const poller of this.#pollers.values()) poller.refresh(chosen);
  }
}

const hubs = new WeakMap<System, Hub>();

export function hubOf(system: System): Hub {
  if (!hubs.has(system)) hubs.set(system, new Hub(system.clock, system));
  return hubs.get(system)!;
}
