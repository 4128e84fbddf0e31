import { createSimulator } from '@pci-dmc/sim';
import { describe, expect, it } from 'vitest';
import { AlarmCode, ArcDirection, DeviceType, HomeMethod, openSystem } from '../src/index.js';
import { lines, most, peakAcceleration, peakSpeed, spy } from './rig.js';

/** A screw of 10 mm in a turn. */
const SCALE = 128_000;
const outcome = (promise) =>
  promise.then(
    () => 'done',
    (error) => error.reason ?? error.name,
  );

/** X on node 1, and a braked gantry Y on nodes 2 and 3. `rows` has x and both sides, in mm. */
async function openGantry({
  reversed = true,
  first,
  second,
  y: settings,
  homeOffset,
  card,
  pollMs,
  callMs,
} = {}) {
  const servo = { type: DeviceType.ServoA2, limits: false, homeSwitch: false };
  const axis = { card: 0, pulsesPerUnit: SCALE, velocity: 100, maxAcceleration: 1000 };
  const gantry = { node: 3, reversed, maxSkew: 0.5, homeOffset };
  const nodes = [
    { id: 1, ...servo },
    { id: 2, ...servo, ...first },
    { id: 3, ...servo, ...second },
  ];
  const machine = {
    cards: [{ id: 0, nodes: [...nodes, { id: 6, type: DeviceType.RM32NT }] }],
    outputs: [{ name: 'brake', node: 6, bit: 0 }],
    axes: [
      { ...axis, name: 'x', node: 1 },
      {
        ...axis,
        name: 'y',
        node: 2,
        gantry,
        brake: { output: 'brake', releaseMs: 10, engageMs: 10 },
        ...settings,
      },
    ],
  };
  const sim = createSimulator({ time: 'manual', machine, assumptions: card, callMs });
  const system = await sim.run(
    openSystem({ ...sim, machine, assumptions: card, pollMs, stopOnExit: false }),
  );
  const xy = system.group(['x', 'y']);
  await sim.run(xy.enable());
  const motors = [1, 2, 3].map((node) => sim.axis({ card: 0, node }));
  const rows = [];
  const signs = [1, 1, reversed ? -1 : 1];
  sim.clock.every(
    1,
    () => rows.push(motors.map(({ position }, i) => (signs[i] * position) / SCALE)),
    { background: true },
  );
  const worstSkew = () => most(rows.map(([, a, b]) => Math.abs(a - b)));
  const released = () => sim.output('brake').value;
  return { sim, system, xy, y: xy.axes[1], sides: motors.slice(1), rows, worstSkew, released };
}

const later = ({ sim }, ms, step) => sim.clock.after(ms, step);
const pausing = (rig, part) =>
  later(rig, 200, () => part.pause().then(() => later(rig, 20, () => part.resume())));
const MOTIONS = {
  'a move': [({ y }) => y.moveTo(50), 50],
  'a paused move': [(rig) => (pausing(rig, rig.y), rig.y.moveTo(50)), 50],
  'a new target': [(rig) => (later(rig, 200, () => rig.y.changeTarget(-5)), rig.y.moveTo(50)), -5],
  'a new speed': [(rig) => (later(rig, 200, () => rig.y.changeSpeed(40)), rig.y.moveBy(50)), 50],
  'an override': [
    (rig) => (later(rig, 200, () => rig.y.setFeedOverride(50)), rig.y.moveTo(50)),
    50,
  ],
  'a jog to its limit': [
    ({ y }) => (
      y.setSoftLimits({ min: -30, max: 0 }),
      outcome(y.jog(-100).then(({ ended }) => ended))
    ),
    -30,
  ],
  'a line by distances': [({ xy }) => xy.moveBy([10, 40]), 40],
  'an arc': [
    ({ xy }) => xy.arc({ center: [0, 20], angle: 180, direction: ArcDirection.Clockwise }),
    40,
  ],
  'a paused path': [
    (rig) => (
      pausing(rig, rig.xy),
      rig.xy.follow(
        lines([
          [0, 30],
          [10, 20],
        ]),
      )
    ),
    20,
  ],
  'a planned path': [
    ({ xy }) =>
      xy.follow(
        lines([
          [0, 30],
          [10, 20],
        ]),
        { deviation: 0.02 },
      ),
    20,
  ],
};

describe.each([false, true])(
  'both motors of a gantry make the same steps (reversed: %s)',
  (reversed) => {
    it.each(Object.keys(MOTIONS))('in %s', async (name) => {
      const [start, end] = MOTIONS[name];
      const rig = await openGantry({ reversed });
      await rig.sim.run(start(rig));
      expect(rig.y.position).toBeCloseTo(end, 3);
      expect(rig.worstSkew() * SCALE).toBeLessThan(1.01);
      expect(peakAcceleration(rig.rows, 2)).toBeLessThan(1050);
    });
  },
);

