// Loads each library that the arguments name, or the default one, and prints what came of the last.
import { libraryInfo, loadDriver } from '@pci-dmc/ffi';
import koffi from 'koffi';

const libraries = process.argv.slice(2);
let result;
for (const library of libraries.length > 0 ? libraries : [undefined]) {
  try {
    const driver = loadDriver({ library });
    // The probe writes -1 here, and the stand-in card its number of cards.
    const count = new Int16Array(1);
    globalThis.gc();
    driver._DMC_01_open(count);
    result = { ...libraryInfo(driver), count: count[0] };
  } catch ({ reason, message }) {
    result = { reason, message };
  }
}
const moduleHandle = koffi.load('kernel32.dll').func('void *GetModuleHandleW(str16)');
console.log(JSON.stringify({ ...result, otherCard: Boolean(moduleHandle('other_card.dll')) }));
