/** Version 1 of the recording: a row for each sample. */
import { columnOf, formatCell, markerLine, readCsv, type CsvFile, type CsvFormat } from './csv.js';
import { Decimals } from './decimals.js';
import { fileError } from './lines.js';
import { MAX_VALUE, type Series } from './series.js';

const FORMAT: CsvFormat = { marker: 'dmc-recording', version: 1, noun: 'a recording' };
const TIME = 'time [s]';
const MISSED = 'missed';

export const SIGNALS = [
  'position',
  'command',
  'velocity',
  'followingError',
  'rpm',
  'torque',
] as const;
export type Signal = (typeof SIGNALS)[number];

export interface RecordingHead {
  readonly source: string;
  readonly periodMs: number;
  readonly series: readonly Series[];
}

/** The axis's name comes last in its cell, so it needs no end mark and cannot begin a formula. */
export function formatHead({ source, periodMs, series }: RecordingHead): string {
  const titles = series.map(({ signal, unit, axis }) => `${signal} [${unit}] ${axis}`);
  const text = `${markerLine(FORMAT, { periodMs, source })}${[TIME, ...titles, MISSED].map(formatCell).join(',')}\n`;
  // Excel takes a file without a byte-order mark for one in a legacy code page.
  return /[^\n -~]/.test(text) ? `\ufeff${text}` : text;
}

export interface Recording extends RecordingHead {
  /** Columns that hold no signal, such as a user's notes. */
  readonly ignored: readonly string[];
  /** Each row is the time, the series and the periods missed before it. The array is reused. */
  readonly rows: Iterable<Float64Array>;
}

function* readRows(
  path: string,
  file: CsvFile,
  columns: readonly number[],
): Generator<Float64Array> {
  const decimals = new Decimals(path, file.separator);
  const titles = file.header.cells;
  const values = new Float64Array(columns.length);
  const last = Math.max(...columns);
  let previous = -Infinity;
  for (const { line, cells, ended } of file.rows) {
    // A power cut can leave half a row.
    if (!ended && !cells[last]) break;
    for (let i = 0; i < columns.length; i++) {
      const column = columns[i]!;
      values[i] = decimals.read(cells[column] ?? '', line, titles[column]!);
      if (Math.abs(values[i]!) > MAX_VALUE)
        throw fileError(path, line, `${cells[column]} is too large.`);
    }
    const [time, missed] = [values[0]!, values[columns.length - 1]!];
    if (time <= previous) {
      const fix = 'Sort the rows by time, and keep all its decimals.';
      throw fileError(path, line, `The time ${time} s does not come after ${previous} s. ${fix}`);
    }
    if (!Number.isInteger(missed) || missed < 0)
      throw fileError(path, line, `"${MISSED}" must be a whole number from 0, but is ${missed}.`);
    previous = time;
    yield values;
  }
  decimals.finish();
}

function seriesOf(title: string): Series | undefined {
  const [, word = '', unit = '', axis = ''] = /^(\w+) \[([^\]]*)\] (.+)$/.exec(title) ?? [];
  const signal = SIGNALS.find((name) => name.toLowerCase() === word.toLowerCase());
  return signal && { axis, signal, unit };
}

export function readRecording<T>(
  path: string,
  read: (recording: Recording) => T,
  encoding?: string,
): T {
  return readCsv({ path, encoding }, FORMAT, (file) => {
    const { facts, header } = file;
    const periodMs = Number(facts.get('periodMs'));
    const source = facts.get('source');
    if (!(periodMs > 0 && periodMs < Infinity) || (source !== 'simulator' && source !== 'hardware'))
      throw fileError(
        path,
        file.markerLine,
        'This line needs periodMs=NUMBER, and source=simulator or source=hardware.',
      );
    const [time, missed] = [columnOf(path, header, TIME), columnOf(path, header, MISSED)];
    const found = header.cells.map(seriesOf);
    const signals = found.flatMap((series, column) => (series ? [column] : []));
    if (signals.length === 0)
      throw fileError(path, header.line, 'The header has no signal, such as "position [mm] x".');
    for (const column of signals) file.requireCertain(header, column);
    return read({
      source,
      periodMs,
      series: signals.map((column) => found[column]!),
      ignored: header.cells.filter((title, i) => title && !found[i] && i !== time && i !== missed),
      rows: readRows(path, file, [time, ...signals, missed]),
    });
  });
}
