import { Curve, DeviceType, HomeMethod, type Machine, type MachineAxis } from '@pci-dmc/core';
import type { CardRig } from '@pci-dmc/sim';

const PULSES_PER_MM = 10_000;
const SLIDES = [
  { name: 'x', travel: 300 },
  { name: 'y', travel: 200 },
  { name: 'z', travel: 100 },
];

/** Each limit switch is 5 mm outside the working range, and each slide starts 15 mm inside it. */
const CARD = {
  id: 0,
  nodes: [
    ...SLIDES.map(({ travel }, i) => ({
      id: i + 1,
      type: DeviceType.ServoA2,
      homeSwitch: { from: -17 * PULSES_PER_MM, to: -13 * PULSES_PER_MM },
      limits: { negative: -20 * PULSES_PER_MM, positive: (travel - 10) * PULSES_PER_MM },
    })),
    { id: 4, type: DeviceType.ServoA2, limits: false, homeSwitch: false },
    { id: 5, type: DeviceType.RM32MN },
    { id: 6, type: DeviceType.RM32NT },
  ],
} as const satisfies CardRig;

const slides = SLIDES.map(({ name, travel }, i): MachineAxis => ({
  name,
  card: 0,
  node: i + 1,
  unit: 'mm',
  pulsesPerUnit: PULSES_PER_MM,
  velocity: 250,
  maxVelocity: 500,
  maxAcceleration: 10_000,
  curve: Curve.SCurve,
  softLimits: { min: 0, max: travel },
  homing: { method: HomeMethod.NegativeLimit, position: -5, searchRpm: 20, creepRpm: 5 },
  ...(name === 'z' && { brake: { output: 'z-brake', releaseMs: 60, engageMs: 80 } }),
}));

/** What the panel shows to somebody who has neither a card nor a machine file. */
export const SAMPLE_MACHINE: Machine = {
  name: 'Sample XY table',
  cards: [CARD],
  axes: [
    ...slides,
    {
      name: 'table',
      card: 0,
      node: 4,
      unit: 'deg',
      pulsesPerUnit: 1000,
      modulo: 360,
      velocity: 450,
      homing: { method: HomeMethod.NextIndexPositive },
    },
  ],
  inputs: ['start', 'door', 'part-present'].map((name, bit) => ({ name, card: 0, node: 5, bit })),
  outputs: [
    { name: 'valve', card: 0, node: 6, bit: 0, safe: false },
    { name: 'lamp', card: 0, node: 6, bit: 1 },
    { name: 'z-brake', card: 0, node: 6, bit: 2 },
  ],
};
