/** A type as Python's annotation, and as the shape by which the package decodes it. */
import { literal, type Imports } from '../../../emitters/python/text.js';
import { snakeCase } from '../../../model/names.js';
import type { Type } from '../../model/model.js';
import type { Catalog } from './catalog.js';

export type Flavour = 'blocking' | 'aio';

/** Where a type stands. A value that the program `gives` may be any sequence. */
export interface Place {
  readonly owner: string;
  readonly field: string;
  readonly gives: boolean;
}

/** TypeScript has one kind of number. Those of these names are whole, and can index a list. */
const WHOLE =
  /^(id|card|node|slot|bit|bank|port|channel|page|offset|code|index|line|pauses|sent|completed|fired|passed|periods|frames|missed|dropped|lost|times|plane|words|readBank|outputBank|outputs|readPage|readWord|readParameter)$|(^c|C)ount$|Index$|Line$/;

const MOST_LISTED = 16;

/** A choice in camel case, such as `slowDown`. The unit `mA` is none. */
export const isWord = (type: Type): boolean =>
  type.kind === 'literal' && /^[a-z]{2}\w*[A-Z]/.test(String(type.value));

export class Annotator {
  /** Without a flavour it writes the records, which both flavours share. */
  constructor(
    readonly catalog: Catalog,
    readonly imports: Imports,
    readonly flavour: Flavour | 'records' | 'errors',
  ) {}

  annotation(type: Type, place: Place): string {
    const { catalog, imports } = this;
    const named = this.#recordName(type, place);
    if (named) return named;
    const of = (inner: Type, gives = place.gives): string =>
      this.annotation(inner, { ...place, gives });
    const own = catalog.resolved(type);
    switch (own.kind) {
      case 'number':
        return WHOLE.test(place.field) ||
          (place.field === 'length' && /Frames|Capture/.test(place.owner))
          ? 'int'
          : 'float';
      case 'string':
        return 'str';
      case 'boolean':
        return 'bool';
      case 'undefined':
        return 'None';
      case 'numbers':
        return `${imports.use('array', 'array')}[float]`;
      case 'error':
        return 'Exception';
      case 'literal':
      case 'union':
        if (type.kind !== 'alias' || catalog.partsOf(own).some(({ kind }) => kind !== 'literal'))
          return this.#union(catalog.partsOf(own), place);
        catalog.choices.set(type.name, own);
        return this.#fromRecords(type.name);
      case 'list':
        return `${place.gives ? imports.use('Sequence', 'typing') : 'list'}[${of(own.of)}]`;
      case 'tuple':
        return place.gives
          ? of({ kind: 'list', of: own.of[0]! })
          : `tuple[${own.of.map((part) => of(part)).join(', ')}]`;
      case 'map':
        return `${place.gives ? imports.use('Mapping', 'typing') : 'dict'}[str, ${of(own.of)}]`;
      case 'stream': {
        const segments = catalog.segmentsOf(own.of).length > 0;
        const item = segments ? imports.use('Segment', '.records') : of(own.of);
        const kinds = this.flavour === 'aio' ? ['Iterable', 'AsyncIterable'] : ['Iterable'];
        return kinds.map((kind) => `${imports.use(kind, 'typing')}[${item}]`).join(' | ');
      }
      case 'promise':
        return of(own.of);
      case 'function': {
        const params = own.params.map((param) => of(param.type, false)).join(', ');
        return `${imports.use('Callable', 'typing')}[[${params}], ${place.gives ? 'object' : 'None'}]`;
      }
      case 'enum':
        return this.#enumName(own.name);
      case 'class':
        return catalog
          .classesFor(own.name)
          .flatMap((name) => this.#classNames(name))
          .join(' | ');
      default:
        return imports.use('Any', 'typing');
    }
  }

  /** Undefined where the value needs no decoding. */
  shape(type: Type, place: Place): string | undefined {
    const named = this.#recordName(type, place);
    if (named) return named;
    const own = this.catalog.resolved(type);
    switch (own.kind) {
      case 'enum':
        return this.#enumName(own.name);
      case 'numbers':
        return this.imports.use('NUMBERS', '..shapes');
      case 'literal':
        return isWord(own) ? this.imports.use('WORD', '..shapes') : undefined;
      case 'union':
        return own.of.map((part) => this.shape(part, place)).find(Boolean);
      case 'tuple':
        return `(${own.of.map((part) => this.shape(part, place) ?? 'None').join(', ')})`;
      case 'promise':
        return this.shape(own.of, place);
      case 'list':
      case 'map': {
        const item = this.shape(own.of, place);
        return item && (own.kind === 'list' ? `[${item}]` : `{str: ${item}}`);
      }
      default:
        return undefined;
    }
  }

  #recordName(type: Type, { owner, field, gives }: Place): string | undefined {
    const { catalog, imports } = this;
    if (!catalog.fieldsOf(type)) return undefined;
    const shared = catalog.sharedName(type);
    if (shared === 'Address') return imports.use(shared, '..._address');
    if (shared) return imports.use(shared, '...generated.bit_fields');
    const { name } = catalog.recordOf(type, owner, field);
    if (gives) catalog.given.add(name);
    return this.#fromRecords(name);
  }

  #enumName(name: string): string {
    const { fromSpec } = this.catalog.model.enums.find((it) => it.name === name)!;
    return fromSpec ? this.imports.use(name, '...generated.enums') : this.#fromRecords(name);
  }

  #fromRecords(name: string): string {
    return this.flavour === 'records' ? name : this.imports.use(name, '.records');
  }

  #classNames(name: string): string[] {
    const own = className(name);
    const shared = this.flavour === 'records' || this.flavour === 'errors';
    return shared ? [`blocking.${own}`, `aio.${own}`] : [own];
  }

  #union(parts: readonly Type[], place: Place): string {
    const values = parts.flatMap((part) =>
      part.kind === 'literal' ? [isWord(part) ? snakeCase(String(part.value)) : part.value] : [],
    );
    if (values.length > MOST_LISTED && place.field !== '') return 'str';
    const others = parts.filter(({ kind }) => kind !== 'literal');
    const choice = values.length > 0 && this.imports.use('Literal', 'typing');
    const texts = others.map((part) => this.annotation(part, place));
    return [
      ...(choice ? [`${choice}[${values.map(literal).join(', ')}]`] : []),
      ...new Set(texts),
    ].join(' | ');
  }
}

/** Python's `Simulator` is the controls and the C API in one. */
export function className(name: string): string {
  return name === 'Simulator' ? 'SimulatorControls' : name;
}
