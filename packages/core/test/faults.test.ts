import { FUNCTIONS } from '@pci-dmc/ffi';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  AlarmCode,
  ArcDirection,
  DeviceType,
  ErrorCode,
  HomeMethod,
  MotionError,
} from '../src/index.js';
import { openRig } from './rig.js';

/** The default. It applies to a stalled motor, and to an end that the card works out itself. */
const TOLERANCE = 10;
const direction = ArcDirection.Clockwise;
const line = (i) => ({ kind: 'line', to: [300 * i, 200 * (i % 2), 0] });

/** Runs an endless motion for a while and stops it. */
async function briefly(sim, starting) {
  const motion = await starting;
  await Promise.race([sim.clock.sleep(200), motion.ended]);
  await Promise.all([motion.stop(), motion.ended]);
}

// Each runs on [x, y, z], and gives the true positions that it must end at if it resolves.
const OPERATIONS = {
  moveTo: [({ x, signal }) => x.moveTo(30_000, { signal }), [30_000, 0, 0]],
  moveBy: [({ x, signal }) => x.moveBy(-12, { signal }), [-12, 0, 0]],
  stay: [({ x, signal }) => x.moveBy(0, { signal }), [0, 0, 0]],
  home: [
    ({ x, signal }) => x.home({ method: HomeMethod.ForwardPastSwitch, signal, timeoutMs: 20_000 }),
    [10_000, 0, 0],
    200,
  ],
  jog: [({ sim, x, signal }) => briefly(sim, x.jog(-20_000, { signal }))],
  line: [({ group, signal }) => group.moveTo([9000, -8000, 7000], { signal }), [9000, -8000, 7000]],
  circle: [
    ({ group, signal }) => group.arc({ center: [4000, 0], angle: 360, direction }, { signal }),
    [0, 0, 0],
    TOLERANCE,
  ],
  helix: [
    ({ group, signal }) =>
      group.helix({ center: [3000, 0], depth: 1500, pitch: 1000, direction }, { signal }),
    [6000, 0, 1500],
    TOLERANCE,
  ],
  follow: [
    ({ group, signal, onCard }) =>
      group.follow(
        Array.from({ length: 30 }, (_, i) => line(i + 1)),
        { signal, blend: onCard ? 100 : 0 },
      ),
    [9000, 0, 0],
  ],
};
const CARD_OPERATIONS = {
  spiral: [
    ({ group, signal }) =>
      group.spiral({ center: [3000, 0], to: [4000, 0], turns: 1, direction }, { signal }),
    [4000, 0, 0],
  ],
  corner: [
    ({ group, signal }) =>
      group.roundCorner({ corner: [9000, 0, 0], to: [9000, 9000, 100], radius: 900 }, { signal }),
    [9000, 9000, 100],
  ],
  together: [
    ({ group, signal }) => group.startTogether([20_000, 100, -5000], { signal }),
    [20_000, 100, -5000],
  ],
  table: [
    ({ group, signal }) =>
      group.followTable(
        Array.from({ length: 1300 }, (_, i) => [i * 10, -i, 0]),
        { signal },
      ),
    [12_990, -1299, 0],
  ],
  speed: [({ sim, x, signal }) => briefly(sim, x.runAtSpeed(30, { signal }))],
  torque: [({ sim, x, signal }) => briefly(sim, x.applyTorque(10, { maxRpm: 30, signal }))],
  handwheel: [
    async ({ sim, card, x, y, signal }) => {
      const attaching = card.digital(5).attachHandwheel({ axes: [x, y], signal });
      sim.digital({ card: 0, node: 5 }).turnHandwheel(5);
      await briefly(sim, attaching);
    },
  ],
};

const CALLS = Object.keys(FUNCTIONS).filter((symbol) =>
  /motion_|get_command|get_position|slave_error|_stop$|buffer|_move$|arc_xy|heli|dda|home|speed_continue$|sync|set_velocity$|set_torque$/.test(
    symbol,
  ),
);

