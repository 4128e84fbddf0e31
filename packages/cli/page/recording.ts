/** Reads the recording that is embedded in the page. */
import type { Series } from '../../core/src/text/recording-format.js';
import { BLOCK_ROWS, unpackBlock, type PlotSummary } from '../src/plot/payload.js';
import { colorOf, gapsOf, type Rows, type Trace } from './charts/traces.js';

export interface Recording extends PlotSummary<Series>, Rows {
  readonly traces: readonly Trace[];
}

async function inflate(base64: string): Promise<Uint8Array> {
  const text = atob(base64);
  const packed = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) packed[i] = text.charCodeAt(i);
  const stream = new Blob([packed]).stream().pipeThrough(new DecompressionStream('deflate'));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

export async function readColumns(count: number, rows: number): Promise<Float64Array[]> {
  const columns = Array.from({ length: count }, () => new Float64Array(rows));
  for (const [index, block] of [...document.querySelectorAll('script.block')].entries())
    unpackBlock(await inflate(block.textContent), columns, index * BLOCK_ROWS);
  return columns;
}

export async function readRecording(summary: PlotSummary<Series>): Promise<Recording> {
  const { rows, series, periodMs } = summary;
  const columns = await readColumns(series.length + 2, rows);
  const times = columns[0]!;
  const gaps = gapsOf(times, columns.at(-1)!, periodMs);
  const axes = [...new Set(series.map(({ axis }) => axis))];
  const traces = series.map((entry) => ({ ...entry, color: colorOf(axes.indexOf(entry.axis)) }));
  return { ...summary, times, columns: columns.slice(1, -1), traces, gaps };
}
