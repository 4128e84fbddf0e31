/** The sampler's thread. Deadlines count from the start, so a late frame delays no other. */
import { runWorker, type ThreadTools } from '../threads/worker.js';
import { endPeriod, fillFrame, placeOfFrame, type Ring } from './frame-ring.js';
import type { Readout } from './readout.js';

export interface SamplerJob {
  readonly readout: Readout;
  readonly ring: Ring;
  readonly periodMs: number;
  readonly periods: number;
  /** What to add to `process.hrtime` to get the system's clock. */
  readonly clockOffsetMs: number;
}

function takeFrames(job: SamplerJob, thread: ThreadTools): void {
  const { readout, ring, periodMs, periods } = job;
  const start = performance.now();
  ring.startMs[0] = Number(process.hrtime.bigint()) / 1e6 + job.clockOffsetMs;
  for (let period = 0; period < periods; period++) {
    if (!thread.sleepUntil(start + period * periodMs - thread.leadMs)) return;
    const timeMs = performance.now() - start;
    period = Math.max(period, Math.floor(timeMs / periodMs));
    if (period >= periods) break;
    const at = placeOfFrame(ring);
    if (at >= 0 && !fillFrame(ring, at, readout, thread)) return;
    // Under the lock, so that whoever stops the sampler finds the counts settled.
    if (!thread.enter()) return;
    endPeriod(ring, period, timeMs, at);
    thread.leave();
  }
  if (!thread.enter()) return;
  ring.elapsed[0] = periods;
  thread.leave();
}

runWorker(takeFrames);
