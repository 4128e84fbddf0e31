/** Some sequences end by closing the system, in whatever state they have left it. */
import { BrakeJudge } from '../referee/brakes.js';

export const closing = {
  choices: { closes: [false, false, false, true] },

  calls: {
    close: {
      weight: 0,
      async run({ session, referee }) {
        const { motions, outputs, scene } = referee;
        const hold = motions.hold(undefined, { kind: 'stop', promise: 6, why: 'close' });
        // Resetting the card may clear every output, so only the valve's end is certain.
        referee.judges.splice(referee.judges.indexOf(outputs), 1);
        const dropped = scene.motors.filter(({ real }) => !real.servoOn);
        try {
          await session.system('server').close();
        } catch (error) {
          // With a drive that has failed as well, nothing is left that could hold the load.
          const hopeless = ({ motor }) => dropped.includes(motor);
          referee.judges = referee.judges.filter(
            (it) => !(it instanceof BrakeJudge && hopeless(it)),
          );
          throw error;
        }
        hold.firmIn(0);
        referee.expect(!scene.output('valve').real.value, 'close leaves the valve open');
        for (const { name, real } of scene.motors)
          referee.expect(!real.servoOn, `close leaves the servo of ${name} on`);
      },
    },
  },
};
