import { isObject, type ParsedSpec } from '../spec/parsed-spec.js';
import type { ParamList, ParamSource } from '../spec/source.js';
import { numberType, type BaseType } from './c-types.js';
import type { Length, Meaning, Param } from './model.js';
import { oneLine, RESERVED_NAMES } from './names.js';
import { Scope } from './scope.js';
import { SharedParams } from './shared-params.js';
import type { Values } from './values.js';

/** Far more than any known transfer, so that a wrong guess at a length corrupts nothing. */
const GENEROUS_LENGTH = 1024;

/** Turns each parameter's keys into one meaning, length and role. */
export class Params {
  readonly #lists: Record<'group' | 'target', SharedParams>;

  constructor(
    private readonly spec: ParsedSpec,
    private readonly values: Values,
  ) {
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

  /** The parameters that targets define themselves, without following `use`. */
  addressParts(): ParamSource[] {
    const entries = this.#lists.target.values().flatMap((list) => this.spec.wellFormed(list));
    return entries.filter((entry) => 'c' in entry);
  }

  build(address: readonly ParamSource[], own: readonly ParamSource[], draft: boolean): Param[] {
    const sources = [...address, ...own];
    const byName = new Scope<ParamSource>(this.spec, 'parameter');
    const byCName = new Scope<never>(this.spec, 'C parameter');
    for (const source of sources) {
      byName.define(source.name, source, source, 'name');
      byCName.define(source.c, undefined, source, 'c');
    }
    return sources.map((source, i) => {
      const inTarget = i < address.length;
      if (inTarget !== (source.role !== undefined)) {
        this.spec.report(
          source,
          'role',
          'The parameters of a target, and only those, have a "role".',
        );
      }
      const param = this.#param(source, sources, byName, draft);
      if (param.role === 'input' && !draft && RESERVED_NAMES.has(param.name)) {
        this.spec.report(source, 'name', `"${param.name}" is reserved in generated code.`);
      }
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
    return this.#param(whole, [], new Scope(this.spec, 'parameter'), false);
  }

  #param(
    source: ParamSource,
    all: readonly ParamSource[],
    byName: Scope<ParamSource>,
    draft: boolean,
  ): Param {
    const { c, name, atMost, notMultipleOf } = source;
    const pointer = source.type.endsWith('*');
    const length = this.#length(source, all, byName, draft);
    const counts = all.some((other) => other.length === name);
    const role = source.role ?? (source.dir === 'out' ? 'output' : counts ? 'length' : 'input');
    const meaning = this.#meaning(source);
    const list =
      length !== undefined &&
      (length.kind === 'counted' || length.count > 1) &&
      meaning.kind !== 'bitList';
    const holdsValues = pointer && !source.role && !draft && (list || role === 'input');
    if (holdsValues && meaning.kind !== 'number') {
      this.spec.report(source, 'type', 'A list or an input pointer can only hold plain numbers.');
    }
    if (atMost !== undefined) byName.resolve(atMost, source, 'atMost');
    return {
      c,
      name,
      cType: source.type,
      type: source.type.replace('*', '') as BaseType,
      pointer,
      role,
      length,
      list,
      meaning,
      unit: oneLine(source.unit),
      atMost,
      notMultipleOf,
      doc: oneLine(source.doc),
      assumes: this.values.assumptions.resolveAll(source.assumes),
    };
  }

  #length(
    source: ParamSource,
    all: readonly ParamSource[],
    byName: Scope<ParamSource>,
    draft: boolean,
  ): Length | undefined {
    const { name, length, per = 1, assumedLength } = source;
    const report = (key: string, message: string): undefined =>
      void this.spec.report(source, key, message);
    if (!source.type.endsWith('*')) {
      const stray = (['dir', 'length', 'per', 'assumedLength'] as const).find(
        (key) => key in source,
      );
      return stray && report(stray, `"${name}" is no pointer, so it has no "${stray}".`);
    }
    if (source.role) {
      const counter = all.find((other) => other.role === 'count');
      return counter && { kind: 'counted', param: counter.name, per };
    }
    if (source.dir === undefined && !draft)
      report('type', `The pointer "${name}" needs "dir: in" or "dir: out".`);
    if (length === undefined) {
      if (draft) return undefined;
      return report(
        'type',
        `The pointer "${name}" needs a "length": a number, a parameter's name, or unknown.`,
      );
    }
    if (typeof length === 'number') return { kind: 'fixed', count: length, allocate: length };
    if (length === 'unknown')
      return { kind: 'unknown', count: assumedLength ?? 1, allocate: GENEROUS_LENGTH };
    const counter = byName.resolve(length, source, 'length');
    if (counter && !/^[UI]\d+$/.test(counter.type))
      report('length', `"${length}" is no integer, so it cannot be a length.`);
    const measurable = all.some(
      (other) => other.length === length && other.dir === 'in' && !other.per,
    );
    if (counter && !counter.role && !measurable && !draft) {
      report(
        'length',
        `No input has one element for each of "${length}", so a wrapper cannot work it out.`,
      );
    }
    return { kind: 'counted', param: length, per };
  }

  #meaning(source: ParamSource): Meaning {
    const report = (key: string, message: string): void => this.spec.report(source, key, message);
    const type = numberType(source.type.replace('*', '') as BaseType);
    const stated = (['enum', 'bits', 'flag', 'bitList'] as const).filter((key) => key in source);
    if (stated.length > 1)
      report(stated[1]!, `"${source.name}" cannot have both "${stated[0]}" and "${stated[1]}".`);
    if (stated[0] && !type?.integer) report(stated[0], `"${stated[0]}" needs an integer type.`);
    if (!type) return { kind: source.type === 'CSTR' ? 'text' : 'callback' };

    if (source.flag) return { kind: 'flag' };
    if (source.bitList !== undefined) {
      const highest = source.bitList + Math.floor(Math.log2(type.max));
      const { max = highest } = source;
      if (max > highest) report('max', `${source.type} has no bit for ${max}.`);
      return { kind: 'bitList', first: source.bitList, last: max };
    }
    const selection = source.enum && this.values.enums.resolve(source.enum, source, 'enum');
    if (selection) {
      const misfit = selection.members.find(({ value }) => value < type.min || value > type.max);
      if (misfit) report('enum', `${selection.name}.${misfit.name} does not fit ${source.type}.`);
      return { kind: 'enum', enum: selection };
    }
    const bits = source.bits && this.values.bitFields.resolve(source.bits, source, 'bits');
    if (bits) {
      const misfit = bits.fields.find(
        ({ mask, width }) => mask > type.max || (width > 1 && source.dir !== 'out'),
      );
      if (misfit)
        report(
          'bits',
          `${bits.name}.${misfit.name} must fit ${source.type}, and be one bit in an input.`,
        );
      return { kind: 'bits', bits };
    }
    const { min = type.min, max = type.max } = source;
    if (min < type.min || max > type.max || min > max) {
      report(
        'min' in source ? 'min' : 'max',
        `The range ${min} to ${max} is empty or does not fit ${source.type}.`,
      );
    }
    return { kind: 'number', integer: type.integer, min, max };
  }
}
