/** Turns a recording into one HTML file, a block at a time, so that memory stays small. */
import { basename } from 'node:path';
import type { Series } from '@pci-dmc/core/internal';
import { fileError } from '../files/lines.js';
import { writeWhole } from '../files/output.js';
import { readRecording, type Recording } from '../files/recording.js';
import { blockElement, checkPlotFile, MAX_VALUES, pageHead, pageTail } from './page.js';
import { BLOCK_ROWS, type PlotSummary as Summary } from './payload.js';

type PlotSummary = Summary<Series>;

const MAX_SERIES = 1000;
const HINT = 'Click a name to hide its line.';

export interface PlotRequest {
  readonly recording: string;
  readonly output: string;
  readonly title?: string;
  readonly force?: boolean;
  /** The recording's code page, if it is not Unicode. */
  readonly encoding?: string;
}

function writeBlocks(
  path: string,
  { series, rows }: Recording,
  write: (text: string) => void,
): Pick<PlotSummary, 'rows' | 'missed'> {
  if (series.length > MAX_SERIES)
    throw fileError(
      path,
      undefined,
      `It has ${series.length} signals; a plot holds ${MAX_SERIES}.`,
    );
  const columns = Array.from({ length: series.length + 2 }, () => new Float64Array(BLOCK_ROWS));
  const total = { rows: 0, missed: 0 };
  const flush = (length: number): void => write(blockElement(columns, length));
  for (const values of rows) {
    const row = total.rows++ % BLOCK_ROWS;
    if (total.rows * columns.length > MAX_VALUES) {
      const most = `${MAX_VALUES / 1e6} million values, which is ${total.rows - 1} of its rows`;
      throw fileError(path, undefined, `A plot holds ${most}. Cut the recording.`);
    }
    for (let i = 0; i < columns.length; i++) columns[i]![row] = values[i]!;
    total.missed += values[columns.length - 1]!;
    if (row === BLOCK_ROWS - 1) flush(BLOCK_ROWS);
  }
  if (total.rows === 0) throw fileError(path, undefined, 'The recording has no rows.');
  if (total.rows % BLOCK_ROWS > 0) flush(total.rows % BLOCK_ROWS);
  return total;
}

export function writePlot(
  { recording: path, output, title = basename(path), force, encoding }: PlotRequest,
  assets: URL,
): PlotSummary & Pick<Recording, 'ignored'> {
  checkPlotFile(output, path, 'recording', force);
  const draw = (recording: Recording): PlotSummary & Pick<Recording, 'ignored'> =>
    writeWhole(output, (write) => {
      const { source, periodMs, series, events, ignored } = recording;
      write(pageHead(title, HINT, assets));
      const summary = {
        title,
        source,
        periodMs,
        series,
        events,
        ...writeBlocks(path, recording, write),
      };
      write(pageTail(summary, assets));
      return { ...summary, ignored };
    });
  return readRecording(path, draw, encoding);
}
