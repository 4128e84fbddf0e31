import { describe, expect, it } from 'vitest';
import {
  AnalogAveraging,
  AnalogBandwidth,
  AnalogInputRange,
  AnalogOutputRange,
  AxisState,
  CompareSource,
  DeviceError,
  StateError,
} from '../src/index.js';
import { openRig } from './rig.js';

describe('a digital module', () => {
  it('reads inputs by bit, across its ports', async () => {
    const { sim, card } = await openRig();
    const inputs = card.digital(5);
    sim.digital(inputs.address).setInputs(2, 0b100);
    sim.advance(2);
    expect([inputs.inputCount, inputs.read(34), inputs.read(2)]).toEqual([64, true, false]);
    expect(() => inputs.read(64)).toThrow('from 0 to 63');
    expect(() => inputs.write(0, true)).toThrow('has no outputs');
  });

  it("switches outputs by bit, on the RM32PT's port 1, with no activating", async () => {
    const { sim, card } = await openRig();
    const io = card.digital(6);
    io.write(0, true);
    io.write(15, true);
    io.write(3, true);
    io.write(0, false);
    sim.advance(2);
    expect(sim.digital(io.address).outputs(1)).toBe(0x8008);
    expect([io.output(0), io.output(3)]).toEqual([false, true]);
  });

  it('filters short pulses', async () => {
    const { sim, card } = await openRig();
    const io = card.digital(6);
    io.setInputFilter(10);
    sim.digital(io.address).setInput(1, true);
    sim.advance(8);
    expect(io.read(1)).toBe(false);
    sim.advance(4);
    expect(io.read(1)).toBe(true);
  });

  it('holds its outputs if told to, and gives no old inputs, when its link is lost', async () => {
    const { sim, card } = await openRig();
    const io = card.digital(6);
    io.holdOnLinkLoss(true);
    io.write(1, true);
    sim.advance(2);
    sim.node(io.address).loseLink();
    sim.advance(5);
    expect(sim.digital(io.address).output(1)).toBe(true);
    expect(() => io.read(0)).toThrow(DeviceError);
  });
});

describe('analog modules', () => {
  it('wait for their averaging at the bandwidth that was set', async () => {
    const { sim, card } = await openRig();
    const input = card.analogInput(8);
    input.setBandwidth(AnalogBandwidth.Hz3100);
    sim.analog(input.address).setInput(0, 7);
    const start = sim.clock.now();
    const settings = { range: AnalogInputRange.Volts0To10, averaging: AnalogAveraging.Samples32 };
    await sim.run(input.configure(0, settings));
    // 32 conversions take 10 ms at 3100 Hz, and 160 ms at the module's first 200 Hz.
    expect(sim.clock.now() - start).toBeLessThan(50);
    expect(input.read(0)).toBeCloseTo(7, 2);
  });

  it.each([
    [AnalogOutputRange.VoltsPlusMinus10, AnalogInputRange.VoltsPlusMinus5, 0, -3.3],
    [AnalogOutputRange.Volts0To5, AnalogInputRange.Volts0To10, 0, 5],
    [AnalogOutputRange.Milliamps4To20, AnalogInputRange.Milliamps0To20, 4, 12.5],
  ])('work in volts and milliamps (%#)', async (outRange, inRange, rest, level) => {
    const { sim, card } = await openRig();
    const [output, input] = [card.analogOutput(7), card.analogInput(8)];
    expect(() => output.write(2, 1)).toThrow(StateError);
    await sim.run(output.configure(2, { range: outRange }));
    sim.advance(2);
    expect(sim.analog(output.address).output(2)).toBeCloseTo(rest, 3);
    output.write(2, level);
    await sim.run(input.configure(2, { range: inRange, averaging: AnalogAveraging.Samples32 }));
    expect(sim.analog(output.address).output(2)).toBeCloseTo(level, 3);
    expect(output.output(2)).toBeCloseTo(level, 3);
    expect(input.read(2)).toBeCloseTo(level, 2);
    expect(() => output.write(2, 21)).toThrow('value must be a finite number from');
  });
});

