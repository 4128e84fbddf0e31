import type uPlot from 'uplot';

/** Adds an element. Its text is never read as markup. */
export function add<Tag extends keyof HTMLElementTagNameMap>(
  parent: HTMLElement,
  tag: Tag,
  text = '',
): HTMLElementTagNameMap[Tag] {
  const element = parent.appendChild(document.createElement(tag));
  element.textContent = text;
  return element;
}

export function followWidth(
  chart: uPlot,
  box: HTMLElement,
  height: (width: number) => number,
): void {
  new ResizeObserver(() => {
    const width = box.clientWidth;
    if (width !== chart.width) chart.setSize({ width, height: height(width) });
  }).observe(box);
}

/** uPlot's own format stops at three decimals, which is coarser than a pulse. */
export const formatNumber = new Intl.NumberFormat('en', { maximumFractionDigits: 9 }).format;

/** Wide, smooth lines are far slower to draw, so a long recording does without them. */
export const isLong = (rows: number): boolean => rows > 20_000;
export const lineWidth = (rows: number): number => (isLong(rows) ? 1 : 1.5);

export const RULER: uPlot.Axis = {
  stroke: '#57606a',
  grid: { stroke: '#eaeef2', width: 1 },
  ticks: { show: false },
  values: (_, ticks) => ticks.map(formatNumber),
};
