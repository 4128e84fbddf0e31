// Each test spoils the SDK in one way, and the referee must name the promise that this breaks.
import { expect, it } from 'vitest';
import { OUTPUT_NODE } from './features/machine.js';
import { play } from './play.js';
import { runSequences } from './run.js';

const step = (wait, call, args = {}) => ({ wait, call, args });
const move = step(0, 'moveTo', { axis: 'x', to: 12 });
const nothing = async () => undefined;
/** Has the driver change the arguments of a function. */
function misquote({ driver }, symbol, change) {
  const real = driver[symbol];
  driver[symbol] = (...args) => real(...change(args));
}
/** Has the driver drop the calls of the functions that match. */
function mute({ driver }, pattern) {
  for (const symbol of Object.keys(driver)) if (pattern.test(symbol)) driver[symbol] = () => 0;
}
const MOVE = '_DMC_01_start_ta_move';
const [TARGET, TOP_SPEED, ACCEL_TIME] = [3, 5, 6];

const CASES = [
  {
    fault: 'a pause that holds nothing',
    promise: 1,
    steps: [move, step(50, 'pause'), step(100, 'resume')],
    tamper: ({ system }) => (system.pause = nothing),
  },
  {
    fault: 'an interlock that never sees its door',
    promise: 1,
    setup: { interlock: 'pause' },
    steps: [step(0, 'openDoor'), { ...move, wait: 20 }, step(100, 'shutDoor')],
    tamper({ sim }) {
      // Bit 1 of the reading is the door's switch, which is closed while the door is shut.
      for (const symbol of Object.keys(sim.driver).filter((name) =>
        /get_rm_input_value/.test(name),
      ))
        sim.driver[symbol] = (...args) => (args.at(-1).fill(2), 0);
    },
  },
  {
    fault: 'an emergency stop that ramps',
    promise: 2,
    steps: [{ ...move, args: { ...move.args, accelTime: 0.1 } }, step(120, 'emergencyStop')],
    tamper: ({ system }) => (system.emergencyStop = () => system.stop()),
  },
  {
    fault: 'a safe value that is not written',
    promise: 3,
    steps: [step(0, 'set', { output: 'valve', value: true }), step(5, 'emergencyStop')],
    tamper: ({ sim }) => sim.clock.after(2, () => mute(sim, /set_rm_output/)),
  },
  {
    fault: 'a brake that is applied behind a move',
    promise: 4,
    setup: { brake: 'x' },
    steps: [move],
    tamper({ sim }) {
      const { _DMC_01_set_rm_output_value: write } = sim.driver;
      sim.clock.after(30, () => (write(0, OUTPUT_NODE, 0, 0, 2), mute(sim, /set_rm_output/)));
      sim.driver._DMC_01_get_rm_output_value = (...args) => (args.at(-1).fill(0x12), 0);
    },
  },
  {
    fault: 'twice the speed',
    promise: 5,
    setup: { maxVelocity: 80 },
    steps: [move],
    tamper: ({ sim }) => misquote(sim, MOVE, (args) => args.with(TOP_SPEED, 2 * args[TOP_SPEED])),
  },
  {
    fault: 'a ramp that is a fifth too short',
    promise: 5,
    setup: { maxAcceleration: 1000 },
    steps: [move],
    tamper: ({ sim }) => misquote(sim, MOVE, (args) => args.with(ACCEL_TIME, 0.04)),
  },
  {
    fault: 'a narrowed limit that is ignored',
    promise: 5,
    setup: { maxVelocity: 80 },
    steps: [move, step(20, 'softLimits', { axis: 'x', min: -1, max: 8 })],
    tamper: ({ system }) => (system.axis('x').setSoftLimits = () => undefined),
  },
  {
    fault: 'a move that ends short',
    promise: 6,
    steps: [move],
    tamper({ system }) {
      const x = system.axis('x');
      const moveTo = x.moveTo.bind(x);
      x.moveTo = (position, options) => moveTo(position - 0.02, options);
    },
  },
  {
    fault: 'a move that is refused for no cause',
    promise: 6,
    steps: [move],
    tamper: ({ sim }) => misquote(sim, MOVE, (args) => args.with(TARGET, 0)),
  },
  {
    fault: 'a stop that resolves early',
    promise: 6,
    steps: [move, step(100, 'stop')],
    tamper({ system }) {
      const stop = system.stop.bind(system);
      system.stop = async () => void stop();
    },
  },
  {
    fault: 'an enable that enables nothing',
    promise: 6,
    steps: [step(0, 'disable', { axis: 'y' }), step(50, 'enable', { axis: 'y' })],
    tamper: ({ system }) => (system.axis('y').enable = nothing),
  },
  {
    fault: 'triggers that outlast an emergency stop',
    promise: 6,
    setup: { camera: true },
    steps: [
      step(0, 'armTriggers', { interval: 1 }),
      step(0, 'emergencyStop'),
      { ...move, wait: 20 },
    ],
    tamper: ({ system }) => (system.emergencyStop = () => system.stop()),
  },
  {
    fault: 'a gantry whose second motor falls behind',
    promise: 6,
    setup: { gantry: 'parallel' },
    steps: [step(0, 'moveTo', { axis: 'y', to: 12 })],
    tamper: ({ sim }) => sim.axis({ card: 0, node: 4 }).stall(),
  },
  {
    fault: 'a call that never settles',
    promise: 7,
    steps: [step(0, 'resetAlarm', { axis: 'x' })],
    tamper: ({ system }) => (system.axis('x').resetAlarm = () => new Promise(() => undefined)),
  },
  {
    fault: 'a read that changes a speed',
    promise: 7,
    steps: [step(0, 'read'), move],
    tamper({ system }) {
      const x = system.axis('x');
      Object.defineProperty(x, 'homed', { get: () => x.setFeedOverride(90) });
    },
  },
];

it.each(CASES)('catches $fault', async ({ promise, setup = {}, steps, tamper }) => {
  const sequence = { seed: 0, setup, steps };
  expect((await play(sequence)).verdict).toBeUndefined();
  expect((await play(sequence, tamper)).verdict).toMatchObject({ promise });
});

it('shrinks a failing sequence, and prints it so that it can be played again', async () => {
  const tamper = ({ system }) => (system.pause = nothing);
  const running = runSequences({ route: 'process', firstSeed: 1, count: 50, tamper });
  const { message } = await running.catch((error) => error);
  const sequence = JSON.parse(/^SEQUENCE='(.*)'$/m.exec(message)[1]);
  expect(sequence.steps.length).toBeLessThanOrEqual(2);
  expect((await play(sequence, tamper)).verdict).toBeDefined();
  expect((await play(sequence)).verdict).toBeUndefined();
});
