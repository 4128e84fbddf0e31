/** The motions that a drive or a handwheel leads. */
import { untilEnded } from './axis-moves.js';
import { INPUT_NODE } from './machine.js';

const LED = { endless: true, cannotPause: true, ownSpeed: true };
const servoAxis = (random, { ring }) => (ring === 'servos' ? random.axis() : 'y');

/** The SDK watches the feedback and rests "near" a limit: within the travel of one reaction. */
const nearLimit = (referee) => (80 * referee.reactionMs) / 2000;

export const driveModes = {
  calls: {
    runAtSpeed: {
      weight: 2,
      needs: ({ ring }) => ring !== 'module',
      draw: (random, setup) => ({ axis: servoAxis(random, setup), rpm: random.pick([-3, 1, 3]) }),
      run: ({ system, referee }, { axis, rpm }) =>
        referee.move(
          [axis],
          { ...LED, heading: Math.sign(rpm), limitSlack: nearLimit(referee) },
          (signal) => untilEnded(system.axis(axis).runAtSpeed(rpm, { signal })),
        ),
    },

    applyTorque: {
      needs: ({ ring }) => ring !== 'module',
      draw: (random, setup) => ({
        axis: servoAxis(random, setup),
        percent: random.pick([-10, 10]),
      }),
      // The load decides the acceleration, so the axis may be at its speed before the SDK has
      // measured any, and then needs its whole ramp.
      run: ({ system, referee }, { axis, percent }) =>
        referee.move(
          [axis],
          {
            ...LED,
            ownRamps: true,
            limitSlack: (80 * (referee.reactionMs + referee.rampMs / 2)) / 1000,
          },
          (signal) => untilEnded(system.axis(axis).applyTorque(percent, { maxRpm: 3, signal })),
        ),
    },

    handwheel: {
      needs: ({ ring, reversed }) => ring === 'servos' && !reversed,
      // The hand decides the acceleration, and the card begins to slow the axis only on the limit.
      run: ({ system, referee }) =>
        referee.move(['x', 'y'], { ...LED, ownRamps: true, limitSlack: Infinity }, (signal) => {
          const axes = [system.axis('x'), system.axis('y')];
          const module = system.card(0).digital(INPUT_NODE);
          return untilEnded(module.attachHandwheel({ axes, denominator: 10, signal }));
        }),
    },

    turnHandwheel: {
      needs: ({ ring, reversed }) => ring === 'servos' && !reversed,
      draw: (random) => ({ clicks: random.pick([-3, 5]) }),
      run: ({ sim }, { clicks }) =>
        sim.digital({ card: 0, node: INPUT_NODE }).turnHandwheel(clicks),
    },
  },
};
