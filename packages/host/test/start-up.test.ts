/** Mistakes in a program's start-up, which the host's running cards would hide. */
import { openSystem } from '@pci-dmc/core';
import { FUNCTIONS } from '@pci-dmc/ffi';
import { serve } from '@pci-dmc/host';
import { createSimulator } from '@pci-dmc/sim';
import { describe, expect, it, onTestFinished } from 'vitest';
import { CALLS } from '../src/generated/protocol.js';
import { layoutOf } from '../src/protocol/layout.js';
import { OUTPUTS, startHost, warningsOf, X } from './rig.js';

const START_UP = [
  (driver) => driver._DMC_01_open(new Int16Array(1)),
  (driver) => driver._DMC_01_pci_initial(0),
  (driver) => driver._DMC_01_initial_bus(0),
  (driver) => driver._DMC_01_start_ring(0, 0),
];
const ANALOG = { card: 0, node: 9 };

async function program(strict: boolean, steps = START_UP, options = {}) {
  // The host sets the safe output, and so has activated its module.
  const machine = {
    cards: [],
    axes: [],
    outputs: [{ name: 'valve', ...OUTPUTS, bit: 3, safe: false }],
  };
  const rig = await startHost({ machine, strict, ...options });
  const warnings = warningsOf(rig.system);
  const { driver } = await rig.join({ label: 'press' });
  return { ...rig, driver, warnings, statuses: steps.map((step) => step(driver)) };
}

describe('a program that leaves out a step', () => {
  const servoOn = (driver) => driver._DMC_01_ipo_set_svon(0, 1, 0, 1);
  const cases = [
    ['open', [905, 905, 905, 905]],
    ['pci_initial', [0, 8, 8, 8]],
    ['initial_bus', [0, 0, 33, 25]],
    ['start_ring', [0, 0, 0, 25]],
  ].map(([name, statuses], i) => [name, statuses, [...START_UP.toSpliced(i, 1), servoOn]]);

  it.each(cases)('is warned once, and goes on: %s', async (name, _, steps) => {
    const { statuses, driver, warnings, sim } = await program(false, steps);
    expect([...statuses, servoOn(driver), sim.axis(X).servoOn]).toEqual([0, 0, 0, 0, 0, true]);
    expect(warnings).toEqual([expect.stringMatching(`^press .* before _DMC_01_${name}\\b`)]);
  });

  it.each(cases)('is refused by a strict host: %s', async (_, expected, steps) => {
    const { statuses, sim } = await program(true, steps);
    expect([statuses, sim.axis(X).servoOn]).toEqual([expected, false]);
  });

  it.each([0, 1, 2, 3])(
    'meets what the simulator says to each function after %i steps',
    async (done) => {
      const EARLY = [8, 25, 33, 905];
      const { driver } = await program(true, START_UP.slice(0, done));
      const own = createSimulator({ time: 'manual' }).driver;
      for (const step of START_UP.slice(0, done)) step(own);
      const compared = Object.keys(CALLS)
        .map((symbol) => layoutOf(symbol))
        .filter(({ symbol, card }) => card >= 0 && FUNCTIONS[symbol].simulated !== false)
        .filter(
          ({ effect, symbol }) => /reads|commands/.test(effect) && !/link_interrupt/.test(symbol),
        );
      const answers = (target) =>
        compared.map(({ symbol, fields, card }) => {
          const numbers = fields.map((_, i) => (i === card ? 0 : 2));
          const args = fields.map(({ kind, type, count }, i) =>
            kind === 'array' ? new type.array(count(numbers)) : kind === 'text' ? '' : numbers[i],
          );
          const status = target[symbol](...args);
          return `${symbol} ${EARLY.includes(status) ? status : 'in time'}`;
        });
      expect(compared.length).toBeGreaterThan(250);
      const expected = answers(own);
      expect(answers(driver).filter((answer, i) => answer !== expected[i])).toEqual([]);
    },
  );

  it('must start again after reset_card, and can always stop', async () => {
    const { driver } = await program(true);
    driver._DMC_01_reset_card(0);
    expect([servoOn(driver), driver._DMC_01_emg_stop(0, 1, 0)]).toEqual([8, 0]);
  });

  it.each([
    [false, 1],
    [true, 0],
  ])('may go by check_card_running, with strict %s', async (strict, expected) => {
    const { driver, warnings } = await program(strict, START_UP.slice(0, 1));
    const running = new Uint16Array([9]);
    driver._DMC_01_check_card_running(0, running);
    if (!running[0]) for (const step of START_UP) step(driver);
    expect([running[0], servoOn(driver), warnings]).toEqual([expected, 0, []]);
  });
});

