/**
 * The CSV files of dmc. Each begins with a marker, such as `# dmc-recording version=1`, that has no
 * separator in it and so comes back whole from a spreadsheet. A header and the rows follow.
 */
import { fullWidthHint, markerLine, splitCells, type CsvFormat } from '@pci-dmc/core/internal';
import { fileError, readText, type Line, type TextFile } from './lines.js';

export interface Row {
  readonly line: number;
  /** As it stands in the file. */
  readonly text: string;
  readonly cells: readonly string[];
  /** False for a last row without a line end, which may have been cut off. */
  readonly ended: boolean;
}

export interface CsvFile {
  /** The `key=value` pairs of the marker, and its line. */
  readonly facts: ReadonlyMap<string, string>;
  readonly markerLine: number;
  readonly separator: string;
  readonly header: Row;
  /** The rows that are neither empty nor comments. */
  readonly rows: Iterable<Row>;
  /** Refuses a cell whose text depends on a guess at the encoding. Notes need not be certain. */
  requireCertain(row: Row, column: number): void;
}

const MAX_LINES_ABOVE = 50;
const MAX_NOTE_LINES = 50;

function cellsOf(path: string, { number, text }: Line, separator: string): string[] {
  return splitCells(text, separator, (problem) => fileError(path, number, problem));
}

/** A comment needs its space, because `#N/A` and its like are a spreadsheet's errors. */
const isFiller = ({ text }: Line): boolean => /^[\s,;"]*(# |$)/.test(text);

function readMarker(
  path: string,
  format: CsvFormat,
  lines: Iterator<Line>,
): [Map<string, string>, number] {
  for (
    let next = lines.next();
    !next.done && next.value.number <= MAX_LINES_ABOVE;
    next = lines.next()
  ) {
    const { number, text } = next.value;
    if (/^[\s,;"]*#\s*(dmc-\w+)/.exec(text)?.[1] !== format.marker) continue;
    const pairs = [...text.slice(0, 1000).matchAll(/(\w+)=([\w.]+)/g)];
    const facts = new Map(pairs.map(([, key, value]) => [key!, value!]));
    const version = facts.get('version');
    if (version === String(format.version)) return [facts, number];
    const problem = version ? `This is version ${version}` : 'The version is missing';
    throw fileError(path, number, `${problem}, and this dmc reads version ${format.version}.`);
  }
  const wanted = markerLine(format, {}).trim();
  throw fileError(path, 1, `This is not ${format.noun}: it must begin with "${wanted}".`);
}

/** Joins the lines of a note that has line breaks. What looks like a row is not taken for one. */
function wholeRow(first: Line, rest: Iterator<Line>, separator: string): Line {
  if (!first.text.includes('"')) return first;
  const closed = new RegExp(`(^|${separator}) *"(?:[^"]|"")*"(?!")`, 'g');
  const isOpen = ({ text }: Line): boolean =>
    new RegExp(`(^|${separator}) *"`).test(text.replace(closed, '$1'));
  const likeRow = new RegExp(`^[^"${separator}]*${separator} *[+-]?\\d`);
  let row = first;
  for (let more = 0; more < MAX_NOTE_LINES && isOpen(row); more++) {
    const next = rest.next();
    if (next.done || likeRow.test(next.value.text)) break;
    row = { ...next.value, number: first.number, text: `${row.text}\n${next.value.text}` };
  }
  return row;
}

function* readRows(
  path: string,
  lines: IterableIterator<Line>,
  header: Row,
  separator: string,
): Generator<Row> {
  const width = header.cells.length;
  for (const first of lines) {
    if (isFiller(first)) continue;
    const line = wholeRow(first, lines, separator);
    const cells = cellsOf(path, line, separator);
    if (cells.length > width && cells.slice(width).some(Boolean)) {
      const hint =
        separator === ','
          ? ' Between commas, numbers need a decimal point, and no thousands separators.'
          : '';
      throw fileError(
        path,
        line.number,
        `The row has more than the header's ${width} cells.${hint}`,
      );
    }
    yield { line: line.number, text: line.text, cells, ended: line.ended };
  }
}

/** Opens a file for `read`, and closes it afterwards. */
export function readCsv<T>(file: TextFile, format: CsvFormat, read: (file: CsvFile) => T): T {
  const { path } = file;
  return readText(file, ({ lines, requireCertain }) => {
    const [facts, markerLine] = readMarker(path, format, lines);
    let next = lines.next();
    while (!next.done && isFiller(next.value)) next = lines.next();
    if (next.done) throw fileError(path, markerLine, 'No header follows this line.');
    const separator = /[,;\t]/.exec(next.value.text.replace(/"[^"]*"/g, ''))?.[0] ?? ',';
    const cells = cellsOf(path, wholeRow(next.value, lines, separator), separator);
    const header = {
      line: next.value.number,
      text: next.value.text,
      cells: cells.slice(0, cells.findLastIndex(Boolean) + 1),
      ended: true,
    };
    return read({
      facts,
      markerLine,
      separator,
      header,
      rows: readRows(path, lines, header, separator),
      requireCertain: (row, column) => requireCertain(row.cells[column] ?? '', row.line),
    });
  });
}

/** The place of a column that the header must have once. */
export function columnOf(path: string, { line, text, cells }: Row, name: string): number {
  const names = cells.map((cell) => cell.toLowerCase());
  const index = names.indexOf(name);
  if (index >= 0 && names.lastIndexOf(name) === index) return index;
  const rule = 'between commas, semicolons or tabs';
  throw fileError(
    path,
    line,
    `The header must have one column "${name}", ${rule}.${fullWidthHint(text)}`,
  );
}
