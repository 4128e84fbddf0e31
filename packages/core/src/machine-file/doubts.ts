/** Values that a machine file may have, but that are probably in the wrong unit. */
import type { FileContents } from './format.js';
import type { Complain, Path } from './shapes.js';

const LONGEST_LIKELY_RAMP_SECONDS = 30;

export function findDoubts({ axes = [], outputs = [] }: FileContents, warn: Complain): void {
  function milliseconds(path: Path, value = 0): void {
    if (value === 0 || Math.abs(value) >= 1) return;
    const meant = +(1000 * value).toPrecision(6);
    warn(path, `is ${value}, less than a millisecond. For ${value} seconds, write ${meant}.`);
  }
  for (const [index, axis] of axes.entries()) {
    for (const key of ['releaseMs', 'engageMs'] as const)
      milliseconds(['axes', index, 'brake', key], axis.brake?.[key]);
    for (const key of ['accelTime', 'decelTime'] as const) {
      const value = axis[key] ?? 0;
      if (value > LONGEST_LIKELY_RAMP_SECONDS)
        warn(['axes', index, key], `is ${value} seconds. For ${value} ms, write ${value / 1000}.`);
    }
  }
  for (const [index, { delayMs }] of outputs.entries())
    milliseconds(['outputs', index, 'delayMs'], delayMs);
}
