/** Makes a sequence from a seed. A sequence is plain JSON, so that it can be printed and played again. */
import { Curve } from '@pci-dmc/core';
import { seededRandom } from '../../packages/core/test/seeded-random.js';
import { CALLS, CHOICES, FEATURES } from './features/index.js';

const LENGTH = 24;
/** Calls in the same tick, within one poll, within a ramp, and far apart. */
const WAITS = [0, 0, 0, 1, 2, 5, 12, 25, 40, 70, 130];

/** The plainest machine. A sequence's `setup` holds only what differs from it. */
const PLAIN = Object.fromEntries(Object.entries(CHOICES).map(([name, [first]]) => [name, first]));

export const completeSetup = (setup) => ({ ...PLAIN, ...setup });

/** Adds the draws that calls share. Lengths are in mm. */
function withMachineDraws(random, setup) {
  const { pick, integer, chance } = random;
  const draws = {
    ...random,
    axis: () => pick(['x', 'x', 'y', 'z']),
    group: () => pick(['xy', 'xy', 'xyz', 'yz']),
    some: () => (chance(0.6) ? draws.axis() : draws.group()),
    place: () => integer(-120, 120) / 10,
    profile: () => ({
      ...(chance(0.5) && { velocity: pick([30, 70]) }),
      ...(chance(0.3) && { accelTime: pick([0.005, 0.1]) }),
      ...(chance(0.2) && { curve: Curve.SCurve }),
    }),
  };
  for (const feature of FEATURES) Object.assign(draws, feature.draws?.({ ...draws }, setup));
  return draws;
}

function pickWeighted(random, names) {
  const weightOf = (name) => CALLS[name].weight ?? 1;
  let left = random.between(
    0,
    names.reduce((sum, name) => sum + weightOf(name), 0),
  );
  return names.find((name) => (left -= weightOf(name)) < 0);
}

/** `route` says who may call. Each step is `{ wait, call, args, by }`. */
export function drawSequence(seed, route) {
  const seeded = seededRandom(seed);
  const drawn = Object.entries(CHOICES).map(([name, values]) => [name, seeded.pick(values)]);
  const setup = {
    ...Object.fromEntries(drawn.filter(([name, value]) => value !== PLAIN[name])),
    route: route.name,
  };
  const full = completeSetup(setup);
  const random = withMachineDraws(seeded, full);
  // Leaving some calls out of each sequence makes the others meet more often.
  const names = Object.keys(CALLS).filter(
    (name) => (CALLS[name].needs?.(full) ?? true) && random.chance(0.7),
  );
  const [steps, due] = [[], []];
  while (steps.length < LENGTH) {
    const next = due.length > 0 && random.chance(0.4) && due.shift();
    const call = next ? next[0] : pickWeighted(random, names);
    const args = next ? next[1] : (CALLS[call].draw?.(random, full) ?? {});
    const by = route.pickCaller?.(random, CALLS[call]);
    steps.push({ wait: random.pick(WAITS), call, args, ...(by && { by }) });
    const sequel = CALLS[call].then?.(args);
    if (sequel) due.push(sequel);
  }
  return { seed, setup, steps };
}
