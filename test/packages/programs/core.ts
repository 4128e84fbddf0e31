import { ArgumentError, openSystem } from '@pci-dmc/core';
import { loadMachineFile, parseMachineFile } from '@pci-dmc/core/machine-file';

const machine = parseMachineFile(`
version: 1
cards: [{ id: 0, nodes: [{ id: 1, type: ServoA2 }, { id: 2, type: ServoA2 }] }]
axes: [{ name: x, node: 1, unit: mm, pulsesPerUnit: 1000, velocity: 100 }]
`);

/** Both entries must share one copy of the error classes. */
function refusedByArgumentError(): boolean {
  try {
    // @ts-expect-error The types are real ones: a path is no number.
    return !loadMachineFile(7);
  } catch (error) {
    return error instanceof ArgumentError;
  }
}

async function main(): Promise<object> {
  await using system = await openSystem({ machine });
  const x = system.axis('x');
  await x.enable();
  await x.moveTo(2.5);
  const pulses = system.api.getPosition(x.address);
  return { position: x.position, pulses, refusedByArgumentError: refusedByArgumentError() };
}

void main().then((result) => console.log(JSON.stringify(result)));
