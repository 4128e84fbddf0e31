/** Sentences about the model, shared by doc comments, docstrings and pages. They are not escaped. */
import { numberType } from './c-types.js';
import type { Address, CardFunction, Erratum, Fact, Param, Setting } from './model.js';

function sentences(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(' ');
}

/** The range of a number, where it is narrower than that of its type. */
export function describeRange({ meaning, type }: Param): string | undefined {
  if (meaning.kind === 'bitList') return `${meaning.first} to ${meaning.last}`;
  if (meaning.kind !== 'number') return undefined;
  const whole = numberType(type)!;
  if (meaning.max < whole.max) return `${meaning.min} to ${meaning.max}`;
  return meaning.min > whole.min ? `${meaning.min} or more` : undefined;
}

export function describeLength({ length }: Param): string | undefined {
  if (!length) return undefined;
  if (length.kind === 'counted') {
    return `Length: \`${length.param}\`${length.per > 1 ? ` / ${length.per}, rounded up` : ''}.`;
  }
  if (length.kind === 'fixed') return `Length: ${length.count}.`;
  return `Length: unknown, taken to be ${length.count}; allocate ${length.allocate}.`;
}

export function describeAssumptions({ assumes }: Pick<Fact, 'assumes'>): string | undefined {
  return sentences(...assumes.map(({ statement }) => `Assumed: ${statement}`)) || undefined;
}

/** What a parameter means, with its unit and limits. */
export function describeParam(param: Param): string {
  const range = describeRange(param);
  return sentences(
    param.doc ?? (param.meaning.kind === 'enum' && param.meaning.enum.summary),
    param.unit && `Unit: ${param.unit}.`,
    range && `Range: ${range}.`,
    param.atMost && `At most \`${param.atMost}\`.`,
    param.notMultipleOf !== undefined && `Not a multiple of ${param.notMultipleOf}.`,
    describeAssumptions(param),
  );
}

/** The same for a wrapper's argument or result, with the length of a list. */
export function describeValue(param: Param): string {
  return sentences(describeParam(param), param.list && describeLength(param));
}

export function describeAddresses(address: Address): string | undefined {
  if (address.kind !== 'list') return undefined;
  const count = address.min === address.max ? address.min : `${address.min} to ${address.max}`;
  return `${count} different axes of one ${address.sameNode ? 'node' : 'card'}.`;
}

export function describeSection({ section, sectionInferred }: CardFunction): string {
  if (!section) return 'no section in the manual';
  return `manual ${section}${sectionInferred ? ' (number inferred)' : ''}`;
}

export function describeAppliesTo({ cards, devices, onlyIn }: CardFunction): string | undefined {
  const text = sentences(
    cards.length === 1 && `${cards[0]} only.`,
    devices !== 'any' && devices.length > 0 && `Devices: ${devices.join(', ')}.`,
    onlyIn === 'cardLibrary' && 'The known dispatchers do not export it; the card DLL does.',
    onlyIn === 'dispatcher' && 'Only the dispatcher exports it.',
  );
  return text || undefined;
}

export function describeErratum({
  types = {},
  heading,
  symbol,
  omits,
  noCommaAfter,
  garbles,
}: Erratum): string {
  const printed = Object.entries(types).map(([name, type]) => `\`${type} ${name}\``);
  const faults = [
    printed.length > 0 && `prints ${printed.join(', ')}`,
    heading && `heads the section \`${heading}\``,
    symbol && `calls the function \`${symbol}\``,
    omits && `leaves out \`${omits.join('`, `')}\``,
    noCommaAfter && `drops the comma after \`${noCommaAfter}\``,
    garbles && `garbles the type of \`${garbles}\``,
  ];
  return `The manual ${faults.filter(Boolean).join(', and ')}.`;
}

/** The declaration in C, in the vendor's types. */
export function cPrototype({ returns, symbol, params }: CardFunction): string {
  return `${returns} ${symbol}(${params.map(({ cType, c }) => `${cType} ${c}`).join(', ')})`;
}

/** What can be set in an assumption's place, such as "a number from 0 to 10". */
export function describeSetting(setting: Setting): string {
  if (setting.type === 'boolean') return 'true or false';
  const { min, max, integer, oneOf } = setting;
  if (oneOf) return `${oneOf.slice(0, -1).join(', ')} or ${oneOf.at(-1)}`;
  const kind = integer ? 'a whole number' : 'a number';
  if (min === undefined) return max === undefined ? kind : `${kind} of ${max} or less`;
  return max === undefined ? `${kind} of ${min} or more` : `${kind} from ${min} to ${max}`;
}
