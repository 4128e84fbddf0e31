import type { CardFunction, Model } from '../../model/model.js';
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

/** Whether a new symbol could be an absent one, respelt. */
export function resembles(a: string, b: string): boolean {
  const [x, y] = [loosely(a), loosely(b)];
  const most = Math.ceil(Math.max(x.length, y.length) / 3);
  return Math.abs(x.length - y.length) <= most && editDistance(x, y) <= most;
}
