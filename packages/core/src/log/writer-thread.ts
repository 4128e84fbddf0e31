import { Worker } from 'node:worker_threads';
import { bundleWorker } from '../threads/bundle-worker.js';
import { sharedInteger } from '../threads/shared-memory.js';
import type { Job, WriterSetup } from './writer.worker.js';

/** Beyond so many waiting jobs, lines are counted as lost. A recording is far larger than a line. */
const MAX_WAITING = 20_000;
const MAX_WAITING_FOR_RECORDING = 1000;
/** Opening waits so long for the thread, and closing for the disk. Nothing moves at either time. */
const PATIENCE_MS = 3000;

/** Hands each job to a thread at once, so that it reaches the disk even if this one hangs or is killed next. */
export class LogWriter {
  readonly #waiting = sharedInteger();
  readonly #lost = sharedInteger();
  readonly #worker: Worker;

  constructor(folder: string, onTrouble: (cause: string) => void) {
    this.#waiting[0] = 1;
    this.#worker = new Worker(bundleWorker(new URL('./writer.worker.ts', import.meta.url)), {
      name: 'pci-dmc log',
      eval: true,
      execArgv: [],
      workerData: { folder, waiting: this.#waiting, lost: this.#lost } satisfies WriterSetup,
    });
    this.#worker.on('message', onTrouble).on('error', ({ message }) => onTrouble(message));
    this.#worker.unref();
    this.#drain();
  }

  write(job: Job): void {
    const isLine = typeof job === 'string';
    if (Atomics.load(this.#waiting, 0) < (isLine ? MAX_WAITING : MAX_WAITING_FOR_RECORDING)) {
      Atomics.add(this.#waiting, 0, 1);
      this.#worker.postMessage(job);
    } else if (isLine) Atomics.add(this.#lost, 0, 1);
  }

  /** It blocks, because a process that is ending cannot await. */
  close(): void {
    this.#drain();
    void this.#worker.terminate();
  }

  #drain(): void {
    const end = performance.now() + PATIENCE_MS;
    for (let jobs; (jobs = Atomics.load(this.#waiting, 0)) > 0;)
      if (Atomics.wait(this.#waiting, 0, jobs, end - performance.now()) === 'timed-out') return;
  }
}
