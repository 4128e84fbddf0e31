/** What a check finds out about one assumption. */

export interface Finding {
  /** The value that the assumption should have. `other` is neither reading of a yes-or-no one. */
  readonly measured: boolean | number | 'other';
  /** Whether a value of the assumption agrees with what was seen. */
  fits(value: boolean | number): boolean;
  /** What was seen, in a few words. */
  readonly detail: string;
}

/** A check could not decide. The others go on. */
export class Inconclusive extends Error {}

/** @param otherwise Whether the spec's other reading was seen, where there could be a third. */
export function yesOrNo(holds: boolean, detail: string, otherwise = true): Finding {
  const measured = holds || (otherwise ? false : 'other');
  return { measured, fits: (value) => value === measured, detail };
}

/** A number that is known to lie between two bounds. */
export function figure(measured: number, detail: string, low = measured, high = measured): Finding {
  return { measured, fits: (value) => Number(value) >= low && Number(value) <= high, detail };
}

export function isNear(value: number, expected: number, share = 0.15): boolean {
  return Math.abs(value - expected) <= Math.abs(expected) * share;
}

/** The size of a unit. Units are mostly powers of ten, and a measurement is rougher than that. */
export function unitOf(ratio: number, detail: string): Finding {
  const power = Number(`1e${Math.round(Math.log10(ratio))}`);
  const measured = isNear(ratio, power) ? power : Number(ratio.toPrecision(2));
  return { measured, fits: (value) => isNear(ratio, Number(value)), detail };
}
