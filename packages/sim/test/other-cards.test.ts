import { ErrorCode } from '@pci-dmc/ffi';
import { SETTABLE_ASSUMPTIONS } from '@pci-dmc/ffi/internal';
import { describe, expect, it } from 'vitest';
import { createSimulator, DEFAULT_RIG } from '../src/index.js';
import { bench, PROBES } from './fixtures/probes.js';
import { OTHER_VALUES, randomAssumptions } from './fixtures/random-card.js';
import { nodeAt, startedCard, STEADY } from './fixtures/raw-card.js';

/** These show only on a card that has a mask. */
const OF_THE_MASK = ['ddaOthersMove', 'ddaMaskChanges'];
const measure = (id, assumptions) =>
  PROBES[id](bench(OF_THE_MASK.includes(id) ? { ...assumptions, ddaMask: true } : assumptions));

describe('a card on which assumptions are otherwise', () => {
  it.each(SETTABLE_ASSUMPTIONS)('shows each reading of $id', ({ id, type, default: usual }) => {
    const others = type === 'boolean' ? [false] : id === 'busyFlagMs' ? [4000] : OTHER_VALUES[id];
    const readings = [usual, ...others];
    expect(readings.map((value) => measure(id, { [id]: value }))).toEqual(readings);
  });

  it('shows each reading whatever the others are', () => {
    for (let seed = 1; seed <= Number(process.env.SIM_CARDS ?? 20); seed++) {
      const card = randomAssumptions(seed);
      const differences = SETTABLE_ASSUMPTIONS.flatMap(({ id, default: usual }) => {
        const measured = measure(id, card);
        return measured === usual ? [] : [[id, measured]];
      });
      expect(Object.fromEntries(differences), `seed ${seed}`).toEqual(card);
    }
  }, 600_000);

  it('comes from a machine file, which the option overrides', () => {
    const assumptions = { jogDirection: false, stageLagMs: 10 };
    const machine = { cards: DEFAULT_RIG, assumptions };
    const card = startedCard(undefined, {
      machine,
      assumptions: { stageLagMs: 20, jogDirection: undefined },
    });
    card.at(1).call('tv_move', 0, 10_000, 0, 0);
    card.until(() => card.at(1).stage() !== 0);
    expect(card.at(1).command()).toBe(-200);
    expect(card.sim).not.toHaveProperty('assumptions');
  });

  it.each([
    [{ assumptions: { helixDirektion: false } }, /^assumptions.helixDirektion .* helixDirection/],
    [{ assumptions: { stageLagMs: -1 } }, /^assumptions.stageLagMs must be/],
    [{ machine: { cards: [], assumptions: { ddaMask: 0 } } }, /^machine.assumptions.ddaMask must/],
  ])('is refused as %j', (options, message) => {
    expect(() => createSimulator(options)).toThrow(message);
  });
});

describe('the DDA mask', () => {
  it('leaves the other nodes free to move and to stop', () => {
    const { card, x, y, wait } = bench();
    for (let i = 1; i <= 100; i++) card.call('set_dda_data', Array(12).fill(i));
    y.call('start_tr_move', -1000, ...STEADY);
    expect(card.try('enable_dda_mode', 0b11)).toBe(ErrorCode.MotionBusy);
    card.call('enable_dda_mode', 0b01);
    wait(50);
    y.call('emg_stop');
    wait(60);
    expect([x.command(), y.command()]).toEqual([100, -500]);
  });
});

describe('noise on a link', () => {
  it.each([
    [true, [1, 2, 0, 0, 1, 0]],
    [false, [1, 2, 2, 2, 3, 3]],
  ])('only shows in the count, where linkCountResets is %s', (linkCountResets, counts) => {
    const { sim, x, wait } = bench({ linkCountResets });
    x.call('start_tr_move', 60, ...STEADY);
    const seen = [2, 0, 0, 0, 1, 0].map((frames) => {
      if (frames > 0) sim.node(nodeAt(1)).dropFrames(frames);
      const count = x.call('slave_error');
      wait(1);
      return count;
    });
    expect([seen, x.command()]).toEqual([counts, 60]);
  });
});
