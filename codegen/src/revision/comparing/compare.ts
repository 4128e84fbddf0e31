import type { Dll, Model } from '../../model/model.js';
import { didYouMean } from '../../spec/problems.js';
import { Refusal, type VendorDocument } from '../reading/document.js';
import { compareCodes } from './codes.js';
import type { Finding, Findings } from './findings.js';
import { compareFunctions } from './functions.js';
import { dllOf, otherCardsOf } from './scope.js';
import { Symbols } from './symbols.js';

export type Result = 'agrees' | 'differs' | 'unreadable';

function compareExamples({ examples }: VendorDocument, model: Model): Findings['examples'] {
  const symbols = new Symbols(model, new Map());
  const real = (symbol: string): string => symbols.printedAs(symbol)?.symbol ?? symbol;
  const found: Findings['examples'] = { new: [], unplaced: [] };
  examples.forEach(({ line, text, after, calls }, i) => {
    const called = calls.map(real);
    const section = after && real(after);
    // A second block with no call is more likely that of a section whose first page is lost.
    const inSection =
      called.length > 0 ? called.includes(section!) : examples[i - 1]?.after !== after;
    const name = inSection ? section : called.at(-1);
    if (name === undefined) found.unplaced.push({ line, text });
    else if (!symbols.exact(name)?.examples.some(({ source }) => source === 'manual'))
      found.new.push({ line, name, text });
  });
  return found;
}

function checkRenames(model: Model, renames: ReadonlyMap<string, string>): void {
  const symbols = new Set(model.declared.map(({ symbol }) => symbol));
  for (const [former, symbol] of renames) {
    if (!symbols.has(former))
      throw new Refusal(`--rename: the spec has no ${former}.${didYouMean(former, symbols)}`);
    if (symbols.has(symbol))
      throw new Refusal(
        `--rename: the spec has ${symbol} already. If it is a draft, delete it first.`,
      );
  }
}

/** An older manual differs because it is older, so nothing is taken from it. */
function holdAll(lists: object, held: string): object {
  const hold = (list: unknown): unknown =>
    Array.isArray(list) ? list.map((finding: Finding) => ({ ...finding, held })) : list;
  return Object.fromEntries(Object.entries(lists).map(([key, list]) => [key, hold(list)]));
}

export interface CompareOptions {
  /** The DLL that a header describes. It is worked out if left out. */
  readonly dll?: Dll;
  /** The functions for which the header counts for more than what the spec has recorded. */
  readonly overruled?: readonly string[];
}

/** Sets a document against the spec. `renames` gives the new symbol for an old one. */
export function compare(
  document: VendorDocument,
  model: Model,
  renames: ReadonlyMap<string, string> = new Map(),
  { dll = dllOf(document, model), overruled = [] }: CompareOptions = {},
): Findings {
  checkRenames(model, renames);
  const { kind, edition } = document;
  const printed = new Set(document.prototypes.map(({ symbol }) => symbol));
  const stray = overruled.find((name) => !printed.has(name));
  if (stray !== undefined) throw new Refusal(`--overrule: no prototype of ${stray} could be read.`);
  const isOtherCards = otherCardsOf(model);
  const isSetAside = (name = ''): boolean => model.setAside.has(name);
  const unreadable = document.unreadable.filter(
    ({ name }) => !isOtherCards(name) && !isSetAside(name),
  );
  const context = { dll, renames, overruled: new Set(overruled) };
  const functions = compareFunctions(document, model, context, unreadable);
  for (const { name, line } of document.unreadable) {
    if (isOtherCards(name)) functions.otherCards.push({ name: name!, line });
    else if (isSetAside(name))
      functions.setAside.push({ name: name!, line, reason: model.setAside.get(name!)! });
  }
  const codes = compareCodes(document, model, dll, unreadable);
  // Delta counts editions as decimals, and as versions; only when both agree is one surely older.
  const order = edition?.localeCompare(model.manual, 'en', { numeric: true }) ?? 0;
  if (order < 0 && !(Number(edition) > Number(model.manual))) {
    const held = `this edition is older than the spec's, ${model.manual}`;
    Object.assign(functions, holdAll(functions, held));
    Object.assign(codes, holdAll(codes, held));
  }
  const isLater = order > 0 || Number(edition) > Number(model.manual);
  return {
    kind,
    edition,
    newEdition: isLater && !functions.partial ? edition : undefined,
    dll,
    newStructs: (document.structs ?? []).filter(
      ({ name }) => !model.structs.some(({ c }) => c === name),
    ),
    functions,
    codes,
    examples: compareExamples(document, model),
    unreadable: unreadable.sort((a, b) => a.line - b.line),
  };
}

/** A document agrees only if all of it was read. */
export function resultOf({ functions, codes, examples, unreadable }: Findings): Result {
  const differences = [
    functions.new,
    functions.changed,
    functions.renamed,
    functions.renumbered,
    functions.confirmed,
    functions.mendedErrata,
    codes.new,
    codes.changed,
    examples.new,
    [...functions.absent, ...codes.absent].filter(({ expected }) => !expected),
  ];
  if (functions.parsed + functions.setAside.length + codes.parsed === 0) return 'unreadable';
  if (differences.some((list) => list.length > 0)) return 'differs';
  return unreadable.length > 0 ? 'unreadable' : 'agrees';
}
