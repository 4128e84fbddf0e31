import type { Param } from '../../model/model.js';
import { spellParam } from '../../model/prose.js';
import { sameCType } from '../reading/c-type-names.js';
import type { PrintedParam } from '../reading/document.js';

export interface Pairing {
  readonly printed: PrintedParam;
  /** Missing for a parameter that the spec lacks. */
  readonly param?: Param;
}

/** Which of the spec's parameters each printed one is. */
export interface Alignment {
  readonly pairs: readonly Pairing[];
  readonly removed: readonly Param[];
  readonly reordered: boolean;
}

const plain = (name: string): string => name.replace(/[\s_]/g, '').toLowerCase();

/** Mends a garbled parameter that is just the spec's with stray spaces, such as `U 16 Card No`. */
function ungarbled(printed: PrintedParam, param: Param | undefined): PrintedParam {
  const matches = param && !printed.type && plain(printed.name!) === plain(param.cType + param.c);
  return matches ? { ...printed, type: param.cType, name: param.c } : printed;
}

/**
 * Pairs by name first, since two parameters of one type that swap places matter as much as a change
 * of type. Documents often spell names differently, so the rest are paired by place.
 */
export function align(params: readonly Param[], printed: readonly PrintedParam[]): Alignment {
  const free = new Set(params.keys());
  const claim = (index: number): number | undefined => (free.delete(index) ? index : undefined);
  const named = (name: string | undefined, i: number): number | undefined => {
    const matches = (j: number): boolean => free.has(j) && plain(params[j]!.c) === plain(name!);
    if (name === undefined) return undefined;
    return claim(matches(i) ? i : params.findIndex((_, j) => matches(j)));
  };
  const places = printed.map(({ name }, i) => named(name, i));
  let last = -1;
  printed.forEach(({ type }, i) => {
    const next = params[last + 1];
    const nextAnchor = places.findIndex((place, j) => j > i && place !== undefined);
    // Where as many are unpaired on both sides, the names differ and nothing else has moved.
    const evenGap =
      nextAnchor < 0
        ? printed.length - i === params.length - last - 1
        : nextAnchor - i === places[nextAnchor]! - last - 1;
    if (next && (evenGap || type === undefined || sameCType(type, next.cType)))
      places[i] ??= claim(last + 1);
    last = places[i] ?? last;
  });
  const order = places.filter((place) => place !== undefined);
  return {
    pairs: printed.map((one, i) => {
      const param = params[places[i] ?? -1];
      return { printed: ungarbled(one, param), param };
    }),
    removed: [...free].map((index) => params[index]!),
    reordered: order.some((place, i) => i > 0 && place < order[i - 1]!),
  };
}

export function isRetyped({ printed, param }: Pairing): boolean {
  return !!param && !!printed.type && !sameCType(printed.type, param.cType);
}

export const spellPrinted = ({ type, name }: PrintedParam): string =>
  spellParam({ cType: type, c: name });

/** Each difference in words, from the spec to the document. */
export function describeAlignment({ pairs, removed, reordered }: Alignment): string[] {
  const order = pairs.flatMap(({ param }) => param?.c ?? []).join(', ');
  return [
    ...pairs.flatMap((pair, i) => {
      const { printed, param } = pair;
      if (!param) return `new parameter ${i + 1}: ${spellPrinted(printed)}`;
      return isRetyped(pair) ? `${param.c}: ${param.cType} → ${printed.type}` : [];
    }),
    ...removed.map(({ c }) => `${c} is gone`),
    ...(reordered ? [`the order is now ${order}`] : []),
  ];
}
