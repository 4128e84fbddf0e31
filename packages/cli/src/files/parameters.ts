/** Version 1 of the parameter file. */
import type { ParameterName } from '@pci-dmc/core';
import { fullWidthHint, markerLine, type CsvFormat } from '@pci-dmc/core/internal';
import { columnOf, readCsv, type Row } from './csv.js';
import { fileError } from './lines.js';
import { formatValue, NAME_RULE, parseName, parseValue } from './parameter-values.js';

const FORMAT: CsvFormat = { marker: 'dmc-parameters', version: 1, noun: 'a parameter file' };
/** Far more than the parameters that there are, each of which stands once. */
const MAX_ROWS = 10_000;

export interface ParameterSet {
  /** The type of the drive that it was saved from. */
  readonly device: string | undefined;
  /** The values are unsigned bits. */
  readonly values: ReadonlyMap<ParameterName, number>;
}

export function formatParameters({ device, values }: ParameterSet, source: string): string {
  const rows = [...values].map(([name, value]) => `${name},${formatValue(name, value)}\n`).join('');
  return `${markerLine(FORMAT, { ...(device && { device }), source })}parameter,value\n${rows}`;
}

/** A number such as `3,000` or `1,280,000 pulses` that begins in the column and runs on into the notes. */
function splitNumber({ text, cells }: Row, column: number): string | undefined {
  const grouped = /^[+-]?[1-9]\d{0,2}(,\d\d)*(,\d{3})+(?=(\.\d+)? ?[^\s\d,]*(,|$))/;
  const number = grouped.exec(cells.slice(column).join(','))?.[0];
  // Quotes or a space at the comma show that it was meant to end the cell.
  return number && !cells[column]!.includes(',') && text.includes(number) ? number : undefined;
}

/** Whether the column is one of numbers, such as earlier values, and not of stray thousands. */
function holdsNumbers(rows: readonly Row[], column: number): boolean {
  const cells = rows.map((row) => row.cells[column] ?? '');
  return (
    cells.every((cell) => /^(0x[\da-f]+|-?[1-9]\d*|0)$/i.test(cell)) &&
    cells.some((cell) => !/^\d{3}$/.test(cell))
  );
}

export function readParameters(
  path: string,
  encoding?: string,
): ParameterSet & { readonly source?: string } {
  return readCsv({ path, encoding }, FORMAT, (file) => {
    const { facts, header, separator } = file;
    const [names, numbers] = [columnOf(path, header, 'parameter'), columnOf(path, header, 'value')];
    const rows: Row[] = [];
    for (const row of file.rows) if (rows.push(row) > MAX_ROWS) break;
    const maySplit = separator === ',' && !holdsNumbers(rows, numbers + 1);
    const values = new Map<ParameterName, number>();
    for (const row of rows) {
      const refuse: (problem: string) => never = (problem) => {
        throw fileError(path, row.line, problem);
      };
      const text = row.cells[names] ?? '';
      const name = parseName(text);
      if (!name)
        refuse(`${JSON.stringify(text.slice(0, 40))} is not ${NAME_RULE}.${fullWidthHint(text)}`);
      const split = maySplit && splitNumber(row, numbers);
      if (split)
        refuse(
          `${split} is ambiguous for ${name}: the comma can be a thousands separator, or begin a note. Write ${split.replaceAll(',', '')}, or put the note in quotes.`,
        );
      if (values.has(name)) refuse(`${name} is repeated.`);
      values.set(name, parseValue(name, row.cells[numbers] ?? '', 'saved', refuse));
    }
    if (values.size === 0) throw fileError(path, header.line, 'No parameter follows the header.');
    return { device: facts.get('device'), source: facts.get('source'), values };
  });
}
