/** The spec's functions that a document lacks, and the new ones that may have taken their place. */
import type { CardFunction, Dll, Model } from '../../model/model.js';
import type { VendorDocument } from '../reading/document.js';
import { HEADER_WINS, type FunctionFindings, type NewFunction } from './findings.js';
import { resembles } from './symbols.js';

const MOST_RENAMES_SOUGHT = 50;

function isElsewhere(fn: CardFunction, isManual: boolean, dll: Dll | undefined): boolean {
  if (isManual) return fn.section === undefined || fn.sectionInferred;
  // The card DLL declares what only the B01 has in a header of its own.
  if (dll === 'cardLibrary' && !fn.cards.includes('A01')) return true;
  return fn.declaredIn ? fn.declaredIn !== dll : fn.onlyIn !== undefined;
}

export function absences(
  { kind, prototypes }: VendorDocument,
  { declared }: Model,
  seen: ReadonlySet<CardFunction | undefined>,
  dll: Dll | undefined,
): Pick<FunctionFindings, 'partial' | 'absent'> {
  const isManual = kind === 'manual';
  const missing = declared.filter((fn) => !seen.has(fn));
  // What came after the manual says nothing about whether a document is whole.
  const isOld = ({ since, draft }: CardFunction): boolean => since === undefined && !draft;
  const partial = missing.filter(isOld).length > declared.filter(isOld).length / 2;
  const newest = Math.max(0, ...new Set([...seen].map((fn) => fn?.since ?? 0)));
  const absent = (prototypes.length > 0 ? missing : []).map((fn) => ({
    name: fn.symbol,
    entry: fn,
    expected: partial || isElsewhere(fn, isManual, dll) || (fn.since ?? 0) > newest,
    held: isManual && fn.prototypeFrom === 'header' ? HEADER_WINS : undefined,
  }));
  return { partial, absent };
}

/** An absent function is a hint only where a single new one has its prototype and a like name. */
export function withRenameHints(
  added: readonly NewFunction[],
  absent: FunctionFindings['absent'],
): NewFunction[] {
  const hints = new Map<NewFunction, string>();
  for (const { entry } of absent
    .filter(({ expected }) => !expected)
    .slice(0, MOST_RENAMES_SOUGHT)) {
    const [twin, second] = added.filter(
      ({ name, printed }) =>
        printed.returns === entry.returns &&
        printed.params.length === entry.params.length &&
        printed.params.every(({ type }, i) => type === entry.params[i]!.cType) &&
        resembles(entry.symbol, name),
    );
    if (twin && !second && !hints.has(twin)) hints.set(twin, entry.symbol);
  }
  return added.map((one) => ({ ...one, mayRename: hints.get(one) }));
}
