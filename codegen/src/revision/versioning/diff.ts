import type { Model } from '../../model/model.js';
import {
  combined,
  gravest,
  impactOn,
  LEVELS,
  PACKAGES,
  type Change,
  type Impact,
  type Level,
} from './changes.js';
import { functionChanges } from './function-changes.js';
import { valueChanges } from './value-changes.js';

export interface SpecDiff {
  /** The gravest first. */
  readonly changes: readonly Change[];
  readonly packages: Impact;
}

export const levelOf = ({ impact }: Change): Level => gravest(...Object.values(impact))!;

function layoutChanges(before: Model, after: Model): Change[] {
  const impact = impactOn(['ffi', 'core', 'py-stub-docs'], 'docs');
  const homes = ({ chapters }: Model): Map<string, string> =>
    new Map(
      chapters.flatMap(({ number, title, slug, declared }) =>
        declared.map(({ symbol }) => [symbol, `${number} ${title} ${slug}`]),
      ),
    );
  const [old, now] = [homes(before), homes(after)];
  const moved = [...old].some(([symbol, home]) => (now.get(symbol) ?? home) !== home);
  return [
    ...(before.manual === after.manual
      ? []
      : [{ subject: 'manual', description: `edition ${before.manual} → ${after.manual}`, impact }]),
    ...(moved
      ? [{ subject: 'chapters', description: 'titled or arranged differently', impact }]
      : []),
  ];
}

/** What users of each package would notice between two specs. */
export function diffModels(before: Model, after: Model): SpecDiff {
  const changes = [
    ...functionChanges(before, after),
    ...valueChanges(before, after),
    ...layoutChanges(before, after),
  ];
  changes.sort((a, b) => LEVELS.indexOf(levelOf(b)) - LEVELS.indexOf(levelOf(a)));
  return { changes, packages: combined(changes.map(({ impact }) => impact)) };
}

export const LEVEL_WORDS: Record<Level, string> = {
  breaking: 'breaking',
  additive: 'additive',
  docs: 'docs only',
};

/** Such as `breaking: ffi, sim; additive: core`. */
export function impactText(impact: Impact): string {
  return LEVELS.toReversed()
    .map((level) => [level, PACKAGES.filter((name) => impact[name] === level)] as const)
    .filter(([, names]) => names.length > 0)
    .map(([level, names]) => `${LEVEL_WORDS[level]}: ${names.join(', ')}`)
    .join('; ');
}
