import { hostCalls } from '../../emitters/host/calls.js';
import { numberType } from '../../model/c-types.js';
import type { CardFunction, Model, Param } from '../../model/model.js';
import { align, describeAlignment, isRetyped } from '../comparing/alignment.js';
import {
  combined,
  gravest,
  impactOn,
  listLevel,
  match,
  same,
  type Change,
  type Impact,
  type Level,
  type Package,
} from './changes.js';
import { rangeLevel, spellMeaning, typedNotes } from './wrapper-changes.js';

type Note = [description: string, impact: Impact];

/** The packages that offer a function as C has it. */
const rawLayers = (fn: CardFunction): Package[] =>
  fn.draft ? ['ffi'] : ['ffi', ...(fn.simulated ? (['sim'] as const) : []), 'py-stub-docs'];

/** The packages that offer its wrapper. */
function typedLayers(fn: CardFunction): Package[] {
  if (!fn.wrapped) return [];
  return ['core', 'py-stub-docs', ...(fn.readsOnly ? (['rx'] as const) : [])];
}

const allLayers = (fn: CardFunction): Package[] => [...rawLayers(fn), ...typedLayers(fn)];

/** A number that only widens still takes all that it did. A buffer of another type does not fit. */
function retypeLevel(before: Param, after: Param): Level {
  const [from, to] = [numberType(before.type), numberType(after.type)];
  if (!from || !to || before.pointer || after.pointer || (to.integer && !from.integer))
    return 'breaking';
  return rangeLevel(from, to) ?? 'additive';
}

function rawNotes(before: CardFunction, after: CardFunction, layers: Package[]): Note[] {
  const printed = after.params.map(({ c, cType }) => ({ name: c, type: cType }));
  const alignment = align(before.params, printed);
  const levels = alignment.pairs.map((pair, i): Level | undefined => {
    const [old, now] = [pair.param, after.params[i]!];
    // A draft states no lengths, so it promises none.
    const resized = old?.length && now.length && !same(old.length, now.length);
    if (!old || resized || (old.type === 'CSTR') !== (now.type === 'CSTR')) return 'breaking';
    return isRetyped(pair) ? retypeLevel(old, now) : undefined;
  });
  const reshaped = alignment.reordered || alignment.removed.length > 0;
  const level = gravest(...levels, reshaped ? 'breaking' : undefined);
  const description =
    describeAlignment(alignment).join('; ') || 'a buffer has another length or kind';
  const returned = after.returns === 'void' ? 'breaking' : 'additive';
  return [
    [description, impactOn(layers, level)],
    [
      `returns ${before.returns} → ${after.returns}`,
      impactOn(allLayers(after), before.returns === after.returns ? undefined : returned),
    ],
  ];
}

function nameNotes(before: CardFunction, after: CardFunction): Note[] {
  const symbols = (fn: CardFunction): string[] => [fn.symbol, ...fn.formerly];
  const wrappers = (fn: CardFunction): string[] => [fn.name, ...fn.formerNames];
  const python = (fn: CardFunction): string[] => [fn.pythonName, ...fn.formerPythonNames];
  const level = (names: (fn: CardFunction) => string[]): Level | undefined =>
    listLevel(names(before), names(after));
  const typed = before.draft ? [] : typedLayers(after);
  const impact = combined([
    impactOn(rawLayers(after), level(symbols)),
    impactOn(
      typed.filter((name) => name !== 'py-stub-docs'),
      level(wrappers),
    ),
    impactOn(
      typed.filter((name) => name === 'py-stub-docs'),
      level(python),
    ),
  ]);
  const lost = [...symbols(before), ...python(before)].filter(
    (name) => ![...symbols(after), ...python(after)].includes(name),
  );
  if (lost.length > 0) return [[`no longer answers to ${lost.join(', ')}`, impact]];
  const renamed = before.symbol !== after.symbol;
  return [
    [
      renamed
        ? `renamed from ${before.symbol}, which stays as a deprecated alias`
        : 'has a new alias',
      impact,
    ],
  ];
}

/** What `a` is and `b` is not. */
function offers(a: CardFunction, b: CardFunction): string {
  const words = { wrapped: 'wrapped', readsOnly: 'a stream', simulated: 'simulated' } as const;
  const keys = Object.keys(words) as (keyof typeof words)[];
  return keys.flatMap((key) => (a[key] && !b[key] ? words[key] : [])).join(' and ');
}

/** A pointer is bound alike whatever sign the card DLL gives it. */
const cardBinding = ({ cardLibraryOmits, cardLibraryTypes }: CardFunction): unknown => [
  cardLibraryOmits,
  Object.entries(cardLibraryTypes).filter(([, type]) => !type.endsWith('*')),
];

