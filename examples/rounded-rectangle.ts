// Follows a path of lines and arcs without stopping between them.
import { ArcDirection, openSystem, type Segment } from '@pci-dmc/core';
import { createSimulator } from '@pci-dmc/sim';

function roundedRectangle(width: number, height: number, r: number): Segment[] {
  const turn = { kind: 'arc', angle: 90, direction: ArcDirection.CounterClockwise } as const;
  return [
    { kind: 'line', to: [width - r, 0] },
    { ...turn, center: [width - r, r] },
    { kind: 'line', to: [width, height - r] },
    { ...turn, center: [width - r, height - r] },
    { kind: 'line', to: [r, height] },
    { ...turn, center: [r, height - r] },
    { kind: 'line', to: [0, r] },
    { ...turn, center: [r, r] },
  ];
}

await using system = await openSystem(createSimulator({ time: 'fast' }));
const millimetres = { pulsesPerUnit: 1000, velocity: 50, maxAcceleration: 1000 };
const xy = system.group([1, 2].map((node) => system.card(0).axis(node).configure(millimetres)));

await xy.enable();
await xy.moveTo([10, 0]);
await xy.follow(roundedRectangle(100, 60, 10), {
  deviation: 0.02,
  onProgress: ({ completed }) => console.log(`${completed} of 8 segments done.`),
});
console.log(`Back at ${xy.positions.join(', ')}.`);
