/** Paths as CAM writes them: rapids, arcs in other planes, helices to a point, and delayed outputs. */
import { ArcDirection } from '@pci-dmc/core';
import { canPlan, onCard, shaped, TABLE } from './paths.js';

const XYZ = ['x', 'y', 'z'];
const direction = ArcDirection.CounterClockwise;

const job = (at) => [
  { kind: 'line', to: at(-3, 1, 2), rapid: true, exactStop: true },
  { kind: 'arc', plane: [0, 2], center: [at(-1)[0], at(0, 0, 2)[2]], to: at(1, 1, 2), direction },
  { kind: 'arc', center: at(1, 2), to: at(1, 3, 1), turns: 1, direction },
  { kind: 'line', to: at(-1, 3, 1), rapid: true },
];

/** Teeth of a few deviations, which the planner moves to save time. */
const rough = (at) =>
  Array.from({ length: 30 }, (_, i) => ({ kind: 'line', to: at(0.15 * (i + 1), 0.06 * (i % 2)) }));

const playJob = (traits, more) => (at) => ({
  ...traits,
  end: at(-1, 3, 1),
  via: at(-1, 1, 0),
  start: (group, options) => group.follow(job(at), { ...options, ...more }),
});

export const cam = {
  choices: { valveDelayMs: [0, 0, 0, -30, 25], maxJerk: [0, 0, 0, 50_000] },

  build(machine, { valveDelayMs, maxJerk }) {
    if (valveDelayMs) machine.outputs.find(({ name }) => name === 'valve').delayMs = valveDelayMs;
    if (maxJerk) for (const axis of machine.axes) axis.maxJerk = maxJerk;
  },

  watch({ referee, setup: { maxJerk, maxAcceleration } }) {
    // A planned ramp first has to turn its acceleration round.
    if (maxJerk) referee.tableMs += (2000 * maxAcceleration) / maxJerk;
  },

  calls: {
    job: shaped(XYZ, playJob({}), { needs: onCard }),
    plannedJob: shaped(XYZ, playJob(TABLE, { deviation: 0.02 }), { weight: 2, needs: canPlan }),

    rough: shaped(
      ['x', 'y'],
      (at) => ({
        ...TABLE,
        end: at(4.5, 0.06),
        start: (group, options) => group.follow(rough(at), { ...options, deviation: 0.02 }),
      }),
      { needs: canPlan },
    ),

    estimate: {
      weight: 0.5,
      anyone: true,
      reads: true,
      needs: canPlan,
      run: ({ target }) =>
        target('xy').estimate(
          rough((...point) => point),
          { deviation: 0.02 },
        ),
    },
  },
};
