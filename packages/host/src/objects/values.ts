/** Values as they cross the line: JSON, with a tag for what JSON lacks. See docs/protocol.md. */
import type { Shape } from '../protocol/class-table.js';

export interface Tagged {
  readonly $: string;
  readonly [key: string]: unknown;
}

export type Outcome = { readonly value: unknown } | { readonly error: unknown };

export type NewsItem =
  | ({ readonly settled: number } & Outcome)
  | { readonly called: number; readonly args: unknown }
  | { readonly wanted: number; readonly count: number }
  | { readonly closed: number };

/** Gives the tag of what only one side can send, or nothing for a plain list or record. */
export type Tagger = (value: object, shape: Shape | undefined) => Tagged | undefined;

/** A value that refers to itself would never end. */
const MAX_DEPTH = 32;
const UNDEFINED: Tagged = { $: 'undefined' };
const NOT_FINITE = ['NaN', 'Infinity', '-Infinity'];

/** A value cannot cross the line, or what has crossed it is no value. */
export class ValueError extends Error {}

function deeper(depth: number): number {
  if (depth < MAX_DEPTH) return depth + 1;
  throw new ValueError(`is nested more than ${MAX_DEPTH} deep, or refers to itself`);
}

export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
}

export function encode(value: unknown, tagger: Tagger, shape?: Shape, depth = 0): unknown {
  if (typeof value === 'number')
    return Number.isFinite(value) ? value : { $: 'number', value: String(value) };
  if (value === undefined) return UNDEFINED;
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return value;
  if (typeof value === 'bigint' || typeof value === 'symbol')
    throw new ValueError(`holds a ${typeof value}, which cannot be sent to a host`);
  const tag = Array.isArray(value) ? undefined : tagger(value, shape);
  if (tag) return tag;
  const below = deeper(depth);
  if (isList(value)) {
    const items = [];
    for (let i = 0; i < value.length; i++) items.push(encode(value[i], tagger, shape, below));
    return items;
  }
  const entries: [string, unknown][] = [];
  // Inherited keys too, since the checks of options read those.
  for (const key in value) {
    const part = typeof shape === 'object' && Object.hasOwn(shape, key) ? shape[key] : undefined;
    entries.push([key, encode(value[key as never], tagger, part, below)]);
  }
  return entries.some(([key]) => key === '$')
    ? { $: 'record', entries }
    : Object.fromEntries(entries);
}

/** Decodes in place. `revive` gets the tags that only one side can send. */
export function decode(json: unknown, revive: (tag: Tagged) => unknown, depth = 0): unknown {
  if (typeof json !== 'object' || json === null) return json;
  const below = deeper(depth);
  if (Array.isArray(json)) return json.map((item) => decode(item, revive, below));
  let record = json as Record<string, unknown>;
  if ('$' in record) {
    const { $, value, entries } = record;
    if ($ === 'undefined') return undefined;
    if ($ === 'number' && NOT_FINITE.includes(value as string)) return Number(value);
    if ($ !== 'record') return revive(record as Tagged);
    const isEntry = (it: unknown): boolean => Array.isArray(it) && typeof it[0] === 'string';
    if (!Array.isArray(entries) || !entries.every(isEntry))
      throw new ValueError('has a record without its entries');
    record = Object.fromEntries(entries);
  }
  for (const key of Object.keys(record)) record[key] = decode(record[key], revive, below);
  return record;
}
