/** Sentences about the model, shared by doc comments, docstrings and pages. They are not escaped. */
import { numberType } from './c-types.js';
import type {
  Address,
  CardFunction,
  Chapter,
  Erratum,
  Fact,
  LengthSource,
  Param,
  Setting,
} from './model.js';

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

export function describeLength({ length, pointer, role, meaning }: Param): string | undefined {
  const isValue = role === 'input' || role === 'output';
  if (!length) return pointer && isValue ? 'Length: unknown.' : undefined;
  if (length.kind === 'counted') {
    const count = [length.param, length.times ?? []].flat().map((name) => `\`${name}\``);
    const entries =
      meaning.kind === 'struct' ? ` entries of ${meaning.struct.fields.length} numbers` : '';
    return `Length: ${count.join(' × ')}${length.per > 1 ? ` / ${length.per}, rounded up` : entries}.`;
  }
  if (length.kind === 'unknown')
    return `Length: unknown, taken to be ${length.count}; allocate ${length.allocate}.`;
  const shorter = length.fewest && ', of which the library may read fewer';
  return `Length: ${length.count}${shorter || ''}.`;
}

/** A parameter as the vendor declares it, such as `U16* value`. */
export function spellParam({ cType, c }: { cType?: string; c?: string }): string {
  return [cType, c].filter(Boolean).join(' ');
}

/** What a function and its values rest on, each once. The address has its own page. */
export function assumptionsOf(fn: CardFunction): Pick<Fact, 'assumes'> {
  const values = [...fn.inputs, ...fn.outputs, ...(fn.alternative ? [fn.alternative.param] : [])];
  return { assumes: [...new Set([fn, ...values].flatMap(({ assumes }) => assumes))] };
}

export function describeAssumptions({ assumes }: Pick<Fact, 'assumes'>): string | undefined {
  return sentences(...assumes.map(({ statement }) => `Assumed: ${statement}`)) || undefined;
}

/** A parameter's own words, or else those of its type. */
export function describeMeaning({ doc, meaning }: Param): string | undefined {
  if (doc) return doc;
  if (meaning.kind === 'enum') return meaning.enum.summary;
  if (meaning.kind === 'struct') return meaning.struct.summary;
  return meaning.kind === 'bits' ? meaning.bits.summary : undefined;
}

/** What a parameter means, with its unit and limits. */
export function describeParam(param: Param): string {
  const range = describeRange(param);
  return sentences(
    describeMeaning(param),
    param.unit && `Unit: ${param.unit}.`,
    range && `Range: ${range}.`,
    param.atMost && `At most \`${param.atMost}\`.`,
    param.notMultipleOf !== undefined && `Not a multiple of ${param.notMultipleOf}.`,
    ...param.assumes.map(({ id }) => `It rests on the assumption \`${id}\`.`),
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

export function chapterHeading({ title, number }: Chapter): string {
  return number === undefined ? title : `${number}. ${title}`;
}

export function describeChapter({ title, number }: Chapter): string {
  return `${title}: ${number === undefined ? 'beyond' : `chapter ${number} of`} the manual.`;
}

export function describeAppliesTo(fn: CardFunction): string | undefined {
  const { cards, devices, onlyIn, since, until } = fn;
  const text = sentences(
    cards.length === 1 && `${cards[0]} only.`,
    devices !== 'any' && devices.length > 0 && `Devices: ${devices.join(', ')}.`,
    since !== undefined && `It needs Delta's library of ${since} or later.`,
    onlyIn === 'cardLibrary' &&
      `The known dispatchers do not export it; the card DLL ${until ? `of ${until} does, and a later one may not` : 'does'}.`,
    onlyIn === 'dispatcher' && 'Only the dispatcher exports it.',
    fn.dispatcherRefuses && 'The dispatcher answers 902; load the card DLL itself.',
    fn.disputed && `${fn.disputed} So a 32-bit process refuses the call.`,
    !fn.simulated && !fn.draft && 'It is not simulated.',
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
  return `${returns} ${symbol}(${params.map(spellParam).join(', ')})`;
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

/** The same, with the parameter that it is in C. */
export function describeWithC(param: Param): string {
  return `${describeValue(param)} In C: \`${spellParam(param)}\`.`.trim();
}

const LENGTH_SOURCES: Record<LengthSource, string> = {
  header: "come from Delta's header",
  field: 'come from programs in the field',
  sample: "are inferred from Delta's sample",
  sibling: 'are inferred from a related function',
  name: 'are inferred from their names',
};

/** How sure the lengths of a function's pointers are, unless they are as the manual has them. */
export function describePointers({ draft, raw, lengthsFrom }: CardFunction): string | undefined {
  if (draft) return 'A draft: nobody has confirmed the directions and lengths of its pointers.';
  if (raw) return 'It has no wrapper, since the length of a pointer is unknown.';
  return lengthsFrom && `The lengths of its pointers ${LENGTH_SOURCES[lengthsFrom]}.`;
}
