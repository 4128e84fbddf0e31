import { libraryInfo } from '@pci-dmc/ffi';
import type { Connection } from '../../../connection/connection.js';
import { bundleWorker } from '../../../threads/bundle-worker.js';
import { startLibraryThread, type LibraryThread } from '../../../threads/library-thread.js';
import { OUTPUT_SYMBOLS, TABLE_SYMBOLS, type WriterJob } from './row-sender.js';

export function startWriterThread(
  connection: Connection,
  job: WriterJob,
  onExit: (death?: Error) => void,
): LibraryThread {
  const { driver } = connection;
  // A library that lacks a call for outputs can still play a table, and switch the other outputs.
  const missing = libraryInfo(driver)!.missingFunctions();
  const symbols = [...TABLE_SYMBOLS, ...OUTPUT_SYMBOLS.filter((name) => !missing.includes(name))];
  return startLibraryThread({
    driver,
    name: 'table writer',
    symbols,
    script: bundleWorker(new URL('./writer.worker.ts', import.meta.url)),
    job: { ...job, symbols },
    isClosing: () => connection.closing,
    onExit,
  });
}
