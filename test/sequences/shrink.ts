/** Makes a failing sequence as short and plain as it can be, and prints it. */
import { randomAssumptions } from '../../packages/sim/test/fixtures/random-card.js';
import { play } from './play.js';

const without = (object, key) =>
  Object.fromEntries(Object.entries(object).filter(([name]) => name !== key));
const OPTIONAL_ARGS = ['velocity', 'accelTime', 'curve', 'decelTime', 'renewWithinMs'];

/** Each sequence that is one step simpler, the boldest first. */
function* simpler(sequence) {
  const { seed, setup, steps } = sequence;
  const withSteps = (changed) => ({ ...sequence, steps: changed });
  for (let count = Math.ceil(steps.length / 2); count >= 1; count >>= 1) {
    for (let end = steps.length; end >= count; end -= count) {
      const [before, gone, after] = [
        steps.slice(0, end - count),
        steps.slice(end - count, end),
        steps.slice(end),
      ];
      // The steps that stay keep their times.
      const wait = gone.reduce((sum, step) => sum + step.wait, after[0]?.wait);
      yield withSteps([...before, ...after.map((step, i) => (i === 0 ? { ...step, wait } : step))]);
    }
  }
  for (const key of Object.keys(setup))
    if (key !== 'assumptions')
      yield {
        ...sequence,
        setup: without(key === 'card' ? without(setup, 'assumptions') : setup, key),
      };
  const assumptions = setup.assumptions ?? (setup.card ? randomAssumptions(seed) : {});
  for (const key of Object.keys(assumptions))
    yield { ...sequence, setup: { ...setup, assumptions: without(assumptions, key) } };
  for (const [i, step] of steps.entries()) {
    if (step.by) yield withSteps(steps.with(i, without(step, 'by')));
    if (step.wait > 0) yield withSteps(steps.with(i, { ...step, wait: 0 }));
    if (step.wait > 20) yield withSteps(steps.with(i, { ...step, wait: step.wait >> 1 }));
    for (const key of OPTIONAL_ARGS)
      if (key in step.args && !/jog|changeSpeed/.test(step.call))
        yield withSteps(steps.with(i, { ...step, args: without(step.args, key) }));
  }
}

/** What two verdicts must share to be the same failure. */
const kindOf = ({ promise, what }) =>
  `${promise}: ${what.split(/[:\n]/)[0].replace(/-?\d[\d.e-]*|\b[a-z]\b/g, '_')}`;

/** Gives the simplest sequence that fails in the same way, with its result. */
export async function shrink(sequence, result, tamper) {
  const kind = kindOf(result.verdict);
  for (let shrunk = true, skip = 0; shrunk || skip > 0;) {
    // Going on from the last success saves trying again what has just failed.
    const from = shrunk ? skip : 0;
    [shrunk, skip] = [false, from];
    for (const [i, candidate] of [...simpler(sequence)].entries()) {
      if (i < from) continue;
      const tried = await play(candidate, tamper);
      if (!tried.verdict || kindOf(tried.verdict) !== kind) continue;
      [sequence, result, shrunk, skip] = [candidate, tried, true, i];
      break;
    }
  }
  return { sequence, result };
}

/** The verdict, the calls with their outcomes, and the variable that plays them again. */
export function describe({ sequence, result: { verdict, diary } }) {
  const lines = diary.map(({ ms, by, call, args, settledMs, outcome, error }) => {
    const ending = outcome ? `${outcome} at ${settledMs}` : 'pending';
    const asked = `${by ? `${by}: ` : ''}${call} ${JSON.stringify(args)}`;
    return `${String(ms).padStart(6)} ms  ${asked} -> ${ending}${error ? ` (${error.message})` : ''}`;
  });
  return [
    `Promise ${verdict.promise} is broken${verdict.ms === undefined ? '' : ` at ${verdict.ms} ms`}: ${verdict.what}`,
    `Seed ${sequence.seed}, on ${JSON.stringify(sequence.setup)}`,
    ...lines,
    `SEQUENCE='${JSON.stringify(sequence)}'`,
  ].join('\n');
}
