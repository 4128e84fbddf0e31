/** The motions of one axis that the card leads. */
import { INPUT_NODE } from './machine.js';

/** Runs an endless motion to its end. */
export const untilEnded = async (starting) => (await starting).ended;

export const axisMoves = {
  build(machine) {
    machine.inputs.push({ name: 'probe', node: INPUT_NODE, bit: 0 });
  },

  calls: {
    moveTo: {
      weight: 6,
      draw: (random) => ({ axis: random.axis(), to: random.place(), ...random.profile() }),
      run: ({ system, referee }, { axis, to, ...profile }) =>
        referee.move([axis], { end: [to], retargets: true }, (signal) =>
          system.axis(axis).moveTo(to, { ...profile, signal }),
        ),
    },

    moveBy: {
      weight: 2,
      draw: (random) => ({ axis: random.axis(), by: random.pick([0, -0.012, 3, -7, 12]) }),
      run({ system, referee }, { axis, by }) {
        const { machinePosition, tolerance } = referee.scene.motor(axis);
        const traits = { end: [machinePosition + by], endSlack: tolerance, relative: true };
        return referee.move([axis], { ...traits, retargets: true }, (signal) =>
          system.axis(axis).moveBy(by, { signal }),
        );
      },
    },

    changeTarget: {
      draw: (random) => ({ axis: random.axis(), to: random.place() }),
      run({ system, referee }, { axis, to }) {
        system.axis(axis).changeTarget(to);
        // Later moves of the axis are about to be refused as busy.
        const move = referee.motions
          .on([axis])
          .find(
            ({ traits, holds }) =>
              traits.retargets && !holds.some(({ hold }) => hold.kind === 'stop'),
          );
        if (move) move.traits.end = [to];
      },
    },

    changeSpeed: {
      draw: (random) => ({ axis: random.axis(), velocity: random.pick([10, 40, 70]) }),
      run: ({ system }, { axis, velocity }) => system.axis(axis).changeSpeed(velocity),
    },

    override: {
      weight: 3,
      draw: (random) => ({ axes: random.some(), percent: random.pick([30, 100, 150, 200]) }),
      run: ({ target }, { axes, percent }) => target(axes).setFeedOverride(percent),
    },

    jog: {
      weight: 3,
      draw: (random) => ({
        axis: random.axis(),
        velocity: random.pick([-70, -20, 20, 50]),
        ...(random.chance(0.2) && { renewWithinMs: 150 }),
      }),
      run: ({ system, referee }, { axis, velocity, ...options }) =>
        referee.move(
          [axis],
          {
            endless: true,
            heading: Math.sign(velocity),
            mayFail: options.renewWithinMs && ['timeout'],
          },
          (signal) => untilEnded(system.axis(axis).jog(velocity, { ...options, signal })),
        ),
    },

    probe: {
      draw: (random) => ({ axis: random.axis(), to: random.place() }),
      run: ({ system, referee }, { axis, to }) =>
        referee.move([axis], { mayFail: ['input-on', 'input-missed'] }, (signal) =>
          system.axis(axis).moveUntil(system.input('probe'), to, { signal }),
        ),
    },

    touch: {
      draw: (random) => ({ on: random.chance(0.6) }),
      run: ({ sim }, { on }) => sim.input('probe').set(on),
    },
  },
};
