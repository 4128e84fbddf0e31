/** Plays many sequences, and shrinks the first that fails. */
import { drawSequence } from './draw.js';
import { play } from './play.js';
import { ROUTES } from './routes.js';
import { describe, shrink } from './shrink.js';

/** Throws if a sequence that was printed earlier still breaks a promise. */
export async function replay(sequence) {
  const result = await play(sequence);
  if (result.verdict) throw new Error(describe({ sequence, result }));
}

/** Gives the ways in which calls ended, or throws with the simplest sequence that breaks a promise. */
export async function runSequences({ route, firstSeed, count, tamper }) {
  const outcomes = new Set();
  for (let seed = firstSeed; seed < firstSeed + count; seed++) {
    const sequence = drawSequence(seed, ROUTES[route]);
    const result = await play(sequence, tamper);
    if (result.verdict) throw new Error(describe(await shrink(sequence, result, tamper)));
    for (const outcome of result.outcomes) outcomes.add(outcome);
  }
  return [...outcomes];
}
