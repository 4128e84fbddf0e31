/** Conversions between wrapper values and what C takes or gives. */
import { fromSystemCodePage } from '@pci-dmc/ffi/internal';
import {
  checkFlag,
  checkInteger,
  checkKnownKey,
  checkNumber,
  I32_MAX,
  lengthOf,
  refuse,
  type Caller,
} from './checks.js';

export type NumberBuffer =
  | Uint8Array
  | Int8Array
  | Uint16Array
  | Int16Array
  | Uint32Array
  | Int32Array
  | Float32Array
  | Float64Array;

function store(
  call: Caller,
  name: string,
  value: number,
  buffer: NumberBuffer,
  index: number,
  min: number,
  max: number,
): void {
  const check =
    buffer instanceof Float64Array || buffer instanceof Float32Array ? checkNumber : checkInteger;
  check(call, name, value, min, max);
  buffer[index] = value;
}

/** Checks one number and puts it at the start of a buffer. */
export function copyOne<B extends NumberBuffer>(
  call: Caller,
  name: string,
  value: number,
  buffer: B,
  min: number,
  max: number,
): B {
  store(call, name, value, buffer, 0, min, max);
  return buffer;
}

/** Checks a list's length and every entry, and puts it at the start of a buffer. */
export function copyList<B extends NumberBuffer>(
  call: Caller,
  name: string,
  values: ArrayLike<number>,
  buffer: B,
  count: number,
  min: number,
  max: number,
): B {
  lengthOf(call, name, values, count, count);
  for (let i = 0; i < count; i++) store(call, `${name}[${i}]`, values[i]!, buffer, i, min, max);
  return buffer;
}

/** Checks a list of structs, and puts their fields in turn at the start of a buffer. */
export function copyStructs<B extends NumberBuffer, Field extends string>(
  call: Caller,
  name: string,
  entries: readonly Readonly<Record<Field, number>>[],
  buffer: B,
  count: number,
  ranges: Readonly<Record<Field, readonly [min: number, max: number]>>,
): B {
  const fields = Object.keys(ranges) as Field[];
  lengthOf(call, name, entries, count, count);
  for (let i = 0; i < count; i++) {
    const [entry, place] = [entries[i]!, `${name}[${i}]`];
    if (typeof entry !== 'object' || entry === null)
      refuse(call, place, entry, `an object with ${fields.join(', ')}`);
    for (const key in entry) checkKnownKey(call, key, fields, `${place}.`);
    fields.forEach((field, at) => {
      const [min, max] = ranges[field];
      store(call, `${place}.${field}`, entry[field], buffer, i * fields.length + at, min, max);
    });
  }
  return buffer;
}

/** The text before the first NUL. */
export function decodeText(characters: Int8Array): string {
  const end = characters.indexOf(0);
  return fromSystemCodePage(Buffer.from(characters.subarray(0, end < 0 ? undefined : end)));
}

/** Packs `{ normalStop: true }` by an enum of masks such as `{ NormalStop: 1 }`. */
export function encodeBits(call: Caller, name: string, flags: object, masks: object): number {
  const fields = new Map<string, number>();
  for (const [member, mask] of Object.entries(masks)) {
    if (typeof mask === 'number')
      fields.set(member.charAt(0).toLowerCase() + member.slice(1), mask);
  }
  if (typeof flags !== 'object' || flags === null)
    refuse(call, name, flags, `an object with any of ${[...fields.keys()].join(', ')}`);
  let word = 0;
  for (const [key, on] of Object.entries(flags)) {
    checkKnownKey(call, key, [...fields.keys()], `${name}.`);
    if (on !== undefined) checkFlag(call, `${name}.${key}`, on);
    if (on) word |= fields.get(key)!;
  }
  return word >>> 0;
}

/** The word in which the listed bits are set, where the lowest bit is called `first`. */
export function encodeBitList(
  call: Caller,
  name: string,
  numbers: ArrayLike<number>,
  first: number,
  last: number,
): number {
  let word = 0;
  for (let i = 0, count = lengthOf(call, name, numbers, 0, I32_MAX); i < count; i++) {
    checkInteger(call, `${name}[${i}]`, numbers[i]!, first, last);
    word |= 1 << (numbers[i]! - first);
  }
  return word >>> 0;
}

/** The numbers of a word's set bits, where the lowest bit is called `first`. */
export function setBits(word: number, first: number): number[] {
  const numbers: number[] = [];
  for (let bit = 0; bit < 32; bit++) if ((word >>> bit) & 1) numbers.push(bit + first);
  return numbers;
}

/** The number that the lowest bits of a word hold. */
export function lowBits(word: number, bits: number, signed: boolean): number {
  const unused = 32 - bits;
  return signed ? (word << unused) >> unused : (word << unused) >>> unused;
}
