/**
 * Keeps a second process of ours from booting a card that one has open. The claim is a lock of the
 * operating system, so it ends with its process. Python's claim.py takes the same one.
 */
import { closeSync, mkdirSync, openSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import type { Binding } from './bind.js';
import { LibraryError } from './errors.js';
import { koffi } from './koffi.js';

type Release = () => void;

const [LOCK_EX, LOCK_NB] = [2, 4];
const [ERROR_ACCESS_DENIED, ERROR_ALREADY_EXISTS] = [5, 183];
const ON_WINDOWS = process.platform === 'win32';

/** Outside Windows, where this user's hosts and claims are. */
export function hostFolder(): string {
  return process.env.PCI_DMC_HOST_DIR || `/tmp/pci-dmc-${process.geteuid!()}`;
}

/** Every copy of Delta's DLL drives the same cards. Elsewhere, each library is a stand-in with its own. */
function holderFile(library: string): string {
  if (ON_WINDOWS) return join(tmpdir(), 'pci-dmc-card-holder');
  const { dev, ino } = statSync(library, { bigint: true });
  return join(hostFolder(), `card-${dev}-${ino}.lock`);
}

function takeMutex(): Release | undefined {
  const kernel = koffi().load('kernel32.dll');
  const create = kernel.func('void* __stdcall CreateMutexW(void*, int, str16)');
  const lastError = kernel.func('uint32 __stdcall GetLastError()');
  const mutex: unknown = create(null, 0, 'Global\\pci-dmc-card');
  const taken = [ERROR_ACCESS_DENIED, ERROR_ALREADY_EXISTS].includes(lastError() as number);
  const release = (): void => void kernel.func('int __stdcall CloseHandle(void*)')(mutex);
  return taken ? void (mutex && release()) : release;
}

function lockFile(file: string): Release | undefined {
  mkdirSync(hostFolder(), { recursive: true, mode: 0o700 });
  const fd = openSync(file, 'a');
  const locked = koffi().load(null).func('int flock(int, int)')(fd, LOCK_EX | LOCK_NB) === 0;
  return locked ? () => closeSync(fd) : void closeSync(fd);
}

function orElse<Result>(step: () => Result, otherwise: Result): Result {
  try {
    return step();
  } catch {
    return otherwise;
  }
}

function claim(library: string): Release {
  const file = orElse(() => holderFile(library), '');
  // Where no lock can be made at all, the card must still open.
  const release = orElse(
    () => (ON_WINDOWS ? takeMutex() : lockFile(file)),
    () => undefined,
  );
  if (!release) {
    const holder = orElse(() => readFileSync(file, 'utf8'), '') || 'another process';
    throw new LibraryError(
      'card-in-use',
      `The card is in use by ${holder}, and opening it again would reset it under that one.`,
      'End that process, or share the card: start `dmc serve`, and have each program connect.',
    );
  }
  const self = `${basename(process.argv[1] ?? 'node')} (process ${process.pid})`;
  orElse(() => writeFileSync(file, self), undefined);
  return release;
}

/** All copies of this package in a thread share it. A refused library must not be closed either. */
const KEY = Symbol.for('@pci-dmc/ffi claims, version 1');

function claims(): Map<string, Release | 'refused'> {
  return ((globalThis as { [KEY]?: ReturnType<typeof claims> })[KEY] ??= new Map());
}

const keyOf = (library: string): string => (ON_WINDOWS ? 'card' : library);

/** For `_DMC_01_open`. */
export function claiming(library: string, open: Binding): Binding {
  function take(): void {
    if (typeof claims().get(keyOf(library)) === 'function') return;
    claims().set(keyOf(library), 'refused');
    claims().set(keyOf(library), claim(library));
  }
  return {
    call: (...args) => (take(), open.call(...args)),
    callOffThread: async (args) => (take(), open.callOffThread(args)),
  };
}

/** For `_DMC_01_close`. */
export function releasing(library: string, close: Binding): Binding {
  const refused = (): boolean => claims().get(keyOf(library)) === 'refused';
  function release(): undefined {
    const held = claims().get(keyOf(library));
    claims().delete(keyOf(library));
    if (typeof held === 'function') held();
  }
  return {
    call: () => (refused() || close.call(), release()),
    callOffThread: async (args) => (refused() || (await close.callOffThread(args)), release()),
  };
}
