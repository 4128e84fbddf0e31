import { expect, it } from 'vitest';
import { importRun } from './bundled.js';
import { clients } from './features/clients.js';
import { CALLS } from './features/index.js';

const { replay, runSequences } = await importRun();

const { SEQUENCE, SEQUENCE_SEED = 1, SEQUENCE_RUNS = 1000 } = process.env;
const [firstSeed, count] = [Number(SEQUENCE_SEED), Number(SEQUENCE_RUNS)];
/** A sequence takes about twice as long through a host. */
const HOSTED_SHARE = 0.1;
const timeout = 120_000 + 600 * count;

it.runIf(SEQUENCE)('keeps the promises in the sequence that was given', () =>
  replay(JSON.parse(SEQUENCE)),
);

it.skipIf(SEQUENCE)(
  'keeps the seven promises in random sequences of calls and faults',
  { timeout },
  async () => {
    const outcomes = await runSequences({ route: 'process', firstSeed, count });
    // Sequences that never reached these would prove little.
    if (count < 1000) return;
    const calls = Object.keys(CALLS).filter((call) => !(call in clients.calls));
    expect(calls.filter((call) => !outcomes.includes(`${call} runs`))).toEqual([]);
    expect(outcomes).toEqual(
      expect.arrayContaining([
        'resolved',
        'interrupted',
        'busy',
        'interlock',
        'soft-limit',
        'hardware-limit',
        'alarm',
        'link-lost',
        'servo-off',
        'timeout',
        'failed',
        'off-path',
      ]),
    );
  },
);

it.skipIf(SEQUENCE)('keeps them through a host, whose clients die', { timeout }, async () => {
  const hosted = { firstSeed: firstSeed + count, count: Math.ceil(count * HOSTED_SHARE) };
  const outcomes = await runSequences({ route: 'host', ...hosted });
  if (count >= 1000) expect(outcomes).toEqual(expect.arrayContaining(['resolved', 'lost']));
});
