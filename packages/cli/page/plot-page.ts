/** The script of a plot's page. The build bundles it with uPlot. */
import type { PathSummary } from '../src/plot/payload.js';
import { add, formatNumber, SMOOTH_ROWS } from './charts/elements.js';
import { PathChart } from './charts/path-chart.js';
import { TimeCharts } from './charts/time-charts.js';
import { rowsWithin, type Span } from './charts/traces.js';
import { showJobPath } from './job-path.js';
import { readRecording, type Recording } from './recording.js';

function show(recording: Recording, note: HTMLElement): void {
  const { source, rows, periodMs, missed, times, traces, events } = recording;
  const origin = source === 'simulator' ? 'Simulator' : 'Real hardware';
  note.textContent = `${origin} · ${formatNumber(rows)} rows, one each ${periodMs} ms · `;
  const periods = `${formatNumber(missed)} missed period${missed === 1 ? '' : 's'}`;
  add(note, missed > 0 ? 'mark' : 'span', missed > 0 ? `${periods}, marked in red` : periods);
  const inView = add(note, 'span');
  inView.id = 'in-view';

  const main = document.querySelector('main')!;
  if (events.length > 0) {
    const list = add(document.body, 'ol');
    list.id = 'marks';
    main.before(list);
    for (const { time, text } of events) add(list, 'li', `${text} (${time.toFixed(3)} s)`);
  }
  const [left, right] = [add(main, 'div'), add(main, 'aside')];
  const path = PathChart.of(right, traces, (box) => Math.min(box.clientWidth, 620));
  const whole: Span = [times[0]!, rows > 1 ? times.at(-1)! : times[0]! + periodMs / 1000];
  const zoom = (span = whole): void => {
    const shown = rowsWithin(recording, span);
    charts.show(shown, span, events);
    path?.show(shown.columns);
    const [from, to] = [shown.times[0]!, shown.times.at(-1)!].map(formatNumber);
    inView.textContent = ` · showing ${from} to ${to} s`;
  };
  const smooth = rows <= SMOOTH_ROWS;
  const height = (box: HTMLElement): number => Math.max(170, parseFloat(box.style.minHeight) || 0);
  const charts = new TimeCharts(left, traces, { height, smooth, onZoom: zoom });
  zoom();
}

const note = document.getElementById('note')!;
const summary = JSON.parse(document.getElementById('summary')!.textContent) as
  Parameters<typeof readRecording>[0] | PathSummary;
const shown =
  'axes' in summary
    ? showJobPath(summary, note)
    : readRecording(summary).then((recording) => show(recording, note));
shown.catch((error: unknown) => (note.textContent = `The plot cannot be shown: ${String(error)}`));