function reachNotes(before: CardFunction, after: CardFunction, kinds: readonly string[]): Note[] {
  const reach = ({ cards, devices }: CardFunction): string[] => [
    ...cards,
    ...(devices === 'any' ? kinds : devices),
  ];
  const only = (a: CardFunction, b: CardFunction): Package[] =>
    allLayers(a).filter((name) => !allLayers(b).includes(name));
  const drafted = before.draft !== after.draft;
  const applies = before.draft || after.draft ? undefined : listLevel(reach(before), reach(after));
  return [
    [
      drafted
        ? 'a draft again, with no wrapper until its review'
        : `no longer ${offers(before, after)}`,
      impactOn(only(before, after), 'breaking'),
    ],
    [
      drafted ? 'reviewed, and now in every layer' : `now also ${offers(after, before)}`,
      impactOn(only(after, before), 'additive'),
    ],
    [`now applies to ${reach(after).join(', ')}`, impactOn(allLayers(after), applies)],
    [
      'is bound differently in the card DLL',
      impactOn(
        ['ffi', 'py-stub-docs'],
        same(cardBinding(before), cardBinding(after)) ? undefined : 'breaking',
      ),
    ],
    [
      'is now refused in a 32-bit process',
      impactOn(
        ['ffi', 'py-stub-docs'],
        after.disputed && !before.disputed ? 'breaking' : undefined,
      ),
    ],
    [
      'is no longer optional on Driver',
      impactOn(['ffi'], before.since && !after.since && !after.draft ? 'breaking' : undefined),
    ],
  ];
}

/** Enums and bit fields are compared once, not again in each function that uses them. */
function ownFacts({
  params,
  inputs: _inputs,
  outputs: _outputs,
  examples: _examples,
  uses: _uses,
  alternative,
  ...fn
}: CardFunction): object {
  return {
    ...fn,
    params: [...params, ...(alternative ? [alternative.param] : [])].map((param) => ({
      ...param,
      meaning: spellMeaning(param.meaning),
    })),
  };
}

function ownExamples({ examples }: CardFunction): string {
  return JSON.stringify(examples, (key, part) =>
    /^(param|enum|member|error|given)$/.test(key) ? part?.name : part,
  );
}

/** The code of each function that a host forwards. */
type WireCodes = ReadonlyMap<CardFunction, number>;

/** A host refuses a code that it does not know, so clients built before such a change fail. */
function wireNote(codes: WireCodes, before?: CardFunction, after?: CardFunction): Note {
  const [old, now] = [before, after].map((fn) => fn && codes.get(fn));
  if (old === now) return ['', {}];
  if (old === undefined || before!.draft)
    return ['can be called through a host', { host: 'additive' }];
  const news =
    now === undefined
      ? 'cannot be called through a host'
      : "has another code in the host's protocol";
  return [news, { host: 'breaking' }];
}

function notesOf(
  before: CardFunction,
  after: CardFunction,
  kinds: readonly string[],
  codes: WireCodes,
): Note[] {
  const shared = (layers: (fn: CardFunction) => Package[]): Package[] =>
    layers(after).filter((name) => layers(before).includes(name));
  const typed = shared(typedLayers);
  const notes = [
    ...nameNotes(before, after),
    ...reachNotes(before, after, kinds),
    ...rawNotes(before, after, shared(rawLayers)),
    ...(typed.length > 0 ? typedNotes(before, after) : []).map(([text, level]): Note => [
      text,
      impactOn(typed, level),
    ]),
    wireNote(codes, before, after),
  ].filter(([, impact]) => Object.keys(impact).length > 0);
  const documented = allLayers(after).filter((name) => name !== 'sim');
  if (!same(ownFacts(before), ownFacts(after)))
    notes.push([notes.length > 0 ? '' : 'described differently', impactOn(documented, 'docs')]);
  else if (ownExamples(before) !== ownExamples(after))
    notes.push(['has other examples', { 'py-stub-docs': 'docs' }]);
  return notes;
}

export function functionChanges(before: Model, after: Model): Change[] {
  const { added, removed, kept } = match(before.declared, after.declared, (fn) => [
    fn.symbol,
    ...fn.formerly,
  ]);
  const kinds = [...new Set([...before.deviceKinds, ...after.deviceKinds])];
  const codes = new Map([before, after].flatMap(hostCalls).map(({ fn, code }) => [fn, code]));
  return [
    ...added.map((fn) => ({
      subject: fn.symbol,
      description: fn.draft ? 'new, as a draft' : 'new',
      impact: combined([impactOn(allLayers(fn), 'additive'), wireNote(codes, undefined, fn)[1]]),
    })),
    ...removed.map((fn) => ({
      subject: fn.symbol,
      description: 'removed',
      impact: combined([impactOn(allLayers(fn), 'breaking'), wireNote(codes, fn)[1]]),
    })),
    ...kept.flatMap(([old, now]) => {
      const notes = notesOf(old, now, kinds, codes);
      const description = notes.flatMap(([text]) => text || []).join('; ');
      return notes.length > 0
        ? { subject: now.symbol, description, impact: combined(notes.map(([, impact]) => impact)) }
        : [];
    }),
  ];
}
