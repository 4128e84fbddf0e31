// Checks every function against the probe as card DLL, and prints "ok" or the failure for each.
import { readFileSync } from 'node:fs';
import { FUNCTIONS, libraryInfo, loadDriver } from '@pci-dmc/ffi';
import koffi from 'koffi';
import { checkFunction, parseHeader } from './argument-check.mjs';
import { probeControls } from './probe-controls.mjs';

const driver = loadDriver({ library: process.argv[2] });
const { path, cardLibraryPath = path } = libraryInfo(driver);
const probe = probeControls(koffi.load(cardLibraryPath));
const prototypes = parseHeader(readFileSync(new URL('./pci_dmc.h', import.meta.url), 'utf8'));
const lacksCardForm = process.argv[3] === 'whole';

const results = {};
for (const [symbol, info] of Object.entries(FUNCTIONS)) {
  const omitted = lacksCardForm ? [] : info.cardLibraryOmits;
  try {
    checkFunction({ driver, probe, symbol, prototype: prototypes[symbol], info, omitted });
    results[symbol] = 'ok';
  } catch (error) {
    results[symbol] = error.reason ?? error.message;
  }
}
console.log(JSON.stringify(results));
