import type { CardFunction, Model } from '../../model/model.js';
import {
  CHOOSE_A_BRANCH,
  excerpt,
  Refusal,
  Unparsable,
  type Prototype,
  type Unreadable,
  type VendorDocument,
} from '../reading/document.js';
import { align, spellPrinted, type Alignment } from './alignment.js';
import { asErratum, inBoth, isEmpty, misprints, onlyIn } from './errata.js';
import {
  HEADER_WINS,
  type Context,
  type FunctionFindings,
  type KnownFunction,
} from './findings.js';
import { describeChange, judge } from './header-verdict.js';
import { absences, withRenameHints } from './absent.js';
import { cardPrefix, otherCardsOf } from './scope.js';
import { Symbols } from './symbols.js';

export function spellPrototype({ returns, symbol, params }: Prototype): string {
  return `${returns} ${symbol}(${params.map(spellPrinted).join(', ')})`;
}

const typesOf = ({ returns, params }: Prototype): string =>
  [returns, ...params.map(({ type }) => type)].join();

function unwritable({ returns }: Prototype): string | undefined {
  const fits = ['I16', 'U8', 'void'].includes(returns);
  return fits ? undefined : `it returns ${returns}, and the spec knows only I16, U8 and void`;
}

/** Why a prototype's pointer to something other than a number cannot be taken. */
function structFault(
  { params }: Prototype,
  document: VendorDocument,
  model: Model,
): string | undefined {
  for (const name of params.flatMap(
    ({ type }) => /^(?![UIF]\d+\*)(\w+)\*$/.exec(type ?? '')?.[1] ?? [],
  )) {
    const printed = document.structs
      ?.find((it) => it.name === name)
      ?.fields.map(({ type }) => type);
    const known = model.structs.find(({ c }) => c === name)?.fields.map(({ cType }) => cType);
    if (!printed && !known) return `The spec has no type for ${name}.`;
    if (printed && known && printed.join() !== known.join())
      return `${name} has the fields ${printed.join(', ')} here, and ${known.join(', ')} in the spec. Change the spec's by hand.`;
  }
  return undefined;
}

class FunctionComparison {
  readonly found: Omit<FunctionFindings, 'parsed' | 'partial' | 'absent'> = {
    new: [],
    changed: [],
    renamed: [],
    renumbered: [],
    confirmed: [],
    knownErrata: [],
    mendedErrata: [],
    judged: [],
    otherCards: [],
    setAside: [],
  };
  readonly seen = new Set<CardFunction | undefined>();
  parsed = 0;
  readonly #isManual: boolean;
  readonly #ownPrefixes: ReadonlySet<string | undefined>;

  constructor(
    document: VendorDocument,
    model: Model,
    private readonly symbols: Symbols,
    private readonly context: Context,
    private readonly unreadable: Unreadable[],
  ) {
    this.#isManual = document.kind === 'manual';
    this.#ownPrefixes = new Set([undefined, ...model.declared.map((fn) => cardPrefix(fn.symbol))]);
    const isOtherCards = otherCardsOf(model);
    let follows: CardFunction | undefined;
    for (const [subject, all] of this.#group(document.prototypes)) {
      if (typeof subject === 'string' && isOtherCards(subject)) {
        this.parsed++;
        this.found.otherCards.push({ name: subject, line: all[0]!.line });
        continue;
      }
      const fn = typeof subject === 'string' ? undefined : subject;
      const symbol = fn && (context.renames.get(fn.symbol) ?? fn.symbol);
      // A header may keep an earlier symbol beside the present one.
      const present = all.filter((one) => this.#isManual || one.symbol === symbol);
      const printed = this.#agreed(present.length > 0 ? present : all);
      this.seen.add(fn);
      const fault = printed && structFault(printed, document, model);
      if (fault) this.#refuse(printed, fault);
      else if (printed && fn) this.#known({ name: fn.symbol, line: printed.line, fn, printed });
      else if (printed) this.#new(printed, follows);
      follows = fn ?? follows;
    }
  }

  #refuse(printed: Prototype, reason: string): undefined {
    const { line, symbol } = printed;
    this.unreadable.push({ line, reason, name: symbol, text: excerpt(spellPrototype(printed)) });
    return undefined;
  }

