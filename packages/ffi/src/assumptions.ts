import type { SettableAssumption } from './facts/assumptions.js';
import { closestName } from './closest-name.js';
import { ASSUMPTIONS } from './generated/assumptions.js';
import { SETTABLE_ASSUMPTIONS, type Assumptions } from './generated/settable-assumptions.js';

function fits(setting: SettableAssumption, value: unknown): boolean {
  if (setting.type === 'boolean') return typeof value === 'boolean';
  if (typeof value !== 'number' || !Number.isFinite(value)) return false;
  const { min = value, max = value, integer, oneOf = [value] } = setting;
  const isWhole = !integer || Number.isInteger(value);
  return value >= min && value <= max && isWhole && oneOf.includes(value);
}

function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 60));
  if (Array.isArray(value)) return 'a list';
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

function whyUnknown(id: string): string {
  if (ASSUMPTIONS.some((known) => known.id === id)) return 'is an assumption that cannot be set';
  const ids = SETTABLE_ASSUMPTIONS.map((known) => known.id);
  const meant = closestName(id, ids);
  return meant ? `is unknown; did you mean ${meant}` : `is unknown; use ${ids.join(', ')}`;
}

/**
 * Checks a user's corrections, and fills in the defaults.
 * @param fail Gets the name at fault (`assumptions` or `assumptions.ID`) and the rest of a
 * sentence about it, without the full stop. If it returns, the default stands.
 */
export function resolveAssumptions(
  given: unknown,
  fail: (name: string, problem: string) => void,
): Required<Assumptions> {
  const resolved: Record<string, unknown> = {};
  for (const setting of SETTABLE_ASSUMPTIONS) resolved[setting.id] = setting.default;
  if (typeof given === 'object' && given !== null && !Array.isArray(given)) {
    for (const [id, value] of Object.entries(given)) {
      const setting = SETTABLE_ASSUMPTIONS.find((known) => known.id === id);
      if (!setting) fail(`assumptions.${id}`, whyUnknown(id));
      else if (fits(setting, value)) resolved[id] = value;
      else if (value !== undefined)
        fail(`assumptions.${id}`, `must be ${setting.allowed}, not ${show(value)}`);
    }
  } else if (given !== undefined) {
    fail('assumptions', `must be an object such as { helixDirection: false }, not ${show(given)}`);
  }
  return Object.freeze(resolved) as Required<Assumptions>;
}
