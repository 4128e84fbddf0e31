/** The lines of the project's CSV files. The panel's page uses this too, so it imports nothing. */

export interface CsvFormat {
  readonly marker: string;
  readonly version: number;
  /** What messages call such a file. */
  readonly noun: string;
}

export function markerLine(format: CsvFormat, facts: Record<string, string | number>): string {
  const pairs = Object.entries({ version: format.version, ...facts }).map((pair) => pair.join('='));
  return `# ${format.marker} ${pairs.join(' ')}\n`;
}

/**
 * Quotes a cell as needed. A spreadsheet that is set to another separator splits inside the quotes,
 * so what could then start a formula gets an apostrophe, which `splitCells` takes off again.
 */
export function formatCell(text: string): string {
  const inert = text.replace(/(^|[,;\t])(?=\s*[=+\-@'"])/g, "$1'");
  return /[",;\t]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/** `fail` makes the error for a row that is broken. */
export function splitCells(
  text: string,
  separator: string,
  fail: (problem: string) => Error,
): string[] {
  if (!text.includes('"')) return text.split(separator).map((cell) => cell.trim());
  const cell = new RegExp(
    ` *(?:"((?:[^"]|"")*)" *|([^ "${separator}][^${separator}]*|))(${separator}|$)`,
    'y',
  );
  const cells: string[] = [];
  for (let more = true; more;) {
    const match = cell.exec(text);
    if (!match) throw fail(`The quotes of cell ${cells.length + 1} do not close.`);
    const contents = match[1]?.replaceAll('""', '"').replace(/(^|[,;\t])'/g, '$1') ?? match[2]!;
    cells.push(contents.trim());
    more = match[3] !== '';
  }
  return cells;
}
