import { openSystem } from '@pci-dmc/core';
import { parseMachineFile } from '@pci-dmc/core/machine-file';
import { createSimulator } from '@pci-dmc/sim';
import { onTestFinished } from 'vitest';

/** It has awkward scales, a reversed axis and a table with a modulo. */
export const MILL = `version: 1
cards:
  - id: 0
    nodes:
      - { id: 1, type: ServoA2, simulation: &open { limits: false, homeSwitch: false } }
      - { id: 2, type: ServoA2, simulation: *open }
      - { id: 3, type: ServoA2, simulation: *open }
      - { id: 4, type: ServoA2, simulation: *open }
      - { id: 6, type: RM32NT }
      - { id: 7, type: RM04DA }
outputs:
  - { name: spindle, node: 6, bit: 0, safe: false }
  - { name: coolant, node: 6, bit: 1 }
axes:
  - { name: x, node: 1, unit: mm, pulsesPerUnit: 1280.5, maxVelocity: 200, maxAcceleration: 4000, softLimits: { min: -200, max: 200 } }
  - { name: y, node: 2, unit: mm, pulsesPerUnit: 1000, reversed: true, maxVelocity: 200, maxAcceleration: 4000 }
  - { name: z, node: 3, unit: mm, pulsesPerUnit: 2000, maxVelocity: 200, maxAcceleration: 4000 }
  - { name: table, node: 4, unit: deg, pulsesPerUnit: 100, modulo: 360, maxVelocity: 720, maxAcceleration: 9000 }
gcode:
  axes: { A: table }
  offsets:
    G55: { X: 10, Y: 20, Z: -5 }
  codes:
    M3: { spindle: true }
    M5: { spindle: false }
    M6: pause
    M8: { coolant: true }
    M9: { coolant: false }
`;

export const WITH_SPEED = `${MILL}  spindleSpeed: { node: 7, channel: 1, range: Volts0To10, max: 20000 }\n`;

export async function openMill(text = MILL) {
  const machine = parseMachineFile(text);
  const sim = createSimulator({ machine, time: 'fast' });
  const system = await openSystem({ ...sim, machine });
  onTestFinished(() => system.close().catch(() => undefined));
  const axes = ['x', 'y', 'z', 'table'].map((name) => system.axis(name));
  await system.group(axes).enable();
  /** What the card commands of X, Y and Z in each cycle, and whether the spindle is on. */
  const trail: { at: number[]; spindle: boolean }[] = [];
  const watch = () =>
    sim.clock.every(
      1,
      () =>
        trail.push({
          at: axes.slice(0, 3).map(({ command }) => command),
          spindle: sim.output('spindle').value,
        }),
      { background: true },
    );
  return {
    sim,
    system,
    machine,
    axes,
    trail,
    watch,
    where: () => axes.map(({ command }) => +command.toFixed(2) + 0),
  };
}
