/** Direction, turns, brakes, homing and named I/O, as the commands meet them. */
import { readFileSync } from 'node:fs';
import { PassThrough } from 'node:stream';
import { createApi } from '@pci-dmc/core';
import type { Simulator } from '@pci-dmc/sim';
import { describe, expect, it } from 'vitest';
import { DISPENSER, dmc, scratchFiles, type Scene } from './workplace.js';

const file = scratchFiles();
const MACHINE = file('dispenser.yaml', DISPENSER);
const run = (line: string, scene?: Scene) =>
  dmc(['--sim', '-m', MACHINE, ...line.split(' ')], scene);
const node = (id: number) => ({ card: 0, node: id });
const servosOn = (sim: Simulator) =>
  sim.calls.filter(({ symbol, args }) => symbol.endsWith('svon') && args[3]);

describe('move and record', () => {
  it('mirror a reversed axis, and work its brake', async () => {
    const path = file('z.csv');
    const brake = new Set<boolean>();
    const { code, sim } = await run(`record -o ${path} --signals position --move z 20 --home`, {
      arrange(sim) {
        const look = () => sim.axis(node(2)).moving && brake.add(sim.digital(node(6)).output(4));
        sim.clock.every(10, look, { background: true });
      },
    });
    // Home is -1 mm, at the switch at +30,000 pulses.
    expect([code, sim.axis(node(2)).position]).toEqual([0, expect.closeTo(-180_000, -3)]);
    expect(Number(readFileSync(path, 'utf8').trim().split('\n').at(-1)!.split(',')[1])).toBe(20);
    expect([[...brake], sim.digital(node(6)).output(4)]).toEqual([[true], false]);
  });

  it('refuse an axis that must be homed, and name --home', async () => {
    const { code, stderr, sim } = await run('move z 5');
    expect([code, stderr, servosOn(sim)]).toEqual([2, expect.stringContaining('--home'), []]);
  });

  it.each([
    ['move table 350', -10_000, 350],
    ['move table 350 --direction Positive', 350_000, 350],
    ['move table 730 --relative', 730_000, 10],
  ])('turn a rotary axis: %s', async (line, pulses, degrees) => {
    const { json, sim } = await run(`${line} --json`);
    expect(sim.axis(node(3)).position).toBeCloseTo(pulses, -2);
    expect(json.axes[0].position).toBeCloseTo(degrees, 1);
  });

  it('show progress that only grows while a rotary axis wraps', async () => {
    const { stdout } = await run('move table -900 --relative');
    const shares = stdout.match(/\d+(?=%)/g)!.map(Number);
    // 180 degrees each half second, less 18 for the ramp.
    expect(shares).toEqual([18, 38, 58, 78, 98].map((share) => expect.closeTo(share, -0.7)));
  });
});

describe('status', () => {
  const arrange = (sim: Simulator) =>
    [1, 17].forEach((bit) => sim.digital(node(5)).setInput(bit, true));

  it('shows named points by name, and numbers the other bits', async () => {
    const { stdout } = await run('status', { arrange });
    expect(stdout).toMatch(/^door +0:5\.0 +input +on$/m);
    expect(stdout).toMatch(/^valve +0:6\.3 +output +off$/m);
    expect(stdout).toMatch(/^RM32MN +0:5 +inputs 0-31, on: 17$/m);
  });

  it('keeps the released JSON, and adds to it', async () => {
    const { json } = await run('status --json', { arrange });
    expect(json.modules[0]).toEqual({ ...node(5), type: 'RM32MN', inputs: [2, 2], outputs: [] });
    expect(json.axes[0]).toMatchObject({ name: 'x', homed: false, position: 0 });
    expect(json.points[1]).toEqual({
      name: 'start',
      side: 'input',
      ...node(5),
      bit: 1,
      value: true,
    });
  });
});

it('stop closes the valve and applies the brake that a dead program left', async () => {
  const { code, stderr, sim } = await run('stop', {
    simulator: { assumptions: { resetClearsOutputs: false } },
    arrange(sim) {
      const api = createApi(sim.driver);
      api.open();
      api.pciInitial({ card: 0 });
      api.initialBus({ card: 0 });
      api.startRing({ card: 0 }, { ring: 0 });
      api.setRmOutputValue(node(6), { port: 0, value: 0b11001 });
      api.setRmOutputActive(node(6), { active: true });
    },
  });
  expect([code, stderr, sim.digital(node(6)).outputs(0)]).toEqual([0, '', 0b00001]);
});

