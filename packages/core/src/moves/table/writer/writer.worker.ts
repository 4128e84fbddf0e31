/** The table writer's thread. It holds the lock for a whole round, since a round rewrites ports. */
import { runWorker } from '../../../threads/worker.js';
import { RowSender, type WriterJob } from './row-sender.js';

runWorker((job: WriterJob, thread) => {
  const sender = new RowSender(job, thread.calls);
  while (thread.enter()) {
    try {
      sender.topUp();
    } finally {
      thread.leave();
    }
    thread.sleepUntil(performance.now() + 1 - thread.leadMs);
  }
});
