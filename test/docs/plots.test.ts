import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { ROOT } from '../../scripts/docs/markdown-files.js';
import { drawFigures } from '../../scripts/docs/plots/figures.js';
import { recordArc, recordSpeed, slopes } from '../../scripts/docs/plots/recordings.js';

describe('the plots', () => {
  it('are what the simulator draws today', async () => {
    const figures = Object.entries(await drawFigures());
    const stale = figures.filter(([path, svg]) => readFileSync(join(ROOT, path), 'utf8') !== svg);
    expect(figures.length).toBeGreaterThan(0);
    expect(stale.map(([path]) => `${path} is stale: run docs:plots`)).toEqual([]);
  });

  it.each([
    ['startTrMove', 5e6],
    ['startSrMove', 10e6],
  ] as const)(
    'show the time and the peak acceleration that the guide gives for %s',
    (move, peak) => {
      const speeds = recordSpeed(move);
      expect(speeds.at(-1)![0]).toBeCloseTo(0.8, 2);
      expect(Math.max(...slopes(speeds).map(([, slope]) => slope)) / peak).toBeCloseTo(1, 1);
    },
  );

  it.each([135, -135])('show an arc of %d° on the side that the guide says', (angle) => {
    // 135° clockwise from nine o'clock is half past one.
    const offset = Math.round(100_000 * Math.SQRT1_2);
    expect(recordArc(angle).at(-1)).toEqual([100_000 + offset, Math.sign(angle) * offset]);
  });
});
