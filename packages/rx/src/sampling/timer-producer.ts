import { CONSTANTS, type Clock } from '@pci-dmc/ffi';
import {
  endPeriod,
  fillFrame,
  onThisThread,
  placeOfFrame,
  planReadout,
} from '@pci-dmc/core/internal';
import type { Producer } from './producer.js';

const EXACT = { exact: true };

/** When a sampler last ended in its first frame. Repeated at once, it would hold simulated time. */
const endedAtOnce = new WeakMap<Clock, number>();

/** Samples on the system's clock. Simulated time waits for an exact timer, so no cycle is missed. */
export const produceOnTimer: Producer = (order, ring, events) => {
  const { reads, periodMs, batchMs, periods } = order;
  const { clock, driver } = order.system;
  const readout = planReadout(driver, reads);
  const library = onThisThread(driver, readout);
  let batches = 0;

  /** Tells whether sampling goes on. */
  function takeFrame(timeMs: number): boolean {
    const period = Math.round(timeMs / periodMs);
    if (period >= periods) ring.elapsed[0] = periods;
    // A timer of the computer's can fire twice within one period.
    else if (period >= ring.elapsed[0]!) {
      const at = placeOfFrame(ring);
      if (at >= 0 && !fillFrame(ring, at, readout, library)) return false;
      endPeriod(ring, period, timeMs, at);
    }
    return ring.elapsed[0]! < periods;
  }

  function end(timeMs: number, error?: unknown): void {
    if (timeMs === 0) endedAtOnce.set(clock, clock.now());
    events.onEnd(error);
  }

  function tick(timeMs: number): void {
    let goesOn;
    try {
      goesOn = takeFrame(timeMs);
    } catch (error) {
      return end(timeMs, error);
    }
    if (!goesOn) return end(timeMs);
    const due = Math.floor((ring.elapsed[0]! * periodMs) / batchMs);
    if (due === batches) return;
    batches = due;
    events.onBatchDue();
  }

  // Only inside a timer does real simulated time stand still, so the first frame waits for one.
  function begin(): void {
    const startMs = (ring.startMs[0] = clock.now());
    cancel = clock.every(periodMs, () => tick(clock.now() - startMs), EXACT);
    tick(0);
  }

  const delayMs = endedAtOnce.get(clock) === clock.now() ? CONSTANTS.cycleMs : 0;
  let cancel = clock.after(delayMs, begin, EXACT);
  return () => cancel();
};
