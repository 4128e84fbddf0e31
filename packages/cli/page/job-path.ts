/** Shows the path of a job, which `dmc run --plot` has put in the page. */
import type { PathSummary } from '../src/plot/payload.js';
import { add } from './charts/elements.js';
import { PathChart } from './charts/path-chart.js';
import { colorOf } from './charts/traces.js';
import { readColumns } from './recording.js';

export async function showJobPath(
  { notes, rows, axes }: PathSummary,
  note: HTMLElement,
): Promise<void> {
  const columns = await readColumns(axes.length + 1, rows);
  const rapids = columns.pop()!;
  note.textContent = '';
  for (const line of notes) add(note, 'div', line);
  const traces = axes.map(({ name, unit }) => ({
    axis: name,
    unit,
    signal: 'position',
    color: colorOf(0),
  }));
  const limits = axes.map((axis) => axis.limits);
  const views = [
    { title: 'Path', chosen: [0, 1], wholeTravel: false } as const,
    ...(axes.length > 2
      ? [{ title: 'From the side', chosen: [0, 2], wholeTravel: false } as const]
      : []),
    ...(limits.some(Boolean)
      ? [{ title: 'Whole travel', chosen: [0, 1], wholeTravel: true } as const]
      : []),
  ];
  const main = document.querySelector('main')!;
  const boxes = views.map(() => Object.assign(add(main, 'div'), { className: 'view' }));
  for (const [i, view] of views.entries()) {
    const chart = PathChart.of(boxes[i]!, traces, (box) => Math.min(box.clientWidth, 560), {
      ...view,
      rapids,
      limits,
    });
    chart?.show(columns);
  }
}
