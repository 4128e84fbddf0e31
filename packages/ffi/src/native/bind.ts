/** Makes a koffi function from a prototype of the spec. */
import type { ParamInfo } from '../facts/functions.js';
import { FUNCTIONS, type DriverSymbol } from '../generated/driver.js';
import { disputedArguments, missingFunction } from './errors.js';
import { exportedName, type OpenLibrary } from './open-library.js';
import { inSystemCodePage } from './windows.js';

export type Status = number | undefined;
export type NativeCall = (...args: unknown[]) => Status;

export interface Binding {
  readonly call: NativeCall;
  /** The same call on a thread of Node's pool. */
  callOffThread(args: unknown[]): Promise<Status>;
}

/** Delta's I32 and U32 are `long`, which is not 4 bytes everywhere, so each width is spelt out. */
const KOFFI_TYPES: Readonly<Record<string, string>> = {
  U8: 'uint8_t',
  I8: 'int8_t',
  U16: 'uint16_t',
  I16: 'int16_t',
  U32: 'uint32_t',
  I32: 'int32_t',
  F32: 'float',
  F64: 'double',
  CSTR: 'const char *',
  CALLBACK: 'void *',
  void: 'void',
};

function koffiType(type: string): string {
  return type.endsWith('*') ? `${koffiType(type.slice(0, -1))} *` : KOFFI_TYPES[type]!;
}

function declare({ role }: ParamInfo, type: string): string {
  // Typed arrays are shared anyway. Without the mark, a plain array would silently stay unwritten.
  return `${role === 'output' ? '_Inout_ ' : ''}${koffiType(type)}`;
}

/** The declaration that koffi gets. It ignores `__stdcall` except on 32-bit x86. */
export function prototypeOf(
  symbol: DriverSymbol,
  name: string = symbol,
  omitted: readonly string[] = [],
  types: Readonly<Record<string, string>> = {},
): string {
  const { returns, params } = FUNCTIONS[symbol];
  const passed = params.filter(({ c }) => !omitted.includes(c));
  return `${koffiType(returns)} __stdcall ${name}(${passed.map((param) => declare(param, types[param.c] ?? param.type)).join(', ')})`;
}

function encodeText(value: unknown): unknown {
  return process.platform === 'win32' && typeof value === 'string'
    ? inSystemCodePage(value)
    : value;
}

interface Form {
  readonly omitted: readonly string[];
  readonly types: Readonly<Record<string, string>>;
}

const AS_DECLARED: Form = { omitted: [], types: {} };

/** How the card DLL takes a function when it is loaded without the dispatcher. */
function cardLibraryForm(symbol: DriverSymbol): Form {
  const {
    params,
    argumentsDisputed,
    cardLibraryOmits = [],
    cardLibraryTypes = {},
  } = FUNCTIONS[symbol];
  // If only some versions take the last arguments, passing them is right for all.
  const lastTaken = params.findLastIndex(({ c }) => !cardLibraryOmits.includes(c));
  const stillPassed = argumentsDisputed ? params.slice(lastTaken + 1).map(({ c }) => c) : [];
  return {
    omitted: cardLibraryOmits.filter((c) => !stillPassed.includes(c)),
    // A pointer's two types differ in sign alone, and callers pass the spec's kind of array.
    types: Object.fromEntries(
      Object.entries(cardLibraryTypes).filter(([, type]) => !type.endsWith('*')),
    ),
  };
}

export function bind({ handle, kind, path }: OpenLibrary, symbol: DriverSymbol): Binding {
  const name = exportedName(handle, symbol);
  if (name === undefined) throw missingFunction(symbol, path);
  const { params, argumentsDisputed } = FUNCTIONS[symbol];
  // There the function pops its own arguments. In 64 bits, one too many at the end does no harm.
  if (argumentsDisputed && process.arch === 'ia32') throw disputedArguments(symbol);
  const { omitted, types } = kind === 'cardLibrary' ? cardLibraryForm(symbol) : AS_DECLARED;
  const native = handle.func(prototypeOf(symbol, name, omitted, types));

  const adapts = omitted.length > 0 || params.some(({ type }) => type === 'CSTR');
  const adapt = (args: unknown[]): unknown[] =>
    args.filter((_, index) => !omitted.includes(params[index]?.c ?? '')).map(encodeText);
  return {
    call: adapts ? (...args) => native(...adapt(args)) as Status : native,
    callOffThread: (args) =>
      new Promise((resolve, reject) => {
        const passed = adapts ? adapt(args) : args;
        native.async(...passed, (error: unknown, status: Status) => {
          // Naming the buffers here keeps them from being collected while C writes to them.
          void passed;
          if (error) reject(error);
          else resolve(status);
        });
      }),
  };
}
