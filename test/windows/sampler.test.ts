import { expect, it } from 'vitest';
import { resultOf } from '../native/application.js';
import { installStandInCard, runOnWindows } from './wine.js';

it('samples on its own thread through a stalled main thread, and states its rate', async () => {
  const library = installStandInCard(['-DSERVOS=12', '-DCOUNT_OVERLAPS']);
  const { stats, positions, inStalls, overlaps } = resultOf(
    await runOnWindows('sampler.mjs', [library]),
  );
  // The rate depends on the machine's load, so it is reported and not asserted.
  process.stdout.write(
    `Sampling 12 axes under Wine reached ${stats.rateHz.toFixed(1)} Hz: ${stats.missed} of ${stats.periods} periods missed.\n`,
  );
  expect(stats).toMatchObject({ periods: 5000, frames: positions.length, dropped: 0 });
  expect(stats.frames + stats.missed).toBe(5000);
  expect([positions[0], positions.at(-1)]).toEqual([0, 100_000]);
  expect(positions).toEqual(positions.toSorted((a, b) => a - b));
  expect(Math.max(...inStalls)).toBeGreaterThan(0);
  expect(overlaps).toBe(0);
});
