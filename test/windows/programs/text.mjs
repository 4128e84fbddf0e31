// Passes each further argument to the probe as a path, and prints the bytes that arrive.
import { loadDriver } from '@pci-dmc/ffi';
import koffi from 'koffi';

const [library, ...paths] = process.argv.slice(2);
const driver = loadDriver({ library });
const takeCalls = koffi.load(library).func('void *probe_take_calls()');
const lengthOf = koffi.load('kernel32.dll').func('int lstrlenA(void *)');

const results = paths.map((path) => {
  try {
    driver._misc_open_record_debuging_file(0, path, 1);
  } catch ({ message }) {
    return message;
  }
  const calls = takeCalls();
  const json = Buffer.from(koffi.decode(calls, 'uint8_t', lengthOf(calls))).toString('latin1');
  return Buffer.from(JSON.parse(json)[0].args[0], 'latin1').toString('hex');
});
console.log(JSON.stringify(results));
