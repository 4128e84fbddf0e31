import assert from 'node:assert/strict';
import { createSimulator } from '@pci-dmc/sim';
import { randomAssumptions } from '../../../sim/test/fixtures/random-card.js';
import { DeviceType, MotionError, openSystem } from '../../src/index.js';
import { seededRandom } from '../seeded-random.js';
import { DISTURBANCES, FAULTS } from './faults.js';
import { MOTIONS } from './motions.js';

const MECHANICS = {
  limits: { negative: -200_000, positive: 200_000 },
  homeSwitch: { from: -1000, to: 1000 },
};
const { ServoA2, RM04PIMode1, RM04PIMode2, RM64MN, RM32NT } = DeviceType;
const RINGS = {
  servos: { types: [ServoA2, ServoA2, ServoA2], has: ['card', 'servo'] },
  mixed: { types: [RM04PIMode2, ServoA2, ServoA2], has: ['card'] },
  module: { types: [RM04PIMode1], has: [] },
};
/** The default. A stalled motor may stand this far from its target. */
const TOLERANCE = 10;
/** What an axis covers in a cycle at twice its speed. */
const CYCLE_PULSES = 200;

function plan(seed) {
  const { pick, chance, integer } = seededRandom(seed);
  const ring = pick(['servos', 'servos', 'mixed', 'module']);
  const signs = [0, 1, 2].map(() => (chance(0.25) ? -1 : 1));
  const maxAcceleration = pick([undefined, 2e6]);
  const has = [
    ...RINGS[ring].has,
    'noPause',
    !signs.includes(-1) && 'plain',
    maxAcceleration && 'limited',
  ];
  const fitting = Object.keys(MOTIONS).filter((name) =>
    (MOTIONS[name].needs?.split(' ') ?? []).every((need) => has.includes(need)),
  );
  const events = (names, counts) =>
    Array.from({ length: pick(counts) }, () => ({
      name: pick(names),
      atMs: pick([0, integer(0, 20), integer(0, 400), integer(0, 400)]),
      axis: pick([0, 0, 1, 2]),
    }));
  return {
    seed,
    ring,
    signs,
    motion: pick(fitting),
    card: pick(['default', 'told', 'told', 'untold', 'untold']),
    maxAcceleration,
    brakeOn: pick([0, 2, undefined]),
    rotary: chance(0.15),
    faults: events(Object.keys(FAULTS), [0, 1, 1, 2]),
    disturbances: events(Object.keys(DISTURBANCES), [0, 0, 1, 2]),
  };
}

function machineOf({ ring, signs, maxAcceleration, brakeOn, rotary, motion }) {
  const nodes = RINGS[ring].types.map((type, i) => ({ id: i + 1, type, ...MECHANICS }));
  const axes = ['x', 'y', 'z'].map((name, i) => ({
    name,
    card: 0,
    ...(ring === 'module' ? { node: 1, slot: i } : { node: i + 1 }),
    velocity: 100_000,
    accelTime: 0.05,
    maxAcceleration,
    reversed: signs[i] < 0,
    modulo: rotary && i === 2 && motion !== 'corner' ? 360_000 : undefined,
    brake: i === brakeOn ? { output: 'brake', releaseMs: 3, engageMs: 3 } : undefined,
  }));
  return {
    cards: [{ id: 0, nodes: [...nodes, { id: 5, type: RM64MN }, { id: 6, type: RM32NT }] }],
    inputs: [{ name: 'probe', node: 5, bit: 0 }],
    outputs: [
      { name: 'valve', node: 6, bit: 0, safe: false },
      { name: 'brake', node: 6, bit: 1 },
    ],
    axes,
  };
}

