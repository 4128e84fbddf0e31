/** The few services of Windows that koffi does not offer. */
import { basename, dirname } from 'node:path';
import { koffi, type LibraryHandle } from './koffi.js';

const PATH_CHARACTERS = 32_768;
const SYSTEM_CODE_PAGE = 0;
const UTF8_CODE_PAGE = 65_001;
const NO_BEST_FIT_CHARS = 0x400;

let kernel32: LibraryHandle | undefined;

function call<Result>(prototype: string, ...args: unknown[]): Result {
  // Windows always has kernel32 loaded, so the bare name searches no folder.
  kernel32 ??= koffi().load('kernel32.dll');
  return kernel32.func(prototype.replace(' ', ' __stdcall '))(...args) as Result;
}

const moduleHandle = (name: string): bigint | null => call('void* GetModuleHandleW(str16)', name);

/** Runs `load` with the DLL's own folder searched in place of the current directory. */
export function searchingBeside<Result>(path: string, load: () => Result): Result {
  const before = Buffer.alloc(PATH_CHARACTERS * 2);
  const length = call<number>('uint32 GetDllDirectoryW(uint32, void*)', PATH_CHARACTERS, before);
  call('int SetDllDirectoryW(str16)', dirname(path));
  try {
    return load();
  } finally {
    call('int SetDllDirectoryW(str16)', before.toString('utf16le', 0, length * 2) || null);
  }
}

/** Takes a reference to a loaded DLL that is never given back. */
export function pinDll(path: string): void {
  call('void* LoadLibraryW(str16)', path);
}

/** The file that a request for this DLL's bare name would get, if one of that name is loaded. */
export function loadedNamesake(path: string): string | undefined {
  const module = moduleHandle(basename(path));
  if (!module) return undefined;
  const name = Buffer.alloc(PATH_CHARACTERS * 2);
  const prototype = 'uint32 GetModuleFileNameW(void*, void*, uint32)';
  return name.toString('utf16le', 0, call<number>(prototype, module, name, PATH_CHARACTERS) * 2);
}

/** Text as a `char*` of Windows holds it: in the system's code page, which is rarely UTF-8. */
export function inSystemCodePage(text: string): string | Uint8Array {
  const codePage = call<number>('uint32 GetACP()');
  if (codePage === UTF8_CODE_PAGE) return text;
  const bytes = Buffer.alloc(text.length * 4 + 1);
  const lost = new Int32Array(1);
  const written = call<number>(
    'int WideCharToMultiByte(uint32, uint32, str16, int, void*, int, void*, void*)',
    ...[codePage, NO_BEST_FIT_CHARS, text, -1, bytes, bytes.length, null, lost],
  );
  if (written === 0 || lost[0]) {
    throw new RangeError(
      `${JSON.stringify(text)} cannot be passed to Delta's library: this system's code page (${codePage}) lacks some of its characters.`,
    );
  }
  return bytes;
}

/** Reads text that a library has written to a `char*`. */
export function fromSystemCodePage(characters: Uint8Array): string {
  const bytes = Buffer.from(characters);
  if (process.platform !== 'win32' || bytes.every((byte) => byte < 0x80)) return bytes.toString();
  const wide = Buffer.alloc(bytes.length * 2);
  const length = call<number>(
    'int MultiByteToWideChar(uint32, uint32, void*, int, void*, int)',
    ...[SYSTEM_CODE_PAGE, 0, bytes, bytes.length, wide, bytes.length],
  );
  return wide.toString('utf16le', 0, length * 2);
}
