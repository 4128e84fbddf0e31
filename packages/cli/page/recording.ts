/** Reads the recording that is embedded in the page. */
import { BLOCK_ROWS, unpackBlock, type PlotSeries, type PlotSummary } from '../src/plot/payload.js';

export interface Trace extends PlotSeries {
  readonly values: Float64Array;
  readonly color: string;
}

export interface Recording extends PlotSummary {
  readonly times: Float64Array;
  readonly traces: readonly Trace[];
  /** The spans of time, in seconds, in which periods were missed. */
  readonly gaps: readonly (readonly [from: number, to: number])[];
}

// No red, which marks missed periods.
const COLORS = ['#1f6feb', '#e08600', '#1a9850', '#8250df', '#0aa5b5', '#8c564b'].concat([
  '#d356b4',
  '#57606a',
  '#9a9a00',
  '#0b3d91',
  '#6cc070',
  '#b39ddb',
]);

async function inflate(base64: string): Promise<Uint8Array> {
  const text = atob(base64);
  const packed = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) packed[i] = text.charCodeAt(i);
  const stream = new Blob([packed]).stream().pipeThrough(new DecompressionStream('deflate'));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

export async function readRecording(): Promise<Recording> {
  const summary = JSON.parse(document.getElementById('summary')!.textContent) as PlotSummary;
  const { rows, series, periodMs } = summary;
  const columns = Array.from({ length: series.length + 2 }, () => new Float64Array(rows));
  for (const [index, block] of [...document.querySelectorAll('script.block')].entries())
    unpackBlock(await inflate(block.textContent), columns, index * BLOCK_ROWS);

  const times = columns[0]!;
  const gaps: [number, number][] = [];
  columns.at(-1)!.forEach((missed, row) => {
    if (missed > 0)
      gaps.push([times[row - 1] ?? times[0]! - (missed * periodMs) / 1000, times[row]!]);
  });
  const axes = [...new Set(series.map(({ axis }) => axis))];
  const traces = series.map((entry, index) => ({
    ...entry,
    values: columns[index + 1]!,
    color: COLORS[axes.indexOf(entry.axis) % COLORS.length]!,
  }));
  return { ...summary, times, traces, gaps };
}