describe('io', () => {
  it('reads a name as the machine means it, and a number as it is wired', async () => {
    const { json } = await run('io door 5.0 --json');
    expect(json.points.map(({ value }) => value)).toEqual([true, false]);
    expect((await run('io --json')).json.points).toHaveLength(64);
  });

  it('sets outputs, and says that they do not last without a host', async () => {
    const { json, stderr, sim } = await run('io valve on 6.20=1 --json');
    expect(json.points.map(({ bit, value }) => [bit, value])).toEqual([
      [3, true],
      [20, true],
    ]);
    expect([stderr, sim.digital(node(6)).output(3)]).toEqual([
      expect.stringContaining('dmc serve'),
      false,
    ]);
  });

  it.each([
    ['z-brake on', /brake of z/],
    ['6.4 on', /brake of z/],
    ['door on', /is an input/],
    ['6.32 on', /no input or output "6.32"/],
    ['valve open', /no input or output "open".*door, start, valve/],
  ])('refuses "%s", and sets nothing else either', async (words, message) => {
    const { code, stderr, sim } = await run(`io 6.0 on ${words}`);
    expect([code, stderr]).toEqual([2, expect.stringMatching(message)]);
    const written = sim.calls.filter(({ symbol }) => symbol.endsWith('set_rm_output_value'));
    expect(written.filter(({ args }) => args[4] !== 0)).toEqual([]);
  });
});

describe('jog', () => {
  const [RIGHT, LEFT, UP] = ['\x1b[C', '\x1b[D', '\x1b[A'];
  const held = (key: string, from: number, to: number) =>
    Array.from({ length: (to - from) / 40 + 1 }, (_, i) => [from + 40 * i, key] as const);

  /** Types keys at these times after it is ready, and gives the true positions in mm. */
  async function jog(line: string, keys: readonly (readonly [number, string])[], early = '') {
    const stdin = new PassThrough();
    let sim!: Simulator;
    let typing = false;
    stdin.write(early);
    const { code, stdout } = await run(`jog ${line}`, {
      stdin,
      arrange: (own) => (sim = own),
      onOutput(stdout) {
        if (typing || !stdout.includes('Hold a key')) return;
        typing = true;
        for (const [ms, key] of keys) sim.clock.after(ms + 1, () => stdin.write(key));
      },
    });
    return { code, stdout, mm: [1, 2].map((id) => sim.axis(node(id)).position / 10_000) };
  }

  it('runs while a key repeats, and stops 200 ms after the last', async () => {
    const { code, mm } = await jog('x', [...held(RIGHT, 0, 1000), [3000, 'q']]);
    expect([code, mm[0]]).toEqual([0, expect.closeTo(12, 0)]);
  });

  it('stops at once on another key, and ends at Ctrl-C', async () => {
    const { code, mm } = await jog('x', [...held(RIGHT, 0, 1000), [1000, ' '], [3000, '\x03']]);
    expect([code, mm[0]]).toEqual([130, expect.closeTo(10, 0)]);
  });

  it('gives the second axis other keys, in its own direction, homed or not', async () => {
    const { mm } = await jog('x z', [[0, '+'], ...held(UP, 0, 800), [3000, 'q']]);
    expect(mm).toEqual([0, expect.closeTo(-20, 0)]);
  });

  it('rests on a soft limit, and comes back from it', async () => {
    const keys = [...held(RIGHT, 0, 2400), ...held(LEFT, 3000, 3200), [4000, 'q'] as const];
    const { code, stdout, mm } = await jog('x -v 100', keys);
    expect([code, mm[0]]).toEqual([0, expect.closeTo(110, 0)]);
    expect(stdout).toMatch(/x = +150\.0000 mm/);
  });

  it('moves nothing for keys typed before it is ready', async () => {
    expect((await jog('x', [[1000, 'q']], RIGHT.repeat(5))).mm).toEqual([0, 0]);
  });
});
