/** Something that is wrong, or doubtful, in a G-code file. */
export interface GcodeProblem {
  /** Counted from 1, as an editor does. It is not the N number. */
  readonly line: number;
  readonly message: string;
}

/** A G-code file was refused, and nothing has moved. Each line of the message begins with `FILE:LINE:`. */
export class GcodeError extends Error {
  override readonly name: string = 'GcodeError';

  constructor(
    readonly file: string,
    readonly problems: readonly GcodeProblem[],
  ) {
    super(problems.map(({ line, message }) => `${file}:${line}: ${message}`).join('\n'));
  }
}

/** Gives up one line. It is no `Error`, since a file may have a million such lines and a stack trace is slow. */
export class BadLine {
  constructor(readonly message: string) {}
}

export function refuseLine(message: string): never {
  throw new BadLine(message);
}

const MAX_LISTED = 20;

/** Collects problems. One that comes again is counted, so that it does not crowd out the others. */
export class ProblemList {
  readonly #found = new Map<string, GcodeProblem & { lastLine: number; repeats: number }>();

  get empty(): boolean {
    return this.#found.size === 0;
  }

  get full(): boolean {
    return this.#found.size >= MAX_LISTED;
  }

  /** @param kind What problems have in common that are the same but for their numbers. */
  add(line: number, message: string, kind = message): void {
    const known = this.#found.get(kind);
    if (known) {
      if (line !== known.lastLine) known.repeats++;
      known.lastLine = line;
    } else if (!this.full) this.#found.set(kind, { line, message, lastLine: line, repeats: 0 });
  }

  list(): GcodeProblem[] {
    const problems = [...this.#found.values()].map(({ line, message, repeats }) => ({
      line,
      message: repeats
        ? `${message} (And on ${repeats} more line${repeats > 1 ? 's' : ''}.)`
        : message,
    }));
    return problems.sort((a, b) => a.line - b.line);
  }
}
