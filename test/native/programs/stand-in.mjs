// Opens the stand-in card that the first argument names.
import { setTimeout as sleep } from 'node:timers/promises';
import { libraryInfo, loadDriver } from '@pci-dmc/ffi';
import koffi from 'koffi';

export const library = process.argv[2];
export const driver = loadDriver({ library });
driver._DMC_01_open(new Int16Array(1));

const { path, cardLibraryPath = path } = libraryInfo(driver);
const controls = koffi.load(cardLibraryPath);
export const interruptsReturned = controls.func('int32_t stand_in_interrupts()');
export const holdBoot = controls.func('void stand_in_hold_boot(int32_t)');

export async function until(condition) {
  while (!condition()) await sleep(1);
}

/** Keeps the event loop from running while `count` more interrupts fire. */
export function stallFor(count) {
  const goal = interruptsReturned() + count;
  while (interruptsReturned() < goal)
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
}
