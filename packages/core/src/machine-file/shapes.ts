/** Shapes of values. Each both reads a value and gives its JSON Schema, so the two cannot differ. */
import { unknownKeyHint } from './hints.js';

export type Path = readonly (string | number)[];

/** Notes a mistake. `problem` continues a sentence that begins with the path. */
export type Complain = (path: Path, problem: string) => void;

export interface Shape<T> {
  readonly schema: Readonly<Record<string, unknown>>;
  /** The result means nothing once `complain` has been called. */
  read(value: unknown, path: Path, complain: Complain): T;
}

export type ValueOf<S> = S extends Shape<infer T> ? T : never;
type Fields = Readonly<Record<string, Shape<unknown>>>;
type Values<F extends Fields> = { readonly [K in keyof F]: ValueOf<F[K]> };

export function isMapping(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function shown(value: unknown): string {
  if (value === null || value === undefined) return 'empty';
  if (typeof value === 'object') return Array.isArray(value) ? 'a list' : 'a mapping';
  return typeof value === 'string' ? JSON.stringify(value.slice(0, 80)) : String(value);
}

function scalar<T>(
  schema: Shape<T>['schema'],
  expected: string,
  convert: (value: unknown) => T | undefined,
  hint: (value: unknown) => string = () => '',
): Shape<T> {
  return {
    schema,
    read(value, path, complain) {
      const result = convert(value);
      if (result === undefined)
        complain(path, `must be ${expected}, but is ${shown(value)}.${hint(value)}`);
      return result as T;
    },
  };
}

function numberHint(value: unknown): string {
  return typeof value === 'string' && /^[-+−]?[\d.,]/.test(value)
    ? ' Write the number alone: with a decimal point, and no quotes, unit or thousands separators.'
    : '';
}

interface Bounds {
  readonly minimum?: number;
  readonly maximum?: number;
  readonly exclusiveMinimum?: number;
}

export function number(description: string, bounds: Bounds = {}, whole = false): Shape<number> {
  const { minimum = -Infinity, maximum = Infinity, exclusiveMinimum = -Infinity } = bounds;
  const expected = [
    whole ? 'a whole number' : 'a number',
    ...(exclusiveMinimum > -Infinity ? [`above ${exclusiveMinimum}`] : []),
    ...(minimum > -Infinity ? [`from ${minimum}`] : []),
    ...(maximum < Infinity ? [`to ${maximum}`] : []),
  ].join(' ');
  const fits = (value: number): boolean =>
    (whole ? Number.isInteger(value) : Number.isFinite(value)) &&
    value >= minimum &&
    value <= maximum &&
    value > exclusiveMinimum;
  return scalar(
    { description, type: whole ? 'integer' : 'number', ...bounds },
    expected,
    (value) => (typeof value === 'number' && fits(value) ? value : undefined),
    numberHint,
  );
}

export function flag(description: string): Shape<boolean> {
  return scalar({ description, type: 'boolean' }, 'true or false', (value) =>
    typeof value === 'boolean' ? value : undefined,
  );
}

export function text(description: string, pattern: RegExp, expected: string): Shape<string> {
  return scalar(
    { description, type: 'string', pattern: pattern.source },
    expected,
    (value) => (typeof value === 'string' && pattern.test(value) ? value : undefined),
    (value) => (['number', 'boolean'].includes(typeof value) ? ' Put it in quotes.' : ''),
  );
}

/** One of some names, each of which stands for a value. */
export function choice<T>(description: string, values: ReadonlyMap<unknown, T>): Shape<T> {
  const names = [...values.keys()];
  const expected = names.length === 1 ? String(names[0]) : `one of ${names.join(', ')}`;
  return scalar({ description, enum: names }, expected, (value) => values.get(value));
}

/** The members of an enum, for `choice`. */
export function members<T extends number>(values: Record<string, T | string>): Map<string, T> {
  return new Map(
    Object.entries(values).filter((entry): entry is [string, T] => typeof entry[1] === 'number'),
  );
}

/** Reads with `first` where `isFirst` says so, and otherwise with `second`. */
export function either<A, B>(
  isFirst: (value: unknown) => boolean,
  first: Shape<A>,
  second: Shape<B>,
): Shape<A | B> {
  return {
    schema: { description: second.schema.description, anyOf: [first.schema, second.schema] },
    read: (value, path, complain) => (isFirst(value) ? first : second).read(value, path, complain),
  };
}

export function list<T>(description: string, item: Shape<T>, minItems = 0): Shape<readonly T[]> {
  return {
    schema: { description, type: 'array', items: item.schema, minItems },
    read(value, path, complain) {
      if (!Array.isArray(value)) {
        complain(path, `must be a list, with "- " before each entry, but is ${shown(value)}.`);
        return [];
      }
      if (value.length < minItems) complain(path, `needs at least ${minItems} entry.`);
      return value.map((entry, index) => item.read(entry, [...path, index], complain));
    },
  };
}

/** Two values in brackets, such as a row of a table. `expected` shows how to write them. */
export function pair<A, B>(
  expected: string,
  first: Shape<A>,
  second: Shape<B>,
): Shape<readonly [A, B]> {
  return {
    schema: { type: 'array', items: [first.schema, second.schema], minItems: 2, maxItems: 2 },
    read(value, path, complain) {
      if (Array.isArray(value) && value.length === 2)
        return [
          first.read(value[0], [...path, 0], complain),
          second.read(value[1], [...path, 1], complain),
        ];
      const found = Array.isArray(value) ? `has ${value.length} entries` : `is ${shown(value)}`;
      complain(path, `must be ${expected}, but ${found}.`);
      return value as [A, B];
    },
  };
}

/** A list or mapping whose entries are all commented out has no value, and reads as an empty one. */
export function orEmpty<T>(shape: Shape<T>): Shape<T> {
  const { type } = shape.schema;
  return {
    schema: { ...shape.schema, type: [type, 'null'] },
    read: (value, path, complain) =>
      shape.read(value ?? (type === 'array' ? [] : {}), path, complain),
  };
}

export function mapping<Required extends Fields, Optional extends Fields>(
  description: string,
  required: Required,
  optional: Optional,
): Shape<Values<Required> & Partial<Values<Optional>>> {
  const fields = new Map([...Object.entries(required), ...Object.entries(optional)]);
  const known = [...fields.keys()];
  return {
    schema: {
      description,
      type: 'object',
      required: Object.keys(required),
      additionalProperties: false,
      properties: Object.fromEntries([...fields].map(([key, { schema }]) => [key, schema])),
    },
    read(value, path, complain) {
      const result: Record<string, unknown> = {};
      if (isMapping(value)) {
        for (const key of Object.keys(required))
          if (!Object.hasOwn(value, key)) complain(path, `lacks the key ${key}.`);
        for (const [key, entry] of Object.entries(value)) {
          const field = fields.get(key);
          if (field) result[key] = field.read(entry, [...path, key], complain);
          else complain([...path, key], `is not a known key.${unknownKeyHint(key, known)}`);
        }
      } else {
        complain(path, `must be a mapping of ${known.join(', ')}, but is ${shown(value)}.`);
      }
      return result as Values<Required> & Partial<Values<Optional>>;
    },
  };
}

/** A mapping whose keys the user chooses. */
export function dictionary<T>(
  description: string,
  keys: RegExp,
  expectedKey: string,
  entry: Shape<T>,
): Shape<Readonly<Record<string, T>>> {
  return {
    schema: {
      description,
      type: 'object',
      propertyNames: { pattern: keys.source },
      additionalProperties: entry.schema,
    },
    read(value, path, complain) {
      if (!isMapping(value)) {
        complain(path, `must be a mapping, but is ${shown(value)}.`);
        return {};
      }
      const entries = Object.entries(value).map(([key, given]) => {
        if (!keys.test(key)) complain([...path, key], `must be ${expectedKey}.`);
        return [key, entry.read(given, [...path, key], complain)] as const;
      });
      return Object.fromEntries(entries);
    },
  };
}
