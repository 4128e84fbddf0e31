import { MessageChannel, Worker } from 'node:worker_threads';
import { libraryInfo, type DriverSymbol } from '@pci-dmc/ffi';
import { FORMER_SYMBOLS, koffiPath, prototypeOf } from '@pci-dmc/ffi/internal';
import type { Plan, Read } from '../plan.js';
import type { Getter, Producer } from '../producer.js';
import { outputFor, sharedInteger } from '../ring.js';
import { lockOf } from './lock.js';
import { workerSource, type Job } from './worker.js';

function prototypesOf(symbol: DriverSymbol): string[] {
  const earlier = Object.keys(FORMER_SYMBOLS).filter((name) => FORMER_SYMBOLS[name] === symbol);
  return [symbol, ...earlier].map((name) => prototypeOf(symbol, name));
}

function describeReads(
  { system }: Plan,
  reads: readonly Read[],
): Pick<Job, 'prototypes' | 'outputs' | 'reads'> {
  const symbols: DriverSymbol[] = [];
  const table = reads.flatMap(({ symbol, axis }) => {
    const { card, node, slot } = axis.address;
    if (!symbols.includes(symbol)) {
      // The driver knows best what to say about a function that the library lacks.
      (system.driver[symbol] as Getter)(card, node, slot, outputFor(symbol));
      symbols.push(symbol);
    }
    return [symbols.indexOf(symbol), card, node, slot];
  });
  return {
    prototypes: symbols.map(prototypesOf),
    outputs: symbols.map(outputFor),
    reads: Uint16Array.from(table),
  };
}

/** Samples a native library on a thread of its own, which a busy event loop does not hold up. */
export const produceOnThread: Producer = (plan, reads, ring, events) => {
  const { action, system, periodMs, periods } = plan;
  const library = libraryInfo(system.driver)!.path;
  const calls = { ...describeReads(plan, reads), library, koffiPath: koffiPath() };
  const stopped = sharedInteger();
  const forbid = (): void => {
    Atomics.store(stopped, 0, 1);
    Atomics.notify(stopped, 0);
  };

  const lock = lockOf(system.driver, library);
  const { port1, port2: lifeline } = new MessageChannel();
  // A process that is ending closes the library without telling anybody.
  const key = lock.join(port1, (symbol) => {
    if (symbol === '_DMC_01_close' || (symbol === '_DMC_01_reset_card' && system.closed)) forbid();
  });
  const cancelBatches = system.clock.every(plan.batchMs, () => events.onBatchDue());
  const stop = (): void => {
    cancelBatches();
    process.off('exit', stop);
    lock.retire(key, forbid);
  };
  const dispose = (): void => {
    lock.remove(key);
    stop();
  };
  process.on('exit', stop);

  const clockOffsetMs = system.clock.now() - Number(process.hrtime.bigint()) / 1e6;
  const job: Job = { ...calls, ring, key, stopped, periodMs, periods, clockOffsetMs };
  let worker: Worker;
  try {
    worker = new Worker(workerSource(), {
      name: 'pci-dmc sampler',
      eval: true,
      // The application's own flags and preloads, such as --input-type, are not meant for it.
      execArgv: [],
      workerData: { job, lifeline },
      transferList: [lifeline],
    });
  } catch (error) {
    dispose();
    throw error;
  }

  let cause: unknown;
  worker.on('error', (error) => (cause = error));
  worker.on('exit', () => {
    const expected = stopped[0] !== 0 || ring.failedStatus[0] !== 0 || ring.elapsed[0] === periods;
    dispose();
    const problem = `${action}: the sampling thread died${cause instanceof Error ? `: ${cause.message}` : '.'}`;
    events.onEnd(expected ? undefined : new Error(problem, { cause }));
  });
  worker.unref();
  return stop;
};
