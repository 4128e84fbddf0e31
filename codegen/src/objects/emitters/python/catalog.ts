/** Decides what each of the model's types is in Python, and collects the classes to emit. */
import { capitalize } from '../../../model/names.js';
import type { Field, ObjectModel, Type } from '../../model/model.js';

/** A dataclass. A segment has the `kind` that it sends. */
export interface PythonRecord {
  readonly name: string;
  readonly doc: string;
  readonly fields: readonly Field[];
  readonly kind?: string;
}

/** Better names than `Owner` + `Field` for records that TypeScript leaves without one. */
const NAME_BY_FIELD: Readonly<Record<string, string>> = {
  homing: 'HomingSettings',
  axes: 'AxisFrames',
  pulseModes: 'PulseModes',
};

const namesOf = (fields: readonly Field[]): string[] => fields.map(({ name }) => name).sort();

function kindOf(type: Type): string | undefined {
  const tag = type.kind === 'record' && type.fields.find(({ name }) => name === 'kind')?.type;
  return tag && tag.kind === 'literal' ? String(tag.value) : undefined;
}

function unionOf(parts: readonly Type[]): Type {
  const flat = parts.flatMap((part) => (part.kind === 'union' ? part.of : part));
  const of = [...new Map(flat.map((part) => [JSON.stringify(part), part])).values()];
  return of.length === 1 ? of[0]! : { kind: 'union', of };
}

/** One record for several variants. A field is required only if each of them requires it. */
function merged(variants: readonly (readonly Field[])[]): Field[] {
  const given = variants.flat().filter(({ type }) => type.kind !== 'undefined');
  return [...new Set(given.map(({ name }) => name))].map((name) => {
    const all = given.filter((field) => field.name === name);
    return {
      name,
      doc: all.find(({ doc }) => doc)?.doc ?? '',
      type: unionOf(all.map(({ type }) => type)),
      optional: all.length < variants.length || all.some(({ optional }) => optional),
    };
  });
}

export class Catalog {
  readonly records = new Map<string, PythonRecord>();
  /** The records that a program may give, and not only get. */
  readonly given = new Set<string>();
  /** The named choices of words. */
  readonly choices = new Map<string, Type>();
  readonly #segments = new Map<string, PythonRecord>();

  constructor(readonly model: ObjectModel) {
    const sources = model.classes
      .flatMap(({ members }) => members.flatMap(({ params }) => params))
      .flatMap(({ type }) => (type.kind === 'stream' ? this.partsOf(type.of) : []));
    for (const kind of new Set(sources.flatMap((part) => kindOf(part) ?? []))) {
      const variants = sources.filter((part) => kindOf(part) === kind);
      const fields = this.fieldsOf(unionOf(variants))!.filter(({ name }) => name !== 'kind');
      const name = capitalize(kind);
      const doc = this.#alias(name)?.doc || `A \`${kind}\` segment of a path.`;
      this.#segments.set(name, { name, doc, fields, kind });
    }
  }

  /** The choices of a union, with aliases of unions opened. */
  partsOf(type: Type): Type[] {
    const inner = type.kind === 'alias' ? this.#alias(type.name)!.type : type;
    return inner.kind === 'union' ? inner.of.flatMap((part) => this.partsOf(part)) : [type];
  }

  /** What an alias stands for. */
  resolved(type: Type): Type {
    return type.kind === 'alias' ? this.resolved(this.#alias(type.name)!.type) : type;
  }

  /** The fields of a record, or of a union of records that have no names. */
  fieldsOf(type: Type): readonly Field[] | undefined {
    const own = this.resolved(type);
    const variants = own.kind === 'union' ? own.of : [own];
    const records = variants.flatMap((part) => (part.kind === 'record' ? [part.fields] : []));
    return records.length === variants.length ? merged(records) : undefined;
  }

  /** `Address` or a word of bits, which the C API's layer has already. */
  sharedName(type: Type): string | undefined {
    const names = namesOf(this.fieldsOf(type) ?? []);
    if (/^card,node(,slot)?$/.test(names.join())) return 'Address';
    if (type.kind === 'alias') return names.includes('raw') ? type.name : undefined;
    return this.model.aliases.find((alias) => {
      const bits = namesOf(alias.type.kind === 'record' ? alias.type.fields : []);
      return bits.includes('raw') && bits.filter((it) => it !== 'raw').join() === names.join();
    })?.name;
  }

  /** The segments that a source of this type may hold. None if it holds something else. */
  segmentsOf(type: Type): PythonRecord[] {
    const kinds = new Set(this.partsOf(type).flatMap((part) => kindOf(part) ?? []));
    return [...kinds].map((kind) => this.#add(this.#segments.get(capitalize(kind))!));
  }

  isSegment(type: Type): boolean {
    return type.kind === 'alias' && this.#segments.has(type.name);
  }

  /** The dataclass of a record. `owner` and `field` name one that has no name. */
  recordOf(type: Type, owner: string, field: string): PythonRecord {
    const fields = this.fieldsOf(type)!;
    const hasSameFields = (other?: readonly Field[]): boolean =>
      other !== undefined && namesOf(other).join() === namesOf(fields).join();
    const alias =
      type.kind === 'alias'
        ? this.#alias(type.name)
        : this.model.aliases.find((it) => hasSameFields(this.fieldsOf(it.type)));
    if (alias) {
      const own = { ...alias, fields: this.fieldsOf(alias.type)! };
      return this.#add(this.#segments.get(alias.name) ?? own);
    }
    const name = NAME_BY_FIELD[field] ?? owner + capitalize(field);
    const known = [...this.records.values()].find((it) => !it.kind && hasSameFields(it.fields));
    if (!known && this.records.has(name)) throw new Error(`Two Python records are named ${name}.`);
    return known ?? this.#add({ name, doc: '', fields });
  }

  /** The classes that can stand for an interface, or else the class itself. */
  classesFor(name: string): string[] {
    const others = this.model.classes.filter((it) => it.implements.includes(name));
    return others.length > 0 ? others.map((it) => it.name) : [name];
  }

  #alias(name: string): ObjectModel['aliases'][number] | undefined {
    return this.model.aliases.find((alias) => alias.name === name);
  }

  #add(record: PythonRecord): PythonRecord {
    if (!this.records.has(record.name)) this.records.set(record.name, record);
    return this.records.get(record.name)!;
  }
}
