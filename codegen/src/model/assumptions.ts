import type { ParsedSpec } from '../spec/parsed-spec.js';
import type { AssumptionSource } from '../spec/source.js';
import type { Assumption, Setting } from './model.js';
import { oneLine } from './names.js';

const PLACEHOLDER = '{value}';
const NUMBER_KEYS = ['min', 'max', 'integer', 'oneOf'] as const;

function buildSetting(spec: ParsedSpec, source: AssumptionSource): Setting | undefined {
  const { value, settable, min, max, integer, oneOf } = source;
  const isNumber = settable && typeof value === 'number';
  for (const key of NUMBER_KEYS.filter((key) => key in source && !isNumber))
    spec.report(source, key, `Only a settable number has "${key}".`);
  if ('otherwise' in source && (!settable || value !== undefined))
    spec.report(source, 'otherwise', 'Only a settable yes-or-no assumption has "otherwise".');
  if (!settable) return undefined;
  if (value === undefined)
    return { type: 'boolean', default: true, otherwise: oneLine(source.otherwise) };
  if (typeof value !== 'number') {
    spec.report(source, 'value', 'A settable assumption has a number as its value, or none.');
    return undefined;
  }
  const inRange = value >= (min ?? value) && value <= (max ?? value);
  if (!inRange || oneOf?.includes(value) === false || (integer && !Number.isInteger(value)))
    spec.report(source, 'value', `${value} is not among the numbers that can be set.`);
  return { type: 'number', default: value, min, max, integer, oneOf };
}

function wholeStatement(spec: ParsedSpec, source: AssumptionSource): string {
  const statement = oneLine(source.statement);
  const hasPlace = statement.includes(PLACEHOLDER);
  if (source.value === undefined) {
    if (hasPlace) spec.report(source, 'statement', `There is no "value" for ${PLACEHOLDER}.`);
    return statement;
  }
  // As it is written, so that a number in hex stays so.
  const value = spec.textOf(source, 'value') ?? String(source.value);
  return hasPlace ? statement.split(PLACEHOLDER).join(value) : `${statement} Value: ${value}.`;
}

export function buildAssumption(spec: ParsedSpec, source: AssumptionSource): Assumption {
  return {
    id: source.id,
    statement: wholeStatement(spec, source),
    check: oneLine(source.check),
    value: source.value,
    matters: source.matters ?? 'calls',
    setting: buildSetting(spec, source),
    source: spec.placeOf(source).file,
  };
}