const FAULTS = {
  alarm: ({ real }) => real.raiseAlarm(AlarmCode.Overload),
  link: ({ sim, victim }) => sim.node(victim.address).loseLink(),
  // A pulse axis without an encoder loses steps unnoticed, so only servos are stalled.
  stall: ({ real, victim }) => victim.type === DeviceType.ServoA2 && real.stall(),
  limit: ({ real }) => real.setInput('positiveLimit', true),
  call: ({ sim, symbol, times }) => sim.failCall(symbol, ErrorCode.Mailbox, { times }),
  lateFlag: ({ real, times }) => real.delayBusyFlag(times * 150),
  servoOff: ({ system, victim }) => system.api.ipoSetSvon(victim.address, { on: false }),
  rawStop: ({ system, victim }) => system.api.emgStop(victim.address),
  stop: ({ victim, pending }) => pending.push(victim.stop()),
  emergencyStop: ({ system, pending }) => pending.push(system.emergencyStop()),
  abort: ({ controller }) => controller.abort(),
  close: ({ system, pending }) => pending.push(system.close()),
};

const fault = fc.record({
  name: fc.constantFrom(...Object.keys(FAULTS)),
  atMs: fc.oneof(fc.constant(0), fc.nat(20), fc.integer({ min: 0, max: 600 })),
  axis: fc.constantFrom(0, 0, 1, 2),
  symbol: fc.constantFrom(...CALLS),
  times: fc.integer({ min: 1, max: 3 }),
});
const scenario = fc.oneof(
  fc.record({
    nodes: fc.constant([[1], [2], [3]]),
    operation: fc.constantFrom(...Object.keys({ ...OPERATIONS, ...CARD_OPERATIONS })),
  }),
  fc.record({
    nodes: fc.constantFrom(
      [[4], [2], [3]],
      [
        [9, 0],
        [9, 1],
        [9, 2],
      ],
    ),
    operation: fc.constantFrom(...Object.keys(OPERATIONS)),
  }),
);

it('under random faults, every motion settles: at its target, or rejected with its axes at rest', async () => {
  const outcomes = new Set();
  const property = fc.asyncProperty(
    scenario,
    fc.array(fault, { minLength: 1, maxLength: 2 }),
    async ({ nodes, operation }, faults) => {
      const rig = await openRig();
      const { sim, truth } = rig;
      const axes = nodes.map((address) => rig.card.axis(...address));
      const controller = new AbortController();
      const context = {
        ...rig,
        x: axes[0],
        y: axes[1],
        group: rig.system.group(axes),
        controller,
        signal: controller.signal,
        onCard: nodes[0][0] !== 9,
        pending: [],
      };
      const [run, target, slack = 0] = { ...OPERATIONS, ...CARD_OPERATIONS }[operation];
      const inject = ({ name, axis, ...details }) => {
        if (rig.system.closed) return;
        try {
          FAULTS[name]({ ...context, ...details, victim: axes[axis], real: truth(axes[axis]) });
        } catch {
          // An earlier fault has made this one's own call fail.
        }
        context.pending.at(-1)?.catch(() => undefined);
      };
      const early = faults.filter(({ name, atMs }) => atMs === 0 && name !== 'close');
      early.forEach(inject);
      for (const late of faults.filter((entry) => !early.includes(entry)))
        sim.clock.after(late.atMs, () => inject(late));

      const snapshot = (error) => ({ error, positions: axes.map((axis) => truth(axis).position) });
      const { error, positions } = await sim.run(
        run(context).then(() => snapshot(), snapshot),
        { limitMs: 60_000 },
      );
      await sim.run(Promise.allSettled(context.pending), { limitMs: 10_000 });
      outcomes.add(error?.reason ?? 'resolved');
      if (error) expect(error).toBeInstanceOf(MotionError);
      else {
        const allowed = Math.max(
          slack,
          faults.some(({ name }) => name === 'stall') ? TOLERANCE : 0,
        );
        target?.forEach((position, i) =>
          expect(Math.abs(positions[i] - position)).toBeLessThanOrEqual(allowed),
        );
      }
      sim.advance(1000);
      expect(axes.map((axis) => truth(axis).position)).toEqual(positions);
    },
  );
  await fc.assert(property, { seed: 20261220, numRuns: Number(process.env.FAULT_RUNS ?? 1000) });
  expect([...outcomes]).toEqual(
    expect.arrayContaining([
      'resolved',
      'alarm',
      'link-lost',
      'hardware-limit',
      'servo-off',
      'interrupted',
      'timeout',
      'failed',
    ]),
  );
}, 600_000);
