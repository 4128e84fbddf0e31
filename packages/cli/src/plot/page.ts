/** The parts of a plot's HTML file, whether it shows a recording or the path of a job. */
import { closeSync, existsSync, openSync, readFileSync, readSync, statSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import { accessing, fileError } from '../files/lines.js';
import { checkOutput } from '../files/output.js';
import { packBlock, type PathSummary, type PlotSummary } from './payload.js';

/** A browser holds each value in 8 bytes. */
export const MAX_VALUES = 50_000_000;
const OPENING =
  '<!doctype html>\n<html lang="en">\n<meta charset="utf-8">\n<meta name="generator" content="dmc plot">\n';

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

/** An earlier plot is replaced without `force`, since its source can make it again. */
export function checkPlotFile(output: string, source: string, noun: string, force?: boolean): void {
  if (isSameFile(source, output))
    throw fileError(output, undefined, `The plot would replace its own ${noun}.`);
  checkOutput(output, force || isPlot(output));
}

export function pageHead(title: string, hint: string, assets: URL): string {
  const text = title.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
  return `${OPENING}<meta name="viewport" content="width=device-width">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'">
<title>${text}</title>
<style>${readFileSync(new URL('plot-page.css', assets), 'utf8')}</style>
<h1>${text}</h1>
<p id="note">Loading…</p>
<main></main>
<p>Drag over a chart to zoom, and double-click to zoom out. ${hint}</p>
`;
}

export function blockElement(columns: readonly Float64Array[], rows: number): string {
  const packed = deflateSync(packBlock(columns, rows), { level: 4 }).toString('base64');
  return `<script type="text/plain" class="block">${packed}</script>\n`;
}

export function pageTail(summary: PlotSummary<unknown> | PathSummary, assets: URL): string {
  const json = JSON.stringify(summary).replaceAll('<', '\\u003c');
  return `<script type="application/json" id="summary">${json}</script>
<script>${readFileSync(new URL('plot-page.js', assets), 'utf8')}</script>
</html>
`;
}
