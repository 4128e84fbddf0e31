import { attemptEach } from '../connection/errors.js';
import type { PathOutput } from './segments.js';

/** The outputs that a path has switched. If it ends early, it cannot switch them back itself. */
export class PathOutputs {
  readonly #outputs = new Set<PathOutput>();

  add(output: PathOutput): void {
    this.#outputs.add(output);
  }

  makeSafe(): void {
    attemptEach([...this.#outputs], (output) => {
      if (output.safe !== undefined) output.set(output.safe);
    });
  }
}
