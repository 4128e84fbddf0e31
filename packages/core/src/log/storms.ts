/** Folds a storm of equal events into counts. */
import type { CancelTimer, Clock } from '@pci-dmc/ffi';
import type { LogEntry } from './format.js';

/** Equal events are a storm while they come less than this far apart. */
const CALM_MS = 1000;
/** So many of a storm's events are passed on singly. */
const SINGLES = 3;
/** A storm that goes on tells its count this often. */
const TELL_MS = 10_000;

interface Storm {
  last: LogEntry;
  lastMs: number;
  seen: number;
  untold: number;
}

export class Storms {
  /** In the order of their last events, so that the log ends on the true state of what flaps. */
  readonly #storms = new Map<string, Storm>();
  #untoldSince: number | undefined;
  #cancelTimer: CancelTimer | undefined;

  constructor(
    private readonly clock: Clock,
    private readonly pass: (entry: LogEntry) => void,
  ) {}

  add(entry: LogEntry): void {
    const now = this.clock.now();
    this.#forgetCalm(now);
    const key = JSON.stringify([entry.kind, entry.message, entry.axis, entry.by, entry.recording]);
    const storm = this.#storms.get(key) ?? { last: entry, lastMs: now, seen: 0, untold: 0 };
    const single = ++storm.seen <= SINGLES;
    if (single) this.flush();
    this.#storms.delete(key);
    this.#storms.set(key, Object.assign(storm, { last: entry, lastMs: now }));
    if (single) return this.pass(entry);
    storm.untold++;
    this.#untoldSince ??= now;
    this.#cancelTimer ??= this.clock.every(CALM_MS / 4, () => this.#review(), { background: true });
  }

  /** Passes on every count. */
  flush(): void {
    if (this.#untoldSince === undefined) return;
    this.#cancelTimer?.();
    this.#untoldSince = this.#cancelTimer = undefined;
    for (const storm of this.#storms.values()) {
      const count = storm.untold;
      storm.untold = 0;
      if (count > 0) this.pass(count > 1 ? { ...storm.last, count } : storm.last);
    }
  }

  #review(): void {
    const now = this.clock.now();
    if (now - this.#untoldSince! >= TELL_MS) this.flush();
    this.#forgetCalm(now);
  }

  #forgetCalm(now: number): void {
    for (const [key, { lastMs, untold }] of this.#storms) {
      if (now - lastMs < CALM_MS) return;
      if (untold > 0) this.flush();
      this.#storms.delete(key);
    }
  }
}
