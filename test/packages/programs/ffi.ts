import { DeviceType, loadDriver, type Driver } from '@pci-dmc/ffi';

const driver: Driver = loadDriver();
const [count, type, vendor] = [new Int16Array(1), new Uint32Array(1), new Uint32Array(1)];
driver._DMC_01_open(count);
driver._DMC_01_get_devicetype(0, 1, 0, type, vendor);
driver._DMC_01_close();
console.log(JSON.stringify({ cards: count[0], type: DeviceType[type[0]!] }));

export function neverCalled(): void {
  // @ts-expect-error The types are real ones: a pointer needs a typed array.
  driver._DMC_01_open([0]);
}
