/** Rewrites the prototype of one function, and of no other. */
import type { YAMLSeq } from 'yaml';
import { canStandIn } from '../../model/c-types.js';
import type { CardFunction, Param } from '../../model/model.js';
import type { FunctionSource, ParamList, ParamSource } from '../../spec/source.js';
import { isRetyped, type Alignment, type Pairing } from '../comparing/alignment.js';
import { asErratum, isEmpty, onlyIn } from '../comparing/errata.js';
import type { CardForm, ChangedFunction } from '../comparing/findings.js';
import { paramMaker, statedReturn } from './drafts.js';
import type { SpecEditor } from './spec-editor.js';
import { expand, type Targets } from './targets.js';
import { insertItem, removeItem, removeKey, setKey, type MappingEditor } from './yaml-edits.js';

type Entry = ParamList[number];

const isPointer = (type: string): boolean => type.endsWith('*');
const kindOf = (type: string): string => type.replace(/^[UIF]\d+/, '');

/** Whether it turns from a number, a pointer, text or a callback into another of these. */
function changesMeaning(pair: Pairing): boolean {
  return isRetyped(pair) && kindOf(pair.param!.cType) !== kindOf(pair.printed.type!);
}

/** Keeps the hand-written keys, but for those of a pointer that is none, or that name what is gone. */
function adapted(source: ParamSource, type: string, removed: readonly Param[]): ParamSource {
  const isGone = (value: unknown): boolean => removed.some(({ name }) => name === value);
  const obsolete = [
    ...(isPointer(type) ? [] : ['dir', 'length', 'per', 'times', 'fewest', 'assumedLength']),
    ...(kindOf(type) === kindOf(source.type) ? [] : ['or', 'always']),
    ...(type === source.type ? [] : ['text']),
    ...(isGone(source.length) ? ['length', 'per', 'times'] : []),
    ...(isGone(source.times) ? ['length', 'per', 'times'] : []),
    ...(isGone(source.atMost) ? ['atMost'] : []),
  ].filter((key) => key in source);
  if (type === source.type && obsolete.length === 0) return source;
  const edited = { ...source, type };
  for (const key of obsolete) Reflect.deleteProperty(edited, key);
  return edited;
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

export function recordCardForm(mapping: MappingEditor, { omits, types }: CardForm): void {
  mapping.set('cardLibraryOmits', omits.length > 0 ? omits : undefined, ['target']);
  mapping.set('cardLibraryTypes', Object.keys(types).length > 0 ? types : undefined, ['target']);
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
  const { pairs, removed } = alignment;
  // A count that has become a pointer counts nothing any more.
  const lost = [...removed, ...pairs.filter(changesMeaning).map(({ param }) => param!)];
  const keepsAddress =
    address.every((_, i) => pairs[i]?.param === fn.params[i]) &&
    lost.every((param) => !sources[fn.params.indexOf(param)]!.role);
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
    if (old.role && !keepsAddress) return { c: old.c, name: old.name, type: pair.printed.type! };
    const edited = adapted(old, isRetyped(pair) ? pair.printed.type! : old.type, lost);
    origins.set(edited, old);
    return edited;
  });
  editList(mapping, source.params ?? [], regroup(source.params ?? [], wanted, group), origins);

  if (printed.returns !== fn.returns) mapping.set('returns', statedReturn(printed), ['target']);
  // No wrapper can be made until somebody has said what the parameters now mean.
  const needsReview = !keepsAddress || lost.length > 0 || pairs.some(({ param }) => !param);
  if (needsReview && !fn.draft) mapping.set('draft', true, ['summary']);
  const typeNow = new Map(pairs.map(({ param, printed: one }) => [param?.c, one.type!]));
  const types = Object.entries(fn.cardLibraryTypes).filter(([c, type]) => {
    const now = typeNow.get(c);
    return now !== undefined && now !== type && canStandIn(now, type);
  });
  const omits = fn.cardLibraryOmits.filter((c) => typeNow.has(c));
  if (
    omits.length + types.length <
    fn.cardLibraryOmits.length + Object.keys(fn.cardLibraryTypes).length
  )
    recordCardForm(mapping, { omits, types: Object.fromEntries(types) });
  updateErratum(mapping, fn, alignment);
}
