import type { CardFunction, Model } from '../../model/model.js';
import { wordsOf } from '../../model/names.js';
import { editDistance } from '../../spec/problems.js';
import { Unparsable, type Prototype } from '../reading/document.js';

const loosely = (symbol: string): string => symbol.replaceAll('_', '').toLowerCase();

/** Finds the spec's function for a name in a document. */
export class Symbols {
  readonly #exact = new Map<string, CardFunction>();
  readonly #misprinted = new Map<string, CardFunction>();

  /** `renames` gives the new symbol for an old one. */
  constructor({ declared }: Model, renames: ReadonlyMap<string, string>) {
    for (const fn of declared) {
      for (const symbol of [fn.symbol, ...fn.formerly, renames.get(fn.symbol) ?? fn.symbol]) {
        this.#exact.set(symbol, fn);
        this.#misprinted.set(loosely(symbol), fn);
      }
    }
    for (const fn of declared) {
      for (const symbol of [fn.erratum?.heading, fn.erratum?.symbol]) {
        if (symbol && !this.#misprinted.has(loosely(symbol)))
          this.#misprinted.set(loosely(symbol), fn);
      }
    }
  }

  exact(symbol: string): CardFunction | undefined {
    return this.#exact.get(symbol);
  }

  /** Allows for a manual's lost underscores, wrong capitals and recorded errata. */
  printedAs(symbol: string): CardFunction | undefined {
    return this.#exact.get(symbol) ?? this.#misprinted.get(loosely(symbol));
  }

  /** The function that a section of a manual is about. A prototype is often a neighbour's copy. */
  ofSection({ symbol, heading }: Prototype): CardFunction | Unparsable | undefined {
    const named = this.printedAs(symbol);
    if (!heading || loosely(heading.symbol) === loosely(symbol)) return named;
    const headed = this.printedAs(heading.symbol);
    if (headed) return headed;
    if (named?.section === heading.section && editDistance(heading.symbol, symbol) <= 2)
      return named;
    return new Unparsable(`Its heading names another function, ${heading.symbol}.`);
  }
}

/** In a shorter word, one letter makes another word: `sd` and `sld`, or `get` and `set`. */
const SHORTEST_RESPELT = 4;

/** Whether a new symbol could be an absent one with a word respelt, added or dropped. */
export function resembles(a: string, b: string): boolean {
  if (loosely(a) === loosely(b)) return true;
  const [x, y] = [wordsOf(a), wordsOf(b)];
  const [lost, gained] = [
    x.filter((word) => !y.includes(word)),
    y.filter((word) => !x.includes(word)),
  ];
  if (lost.length + gained.length === 1) return true;
  if (lost.length !== 1 || gained.length !== 1) return false;
  const shorter = Math.min(lost[0]!.length, gained[0]!.length);
  return shorter >= SHORTEST_RESPELT && editDistance(lost[0]!, gained[0]!) <= shorter / 3;
}
