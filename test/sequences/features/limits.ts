/** Software limits that change at any moment, and the limit switches. */
import { TRAVEL } from './machine.js';

export const limits = {
  choices: { softLimits: [false, true] },

  build(machine, { softLimits }) {
    for (const axis of machine.axes)
      if (softLimits && !axis.modulo) axis.softLimits = { min: -15, max: 15 };
  },

  watch({ referee }) {
    referee.explanations.push(
      (reason, motors) =>
        reason === 'soft-limit' && motors.some(({ name }) => referee.limits.get(name).everLimited),
    );
    referee.judges.push({
      judge() {
        for (const motor of referee.scene.motors) {
          // A drive stops dead on its limit switch.
          if (Math.abs(motor.position) >= TRAVEL - 0.01) referee.fault([motor.name]);
        }
      },
    });
  },

  calls: {
    softLimits: {
      weight: 3,
      draw: (random, { rotary }) => ({
        axis: rotary ? random.pick(['x', 'y']) : random.axis(),
        ...(random.chance(0.85) && {
          min: random.pick([-15, -6, -1]),
          max: random.pick([2, 8, 15]),
        }),
      }),
      run({ system, referee }, { axis, min, max }) {
        const range = min === undefined ? undefined : { min, max };
        system.axis(axis).setSoftLimits(range);
        referee.limits.get(axis).setSoftLimits(referee.caller, range);
      },
    },
  },
};
