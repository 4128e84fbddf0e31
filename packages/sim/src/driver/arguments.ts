/** Treats arguments as the C boundary would, except that it throws where memory would be corrupted. */
import type { FunctionInfo, ParamInfo } from '@pci-dmc/ffi';
import { reject } from '../rig/checks.js';

const SCALARS: Readonly<Record<string, (value: number) => number>> = {
  U8: (value) => value & 0xff,
  I8: (value) => (value << 24) >> 24,
  U16: (value) => value & 0xffff,
  I16: (value) => (value << 16) >> 16,
  U32: (value) => value >>> 0,
  I32: (value) => value | 0,
  F64: (value) => value,
};

const POINTERS: Readonly<Record<string, string>> = {
  'U8*': 'Uint8Array',
  'I8*': 'Int8Array',
  'U16*': 'Uint16Array',
  'I16*': 'Int16Array',
  'U32*': 'Uint32Array',
  'I32*': 'Int32Array',
  'F64*': 'Float64Array',
};

type Conversion = (value: unknown, args: readonly unknown[]) => unknown;

/** Makes the function that tells how many elements of a pointer a call uses. */
function lengthRule(
  length: NonNullable<ParamInfo['length']>,
  all: readonly ParamInfo[],
): (args: readonly unknown[]) => number {
  if (typeof length === 'number') return () => length;
  const [count, times] = [length.param, length.times].map((name) =>
    all.findIndex(({ c }) => c === name),
  );
  return (args) => Math.ceil((Number(args[count!]) * Number(args[times!] ?? 1)) / length.per);
}

function conversionOf(symbol: string, param: ParamInfo, all: readonly ParamInfo[]): Conversion {
  const name = `${param.c} of ${symbol}`;
  const scalar = SCALARS[param.type];
  if (scalar) {
    return (value) => (typeof value === 'number' ? scalar(value) : reject(name, 'a number', value));
  }
  if (param.type === 'CSTR') {
    return (value) => (typeof value === 'string' ? value : reject(name, 'a string', value));
  }
  if (param.type === 'CALLBACK') {
    return (value) =>
      value === null || typeof value === 'function'
        ? value
        : reject(name, 'a function or null', value);
  }
  const { length = 1 } = param;
  const lengthIn = lengthRule(param.fewest ?? length, all);
  const arrayName = POINTERS[param.type];
  return (value, args) => {
    // By name, because an array from another realm, such as a test sandbox, fails `instanceof`.
    const array = value as Int32Array | undefined;
    if (array?.[Symbol.toStringTag] !== arrayName || !array) reject(name, `a ${arrayName}`, value);
    const needed = lengthIn(args);
    if (array.length >= needed) return array;
    throw new RangeError(`${name} has ${array.length} elements, but the library uses ${needed}.`);
  };
}

/** Makes the function that checks and converts a call's arguments in place. */
export function argumentConverter(
  symbol: string,
  { params }: FunctionInfo,
): (args: unknown[]) => void {
  const conversions = params.map((param) => conversionOf(symbol, param, params));
  return (args) => {
    if (args.length !== params.length) {
      throw new TypeError(`${symbol} takes ${params.length} arguments, not ${args.length}.`);
    }
    for (let i = 0; i < args.length; i++) args[i] = conversions[i]!(args[i], args);
  };
}
