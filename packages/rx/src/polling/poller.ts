import { isDeepStrictEqual } from 'node:util';
import { CONSTANTS, type CancelTimer, type Clock } from '@pci-dmc/ffi';
import type { Subscriber } from 'rxjs';
import type { Pace } from './options.js';
import type { Formula, Together } from './together.js';

/** Something to read from a card. Queries with the same key share their reads. */
export interface Query<T> {
  readonly key: string;
  read(): T;
  /**
   * The same value from bare reads, which a poll can make for many queries at once. It gives the
   * same object for as long as that holds.
   */
  formula?(): Formula<T>;
  /** The program's own calls change it at once, so no earlier read can stand in for a new one. */
  readonly volatile?: boolean;
  /** It is read once more whenever a motion ends. */
  readonly followsMotion?: boolean;
}

export type Timers = Pick<Clock, 'now' | 'after'>;

interface Failure {
  readonly error: unknown;
}

interface Source {
  readonly query: Query<unknown>;
  watchers: number;
  readAt: number;
  value: unknown;
  failure?: Failure;
}

interface Watcher extends Pace {
  readonly source: Source;
  readonly subscriber: Subscriber<unknown>;
  due: number;
  last: unknown;
  /** A failure that waits for the next poll. */
  held?: Failure;
}

const NOTHING = Symbol('nothing yet');

/** Polls fall on multiples of their period, so that streams which began apart still share them. */
function nextPoll(now: number, periodMs: number): number {
  return (Math.floor(now / periodMs) + 1) * periodMs;
}

function read(source: Source, now: number): void {
  source.readAt = now;
  source.failure = undefined;
  try {
    source.value = source.query.read();
  } catch (error) {
    source.failure = { error };
  }
}

/** Takes out of `unread` the sources that it has served. */
function readTogether(together: Together, unread: Set<Source>, now: number): void {
  const serve = (source: Source, value: unknown): void => {
    Object.assign(source, { readAt: now, failure: undefined, value });
    unread.delete(source);
  };
  const able = (): Source[] => [...unread].filter(({ query }) => query.formula);
  try {
    for (const source of able()) {
      const value = together.shared(source.query.formula!());
      if (value !== undefined) serve(source, value);
    }
    const rest = able();
    const values = together.read(rest.map(({ query }) => query.formula!()));
    values?.forEach((value, i) => serve(rest[i]!, value));
  } catch {
    // Reading one by one tells whose failure it is.
  }
}

/** Serves every stream of one card with one timer, and reads only what is watched. */
export class Poller {
  readonly #clock: Timers;
  readonly #together: Together | undefined;
  readonly #sources = new Map<string, Source>();
  readonly #watchers = new Set<Watcher>();
  #foreground = 0;
  #timer: { due: number; background: boolean; cancel: CancelTimer } | undefined;
  #lastFailure = { key: '', at: -Infinity };

  constructor(clock: Timers, together?: Together) {
    this.#clock = clock;
    this.#together = together;
  }

  watch<T>(query: Query<T>, pace: Pace, subscriber: Subscriber<T>): void {
    const now = this.#clock.now();
    const source = this.#join(query);
    const due = nextPoll(now, pace.periodMs);
    const watcher: Watcher = { ...pace, source, subscriber, due, last: NOTHING };
    this.#watchers.add(watcher);
    if (!pace.background) this.#foreground++;
    this.#arm(due);
    subscriber.add(() => this.#leave(watcher));

    if (query.volatile || source.failure || now - source.readAt >= CONSTANTS.cycleMs)
      read(source, now);
    // Otherwise `retry()` on a lasting fault would spin, and never let the event loop stop an axis.
    const { key, at } = this.#lastFailure;
    if (source.failure && key === query.key && now - at < CONSTANTS.cycleMs)
      watcher.held = source.failure;
    else this.#deliver(watcher);
  }

  /** Brings the chosen streams up to date, whether they are due or not. */
  refresh(chosen: (query: Query<unknown>) => boolean): void {
    this.#poll([...this.#watchers].filter(({ source }) => chosen(source.query)));
  }

  #join(query: Query<unknown>): Source {
    let source = this.#sources.get(query.key);
    if (!source) {
      source = { query, watchers: 0, readAt: -Infinity, value: undefined };
      this.#sources.set(query.key, source);
    }
    source.watchers++;
    return source;
  }

  #leave(watcher: Watcher): void {
    this.#watchers.delete(watcher);
    if (!watcher.background) this.#foreground--;
    if (--watcher.source.watchers === 0) this.#sources.delete(watcher.source.query.key);
    this.#arm(Infinity);
  }

  /** Has the timer fire by `latest`, for as long as there are watchers. */
  #arm(latest: number): void {
    const due = this.#watchers.size > 0 ? Math.min(latest, this.#timer?.due ?? latest) : Infinity;
    const background = this.#foreground === 0;
    if (this.#timer?.due === due && this.#timer.background === background) return;
    this.#timer?.cancel();
    this.#timer = undefined;
    if (due === Infinity) return;
    const cancel = this.#clock.after(due - this.#clock.now(), this.#tick, { background });
    this.#timer = { due, background, cancel };
  }

  readonly #tick = (): void => {
    const now = this.#clock.now();
    const due: Watcher[] = [];
    let next = Infinity;
    for (const watcher of this.#watchers) {
      if (watcher.due <= now) {
        watcher.due = nextPoll(now, watcher.periodMs);
        due.push(watcher);
      }
      next = Math.min(next, watcher.due);
    }
    this.#timer = undefined;
    this.#arm(next);
    this.#poll(due, this.#together);
  };

  /** Reads everything before any subscriber runs, so that the values belong together. */
  #poll(watchers: readonly Watcher[], together?: Together): void {
    const now = this.#clock.now();
    const sources = new Set<Source>();
    for (const { source, held } of watchers) if (!held) sources.add(source);
    if (together) readTogether(together, sources, now);
    for (const source of sources) read(source, now);
    for (const watcher of watchers) this.#deliver(watcher);
  }

  #deliver(watcher: Watcher): void {
    const { source, subscriber, last } = watcher;
    const { value } = source;
    const failure = watcher.held ?? source.failure;
    if (failure) {
      this.#lastFailure = { key: source.query.key, at: this.#clock.now() };
      return subscriber.error(failure.error);
    }
    const compound = typeof value === 'object';
    if (compound ? isDeepStrictEqual(value, last) : value === last) return;
    watcher.last = value;
    // A subscriber that changes what it was given must not change what the others get.
    subscriber.next(compound ? structuredClone(value) : value);
  }
}
