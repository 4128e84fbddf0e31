import { describe, expect, it } from 'vitest';
import { dmc, GANTRY, scratchFiles } from './workplace.js';

const file = scratchFiles();
const X = { card: 0, node: 1 };
const gantry = (line: string) => ['--sim', '--machine', GANTRY, ...line.split(' ')];

describe('move', () => {
  it('goes to a target in the units of the axis, and powers that axis only', async () => {
    const { code, json, sim } = await dmc(gantry('move x 12.5 --json'));
    expect(code).toBe(0);
    expect(json).toMatchObject({ source: 'simulator', axes: [{ name: 'x', unit: 'mm' }] });
    expect(json.axes[0].position).toBeCloseTo(12.5, 2);
    expect(sim.axis(X).position).toBeCloseTo(125_000, -2);
    const enabled = sim.calls.filter(({ symbol, args }) => symbol.endsWith('svon') && args[3]);
    expect(enabled.map(({ args }) => args[1])).toEqual([1]);
    expect(sim.axis(X).servoOn).toBe(false);
  });

  it('takes addresses and negative amounts', async () => {
    const { sim } = await dmc('--sim move 0:9.2 -3000 9.1 500 --relative -v 50000'.split(' '));
    expect([2, 1].map((slot) => sim.axis({ card: 0, node: 9, slot }).position)).toEqual([
      -3000, 500,
    ]);
  });

  it('homes first with --home', async () => {
    const { sim } = await dmc(gantry('move x 20 y 5 --home'));
    // Home is -5 mm, at the switch at -300,000 pulses.
    expect(sim.axis(X).position).toBeCloseTo(-50_000, -3);
    expect(sim.axis({ card: 0, node: 2 }).position).toBeCloseTo(-200_000, -3);
  });

  it.each(['move x 1 --relative --home', 'move x -4 --home'])(
    'goes from outside the limits towards them: %s',
    async (line) => {
      const { json } = await dmc(gantry(`${line} --json`));
      expect(json.axes[0].position).toBeCloseTo(-4, 2);
    },
  );

  it('draws a bar on a terminal, and plain lines in a pipe', async () => {
    const live = (await dmc(gantry('move x 200'), { tty: true })).stdout;
    expect(live).toMatch(/\[#{12}-{12}\] +5\d% +x = +10\d\.\d{4} mm/);
    const piped = (await dmc(gantry('move x 200'))).stdout;
    expect(piped).not.toContain('\x1b');
    // 2.2 seconds, and a line each half second.
    expect(piped.match(/%/g)).toHaveLength(4);
  });

  it('stops on its ramp at Ctrl-C, even if npm doubles that, and dead at the second', async () => {
    const pressing = (...times: number[]) =>
      dmc(gantry('move x 300 --decel-time 1 --curve Trapezoid'), {
        arrange: (sim, interrupt) => times.forEach((ms) => sim.clock.after(ms, interrupt)),
      });
    const [once, twice] = [await pressing(1100, 1101), await pressing(1100, 1400)];
    expect([once.code, twice.code]).toEqual([130, 130]);
    // It is at 100 mm then, at 100 mm/s, and the ramp adds 50 mm, or 25.5 mm in its first 0.3 s.
    expect(once.sim.axis(X).position / 10_000).toBeCloseTo(150, -1);
    expect(twice.sim.axis(X).position / 10_000).toBeCloseTo(125.5, -1);
  });

  it('enables nothing after a Ctrl-C while the cards boot', async () => {
    const { code, sim } = await dmc(gantry('move x 5'), {
      arrange(sim, interrupt) {
        const { _DMC_01_start_ring: start } = sim.driver;
        Object.assign(sim.driver, {
          _DMC_01_start_ring: (card: number, ring: number) => (interrupt(), start(card, ring)),
        });
      },
    });
    expect(code).toBe(130);
    expect(sim.calls.filter(({ symbol, args }) => symbol.endsWith('svon') && args[3])).toEqual([]);
  });

  it('fails with the reason at a limit switch', async () => {
    const { code, json } = await dmc('--sim --json move 1 3000000 -v 2000000'.split(' '));
    expect([code, json.error.reason]).toEqual([1, 'hardware-limit']);
  });

  it('resets an alarm only when asked', async () => {
    const arrange = (sim) => sim.axis(X).raiseAlarm(0x06);
    const refused = await dmc(gantry('move x 1'), { arrange });
    expect([refused.code, refused.stderr]).toEqual([1, expect.stringContaining('AL006')]);
    expect((await dmc(gantry('move x 1 --reset-alarm'), { arrange })).code).toBe(0);
  });

  it.each([
    ['move x 1,5', /decimal point/],
    ['move x 5mm', /no unit/],
    ['move x ', /but is ""/],
    ['move x 0x10', /must be a number/],
    ['move x 1 y', /a target after each axis/],
    ['move z 1', /Named axes: x, y, table/],
    ['move x 1 -v 0', /--velocity must be above 0/],
    ['move x 1 --direction Positive', /one axis with modulo/],
    ['move 7 1', /needs --velocity/],
    ['move x 1 --method NegativeLimit', /need --home/],
    ['home 7', /needs --method/],
    ['home x --method 17', /Allowed choices are .*NegativeLimit/],
  ])('refuses "%s" before it touches the card', async (line, message) => {
    const { code, stderr, calls } = await dmc(gantry(line));
    expect([code, calls]).toEqual([2, []]);
    expect(stderr).toMatch(message);
  });

  it.each([
    ['move 5 1 -v 1', /not an axis/],
    ['move x 1 1 2', /given twice/],
    ['move x 381 --home', /381 is outside the software limits/],
    ['move y 1 1 381', /381 is outside the software limits/],
    ['move x -6 --home', /-6 is outside the software limits/],
    ['move x 1 -v 501', /maxVelocity/],
  ])('refuses "%s" before a servo is on', async (line, message) => {
    const { code, stderr, sim } = await dmc(gantry(line));
    expect(code).toBe(2);
    expect(stderr).toMatch(message);
    expect(sim.calls.filter(({ symbol, args }) => symbol.endsWith('svon') && args[3])).toEqual([]);
  });
});

describe('home', () => {
  it('homes in the order given', async () => {
    const { json, sim } = await dmc(gantry('home y x --json'));
    const starts = sim.calls.filter(({ symbol }) => symbol.endsWith('set_home_move'));
    expect(starts.map(({ args }) => args[1])).toEqual([2, 1]);
    expect(json.axes[1].position).toBeCloseTo(-5, 2);
  });

  it('leaves the later axes alone after Ctrl-C', async () => {
    const { code, sim } = await dmc(gantry('home x y'), {
      arrange: (sim, interrupt) => sim.clock.after(200, interrupt),
    });
    expect(code).toBe(130);
    expect(sim.axis(X).position).toBeGreaterThan(-300_000);
    expect(sim.axis({ card: 0, node: 2 }).position).toBe(0);
  });
});

describe('stop', () => {
  it("stops each axis on the machine's ramp, or with none", async () => {
    const { sim } = await dmc(gantry('stop'));
    const stops = sim.calls.filter(({ symbol }) => symbol.endsWith('sd_stop')).slice(0, 3);
    expect(stops.map(({ args }) => [args[1], args[3]])).toEqual([
      [1, 0.2],
      [2, 0.2],
      [3, 0.1],
    ]);
    expect((await dmc(gantry('stop --emergency'))).calls).toContain('emg_stop');
  });

  it('is not held up by a faulty machine file', async () => {
    const { code, stdout, stderr } = await dmc(['--sim', '-m', file('bad.yaml', '['), 'stop']);
    expect([code, stdout]).toEqual([0, expect.stringContaining('Stopped 8 axes')]);
    expect(stderr).toContain('bad.yaml:1');
  });
});
