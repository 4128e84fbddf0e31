/**
 * Argument checks. koffi turns NaN into 0 and wraps what is too large, so nothing may pass
 * unchecked. Each check is small enough to be inlined, and builds its message elsewhere.
 */
import { ArgumentError } from './errors.js';

export const I32_MIN = -0x8000_0000;
export const I32_MAX = 0x7fff_ffff;
export const U32_MAX = 0xffff_ffff;

/** Who is being called, for messages. */
export interface Caller {
  readonly name: string;
}

/** A caller with the names of its parameters. */
export interface Signature extends Caller {
  readonly params: readonly string[];
}

function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 60));
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return `a list of ${value.length}`;
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

export function refuse(call: Caller, name: string, value: unknown, allowed: string): never {
  const problem =
    value === undefined
      ? `is missing; it must be ${allowed}`
      : `must be ${allowed}, not ${show(value)}`;
  throw new ArgumentError(call.name, name, problem);
}

function refuseNumber(
  call: Caller,
  name: string,
  value: unknown,
  kind: string,
  min: number,
  max: number,
): never {
  const range =
    max < Infinity ? ` from ${min} to ${max}` : min > -Infinity ? ` of ${min} or more` : '';
  refuse(call, name, value, kind + range);
}

export function checkKnownKey(
  call: Caller,
  key: string,
  known: readonly string[],
  prefix = '',
): void {
  if (!known.includes(key))
    throw new ArgumentError(call.name, prefix + key, `is unknown; use ${known.join(', ')}`);
}

function refuseParams(call: Signature, params: unknown): never {
  refuse(call, 'params', params, `an object with ${call.params.join(', ')}`);
}

/** Refuses a key that the call does not take. A missing key fails the check of its value. */
export function namedParams<T extends object>(call: Signature, params: T): T {
  if (typeof params !== 'object' || params === null) refuseParams(call, params);
  const known = call.params;
  let i = 0;
  for (const key in params) if (key !== known[i++]) checkKnownKey(call, key, known);
  return params;
}

/** Tells which of a wrapper's two forms was called. */
export function hasKey<T extends object, Key extends string>(
  params: T,
  key: Key,
): params is Extract<T, Record<Key, unknown>> {
  return typeof params === 'object' && params !== null && key in params;
}

/** The quick form of `namedParams`: a key in place of another fails that one's test instead. */
export function hasKeyCount(params: unknown, count: number): boolean {
  if (typeof params !== 'object') return false;
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- Object.keys would allocate.
  for (const key in params) count--;
  return count === 0;
}

// These two are short enough for V8 to inline outside its budget. Keep them so.

export function isI32(value: number): boolean {
  return typeof value === 'number' && (value | 0) === value;
}

export function isWithin(value: number, min: number, max: number): boolean {
  return typeof value === 'number' && value >= min && value <= max;
}

export function checkInteger(
  call: Caller,
  name: string,
  value: number,
  min: number,
  max: number,
): void {
  if (!(Number.isInteger(value) && value >= min && value <= max))
    refuseNumber(call, name, value, 'an integer', min, max);
}

export function checkNumber(
  call: Caller,
  name: string,
  value: number,
  min: number,
  max: number,
): void {
  if (!(Number.isFinite(value) && value >= min && value <= max))
    refuseNumber(call, name, value, 'a finite number', min, max);
}

export function checkAtMost(
  call: Caller,
  name: string,
  value: number,
  limitName: string,
  limit: number,
): void {
  if (value > limit) refuse(call, name, value, `at most ${limitName} (${limit})`);
}

export function checkNotMultiple(call: Caller, name: string, value: number, divisor: number): void {
  if (value % divisor === 0) refuse(call, name, value, `other than a multiple of ${divisor}`);
}

export function checkFlag(call: Caller, name: string, value: boolean): void {
  if (typeof value !== 'boolean') refuse(call, name, value, 'true or false');
}

export function checkEnum(
  call: Caller,
  name: string,
  value: number,
  members: Readonly<Record<number, string>>,
  enumName: string,
): void {
  if (typeof value === 'number' && members[value] !== undefined) return;
  const allowed = Object.entries(members).flatMap(([key, member]) =>
    typeof member === 'string' ? [`${member} (${key})`] : [],
  );
  refuse(call, name, value, `a member of ${enumName}: ${allowed.join(', ')}`);
}

export function checkText(call: Caller, name: string, value: string): void {
  // C would read the text only as far as the NUL.
  if (typeof value !== 'string' || value.includes('\0'))
    refuse(call, name, value, 'text without a NUL character');
}

export function checkCallback(call: Caller, name: string, value: unknown): void {
  if (typeof value !== 'function' && value !== null)
    refuse(call, name, value, 'a function or null');
}

export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
}

export function lengthOf(
  call: Caller,
  name: string,
  value: unknown,
  min: number,
  max: number,
): number {
  if (isList(value) && value.length >= min && value.length <= max) return value.length;
  const count = min === max ? min : max >= I32_MAX ? `${min} or more` : `${min} to ${max}`;
  refuse(call, name, isList(value) ? Array.from(value) : value, `a list of ${count}`);
}
