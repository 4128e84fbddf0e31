// The least that a sampling thread can do: bare koffi calls to absolute deadlines, with no lock.
import { parentPort, workerData } from 'node:worker_threads';
import koffi from 'koffi';

const library = koffi.load(workerData.library);
const getters = workerData.prototypes.map((prototype) => library.func(prototype));
const outputs = workerData.prototypes.map((text) =>
  text.includes('int16*') ? new Int16Array(1) : new Int32Array(1),
);
const sleeper = new Int32Array(new SharedArrayBuffer(4));

let frames = 0;
const start = performance.now();
for (let period = 0; period < workerData.periods; period++) {
  for (let left; (left = start + period - performance.now()) > 0;)
    Atomics.wait(sleeper, 0, 0, left);
  period = Math.floor(performance.now() - start);
  if (period >= workerData.periods) break;
  for (let node = 1; node <= workerData.axes; node++)
    getters.forEach((getter, i) => getter(0, node, 0, outputs[i]));
  frames++;
}
parentPort.postMessage(frames);
