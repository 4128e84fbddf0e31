// Prints the milliseconds from before the imports until the first call has returned.
const start = performance.now();
const { createApi } = await import('@pci-dmc/core');
const { loadDriver } = await import('@pci-dmc/ffi');
createApi(loadDriver({ library: process.argv[2] })).open();
console.log(performance.now() - start);
