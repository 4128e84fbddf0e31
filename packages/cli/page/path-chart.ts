/** The path of two axes, to scale. It shows the rows that the time charts show. */
import uPlot from 'uplot';
import { add, followWidth, lineWidth, RULER } from './elements.js';
import type { Trace } from './recording.js';

type Span = readonly [min: number, max: number];

const heightOf = (width: number): number => Math.min(width, 620);

function spanOf(values: Float64Array): Span {
  let [min, max] = [Infinity, -Infinity];
  for (const value of values) {
    if (value < min) min = value;
    if (value > max) max = value;
  }
  const margin = (max - min || 1) * 0.05;
  return [min - margin, max + margin];
}

/** Leaves out the points that would not show, so that a long recording stays quick. */
function drawPath(chart: uPlot, xs: Float64Array, ys: Float64Array, color: string): void {
  const { ctx, bbox } = chart;
  const [x0, y0] = [chart.valToPos(0, 'x', true), chart.valToPos(0, 'y', true)];
  const [perX, perY] = [chart.valToPos(1, 'x', true) - x0, chart.valToPos(1, 'y', true) - y0];
  ctx.save();
  ctx.beginPath();
  ctx.rect(bbox.left, bbox.top, bbox.width, bbox.height);
  ctx.clip();
  Object.assign(ctx, {
    strokeStyle: color,
    lineWidth: lineWidth(xs.length) * uPlot.pxRatio,
    lineJoin: 'round',
  });
  ctx.beginPath();
  for (let row = 0, drawn = 0, lastX = Infinity, lastY = Infinity; row < xs.length; row++) {
    const [x, y] = [x0 + xs[row]! * perX, y0 + ys[row]! * perY];
    if (Math.abs(x - lastX) + Math.abs(y - lastY) < 2 && row < xs.length - 1) continue;
    ctx.lineTo((lastX = x), (lastY = y));
    // Browsers are slow on one long path that crosses itself often.
    if (++drawn % 500 > 0) continue;
    ctx.stroke();
    ctx.beginPath();
    ctx.moveTo(x, y);
  }
  ctx.stroke();
  ctx.restore();
}

/** Gives a function that limits the path to some rows. */
export function addPathChart(
  parent: HTMLElement,
  positions: readonly Trace[],
): (first: number, last: number) => void {
  const box = add(parent, 'section');
  const heading = add(box, 'h2', 'XY path');
  const pickers = ['across', 'up'].map((label, chosen) => {
    const picker = add(add(heading, 'label', label), 'select');
    for (const { axis, unit } of positions) add(picker, 'option', `${axis} (${unit})`);
    picker.selectedIndex = chosen;
    picker.addEventListener('change', () => fit());
    return picker;
  });
  let rows: Span = [0, Infinity];
  const trace = (side: number): Trace => positions[pickers[side]!.selectedIndex]!;
  const values = (side: number): Float64Array => trace(side).values.subarray(...rows);

  const show = (spans: readonly Span[]): void => {
    const pixels = [chart.bbox.width, chart.bbox.height];
    const perPixel = spans.map(([min, max], side) => (max - min) / pixels[side]!);
    // With one unit on both axes, a circle must look round.
    if (trace(0).unit === trace(1).unit) perPixel.fill(Math.max(...perPixel));
    chart.batch(() =>
      spans.forEach(([min, max], side) => {
        const [middle, half] = [(min + max) / 2, (perPixel[side]! * pixels[side]!) / 2];
        chart.setScale(side === 0 ? 'x' : 'y', { min: middle - half, max: middle + half });
      }),
    );
    chart.redraw(false);
  };
  const fit = (): void => show([spanOf(values(0)), spanOf(values(1))]);
  const zoom = ({ select: { left, top, width, height } }: uPlot): void => {
    if (width < 3 || height < 3) return;
    chart.setSelect({ left: 0, top: 0, width: 0, height: 0 }, false);
    show([
      [chart.posToVal(left, 'x'), chart.posToVal(left + width, 'x')],
      [chart.posToVal(top + height, 'y'), chart.posToVal(top, 'y')],
    ]);
  };
  const asGiven: uPlot.Scale = {
    time: false,
    auto: false,
    range: (_, min, max) => [min ?? 0, max ?? 1],
  };
  const options: uPlot.Options = {
    width: box.clientWidth,
    height: heightOf(box.clientWidth),
    legend: { show: false },
    scales: { x: asGiven, y: asGiven },
    axes: [
      { ...RULER, size: 26, space: 70 },
      { ...RULER, size: 70, space: 70 },
    ],
    cursor: {
      drag: { x: true, y: true, setScale: false },
      points: { show: false },
      bind: { dblclick: () => () => (fit(), null) },
    },
    // uPlot draws functions of time, so it gives the frame and the hook draws the path.
    series: [{}, { paths: () => null, points: { show: false } }],
    hooks: {
      ready: [fit],
      setSelect: [zoom],
      draw: [(own) => drawPath(own, values(0), values(1), trace(0).color)],
    },
  };
  const chart: uPlot = new uPlot(
    options,
    [
      [0, 1],
      [0, 1],
    ],
    box,
  );
  followWidth(chart, box, (width) => (requestAnimationFrame(fit), heightOf(width)));
  return (first, last) => {
    rows = [first, last + 1];
    if (chart.status === 1) fit();
  };
}
