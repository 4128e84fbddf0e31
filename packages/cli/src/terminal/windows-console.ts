/** A Windows console reads plain writes in its code page, which would garble Chinese names. */
import { promisify } from 'node:util';
import { koffi } from '@pci-dmc/ffi/internal';

const STANDARD_HANDLES = { 1: -11, 2: -12 };
const ENABLE_VIRTUAL_TERMINAL_PROCESSING = 0x4;
/** Old consoles refuse more than 64 KiB at once. */
const PIECES = /[^]{1,8192}/gu;

interface WindowsConsole {
  /** Node turns escape sequences on as it opens a console, unless that is a legacy one. */
  readonly takesEscapes: boolean;
  /** Writes UTF-8 text, on another thread. */
  readonly write: (bytes: Buffer) => Promise<void>;
}

export function windowsConsole(fd: 1 | 2): WindowsConsole {
  const kernel32 = koffi().load('kernel32.dll');
  const getHandle = kernel32.func('intptr_t __stdcall GetStdHandle(int32_t)');
  const getMode = kernel32.func('int __stdcall GetConsoleMode(intptr_t, void *)');
  const writeConsole = promisify(
    kernel32.func(
      'int __stdcall WriteConsoleW(intptr_t, str16, uint32_t, _Out_ uint32_t *, void *)',
    ).async,
  ) as (...args: unknown[]) => Promise<number>;
  const handle: unknown = getHandle(STANDARD_HANDLES[fd]);
  const mode = new Uint32Array(1);
  getMode(handle, mode);
  return {
    takesEscapes: (mode[0]! & ENABLE_VIRTUAL_TERMINAL_PROCESSING) !== 0,
    async write(bytes) {
      for (const piece of bytes.toString().match(PIECES) ?? []) {
        if (!(await writeConsole(handle, piece, piece.length, [0], null)))
          throw new Error('The console is gone.');
      }
    },
  };
}
