/** Reads the layouts of the generated table: how each function's arguments lie in a frame. */
import type { DriverSymbol } from '@pci-dmc/ffi';
import { CALLS, type Effect } from '../generated/protocol.js';

/** An array or a text follows its size, and the outputs of a reply follow the status. */
export const [SIZE_BYTES, STATUS_BYTES] = [4, 2];

export type NumberArray = ArrayBufferView & {
  [index: number]: number;
  readonly length: number;
  readonly [Symbol.toStringTag]: string;
};

export interface NumberType {
  readonly bytes: number;
  readonly array: new (buffer: ArrayBuffer, offset: number, length: number) => NumberArray;
  get(view: DataView, at: number): number;
  set(view: DataView, at: number, value: number): void;
}

function numberType(
  array: NumberType['array'] & { BYTES_PER_ELEMENT: number },
  get: NumberType['get'],
  set: NumberType['set'],
): NumberType {
  return { bytes: array.BYTES_PER_ELEMENT, array, get, set };
}

// prettier-ignore
const NUMBER_TYPES: Readonly<Record<string, NumberType>> = {
  U8: numberType(Uint8Array, (v, at) => v.getUint8(at), (v, at, n) => v.setUint8(at, n)),
  I8: numberType(Int8Array, (v, at) => v.getInt8(at), (v, at, n) => v.setInt8(at, n)),
  U16: numberType(Uint16Array, (v, at) => v.getUint16(at, true), (v, at, n) => v.setUint16(at, n, true)),
  I16: numberType(Int16Array, (v, at) => v.getInt16(at, true), (v, at, n) => v.setInt16(at, n, true)),
  U32: numberType(Uint32Array, (v, at) => v.getUint32(at, true), (v, at, n) => v.setUint32(at, n, true)),
  I32: numberType(Int32Array, (v, at) => v.getInt32(at, true), (v, at, n) => v.setInt32(at, n, true)),
  F32: numberType(Float32Array, (v, at) => v.getFloat32(at, true), (v, at, n) => v.setFloat32(at, n, true)),
  F64: numberType(Float64Array, (v, at) => v.getFloat64(at, true), (v, at, n) => v.setFloat64(at, n, true)),
};

export interface Field {
  readonly kind: 'number' | 'array' | 'text' | 'handler';
  readonly mark: 'card' | 'node' | 'slot' | 'ramp' | 'out' | undefined;
  /** Of a number or an element. A handler crosses as one byte. */
  readonly type: NumberType;
  /** The elements of an array, which other arguments may set. */
  count(args: readonly unknown[]): number;
}

export interface Layout {
  readonly symbol: DriverSymbol;
  readonly code: number;
  readonly effect: Effect;
  readonly fields: readonly Field[];
  /** The places of the arguments with each mark; -1 for none. */
  readonly card: number;
  readonly node: number;
  readonly slot: number;
  readonly outputs: readonly number[];
}

function counter(length: string): Field['count'] {
  if (/^\d+$/.test(length)) {
    const fixed = Number(length);
    return () => fixed;
  }
  const [product = '', per = 1] = length.split('/');
  const factorOf = (factor: string, args: readonly unknown[]): number =>
    Math.max(0, Math.trunc(Number(factor.startsWith('#') ? args[+factor.slice(1)] : factor)) || 0);
  const factors = product.split('*');
  return (args) =>
    Math.ceil(factors.reduce((all, factor) => all * factorOf(factor, args), 1) / Number(per));
}

function parseField(token: string): Field {
  const [, mark, type = '', length] = /^(?:(\w+):)?(\w+)(?:\[(.+)\])?$/.exec(token)!;
  const plain = length ? 'array' : 'number';
  return {
    kind: type === 'CSTR' ? 'text' : type === 'CALLBACK' ? 'handler' : plain,
    mark: mark as Field['mark'],
    type: NUMBER_TYPES[type] ?? NUMBER_TYPES.U8!,
    count: counter(length ?? '1'),
  };
}

/** Undefined for a function with a buffer of unknown length. */
export function layoutOf(symbol: DriverSymbol): Layout | undefined {
  if (!CALLS[symbol]) return undefined;
  const [code, effect, text] = CALLS[symbol];
  const fields = text ? text.split(' ').map(parseField) : [];
  const find = (wanted: Field['mark']): number => fields.findIndex(({ mark }) => mark === wanted);
  return {
    symbol,
    code,
    effect,
    fields,
    card: find('card'),
    node: find('node'),
    slot: find('slot'),
    outputs: fields.flatMap(({ mark }, i) => (mark === 'out' ? [i] : [])),
  };
}

/** Gives the place after the elements. */
export function putElements(
  view: DataView,
  at: number,
  type: NumberType,
  array: NumberArray,
  count: number,
): number {
  for (let i = 0; i < count; i++) type.set(view, at + i * type.bytes, array[i]!);
  return at + count * type.bytes;
}

/** Gives the place after the elements. */
export function getElements(
  view: DataView,
  at: number,
  type: NumberType,
  array: NumberArray,
  count: number,
): number {
  for (let i = 0; i < count; i++) array[i] = type.get(view, at + i * type.bytes);
  return at + count * type.bytes;
}
