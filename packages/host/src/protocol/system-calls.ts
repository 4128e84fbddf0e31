/** Node cannot block on a socket for a limited time, nor guard a pipe, so these come from the system. */
import { koffi } from '@pci-dmc/ffi/internal';

export type SystemCall = (...args: unknown[]) => number;

/** Binds functions when the first is needed. Each prototype has `*` in place of its name. */
export function systemCalls<Name extends string>(
  library: string | null,
  prototypes: Readonly<Record<Name, string>>,
): () => Record<Name, SystemCall> {
  let bound: Record<Name, SystemCall> | undefined;
  const bind = (): Record<Name, SystemCall> => {
    const handle = koffi().load(library);
    const entries = Object.entries<string>(prototypes).map(([name, prototype]) => [
      name,
      handle.func(prototype.replace(' *(', ` __stdcall ${name}(`)),
    ]);
    return Object.fromEntries(entries) as Record<Name, SystemCall>;
  };
  return () => (bound ??= bind());
}

export const INVALID_HANDLE = -1;

export const kernel32 = systemCalls('kernel32.dll', {
  CreateFileW: 'intptr_t *(str16, uint32, uint32, void*, uint32, uint32, void*)',
  WaitNamedPipeW: 'int *(str16, uint32)',
  ReadFile: 'int *(intptr_t, void*, uint32, void*, void*)',
  WriteFile: 'int *(intptr_t, void*, uint32, void*, void*)',
  GetOverlappedResult: 'int *(intptr_t, void*, void*, int)',
  WaitForSingleObject: 'uint32 *(intptr_t, uint32)',
  CancelIo: 'int *(intptr_t)',
  CloseHandle: 'int *(intptr_t)',
  GetLastError: 'uint32 *()',
  GetCurrentProcess: 'intptr_t *()',
  LocalFree: 'intptr_t *(void*)',
});

const [OPEN_EXISTING, ERROR_PIPE_BUSY] = [3, 231];

/** Gives a handle, or `INVALID_HANDLE` with the cause in `GetLastError`. */
export function openNamedPipe(path: string, access: number, flags: number, waitMs: number): number {
  const { CreateFileW, GetLastError, WaitNamedPipeW } = kernel32();
  for (;;) {
    const handle = CreateFileW(path, access, 0, null, OPEN_EXISTING, flags, null);
    if (handle !== INVALID_HANDLE || GetLastError() !== ERROR_PIPE_BUSY) return handle;
    if (!WaitNamedPipeW(path, waitMs)) return INVALID_HANDLE;
  }
}
