/** One mistake in a machine file. */
export interface MachineFileProblem {
  /** Counted from 1. Undefined for a problem of the whole file, such as its size. */
  readonly line?: number;
  readonly message: string;
}

const SHOWN = 20;

function listed(file: string, problems: readonly MachineFileProblem[]): string {
  const lines = problems
    .slice(0, SHOWN)
    .map(({ line, message }) => `${file}${line === undefined ? '' : `:${line}`}: ${message}`);
  if (problems.length > SHOWN) lines.push(`There are ${problems.length - SHOWN} more mistakes.`);
  return lines.join('\n');
}

/** A machine file cannot be used. The message lists the mistakes as `file:line: problem`. */
export class MachineFileError extends Error {
  override readonly name: string = 'MachineFileError';

  constructor(
    /** The path of the file, or the name that was given with its text. */
    readonly file: string,
    readonly problems: readonly MachineFileProblem[],
    options?: ErrorOptions,
  ) {
    super(listed(file, problems), options);
  }
}
