/** From what the checks found to a result for every assumption, and to what a file should say. */
import { ASSUMED, type Assumptions } from '@pci-dmc/ffi';
import {
  ASSUMPTIONS,
  resolveAssumptions,
  SETTABLE_ASSUMPTIONS,
  type AssumptionInfo,
} from '@pci-dmc/ffi/internal';
import type { Finding } from './bench/finding.js';
import type { Outcome } from './trial.js';

/** One line of `--json`. It compares the card with the spec, and not with the machine file. */
export interface Verdict {
  readonly assumption: string;
  readonly result: 'holds' | 'differs' | 'skipped';
  readonly measured: Finding['measured'] | null;
  /** What was seen, or why nothing was. */
  readonly detail: string;
  readonly matters: AssumptionInfo['matters'];
  /** For one that was skipped: how a person can settle it. */
  readonly check?: string;
}

export const NEEDS_A_PERSON = 'It needs a person, or other hardware.';

const assumedOf = (id: string): boolean | number =>
  (ASSUMED as Readonly<Record<string, number>>)[id] ?? true;

/** In the order of the checks, and then that of the spec. */
export function verdictsOf(outcomes: ReadonlyMap<string, Outcome>): Verdict[] {
  const infos = new Map(ASSUMPTIONS.map((info) => [info.id, info]));
  return [...new Set([...outcomes.keys(), ...infos.keys()])].map((assumption) => {
    const { matters, check } = infos.get(assumption)!;
    const { finding, reason = NEEDS_A_PERSON } = outcomes.get(assumption) ?? {};
    if (!finding)
      return { assumption, result: 'skipped', measured: null, detail: reason, matters, check };
    const result = finding.fits(assumedOf(assumption)) ? 'holds' : 'differs';
    return { assumption, result, measured: finding.measured, detail: finding.detail, matters };
  });
}

function canBeSet(id: string, value: Finding['measured']): boolean {
  try {
    resolveAssumptions({ [id]: value }, (_, problem) => {
      throw new RangeError(problem);
    });
    return true;
  } catch {
    return false;
  }
}

/** What must change for the given assumptions to describe this card. It undoes wrong entries too. */
export function correctionsOf(
  outcomes: ReadonlyMap<string, Outcome>,
  given: Assumptions = {},
): Assumptions {
  const corrections = SETTABLE_ASSUMPTIONS.flatMap(({ id, default: assumed }) => {
    const finding = outcomes.get(id)?.finding;
    if (!finding || finding.fits(given[id] ?? assumed)) return [];
    const value = finding.fits(assumed) ? assumed : finding.measured;
    return canBeSet(id, value) ? [[id, value]] : [];
  });
  return Object.fromEntries(corrections) as Assumptions;
}
