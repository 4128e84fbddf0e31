/** The last events, and which of them each viewer has had. */
import { isFault, type EventLog, type LogEntry } from '@pci-dmc/core/internal';
import { KEPT_EVENTS, type EventRow } from './messages.js';
import type { Viewer } from './viewer.js';

export class EventFeed {
  #rows: EventRow[] = [];
  #count = 0;
  readonly #sent = new WeakMap<Viewer, number>();
  readonly close: () => void;

  /** `earlier` are the entries of the runs before this one. */
  constructor(log: EventLog | undefined, earlier: readonly LogEntry[]) {
    for (const entry of [...earlier, ...(log?.recent ?? [])]) this.#add(entry);
    this.close = log?.onEntry((entry) => this.#add(entry)) ?? (() => undefined);
  }

  update(viewer: Viewer): void {
    const unsent = this.#count - (this.#sent.get(viewer) ?? 0);
    this.#sent.set(viewer, this.#count);
    if (unsent > 0) viewer.send({ type: 'events', rows: this.#rows.slice(-unsent) });
  }

  #add(entry: LogEntry): void {
    const { time, kind, message, by, count, recording } = entry;
    const row = {
      id: this.#count++,
      time,
      kind,
      message,
      by,
      count,
      recording,
      fault: isFault(entry),
    };
    if (this.#rows.push(row) > KEPT_EVENTS) this.#rows.shift();
  }
}
