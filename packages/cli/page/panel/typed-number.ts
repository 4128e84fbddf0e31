import { withPlainWidth } from '../../../core/src/text/full-width.js';
import { numberIn } from '../../src/terminal/words.js';
import type { Label } from '../language/language.js';

export interface TypedNumber {
  /** NaN unless the text is a number that fits. */
  readonly value: number;
  /** Why it is none. An empty field has no problem. */
  readonly problem?: Label;
}

/** It reads the full-width digits of a Chinese input method, and a pasted minus sign. */
export function readNumber(typed: string, range?: 'positive'): TypedNumber {
  const text = withPlainWidth(typed).replace('−', '-').trim();
  const value = numberIn(text);
  // A sign or a point alone is the start of a number.
  if (/^[+-]?\.?$/.test(text)) return { value: NaN };
  if (text.includes(',')) return { value: NaN, problem: 'Use a point, not a comma' };
  if (Number.isNaN(value)) return { value, problem: 'Digits only, no unit' };
  return range && value <= 0 ? { value: NaN, problem: 'Must be above 0' } : { value };
}
