import { NUMBER_TYPES } from '../../model/c-types.js';

/** The names of each type on Windows, where `long` has 32 bits. */
const SPELLINGS: Record<string, string> = {
  U8: 'unsigned char|uint8_t|BYTE|UCHAR|BOOLEAN|bool|UINT8|unsigned __int8',
  I8: 'char|signed char|int8_t|CHAR|INT8|__int8',
  U16: 'unsigned short|uint16_t|WORD|USHORT|UINT16|unsigned __int16',
  I16: 'short|signed short|int16_t|SHORT|INT16|__int16',
  U32: 'unsigned|unsigned long|uint32_t|DWORD|UINT|ULONG|UINT32|unsigned __int32',
  I32: 'int|signed|long|signed long|int32_t|INT|LONG|BOOL|INT32|__int32',
  F32: 'float|FLOAT',
  F64: 'double|DOUBLE',
  void: 'void|Void|VOID',
  CSTR: 'LPCSTR|PCSTR',
  'I8*': 'LPSTR|PSTR',
  'U8*': 'LPBYTE|PBYTE',
  'U16*': 'LPWORD|PWORD',
  'U32*': 'LPDWORD|PDWORD',
};

const TYPES = new Map([
  ...Object.keys(NUMBER_TYPES).map((name) => [name, name] as const),
  ...Object.entries(SPELLINGS).flatMap(([type, names]) =>
    names.split('|').map((name) => [name, type] as const),
  ),
]);

const BUILT_IN_ORDER =
  'signed unsigned short long char int __int8 __int16 __int32 __int64 float double';
const BUILT_IN = BUILT_IN_ORDER.split(' ');

/** Whether C combines this word with others into one type, as in `unsigned short int`. */
export function isBuiltInWord(word: string): boolean {
  return BUILT_IN.includes(word);
}

/** The spec's name for a type, or nothing if it has none. */
export function typeNamed(words: readonly string[]): string | undefined {
  const needed = words.length > 1 ? words.filter((word) => word !== 'int') : [...words];
  return TYPES.get(needed.sort((a, b) => BUILT_IN.indexOf(a) - BUILT_IN.indexOf(b)).join(' '));
}

/** Spellings of the one calling convention that the bindings use. */
export const STDCALL: readonly string[] = [
  '__stdcall',
  '_stdcall',
  'stdcall',
  'PASCAL',
  'pascal',
  '_pascal',
  '__pascal',
  'WINAPI',
  'APIENTRY',
  'CALLBACK',
];

/** `char*` can be text or a buffer; the C type is the same. */
export function sameCType(a: string, b: string): boolean {
  const plain = (type: string): string => (type === 'CSTR' ? 'I8*' : type);
  return plain(a) === plain(b);
}
