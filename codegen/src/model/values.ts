import { isObject, type ParsedSpec } from '../spec/parsed-spec.js';
import type { FactSource, FieldSource, FileSource, MemberSource } from '../spec/source.js';
import { buildAssumption } from './assumptions.js';
import type {
  Assumption,
  BitField,
  Constant,
  Enum,
  Evidence,
  Fact,
  Field,
  Member,
  Model,
} from './model.js';
import { oneLine } from './names.js';
import { Scope } from './scope.js';

type ListKey = 'errors' | 'devices' | 'monitors' | 'alarms' | 'constants' | 'assumptions';
type Entry<K extends ListKey> = NonNullable<FileSource[K]>[number];

/** Everything in the spec that functions refer to: enums, bit fields, device kinds, assumptions. */
export class Values {
  readonly assumptions: Scope<Assumption>;
  readonly enums: Scope<Enum>;
  readonly bitFields: Scope<BitField>;
  readonly deviceKinds: Scope<string>;
  readonly libraries: Scope<[year: string, summary: string]>;
  readonly tables: Pick<Model, 'errors' | 'devices' | 'monitors' | 'alarms' | 'constants'>;

  constructor(private readonly spec: ParsedSpec) {
    this.assumptions = new Scope(spec, 'assumption');
    this.enums = new Scope(spec, 'enum');
    this.bitFields = new Scope(spec, 'bit field');
    this.deviceKinds = new Scope(spec, 'device kind');
    this.libraries = new Scope(spec, 'library');
    this.#defineLibraries();
    this.#defineAssumptions();
    this.#defineDeviceKinds();
    this.tables = this.#buildTables();
    this.#defineEnums();
    this.#defineBitFields();
  }

  fact(source: FactSource, fallback: Evidence): Fact {
    if (source.evidence === 'assumed' && !source.assumes?.length) {
      this.spec.report(
        source,
        'evidence',
        'An assumed fact must name its assumption in "assumes".',
      );
    }
    const assumes = this.assumptions.resolveAll(source.assumes);
    return { summary: oneLine(source.summary), evidence: source.evidence ?? fallback, assumes };
  }

