import { libraryInfo } from '@pci-dmc/ffi';
import type { Connection } from '../../../connection/connection.js';
import { bundleWorker } from '../../../threads/bundle-worker.js';
import { startLibraryThread, type LibraryThread } from '../../../threads/library-thread.js';
import { OUTPUT_SYMBOLS, TABLE_SYMBOLS, WRITER_SYMBOLS, type WriterJob } from './row-sender.js';

export function startWriterThread(
  connection: Connection,
  job: WriterJob,
  onExit: (death?: Error) => void,
): LibraryThread {
  const { driver } = connection;
  // A library without the calls for outputs can still play a table.
  const missing = libraryInfo(driver)!.missingFunctions();
  const hasOutputs = !OUTPUT_SYMBOLS.some((name) => missing.includes(name));
  return startLibraryThread({
    driver,
    name: 'table writer',
    symbols: hasOutputs ? WRITER_SYMBOLS : TABLE_SYMBOLS,
    script: bundleWorker(new URL('./writer.worker.ts', import.meta.url)),
    job,
    isClosing: () => connection.closing,
    onExit,
  });
}
