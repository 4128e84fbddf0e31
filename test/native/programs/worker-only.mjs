// Loads the library in a worker alone, and asks after the worker's end whether it is still open.
import { once } from 'node:events';
import { isMainThread, Worker } from 'node:worker_threads';

if (isMainThread) {
  await once(new Worker(new URL(import.meta.url), { argv: process.argv.slice(2) }), 'exit');
  const { loadDriver } = await import('@pci-dmc/ffi');
  console.log(loadDriver({ library: process.argv[2] })._DMC_01_pci_initial(0));
} else {
  const { driver, until } = await import('./stand-in.mjs');
  let count = 0;
  driver._DMC_01_link_interrupt(0, () => count++);
  await until(() => count >= 5);
}
