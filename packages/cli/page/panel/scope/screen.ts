/** Draws a scope, at most once for each frame of the display. */
import type { Height } from '../../charts/elements.js';
import { PathChart } from '../../charts/path-chart.js';
import { TimeCharts } from '../../charts/time-charts.js';
import { rowsWithin, type Mark, type Rows, type Span, type Trace } from '../../charts/traces.js';

/** The live scope, or a recording. */
interface Shown {
  readonly capture: Rows;
  readonly span: Span;
  readonly marks: readonly Mark[];
  readonly trace?: Rows['columns'];
}

/** Beyond so many lines, smooth ones cost the frame rate. */
const SMOOTH_TRACES = 12;

/** The style sheet shares out the room, and a chart takes what its heading leaves. */
const height: Height = (box) =>
  Math.max(box.clientHeight - box.querySelector('h2')!.offsetHeight, 40);

export class Screen {
  readonly #charts: TimeCharts;
  readonly #path: PathChart | undefined;
  #request: number | undefined;

  constructor(
    parent: HTMLElement,
    private readonly model: Shown,
    traces: readonly Trace[],
    onZoom: (span: Span | undefined) => void,
  ) {
    const [left, right] = parent.children as unknown as [HTMLElement, HTMLElement];
    this.#path = PathChart.of(right, traces, height);
    this.#charts = new TimeCharts(left, traces, {
      height,
      smooth: traces.length <= SMOOTH_TRACES,
      onZoom,
    });
    this.redraw();
  }

  redraw(): void {
    this.#request ??= requestAnimationFrame(() => {
      this.#request = undefined;
      const { capture, span, marks, trace } = this.model;
      const rows = rowsWithin(capture, span);
      this.#charts.show(rows, span, marks);
      this.#path?.show(trace ?? rows.columns);
    });
  }

  showPathOf(axes: readonly string[]): void {
    this.#path?.pick(axes);
  }

  destroy(): void {
    if (this.#request !== undefined) cancelAnimationFrame(this.#request);
    this.#charts.destroy();
    this.#path?.destroy();
  }
}
