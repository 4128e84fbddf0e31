// Prints the milliseconds from before the import until the first call has returned.
const start = performance.now();
const { default: koffi } = await import('koffi');
koffi.load(process.argv[2]).func('int16 _DMC_01_open(_Out_ int16*)')(new Int16Array(1));
console.log(performance.now() - start);
