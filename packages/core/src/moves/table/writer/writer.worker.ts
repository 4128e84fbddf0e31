/** The table writer's thread. It holds the lock for a whole round, since a round rewrites ports. */
import { runWorker } from '../../../threads/worker.js';
import { RowSender, WRITER_SYMBOLS, type WriterJob } from './row-sender.js';

runWorker((job: WriterJob & { readonly symbols: readonly string[] }, thread) => {
  // The library may lack a call for outputs. That leaves a gap, for a kind that it cannot switch.
  const calls = WRITER_SYMBOLS.map((symbol) => thread.calls[job.symbols.indexOf(symbol)]!);
  const sender = new RowSender(job, calls);
  while (thread.enter()) {
    try {
      sender.topUp();
    } finally {
      thread.leave();
    }
    thread.sleepUntil(performance.now() + 1 - thread.leadMs);
  }
});
