import { createSimulator } from '@pci-dmc/sim';
import { describe, expect, it } from 'vitest';
import { AlarmCode, DeviceType, HomeMethod, openSystem } from '../src/index.js';
import { lines, offLines, peakAcceleration, spy } from './rig.js';

const outcome = (promise) =>
  promise.then(
    () => 'done',
    (error) => error.reason ?? error.name,
  );
const SQUARE = [
  [0, 0],
  [40, 0],
  [40, 40],
  [0, 40],
  [0, 0],
];
const PLANNED = { deviation: 0.02 };

/** Two XY tables, `a` and `b`, and an axis by itself. */
async function stations({ card, told = card, callMs } = {}) {
  const nodes = [1, 2, 3, 4, 5].map((id) => ({ id, type: DeviceType.ServoA2, limits: false }));
  const sim = createSimulator({
    time: 'manual',
    cards: [{ id: 0, nodes }],
    assumptions: card,
    callMs,
  });
  const system = await sim.run(openSystem({ ...sim, assumptions: told, stopOnExit: false }));
  const axes = system.axes.map((axis) =>
    axis.configure({ pulsesPerUnit: 1000, velocity: 100, maxAcceleration: 1000 }),
  );
  await sim.run(system.group(axes).enable());
  const rows = [];
  const motors = axes.map(({ address }) => sim.axis(address));
  sim.clock.every(1, () => rows.push(motors.map(({ position }) => position / 1000)), {
    background: true,
  });
  const [a, b] = [system.group(axes.slice(0, 2)), system.group(axes.slice(2, 4))];
  const square = (group) => outcome(group.follow(lines(SQUARE.slice(1)), PLANNED));
  return { sim, system, a, b, lone: axes[4], motors, rows, square };
}

/** What station `a` does when it has the card to itself. */
async function undisturbed() {
  const { sim, a, rows, square } = await stations();
  await sim.run(square(a));
  return rows.map((row) => row.slice(0, 2));
}

const BESIDE = {
  'a move': [({ lone }) => outcome(lone.moveBy(30)), 'done'],
  homing: [({ lone }) => outcome(lone.home({ method: HomeMethod.CurrentPosition })), 'done'],
  'a jog and its stop': [({ lone }) => outcome(lone.jog(50).then(() => lone.stop())), 'done'],
  'velocity mode': [
    ({ lone }) => outcome(lone.runAtSpeed(1).then(() => lone.emergencyStop())),
    'done',
  ],
  'a stop of an idle axis': [({ lone }) => outcome(lone.disable()), 'done'],
  'a second path': [({ b, square }) => square(b), 'done'],
  ...Object.fromEntries(
    Object.entries({
      paused: [
        ({ b, sim }) => b.pause().then(() => sim.clock.after(100, () => b.resume())),
        'done',
      ],
      overridden: [({ b }) => b.setFeedOverride(40), 'done'],
      stopped: [({ b }) => b.stop(), 'interrupted'],
      'stopped at once': [({ b }) => b.emergencyStop(), 'interrupted'],
      'ended by an alarm': [({ motors }) => motors[2].raiseAlarm(AlarmCode.Overload), 'alarm'],
    }).map(([how, [act, end]]) => [
      `a second path that is ${how}`,
      [(rig) => (rig.sim.clock.after(400, () => act(rig)), rig.square(rig.b)), end],
    ]),
  ),
};

describe('a planned path', () => {
  it.each(Object.keys(BESIDE))('runs as if alone beside %s', async (name) => {
    const [start, end] = BESIDE[name];
    const rig = await stations();
    const first = rig.square(rig.a);
    await rig.sim.advanceAsync(150);
    expect(await rig.sim.run(Promise.all([first, start(rig)]))).toEqual(['done', end]);
    const alone = await undisturbed();
    expect(rig.rows.slice(0, alone.length).map((row) => row.slice(0, 2))).toEqual(alone);
  });

  it('begins beside a spindle that turns', async () => {
    const { sim, a, lone, square } = await stations();
    await sim.run(lone.runAtSpeed(1));
    expect([await sim.run(square(a)), lone.rpm]).toEqual(['done', 1]);
  });

  it.each([0, 0.05])(
    'joins with no jump after its axes have just moved (calls of %f ms)',
    async (callMs) => {
      const { sim, a, b, rows, square } = await stations({ callMs });
      a.setFeedOverride(30);
      const first = square(a);
      const second = async () => {
        for (let i = 0; i < 2; i++) {
          await b.moveTo([5, 0]);
          await b.follow(
            lines([
              [20, 0],
              [0, 0],
            ]),
            PLANNED,
          );
        }
        return square(b);
      };
      expect(await sim.run(Promise.all([first, second()]))).toEqual(['done', 'done']);
      const off = (at) => rows.map((row) => offLines(row.slice(at, at + 2), SQUARE));
      expect(Math.max(...off(0), ...off(2))).toBeLessThan(0.3);
      if (callMs === 0) expect(peakAcceleration(rows, 2)).toBeLessThan(1100);
    },
  );

  it("loads its rows before it turns the mode on, as Delta's demo does", async () => {
    const { sim, a, square } = await stations();
    const calls = spy(sim, /enable_dda_mode$|set_dda_data$/);
    await sim.run(square(a));
    expect(calls.findIndex(([name]) => name === 'enable_dda_mode')).toBe(100);
  });
});

describe('on a card that cannot', () => {
  it.each([
    [{ ddaMask: false }, ['busy', 'busy']],
    [{ ddaOthersMove: false }, ['busy', 'busy']],
    [{ ddaMaskChanges: false }, ['done', 'busy']],
  ])('the others are refused: %j', async (card, expected) => {
    const { sim, a, b, lone, square } = await stations({ card });
    const first = square(a);
    await sim.advanceAsync(150);
    const others = await sim.run(Promise.all([outcome(lone.moveBy(1)), square(b)]));
    await sim.run(lone.stop());
    expect([await sim.run(first), ...others]).toEqual(['done', ...expected]);
  });

  it.each([
    ['ddaMask', ({ lone }) => lone.moveBy(1)],
    ['ddaOthersMove', ({ lone }) => lone.moveBy(1)],
    ['ddaMaskChanges', ({ b }) => b.follow(lines([[30, 0]]), PLANNED)],
    [
      'ddaDropOut',
      ({ b, sim, motors }) => {
        sim.clock.after(300, () => motors[2].raiseAlarm(AlarmCode.Overload));
        return b.follow(lines([[30, 0]]), PLANNED);
      },
    ],
  ])('and has not said so, an error names %s', async (id, beside) => {
    const rig = await stations({ card: { [id]: false }, told: {} });
    const first = rig.a.follow(lines(SQUARE.slice(1)), PLANNED);
    await rig.sim.advanceAsync(150);
    const ends = await rig.sim.run(Promise.allSettled([first, beside(rig)]));
    expect(ends.flatMap(({ reason }) => reason?.assumptions ?? [])).toContain(id);
    expect(rig.motors.some(({ moving }) => moving)).toBe(false);
  });
});
