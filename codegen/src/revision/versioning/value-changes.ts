import type { Assumption, BitField, Enum, Model } from '../../model/model.js';
import {
  gravest,
  impactOn,
  listLevel,
  match,
  same,
  type Change,
  type Level,
  type Package,
} from './changes.js';

interface Named {
  readonly name: string;
  readonly formerly?: readonly string[];
}

/** The keys that programs depend on. Any other is only documentation. */
const BINDING_KEYS = [
  'value',
  'facts',
  'kind',
  'inputs',
  'outputs',
  'type',
  'devices',
  'remark',
  'c',
  'bit',
  'width',
  'enum',
  'setting',
];

const namesOf = ({ name, formerly = [] }: Named): string[] => [name, ...formerly];

function keyLevel(before: unknown, after: unknown): Level | undefined {
  if (same(before, after)) return undefined;
  if (before === undefined) return 'additive';
  const entries = (value: object): string[] =>
    Array.isArray(value) ? value : Object.entries(value).map((entry) => JSON.stringify(entry));
  const collections = before instanceof Object && after instanceof Object;
  return collections ? listLevel(entries(before), entries(after)) : 'breaking';
}

function entryChange(before: Named, after: Named): [description: string, level: Level] | undefined {
  if (same(before, after)) return undefined;
  const notes = BINDING_KEYS.map((key): [string, Level | undefined] => {
    const [old, now] = [before, after].map((entry) => Reflect.get(entry, key));
    if (key === 'setting' && old === undefined) return ['can now be set', keyLevel(old, now)];
    return [
      `${key} ${JSON.stringify(old) ?? 'none'} → ${JSON.stringify(now) ?? 'none'}`,
      keyLevel(old, now),
    ];
  });
  const lost = namesOf(before).filter((name) => !namesOf(after).includes(name));
  const renamed =
    before.name === after.name
      ? 'has a new alias'
      : `renamed from ${before.name}, which stays as a deprecated alias`;
  notes.unshift([
    lost.length > 0 ? `no longer answers to ${lost.join(', ')}` : renamed,
    listLevel(namesOf(before), namesOf(after)),
  ]);
  const real = notes.filter(([, level]) => level);
  const level = gravest(...real.map(([, one]) => one));
  return level ? [real.map(([text]) => text).join('; '), level] : ['described differently', 'docs'];
}

function listChanges(
  prefix: string,
  before: readonly Named[],
  after: readonly Named[],
  packages: (name: string) => Package[],
): Change[] {
  const { added, removed, kept } = match(before, after, namesOf);
  const change = ({ name }: Named, description: string, level: Level): Change => {
    const reached = packages(name).filter(
      (one) => level !== 'docs' || (one !== 'sim' && one !== 'cli'),
    );
    return { subject: prefix + name, description, impact: impactOn(reached, level) };
  };
  return [
    ...added.map((entry) => change(entry, 'new', 'additive')),
    ...removed.map((entry) => change(entry, 'removed', 'breaking')),
    ...kept.flatMap(([old, now]) => {
      const found = entryChange(old, now);
      return found ? change(now, ...found) : [];
    }),
  ];
}

type ValueType = Enum | BitField;

function partsOf(type: ValueType): readonly Named[] {
  return 'members' in type
    ? type.members
    : type.fields.map((field) => ({ ...field, enum: field.enum?.name }));
}

/** The enums and bit fields that the streams give. */
function streamed(model: Model): string[] {
  const params = model.functions.filter(({ readsOnly }) => readsOnly).flatMap((fn) => fn.params);
  const used = params.flatMap(({ meaning }) => {
    if (meaning.kind === 'enum') return meaning.enum.name;
    return meaning.kind === 'bits'
      ? [meaning.bits.name, ...meaning.bits.fields.flatMap((field) => field.enum?.name ?? [])]
      : [];
  });
  return [...used, model.monitors.name];
}

export function valueChanges(before: Model, after: Model): Change[] {
  const inStreams = new Set([...streamed(before), ...streamed(after)]);
  // The simulator and the command line take these by name or number.
  const tables = [after.errors, after.devices, after.monitors, after.alarms].map(
    ({ name }) => name,
  );
  const packagesOf = (type: string): Package[] => [
    'ffi',
    'core',
    'py-stub-docs',
    ...(inStreams.has(type) ? (['rx'] as const) : []),
    ...(tables.includes(type) ? (['sim', 'cli'] as const) : []),
  ];
  const types = (model: Model): ValueType[] => [...model.enums, ...model.bitFields];
  const heads = (model: Model): Named[] =>
    types(model).map((type) => ({
      ...type,
      members: undefined,
      fields: undefined,
      kind: 'members' in type ? 'enum' : 'bit field',
    }));
  const structs = (model: Model): Named[] =>
    model.structs.map((one) => ({
      ...one,
      type: one.fields.map(({ name, cType }) => `${cType} ${name}`).join(),
    }));
  const assumptions = (model: Model): Named[] =>
    model.assumptions.map((one) => ({ ...one, name: one.id, setting: one.setting?.type }));
  const idsWhere = (holds: (one: Assumption) => boolean): Set<string> =>
    new Set([...before.assumptions, ...after.assumptions].filter(holds).map(({ id }) => id));
  const valued = idsWhere(({ value }) => value !== undefined);
  const settable = idsWhere(({ setting }) => setting !== undefined);
  const everywhere = (): Package[] => ['ffi', 'core', 'sim', 'py-stub-docs'];
  return [
    ...listChanges('', heads(before), heads(after), packagesOf),
    ...match(types(before), types(after), namesOf).kept.flatMap(([old, now]) =>
      listChanges(`${now.name}.`, partsOf(old), partsOf(now), () => packagesOf(now.name)),
    ),
    ...listChanges('', structs(before), structs(after), () => ['core', 'py-stub-docs']),
    ...listChanges('CONSTANTS.', before.constants, after.constants, everywhere),
    // An assumption without a value or a setting is a statement on a page; no code reads it.
    ...listChanges('ASSUMED.', assumptions(before), assumptions(after), everywhere).map(
      (change) => {
        const id = change.subject.slice('ASSUMED.'.length);
        if (valued.has(id)) return change;
        const impact = settable.has(id) ? change.impact : impactOn(['py-stub-docs'], 'docs');
        return { ...change, subject: `assumption ${id}`, impact };
      },
    ),
  ];
}
