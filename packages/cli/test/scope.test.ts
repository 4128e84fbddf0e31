/** The scope's memory, which needs no browser. */
import { describe, expect, it, vi } from 'vitest';
import { line } from '../page/charts/line.js';
import { recordingOf } from '../page/panel/scope/history.js';
import { ScopeModel } from '../page/panel/scope/scope-model.js';

const series = [{ axis: 'x', signal: 'position', unit: 'mm', decimals: 1 }];
const HEAD = { type: 'scope', series, recordingHead: 'head\n' } as const;

/** Appends periods whose value is their number. */
function feed(model: ScopeModel, from: number, to: number, failing = 0): void {
  for (let first = from; first < to; first += 100) {
    const periods = Array.from({ length: Math.min(100, to - first) }, (_, i) => first + i);
    const times = periods.map((period) => period / 1000);
    model.append(Float64Array.from([times, periods, periods.map(() => failing), periods].flat()));
  }
}

function started(): ScopeModel {
  const model = new ScopeModel();
  model.begin(HEAD);
  return model;
}

describe('the scope', () => {
  it('keeps the whole way of a long job, evenly and in bounded memory', () => {
    const model = started();
    model.traceJob(true);
    feed(model, 0, 200_000);
    const way = model.trace![0]!;
    const steps = way.subarray(1).map((value, i) => value - way[i]!);
    expect([way[0], way.at(-1)! > 199_950, way.length <= 20_000]).toEqual([0, true, true]);
    expect(Math.max(...steps)).toBeLessThan(40);
    feed(model, 201_000, 201_001);
    expect([...model.trace![0]!.slice(-2)]).toEqual([NaN, 201_000]);
  });

  it('keeps the last 30 seconds whole, and scrolls', () => {
    const model = started();
    feed(model, 0, 10);
    feed(model, 20, 100_000);
    const { columns, gaps } = model.capture;
    expect([columns[0]!.length, gaps]).toEqual([30_000, []]);
    expect(columns[0]!.every((value, row) => value === 70_000 + row)).toBe(true);
    expect(model.span).toEqual([expect.closeTo(89.999), expect.closeTo(99.999)]);
  });

  it('marks lost frames and a failing link, and counts the first in a recording', () => {
    const model = started();
    feed(model, 5, 7);
    feed(model, 10, 12);
    feed(model, 12, 15, 1);
    expect(model.capture.gaps).toEqual([
      [0.006, 0.01],
      [0.011, 0.014],
    ]);
    expect(recordingOf(HEAD, model.capture).slice(0, 4)).toEqual([
      'head\n',
      '0.000000,5.0,0\n',
      '0.001000,6.0,0\n',
      '0.005000,10.0,3\n',
    ]);
  });

  it('holds a frozen view while frames go on, and across a new connection', () => {
    const model = started();
    feed(model, 0, 1000);
    model.freeze();
    feed(model, 1000, 40_000);
    model.begin(HEAD);
    expect([model.capture.columns[0]![0], model.capture.times.length]).toEqual([0, 1000]);
  });

  it.each([
    [true, 2.5],
    [false, undefined],
  ])('triggers only on its edge (rising: %s)', (rising, time) => {
    const model = started();
    model.run({ series: 0, level: 2500, rising });
    feed(model, 0, 11_000);
    expect([model.triggeredAt, model.frozen]).toEqual([time, rising]);
  });
});

it('a line of many rows keeps a spike of one, in few points', () => {
  const points: number[][] = [];
  vi.stubGlobal(
    'Path2D',
    class {
      lineTo = (x: number, y: number) => points.push([x, y]);
    },
  );
  const times = Float64Array.from({ length: 10_000 }, (_, row) => row / 1000);
  const values = times.map((_, row) => ({ 2510: 70, 2511: -30 })[row] ?? 0);
  // 40 pixels a second, and one for each unit.
  const valToPos = (value: number, scale: string) => (scale === 'x' ? 40 * value : value);
  line({ data: [times, values], valToPos } as never, 1, 0, 9999);
  expect(points.filter(([, y]) => y !== 0).sort(([, a], [, b]) => a! - b!)).toEqual([
    [expect.closeTo(100.4, -0.3), -30],
    [expect.closeTo(100.4, -0.3), 70],
  ]);
  expect(points.length).toBeLessThan(800);
});
