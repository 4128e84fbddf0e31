/** How a worker sleeps until a deadline, to within a millisecond on Windows too. */

export interface Koffi {
  load(path: string): { func<Call = (...args: unknown[]) => unknown>(prototype: string): Call };
}

export interface Sleeper {
  /** Sleeps towards a time that is `ms` away. It may wake early. */
  sleep(ms: number): void;
  /** How early to aim a sleep, so that it ends on time on average. */
  readonly leadMs: number;
  close(): void;
}

const TWO_WINDOWS_TICKS_MS = 32;
const TIMER_UNITS_PER_MS = 10_000;
const HIGH_RESOLUTION = 2;
const ALL_ACCESS = 0x1f0003;
const HIGHEST_PRIORITY = 2;

/** On Windows, ordinary waits end on a tick of 15.6 ms, so the end of a sleep needs a timer. */
function openWindowsSleeper(koffi: Koffi, wait: Sleeper['sleep']): Sleeper {
  const kernel = koffi.load('kernel32.dll');
  const winmm = koffi.load('winmm.dll');
  const thread = kernel.func('void* __stdcall GetCurrentThread()')();
  kernel.func('int __stdcall SetThreadPriority(void*, int)')(thread, HIGHEST_PRIORITY);
  const create = kernel.func('void* __stdcall CreateWaitableTimerExW(void*, void*, uint, uint)');
  const set = kernel.func('int __stdcall SetWaitableTimer(void*, int64*, long, void*, void*, int)');
  const waitFor = kernel.func('uint __stdcall WaitForSingleObject(void*, uint)');
  // Windows before 10 (1803) has no timer of high resolution, and needs a shorter tick.
  winmm.func('uint __stdcall timeBeginPeriod(uint)')(1);
  const timer =
    create(null, null, HIGH_RESOLUTION, ALL_ACCESS) || create(null, null, 0, ALL_ACCESS);
  const due = new BigInt64Array(1);
  return {
    sleep(ms) {
      if (ms > 2 * TWO_WINDOWS_TICKS_MS) return wait(ms - TWO_WINDOWS_TICKS_MS);
      due[0] = BigInt(-Math.ceil(ms * TIMER_UNITS_PER_MS));
      set(timer, due, 0, null, null, 0);
      waitFor(timer, 4 * TWO_WINDOWS_TICKS_MS);
    },
    // The timer can be a whole millisecond late.
    leadMs: 0.5,
    close() {
      winmm.func('uint __stdcall timeEndPeriod(uint)')(1);
      kernel.func('int __stdcall CloseHandle(void*)')(timer);
    },
  };
}

/** A long sleep ends as soon as `stopped` is notified. */
export function openSleeper(koffi: Koffi, stopped: Int32Array): Sleeper {
  const sleep = (ms: number): void => void Atomics.wait(stopped, 0, 0, ms);
  if (process.platform === 'win32') return openWindowsSleeper(koffi, sleep);
  return { sleep, leadMs: 0, close: () => undefined };
}
