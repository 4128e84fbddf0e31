/** Enabling, disabling and resetting take several cycles. On one axis they run in the order of their calls. */
import type { Drive } from '../motor/drive.js';

/** A sequence that yields whenever it waits for the next cycle. */
export type Steps = Generator<void, void, void>;

export interface PowerJob {
  readonly done: boolean;
}

interface Job extends PowerJob {
  step(): void;
}

const queues = new WeakMap<Drive, PowerQueue>();

/** It exists while it has jobs. */
class PowerQueue {
  readonly jobs: Job[] = [];
  readonly #endings: (() => void)[];

  constructor(private readonly drive: Drive) {
    // One step in a cycle, so that whoever waited for a job acts before the next one does.
    const power = (): void => this.jobs[0]?.step();
    this.#endings = [drive.cycle.join({ power }), drive.cycle.keepAlive()];
    queues.set(drive, this);
  }

  remove(job: Job): void {
    this.jobs.splice(this.jobs.indexOf(job), 1);
    if (this.jobs.length > 0) return;
    queues.delete(this.drive);
    for (const ending of this.#endings) ending();
  }
}

/** The jobs that a motion which is asked for now must wait for. */
export function powerJobsOf(drive: Drive): readonly PowerJob[] {
  return queues.get(drive)?.jobs ?? [];
}

/** Takes the first step at once if nothing is ahead. A signal that aborts rejects with its reason. */
export function queuePowerJob(
  drive: Drive,
  steps: Steps,
  signals: readonly AbortSignal[],
): Promise<void> {
  return new Promise((resolve, reject) => {
    for (const signal of signals) signal.throwIfAborted();
    const queue = queues.get(drive) ?? new PowerQueue(drive);
    const end = (settle: () => void): void => {
      if (job.done) return;
      job.done = true;
      for (const signal of signals) signal.removeEventListener('abort', abort);
      queue.remove(job);
      settle();
    };
    const abort = (event: Event): void => end(() => reject((event.target as AbortSignal).reason));
    const job = {
      done: false,
      step(): void {
        try {
          if (steps.next().done) end(resolve);
        } catch (error) {
          end(() => reject(error));
        }
      },
    };
    for (const signal of signals) signal.addEventListener('abort', abort);
    if (queue.jobs.push(job) === 1) job.step();
  });
}
