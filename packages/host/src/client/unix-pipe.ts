import { existsSync } from 'node:fs';
import { constants } from 'node:os';
import { koffi } from '@pci-dmc/ffi/internal';
import { checkFolder } from '../protocol/address.js';
import { HostError } from '../protocol/errors.js';
import { systemCalls } from '../protocol/system-calls.js';
import { CLOSED, TIMED_OUT, type Pipe } from './pipe.js';

const libc = systemCalls(null, {
  socket: 'int *(int, int, int)',
  setsockopt: 'int *(int, int, int, void*, uint32)',
  connect: 'int *(int, void*, uint32)',
  read: 'intptr_t *(int, void*, size_t)',
  write: 'intptr_t *(int, void*, size_t)',
  close: 'int *(int)',
});

const { EAGAIN, ECONNREFUSED, EINTR, ENOENT } = constants.errno;
const [AF_UNIX, SOCK_STREAM] = [1, 1];
const LINUX = process.platform === 'linux';
/** A child that inherited the socket would hide this process's death. On macOS, Node passes none on. */
const SOCK_CLOEXEC = LINUX ? 0x80000 : 0;
const [SOL_SOCKET, ...TIMEOUT_OPTIONS] = LINUX ? [1, 20, 21] : [0xffff, 0x1006, 0x1005];

function timeval(ms: number): ArrayBufferView {
  const parts = [Math.floor(ms / 1000), Math.floor(ms % 1000) * 1000];
  return process.arch.endsWith('64') ? BigInt64Array.from(parts, BigInt) : Int32Array.from(parts);
}

function socketAddress(path: string): Buffer {
  return Buffer.from([...(LINUX ? [AF_UNIX, 0] : [0, AF_UNIX]), ...Buffer.from(path), 0]);
}

/** Undefined if nobody listens there. */
export function openUnixPipe(path: string, timeoutMs: number): Pipe | undefined {
  if (!existsSync(path) || !checkFolder(path)) return undefined;
  const { socket, setsockopt, connect, read, write, close } = libc();
  const { errno } = koffi();
  const fd = socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0);
  const timeout = timeval(timeoutMs);
  for (const option of TIMEOUT_OPTIONS)
    setsockopt(fd, SOL_SOCKET, option, timeout, timeout.byteLength);
  const address = socketAddress(path);
  if (connect(fd, address, address.length) !== 0) {
    const cause = errno();
    close(fd);
    if (cause === ECONNREFUSED || cause === ENOENT) return undefined;
    throw new HostError('lost', `The host at ${path} cannot be reached (errno ${cause}).`);
  }

  function move(transfer: typeof read, bytes: Uint8Array, length: number): number {
    for (;;) {
      const moved = transfer(fd, bytes, length);
      if (moved >= 0) return moved;
      if (errno() !== EINTR) return errno() === EAGAIN ? TIMED_OUT : CLOSED;
    }
  }
  return {
    write: (bytes, length) => move(write, bytes, length),
    read: (into) => move(read, into, into.length),
    close: () => void close(fd),
  };
}
