/** Y as a beam with two motors. */
import { AlarmCode, DeviceType } from '@pci-dmc/core';
import { motorNodeOf } from './machine.js';

const SECOND = { card: 0, node: 4 };
const hasGantry = ({ gantry, ring }) => gantry && ring !== 'module';

/** Both sides must move as one, until a fault or a homing sets them apart. */
function skewJudge({ sim, referee, setup }) {
  const [first, second] = [referee.scene.motor('y'), sim.axis(SECOND)];
  const scale = setup.gantry === 'reversed' ? -first.scale : first.scale;
  let square = 0;
  return {
    judge() {
      const skew = second.position * scale - first.position;
      const motions = referee.motions.on(['y']);
      if (motions.some(({ abrupt, traits }) => abrupt || traits.ownRamps)) square = skew;
      else if (Math.abs(skew - square) > first.tolerance)
        referee.broken(6, `the sides of y move apart by ${skew - square}`);
    },
  };
}

export const gantry = {
  choices: { gantry: ['', '', '', '', 'parallel', 'reversed'] },

  build(machine, setup) {
    if (!hasGantry(setup)) return;
    machine.cards[0].nodes.push(motorNodeOf(setup, SECOND.node, DeviceType.ServoA2));
    const reversed = setup.gantry === 'reversed';
    machine.axes[1].gantry = { node: SECOND.node, reversed, maxSkew: 0.5 };
  },

  watch(context) {
    const { referee, setup } = context;
    if (!hasGantry(setup)) return;
    referee.judges.push(skewJudge(context));
    referee.planned.add('y');
    referee.explanations.push(
      (reason) => /skew|homing-failed/.test(reason) && (referee.faulted || referee.wrongGuesses),
    );
  },

  calls: {
    sideAlarm: {
      needs: hasGantry,
      then: () => ['recover', { axis: 'y' }],
      run({ sim, referee }) {
        sim.axis(SECOND).raiseAlarm(AlarmCode.Overload);
        referee.fault(['y']);
      },
    },

    square: {
      needs: hasGantry,
      run: ({ system, referee }) =>
        referee.move(['y'], { cannotPause: true, ownRamps: true }, (signal) =>
          system.axis('y').square({ signal }),
        ),
    },
  },
};
