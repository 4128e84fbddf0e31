import type { CardFunction, Erratum } from '../../model/model.js';
import type { Prototype } from '../reading/document.js';
import { isRetyped, type Alignment } from './alignment.js';

export type Misprints = Omit<Erratum, 'harm'>;

/** What a manual prints in place of the spec's prototype, in the terms of an erratum. */
export function misprints(fn: CardFunction, printed: Prototype, alignment: Alignment): Misprints {
  const { pairs, removed } = alignment;
  const wrong = (symbol: string | undefined): string | undefined =>
    symbol === fn.symbol || fn.formerly.includes(symbol!) ? undefined : symbol;
  return {
    types: Object.fromEntries(
      pairs.filter(isRetyped).map((pair) => [pair.param!.c, pair.printed.type!]),
    ),
    // A prototype without its heading says nothing about the heading.
    heading: printed.heading ? wrong(printed.heading.symbol) : fn.erratum?.heading,
    symbol: wrong(printed.symbol),
    omits: removed.map(({ c }) => c),
    noCommaAfter: pairs.find((pair) => pair.printed.noCommaAfter)?.param?.c,
    garbles: pairs.find((pair) => !pair.printed.type)?.param?.c,
  };
}

function select(a: Misprints, b: Misprints, shared: boolean): Misprints {
  const single = (key: 'heading' | 'symbol' | 'noCommaAfter' | 'garbles'): string | undefined =>
    (a[key] === b[key]) === shared ? a[key] : undefined;
  const types = Object.entries(a.types ?? {}).filter(
    ([c, type]) => (b.types?.[c] === type) === shared,
  );
  const omits = (a.omits ?? []).filter((c) => (b.omits ?? []).includes(c) === shared);
  const all: Misprints = {
    types: types.length > 0 ? Object.fromEntries(types) : undefined,
    heading: single('heading'),
    symbol: single('symbol'),
    omits: omits.length > 0 ? omits : undefined,
    noCommaAfter: single('noCommaAfter'),
    garbles: single('garbles'),
  };
  return Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined));
}

export const onlyIn = (a: Misprints, b: Misprints): Misprints => select(a, b, false);
export const inBoth = (a: Misprints, b: Misprints): Misprints => select(a, b, true);
export const isEmpty = (faults: Misprints): boolean => Object.keys(onlyIn(faults, {})).length === 0;

function harmOf(fn: CardFunction, { types = {}, omits, symbol }: Misprints): Erratum['harm'] {
  const width = (type: string): number => Number(/\d+/.exec(type)?.[0]);
  const wrong = fn.params.filter(({ c }) => Object.hasOwn(types, c));
  const corrupts = wrong.some(({ c, cType, pointer }) => {
    const printed = types[c]!;
    if (pointer) return !printed.endsWith('*') || width(printed) < width(cType);
    return printed.endsWith('*') || width(printed) > 32 !== width(cType) > 32;
  });
  if (omits || corrupts) return 'memory';
  if (symbol) return 'symbol';
  return wrong.some(({ role }) => role !== 'card') ? 'value' : 'none';
}

/** Nothing, if there is no misprint. */
export function asErratum(fn: CardFunction, faults: Misprints): Erratum | undefined {
  const stated = onlyIn(faults, {});
  return isEmpty(stated) ? undefined : { harm: harmOf(fn, stated), ...stated };
}
