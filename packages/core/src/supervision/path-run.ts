import type { Tag } from '../calls/errors.js';
import type { OutputBit } from '../io/output-bit.js';
import type { Motor } from '../motor/motor.js';
import { Queue } from '../planning/look-ahead/queue.js';
import type { PathProgress } from './motion-error.js';

/** Of the feed overrides of a path's axes, the lowest counts. */
export function pathOverride(motors: readonly Motor[]): number {
  return Math.min(...motors.map(({ feedOverride }) => feedOverride));
}

/** What every kind of path keeps: how far it has come, and which outputs are its own. */
export class PathRun {
  #progress: PathProgress = { sent: 0, completed: 0 };
  #advanced = false;
  /** Of the segments that have been read, from the last that was completed on. */
  readonly #tags = new Queue<Tag | undefined>();

  /** A single segment is not `counted`, so its errors say nothing of progress. */
  constructor(
    private readonly onProgress?: (progress: PathProgress) => void,
    private readonly counted = true,
  ) {}

  get progress(): PathProgress | undefined {
    return this.counted ? this.#progress : undefined;
  }

  /** Keeps the tag of the next segment that is read. */
  addTag(tag: Tag | undefined): void {
    this.#tags.push(tag);
  }

  /** Tells the handler and the time-out of a change. */
  update(sent: number, completed: number): void {
    if (sent === this.#progress.sent && completed === this.#progress.completed) return;
    this.note(sent, completed);
    this.#advanced = true;
    this.onProgress?.(this.#progress);
  }

  /** For a path that has ended, whose handler is no longer called. */
  note(sent: number, completed: number): void {
    const running = Math.min(completed, this.#tags.end - 1);
    const tag = this.#tags.at(running);
    this.#tags.dropBefore(running);
    this.#progress = tag === undefined ? { sent, completed } : { sent, completed, tag };
  }

  /** Waiting for the source is not the machine's delay, so it restarts the time-out too. */
  excuseDelay(): void {
    this.#advanced = true;
  }

  /** True once after each step forward. */
  takeAdvanced(): boolean {
    const advanced = this.#advanced;
    this.#advanced = false;
    return advanced;
  }

  /** An output that a path switches follows its pauses, and is made safe if it ends early. */
  claim(output: OutputBit): void {
    output.path = this;
    output.latched = false;
  }
}
