/** What keeps the moves of `dmc verify` small and slow, and what it leaves behind. */
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { file, machineText, TURN, verify, type Trial } from './verify-rig.js';

const X = { card: 0, node: 1 };
const oneAxis = (keys = '', rest = '') => file('m.yaml', machineText({ x: keys }, rest));

/** Replaces a function of the card. The replacement is given the real one first. */
const replacing =
  (name: string, replacement): Trial['arrange'] =>
  (sim, interrupt) => {
    const symbol = `_DMC_01_${name}`;
    const real = sim.driver[symbol];
    sim.driver[symbol] = (...args) => replacement({ real, args, sim, interrupt });
  };

function expectAtRest({ sim, shafts }) {
  expect([sim.axis(X).moving, sim.axis(X).servoOn]).toEqual([false, false]);
  expect(Math.max(-shafts[0].low, shafts[0].high)).toBeLessThan(0.16);
}

/** What the counters read as the servo goes off, less what the shaft has turned. */
function counterErrors(errors: number[]): Trial['arrange'] {
  return replacing('ipo_set_svon', ({ real, args, sim }) => {
    for (const counter of args[3] === 0 && errors.length === 0 ? ['position', 'command'] : []) {
      const value = new Int32Array(1);
      sim.driver[`_DMC_01_get_${counter}`](0, 1, 0, value);
      errors.push(value[0]! - sim.axis(X).position);
    }
    return real(...args);
  });
}

describe('before it moves', () => {
  it.each<[string, Trial, RegExp]>([
    [
      'narrow soft limits',
      { machine: oneAxis('softLimits: { min: 0, max: 300000 }') },
      /0.3 turns/,
    ],
    [
      'far soft limits',
      { machine: oneAxis('softLimits: { min: 2e6, max: 9e6 }') },
      /too far outside/,
    ],
    ['a coarse gear', { gears: [[12_800, 1]] }, /gear of 12800\/1/],
    [
      'a pressed switch',
      { arrange: (sim) => sim.axis(X).setInput('negativeLimit', true) },
      /limit switch/,
    ],
    ['an alarm', { arrange: (sim) => sim.axis(X).raiseAlarm(0x11) }, /AL011/],
    [
      'a pulse output',
      { machine: file('m.yaml', machineText({ x: '' }).replace('ServoA2', 'RM04PIMode2')) },
      /Name servos only/,
    ],
  ])('refuses %s', async (_, trial, message) => {
    const { code, stderr, calls } = await verify(['x'], {
      ...trial,
      simulator: { logCalls: true },
    });
    expect([code, stderr]).toEqual([2, expect.stringMatching(message)]);
    expect(calls.filter((call) => /move/.test(call))).toEqual([]);
  });
});

