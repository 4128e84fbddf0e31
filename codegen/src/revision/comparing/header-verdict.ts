/** What a header's prototype means for a function, given what the spec has recorded of it. */
import { canStandIn } from '../../model/c-types.js';
import type { CardFunction, Dll } from '../../model/model.js';
import type { Prototype } from '../reading/document.js';
import { align, describeAlignment, isRetyped, type Alignment, type Pairing } from './alignment.js';
import type { CardForm, ChangedFunction, Context } from './findings.js';

type Change = Omit<ChangedFunction, 'name' | 'line' | 'fn'>;

export interface Verdict {
  /** The differences that the spec has recorded or that change no call. */
  readonly judged: readonly string[];
  readonly change?: Change;
}

const BY_HAND = "the two DLLs would differ in more than left-out parameters and numbers' types";

export function describeChange(
  fn: CardFunction,
  printed: Prototype,
  alignment: Alignment,
): string[] {
  const returned =
    printed.returns === fn.returns ? [] : [`returns ${fn.returns} → ${printed.returns}`];
  return [...returned, ...describeAlignment(alignment)];
}

function isJudged(fn: CardFunction, pair: Pairing, dll: Dll | undefined): boolean {
  if (!isRetyped(pair)) return false;
  const [{ c, cType, role }, type] = [pair.param!, pair.printed.type!];
  if (dll !== 'dispatcher' && fn.cardLibraryTypes[c] === type) return true;
  // A card's number has the same bits with either sign.
  if (dll === 'cardLibrary' && role === 'card' && type.slice(1) === cType.slice(1)) return true;
  return fn.erratum?.types?.[c] === type && canStandIn(cType, type);
}

/** The prototype as it would be without the differences that have been judged. */
function withoutJudged(fn: CardFunction, printed: Prototype, dll: Dll | undefined): Prototype {
  const { pairs, removed } = align(fn.params, printed.params);
  const params = pairs.map((pair) =>
    isJudged(fn, pair, dll) ? { ...pair.printed, type: pair.param!.cType } : pair.printed,
  );
  for (const param of dll === 'dispatcher' ? [] : removed) {
    if (fn.cardLibraryOmits.includes(param.c))
      params.splice(fn.params.indexOf(param), 0, { type: param.cType, name: param.c });
  }
  return { ...printed, params };
}

/** The parameters of which a change would make a record untrue or pointless. */
function recordsAtStake(fn: CardFunction, { pairs, removed }: Alignment): string[] {
  const { types = {}, omits = [], noCommaAfter, garbles } = fn.erratum ?? {};
  const recorded = [types, fn.cardLibraryTypes].flatMap(Object.keys);
  recorded.push(...omits, ...fn.cardLibraryOmits, noCommaAfter ?? '', garbles ?? '');
  const undermines = ({ param, printed }: Pairing): boolean => {
    const ofCard = fn.cardLibraryTypes[param!.c];
    return types[param!.c] === printed.type || (!!ofCard && !canStandIn(ofCard, printed.type!));
  };
  return [
    ...removed.map(({ c }) => c).filter((c) => recorded.includes(c)),
    ...pairs.filter((pair) => isRetyped(pair) && undermines(pair)).map(({ param }) => param!.c),
  ];
}

/** The record that turns the dispatcher's prototype into the card DLL's, if there can be one. */
function cardFormOf(alignment: Alignment, printedIs: Dll): CardForm | undefined {
  const { pairs, removed, reordered } = alignment;
  const added = pairs.filter(({ param }) => !param).map(({ printed }) => printed.name);
  const gone = removed.map(({ c }) => c);
  const [omits, extra] = printedIs === 'cardLibrary' ? [gone, added] : [added, gone];
  const retyped = pairs.filter(isRetyped);
  const fits = retyped.every(({ param, printed }) => canStandIn(param!.cType, printed.type!));
  if (reordered || extra.length > 0 || !fits || omits.some((c) => c === undefined))
    return undefined;
  const types = retyped.map(({ param, printed }) => [
    param!.c,
    printedIs === 'cardLibrary' ? printed.type : param!.cType,
  ]);
  return { omits: omits as string[], types: Object.fromEntries(types) };
}

const dropping = (names: readonly string[], { symbol }: CardFunction): string | undefined =>
  names.length > 0
    ? `it would drop what the spec records of ${names.join(', ')}; to allow that: --overrule ${symbol}`
    : undefined;

/** The card DLL's header never changes the dispatcher's prototype. Its own form is recorded. */
function inCardHeader(
  fn: CardFunction,
  printed: Prototype,
  overruled: boolean,
): Change | undefined {
  const alignment = align(fn.params, printed.params);
  const cardForm =
    printed.returns === fn.returns ? cardFormOf(alignment, 'cardLibrary') : undefined;
  const lost = [
    ...fn.cardLibraryOmits.filter((c) => cardForm?.omits.includes(c) === false),
    ...Object.keys(fn.cardLibraryTypes).filter((c) => cardForm && !(c in cardForm.types)),
  ];
  const rest = withoutJudged(fn, printed, 'cardLibrary');
  const differences = [
    ...describeChange(fn, rest, align(fn.params, rest.params)),
    ...lost.map((c) => `${c} is now as in the dispatcher`),
  ];
  if (differences.length === 0) return undefined;
  const held = !cardForm
    ? `${BY_HAND}; if the dispatcher has changed too, write its header`
    : dropping(overruled ? [] : lost, fn);
  return { printed, alignment, differences, cardForm, onlyCardForm: true, held };
}

export function judge(fn: CardFunction, original: Prototype, context: Context): Verdict {
  const { dll } = context;
  const overruled = context.overruled.has(fn.symbol);
  const printed = overruled ? original : withoutJudged(fn, original, dll);
  const alignment = align(fn.params, printed.params);
  const differences = describeChange(fn, printed, alignment);
  const all = describeChange(fn, original, align(fn.params, original.params));
  const judged = all.filter((difference) => !differences.includes(difference));
  const fromCardHeader = (fn.declaredIn ?? fn.onlyIn) === 'cardLibrary';
  if (dll === 'cardLibrary' && !fromCardHeader && fn.prototypeFrom === 'header')
    return { judged, change: inCardHeader(fn, original, overruled) };
  if (differences.length === 0) return { judged };
  const held = dropping(overruled ? [] : recordsAtStake(fn, alignment), fn);
  if (dll !== 'dispatcher' || fn.declaredIn !== 'cardLibrary' || overruled)
    return { judged, change: { printed, alignment, differences, held } };
  // The spec's prototype is the card DLL's, and stays true of that.
  const cardForm = printed.returns === fn.returns ? cardFormOf(alignment, dll) : undefined;
  const unrecordable = cardForm
    ? undefined
    : `${BY_HAND}; to follow this header: --overrule ${fn.symbol}`;
  return {
    judged,
    change: { printed, alignment, differences, cardForm, held: held ?? unrecordable },
  };
}
