/** Inputs and outputs share a chart, in which each has a lane, since their lines would hide each other. */
import type uPlot from 'uplot';
import { BIT_UNITS } from '../../../core/src/text/recording-format.js';
import type { Trace } from './traces.js';

export const isBit = ({ unit }: Trace): boolean => unit === BIT_UNITS.input;

/** What is added to the values in a lane. */
export const laneOf = (index: number): number => -1.5 * index;

/** In pixels, with the heading and the ruler. */
export const heightOfLanes = (count: number): number => 16 * count + 50;

export function inLanes(options: uPlot.Options, traces: readonly Trace[]): uPlot.Options {
  const [time, ...lines] = options.series;
  const names: uPlot.Axis = {
    ...options.axes![1],
    grid: { show: false },
    splits: traces.map((_, i) => laneOf(i) + 0.5),
    // The ruler is narrow. The legend has the whole names.
    values: () => traces.map(({ axis }) => shortened(axis)),
  };
  const bitOf = (i: number) => (_: uPlot, value: number | null) =>
    value === null ? '–' : value - laneOf(i);
  return {
    ...options,
    scales: { ...options.scales, y: { range: [laneOf(traces.length - 1) - 0.25, 1.25] } },
    axes: [options.axes![0]!, names],
    series: [time!, ...lines.map((own, i) => ({ ...own, value: bitOf(i) }))],
  };
}

/** Cuts out the middle, since names often differ at their ends. */
function shortened(name: string): string {
  const characters = [...name];
  const room = /[^ -~]/.test(name) ? 5 : 10;
  if (characters.length <= room) return name;
  const side = Math.floor((room - 1) / 2);
  return [...characters.slice(0, side), '…', ...characters.slice(-side)].join('');
}
