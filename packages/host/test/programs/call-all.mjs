// Makes the calls of its input through a host, and prints each status with the arguments afterwards.
import { readFileSync } from 'node:fs';
import { loadDriver } from '@pci-dmc/ffi';
import { connect } from '@pci-dmc/host';

const [library] = process.argv.slice(2);
const driver = library ? loadDriver({ library }) : (await connect()).driver;
driver._DMC_01_open(new Int16Array(1));
const results = JSON.parse(readFileSync(0, 'utf8')).map(([symbol, given]) => {
  const args = given.map((it) => (it.array ? globalThis[it.array].from(it.values) : it));
  const status = driver[symbol](...args);
  return [symbol, status, args.map((it) => (ArrayBuffer.isView(it) ? [...it] : it))];
});
console.log(JSON.stringify(results));
