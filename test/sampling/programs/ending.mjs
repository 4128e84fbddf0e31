// Samples the library that the first argument names while an axis moves, and ends as the second says.
import { openSystem } from '@pci-dmc/core';
import { sample } from '@pci-dmc/rx';

const [library, ending] = process.argv.slice(2);

async function main() {
  const system = await openSystem({ library });
  // This runs once the machine layer has closed the library, and leaves a worker time to err.
  process.on('exit', () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 30));
  const [x] = system.axes;
  await x.enable();
  x.moveTo(1e9, { velocity: 1000 }).catch(() => undefined);
  const endings = {
    close: () => system.close(),
    exit: () => process.exit(7),
    signal: () => process.kill(process.pid, 'SIGTERM'),
  };
  const sampling = sample(system.axes, { signals: ['torque'], onStart: endings[ending] });
  sampling.subscribe(({ axes, length }) => length > 0 && console.log(axes[1].torque[0]));
  if (ending === 'exit at once') process.exit(7);
}

void main();
