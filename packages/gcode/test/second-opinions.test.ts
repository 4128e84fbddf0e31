import { describe, expect, it } from 'vitest';
import { scratchFolder } from '../../../test/native/application.js';
import { randomProgram, seeded } from './random-programs.js';
import { read } from './reading.js';
import { askRs274, hasRs274, PRINTED } from './rs274.js';
import { differenceOf } from './strokes.js';

const RUNS = Number(process.env.GCODE_RUNS ?? 300);
const seeds = (count: number) => Array.from({ length: Math.ceil(count) }, (_, i) => i + 1);

function damaged(seed: number): Buffer {
  const { between, pick } = seeded(seed);
  const bytes = [...Buffer.from(randomProgram(seed, { length: 12 }).text)];
  const at = Math.floor(between(0, bytes.length));
  const stray = () =>
    pick([...Buffer.from('0123456789.-+,()%/;#[ \nGXYZIJKRFPMEO'), Math.floor(between(0, 256))]);
  pick([
    () => bytes.splice(at, 1),
    () => bytes.splice(at, between(2, 30)),
    () => bytes.splice(at, 1, stray()),
    () => bytes.splice(at, 0, stray()),
    () => bytes.splice(at, 0, ...bytes.slice(at, at + between(1, 30))),
    () => bytes.splice(at),
  ])();
  return Buffer.from(bytes);
}

it('reads random programs as the paths from which they were written', () => {
  for (const seed of seeds(RUNS)) {
    const { text, strokes } = randomProgram(seed);
    const { moves, problems, warnings } = read(text);
    expect([...problems, ...warnings], `seed ${seed}`).toEqual([]);
    expect(differenceOf(moves, strokes, 1e-4), `seed ${seed}`).toBeUndefined();
  }
});

it('notices a wrong reading, so that the comparisons can fail', () => {
  const { text, strokes } = randomProgram(1, { length: 200 });
  for (const [right, wrong] of [
    [/G0?2(?!\d)/i, 'G3'],
    [/G90\.1/i, 'G91.1'],
    [/F\+?/i, 'F1'],
  ] as const)
    expect(differenceOf(read(text.replace(right, wrong)).moves, strokes, PRINTED)).toBeDefined();
});

it('ends damaged files in a refusal with a line, or in moves of finite numbers', () => {
  for (const seed of seeds(5 * RUNS)) {
    const { moves, problems } = read(damaged(seed));
    const numbers = moves.flatMap(({ to, seconds = 1, arc }) => [
      ...to,
      1 / seconds,
      ...(arc?.center ?? []),
    ]);
    expect(
      numbers.every(Number.isFinite) && problems.every(({ line }) => line >= 1),
      `seed ${seed}`,
    ).toBe(true);
  }
});

describe.skipIf(!hasRs274())('against rs274', () => {
  const folder = scratchFolder();

  it('reads random programs alike', () => {
    for (const seed of seeds(RUNS / 15)) {
      const { text } = randomProgram(seed, { length: 150 });
      const theirs = askRs274(folder, text);
      expect(
        typeof theirs === 'string' ? theirs : differenceOf(read(text).moves, theirs, PRINTED),
        `seed ${seed}`,
      ).toBeUndefined();
    }
  });

  it('reads alike the damaged files that both accept', () => {
    let compared = 0;
    for (const seed of seeds(RUNS / 3)) {
      const bytes = damaged(seed);
      const { moves, problems } = read(bytes);
      const theirs = problems.length > 0 ? 'refused' : askRs274(folder, bytes);
      if (typeof theirs === 'string') continue;
      expect(differenceOf(moves, theirs, PRINTED), `seed ${seed}`).toBeUndefined();
      compared++;
    }
    expect(compared).toBeGreaterThan(RUNS / 15);
  });
});