describe('a program that has not activated its outputs', () => {
  it.each([
    [false, 0, true],
    [true, 18, false],
  ])('is warned, and with strict %s gets %i', async (strict, status, lit) => {
    const { driver, warnings, sim } = await program(strict);
    expect([driver._DMC_01_set_rm_output_value(0, 6, 0, 0, 0), warnings]).toEqual([0, []]);
    expect(driver._DMC_01_set_rm_output_single_value(0, 6, 0, 0, 1, 1)).toBe(status);
    expect(driver._DMC_01_set_rm_output_value(0, 6, 0, 0, 2)).toBe(status);
    expect(sim.digital(OUTPUTS).output(1)).toBe(lit);
    expect(warnings).toEqual([
      expect.stringMatching(/node 6 without _DMC_01_set_rm_output_active/),
    ]);
    driver._DMC_01_set_rm_output_active(0, 6, 0, 1);
    expect(driver._DMC_01_set_rm_output_value(0, 6, 0, 0, 2)).toBe(0);
  });

  it.each([true, false])(
    'may give an analog channel one value first; activated later: %s',
    async (activates) => {
      const cards = [{ id: 0, nodes: [{ id: ANALOG.node, type: 'RM04DA' }] }];
      const { driver, warnings } = await program(true, START_UP, { cards, machine: undefined });
      const write = () => driver._DMC_01_rm_04da_set_output_value(0, ANALOG.node, 0, 2, 32767);
      expect(write()).toBe(0);
      if (activates)
        expect([driver._DMC_01_set_rm_output_active(0, ANALOG.node, 0, 1), write()]).toEqual([
          0, 0,
        ]);
      driver._DMC_01_close();
      expect(warnings).toHaveLength(activates ? 0 : 1);
    },
  );
});

describe('a strict host', () => {
  it('has nothing against a system, or a watcher', async () => {
    const { open, join, system, sim } = await startHost({ strict: true });
    const warnings = warningsOf(system);
    const mine = await open();
    await sim.run(mine.card(0).axis(1).enable());
    const { driver } = await join({ role: 'watch' });
    expect(driver._DMC_01_get_position(0, 1, 0, new Int32Array(1))).toBe(0);
    expect([mine.api.getPosition(X), warnings]).toEqual([0, []]);
    await sim.run(mine.close());
  });

  it('needs a simulator', async () => {
    const system = await openSystem({ ...createSimulator({ time: 'fast' }), stopOnExit: false });
    onTestFinished(() => system.close());
    await expect(serve(system, { simulated: false, strict: true })).rejects.toThrow(
      /strict.*real card/,
    );
  });
});

it("no client is told to change the host's own options", async () => {
  const { driver } = await program(false, START_UP, { libraryYear: 2018 });
  const failure = (call) => {
    try {
      return call();
    } catch (error) {
      return error.message;
    }
  };
  expect(failure(() => driver._DMC_01_Set_MPG_AMF(0, 0, 1, 1, 1))).toMatch(
    /not simulated, .* of it\.$/,
  );
  expect(failure(() => driver._DMC_Qep_set_mpg_clear(0, 0))).toMatch(
    /2018 does not export \w+\. That is the host's library\./,
  );
});
