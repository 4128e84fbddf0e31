/** Rewrites the prototype of one function, and of no other. */
import type { YAMLSeq } from 'yaml';
import type { CardFunction } from '../../model/model.js';
import type { FunctionSource, ParamList, ParamSource } from '../../spec/source.js';
import { isRetyped, type Alignment, type Pairing } from '../comparing/alignment.js';
import { asErratum, isEmpty, onlyIn } from '../comparing/errata.js';
import type { ChangedFunction } from '../comparing/findings.js';
import { paramMaker } from './drafts.js';
import type { SpecEditor } from './spec-editor.js';
import { expand, type Targets } from './targets.js';
import { insertItem, removeItem, removeKey, setKey, type MappingEditor } from './yaml-edits.js';

type Entry = ParamList[number];

const isPointer = (type: string): boolean => type.endsWith('*');
const isNumber = (type: string): boolean => /^[UIF]\d+\*?$/.test(type);
const changesKind = (a: string, b: string): boolean =>
  isPointer(a) !== isPointer(b) || isNumber(a) !== isNumber(b);

/** Whether somebody has to say what a parameter means before a wrapper can be made. */
export function needsReview({ pairs, removed }: Alignment): boolean {
  const unclear = (pair: Pairing): boolean =>
    !pair.param || (isRetyped(pair) && changesKind(pair.param.cType, pair.printed.type!));
  return removed.length > 0 || pairs.some(unclear);
}

/** Keeps the hand-written keys, but for those that only a pointer can have. */
function retyped(source: ParamSource, type: string): ParamSource {
  const { dir, length, per, assumedLength, bitList, ...rest } = source;
  return { ...(isPointer(type) ? source : rest), type };
}

/** Replaces as few `use` entries as it can: a group stays where all its parameters do. */
function regroup(
  entries: ParamList,
  wanted: readonly ParamSource[],
  group: (name: string) => ParamList,
): Entry[] {
  const result: Entry[] = [...wanted];
  const restore = (entry: Entry): void => {
    if (!('use' in entry)) return;
    const members = expand([entry], group);
    const at = result.indexOf(members[0]!);
    if (at >= 0 && members.every((member, i) => result[at + i] === member))
      result.splice(at, members.length, entry);
    else group(entry.use).forEach(restore);
  };
  entries.forEach(restore);
  return result;
}

/** Turns the list `before` into `after`. `origins` gives the entry that an edited one came from. */
function editList(
  mapping: MappingEditor,
  before: ParamList,
  after: readonly Entry[],
  origins: ReadonlyMap<Entry, Entry>,
): void {
  if (before.length === 0 || after.length === 0)
    return mapping.set('params', after.length > 0 ? after : undefined, ['count', 'target']);
  const current: Entry[] = [...before];
  after.forEach((entry, i) => {
    const origin = origins.get(entry) ?? entry;
    const at = current.indexOf(origin, i);
    if (at < 0) {
      mapping.edit<YAMLSeq>(['params'], (text, list) => insertItem(text, list, i - 1, entry));
      current.splice(i, 0, entry);
    } else {
      for (; current[i] !== origin; current.splice(i, 1)) dropItem(mapping, i);
      if (origin === entry) return;
      const { type } = entry as ParamSource;
      mapping.edit(['params', i], (text, map) => setKey(text, map, 'type', type));
      for (const key of Object.keys(origin).filter((other) => !(other in entry)))
        mapping.edit(['params', i], (text, map) => removeKey(text, map, key));
    }
  });
  for (let i = current.length - 1; i >= after.length; i--) dropItem(mapping, i);
}

function dropItem(mapping: MappingEditor, index: number): void {
  mapping.edit<YAMLSeq>(['params'], (text, list) => removeItem(text, list, list.items[index]));
}

/** Drops the parts of an erratum that the change has made true or pointless. */
function updateErratum(mapping: MappingEditor, fn: CardFunction, { pairs }: Alignment): void {
  if (!fn.erratum) return;
  const types = new Map(pairs.map(({ param, printed }) => [param?.c, printed.type]));
  const gone = (c: string | undefined): string | undefined => (types.has(c) ? undefined : c);
  const obsolete = {
    types: Object.fromEntries(
      Object.entries(fn.erratum.types ?? {}).filter(([c, type]) => (types.get(c) ?? type) === type),
    ),
    omits: fn.erratum.omits?.filter(gone),
    noCommaAfter: gone(fn.erratum.noCommaAfter),
    garbles: gone(fn.erratum.garbles),
  };
  if (!isEmpty(obsolete)) mapping.set('erratum', asErratum(fn, onlyIn(fn.erratum, obsolete)));
}

export function changePrototype(
  editor: SpecEditor,
  targets: Targets,
  source: FunctionSource,
  { fn, printed, alignment }: ChangedFunction,
): void {
  const mapping = editor.mapping(source, fn.symbol);
  const group = (name: string): ParamList =>
    editor.spec.files.find(({ data }) => data.groups && Object.hasOwn(data.groups, name))!.data
      .groups![name]!;
  const address = targets.paramsOf(source.target);
  const sources = [...address, ...expand(source.params ?? [], group)];
  const { pairs } = alignment;
  const keepsAddress = address.every(
    ({ type }, i) =>
      pairs[i]?.param === fn.params[i] && !changesKind(type, pairs[i]!.printed.type!),
  );
  const named = pairs.map(({ printed: one, param }) => ({ ...one, name: param?.c ?? one.name }));
  const target = keepsAddress
    ? targets.retyped(
        source.target,
        address.map((_, i) => named[i]!.type!),
      )
    : targets.fitting(named, source.target);
  if (target !== source.target) mapping.set('target', target);
  if (!keepsAddress) mapping.set('count', undefined);

  const skipped = targets.paramsOf(target).length;
  const make = paramMaker([...targets.paramsOf(target), ...sources]);
  const origins = new Map<Entry, Entry>();
  const wanted = pairs.slice(skipped).map((pair, i): ParamSource => {
    const old = sources[fn.params.indexOf(pair.param!)];
    if (!old) return make(pair.printed, skipped + i);
    if (old.role) return { c: old.c, name: old.name, type: pair.printed.type! };
    if (!isRetyped(pair)) return old;
    const edited = retyped(old, pair.printed.type!);
    origins.set(edited, old);
    return edited;
  });
  editList(mapping, source.params ?? [], regroup(source.params ?? [], wanted, group), origins);

  if (printed.returns !== fn.returns)
    mapping.set('returns', printed.returns === 'void' ? 'void' : undefined, ['target']);
  if ((needsReview(alignment) || !keepsAddress) && !fn.draft)
    mapping.set('draft', true, ['summary']);
  updateErratum(mapping, fn, alignment);
}
