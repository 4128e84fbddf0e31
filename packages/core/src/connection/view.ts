import { setMaxListeners } from 'node:events';
import type { Connection } from './connection.js';
import { closedError } from './errors.js';

/** The `owner` has the card. The others are clients of its host. */
export type ViewRole = 'owner' | 'control' | 'watch';

/** One program's hold on the machine. Names, units and work offsets are its own. */
export class View {
  readonly #closing = new AbortController();
  readonly #cleanUps = new Set<() => void>();

  constructor(
    readonly connection: Connection,
    public role: ViewRole,
    /** Its opening and its orderly close write no safe values. */
    readonly keepOutputs = false,
  ) {
    setMaxListeners(0, this.#closing.signal);
  }

  /** Aborts when its closing begins. */
  get closingSignal(): AbortSignal {
    return this.role === 'owner' ? this.connection.closingSignal : this.#closing.signal;
  }

  /** Its settings change only how it reads the machine. */
  get watching(): boolean {
    return this.role === 'watch';
  }

  beginClosing(): void {
    if (this.role === 'owner') this.connection.beginClosing();
    else this.#closing.abort(closedError());
  }

  /** Runs a step when the view ends, or earlier if the returned function is called. */
  atEnd(step: () => unknown): () => void {
    const cleanUp = (): void => void (this.#cleanUps.delete(cleanUp) && step());
    this.#cleanUps.add(cleanUp);
    return cleanUp;
  }

  /** Takes back what it has added to the machine. From then on it only watches. */
  end(): void {
    this.role = 'watch';
    for (const cleanUp of [...this.#cleanUps]) cleanUp();
  }
}
