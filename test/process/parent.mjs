// Runs a machine in a worker, and ends in the way that the first argument names once it moves. With
// a library, the worker takes interrupts from that instead.
import { writeSync } from 'node:fs';
import { isMainThread, parentPort, Worker } from 'node:worker_threads';

const [ending, importsCore, library] = process.argv.slice(2);

if (isMainThread) {
  if (importsCore) await import('@pci-dmc/core');
  const worker = library
    ? new Worker(new URL(import.meta.url), { argv: process.argv.slice(2) })
    : new Worker(new URL('./machine.mjs', import.meta.url), { argv: ['inWorker'] });
  const endings = {
    exit: () => process.exit(7),
    end: () => setImmediate(() => worker.unref()),
    signal: () => writeSync(1, 'ready\n'),
    terminate: () => worker.terminate(),
  };
  worker.once('message', endings[ending]);
} else {
  const { openSystem } = await import('@pci-dmc/core');
  const { api } = await openSystem({ library });
  api.linkInterrupt({ card: 0 }, { handler: () => parentPort.postMessage('interrupt') });
  setInterval(() => {}, 1000);
}