describe('a handwheel or jog panel', () => {
  it('leads its axes until one of them is stopped', async () => {
    const { sim, card, x, y, truth } = await openRig();
    const panel = sim.digital({ card: 0, node: 5 });
    const wheel = await sim.run(card.digital(5).attachHandwheel({ axes: [x, y] }));
    panel.turnHandwheel(10);
    sim.advance(500);
    const reached = truth(x).position;
    expect([reached > 0, x.state]).toEqual([true, AxisState.SynchronizedMotion]);
    await sim.run(Promise.all([y.stop(), wheel.ended]));
    panel.turnHandwheel(10);
    sim.advance(500);
    expect(truth(x).position).toBe(reached);
  });

  it("jogs at the axis's speed", async () => {
    const { sim, card, x, y, truth } = await openRig();
    const jog = await sim.run(card.digital(5).attachJogPanel({ axes: [x, y], velocity: 5000 }));
    sim.digital({ card: 0, node: 5 }).pressJog('y', -1);
    sim.advance(300);
    expect([x.velocity, y.velocity]).toEqual([0, -5000]);
    await sim.run(jog.stop());
    expect(truth(y).moving).toBe(false);
    await expect(card.digital(6).attachJogPanel({ axes: [x] })).rejects.toThrow('needs an RM64MN');
  });
});

describe('position compare', () => {
  const fired = (sim) => sim.card(0).compareTriggers.map(({ position }) => position);

  it('fires at even distances, also backwards', async () => {
    const { sim, card, x } = await openRig();
    card.compare.triggerEvery({ start: -100, interval: -250, count: 3 });
    await sim.run(x.moveTo(-2000));
    expect(fired(sim)).toEqual([-100, -350, -600]);
  });

  it('fires at listed positions, and switches at more than 32', async () => {
    const { sim, card, y } = await openRig();
    card.compare.triggerAt([10, 500], { source: CompareSource.Qep2 });
    await sim.run(y.moveTo(1000));
    expect([fired(sim), card.compare.passed]).toEqual([[10, 500], 2]);
    sim.card(0).clearCompareTriggers();
    const points = Array.from({ length: 40 }, (_, i) => ({
      position: 2000 + 100 * i,
      on: i % 2 === 1,
    }));
    card.compare.switchAt(points, { source: CompareSource.Qep2 });
    await sim.run(y.moveTo(9000));
    expect(
      sim.card(0).compareTriggers.map(({ position, level }) => ({ position, on: level })),
    ).toEqual(points);
  });
});

describe('interrupts', () => {
  it('reach each handler for its own causes, until it is removed', async () => {
    const { sim, x, y } = await openRig();
    const log = [];
    const off = x.onInterrupt({ normalStop: true }, ({ node }) => log.push(`stop ${node}`));
    x.onInterrupt({ accelerationEnd: true }, ({ node }) => log.push(`cruise ${node}`));
    await sim.run(Promise.all([x.moveTo(50_000), y.moveTo(50_000)]));
    off();
    await sim.run(x.moveTo(0));
    expect(log).toEqual(['cruise 1', 'stop 1', 'cruise 1']);
  });
});

describe('security memory', () => {
  it('of the card needs its password, and is protected again after a write', async () => {
    const { system, card } = await openRig();
    const words = Array.from({ length: 16 }, (_, i) => i * 3);
    expect(() => card.security.readPage(1)).toThrow('password');
    card.security.login();
    card.security.writePage(1, words);
    expect(card.security.readPage(1)).toEqual(words);
    expect(() => system.api.writeSecurity({ card: 0 }, { page: 1, words })).toThrow(
      'refused to write',
    );
    card.security.storeKey([1, 2, 3, 4]);
    expect([
      card.security.matchesKey([1, 2, 3, 4]),
      card.security.matchesKey([1, 2, 3, 5]),
    ]).toEqual([true, false]);
    card.security.changePassword([1, 2]);
    expect(() => card.security.login()).toThrow('password is wrong');
  });

  it('of a pulse module keeps words', async () => {
    const { card } = await openRig();
    const memory = card.moduleSecurity(9);
    memory.login();
    memory.writeWord(3, 0xdeadbeef);
    memory.save();
    expect(memory.readWord(3)).toBe(0xdeadbeef);
  });
});