async function open(scenario) {
  const machine = machineOf(scenario);
  const assumptions = scenario.card === 'default' ? {} : randomAssumptions(scenario.seed);
  const sim = createSimulator({ time: 'manual', machine, assumptions });
  const told = scenario.card === 'told' ? assumptions : undefined;
  const system = await sim.run(
    openSystem({ ...sim, machine, assumptions: told, stopOnExit: false }),
  );
  const group = system.group(['x', 'y', 'z']);
  await sim.run(group.enable());
  const [x, y] = group.axes;
  const controller = new AbortController();
  const truths = group.axes.map(({ address }) => sim.axis(address));
  const { pick } = seededRandom(~scenario.seed);
  return {
    sim,
    system,
    group,
    x,
    y,
    truths,
    controller,
    signal: controller.signal,
    pending: [],
    pick,
    signs: scenario.signs,
  };
}

function schedule(rig, { faults, disturbances }) {
  const inject = ({ name, axis }) => {
    if (rig.system.closed || rig.over) return;
    const known = rig.pending.length;
    try {
      (FAULTS[name] ?? DISTURBANCES[name])({
        ...rig,
        victim: rig.group.axes[axis],
        real: rig.truths[axis],
      });
    } catch {
      // An earlier fault has made this one's own call fail.
    }
    for (const promise of rig.pending.slice(known)) promise.catch(() => undefined);
  };
  for (const event of [...faults, ...disturbances]) {
    if (event.atMs === 0 && event.name !== 'close') inject(event);
    else rig.sim.clock.after(event.atMs, () => inject(event));
  }
}

function checkSuccess(scenario, positions, nearest) {
  const { end, via, heading, slack = 0 } = MOTIONS[scenario.motion];
  const stalled = scenario.faults.some(({ name }) => name === 'stall');
  const allowed = Math.max(slack, stalled ? TOLERANCE : 0);
  end?.forEach((place, i) =>
    assert.ok(Math.abs(positions[i] - place) <= allowed, `it ended at ${positions}`),
  );
  if (heading) assert.ok(positions[0] * heading >= 0, `it went to ${positions[0]}`);
  if (via && !stalled) assert.ok(nearest <= 2 * CYCLE_PULSES, `it missed its way by ${nearest}`);
}

function checkRest(scenario, { sim, truths }, settledAt) {
  const terminals = sim.digital({ card: 0, node: 6 });
  sim.advance(250);
  assert.deepEqual(
    truths.map(({ position }) => position),
    settledAt,
    'an axis was left moving',
  );
  const braked = truths[scenario.brakeOn];
  if (scenario.faults.some(({ name }) => name === 'call')) return;
  if (braked && !braked.servoOn) assert.ok(!terminals.output(1), 'the brake is open with no servo');
  assert.ok(!terminals.output(0), 'the valve was left open');
}

/** Runs one seeded case, and gives how the motion ended. It throws if that was not allowed. */
export async function runCase(seed) {
  const scenario = plan(seed);
  try {
    const rig = await open(scenario);
    const { sim, truths, signs } = rig;
    const { run, via, needs = '' } = MOTIONS[scenario.motion];
    const where = () => truths.map(({ position }, i) => signs[i] * position + 0);
    let nearest = Infinity;
    const look = () =>
      (nearest = Math.min(nearest, Math.hypot(...where().map((at, i) => at - via[i]))));
    if (via) sim.clock.every(1, look, { background: true });
    schedule(rig, scenario);

    const settle = (error) => (
      (rig.over = true),
      { error, positions: where(), settledAt: truths.map(({ position }) => position) }
    );
    const { error, positions, settledAt } = await sim.run(
      run(rig).then(() => settle(), settle),
      { limitMs: 60_000 },
    );
    await sim.run(Promise.allSettled(rig.pending), { limitMs: 10_000 });
    if (!error) checkSuccess(scenario, positions, nearest);
    else {
      const paused = scenario.disturbances.some(({ name }) => name === 'pause');
      const excused = scenario.card === 'untold' || (paused && needs.includes('noPause'));
      if (!excused && scenario.faults.length === 0) throw error;
      if (!(error instanceof MotionError || /link|closed/.test(error.message))) throw error;
    }
    checkRest(scenario, rig, settledAt);
    return error ? (error.reason ?? error.name) : 'resolved';
  } catch (cause) {
    throw new Error(`${cause.message}\nin ${JSON.stringify(scenario)}`, { cause });
  }
}
