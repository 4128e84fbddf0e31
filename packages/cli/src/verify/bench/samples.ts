/** Figures from a run of samples. They do not need the samples to be evenly spaced. */
import type { Sample } from './bench.js';
import { Inconclusive } from './finding.js';

/** When the first motor's command counter passed a place, on its way up. */
function timeAt(samples: readonly Sample[], place: number): number {
  const index = samples.findIndex(({ command }) => command >= place);
  const [before, after] = [samples[index - 1], samples[index]];
  if (!before || !after) throw new Inconclusive('The move did not go where it was sent.');
  const share = (place - before.command) / (after.command - before.command);
  return before.ms + share * (after.ms - before.ms);
}

export function msBetween(samples: readonly Sample[], from: number, to: number): number {
  return timeAt(samples, Math.round(to)) - timeAt(samples, Math.round(from));
}

/** In pulses a second. */
export function speedBetween(samples: readonly Sample[], from: number, to: number): number {
  return (1000 * (Math.round(to) - Math.round(from))) / msBetween(samples, from, to);
}

export function meanRpm(samples: readonly Sample[]): number {
  return samples.reduce((sum, { rpm }) => sum + rpm, 0) / samples.length;
}

export const percent = (share: number): string => `${Math.round(share * 100)}%`;
