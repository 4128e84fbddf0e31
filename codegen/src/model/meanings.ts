import type { ParsedSpec } from '../spec/parsed-spec.js';
import type { ParamSource } from '../spec/source.js';
import { numberType, type BaseType } from './c-types.js';
import type { Meaning } from './model.js';
import type { Values } from './values.js';

/** What the values of a parameter that is no struct mean. */
export function buildMeaning(spec: ParsedSpec, values: Values, source: ParamSource): Meaning {
  const report = (key: string, message: string): void => spec.report(source, key, message);
  const type = numberType(source.type.replace('*', '') as BaseType);
  const stated = (['enum', 'bits', 'flag', 'bitList'] as const).filter((key) => key in source);
  if (stated.length > 1)
    report(stated[1]!, `"${source.name}" cannot have both "${stated[0]}" and "${stated[1]}".`);
  if (stated[0] && !type?.integer) report(stated[0], `"${stated[0]}" needs an integer type.`);
  if (!type) return { kind: source.type === 'CSTR' ? 'text' : 'callback' };

  if (source.text) {
    if (source.type !== 'I8*' || source.dir !== 'out')
      report('text', 'Only an output of the type I8* can be "text".');
    return { kind: 'text' };
  }
  const { trueValue = 1 } = source;
  if ('trueValue' in source && (!source.flag || trueValue > type.max))
    report('trueValue', `"trueValue" is for a flag, and must fit ${source.type}.`);
  if (source.flag) return { kind: 'flag', trueValue };
  if (source.bitList !== undefined) {
    const highest = source.bitList + Math.floor(Math.log2(type.max));
    const { max = highest } = source;
    if (max > highest) report('max', `${source.type} has no bit for ${max}.`);
    return { kind: 'bitList', first: source.bitList, last: max };
  }
  const selection = source.enum && values.enums.resolve(source.enum, source, 'enum');
  if (selection) {
    const misfit = selection.members.find(({ value }) => value < type.min || value > type.max);
    if (misfit) report('enum', `${selection.name}.${misfit.name} does not fit ${source.type}.`);
    return { kind: 'enum', enum: selection };
  }
  const bits = source.bits && values.bitFields.resolve(source.bits, source, 'bits');
  if (bits) {
    const misfit = bits.fields.find(
      ({ mask, width }) => mask > type.max || (width > 1 && source.dir !== 'out'),
    );
    if (misfit)
      report(
        'bits',
        `${bits.name}.${misfit.name} must fit ${source.type}, and be one bit in an input.`,
      );
    return { kind: 'bits', bits };
  }
  const { min = type.min, max = type.max } = source;
  if (min < type.min || max > type.max || min > max) {
    report(
      'min' in source ? 'min' : 'max',
      `The range ${min} to ${max} is empty or does not fit ${source.type}.`,
    );
  }
  return { kind: 'number', integer: type.integer, min, max };
}