  #entries<K extends ListKey>(key: K): Entry<K>[] {
    return this.spec.files.flatMap(({ data }) => (data[key] ?? []) as Entry<K>[]);
  }

  #defineLibraries(): void {
    for (const { data } of this.spec.files) {
      for (const [year, summary] of Object.entries(data.libraries ?? {}))
        this.libraries.define(year, [year, oneLine(String(summary))], data.libraries!, year);
    }
  }

  #defineAssumptions(): void {
    for (const entry of this.#entries('assumptions')) {
      const [valid] = this.spec.wellFormed([entry]);
      this.assumptions.define(entry.id, valid && buildAssumption(this.spec, valid), entry, 'id');
    }
  }

  #defineDeviceKinds(): void {
    const owners = new Map(this.#entries('devices').map((device) => [device.kind, device]));
    for (const [kind, device] of owners)
      this.deviceKinds.define(String(kind), kind, device, 'kind');
  }

  #members<S extends MemberSource, Extra>(
    sources: readonly S[],
    evidence: Evidence,
    extra: (source: S) => Extra,
    { sharedValues = false } = {},
  ): (Member & Extra)[] {
    const names = new Scope<never>(this.spec, 'member');
    const values = new Scope<never>(this.spec, 'value');
    return this.spec.wellFormed(sources).map((source) => {
      const { name, value, formerly = [] } = source;
      names.define(name, undefined, source, 'name');
      formerly.forEach((former, i) => names.define(former, undefined, formerly, i));
      if (!sharedValues) values.define(String(value), undefined, source, 'value');
      return { name, value, formerly, ...this.fact(source, evidence), ...extra(source) };
    });
  }

  #table<M extends Member>(key: ListKey, name: string, summary: string, members: M[]): Enum<M> {
    const file = this.spec.files.find(({ data }) => data[key]);
    const evidence = members[0]?.evidence ?? 'manual';
    const table = { name, summary, evidence, assumes: [], members, source: file?.path ?? 'spec/' };
    this.enums.define(name, table, file?.data ?? {}, key);
    return table;
  }

  #buildTables(): Values['tables'] {
    const errors = this.#members(
      this.#entries('errors'),
      'library',
      ({ c, remedy, remark = false, onlyIn }) => ({ c, remedy: oneLine(remedy), remark, onlyIn }),
      { sharedValues: true },
    );
    const devices = this.#members(
      this.#entries('devices'),
      'manual',
      ({ kind, inputs = [], outputs = [] }) => ({
        kind,
        inputs,
        outputs,
      }),
    );
    const monitors = this.#members(
      this.#entries('monitors'),
      'manual',
      ({ type, unit, devices }) => ({
        type,
        unit: oneLine(unit),
        devices:
          devices === 'any'
            ? this.deviceKinds.values()
            : devices
              ? this.deviceKinds.resolveAll(devices)
              : ['servo'],
      }),
    );
    const alarms = this.#members(this.#entries('alarms'), 'standard', ({ remedy }) => ({
      remedy: oneLine(remedy),
    }));
    const constants = new Scope<Constant>(this.spec, 'constant');
    for (const source of this.spec.wellFormed(this.#entries('constants'))) {
      const { name, value } = source;
      constants.define(name, { name, value, ...this.fact(source, 'manual') }, source, 'name');
    }
    return {
      errors: this.#table('errors', 'ErrorCode', 'A status that the library returns.', errors),
      devices: this.#table('devices', 'DeviceType', 'A kind of device on the ring.', devices),
      monitors: this.#table(
        'monitors',
        'MonitorIndex',
        'A value that a drive can report.',
        monitors,
      ),
      alarms: this.#table('alarms', 'AlarmCode', 'An alarm of a drive.', alarms),
      constants: constants.values(),
    };
  }

  #defineEnums(): void {
    for (const { path, data } of this.spec.files) {
      for (const [name, entry] of Object.entries(data.enums ?? {})) {
        const [source] = this.spec.wellFormed([entry]);
        const fact = source && this.fact(source, 'manual');
        const sources = isObject(entry) ? entry.members : [];
        const members = this.#members(sources, fact?.evidence ?? 'manual', ({ facts }) => ({
          facts,
        }));
        this.#checkFactsAgree(this.spec.wellFormed(sources));
        this.enums.define(
          name,
          fact && { name, ...fact, members, source: path },
          data.enums!,
          name,
        );
      }
    }
  }

  #checkFactsAgree(members: readonly MemberSource[]): void {
    const keys = (member?: MemberSource): string =>
      Object.keys(member?.facts ?? {})
        .sort()
        .join(', ');
    for (const member of members.filter((other) => keys(other) !== keys(members[0]))) {
      const wanted = keys(members[0]) || 'none';
      this.spec.report(member, 'facts', `Each member must have the facts of the first: ${wanted}.`);
    }
  }

  #defineBitFields(): void {
    const enumNames = new Set(this.enums.values().map(({ name }) => name));
    for (const { path, data } of this.spec.files) {
      for (const [name, entry] of Object.entries(data.bitFields ?? {})) {
        if (enumNames.has(name))
          this.spec.report(data.bitFields!, name, `"${name}" is an enum already.`);
        const [source] = this.spec.wellFormed([entry]);
        const fact = source && this.fact(source, 'manual');
        const fields = this.#fields(
          isObject(entry) ? entry.fields : [],
          fact?.evidence ?? 'manual',
        );
        this.bitFields.define(
          name,
          fact && { name, ...fact, fields, source: path },
          data.bitFields!,
          name,
        );
      }
    }
  }

  #fields(sources: readonly FieldSource[], evidence: Evidence): Field[] {
    const names = new Scope<never>(this.spec, 'field');
    let taken = 0;
    return this.spec.wellFormed(sources).map((source) => {
      const { name, bit, width = 1 } = source;
      const mask = (2 ** width - 1) * 2 ** bit;
      names.define(name, undefined, source, 'name');
      if (name === 'raw') this.spec.report(source, 'name', '"raw" is kept for the whole word.');
      if (bit + width > 32) this.spec.report(source, 'width', `"${name}" reaches past bit 31.`);
      if (taken & mask) this.spec.report(source, 'bit', `"${name}" overlaps an earlier field.`);
      taken |= mask;
      const selection =
        source.enum === undefined ? undefined : this.enums.resolve(source.enum, source, 'enum');
      return { name, bit, width, mask, enum: selection, ...this.fact(source, evidence) };
    });
  }
}
