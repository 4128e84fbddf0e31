/** What things are called in Python. The reference uses the same names. */
import type { CardFunction, Chapter } from '../../model/model.js';
import { snakeCase } from '../../model/names.js';

/** Python's keywords, and the names that a wrapper's body uses itself. */
const KEYWORDS = new Set(
  `and as assert async await break class continue def del elif else except finally for from global
  if import in is lambda nonlocal not or pass raise return self try while with yield
  False None True allocate call len`.split(/\s+/),
);

/** What a flag has from `int` and `Enum`, and a field must not hide. */
const INHERITED = new Set(['name', 'value', 'real', 'imag', 'numerator', 'denominator']);

export function identifier(name: string): string {
  return KEYWORDS.has(name) ? `${name}_` : name;
}

export function moduleName({ slug }: Chapter): string {
  return `ch${/^\d/.test(slug) ? '' : '_'}${slug.replaceAll('-', '_')}`;
}

export function methodName(fn: CardFunction): string {
  return identifier(fn.pythonName);
}

export function variableName(name: string): string {
  return identifier(snakeCase(name));
}

export function fieldName(name: string): string {
  const variable = variableName(name);
  return INHERITED.has(variable) ? `${variable}_` : variable;
}

/** Keeps model numbers whole: `RM04PIMode1` is `RM04PI_MODE_1`, `Volts0To5` is `VOLTS_0_TO_5`. */
export function memberName(name: string): string {
  return name
    .replace(/([a-z])([A-Z0-9])/g, '$1_$2')
    .replace(/([A-Z0-9])([A-Z][a-z])/g, '$1_$2')
    .toUpperCase();
}
