/** The machine that every sequence runs on: its card, its three axes and its timing. */
import { DeviceType } from '@pci-dmc/core';

export const [INPUT_NODE, OUTPUT_NODE] = [7, 8];
/** Where the limit switches are, in mm to both sides. */
export const TRAVEL = 60;
/** So small that moves wrap often. */
export const SMALL_MODULO = 20;

const { ServoA2, RM04PIMode1, RM04PIMode2, RM64MN, RM32NT } = DeviceType;
const RINGS = {
  servos: [ServoA2, ServoA2, ServoA2],
  mixed: [RM04PIMode2, ServoA2, ServoA2],
  module: [RM04PIMode1],
};

export const isServo = ({ ring }, axis) => ring === 'servos' || (ring === 'mixed' && axis !== 'x');

/** An axis that keeps the sequence's units and limits. */
export function axisOf(setup, name, address) {
  return {
    name,
    card: 0,
    ...address,
    pulsesPerUnit: setup.pulsesPerUnit,
    velocity: 50,
    accelTime: 0.05,
    maxVelocity: setup.maxVelocity || undefined,
    maxAcceleration: setup.maxAcceleration || undefined,
    reversed: setup.reversed.includes(name),
  };
}

export function motorNodeOf({ pulsesPerUnit }, id, type) {
  const [end, edge] = [TRAVEL, 1].map((mm) => Math.round(mm * pulsesPerUnit));
  const [limits, homeSwitch] = [
    { negative: -end, positive: end },
    { from: -edge, to: edge },
  ];
  return { id, type, limits, homeSwitch };
}

export const machine = {
  choices: {
    /** A random card, of which the SDK is `told` or not. */
    card: ['usual', 'told', 'told', 'untold'],
    /** `coarse` asks for polls of 1 ms from timers that tick every 16 ms, as on Windows. */
    timers: ['fine', 'fine', 'slow', 'coarse'],
    callMs: [0, 0, 0.02, 0.1],
    batchReads: [true, true, false],
    ring: ['servos', 'servos', 'servos', 'mixed', 'module'],
    pulsesPerUnit: [1000, 1000, 819.2],
    reversed: ['', '', 'x', 'yz'],
    /** The modulo of Z. */
    rotary: [0, 0, 0, 0, 0, 360, SMALL_MODULO],
    maxVelocity: [0, 80, 80],
    maxAcceleration: [0, 1000, 2000, 2000],
  },

  build(machine, setup) {
    const { ring } = setup;
    machine.cards[0].nodes.push(
      ...RINGS[ring].map((type, i) => motorNodeOf(setup, i + 1, type)),
      { id: INPUT_NODE, type: RM64MN },
      { id: OUTPUT_NODE, type: RM32NT },
    );
    for (const [i, name] of ['x', 'y', 'z'].entries())
      machine.axes.push(
        axisOf(setup, name, ring === 'module' ? { node: 1, slot: i } : { node: i + 1 }),
      );
    if (setup.rotary) machine.axes[2].modulo = setup.rotary;
  },
};
