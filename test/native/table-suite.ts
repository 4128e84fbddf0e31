/** The tests of the thread that writes the table of a planned path, which run here and under Wine. */
import { expect, it } from 'vitest';
import { peaks, steps } from '../../packages/core/test/look-ahead/measures.js';
import { resultOf, type RunProgram } from './application.js';
import { compileLibrary, type CompileOptions } from './compile.js';

export function buildTableCard(options: CompileOptions = {}): string {
  return compileLibrary(new URL('./c/table-card.c', import.meta.url), {
    ...options,
    flags: ['-O2'],
  });
}

/** `library` gives the table card's path as the program sees it. */
export function describeTableWriter(run: RunProgram, library: () => string): void {
  /** Checks what must hold however the path is interrupted. Speeds are in mm/s. */
  async function follow(interruption: string) {
    const { from, to, trace, overlaps } = resultOf(
      await run('table-stall.mjs', [library(), interruption]),
    );
    const rows = ['0 0 0', ...trace].map((row) => row.split(' ').map(Number));
    const points = rows.map(([x, y]) => [x / 1e5, y / 1e5]);
    expect(overlaps).toBe(0);
    // Rounding adds up to two pulses a cycle, which is 20 mm/s².
    expect(Math.max(...peaks(points, 2)) * 1e6).toBeLessThan(1020.001);
    expect(points.filter(([x, y]) => Math.abs(Math.hypot(x, y - 50) - 50) > 0.02)).toEqual([]);
    const opened = rows.findIndex(([, , outputs]) => outputs === 4);
    const speeds = steps(points).map((step) => step * 1000);
    return { from, to, points, opened, speeds, outputs: rows.at(-1)![2] };
  }

  it('a main thread that stalls for a second changes nothing, and outputs switch meanwhile', async () => {
    const { from, to, points, opened, speeds, outputs } = await follow('1000');
    expect(to - from).toBeGreaterThanOrEqual(1000);
    expect(Math.min(...speeds.slice(from, to))).toBeGreaterThan(99.9);
    expect(points.at(-1)).toEqual([0, 0]);
    // A quarter of the way round, at 0.1 mm a cycle. The card plays 25 cycles at once at the most.
    expect(opened).toBeGreaterThan(from);
    expect(points[opened][1]).toBeGreaterThanOrEqual(50 - 0.02);
    expect(points[opened][1]).toBeLessThan(50 + 2.7);
    expect(outputs).toBe(0b101);
  });

  it('one that stalls for longer gets a ramp to rest on the path, which then goes on', async () => {
    const { from, to, points, speeds } = await follow('2200');
    expect(Math.min(...speeds.slice(from, from + 1000))).toBeGreaterThan(99.9);
    expect(Math.max(...speeds.slice(to - 200, to))).toBe(0);
    expect(Math.max(...speeds.slice(to))).toBeGreaterThan(99.9);
    expect(points.at(-1)).toEqual([0, 0]);
  });

  it('a process that exits ramps the path down first', async () => {
    const { from, speeds } = await follow('exit');
    expect(speeds[from]).toBeGreaterThan(99.9);
    expect(speeds.findLastIndex((speed) => speed > 0)).toBeLessThan(from + 1000);
  });
}
