/** Reads a table of screw errors from a CSV file, as a spreadsheet saves it. */
import { resolve } from 'node:path';
import { ArgumentError } from '../calls/errors.js';
import { messageOf } from '../connection/errors.js';
import { checkScrewErrors, type ScrewError } from '../motor/screw.js';
import { splitCells } from '../text/csv-cells.js';
import { detectEncoding, withUnixNewlines } from '../text/encoding.js';
import { withPlainWidth } from '../text/full-width.js';
import type { Complain, Path } from './shapes.js';
import { MAX_BYTES, readBounded } from './text.js';

interface Row {
  /** As a spreadsheet numbers it. */
  readonly number: number;
  readonly cells: readonly string[];
}

class TableError extends Error {}

const NUMERIC = /^[-+]?(?=[.,]?\d)[\d.,]+(e[-+]?\d+)?$/i;
const MICROMETRES = /(?<![a-z])([µμu]m|microns?)(?![a-z])|微米/i;

const mistakeIn = ({ number }: Pick<Row, 'number'>, problem: string): TableError =>
  new TableError(`row ${number} ${problem}`);
const quoted = (cell: string): string => JSON.stringify(cell.slice(0, 40));

/** Without the spaces and apostrophes that group digits, and with a plain minus sign. */
const bare = (cell: string): string =>
  cell.replace(/[\u2212\u2013]/, '-').replace(/(?<=\d)[\s'’](?=\d{3}(?!\d))/g, '');
const isNumeric = (cell: string): boolean => NUMERIC.test(bare(cell));

/** The last row with a digit holds numbers, so its separator is that of the table. */
function rowsOf(text: string): { rows: Row[]; separator: string | undefined } {
  const lines = withPlainWidth(withUnixNewlines(text)).split('\n');
  // Without the space, it may be a spreadsheet's #VALUE!.
  const isComment = (line: string): boolean => /^\s*"?#(\s|$)/.test(line);
  const sample = lines.findLast((line) => /\d/.test(line) && !isComment(line)) ?? '';
  const unquoted = sample.replace(/"[^"]*"/g, '').trim();
  const separator = ['\t', ';', '|', ','].find(
    (sign) => unquoted.includes(sign) || (sign === '\t' && sample.trim().includes(sign)),
  );
  const rows = lines.flatMap((line, index) => {
    if (isComment(line)) return [];
    const number = index + 1;
    const fail = (problem: string): Error => mistakeIn({ number }, `is broken. ${problem}`);
    const cells = separator ? splitCells(line, separator, fail) : line.trim().split(/\s+/);
    return cells.some((cell) => cell !== '') ? [{ number, cells }] : [];
  });
  return { rows, separator };
}

/** The decimal mark that a number must have, unless it could be read both ways, as 1,250 can. */
function markOf(cell: string): string | undefined {
  const marks = cell.match(/[.,]/g) ?? [];
  const last = marks.at(-1);
  if (marks.length > 1 && marks[0] === last) return last === ',' ? '.' : ',';
  return /^[-+]?[1-9]\d{0,2}[.,]\d{3}$/.test(cell) ? undefined : last;
}

/** `mark` is undefined if no number of the table tells it. */
function numberIn(row: Row, cell: string, mark: string | undefined): number {
  if (!isNumeric(cell)) throw mistakeIn(row, `has ${quoted(cell)}, which is no number.`);
  const text = bare(cell);
  if (mark === undefined && /[.,]/.test(text))
    throw mistakeIn(
      row,
      `has ${quoted(cell)}, which may be thousands or a fraction. Save it with no thousands separator, or with a fourth decimal.`,
    );
  const [decimal, group] = mark === ',' ? [',', '.'] : ['.', ','];
  const form = new RegExp(
    `^[-+]?(\\d*|[1-9]\\d{0,2}([${group}]\\d{3})+)([${decimal}]\\d*)?(e.+)?$`,
    'i',
  );
  if (!form.test(text))
    throw mistakeIn(row, `has ${quoted(cell)}, but the table's decimal mark is "${decimal}".`);
  return Number(text.replaceAll(group, '').replace(decimal, '.'));
}

/** The places of the position and the error, if a header names each of them once. */
function namedColumns(header: Row | undefined): number[] | undefined {
  const cells = header?.cells ?? [];
  const errors = cells.flatMap((cell, i) => (/error|deviation|[誤误偏]差/i.test(cell) ? i : []));
  const positions = cells.flatMap((cell, i) =>
    /\bpos|位置/i.test(cell) && !errors.includes(i) ? i : [],
  );
  return positions.length === 1 && errors.length === 1 ? [...positions, ...errors] : undefined;
}

function parseTable(text: string, unit = ''): { numbers: number[]; errors: ScrewError[] } {
  const { rows, separator } = rowsOf(text);
  const start = rows.findIndex(({ cells }) => cells.some(isNumeric));
  if (start < 0) throw new TableError('no row has numbers. Each needs a position and an error.');
  const [header, body] = [rows[start - 1], rows.slice(start)];
  if (header?.cells.some((cell) => MICROMETRES.test(cell)) && !MICROMETRES.test(unit))
    throw mistakeIn(header, "names micrometres. Both columns must be in the axis's unit.");
  const columns = namedColumns(header);
  const data = body.map((row): Row => {
    // A decimal comma without quotes spills bare digits into the next cell.
    const spilt = (cell: string, i: number): boolean =>
      separator === ',' &&
      /^\d+$/.test(cell) &&
      !columns!.includes(i) &&
      columns!.includes(i - 1) &&
      !/\./.test(row.cells[i - 1]!);
    const fits = columns && !row.cells.some(spilt);
    const cells = (fits ? columns.map((i) => row.cells[i] ?? '') : row.cells).filter(
      (cell) => cell !== '',
    );
    if (cells.length === 2) return { ...row, cells };
    throw mistakeIn(row, `must have 2 values, a position and an error, but has ${cells.length}.`);
  });
  const shown = data.flatMap(({ cells }) =>
    cells.filter(isNumeric).flatMap((cell) => markOf(bare(cell)) ?? []),
  );
  const dotsAlone = separator !== ';' && !data.some(({ cells }) => cells.join('').includes(','));
  const mark = shown[0] ?? (dotsAlone ? '.' : undefined);
  const errors = data.map((row): ScrewError => [
    numberIn(row, row.cells[0]!, mark),
    numberIn(row, row.cells[1]!, mark),
  ]);
  return { numbers: data.map(({ number }) => number), errors };
}

function textOf(path: string): string {
  let bytes: Buffer;
  try {
    bytes = readBounded(path);
  } catch (error) {
    throw new TableError(`it cannot be read (${messageOf(error)}).`);
  }
  if (bytes.length > MAX_BYTES) throw new TableError(`it is larger than ${MAX_BYTES / 1024} KiB.`);
  const { encoding } = detectEncoding(bytes);
  const text = encoding === 'utf-32' ? '\0' : new TextDecoder(encoding).decode(bytes);
  if (text.includes('\0')) throw new TableError('it is not text. Save it as CSV, in UTF-8.');
  return text;
}

/** The first row that breaks core's rule. `problem` continues a sentence that names it. */
function firstBadRow(
  errors: readonly ScrewError[],
): { index: number; problem: string } | undefined {
  try {
    checkScrewErrors({ name: '' }, errors, String);
    return undefined;
  } catch (error) {
    if (!(error instanceof ArgumentError)) throw error;
    const { parameter, message } = error;
    return { index: Number(parameter), problem: message.slice(`: ${parameter} `.length) };
  }
}

/** Gives an axis's rows, checked. A file's path counts from `folder`. */
export function screwErrorsOf(
  given: string | readonly ScrewError[],
  { folder, unit }: { folder: string; unit: string | undefined },
  path: Path,
  complain: Complain,
): readonly ScrewError[] {
  if (typeof given !== 'string') {
    const bad = firstBadRow(given);
    if (bad) complain([...path, bad.index], bad.problem);
    return given;
  }
  try {
    const { numbers, errors } = parseTable(
      textOf(resolve(folder, given.replaceAll('\\', '/'))),
      unit,
    );
    const bad = firstBadRow(errors);
    if (bad) throw mistakeIn({ number: numbers[bad.index]! }, bad.problem);
    return errors;
  } catch (error) {
    if (!(error instanceof TableError)) throw error;
    complain(path, `is ${JSON.stringify(given)}, but ${error.message}`);
    return [];
  }
}