describe('a gantry', () => {
  it.each([true, false])(
    'jogs at the speed that was asked, and stops as one (pathSpeed: %s)',
    async (pathSpeed) => {
      const { sim, y, rows, worstSkew } = await openGantry({ card: { pathSpeed } });
      await sim.run(y.jog(100));
      await sim.advanceAsync(100);
      await sim.run(y.stop());
      expect(peakSpeed(rows, 2)).toBeCloseTo(100, 1);
      expect(worstSkew()).toBeLessThan(1e-4);
    },
  );

  it('refuses what would move one motor alone', async () => {
    const { sim, system, y, xy, rows } = await openGantry();
    const second = system.card(0).axis(3);
    const calls = [
      second.jog(1000),
      second.moveBy(1000, { velocity: 1000 }),
      second.disable(),
      system.group([xy.axes[0], second]).moveBy([1, 1], { velocity: 1 }),
      y.runAtSpeed(10),
      y.applyTorque(10, { maxRpm: 10 }),
      xy.startTogether([1, 1]),
    ];
    expect(new Set(await sim.run(Promise.all(calls.map(outcome))))).toEqual(
      new Set(['DeviceError']),
    );
    await expect(y.home({ method: HomeMethod.NextIndexPositive })).rejects.toThrow('index pulse');
    expect(() => second.setPosition(5)).toThrow('second motor of y');
    await sim.advanceAsync(10);
    expect([rows.at(-1).map(Math.abs), system.axes.map(({ name }) => name)]).toEqual([
      [0, 0, 0],
      ['x', 'y'],
    ]);
  });

  it('is enabled together or not at all', async () => {
    const { sim, y, sides } = await openGantry();
    await sim.run(y.disable());
    sides[1].raiseAlarm(AlarmCode.Overload);
    expect(await sim.run(outcome(y.enable()))).toBe('alarm');
    expect([sides.map(({ servoOn }) => servoOn), y.state, y.alarm.label]).toEqual([
      [false, false],
      'ErrorStop',
      'AL006',
    ]);
    await sim.run(y.resetAlarm().then(() => y.enable()));
    expect(sides.map(({ servoOn }) => servoOn)).toEqual([true, true]);
  });

  const FAULTS = {
    alarm: (rig, side) => rig.sides[side].raiseAlarm(AlarmCode.Overload),
    'link-lost': ({ sim }, side) => sim.node({ card: 0, node: 2 + side }).loseLink(),
    'hardware-limit': (rig, side) =>
      rig.sides[side].setInput(side ? 'negativeLimit' : 'positiveLimit', true),
    skew: (rig, side) => rig.sides[side].stall(),
  };
  const cases = Object.keys(FAULTS).flatMap((reason) =>
    [0, 1].flatMap((side) => ['a move', 'a planned path'].map((motion) => [reason, side, motion])),
  );
  it.each(cases)('stops and is braked by %s on side %i of %s', async (reason, side, motion) => {
    const rig = await openGantry({
      card: { wholeMoveStops: false },
      y: { velocity: 20, gantry: { node: 3, reversed: true, maxSkew: 0.1 } },
    });
    // The drives' own alarm for a lag must not come first.
    for (const node of [2, 3])
      rig.system
        .card(0)
        .axis(node)
        .writeParameter('P2-35', 10 * SCALE);
    later(rig, 200, () => FAULTS[reason](rig, side));
    expect(await rig.sim.run(outcome(MOTIONS[motion][0](rig)))).toBe(reason);
    expect([rig.released(), rig.sides[1 - side].moving]).toEqual([false, false]);
    // A motor is a few milliseconds behind its command, and goes on to that.
    expect(rig.worstSkew()).toBeLessThan(reason === 'skew' ? 0.22 : 0.15);
  });

  it('is braked, and loses its home, if its second motor drops out while it is idle', async () => {
    const { sim, y, released } = await openGantry();
    await sim.run(y.home({ method: HomeMethod.CurrentPosition }));
    sim.node({ card: 0, node: 3 }).loseLink();
    await sim.advanceAsync(2);
    expect([released(), y.homed]).toEqual([false, false]);
  });

  it('watches its skew while idle, and is brought back by square', async () => {
    const { sim, system, y, rows } = await openGantry();
    const events = [];
    system.onEvent(({ kind }) => events.push(kind));
    y.setPosition(7);
    const ramp = { startVelocity: 0, maxVelocity: SCALE, accelTime: 0.01, decelTime: 0.01 };
    system.api.startTrMove({ card: 0, node: 3 }, { distance: -0.8 * SCALE, ...ramp });
    await sim.advanceAsync(1000);
    expect([y.skew, y.state, events]).toEqual([0.8, 'ErrorStop', ['skew']]);
    await expect(sim.run(y.moveBy(1))).rejects.toThrow('call square()');
    await sim.run(y.square().then(() => y.moveBy(1)));
    expect([y.position, ...rows.at(-1).slice(1)].map((mm) => +mm.toFixed(3))).toEqual([8, 1, 1]);
  });

  it("takes a side's lost link for that, and not for a skew", async () => {
    const { sim, system, y } = await openGantry({ y: { gantry: { node: 3, maxSkew: 0.05 } } });
    const events = [];
    system.onEvent(({ kind }) => events.push(kind));
    const move = outcome(y.moveTo(50));
    await sim.advanceAsync(200);
    sim.node({ card: 0, node: 3 }).loseLink();
    expect([await sim.run(move), events.includes('skew')]).toEqual(['link-lost', false]);
  });

  it('gives up squaring if the sides move further apart', async () => {
    const { sim, system, y, sides } = await openGantry();
    const ramp = { startVelocity: 0, maxVelocity: 10 * SCALE, accelTime: 0.01, decelTime: 0.01 };
    system.api.startTrMove({ card: 0, node: 3 }, { distance: -0.8 * SCALE, ...ramp });
    await sim.advanceAsync(200);
    sides[1].stall();
    const squaring = outcome(y.square());
    sim.driver._DMC_01_start_tr_move(0, 2, 0, -SCALE, 0, SCALE, 0.01, 0.01);
    expect(await sim.run(squaring)).toBe('skew');
    expect(y.skew).toBeLessThan(0.9);
  });

  it('refuses to head into a switch that only its second side presses', async () => {
    const { sim, y, sides } = await openGantry();
    sides[1].setInput('negativeLimit', true);
    await sim.advanceAsync(2);
    const sent = spy(sim, /_move$/);
    expect([await sim.run(outcome(y.moveTo(5))), sent]).toEqual(['hardware-limit', []]);
  });

  it('switches one side off although the other is lost', async () => {
    const { sim, y, sides } = await openGantry();
    sim.node({ card: 0, node: 3 }).loseLink();
    expect([await sim.run(outcome(y.disable())), sides[0].servoOn]).toEqual(['link-lost', false]);
  });

  it('takes no false trip from reads that take time', async () => {
    const { sim, y } = await openGantry({
      callMs: 0.4,
      y: { gantry: { node: 3, reversed: true, maxSkew: 0.02 } },
    });
    await sim.run(y.moveTo(30));
  });
});

