export interface Figure {
  readonly name: string;
  readonly figure: string;
  readonly baseline?: string;
  /** The target in words, and whether it holds. */
  readonly target?: readonly [words: string, met: boolean];
}

/** Prints a figure beside its baseline and target. A miss fails the process. */
export function report({ name, figure, baseline, target }: Figure): void {
  const notes = [baseline && `baseline: ${baseline}`, target && `target: ${target[0]}`];
  const beside = notes.some(Boolean) ? ` (${notes.filter(Boolean).join('; ')})` : '';
  const missed = target !== undefined && !target[1];
  console.log(`${name}: ${figure}${beside}${missed ? ' MISSED' : ''}`);
  if (missed) process.exitCode = 1;
}
