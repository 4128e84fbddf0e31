/**
 * The program of the sampling thread. It is made from the text of these functions, so that it
 * needs no file of its own and survives an application's bundler. Each may therefore use only its
 * arguments and Node's globals, and may declare no function: bundlers wrap those in helpers.
 */
import type { Getter } from '../producer.js';
import { endPeriod, placeOfFrame, type Output, type Ring } from '../ring.js';
import { enterAsWorker, leaveAsWorker, type LockKey } from './lock.js';

export interface Job {
  readonly koffiPath: string;
  readonly library: string;
  /** For each getter, its declaration under each name that a library may know it by. */
  readonly prototypes: readonly (readonly string[])[];
  readonly outputs: readonly Output[];
  /** For each read: its getter, card, node and slot. */
  readonly reads: Uint16Array;
  readonly ring: Ring;
  readonly key: LockKey;
  /** Set by the main thread, under the lock. */
  readonly stopped: Int32Array;
  readonly periodMs: number;
  readonly periods: number;
  /** What to add to `process.hrtime` to get the system's clock. */
  readonly clockOffsetMs: number;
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

function bindGetters(koffi: Koffi, job: Job): Getter[] {
  const library = koffi.load(job.library);
  const getters: Getter[] = [];
  for (const candidates of job.prototypes) {
    for (const prototype of candidates) {
      try {
        getters.push(library.func<Getter>(prototype));
        break;
      } catch (error) {
        if (prototype === candidates.at(-1)) throw error;
      }
    }
  }
  return getters;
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

/** Sleeps until a time, unless sampling is stopped first. Tells whether it goes on. */
function sleepUntil(deadline: number, stopped: Int32Array, timer?: WindowsTimer): boolean {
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

/** Tells whether the frame is whole. */
function readFrame(job: Job, getters: readonly Getter[], at: number, parts: Parts): boolean {
  const { reads, outputs, ring, key, stopped } = job;
  for (let i = 0; i < ring.width; i++) {
    const getter = reads[4 * i]!;
    const output = outputs[getter]!;
    output[0] = 0;
    let status;
    parts.enterAsWorker(key);
    try {
      if (stopped[0] !== 0) return false;
      status = getters[getter]!(reads[4 * i + 1]!, reads[4 * i + 2]!, reads[4 * i + 3]!, output);
    } finally {
      parts.leaveAsWorker(key);
    }
    if (status !== 0) {
      ring.failedRead[0] = i;
      ring.failedStatus[0] = status;
      return false;
    }
    ring.values[at + i] = output[0];
  }
  return true;
}

/** Deadlines count from the start, so a late frame delays no other. */
function run(koffi: Koffi, job: Job, parts: Parts): void {
  const { ring, periodMs, periods, stopped } = job;
  const getters = parts.bindGetters(koffi, job);
  const timer = process.platform === 'win32' ? parts.openWindowsTimer(koffi) : undefined;
  // A timer of Windows can be a whole millisecond late, so it is aimed early by half of that.
  const leadMs = timer ? 0.5 : 0;
  try {
    const start = performance.now();
    ring.startMs[0] = Number(process.hrtime.bigint()) / 1e6 + job.clockOffsetMs;
    for (let period = 0; period < periods; period++) {
      if (!parts.sleepUntil(start + period * periodMs - leadMs, stopped, timer)) return;
      const timeMs = performance.now() - start;
      period = Math.max(period, Math.floor(timeMs / periodMs));
      if (period >= periods) break;
      const at = parts.placeOfFrame(ring);
      if (at >= 0 && !parts.readFrame(job, getters, at, parts)) return;
      // Under the lock, so that whoever stops the sampler finds the counts settled.
      parts.enterAsWorker(job.key);
      if (stopped[0] === 0) parts.endPeriod(ring, period, timeMs, at);
      parts.leaveAsWorker(job.key);
    }
    if (Atomics.load(stopped, 0) === 0) ring.elapsed[0] = periods;
  } finally {
    if (timer) parts.closeWindowsTimer(koffi, timer);
  }
}

const PARTS = {
  placeOfFrame,
  endPeriod,
  enterAsWorker,
  leaveAsWorker,
  bindGetters,
  openWindowsTimer,
  closeWindowsTimer,
  sleepUntil,
  readFrame,
};

type Parts = typeof PARTS;

/** The source of a worker whose `workerData` has a `job`. */
export function workerSource(): string {
  const parts = Object.entries(PARTS).map(([name, part]) => `${name}: ${String(part)}`);
  return `const { job } = require('node:worker_threads').workerData;
(${String(run)})(require(job.koffiPath), job, { ${parts.join(',\n')} });`;
}
