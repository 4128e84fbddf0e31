import {
  FRAME_PARTS,
  onThisThread,
  planReadout,
  startLibraryThread,
  type Readout,
  type ThreadTools,
} from '@pci-dmc/core/internal';
import type { Producer } from './producer.js';
import { endPeriod, fillFrame, placeOfFrame, type Ring } from './ring.js';

interface Job {
  readonly readout: Readout;
  readonly ring: Ring;
  readonly periodMs: number;
  readonly periods: number;
  /** What to add to `process.hrtime` to get the system's clock. */
  readonly clockOffsetMs: number;
}

const PARTS = { ...FRAME_PARTS, placeOfFrame, fillFrame, endPeriod };

/** The thread's program. Deadlines count from the start, so a late frame delays no other. */
function takeFrames(job: Job, thread: ThreadTools, parts: typeof PARTS): void {
  const { readout, ring, periodMs, periods } = job;
  const start = performance.now();
  ring.startMs[0] = Number(process.hrtime.bigint()) / 1e6 + job.clockOffsetMs;
  for (let period = 0; period < periods; period++) {
    if (!thread.sleepUntil(start + period * periodMs - thread.leadMs)) return;
    const timeMs = performance.now() - start;
    period = Math.max(period, Math.floor(timeMs / periodMs));
    if (period >= periods) break;
    const at = parts.placeOfFrame(ring);
    if (at >= 0 && !parts.fillFrame(ring, at, readout, thread, parts)) return;
    // Under the lock, so that whoever stops the sampler finds the counts settled.
    if (!thread.enter()) return;
    parts.endPeriod(ring, period, timeMs, at);
    thread.leave();
  }
  if (!thread.enter()) return;
  ring.elapsed[0] = periods;
  thread.leave();
}

/** Samples a native library on a thread of its own, which a busy event loop does not hold up. */
export const produceOnThread: Producer = (order, ring, events) => {
  const { system, reads, periodMs, periods } = order;
  const { driver, clock } = system;
  const readout = planReadout(driver, reads);
  // The driver knows best what to say about a function that the library lacks.
  const oneOfEach = new Map(readout.singles.map((single) => [single.symbol, single]));
  for (const single of oneOfEach.values()) PARTS.make(single, onThisThread(driver, readout));

  const clockOffsetMs = clock.now() - Number(process.hrtime.bigint()) / 1e6;
  const thread = startLibraryThread({
    driver,
    name: 'sampling',
    symbols: readout.symbols,
    program: takeFrames,
    parts: PARTS,
    job: { readout, ring, periodMs, periods, clockOffsetMs },
    isClosing: () => system.closed,
    onExit(death) {
      cancelBatches();
      events.onEnd(death);
    },
  });
  const cancelBatches = clock.every(order.batchMs, () => events.onBatchDue());
  return () => {
    cancelBatches();
    thread.stop();
  };
};
