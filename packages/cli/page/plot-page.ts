/** The script of a plot's page. The build bundles it with uPlot. */
import { add, formatNumber } from './elements.js';
import { addPathChart } from './path-chart.js';
import { readRecording, type Recording } from './recording.js';
import { addTimeCharts } from './time-charts.js';

function show(recording: Recording, note: HTMLElement): void {
  const { source, rows, periodMs, missed, times, traces } = recording;
  const origin = source === 'simulator' ? 'Simulator' : 'Real hardware';
  note.textContent = `${origin} · ${formatNumber(rows)} rows, one each ${periodMs} ms · `;
  const periods = `${formatNumber(missed)} missed period${missed === 1 ? '' : 's'}`;
  add(note, missed > 0 ? 'mark' : 'span', missed > 0 ? `${periods}, marked in red` : periods);
  const inView = add(note, 'span');
  inView.id = 'in-view';

  const main = document.querySelector('main')!;
  const positions = traces.filter(({ signal }) => signal === 'position');
  const charts = add(main, 'div');
  const showRows = positions.length > 1 ? addPathChart(add(main, 'aside'), positions) : undefined;
  addTimeCharts(charts, recording, (first, last) => {
    inView.textContent = ` · showing ${formatNumber(times[first]!)} to ${formatNumber(times[last]!)} s`;
    showRows?.(first, last);
  });
}

const note = document.getElementById('note')!;
readRecording()
  .then((recording) => show(recording, note))
  .catch(
    (error: unknown) => (note.textContent = `The recording cannot be shown: ${String(error)}`),
  );
