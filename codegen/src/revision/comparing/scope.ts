/** Which DLL a header describes, and what in it is for other cards. */
import type { Dll, Model } from '../../model/model.js';
import type { VendorDocument } from '../reading/document.js';

/** One DLL needs this many times the signs of the other. */
const CLEAR_MAJORITY = 4;

/** Goes by what only one of the two headers has, and failing that by the file's name. */
export function dllOf(document: VendorDocument, { declared, errors }: Model): Dll | undefined {
  if (document.kind !== 'header') return undefined;
  const printed = new Map(document.prototypes.map((one) => [one.symbol, one]));
  const codes = new Set(document.codes.map(({ name }) => name));
  const signs = [
    ...declared.map(({ symbol, draft, declaredIn, onlyIn, params, cardLibraryOmits }) => {
      const count = printed.get(symbol)?.params.length;
      // A draft has met only one header so far.
      if (count === undefined || draft) return undefined;
      if (cardLibraryOmits.length === 0) return declaredIn ?? (onlyIn === 'dispatcher' && onlyIn);
      return count < params.length ? 'cardLibrary' : 'dispatcher';
    }),
    ...errors.members.map(({ c, onlyIn }) => codes.has(c) && onlyIn === 'dispatcher' && onlyIn),
  ];
  const [dispatcher = 0, card = 0] = ['dispatcher', 'cardLibrary'].map(
    (dll) => signs.filter((sign) => sign === dll).length,
  );
  if (dispatcher > CLEAR_MAJORITY * card) return 'dispatcher';
  return card > CLEAR_MAJORITY * dispatcher ? 'cardLibrary' : document.namedFor;
}

/** Tells the names of the functions and codes that the spec leaves to other cards. */
export function otherCardsOf({ otherCards, declared, errors }: Model): (name?: string) => boolean {
  const listed = new Set([...otherCards.functions, ...otherCards.codes]);
  const own = new Set([
    ...declared.map(({ symbol }) => symbol),
    ...errors.members.map(({ c }) => c),
  ]);
  return (name = '') =>
    !own.has(name) &&
    (listed.has(name) || otherCards.prefixes.some((prefix) => name.startsWith(prefix)));
}

/** The part of a symbol that names a family of cards, such as `_DMC_B02_`. */
export function cardPrefix(symbol: string): string | undefined {
  return /^_DMC_[A-Z]?\d+_/.exec(symbol)?.[0];
}
