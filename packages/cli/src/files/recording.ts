/** Reads a recording, also after a spreadsheet has saved it. */
import {
  EVENT_COLUMN,
  MISSED_COLUMN,
  RECORDING,
  seriesOfTitle,
  TIME_COLUMN,
  type RecordingHead,
} from '@pci-dmc/core/internal';
import { columnOf, readCsv, type CsvFile } from './csv.js';
import { Decimals } from './decimals.js';
import { fileError } from './lines.js';
import { MAX_VALUE, type Mark } from './series.js';

const MAX_MARKS = 1000;

export interface Recording extends RecordingHead {
  /** Columns that hold no signal, such as a user's notes. */
  readonly ignored: readonly string[];
  /** Each row is the time, the series and the periods missed before it. The array is reused. */
  readonly rows: Iterable<Float64Array>;
  /** The texts of the column `event`, as far as the rows have been read. */
  readonly events: readonly Mark[];
}

function* readRows(
  path: string,
  file: CsvFile,
  columns: readonly number[],
  onRow: (time: number, cells: readonly string[]) => void,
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
      throw fileError(
        path,
        line,
        `"${MISSED_COLUMN}" must be a whole number from 0, but is ${missed}.`,
      );
    previous = time;
    onRow(time, cells);
    yield values;
  }
  decimals.finish();
}

export function readRecording<T>(
  path: string,
  read: (recording: Recording) => T,
  encoding?: string,
): T {
  return readCsv({ path, encoding }, RECORDING, (file) => {
    const { facts, header } = file;
    const periodMs = Number(facts.get('periodMs'));
    const source = facts.get('source');
    if (!(periodMs > 0 && periodMs < Infinity) || (source !== 'simulator' && source !== 'hardware'))
      throw fileError(
        path,
        file.markerLine,
        'This line needs periodMs=NUMBER, and source=simulator or source=hardware.',
      );
    const [time, missed] = [
      columnOf(path, header, TIME_COLUMN),
      columnOf(path, header, MISSED_COLUMN),
    ];
    const found = header.cells.map(seriesOfTitle);
    const signals = found.flatMap((series, column) => (series ? [column] : []));
    if (signals.length === 0)
      throw fileError(path, header.line, 'The header has no signal, such as "position [mm] x".');
    for (const column of signals) file.requireCertain(header, column);
    const event = header.cells.findIndex((title) => title.toLowerCase() === EVENT_COLUMN);
    const events: Mark[] = [];
    const noteEvent = (at: number, cells: readonly string[]): void => {
      if (event >= 0 && cells[event] && events.length < MAX_MARKS)
        events.push({ time: at, text: cells[event] });
    };
    return read({
      events,
      source,
      periodMs,
      series: signals.map((column) => found[column]!),
      ignored: header.cells.filter(
        (title, i) => title && !found[i] && ![time, missed, event].includes(i),
      ),
      rows: readRows(path, file, [time, ...signals, missed], noteEvent),
    });
  });
}
