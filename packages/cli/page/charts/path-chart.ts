/** The path of two axes, to scale. */
import uPlot from 'uplot';
import { t } from '../language/language.js';
import { add, keepFitting, RULER, SMOOTH_ROWS, type Height } from './elements.js';
import type { Rows, Span, Trace } from './traces.js';

function spanOf(values: Float64Array, [min, max]: Span = [Infinity, -Infinity]): Span {
  for (const value of values) {
    if (value < min) min = value;
    if (value > max) max = value;
  }
  if (min > max) return [-1, 1];
  const margin = (max - min || 1) * 0.05;
  return [min - margin, max + margin];
}

/** What the path of a job has, and a recorded one has not. */
export interface PathExtras {
  readonly title: string;
  /** The traces that are first shown across and up. */
  readonly chosen: readonly [number, number];
  /** 1 for each row that a rapid leads to. */
  readonly rapids: Float64Array;
  /** For each trace. */
  readonly limits: readonly (Span | undefined)[];
  /** The frame holds the limits too, and not only the path. */
  readonly wholeTravel: boolean;
}

const RAPID_COLOR = '#e08600';
const LIMIT_COLOR = '#e5484d';

/** Draws the ways to the rows that are `wanted`. It leaves out points that would not show, so that a long path stays quick. NaN breaks the line. */
function strokePath(
  chart: uPlot,
  xs: Float64Array,
  ys: Float64Array,
  wanted: (row: number) => boolean,
): void {
  const { ctx } = chart;
  const [x0, y0] = [chart.valToPos(0, 'x', true), chart.valToPos(0, 'y', true)];
  const [perX, perY] = [chart.valToPos(1, 'x', true) - x0, chart.valToPos(1, 'y', true) - y0];
  ctx.beginPath();
  for (let row = 0, drawn = 0, lastX = NaN, lastY = NaN; row < xs.length; row++) {
    const [x, y] = [x0 + xs[row]! * perX, y0 + ys[row]! * perY];
    const goesOn = row < xs.length - 1 && wanted(row + 1);
    if (!wanted(row)) {
      if (goesOn) ctx.moveTo((lastX = x), (lastY = y));
      continue;
    }
    if (Math.abs(x - lastX) + Math.abs(y - lastY) < 2 && goesOn) continue;
    ctx[Number.isNaN(lastX) ? 'moveTo' : 'lineTo']((lastX = x), (lastY = y));
    // Browsers are slow on one long path that crosses itself often.
    if (++drawn % 500 > 0) continue;
    ctx.stroke();
    ctx.beginPath();
    ctx.moveTo(x, y);
  }
  ctx.stroke();
}

/** An axis with no limits has its sides of the box out of sight. */
function strokeLimits(chart: uPlot, across: Span | undefined, up: Span | undefined): void {
  const { ctx } = chart;
  const far = 2 * (ctx.canvas.width + ctx.canvas.height);
  const pixels = (limits: Span | undefined, scale: string): number[] =>
    limits?.map((end) => Math.min(Math.max(chart.valToPos(end, scale, true), -far), far)) ?? [
      -far,
      far,
    ];
  const [[left = 0, right = 0], [bottom = 0, top = 0]] = [pixels(across, 'x'), pixels(up, 'y')];
  ctx.strokeRect(left, top, right - left, bottom - top);
}

const AS_GIVEN: uPlot.Scale = {
  time: false,
  auto: false,
  range: (_, min, max) => [min ?? 0, max ?? 1],
};

export class PathChart {
  readonly #box: HTMLElement;
  readonly #chart: uPlot;
  /** The value of each is the number of a trace. */
  readonly #pickers: HTMLSelectElement[];
  #columns: Rows['columns'] = [];

  /** Gives no chart unless two of the traces are positions. */
  static of(
    parent: HTMLElement,
    traces: readonly Trace[],
    height: Height,
    extras?: PathExtras,
  ): PathChart | undefined {
    const positions = traces.filter(({ signal }) => signal === 'position');
    return positions.length > 1 ? new PathChart(parent, traces, height, extras) : undefined;
  }