  #group(prototypes: readonly Prototype[]): Map<CardFunction | string, Prototype[]> {
    const groups = new Map<CardFunction | string, Prototype[]>();
    for (const printed of prototypes) {
      const fn = this.#isManual
        ? this.symbols.ofSection(printed)
        : this.symbols.exact(printed.symbol);
      if (fn instanceof Unparsable) this.#refuse(printed, fn.reason);
      else if (!groups.get(fn ?? printed.symbol)?.push(printed))
        groups.set(fn ?? printed.symbol, [printed]);
    }
    return groups;
  }

  /** The one prototype that all declarations of a function agree on. */
  #agreed(all: readonly Prototype[]): Prototype | undefined {
    if (new Set(all.map(typesOf)).size === 1) return all.find(({ heading }) => heading) ?? all[0];
    const lines = excerpt(all.map(({ line }) => line).join(', '), 40);
    const advice = this.#isManual ? '' : ` ${CHOOSE_A_BRANCH}`;
    for (const one of all) this.#refuse(one, `Lines ${lines} declare it differently.${advice}`);
    return undefined;
  }

  #new(printed: Prototype, follows: CardFunction | undefined): void {
    const garbled = printed.params.find(({ type }) => !type);
    if (garbled) return this.#refuse(printed, `"${garbled.name}" is no type and name.`);
    if (this.#isManual && !printed.symbol.startsWith('_'))
      return this.#refuse(printed, 'Its symbol seems to have lost the leading underscore.');
    this.parsed++;
    const { symbol: name, line } = printed;
    const prefix = cardPrefix(name);
    const isForeign =
      this.#ownPrefixes.size > 1 &&
      !this.#ownPrefixes.has(prefix) &&
      !this.context.overruled.has(name);
    const held = isForeign
      ? `no function of these cards starts with ${prefix}; list that under otherCards, or use --overrule ${name}`
      : unwritable(printed);
    this.found.new.push({ name, line, printed, follows, held });
  }

  #known(known: KnownFunction): void {
    const { fn, printed } = known;
    const alignment = align(fn.params, printed.params);
    const garbled = alignment.pairs.find(
      (pair) => !pair.printed.type && (!pair.param || pair.param.c !== fn.erratum?.garbles),
    );
    if (garbled) return this.#refuse(printed, `"${garbled.printed.name}" is no type and name.`);
    this.parsed++;
    const outranked = this.#isManual && fn.prototypeFrom === 'header';
    const held = outranked ? HEADER_WINS : unwritable(printed);
    const renamed = this.context.renames.get(fn.symbol) === printed.symbol;
    if (renamed) this.found.renamed.push({ ...known, held });
    if (this.#isManual) {
      const subject = renamed ? { ...fn, symbol: printed.symbol } : fn;
      return this.#inManual(
        { ...known, held },
        subject,
        alignment,
        describeChange(fn, printed, alignment),
      );
    }
    const { judged, change } = judge(fn, printed, this.context);
    const { dll } = this.context;
    const isSecondHeader = fn.draft && dll && fn.declaredIn && fn.declaredIn !== dll;
    if (judged.length > 0) this.found.judged.push({ ...known, differences: judged });
    if (change) this.found.changed.push({ ...known, ...change, held: held ?? change.held });
    else if (fn.prototypeFrom === 'manual' || isSecondHeader) this.found.confirmed.push(known);
  }

  #inManual(known: KnownFunction, fn: CardFunction, alignment: Alignment, all: string[]): void {
    const { held, ...plain } = known;
    const { printed } = known;
    const observed = misprints(fn, printed, alignment);
    const recorded = fn.erratum ?? {};
    // A lost comma or a misspelt heading changes no call, so neither needs an erratum.
    const { types = {}, omits = [], symbol } = onlyIn(observed, recorded);
    const misnamed = symbol !== undefined && `_${symbol}` !== fn.symbol;
    const explained = Object.keys(observed.types!).length + observed.omits!.length;
    if (misnamed || omits.length + Object.keys(types).length > 0 || all.length > explained) {
      this.found.changed.push({
        ...known,
        alignment,
        differences: misnamed ? [`the prototype calls it ${symbol}`, ...all] : all,
        held: held ?? (misnamed ? 'the name differs; see --rename' : undefined),
        erratum: held && all.length === explained ? asErratum(fn, observed) : undefined,
      });
    } else if (!isEmpty(onlyIn(recorded, observed))) {
      const remaining = asErratum(fn, inBoth(recorded, observed));
      this.found.mendedErrata.push({ ...plain, remaining });
    } else if (fn.erratum) this.found.knownErrata.push(plain);
    if (printed.heading && printed.heading.section !== fn.section)
      this.found.renumbered.push(plain);
  }
}

/** Compares the prototypes, and adds those that turn out to be unusable to `unreadable`. */
export function compareFunctions(
  document: VendorDocument,
  model: Model,
  context: Context,
  unreadable: Unreadable[],
): FunctionFindings {
  const { renames } = context;
  const symbols = new Symbols(model, renames);
  const { found, seen, parsed } = new FunctionComparison(
    document,
    model,
    symbols,
    context,
    unreadable,
  );
  for (const [former, symbol] of renames) {
    if (!found.renamed.some(({ name }) => name === former))
      throw new Refusal(`--rename: no prototype of ${symbol} could be read.`);
  }
  const named = new Set(
    [...document.prototypes, ...unreadable].map((one) => ('symbol' in one ? one.symbol : one.name)),
  );
  for (const { line, section, symbol } of document.bareHeadings) {
    const cutShort = (): boolean => model.declared.some((fn) => fn.symbol.startsWith(symbol));
    if (named.has(symbol) || symbols.printedAs(symbol) || cutShort()) continue;
    named.add(symbol);
    const reason = 'It names a new function, but no prototype follows. The page may be cut off.';
    unreadable.push({ line, reason, name: symbol, text: `${section} ${symbol}` });
  }
  for (const { name } of unreadable) seen.add(symbols.printedAs(name ?? ''));

  const { partial, absent } = absences(document, model, seen, context.dll);
  return { ...found, new: withRenameHints(found.new, absent), parsed, partial, absent };
}
