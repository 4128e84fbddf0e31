const MOST_ENTRIES = 8192;

/** When each line is reached. Of a long program it keeps only some lines, so that its size is fixed. */
export class Timetable {
  #entries: { line: number; seconds: number }[] = [];
  #leastStep = 0;

  /** Lines come in their order. */
  add(line: number, seconds: number): void {
    const last = this.#entries.at(-1);
    if (last && (line <= last.line || seconds - last.seconds < this.#leastStep)) return;
    if (this.#entries.push({ line, seconds }) < MOST_ENTRIES) return;
    const entries = this.#entries;
    this.#entries = [];
    this.#leastStep = Math.max((2 * seconds) / MOST_ENTRIES, Number.MIN_VALUE);
    for (const entry of entries) this.add(entry.line, entry.seconds);
  }

  /** The time of the last line that it has kept, up to this one. */
  secondsAt(line: number): number {
    return this.#entries.findLast((entry) => entry.line <= line)?.seconds ?? 0;
  }
}
