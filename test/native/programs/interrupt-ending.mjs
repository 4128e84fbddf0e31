// Ends the process in the way that the second argument names, while interrupts fire.
import { writeSync } from 'node:fs';
import { callOffThread } from '@pci-dmc/ffi/internal';
import { driver, holdBoot, until } from './stand-in.mjs';

const ending = process.argv[3];
let count = 0;
let handle = () => count++;

function shutDown() {
  const statuses = [driver._DMC_01_emg_stop(0, 1, 0), driver._DMC_01_reset_card(0)];
  driver._DMC_01_close();
  writeSync(1, `shut down ${statuses};`);
}

if (ending === 'earlier exit listener') process.on('exit', shutDown);
driver._DMC_01_link_interrupt(0, () => handle());
await until(() => count >= 20);
writeSync(1, 'fired;');

const endings = {
  'empty event loop': () => {},
  'process.exit': () => process.exit(7),
  'uncaught error': () => {
    throw new Error('The application failed.');
  },
  'exit in the handler': () => {
    handle = () => process.exit(7);
    setInterval(() => {}, 1000);
  },
  close: shutDown,
  'close in the handler': async () => {
    let closed = false;
    handle = () => (shutDown(), (closed = true));
    await until(() => closed);
  },
  'close off the thread': () => callOffThread(driver, '_DMC_01_close'),
  unlink: () => driver._DMC_01_link_interrupt(0, null),
  'earlier exit listener': () => process.exit(7),
  'later exit listener': () => process.on('exit', shutDown),
  'later exit listener that leaves the card open': () => process.on('exit', () => {}),
  'exit during a slow call': async () => {
    holdBoot(100);
    void callOffThread(driver, '_DMC_01_pci_initial', 0);
    await until(() => count >= 22);
    process.exit(7);
  },
};
await endings[ending]();
