import { expect, it } from 'vitest';
import { runCase } from './random-faults/run-case.js';

const FIRST_SEED = Number(process.env.FAULT_SEED ?? 1);
const RUNS = Number(process.env.FAULT_RUNS ?? 1000);

it(
  'on random cards and under random faults, every motion ends rightly or with its axes at rest',
  { timeout: 600 * RUNS },
  async () => {
    const outcomes = new Set();
    for (let seed = FIRST_SEED; seed < FIRST_SEED + RUNS; seed++) outcomes.add(await runCase(seed));
    expect([...outcomes]).toEqual(
      expect.arrayContaining([
        'resolved',
        'alarm',
        'link-lost',
        'hardware-limit',
        'servo-off',
        'interrupted',
        'timeout',
        'failed',
        'off-path',
      ]),
    );
  },
);
