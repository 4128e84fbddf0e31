import type { Connection } from './connection.js';

/** The `owner` has the card. The others are clients of its host. */
export type ViewRole = 'owner' | 'control' | 'watch';

/** One program's hold on the machine. Names, units and work offsets are its own. */
export class View {
  ended = false;
  readonly #cleanUps = new Set<() => void>();

  constructor(
    readonly connection: Connection,
    public role: ViewRole,
    /** Its opening and its orderly close write no safe values. */
    readonly keepOutputs = false,
  ) {}

  /** Its settings change only how it reads the machine. */
  get watching(): boolean {
    return this.role === 'watch';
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
    this.ended = true;
    for (const cleanUp of [...this.#cleanUps]) cleanUp();
  }
}
