import { DeviceType, type Machine, type MachineAxis } from '@pci-dmc/core';

const LINEAR = { unit: 'mm', pulsesPerUnit: 10_000, maxVelocity: 250, maxAcceleration: 2000 };
const ROTARY = { unit: 'deg', pulsesPerUnit: 1000, maxVelocity: 360, maxAcceleration: 3600 };
const AXES = [
  { name: 'x', ...LINEAR, softLimits: { min: -1500, max: 1500 } },
  { name: 'y', ...LINEAR, softLimits: { min: -1500, max: 1500 } },
  { name: 'z', ...LINEAR, softLimits: { min: -300, max: 300 } },
  { name: 'a', ...ROTARY },
];
const OUTPUT_NODE = AXES.length + 1;
const SERVO = { type: DeviceType.ServoA2, limits: false, homeSwitch: false };

/** What `dmc --sim run` uses if there is no machine file. Zero is in the middle, so that most programs fit. */
export const SAMPLE_MILL: Machine = {
  name: 'Sample mill',
  cards: [
    {
      id: 0,
      nodes: [
        ...AXES.map((_, i) => ({ id: i + 1, ...SERVO })),
        { id: OUTPUT_NODE, type: DeviceType.RM32NT },
      ],
    },
  ],
  axes: AXES.map((axis, i): MachineAxis => ({ card: 0, node: i + 1, ...axis })),
  outputs: ['spindle', 'reverse', 'coolant'].map((name, bit) => ({
    name,
    node: OUTPUT_NODE,
    bit,
    safe: false,
  })),
  gcode: {
    codes: {
      M3: { spindle: true, reverse: false },
      M4: { spindle: true, reverse: true },
      M5: { spindle: false },
      M6: 'pause',
      M7: { coolant: true },
      M8: { coolant: true },
      M9: { coolant: false },
      G43: 'ignore',
    },
  },
};
