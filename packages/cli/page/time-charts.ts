/** One chart for each signal and unit, all on the same stretch of time. */
import uPlot from 'uplot';
import { add, followWidth, formatNumber, isLong, lineWidth, RULER } from './elements.js';
import type { Recording, Trace } from './recording.js';

const HEIGHT = 170;
const GAP_COLOR = '#ffb3b3';

function markGaps(chart: uPlot, gaps: Recording['gaps']): void {
  const { ctx, bbox } = chart;
  const right = bbox.left + bbox.width;
  let covered = bbox.left;
  ctx.save();
  ctx.fillStyle = GAP_COLOR;
  for (const [from, to] of gaps) {
    const start = chart.valToPos(from, 'x', true);
    // However short, a gap must show at every zoom.
    const end = Math.min(Math.max(chart.valToPos(to, 'x', true), start + 2 * uPlot.pxRatio), right);
    const left = Math.floor(Math.max(start, covered));
    if (left >= right) break;
    if (end <= covered) continue;
    covered = Math.ceil(end);
    ctx.fillRect(left, bbox.top, covered - left, bbox.height);
  }
  ctx.restore();
}

function titleOf({ signal, unit }: Trace): string {
  const words = signal.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  return `${words[0]!.toUpperCase()}${words.slice(1)} (${unit})`;
}

/** Calls `onZoom` with the first and the last row in view, at the start and after each zoom. */
export function addTimeCharts(
  parent: HTMLElement,
  { times, traces, gaps }: Recording,
  onZoom: (first: number, last: number) => void,
): void {
  const charts: uPlot[] = [];
  const spread = (source: uPlot, key: string): void => {
    const { min, max } = source.scales.x!;
    if (key !== 'x' || typeof min !== 'number' || typeof max !== 'number') return;
    for (const chart of charts) {
      const own = chart.scales.x!;
      if (own.min !== min || own.max !== max) chart.setScale('x', { min, max });
    }
    if (source === charts[0]) onZoom(...source.series[0]!.idxs!);
  };
  const value = (_: uPlot, shown: number | null): string =>
    shown === null ? '–' : formatNumber(shown);

  for (const title of new Set(traces.map(titleOf))) {
    const own = traces.filter((trace) => titleOf(trace) === title);
    const box = add(parent, 'section');
    add(box, 'h2', title);
    const options: uPlot.Options = {
      width: box.clientWidth,
      height: HEIGHT,
      scales: { x: { time: false } },
      axes: [
        { ...RULER, size: 26, space: 80 },
        { ...RULER, size: 84 },
      ],
      cursor: { sync: { key: 'time' } },
      series: [
        { label: 'time (s)', value },
        ...own.map(({ axis, color }) => ({
          label: axis,
          stroke: color,
          width: lineWidth(times.length),
          pxAlign: isLong(times.length),
          value,
        })),
      ],
      hooks: { setScale: [spread], drawAxes: [(chart) => markGaps(chart, gaps)] },
    };
    const chart = new uPlot(options, [times, ...own.map(({ values }) => values)], box);
    charts.push(chart);
    followWidth(chart, box, () => HEIGHT);
  }
}
