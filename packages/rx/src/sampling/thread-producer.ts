import { planReadout, startSamplerThread } from '@pci-dmc/core/internal';
import type { Producer } from './producer.js';

/** Samples a native library on a thread of its own, which a busy event loop does not hold up. */
export const produceOnThread: Producer = (order, ring, events) => {
  const { system, reads, periodMs, periods } = order;
  const { driver, clock } = system;
  const readout = planReadout(driver, reads);
  const clockOffsetMs = clock.now() - Number(process.hrtime.bigint()) / 1e6;
  const job = { readout, ring, periodMs, periods, clockOffsetMs };
  const thread = startSamplerThread(job, {
    driver,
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
