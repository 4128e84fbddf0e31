const WIDE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/gu;
const NUMBER = /^(-?[\d.]+|-|)$/;

const widthOf = (text: string): number => [...text.replace(WIDE, '__')].length;

/** Lines up rows under a header. Columns of numbers go to the right. */
export function table(header: readonly string[], rows: readonly (readonly string[])[]): string[] {
  const columns = header.map((title, i) => ({
    width: Math.max(widthOf(title), ...rows.map((row) => widthOf(row[i] ?? ''))),
    right: i > 0 && rows.some((row) => row[i]) && rows.every((row) => NUMBER.test(row[i] ?? '')),
  }));
  return [header, ...rows].map((row) =>
    columns
      .map(({ width, right }, i) => {
        const cell = row[i] ?? '';
        const padding = ' '.repeat(width - widthOf(cell));
        return right ? padding + cell : cell + padding;
      })
      .join('  ')
      .trimEnd(),
  );
}

/** Cuts a line so that it does not wrap. */
export function clip(line: string, columns: number): string {
  const kept = [...line].slice(0, columns);
  while (widthOf(kept.join('')) > columns) kept.pop();
  return kept.join('');
}
