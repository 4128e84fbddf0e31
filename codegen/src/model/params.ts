import { isObject, type ParsedSpec } from '../spec/parsed-spec.js';
import type { ParamList, ParamSource } from '../spec/source.js';
import { NUMBER_TYPES, type BaseType } from './c-types.js';
import { buildLength, type Siblings } from './lengths.js';
import { buildMeaning } from './meanings.js';
import type { Meaning, Param, ParamGroup, Struct } from './model.js';
import { oneLine, RESERVED_NAMES } from './names.js';
import { Scope } from './scope.js';
import { SharedParams } from './shared-params.js';
import type { Values } from './values.js';

export const isInput = ({ role, alsoInput }: Param): boolean => role === 'input' || alsoInput;

/** Structs whose fields differ in type are passed as bytes. */
function elementType(fields: readonly Param[]): BaseType {
  return fields.every(({ type }) => type === fields[0]!.type) ? fields[0]!.type : 'U8';
}

/** Turns each parameter's keys into one meaning, length and role. */
export class Params {
  readonly structs: Scope<Struct>;
  readonly #lists: Record<'group' | 'target', SharedParams>;

  constructor(
    private readonly spec: ParsedSpec,
    private readonly values: Values,
  ) {
    this.structs = new Scope(spec, 'struct');
    this.#defineStructs();
    this.#lists = {
      group: new SharedParams(spec, 'group'),
      target: new SharedParams(spec, 'target'),
    };
    for (const { data } of spec.files) {
      for (const [name, list] of Object.entries(data.groups ?? {})) {
        this.#lists.group.define(name, list, data.groups!, name);
      }
      for (const [name, target] of Object.entries(data.targets ?? {})) {
        this.#lists.target.define(
          name,
          isObject(target) ? target.params : undefined,
          data.targets!,
          name,
        );
      }
    }
    // Checks the groups that no function uses, too.
    for (const list of this.#lists.group.values())
      this.own(list).forEach((source) => this.#meaning(source));
  }

  ofTarget(name: string, owner: object): ParamSource[] {
    return this.#lists.target.expand(this.#lists.target.resolve(name, owner, 'target'));
  }

  own(list: ParamList | undefined): ParamSource[] {
    return this.#lists.group.expand(list);
  }

  /** The groups that a list uses. */
  groupsOf(list: ParamList | undefined): ParamGroup[] {
    return this.#lists.group.groupsOf(list);
  }

  /** The parameters that targets define themselves, without following `use`. */
  addressParts(): ParamSource[] {
    const entries = this.#lists.target.values().flatMap((list) => this.spec.wellFormed(list));
    return entries.filter((entry) => 'c' in entry);
  }

  build(
    address: readonly ParamSource[],
    own: readonly ParamSource[],
    state: Siblings['state'],
  ): Param[] {
    const all = [...address, ...own];
    const byName = new Scope<ParamSource>(this.spec, 'parameter');
    const byCName = new Scope<never>(this.spec, 'C parameter');
    const roles = new Scope<never>(this.spec, 'role');
    for (const source of all) {
      byName.define(source.name, source, source, 'name');
      byCName.define(source.c, undefined, source, 'c');
      if (source.role) roles.define(source.role, undefined, source, 'role');
      else if (address.includes(source))
        this.spec.report(source, 'role', 'A parameter of a target needs a "role".');
    }
    return all.map((source) => {
      const param = this.#param(source, { all, byName, state });
      if (isInput(param) && state === 'wrapped' && RESERVED_NAMES.has(param.name))
        this.spec.report(source, 'name', `"${param.name}" is reserved in generated code.`);
      return param;
    });
  }

  /** The parameter that `or` describes. It has the C name and type of the one that it replaces. */
  alternative(source: ParamSource, others: readonly Param[]): Param | undefined {
    const [written] = this.spec.wellFormed(source.or && [source.or]);
    if (!written) return undefined;
    const replaced = others.find(({ c }) => c === source.c);
    if (replaced?.role !== 'input' || replaced.pointer)
      this.spec.report(source, 'or', 'Only an input that is no pointer can have "or".');
    if (RESERVED_NAMES.has(written.name) || others.some(({ name }) => name === written.name))
      this.spec.report(written, 'name', `The name "${written.name}" is taken.`);
    // Inherited, so that the mapping keeps its place in the file and its own keys.
    const whole = Object.setPrototypeOf(written, { c: source.c, type: source.type });
    return this.build([], [whole], 'raw')[0];
  }

  #defineStructs(): void {
    for (const { data } of this.spec.files) {
      for (const [c, entry] of Object.entries(data.structs ?? {})) {
        const [source] = this.spec.wellFormed([entry]);
        const fields = this.build([], this.spec.wellFormed(source?.fields), 'draft');
        if (fields.some(({ pointer, meaning }) => pointer || meaning.kind !== 'number'))
          this.spec.report(entry, 'fields', 'A struct can only hold plain numbers.');
        const fact = source && fields.length > 0 && this.values.fact(source, 'library');
        const struct = fact ? { c, name: source.name, ...fact, fields } : undefined;
        this.structs.define(c, struct, data.structs!, c);
      }
    }
  }

  #meaning(source: ParamSource): Meaning {
    const base = source.type.replace('*', '');
    if (base === source.type || Object.hasOwn(NUMBER_TYPES, base))
      return buildMeaning(this.spec, this.values, source);
    const struct = this.structs.resolve(base, source, 'type');
    return struct ? { kind: 'struct', struct } : { kind: 'number', integer: true, min: 0, max: 0 };
  }

  /** What a wrapper could not convert. */
  #checkWrappable(source: ParamSource, param: Param): void {
    const { meaning, list, role, pointer, alsoInput } = param;
    const refuse = (message: string): void => this.spec.report(source, 'type', message);
    if (meaning.kind === 'struct') {
      const uniform = meaning.struct.fields.every(({ type }) => type === param.type);
      if (role !== 'input' || param.length?.kind !== 'counted' || !uniform)
        refuse('A wrapper takes structs only as a counted input, with fields of one type.');
    } else if (alsoInput && (list || meaning.kind !== 'number')) {
      refuse('Only one plain number can be "inout".');
    } else if (pointer && role === 'input' && meaning.kind !== 'number') {
      refuse('An input pointer can only hold plain numbers.');
    } else if (list && meaning.kind === 'flag') refuse('A list cannot hold flags.');
  }

  #param(source: ParamSource, siblings: Siblings): Param {
    const { c, name, dir, atMost, notMultipleOf, always } = source;
    const meaning = this.#meaning(source);
    const fields = meaning.kind === 'struct' ? meaning.struct.fields : undefined;
    const length = buildLength(this.spec, source, siblings, fields?.length);
    const counts = siblings.all.some((other) => other.length === name || other.times === name);
    if (always !== undefined && !counts && siblings.state !== 'draft')
      this.spec.report(source, 'always', 'Only the length of another parameter has "always".');
    if (atMost !== undefined) siblings.byName.resolve(atMost, source, 'atMost');
    const isWhole = meaning.kind === 'bitList' || meaning.kind === 'text';
    const param: Param = {
      c,
      name,
      cType: source.type,
      type: fields ? elementType(fields) : (source.type.replace('*', '') as BaseType),
      pointer: source.type.endsWith('*'),
      role: source.role ?? (dir && dir !== 'in' ? 'output' : counts ? 'length' : 'input'),
      alsoInput: dir === 'inout',
      always,
      length,
      list: length !== undefined && (length.kind === 'counted' || length.count > 1) && !isWhole,
      meaning,
      unit: oneLine(source.unit),
      atMost,
      notMultipleOf,
      doc: oneLine(source.doc),
      assumes: this.values.assumptions.resolveAll(source.assumes),
    };
    if (siblings.state === 'wrapped' && !source.role) this.#checkWrappable(source, param);
    return param;
  }
}