describe('a gantry homes', () => {
  /** Switches at -20 mm, and `apart` further along on the second side, which is reversed. */
  function switches(method, apart) {
    const [first, second] = [-20 * SCALE, Math.round((20 - apart) * SCALE)];
    if (method === 'NegativeLimit')
      return { first: { limits: { negative: first } }, second: { limits: { positive: second } } };
    return {
      first: { homeSwitch: { from: 2 * first, to: first } },
      second: { homeSwitch: { from: second, to: 2 * second } },
    };
  }
  const cases = ['NegativeLimit', 'ReverseNearEdge'].flatMap((method) =>
    [1, 16].map((pollMs) => [method, pollMs]),
  );

  it.each(cases)(
    'each side on its own switch, and squares the beam (%s, polls of %i ms)',
    async (method, pollMs) => {
      // The beam stands racked by 0.2 mm, of which the counters know nothing.
      const { first, second } = switches(method, 0.12);
      const rig = await openGantry({
        first,
        second: { ...second, position: 0.2 * SCALE },
        homeOffset: 0.12,
        pollMs,
      });
      const { sim, y, rows } = rig;
      for (let i = 0; i < 2; i++) {
        await sim.run(y.home({ method: HomeMethod[method], position: -2 }));
        // On a limit switch the beam is square only where the second side is clear of its own.
        const clear = method === 'NegativeLimit' ? 0.12 : 0;
        expect([y.homed, y.position, y.skew]).toEqual([
          true,
          expect.closeTo(clear - 2, 3),
          expect.closeTo(0, 3),
        ]);
        expect(rows.at(-1).slice(1)).toEqual(Array(2).fill(expect.closeTo(clear - 20, 2)));
      }
      await sim.run(y.moveTo(10));
      expect(rig.worstSkew()).toBeLessThan(0.7);
    },
  );

  it.each(cases.flatMap((each) => ['first', 'second'].map((dead) => [...each, dead])))(
    'no further than its bound with a dead switch (%s, polls of %i ms, the %s)',
    async (method, pollMs, dead) => {
      const rig = await openGantry({ ...switches(method, 0), [dead]: {}, pollMs });
      expect(await rig.sim.run(outcome(rig.y.home({ method: HomeMethod[method] })))).toBe(
        'homing-failed',
      );
      const [, first, second] = rig.rows.at(-1);
      expect(rig.worstSkew()).toBeLessThan(1);
      expect([rig.y.homed, rig.y.skew]).toEqual([false, expect.closeTo(second - first, 1)]);
    },
  );
});
