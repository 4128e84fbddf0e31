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

/** Gives the height of the chart in a box. */
export type Height = (box: HTMLElement) => number;

/** uPlot's own format stops at three decimals, which is coarser than a pulse. */
export const formatNumber = new Intl.NumberFormat('en', {
  maximumFractionDigits: 9,
  signDisplay: 'negative',
}).format;

/** Wide, smooth lines are far slower to draw, so more rows than this do without them. */
export const SMOOTH_ROWS = 20_000;

const dark = matchMedia('(prefers-color-scheme: dark)');

/** A colour of the canvas, which no style sheet reaches. */
export const ink = (light: string, onDark: string) => (): string => (dark.matches ? onDark : light);

export const RULER: uPlot.Axis = {
  stroke: ink('#57606a', '#9aa4b0'),
  grid: { stroke: ink('#eaeef2', '#262d36'), width: 1 },
  ticks: { show: false },
  font: '11px system-ui, sans-serif',
  values: (_, ticks) => ticks.map(formatNumber),
};

/** Keeps a chart as large as its box and in the user's colour scheme, until it is destroyed. */
export function keepFitting(chart: uPlot, box: HTMLElement, heightOf: Height): void {
  const observer = new ResizeObserver(() => {
    const size = { width: box.clientWidth, height: heightOf(box) };
    if (size.width !== chart.width || size.height !== chart.height) chart.setSize(size);
  });
  const repaint = (): void => chart.redraw(false, true);
  observer.observe(box);
  dark.addEventListener('change', repaint);
  (chart.hooks.destroy ??= []).push(() => {
    observer.disconnect();
    dark.removeEventListener('change', repaint);
  });
}
