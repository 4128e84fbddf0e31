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

/** Keeps the event loop from running until `count` more interrupts have fired, and counts them. */
export function stallFor(count) {
  const [before, giveUp] = [interruptsReturned(), Date.now() + 20_000];
  const never = new Int32Array(new SharedArrayBuffer(4));
  while (interruptsReturned() - before < count && Date.now() < giveUp) Atomics.wait(never, 0, 0, 1);
  return interruptsReturned() - before;
}
