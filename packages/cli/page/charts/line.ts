import type uPlot from 'uplot';
import { rowAt } from './traces.js';

/**
 * Builds the line of a series, with at most two points in each column of pixels: the extremes, so
 * that no spike is lost. uPlot's own places every row, which is too slow for a live scope.
 */
export const line: uPlot.Series.PathBuilder = (chart, series, first, last) => {
  const [times, values] = [chart.data[0], chart.data[series]] as [Float64Array, Float64Array];
  const [x0, y0] = [chart.valToPos(0, 'x', true), chart.valToPos(0, 'y', true)];
  const [perX, perY] = [chart.valToPos(1, 'x', true) - x0, chart.valToPos(1, 'y', true) - y0];
  const stroke = new Path2D();
  for (let row = first; row <= last;) {
    const x = x0 + times[row]! * perX;
    // The columns scroll with the rows, so that noise does not flicker.
    const end = Math.max(rowAt(times, Math.floor(times[row]! * perX + 1) / perX), row + 1);
    const entry = values[row]!;
    let min = entry;
    let max = entry;
    while (++row < end) {
      const value = values[row]!;
      if (value < min) min = value;
      else if (value > max) max = value;
    }
    const exit = values[row - 1]!;
    const [before, after] = exit < entry ? [max, min] : [min, max];
    stroke.lineTo(x, y0 + before * perY);
    if (Math.abs((max - min) * perY) > 0.5)
      stroke.lineTo(x0 + times[row - 1]! * perX, y0 + after * perY);
  }
  return { stroke };
};
