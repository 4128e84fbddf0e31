import { FUNCTIONS } from '@pci-dmc/ffi';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { BEHAVIOUR } from '../src/calls/index.js';
import { randomAssumptions } from './fixtures/random-card.js';
import { startedCard } from './fixtures/raw-card.js';

const nodes = [
  { id: 1, type: 'ServoA2', limits: { negative: -3000, positive: 3000 } },
  { id: 2, type: 'ServoA2' },
  { id: 3, type: 'RM04PIMode2' },
  { id: 4, type: 'RM04PIMode1' },
  { id: 5, type: 'RM64MN' },
  { id: 6, type: 'GE16' },
  { id: 7, type: 'RM04DA' },
  { id: 8, type: 'RM04AD', wiredTo: 7 },
];
const AXES = [
  [1, 0],
  [2, 0],
  [3, 0],
  [4, 0],
  [4, 1],
  [4, 2],
  [4, 3],
];
const NODES_OF = {
  servo: [1, 2],
  pulseMode2: [3],
  pulseMode1: [4],
  digitalInput: [5],
  digitalMixed: [6],
  analogOutput: [7],
  analogInput: [8],
};
const ENDS_THE_RUN = /_close$|reset_card|debuging_file/;

/** Arguments that are often acceptable, so that calls meet each other's effects. */
function argument({ c, role, type, length }, { devices }) {
  const small = fc.integer({ min: 0, max: 2 });
  let value = type.includes('32') ? fc.oneof(small, fc.integer({ min: -5000, max: 5000 })) : small;
  if (/^(Table|Fifo)No$/.test(c)) return fc.constant(0);
  if (/^(AxisArray|Arc_Axis|Helix_Axis)$/.test(c))
    return fc.constant(c === 'AxisArray' ? [1, 2] : [0, 1, 2]);
  if (length > 16) return fc.constant(Array(length).fill(0));
  if (/Vel|Speed|Acc$/.test(c))
    value = /Str|End/.test(c) ? fc.constantFrom(0, 0, 900) : fc.constantFrom(1000, 60_000);
  if (/curve/i.test(c)) value = fc.constantFrom(1, 2);
  if (type.startsWith('F64'))
    value = /angle/i.test(c) ? fc.integer({ min: -400, max: 400 }) : fc.constantFrom(0, 0.01, 0.05);
  if (type === 'CALLBACK') return fc.constant(null);
  if (role === 'count' || role === 'length') return fc.constant(2);
  if (role === 'slot')
    return fc.constant(length ? (devices.includes('servo') ? [0, 0, 0] : [0, 1, 2, 3]) : 0);
  if (role === 'node' && length) return fc.shuffledSubarray([1, 2, 3], { minLength: 3 });
  if (role === 'node')
    return fc.constantFrom(
      ...(devices === 'any' ? [1, 4, 6] : devices.flatMap((kind) => NODES_OF[kind] ?? [])),
    );
  if (c === 'SlotID') return fc.constant([0, 0, 0, 0]);
  return length ? fc.array(value, { minLength: 16, maxLength: 16 }) : value;
}

const callOf = ([symbol, info]) =>
  fc.tuple(
    fc.constant(symbol),
    ...info.params
      .filter(({ role }) => role !== 'card' && role !== 'output')
      .map((param) => argument(param, info)),
  );
const usable = Object.entries(FUNCTIONS).filter(
  ([symbol]) => symbol in BEHAVIOUR && !ENDS_THE_RUN.test(symbol),
);
const meddling =
  /stop|abort|change|overwrite|continue|sync|dwell|ralm|svon|home_move|dda|backlash|Buf_(Line|Start|Stop)|set_(velocity|torque)$/;
const calls = fc.oneof(
  fc.oneof(...usable.map(callOf)),
  fc.oneof(...usable.filter(([symbol]) => meddling.test(symbol)).map(callOf)),
);
const programs = fc.array(fc.tuple(calls, fc.constantFrom(0, 0, 1, 7, 40)), {
  minLength: 60,
  maxLength: 60,
});

const cards = fc.oneof(fc.constant({}), fc.nat().map(randomAssumptions));

function play(program, assumptions) {
  const card = startedCard(nodes, { assumptions });
  card.call('MotionBuf_Set_Crd_Parameters', 0, 2, [1, 2], 60_000, 1e6, 0, 0, 0, [0, 0]);
  const statuses = program.map(([call, ms]) => {
    const status = card.try(...call);
    card.sim.advance(ms);
    return status;
  });
  for (const axis of AXES) {
    if (assumptions.stopsEndDriveModes === false) card.at(...axis).call('sd_stop', 1);
    card.at(...axis).call('emg_stop');
  }
  card.sim.advance(200);
  return { statuses, axes: AXES.map((axis) => ({ ...card.at(...axis).machine() })) };
}

it('answers any sequence of calls the same way twice, and always comes to rest on a stop', () => {
  const check = (program, assumptions) => {
    const { statuses, axes } = play(program, assumptions);
    expect(axes.filter(({ moving, position }) => moving || !Number.isInteger(position))).toEqual(
      [],
    );
    const again = play(program, assumptions);
    expect([again.statuses, again.axes.map(({ position }) => position)]).toEqual([
      statuses,
      axes.map(({ position }) => position),
    ]);
  };
  fc.assert(fc.property(programs, cards, check), {
    seed: Number(process.env.SIM_SEED ?? 1),
    numRuns: Number(process.env.SIM_PROGRAMS ?? 150),
  });
});
