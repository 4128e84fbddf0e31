// Uses one library through two copies of the package. The second argument is the other's folder.
import { pathToFileURL } from 'node:url';
import { libraryInfo } from '@pci-dmc/ffi';
import { callOffThread } from '@pci-dmc/ffi/internal';
import { driver, holdBoot, library, until } from './stand-in.mjs';

const copy = await import(pathToFileURL(`${process.argv[3]}/dist/index.js`));
const other = copy.loadDriver({ library });
const read = () => other._DMC_01_get_position(0, 1, 0, new Int32Array(1));
const before = read();

holdBoot(100_000);
const booting = callOffThread(driver, '_DMC_01_pci_initial', 0);
let during;
try {
  during = read();
} catch (error) {
  during = error.reason;
}
holdBoot(0);
await booting;

const cards = new Set();
driver._DMC_01_link_interrupt(0, (card) => cards.add(card));
other._DMC_01_link_interrupt(1, (card) => cards.add(card));
await until(() => cards.size === 2);

const separate = copy.libraryInfo !== libraryInfo;
const known = libraryInfo(other).path === copy.libraryInfo(driver).path;
console.log(JSON.stringify({ separate, known, statuses: [before, during, read()] }));
