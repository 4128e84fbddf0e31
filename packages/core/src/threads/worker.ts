/**
 * The inside of a thread that calls the library. Its source is made from the text of functions, so
 * that it needs no file of its own and survives an application's bundler. Each may therefore use
 * only its arguments and Node's globals, and may declare no function: bundlers wrap those in helpers.
 */
import { enterAsWorker, leaveAsWorker, type LockKey } from './lock.js';

/** A function of the library, with no check of its arguments. It gives the status. */
export type BareCall = (...args: unknown[]) => number;

/** What a program can do on its thread. */
export interface ThreadTools {
  /** In the order of the thread's symbols. Call them only between `enter` and `leave`. */
  readonly calls: readonly BareCall[];
  /** Takes the lock, unless the thread has been stopped: then it gives false. */
  enter(): boolean;
  leave(): void;
  /** Sleeps until a time of `performance.now()`. It gives false once the thread has been stopped. */
  sleepUntil(deadline: number): boolean;
  /** How early to aim a sleep, so that it ends on time on average. */
  readonly leadMs: number;
}

/** It and its `parts`, which are the functions that it calls, run as text. */
export type ThreadProgram<Job, Parts> = (job: Job, thread: ThreadTools, parts: Parts) => void;

export interface Setup {
  readonly koffiPath: string;
  readonly library: string;
  /** For each function, its declaration under each name that a library may know it by. */
  readonly prototypes: readonly (readonly string[])[];
  readonly key: LockKey;
  /** Set by the main thread, under the lock. */
  readonly stopped: Int32Array;
  readonly job: unknown;
}

interface Library {
  func<Call = (...args: unknown[]) => unknown>(prototype: string): Call;
}

interface Koffi {
  load(path: string): Library;
}

interface WindowsTimer {
  readonly handle: unknown;
  readonly due: BigInt64Array;
  readonly set: (...args: unknown[]) => unknown;
  readonly wait: (...args: unknown[]) => unknown;
}

function bindCalls(koffi: Koffi, { library, prototypes }: Setup): BareCall[] {
  const loaded = koffi.load(library);
  const calls: BareCall[] = [];
  for (const candidates of prototypes) {
    for (const prototype of candidates) {
      try {
        calls.push(loaded.func<BareCall>(prototype));
        break;
      } catch (error) {
        if (prototype === candidates.at(-1)) throw error;
      }
    }
  }
  return calls;
}

/** On Windows, ordinary waits end on a tick of 15.6 ms. */
function openWindowsTimer(koffi: Koffi): WindowsTimer {
  const [highResolution, allAccess, highestPriority] = [2, 0x1f0003, 2];
  const kernel = koffi.load('kernel32.dll');
  const thread = kernel.func('void* __stdcall GetCurrentThread()')();
  kernel.func('int __stdcall SetThreadPriority(void*, int)')(thread, highestPriority);
  const create = kernel.func('void* __stdcall CreateWaitableTimerExW(void*, void*, uint, uint)');
  // Windows before 10 (1803) has no timer of high resolution, and needs a shorter tick.
  koffi.load('winmm.dll').func('uint __stdcall timeBeginPeriod(uint)')(1);
  return {
    handle: create(null, null, highResolution, allAccess) || create(null, null, 0, allAccess),
    due: new BigInt64Array(1),
    set: kernel.func('int __stdcall SetWaitableTimer(void*, int64*, long, void*, void*, int)'),
    wait: kernel.func('uint __stdcall WaitForSingleObject(void*, uint)'),
  };
}

function closeWindowsTimer(koffi: Koffi, timer: WindowsTimer): void {
  koffi.load('winmm.dll').func('uint __stdcall timeEndPeriod(uint)')(1);
  koffi.load('kernel32.dll').func('int __stdcall CloseHandle(void*)')(timer.handle);
}

function sleepUntil(
  stopped: Int32Array,
  timer: WindowsTimer | undefined,
  deadline: number,
): boolean {
  const twoWindowsTicks = 32;
  const unitsPerMs = 10_000;
  for (let left; Atomics.load(stopped, 0) === 0;) {
    if ((left = deadline - performance.now()) <= 0) return true;
    if (!timer) Atomics.wait(stopped, 0, 0, left);
    else if (left > 2 * twoWindowsTicks) Atomics.wait(stopped, 0, 0, left - twoWindowsTicks);
    else {
      timer.due[0] = BigInt(-Math.ceil(left * unitsPerMs));
      timer.set(timer.handle, timer.due, 0, null, null, 0);
      timer.wait(timer.handle, 4 * twoWindowsTicks);
    }
  }
  return false;
}

function enter({ key, stopped }: Setup, own: Own): boolean {
  own.enterAsWorker(key);
  if (stopped[0] === 0) return true;
  own.leaveAsWorker(key);
  return false;
}

function run(
  koffi: Koffi,
  setup: Setup,
  own: Own,
  program: ThreadProgram<unknown, unknown>,
  parts: unknown,
): void {
  const calls = own.bindCalls(koffi, setup);
  const timer = process.platform === 'win32' ? own.openWindowsTimer(koffi) : undefined;
  const thread: ThreadTools = {
    calls,
    enter: own.enter.bind(null, setup, own),
    leave: own.leaveAsWorker.bind(null, setup.key),
    sleepUntil: own.sleepUntil.bind(null, setup.stopped, timer),
    // A timer of Windows can be a whole millisecond late.
    leadMs: timer ? 0.5 : 0,
  };
  try {
    program(setup.job, thread, parts);
  } finally {
    if (timer) own.closeWindowsTimer(koffi, timer);
  }
}

const OWN = {
  enterAsWorker,
  leaveAsWorker,
  enter,
  bindCalls,
  openWindowsTimer,
  closeWindowsTimer,
  sleepUntil,
};

type Own = typeof OWN;

function asText(functions: object): string {
  const entries = Object.entries(functions).map(([name, part]) => `${name}: ${String(part)}`);
  return `{ ${entries.join(',\n')} }`;
}

/** The source of a worker whose `workerData` has a `setup`. */
export function workerSource<Job, Parts extends object>(
  program: ThreadProgram<Job, Parts>,
  parts: Parts,
): string {
  return `const { setup } = require('node:worker_threads').workerData;
(${String(run)})(require(setup.koffiPath), setup, ${asText(OWN)}, ${String(program)}, ${asText(parts)});`;
}
