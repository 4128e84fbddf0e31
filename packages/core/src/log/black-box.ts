/** Saves the seconds round a fault as a recording. */
import type { Clock } from '@pci-dmc/ffi';
import type { MachineEvent } from '../connection/events.js';
import { printable } from '../text/printable.js';
import { axesOf, isFault, recordingName } from './format.js';
import { History, ROW_MS, type Recorded, type Row } from './history.js';
import type { Capture } from './writer.worker.js';

const BEFORE_MS = 5000;
const AFTER_MS = 1000;
/** A longer gap between rows counts as missed periods. Timers on Windows take 16 ms. */
const LONGEST_GAP_MS = 50;
/** A fault that keeps coming back is recorded so often, lest it push out the first recording. */
const MOST_REPEATS = 3;
const FORGET_REPEATS_MS = 60_000;
/** These bound a recording's size in a storm. */
const MOST_MARKS = 100;
const MAX_MARK_LENGTH = 300;

interface Incident {
  readonly name: string;
  readonly ms: number;
  readonly axes: Set<string>;
  saved: boolean;
}

export class BlackBox {
  readonly #history: History;
  #marks: { readonly ms: number; readonly text: string }[] = [];
  readonly #repeats = new Map<string, { count: number; lastMs: number }>();
  #incident: Incident | undefined;
  #lastTime = 0;

  constructor(
    clock: Clock,
    private readonly machine: Recorded,
    private readonly save: (capture: Capture) => void,
  ) {
    this.#history = new History(clock, machine, BEFORE_MS + AFTER_MS, () => this.#onRow());
  }

  /** For a fault, gives the name of the file that will hold it. Faults that follow at once share it. */
  note(event: MachineEvent): string | undefined {
    const { kind, message, time, clockMs: ms } = event;
    if (kind === 'motion-done') return undefined;
    const recorded = isFault(event) && (this.#countRepeat(event) <= MOST_REPEATS || this.#incident);
    // Once there is an incident, the marks that led to it stay.
    if (!this.#incident && this.#marks.length >= MOST_MARKS / 2) this.#marks.shift();
    if (this.#marks.length < MOST_MARKS)
      this.#marks.push({ ms, text: printable(`${kind}: ${message}`).slice(0, MAX_MARK_LENGTH) });
    if (!recorded) return undefined;
    if (!this.#incident) {
      // Fast simulated time can hold two incidents in one millisecond of the computer's.
      this.#lastTime = Math.max(time, this.#lastTime + 1);
      this.#incident = { name: recordingName(this.#lastTime), ms, axes: new Set(), saved: false };
      this.#history.hurry();
    }
    for (const axis of axesOf(event)) this.#incident.axes.add(axis);
    return this.#incident.name;
  }

  close(): void {
    this.#history.close();
    if (this.#incident) this.#save(this.#incident);
  }

  #countRepeat({ kind, axis, reason, clockMs }: MachineEvent): number {
    const key = `${kind} ${reason} ${axis}`;
    const before = this.#repeats.get(key);
    const count = before && clockMs - before.lastMs < FORGET_REPEATS_MS ? before.count + 1 : 1;
    this.#repeats.set(key, { count, lastMs: clockMs });
    return count;
  }

  /** What led to a fault is saved at once, since the process may not live to see what follows. */
  #onRow(): void {
    const incident = this.#incident;
    if (!incident) return;
    const over = this.#history.rows.at(-1)!.ms >= incident.ms + AFTER_MS;
    if (over || !incident.saved) this.#save(incident);
    if (!over) return;
    this.#incident = undefined;
    this.#marks = this.#marks.slice(-MOST_MARKS / 2);
  }

  #save(incident: Incident): void {
    const { source, motors } = this.machine;
    const rows = this.#history.rows.filter(({ ms }) => ms >= incident.ms - BEFORE_MS);
    if (rows.length === 0) return;
    incident.saved = true;
    const moved = this.#history.movedIn(rows);
    const concerned = motors.filter(
      (motor) =>
        motor.sides.some(({ drive }) => incident.axes.has(drive.name)) || moved.includes(motor),
    );
    const columns = this.#history.columnsOf(rows, concerned.length > 0 ? concerned : motors);
    const series = columns.map(({ axis, signal, unit }) => ({ axis, signal, unit }));
    const events = this.#eventsOf(rows);
    this.save({
      name: incident.name,
      head: { source, periodMs: ROW_MS, series },
      columns,
      rows: rows.map(({ ms }, i) => {
        const gap = ms - (rows[i - 1]?.ms ?? ms);
        const missed = gap > LONGEST_GAP_MS ? Math.round(gap / ROW_MS) - 1 : 0;
        return {
          seconds: (ms - rows[0]!.ms) / 1000,
          missed,
          event: [...(events.get(i) ?? [])].join(' | '),
        };
      }),
    });
  }

  /** By row: each event goes to the first that is not before it, or else to the last. */
  #eventsOf(rows: readonly Row[]): Map<number, Set<string>> {
    const events = new Map<number, Set<string>>();
    let row = 0;
    for (const { ms, text } of this.#marks) {
      if (ms < rows[0]!.ms - ROW_MS) continue;
      while (row < rows.length - 1 && rows[row]!.ms < ms) row++;
      events.set(row, (events.get(row) ?? new Set<string>()).add(text));
    }
    return events;
  }
}
