import { openSystem } from '@pci-dmc/core';
import { GcodeError, parseGcode, type JobSummary } from '@pci-dmc/gcode';
import { createSimulator } from '@pci-dmc/sim';

async function main(): Promise<object> {
  await using system = await openSystem(createSimulator({ time: 'fast' }));
  const axes = ['x', 'y'].map((name, i) =>
    system
      .card(0)
      .axis(i + 1)
      .configure({ name, unit: 'mm', pulsesPerUnit: 1000, maxAcceleration: 1000 }),
  );
  await system.group(axes).enable();
  const { feedLength }: JobSummary = await parseGcode('G1 X3 Y4 F600\nM2').run(system);
  const refusedLine = await parseGcode('G21\nG1 X1,5')
    .check(system)
    .catch((error) => error instanceof GcodeError && error.problems[0]?.line);
  return { feedLength, end: axes.map(({ command }) => command), refusedLine };
}

void main().then((result) => console.log(JSON.stringify(result)));
