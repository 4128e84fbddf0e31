import { AnalogInputRange, AnalogOutputRange, DeviceError, StateError } from '@pci-dmc/core';
import { observe } from '@pci-dmc/rx';
import { describe, expect, it } from 'vitest';
import { openRig, record } from './rig.js';

const INPUTS = { card: 0, node: 5 };

describe('the streams of a digital module', () => {
  it('give levels and edges, and take the state at the start for no edge', async () => {
    const { sim, card } = await openRig();
    const set = (bit: number, on: boolean) => {
      sim.digital(INPUTS).setInput(bit, on);
      sim.advance(10);
    };
    set(17, true);
    const streams = observe(card.digital(5));
    const start = sim.clock.now();
    const [level, all] = [record(streams.input$(17)), record(streams.inputs$)];
    const [edges, rising, falling] = [
      streams.edges$,
      streams.rising$(17),
      streams.falling$(17),
    ].map(record);
    set(18, true);
    set(17, false);
    set(17, true);
    expect(level.values).toEqual([true, false, true]);
    expect(all.values.at(-1)).toEqual(Array.from({ length: 32 }, (_, i) => i === 17 || i === 18));
    expect(edges.values).toEqual([
      { bit: 18, rising: true, timeMs: start + 10 },
      { bit: 17, rising: false, timeMs: start + 20 },
      { bit: 17, rising: true, timeMs: start + 30 },
    ]);
    expect([...falling.values, ...rising.values]).toEqual(edges.values.slice(1));
  });

  it('read a bank once for all its bits', async () => {
    const { sim, card } = await openRig();
    for (let bit = 0; bit < 16; bit++) record(observe(card.digital(5)).input$(bit));
    sim.advance(10);
    expect(sim.calls.filter(({ symbol }) => symbol.endsWith('rm_input_value'))).toHaveLength(2);
  });

  it('follow an output', async () => {
    const { sim, card } = await openRig();
    const seen = record(observe(card.digital(6)).output$(20));
    card.digital(6).write(20, true);
    sim.advance(10);
    expect(seen.values).toEqual([false, true]);
  });

  it('error when the link is lost, rather than hold old values', async () => {
    const { sim, card } = await openRig();
    const seen = record(observe(card.digital(5)).input$(0));
    sim.node(INPUTS).loseLink();
    sim.advance(20);
    expect(seen.error).toBeInstanceOf(DeviceError);
  });

  it('refuse a terminal that the module lacks', async () => {
    const { card } = await openRig();
    expect(() => observe(card.digital(5)).input$(32)).toThrow('an integer from 0 to 31, not 32');
    expect(() => observe(card.digital(6)).rising$(0)).toThrow('has no inputs');
    expect(record(observe(card.digital(6)).edges$).error).toBeInstanceOf(DeviceError);
  });
});

describe('the streams of analog modules', () => {
  it('give volts, and leave out changes within the deadband', async () => {
    const { sim, card } = await openRig();
    const [output, input] = [card.analogOutput(7), card.analogInput(8)];
    await sim.run(output.configure(0, { range: AnalogOutputRange.Volts0To10 }));
    await sim.run(input.configure(0, { range: AnalogInputRange.Volts0To10 }));
    const measured = record(observe(input).input$(0, { deadband: 0.5 }));
    const set = record(observe(output).output$(0));
    for (const volts of [0.3, 0.6, 0.9, 5]) {
      output.write(0, volts);
      sim.advance(50);
    }
    const rounded = (values: number[]) => values.map((value) => Number(value.toFixed(2)));
    expect(rounded(measured.values)).toEqual([0, 0.6, 5]);
    expect(rounded(set.values)).toEqual([0, 0.3, 0.6, 0.9, 5]);
  });

  it('refuse a bad channel or deadband, and a channel without a range', async () => {
    const streams = observe((await openRig()).card.analogInput(8));
    expect(() => streams.input$(4)).toThrow('channel must be an integer from 0 to 3');
    expect(() => streams.input$(0, { deadband: -1 })).toThrow('deadband must be');
    expect(record(streams.input$(0)).error).toBeInstanceOf(StateError);
  });
});
