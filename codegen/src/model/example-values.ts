import { isObject, type ParsedSpec } from '../spec/parsed-spec.js';
import { didYouMean } from '../spec/problems.js';
import type { ExampleValue } from './example-model.js';
import type { Enum, Meaning, Member, Param } from './model.js';

type Key = string | number;
/** Reads the value that `owner` has under `key`. */
type Reader = (owner: object, key: Key) => ExampleValue;

const NOTHING: ExampleValue = { kind: 'plain', value: null };
const FLAG: Meaning = { kind: 'flag', trueValue: 1 };
const COUNT: Meaning = { kind: 'number', integer: true, min: 0, max: Infinity };

function valueAt(owner: object, key: Key): unknown {
  return (owner as Record<Key, unknown>)[key];
}

function isMapping(value: unknown): value is Record<string, unknown> {
  return isObject(value) && !Array.isArray(value);
}

function asRange(value: unknown): ExampleValue | undefined {
  if (!isMapping(value)) return undefined;
  const { min = -Infinity, max = Infinity, ...others } = value;
  const bounded = 'min' in value || 'max' in value;
  if (!bounded || Object.keys(others).length > 0) return undefined;
  return typeof min === 'number' && typeof max === 'number' && min <= max
    ? { kind: 'range', min, max }
    : undefined;
}

/** Gives the values in examples their types. Ranges are left to the wrappers, which may refuse. */
export class ExampleValues {
  constructor(private readonly spec: ParsedSpec) {}

  ofParam(param: Param, owner: object, key: Key): ExampleValue {
    const one: Reader = (...place) => this.#one(param.meaning, param.role === 'output', ...place);
    const isList = param.list || param.meaning.kind === 'bitList';
    return isList ? this.#list(one, owner, key) : one(owner, key);
  }

  ofOutputs(outputs: readonly Param[], owner: object, key: Key): ExampleValue {
    if (outputs.length === 1) return this.ofParam(outputs[0]!, owner, key);
    return this.#fields('output', outputs, this.ofParam.bind(this), owner, key);
  }

  ofEnum(selection: Enum, owner: object, key: Key): ExampleValue {
    const member = this.member(selection, owner, key);
    return member ? { kind: 'member', enum: selection.name, member } : NOTHING;
  }

  member<M extends Member>({ name, members }: Enum<M>, owner: object, key: Key): M | undefined {
    const written = String(valueAt(owner, key));
    // The manual prints numbers. Kept as such, they catch an enum whose values have been swapped.
    const member = members.find((m) => [m.name, String(m.value), ...m.formerly].includes(written));
    if (!member) this.#unknown(`${name} member`, written, members, owner, key, 'value');
    return member;
  }

  /** For the simulator's controls, whose types the spec does not know. */
  untyped(value: unknown): ExampleValue {
    if (Array.isArray(value)) return { kind: 'list', items: value.map((v) => this.untyped(v)) };
    if (!isMapping(value)) return { kind: 'plain', value: value as number };
    const entries = Object.entries(value).map(([name, v]) => [name, this.untyped(v)]);
    return asRange(value) ?? { kind: 'fields', fields: Object.fromEntries(entries) };
  }

  /** The entries of `known` that a mapping has keys for. Other keys are reported. */
  named<T extends { name: string }>(kind: string, known: readonly T[], mapping: object): T[] {
    for (const key of Object.keys(mapping)) {
      if (!known.some(({ name }) => name === key))
        this.#unknown(kind, key, known, mapping, key, 'key');
    }
    return known.filter(({ name }) => Object.hasOwn(mapping, name));
  }

  #one(meaning: Meaning, isResult: boolean, owner: object, key: Key): ExampleValue {
    const value = valueAt(owner, key);
    const plain = (type: string, wanted: string): ExampleValue =>
      typeof value === type ? this.untyped(value) : this.#wrong(wanted, owner, key);
    switch (meaning.kind) {
      case 'number':
      case 'bitList':
        return (isResult && asRange(value)) || plain('number', 'a number');
      case 'flag':
        return plain('boolean', 'true or false');
      case 'text':
        return plain('string', 'text');
      case 'callback':
        if (value === 'handler') return { kind: 'handler' };
        return value === null ? NOTHING : this.#wrong('handler or null', owner, key);
      case 'enum':
        return this.ofEnum(meaning.enum, owner, key);
      case 'struct': {
        const { name, fields } = meaning.struct;
        return this.#fields(`${name} field`, fields, this.ofParam.bind(this), owner, key);
      }
      case 'bits':
        return this.#fields(
          `${meaning.bits.name} field`,
          meaning.bits.fields,
          (field, ...place) =>
            field.enum
              ? this.ofEnum(field.enum, ...place)
              : this.#one(field.width > 1 ? COUNT : FLAG, isResult, ...place),
          owner,
          key,
        );
    }
  }

  #list(read: Reader, owner: object, key: Key): ExampleValue {
    const list = valueAt(owner, key);
    if (!Array.isArray(list)) return this.#wrong('a list', owner, key);
    return { kind: 'list', items: list.map((_, i) => read(list, i)) };
  }

  #fields<T extends { name: string }>(
    kind: string,
    known: readonly T[],
    read: (entry: T, owner: object, key: Key) => ExampleValue,
    owner: object,
    key: Key,
  ): ExampleValue {
    const mapping = valueAt(owner, key);
    if (!isMapping(mapping) || Object.keys(mapping).length === 0)
      return this.#wrong(`a mapping with at least one ${kind}`, owner, key);
    const entries = this.named(kind, known, mapping).map((entry) => [
      entry.name,
      read(entry, mapping, entry.name),
    ]);
    return { kind: 'fields', fields: Object.fromEntries(entries) };
  }

  #wrong(wanted: string, owner: object, key: Key): ExampleValue {
    const subject = Array.isArray(owner) ? 'The entry' : `"${key}"`;
    const found = JSON.stringify(valueAt(owner, key));
    this.spec.report(owner, key, `${subject} must be ${wanted}, not ${found}.`);
    return NOTHING;
  }

  #unknown(
    kind: string,
    written: string,
    known: readonly { name: string }[],
    ...place: Parameters<ParsedSpec['placeOf']>
  ): void {
    const names = known.map(({ name }) => name);
    const message = `Unknown ${kind} "${written}".${didYouMean(written, names)}`;
    this.spec.problems.push({ ...this.spec.placeOf(...place), message });
  }
}
