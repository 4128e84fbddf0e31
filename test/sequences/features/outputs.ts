/** Named outputs, which share a port with each other and with a brake. */
import { OUTPUT_NODE as node } from './machine.js';

export const outputs = {
  choices: { whenPaused: [false, true] },

  build(machine, { whenPaused }) {
    machine.outputs.push(
      { name: 'valve', node, bit: 0, safe: false, ...(whenPaused && { whenPaused: false }) },
      { name: 'clamp', node, bit: 1, safe: true },
      { name: 'lamp', node, bit: 2, inverted: true, ...(whenPaused && { whenPaused: true }) },
      { name: 'purge', node, bit: 3, safe: false, ...(whenPaused && { whenPaused: true }) },
    );
  },

  calls: {
    set: {
      weight: 5,
      draw: (random) => ({
        output: random.pick(['valve', 'valve', 'clamp', 'lamp', 'purge']),
        value: random.chance(0.6),
      }),
      run: ({ system, referee }, { output, value }) =>
        referee.outputs.set(output, value, () => system.output(output).set(value)),
    },
  },
};