  private constructor(
    parent: HTMLElement,
    private readonly traces: readonly Trace[],
    height: Height,
    private readonly extras: PathExtras | undefined,
  ) {
    const box = (this.#box = add(parent, 'section'));
    const heading = add(box, 'h2', extras?.title ?? t('XY path'));
    this.#pickers = [t('across'), t('up')].map((label, side) => {
      const picker = add(add(heading, 'label', label), 'select');
      for (const [index, { axis, unit, signal }] of traces.entries())
        if (signal === 'position') add(picker, 'option', `${axis} (${unit})`).value = `${index}`;
      picker.selectedIndex = extras?.chosen[side] ?? side;
      picker.addEventListener('change', () => this.#fit());
      return picker;
    });
    const options: uPlot.Options = {
      width: box.clientWidth,
      height: height(box),
      legend: { show: false },
      padding: [8, 12, 0, 0],
      scales: { x: AS_GIVEN, y: AS_GIVEN },
      axes: [
        { ...RULER, size: 22, space: 60 },
        { ...RULER, size: 56, space: 60 },
      ],
      cursor: {
        drag: { x: true, y: true, setScale: false },
        points: { show: false },
        bind: { dblclick: () => () => (this.#fit(), null) },
      },
      // uPlot draws functions of time, so it gives the frame and the hook draws the path.
      series: [{}, { paths: () => null, points: { show: false } }],
      hooks: {
        ready: [() => this.#fit()],
        setSize: [() => queueMicrotask(() => this.#fit())],
        setSelect: [() => this.#zoom()],
        draw: [(chart) => this.#draw(chart)],
      },
    };
    const frame = Float64Array.of(0, 1);
    this.#chart = new uPlot(options, [frame, frame], box);
    keepFitting(this.#chart, box, height);
  }

  show(columns: Rows['columns']): void {
    this.#columns = columns;
    if (this.#chart.status === 1) this.#fit();
  }

  /** Chooses the axes that go across and up, as far as it has them. */
  pick(axes: readonly string[]): void {
    this.#pickers.forEach((picker, side) => {
      const index = this.traces.findIndex(
        ({ axis, signal }) => axis === axes[side] && signal === 'position',
      );
      if (index >= 0) picker.value = `${index}`;
    });
  }

  destroy(): void {
    this.#chart.destroy();
    this.#box.remove();
  }

  #trace(side: number): Trace {
    return this.traces[Number(this.#pickers[side]!.value)]!;
  }

  #values(side: number): Float64Array {
    return this.#columns[Number(this.#pickers[side]!.value)] ?? new Float64Array();
  }

  #limits(side: number): Span | undefined {
    return this.extras?.limits[Number(this.#pickers[side]!.value)];
  }

  #draw(chart: uPlot): void {
    const { ctx, bbox } = chart;
    const [xs, ys, { color }] = [this.#values(0), this.#values(1), this.#trace(0)];
    const rapids = this.extras?.rapids;
    ctx.save();
    ctx.beginPath();
    ctx.rect(bbox.left, bbox.top, bbox.width, bbox.height);
    ctx.clip();
    ctx.lineWidth = (xs.length > SMOOTH_ROWS ? 1 : 1.5) * uPlot.pxRatio;
    ctx.lineJoin = 'round';
    if (rapids) {
      ctx.strokeStyle = LIMIT_COLOR;
      strokeLimits(chart, this.#limits(0), this.#limits(1));
      ctx.strokeStyle = RAPID_COLOR;
      ctx.setLineDash([4 * uPlot.pxRatio, 3 * uPlot.pxRatio]);
      strokePath(chart, xs, ys, (row) => rapids[row] === 1);
      ctx.setLineDash([]);
    }
    ctx.strokeStyle = ctx.fillStyle = color;
    strokePath(chart, xs, ys, (row) => !rapids?.[row]);
    // The dot is where the path ends.
    const [x, y] = [chart.valToPos(xs.at(-1)!, 'x', true), chart.valToPos(ys.at(-1)!, 'y', true)];
    ctx.beginPath();
    ctx.arc(x, y, 3 * uPlot.pxRatio, 0, 2 * Math.PI);
    ctx.fill();
    ctx.restore();
  }

  #fit(): void {
    const held = (side: number): Span | undefined =>
      this.extras?.wholeTravel ? this.#limits(side) : undefined;
    this.#frame([0, 1].map((side) => spanOf(this.#values(side), held(side))));
  }

  #zoom(): void {
    const chart = this.#chart;
    const { left, top, width, height } = chart.select;
    if (width < 3 || height < 3) return;
    chart.setSelect({ left: 0, top: 0, width: 0, height: 0 }, false);
    this.#frame([
      [chart.posToVal(left, 'x'), chart.posToVal(left + width, 'x')],
      [chart.posToVal(top + height, 'y'), chart.posToVal(top, 'y')],
    ]);
  }

  #frame(spans: readonly Span[]): void {
    const chart = this.#chart;
    const pixels = [chart.bbox.width, chart.bbox.height];
    const perPixel = spans.map(([min, max], side) => (max - min) / pixels[side]!);
    // With one unit on both axes, a circle must look round.
    if (this.#trace(0).unit === this.#trace(1).unit) perPixel.fill(Math.max(...perPixel));
    chart.batch(() => {
      spans.forEach(([min, max], side) => {
        const [middle, half] = [(min + max) / 2, (perPixel[side]! * pixels[side]!) / 2];
        chart.setScale(side === 0 ? 'x' : 'y', { min: middle - half, max: middle + half });
      });
      chart.redraw(false);
    });
  }
}
