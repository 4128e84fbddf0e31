export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

export interface Problem extends Place {
  readonly message: string;
}

export function formatPlace({ file, line, column }: Place): string {
  return `${file}:${line}:${column}`;
}

/** Everything that is wrong with a spec, in the order of its files. */
export class SpecError extends Error {
  override readonly name = 'SpecError';
  readonly problems: readonly Problem[];

  constructor(problems: readonly Problem[], cutShort = false) {
    const describe = (problem: Problem): string => `${formatPlace(problem)}: ${problem.message}`;
    // A fault in a shared group is found once for each function that uses it.
    const unique = [...new Map(problems.map((problem) => [describe(problem), problem])).values()];
    unique.sort(
      (a, b) =>
        Number(a.file > b.file) - Number(a.file < b.file) || a.line - b.line || a.column - b.column,
    );
    const count = unique.length === 1 ? '1 problem' : `${unique.length} problems`;
    super(
      [
        ...unique.map(describe),
        cutShort ? `Checking stopped after ${count}.` : `The spec has ${count}.`,
      ].join('\n'),
    );
    this.problems = unique;
  }
}

export function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, i) => i);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      next.push(Math.min(row[j + 1]! + 1, next[j]! + 1, row[j]! + Number(a[i] !== b[j])));
    }
    row = next;
  }
  return row[b.length]!;
}

/** Comparing costs the square of the length. */
const LONGEST_NAME = 100;

/** A sentence that names the likely spelling, or nothing. */
export function didYouMean(word: string, known: Iterable<string>): string {
  if (word.length > LONGEST_NAME) return '';
  const [best] = [...known]
    .filter((candidate) => Math.abs(candidate.length - word.length) <= 2)
    .map((candidate) => ({
      candidate,
      distance: editDistance(word.toLowerCase(), candidate.toLowerCase()),
    }))
    .filter(({ distance }) => distance <= 2)
    .sort((a, b) => a.distance - b.distance);
  return best ? ` Did you mean "${best.candidate}"?` : '';
}
