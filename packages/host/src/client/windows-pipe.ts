import { HostError } from '../protocol/errors.js';
import { INVALID_HANDLE, kernel32, openNamedPipe } from '../protocol/system-calls.js';
import { CLOSED, TIMED_OUT, type Pipe } from './pipe.js';

const READ_AND_WRITE = 0xc000_0000;
const OVERLAPPED = 0x4000_0000;
/** Whoever made the pipe may learn who we are, but not act as us. */
const IDENTIFICATION_ONLY = 0x11_0000;
const [ERROR_FILE_NOT_FOUND, ERROR_IO_PENDING] = [2, 997];
const OVERLAPPED_BYTES = 32;

/** Undefined if nobody listens there. */
export function openWindowsPipe(path: string, timeoutMs: number): Pipe | undefined {
  const system = kernel32();
  const handle = openNamedPipe(path, READ_AND_WRITE, OVERLAPPED | IDENTIFICATION_ONLY, timeoutMs);
  if (handle === INVALID_HANDLE) {
    const cause = system.GetLastError();
    if (cause === ERROR_FILE_NOT_FOUND) return undefined;
    throw new HostError('lost', `The host at ${path} cannot be reached (error ${cause}).`);
  }
  // An ArrayBuffer's memory stays where it is while Windows writes to it.
  const overlapped = new Uint8Array(new ArrayBuffer(OVERLAPPED_BYTES));
  const moved = new Uint32Array(new ArrayBuffer(4));

  function move(transfer: typeof system.ReadFile, bytes: Uint8Array, length: number): number {
    let late = false;
    if (!transfer(handle, bytes, length, null, overlapped.fill(0))) {
      if (system.GetLastError() !== ERROR_IO_PENDING) return CLOSED;
      late = system.WaitForSingleObject(handle, timeoutMs) !== 0;
      if (late) system.CancelIo(handle);
    }
    if (system.GetOverlappedResult(handle, overlapped, moved, 1)) return moved[0]!;
    return late ? TIMED_OUT : CLOSED;
  }
  return {
    write: (bytes, length) => move(system.WriteFile, bytes, length),
    read: (into) => move(system.ReadFile, into, into.length),
    close: () => void system.CloseHandle(handle),
  };
}
