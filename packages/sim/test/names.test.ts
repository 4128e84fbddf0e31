import { expect, it } from 'vitest';
import { createSimulator } from '../src/index.js';

const machine = {
  cards: [
    {
      id: 2,
      nodes: [
        { id: 1, type: 'RM04PIMode1', slots: [{}, { position: 700 }] },
        { id: 5, type: 'RM32MN' },
        { id: 6, type: 'RM32NT' },
      ],
    },
  ],
  axes: [{ name: 'y', card: 2, node: 1, slot: 1 }],
  inputs: [
    { name: 'start', node: 5, bit: 0 },
    { name: 'door-open', node: 5, bit: 17, inverted: true },
  ],
  outputs: [
    { name: 'valve', node: 6, bit: 0 },
    { name: 'lamp', node: 6, bit: 1, inverted: true },
  ],
};
const simulator = (more = {}) =>
  createSimulator({ time: 'manual', machine: { ...machine, ...more } });

it('finds an axis by its name', () => {
  expect(simulator().axis('y').position).toBe(700);
});

it('sets the terminal of an inverted input to the opposite level', () => {
  const sim = simulator();
  const terminals = sim.digital({ card: 2, node: 5 });
  expect([sim.input('start').value, sim.input('door-open').value]).toEqual([false, true]);
  sim.input('start').set(true);
  sim.input('door-open').set(false);
  expect([terminals.input(0), terminals.input(1), terminals.input(17)]).toEqual([
    true,
    false,
    true,
  ]);
  expect([sim.input('start').value, sim.input('door-open').value]).toEqual([true, false]);
});

it('starts with the input of an interlock off', () => {
  const sim = simulator({ interlocks: [{ input: 'door-open', action: 'pause' }] });
  expect(sim.input('door-open').value).toBe(false);
});

it('reads an inverted output as on while its terminal is off', () => {
  const sim = simulator();
  expect([sim.output('valve').value, sim.output('lamp').value]).toEqual([false, true]);
});

it('lists the names that it has', () => {
  expect(() => simulator().input('door')).toThrow(/no input named "door".*start, door-open/);
  expect(() => createSimulator().axis('x')).toThrow(/no axis named "x".*machine file/);
  expect(() => simulator().input('start').set(1)).toThrow(/true or false/);
});
