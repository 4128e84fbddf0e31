/** One chart for each signal and unit, all on the same stretch of time. */
import uPlot from 'uplot';
import { t } from '../language/language.js';
import { add, formatNumber, ink, keepFitting, RULER, type Height } from './elements.js';
import { heightOfLanes, inLanes, isBit, laneOf } from './lanes.js';
import { line } from './line.js';
import { nameOfSignal, type Mark, type Rows, type Span, type Trace } from './traces.js';

const gapColor = ink('#ffb3b3', '#7a2626');
const markColor = ink('#1f2328', '#e6edf3');

export interface TimeChartOptions {
  readonly height: Height;
  readonly smooth: boolean;
  /** The user has dragged over a stretch of time, or with `undefined` asks for all of it. */
  readonly onZoom: (span: Span | undefined) => void;
}

function markGaps(chart: uPlot, gaps: Rows['gaps']): void {
  const { ctx, bbox } = chart;
  const right = bbox.left + bbox.width;
  let covered = bbox.left;
  ctx.save();
  ctx.fillStyle = gapColor();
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

/** A dashed line for each. One with a text gets its number in the list, unless that would cover another. */
function drawMarks(chart: uPlot, marks: readonly Mark[]): void {
  const { ctx, bbox } = chart;
  const dash = 4 * uPlot.pxRatio;
  let covered = 0;
  ctx.save();
  Object.assign(ctx, {
    fillStyle: markColor(),
    font: `bold ${11 * uPlot.pxRatio}px system-ui, sans-serif`,
    textAlign: 'left',
    textBaseline: 'top',
  });
  for (const [index, { time, text }] of marks.entries()) {
    const x = Math.round(chart.valToPos(time, 'x', true));
    if (!(x >= bbox.left && x <= bbox.left + bbox.width + 1)) continue;
    for (let y = 0; y < bbox.height - dash; y += 2 * dash)
      ctx.fillRect(x, bbox.top + y, uPlot.pxRatio, dash);
    if (!text || x < covered) continue;
    ctx.fillText(`${index + 1}`, x + dash / 2, 0);
    covered = x + dash + ctx.measureText(`${index + 1}`).width;
  }
  ctx.restore();
}

const headingOf = (trace: Trace): string =>
  isBit(trace) ? 'I/O' : `${nameOfSignal(trace.signal)} (${trace.unit})`;
const formatValue = (_: uPlot, value: number | null): string =>
  value === null ? '–' : formatNumber(value);

/** uPlot would put a line that rests at 0 on the floor of 0 to 100. */
const valueRange: uPlot.Range.Function = (_, min, max) =>
  min || max ? uPlot.rangeNum(min, max, 0.1, true) : [-1, 1];

export class TimeCharts {
  readonly #charts: { chart: uPlot; box: HTMLElement; columns: number[]; lanes: boolean }[];
  #gaps: Rows['gaps'] = [];
  #marks: readonly Mark[] = [];

  constructor(parent: HTMLElement, traces: readonly Trace[], options: TimeChartOptions) {
    const headings = [...new Set(traces.map(headingOf))];
    // All boxes come first, since they may share a height.
    const boxes = headings.map(() => add(parent, 'section'));
    this.#charts = headings.map((heading, index) => {
      const box = boxes[index]!;
      const columns = traces.flatMap((trace, i) => (headingOf(trace) === heading ? [i] : []));
      add(box, 'h2', heading);
      const own = columns.map((column) => traces[column]!);
      const lanes = isBit(own[0]!);
      if (lanes) box.style.minHeight = `${heightOfLanes(own.length)}px`;
      const plain = this.#optionsOf(box, own, options);
      const chart = new uPlot(lanes ? inLanes(plain, own) : plain, undefined, box);
      keepFitting(chart, box, options.height);
      return { chart, box, columns, lanes };
    });
  }

  show({ times, columns, gaps }: Rows, [min, max]: Span, marks: readonly Mark[]): void {
    this.#gaps = gaps;
    this.#marks = marks;
    for (const { chart, columns: own, lanes } of this.#charts) {
      const lines = own.map((column, i) =>
        lanes ? columns[column]!.map((bit) => bit + laneOf(i)) : columns[column]!,
      );
      chart.batch(() => {
        chart.setData([times, ...lines], false);
        chart.setScale('x', { min, max });
      });
    }
  }

  destroy(): void {
    for (const { chart, box } of this.#charts) {
      chart.destroy();
      box.remove();
    }
  }

  #optionsOf(
    box: HTMLElement,
    traces: readonly Trace[],
    { height, smooth, onZoom }: TimeChartOptions,
  ): uPlot.Options {
    const zoom = (chart: uPlot): void => {
      const { left, width } = chart.select;
      if (width < 3) return;
      const span = [chart.posToVal(left, 'x'), chart.posToVal(left + width, 'x')] as const;
      for (const other of this.#charts)
        other.chart.setSelect({ left: 0, top: 0, width: 0, height: 0 }, false);
      onZoom(span);
    };
    return {
      width: box.clientWidth,
      height: height(box),
      padding: [8, 12, 0, 0],
      scales: {
        x: { time: false, auto: false, range: (_, min, max) => [min, max] },
        y: { range: valueRange },
      },
      axes: [
        { ...RULER, size: 22, space: 80 },
        { ...RULER, size: 72, space: 24 },
      ],
      cursor: {
        // Only the chart under the pointer takes the drag.
        sync: { key: 'time', filters: { pub: (type) => type === 'mousemove' } },
        y: false,
        drag: { setScale: false },
        points: { show: false },
        bind: { dblclick: () => () => (onZoom(undefined), null) },
      },
      series: [
        { label: t('time (s)'), value: formatValue },
        ...traces.map(({ axis, color }) => ({
          label: axis,
          stroke: color,
          width: smooth ? 1.5 : 1,
          paths: line,
          value: formatValue,
        })),
      ],
      hooks: {
        setSelect: [zoom],
        drawAxes: [(chart) => markGaps(chart, this.#gaps)],
        draw: [(chart) => drawMarks(chart, this.#marks)],
      },
    };
  }
}
