/** The inside of a thread that calls the library. Each `*.worker.ts` file calls `runWorker`. */
import { createRequire } from 'node:module';
import { workerData } from 'node:worker_threads';
import { openSleeper, type Koffi } from './sleeper.js';
import { enterAsWorker, leaveAsWorker, type LockKey } from './worker-lock.js';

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

function bindCalls(koffi: Koffi, { library, prototypes }: Setup): BareCall[] {
  const loaded = koffi.load(library);
  const bind = ([prototype, ...others]: readonly string[]): BareCall => {
    try {
      return loaded.func<BareCall>(prototype!);
    } catch (error) {
      if (others.length === 0) throw error;
      return bind(others);
    }
  };
  return prototypes.map(bind);
}

/** Runs `program` on the job that `startLibraryThread` was given. */
export function runWorker<Job>(program: (job: Job, thread: ThreadTools) => void): void {
  const { setup } = workerData as { setup: Setup };
  const { koffiPath, key, stopped } = setup;
  const koffi = createRequire(koffiPath)(koffiPath) as Koffi;
  const calls = bindCalls(koffi, setup);
  const sleeper = openSleeper(koffi, stopped);
  const thread: ThreadTools = {
    calls,
    enter() {
      enterAsWorker(key);
      if (stopped[0] === 0) return true;
      leaveAsWorker(key);
      return false;
    },
    leave: () => leaveAsWorker(key),
    sleepUntil(deadline) {
      while (Atomics.load(stopped, 0) === 0) {
        const left = deadline - performance.now();
        if (left <= 0) return true;
        sleeper.sleep(left);
      }
      return false;
    },
    leadMs: sleeper.leadMs,
  };
  try {
    program(setup.job as Job, thread);
  } finally {
    sleeper.close();
  }
}
