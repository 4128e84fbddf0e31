/** Turns a recording into one HTML file, a block at a time, so that memory stays small. */
import { closeSync, existsSync, openSync, readFileSync, readSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { deflateSync } from 'node:zlib';
import type { Series } from '@pci-dmc/core/internal';
import { accessing, fileError } from '../files/lines.js';
import { checkOutput, writeWhole } from '../files/output.js';
import { readRecording, type Recording } from '../files/recording.js';
import { BLOCK_ROWS, packBlock, type PlotSummary as Summary } from './payload.js';

type PlotSummary = Summary<Series>;

/** A browser holds each value in 8 bytes. */
const MAX_VALUES = 50_000_000;
const MAX_SERIES = 1000;
const OPENING =
  '<!doctype html>\n<html lang="en">\n<meta charset="utf-8">\n<meta name="generator" content="dmc plot">\n';

export interface PlotRequest {
  readonly recording: string;
  readonly output: string;
  readonly title?: string;
  readonly force?: boolean;
  /** The recording's code page, if it is not Unicode. */
  readonly encoding?: string;
}

function isPlot(path: string): boolean {
  if (!existsSync(path) || !statSync(path).isFile()) return false;
  const start = Buffer.alloc(OPENING.length);
  const descriptor = accessing(path, 'read', () => openSync(path, 'r'));
  readSync(descriptor, start);
  closeSync(descriptor);
  return start.toString() === OPENING;
}

function isSameFile(first: string, second: string): boolean {
  if (!existsSync(first) || !existsSync(second)) return false;
  const [a, b] = [first, second].map((path) => statSync(path, { bigint: true }));
  return a!.dev === b!.dev && a!.ino === b!.ino;
}

function pageHead(title: string, assets: URL): string {
  const text = title.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
  return `${OPENING}<meta name="viewport" content="width=device-width">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'">
<title>${text}</title>
<style>${readFileSync(new URL('plot-page.css', assets), 'utf8')}</style>
<h1>${text}</h1>
<p id="note">Loading…</p>
<main></main>
<p>Drag over a chart to zoom, and double-click to zoom out. Click a name to hide its line.</p>
`;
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
  const flush = (length: number): void => {
    const packed = deflateSync(packBlock(columns, length), { level: 4 }).toString('base64');
    write(`<script type="text/plain" class="block">${packed}</script>\n`);
  };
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

/** An earlier plot is replaced without `force`, since its recording can make it again. */
export function writePlot(
  { recording: path, output, title = basename(path), force, encoding }: PlotRequest,
  assets: URL,
): PlotSummary & Pick<Recording, 'ignored'> {
  if (isSameFile(path, output))
    throw fileError(output, undefined, 'The plot would replace its own recording.');
  checkOutput(output, force || isPlot(output));
  const draw = (recording: Recording): PlotSummary & Pick<Recording, 'ignored'> =>
    writeWhole(output, (write) => {
      const { source, periodMs, series, events, ignored } = recording;
      write(pageHead(title, assets));
      const summary = {
        title,
        source,
        periodMs,
        series,
        events,
        ...writeBlocks(path, recording, write),
      };
      const json = JSON.stringify(summary).replaceAll('<', '\\u003c');
      write(`<script type="application/json" id="summary">${json}</script>\n`);
      write(`<script>${readFileSync(new URL('plot-page.js', assets), 'utf8')}</script>\n</html>\n`);
      return { ...summary, ignored };
    });
  return readRecording(path, draw, encoding);
}
