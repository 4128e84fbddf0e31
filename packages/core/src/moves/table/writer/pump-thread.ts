import { libraryInfo, type DriverSymbol } from '@pci-dmc/ffi';
import type { Connection } from '../../../connection/connection.js';
import { startLibraryThread, type LibraryThread } from '../../../threads/library-thread.js';
import type { ThreadTools } from '../../../threads/worker.js';
import { PUMP_CALLS, PUMP_PARTS, PUMP_SYMBOLS, type Pump } from './pump.js';

/** The thread's program. A round holds the lock throughout, so an output's port cannot change in it. */
function pumpOnThread(pump: Pump, thread: ThreadTools, parts: typeof PUMP_PARTS): void {
  while (thread.enter()) {
    try {
      parts.pumpOnce(pump, thread.calls, parts);
    } finally {
      thread.leave();
    }
    thread.sleepUntil(performance.now() + 1 - thread.leadMs);
  }
}

/**
 * The program switches one output by reading its port and writing it back, which would undo a
 * switch that the thread made in between. So the thread makes that switch again.
 */
function guardPorts({ switched }: Pump): (symbol: DriverSymbol) => void {
  let atRead: number | undefined;
  return (symbol) => {
    if (symbol === '_DMC_01_set_rm_output_value' && atRead !== undefined)
      Atomics.store(switched, 0, atRead);
    atRead = symbol === '_DMC_01_get_rm_output_value' ? Atomics.load(switched, 0) : undefined;
  };
}

export function startPumpThread(
  connection: Connection,
  pump: Pump,
  onExit: (death?: Error) => void,
): LibraryThread {
  const { driver } = connection;
  // A library without the calls for outputs can still play a table.
  const missing = libraryInfo(driver)!.missingFunctions();
  const hasOutputs = !PUMP_SYMBOLS.slice(PUMP_CALLS.read).some((name) => missing.includes(name));
  return startLibraryThread({
    driver,
    name: 'table feeder',
    symbols: hasOutputs ? PUMP_SYMBOLS : PUMP_SYMBOLS.slice(0, PUMP_CALLS.read),
    program: pumpOnThread,
    parts: PUMP_PARTS,
    job: pump,
    isClosing: () => connection.closing,
    beforeCall: guardPorts(pump),
    onExit,
  });
}
