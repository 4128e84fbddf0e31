import type { Getter, Producer } from './producer.js';
import { endPeriod, outputFor, placeOfFrame } from './ring.js';

const EXACT = { exact: true };

/** Samples on the system's clock. Simulated time waits for an exact timer, so no cycle is missed. */
export const produceOnTimer: Producer = (plan, reads, ring, events) => {
  const { periodMs, batchMs, periods } = plan;
  const { clock, driver } = plan.system;
  const outputs = reads.map(({ symbol }) => outputFor(symbol));
  let batches = 0;

  /** Tells whether the frame is whole. */
  function readFrame(at: number): boolean {
    return reads.every(({ symbol, axis: { address } }, i) => {
      const output = outputs[i]!;
      output[0] = 0;
      const status = (driver[symbol] as Getter)(address.card, address.node, address.slot, output);
      ring.values[at + i] = output[0];
      if (status === 0) return true;
      ring.failedStatus[0] = status;
      ring.failedRead[0] = i;
      return false;
    });
  }

  /** Tells whether sampling goes on. */
  function takeFrame(timeMs: number): boolean {
    const period = Math.round(timeMs / periodMs);
    if (period >= periods) ring.elapsed[0] = periods;
    // A timer of the computer's can fire twice within one period.
    else if (period >= ring.elapsed[0]!) {
      const at = placeOfFrame(ring);
      if (at >= 0 && !readFrame(at)) return false;
      endPeriod(ring, period, timeMs, at);
    }
    return ring.elapsed[0]! < periods;
  }

  function tick(timeMs: number): void {
    let goesOn;
    try {
      goesOn = takeFrame(timeMs);
    } catch (error) {
      return events.onEnd(error);
    }
    if (!goesOn) return events.onEnd();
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

  let cancel = clock.after(0, begin, EXACT);
  return () => cancel();
};
