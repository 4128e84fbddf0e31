/** Keeps a machine's events in a folder, and has the black box record its faults. */
import { basename, join } from 'node:path';
import type { Connection } from '../connection/connection.js';
import type { MachineEvent } from '../connection/events.js';
import { BlackBox } from './black-box.js';
import { isFault, LOG_VERSION, type LogEntry } from './format.js';
import type { Recorded } from './history.js';
import { Storms } from './storms.js';
import { LogWriter } from './writer-thread.js';

const RECENT_ENTRIES = 100;
const MAX_MESSAGE_LENGTH = 2000;

type Happening = Pick<LogEntry, 'kind' | 'message'> & Partial<Omit<MachineEvent, 'kind'>>;

export class EventLog {
  /** The last entries, the newest last. */
  readonly recent: LogEntry[] = [];
  /** Known even if the disk is full. */
  lastFault: LogEntry | undefined;
  readonly #listeners = new Set<(entry: LogEntry) => void>();
  readonly #writer: LogWriter;
  readonly #storms: Storms;
  readonly #blackBox: BlackBox;
  #stopListening: (() => void) | undefined;
  readonly #onExit = (): void => this.close('the process is ending.');

  constructor(
    readonly folder: string,
    private readonly connection: Connection,
    machine: Recorded,
  ) {
    const { events, clock } = connection;
    this.#writer = new LogWriter(folder, (cause) => {
      const message = `The log in ${folder} cannot be written: ${cause}`;
      events.emit('warning', message);
      // A program that has only this log would never hear of it.
      if (this.#listeners.size === 0) process.emitWarning(message, 'PciDmcWarning');
    });
    this.#storms = new Storms(clock, (entry) => this.#write(entry));
    this.#blackBox = new BlackBox(clock, machine, (capture) => this.#writer.write(capture));
    events.recorder = (event) => {
      const name = this.#blackBox.note(event);
      return name && join(folder, name);
    };
    this.#stopListening = events.listen((event) => this.#add(event));
    const source = machine.source === 'simulator' ? 'the simulator' : 'the real card';
    this.#add({ kind: 'opened', message: `Process ${process.pid} has opened ${source}.` });
  }

  /** Calls a listener with each line as it is logged, until the returned function is called. */
  onEntry(listener: (entry: LogEntry) => void): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  /** For a system that does not close itself when its process ends. */
  closeOnExit(): void {
    process.on('exit', this.#onExit);
  }

  close(why: string): void {
    if (!this.#stopListening) return;
    process.off('exit', this.#onExit);
    this.#stopListening();
    this.#stopListening = this.connection.events.recorder = undefined;
    this.#blackBox.close();
    this.#add({ kind: 'closed', message: `The log ends: ${why}` });
    this.#writer.close();
  }

  #add({ time = Date.now(), clockMs: _, recording, ...event }: Happening): void {
    const entry: LogEntry = {
      version: LOG_VERSION,
      time: new Date(time).toISOString(),
      ...event,
      message: event.message.slice(0, MAX_MESSAGE_LENGTH),
      ...(recording && { recording: basename(recording) }),
    };
    if (isFault(entry)) this.lastFault = entry;
    this.#storms.add(entry);
  }

  #write(entry: LogEntry): void {
    this.#writer.write(JSON.stringify(entry));
    if (this.recent.push(entry) > RECENT_ENTRIES) this.recent.shift();
    for (const listener of this.#listeners) listener(entry);
  }
}