describe('while it moves', () => {
  it.each([
    ['', 1],
    ['reversed: true,', -1],
  ])('keeps within soft limits: %s', async (keys, sense) => {
    const limits = `${keys} unit: mm, pulsesPerUnit: 10000, softLimits: { min: 0, max: 40 }`;
    const run = await verify(['x'], {
      machine: oneAxis(limits),
      card: { homeSpeedUnit: 10, velocityLimitUnit: 10, jogDirection: false },
    });
    const ends = [run.shafts[0]!.low, run.shafts[0]!.high].map(
      (turns) => (sense * turns * TURN) / 10_000,
    );
    expect(run.stdout).toMatch(/x: 0.00 to \+0.29 turns .*\(0.0 to \+37.1 mm\)[^]*3 differ/);
    expect(Math.abs(Math.min(...ends))).toBe(0);
    expect(Math.max(...ends)).toBeLessThan(37.1);
  });

  it('stops after one small move if a turn has a tenth of the pulses that the gear says', async () => {
    const run = await verify(['x'], {
      gears: [[10, 1]],
      arrange: replacing('read_servo_parameter', ({ args }) => ((args[5][0] = 1), 0)),
    });
    expect([run.code, run.stderr]).toEqual([1, expect.stringMatching(/50.0 rpm where its gear/)]);
    expect(run.shafts[0]!.high).toBeCloseTo(0.2);
  });

  it('stops a motor that has no speed limit in torque mode', async () => {
    const run = await verify(['x'], { arrange: replacing('set_torque_velocity_limit', () => 0) });
    expect([run.code, run.stderr]).toEqual([1, expect.stringMatching(/x ran at 55/)]);
    expect(run.shafts[0]!.rpm).toBeLessThan(60);
    expectAtRest(run);
  });

  /** Sends the two-segment move five turns to one side. */
  const astray = (sense: number) =>
    replacing('start_tr_move_2seg', ({ real, args }) =>
      real(...args.with(3, sense * Math.abs(args[3])).with(4, sense * 5 * TURN)),
    )!;

  it.each([1, -1])(
    'stops a move that goes too far on side %i, on a card without soft limits',
    async (sense) => {
      const run = await verify(['x'], {
        arrange(sim, interrupt) {
          astray(sense)(sim, interrupt);
          replacing('enable_soft_limit', () => 0)!(sim, interrupt);
        },
      });
      expect([run.code, run.stderr]).toEqual([
        1,
        expect.stringMatching(/further than was planned/),
      ]);
      expect(sense * run.shafts[0]!.end).toBeGreaterThan(0.13);
      expectAtRest(run);
    },
  );

  it.each([1, -1])(
    "has the card's own limits stop it on side %i while its guard is blind",
    async (sense) => {
      const run = await verify(['x'], {
        arrange(sim, interrupt) {
          astray(sense)(sim, interrupt);
          let blindUntil = 0;
          replacing('get_position', ({ real, args }) =>
            sim.clock.now() < blindUntil ? ((args[3][0] = 0), 0) : real(...args),
          )!(sim, interrupt);
          replacing('start_tr_move_2seg', ({ real, args }) => {
            blindUntil ||= sim.clock.now() + 4000;
            return real(...args);
          })!(sim, interrupt);
        },
      });
      const { low, high } = run.shafts[0]!;
      expect(sense > 0 ? high : -low).toBeCloseTo(0.14, 3);
      expectAtRest(run);
    },
  );

  it.each([
    ['limit switch', (sim) => sim.axis(X).setInput('positiveLimit', true)],
    ['AL006', (sim) => sim.axis(X).raiseAlarm(6)],
    ['link', (sim) => sim.node(X).loseLink()],
    ['has lost its servo', (sim) => sim.driver._DMC_01_ipo_set_svon(0, 1, 0, 0)],
  ])('ends at a fault: %s', async (cause, fault) => {
    const run = await verify(['x'], {
      arrange: replacing('tv_move', ({ real, args, sim }) => {
        sim.clock.after(3, () => fault(sim));
        return real(...args);
      }),
    });
    expect([run.code, run.stderr]).toEqual([1, expect.stringContaining(cause)]);
    expectAtRest(run);
  });

  it.each(['tv_move', 'set_home_move', 'set_velocity', 'set_torque', 'enable_dda_mode'])(
    'stops at Ctrl-C during %s, restores the counters and saves what it has',
    async (name) => {
      const errors: number[] = [];
      let [pressed, movingLater] = [false, true];
      const press = replacing(name, ({ real, args, sim, interrupt }) => {
        if (!pressed) {
          sim.clock.after(5, interrupt);
          sim.clock.after(30, () => (movingLater = sim.axis(X).moving));
        }
        pressed = true;
        return real(...args);
      });
      const run = await verify(['x'], {
        card: { stopsEndDriveModes: false, tableStopRamps: false },
        arrange: (...scene) => [press, counterErrors(errors)].forEach((each) => each!(...scene)),
      });
      expect([run.code, movingLater, errors]).toEqual([130, false, [0, 0]]);
      expect(JSON.parse(readFileSync(run.report, 'utf8')).stopped).toBe('Interrupted.');
      expectAtRest(run);
    },
  );

  it('restores the counters after a homing that meets the index pulse at once', async () => {
    const errors: number[] = [];
    const text = machineText({ x: '' }).replace(
      'ServoA2',
      'ServoA2, simulation: { position: -700 }',
    );
    const run = await verify(['x', '--json'], {
      machine: file('m.yaml', text),
      arrange: counterErrors(errors),
    });
    expect([run.code, run.differs]).toEqual([0, {}]);
    // The counters began at 0. One cycle of the search is 64 pulses.
    expect(errors).toEqual([expect.closeTo(700, -2), expect.closeTo(700, -2)]);
  });

  it('moves a braked axis only with its brake released, and never takes its servo away', async () => {
    const brake = 'brake: { output: b, releaseMs: 60, engageMs: 80 }';
    const outputs = 'outputs: [{ name: b, node: 6, bit: 4 }]';
    const machine = file('m.yaml', machineText({ x: brake, y: '' }, outputs));
    const seen = new Set<string>();
    const run = await verify(['x', 'y', '--json'], {
      machine,
      arrange(sim) {
        const note = () => {
          const released = sim.digital({ card: 0, node: 6 }).output(4);
          if (released ? !sim.axis(X).servoOn : sim.axis(X).moving)
            seen.add(`fault at ${sim.clock.now()}`);
          if (released) seen.add('released');
        };
        sim.clock.every(1, note, { background: true });
      },
    });
    expect([run.code, run.differs, [...seen]]).toEqual([0, {}, ['released']]);
  });
});
