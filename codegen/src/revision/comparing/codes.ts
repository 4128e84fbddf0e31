import { NUMBER_TYPES } from '../../model/c-types.js';
import type { Dll, ErrorMember, Model } from '../../model/model.js';
import type { PrintedCode, Unreadable, VendorDocument } from '../reading/document.js';
import { HEADER_WINS, type CodeFindings } from './findings.js';
import { otherCardsOf } from './scope.js';

const ERROR_NAME = /(?:^|_)(?:ERR|Err|err)(?:OR|or)?_|^Err(?:or)?[A-Z]/;
const family = (name: string): string => name.split('_')[0]!;

function groupBy<T>(items: readonly T[], key: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) if (!groups.get(key(item))?.push(item)) groups.set(key(item), [item]);
  return groups;
}

/** Why a code that the spec lacks cannot be taken as it is. */
function fault({ value, doubtful }: PrintedCode, isManual: boolean): string | undefined {
  const { min, max } = NUMBER_TYPES.I16;
  if (value === undefined)
    return isManual ? 'No number stands beside it.' : 'Its value cannot be worked out.';
  if (doubtful) return `The number before it, ${value}, may belong to another row.`;
  return value < min || value > max
    ? `${value} does not fit a status, which is an I16.`
    : undefined;
}

/** Compares the error codes, and adds those without a sure value to `unreadable`. */
export function compareCodes(
  document: VendorDocument,
  model: Model,
  dll: Dll | undefined,
  unreadable: Unreadable[],
): CodeFindings {
  const { errors } = model;
  const isOtherCards = otherCardsOf(model);
  const byValue = groupBy(errors.members, ({ value }) => String(value));
  const isManual = document.kind === 'manual';
  const known = groupBy(errors.members, ({ c }) => c);
  const families = new Set(errors.members.map(({ c }) => family(c)));
  const found: Omit<CodeFindings, 'parsed' | 'absent'> = {
    new: [],
    changed: [],
    ignored: [],
    otherCards: [],
  };
  const seen = new Set<ErrorMember>();
  const values = new Set<number>();
  const printed = groupBy(document.codes, ({ name }) => name);
  let parsed = 0;

  for (const [name, all] of printed) {
    const entries = known.get(name) ?? [];
    const sure = all.filter((code) => !fault(code, isManual));
    const { line, value } = sure[0] ?? all[0]!;
    if (isOtherCards(name)) {
      parsed++;
      sure.forEach((code) => values.add(code.value!));
      found.otherCards.push({ name, line });
      continue;
    }
    const isCode = ERROR_NAME.test(name) || families.has(family(name));
    if (!isCode || (/_H_*$|_(BASE|OFFSET|COUNT)$/.test(name) && entries.length === 0)) {
      if (value !== undefined) found.ignored.push({ name, line, value });
      continue;
    }
    const unknown = sure.filter((code) => !entries.some((entry) => entry.value === code.value));
    const conflict = unknown.length > 0 && new Set(sure.map((code) => code.value)).size > 1;
    if (value === undefined || sure.length === 0 || conflict) {
      entries.forEach((entry) => seen.add(entry));
      // A manual also mentions codes in its prose.
      if (isManual && entries.length > 0 && !conflict) continue;
      const reason = conflict ? 'It is given several values.' : fault(all[0]!, isManual)!;
      unreadable.push({ line, reason, name, text: name });
      continue;
    }
    parsed++;
    sure.forEach((code) => values.add(code.value!));
    for (const entry of entries)
      if (sure.some((code) => code.value === entry.value)) seen.add(entry);
    if (unknown.length === 0) continue;
    const outranked = isManual && entries.some(({ evidence }) => evidence === 'library');
    const held = outranked ? HEADER_WINS : undefined;
    // A name that has several values already has one for each version of the library.
    // The card DLL's value goes beside the dispatcher's, so that neither header undoes the other.
    const isBeside = dll === 'cardLibrary' && entries.length === 1 && entries[0]!.onlyIn !== dll;
    if (entries.length !== 1 || isBeside) {
      const reuses = byValue.get(String(value))?.map(({ c }) => c);
      found.new.push({ name, line, value, held, reuses, onlyIn: isBeside ? dll : undefined });
    } else {
      seen.add(entries[0]!);
      found.changed.push({ name, line, value, held, entry: entries[0]! });
    }
  }

  const partial = seen.size < errors.members.length / 2;
  const absent = (parsed > 0 ? errors.members : [])
    .filter((entry) => !seen.has(entry))
    .map((entry) => ({
      name: entry.c,
      entry,
      expected:
        isManual ||
        partial ||
        printed.has(entry.c) ||
        values.has(entry.value) ||
        (entry.onlyIn ?? dll) !== dll,
    }));
  return { ...found, parsed, absent };
}
