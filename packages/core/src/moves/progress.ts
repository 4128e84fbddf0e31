import type { PathProgress } from '../supervision/motion-error.js';

/** Keeps a path's progress, and tells its handler and the time-out of each change. */
export class ProgressReport {
  current: PathProgress = { sent: 0, completed: 0 };
  #advanced = false;

  constructor(private readonly onProgress?: (progress: PathProgress) => void) {}

  update(sent: number, completed: number): void {
    if (sent === this.current.sent && completed === this.current.completed) return;
    this.current = { sent, completed };
    this.#advanced = true;
    this.onProgress?.(this.current);
  }

  /** Waiting for the source is not the machine's delay, so it restarts the time-out too. */
  excuseDelay(): void {
    this.#advanced = true;
  }

  takeAdvanced(): boolean {
    const advanced = this.#advanced;
    this.#advanced = false;
    return advanced;
  }
}
