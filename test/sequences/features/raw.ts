/** Motions that are started through the C API, past the machine layer but not past its gate. */
import { Direction } from '@pci-dmc/core';

/** The card holds its limits by a ramp that begins on them, and a raw call chooses its own ramps. */
const RAW = { raw: true, cannotPause: true, ownRamps: true, limitSlack: Infinity };

const LATEST_START_MS = 200;

/** A raw call says nothing of its end, so the motion lasts until the motor has stood for a while. */
async function untilStanding({ sim, referee }, { name, real }) {
  // The card may begin the move late.
  let [stoodMs, command] = [-LATEST_START_MS, real.command];
  while (stoodMs < referee.settleMs && !referee.verdict) {
    await sim.clock.sleep(4);
    // A stalled motor never catches up with its command.
    const moves = referee.troubled.has(name) ? real.command !== command : real.moving;
    [stoodMs, command] = [moves ? 0 : stoodMs + 4, real.command];
  }
}

function rawCall(traits, start) {
  return {
    needs: ({ ring }) => ring === 'servos',
    draw: (random, { gantry }) => ({
      // Raw calls move one side of a gantry alone.
      axis: random.pick(gantry ? ['x', 'z'] : ['x', 'y', 'z']),
      sign: random.pick([-1, 1]),
    }),
    async run(context, { axis, sign }) {
      const { system, referee } = context;
      if (referee.motions.on([axis]).length > 0) return;
      const motor = referee.scene.motor(axis);
      const ramp = { startVelocity: 0, maxVelocity: Math.round(30 / motor.pulse), accelTime: 0.05 };
      await referee.move([axis], { ...RAW, ...traits }, () => {
        start(system.api, system.axis(axis).address, sign, ramp, motor.pulse);
        return untilStanding(context, motor);
      });
    },
  };
}

export const raw = {
  calls: {
    rawMove: rawCall({}, (api, address, sign, ramp, pulse) =>
      api.startTrMove(address, {
        distance: Math.round((4 * sign) / pulse),
        ...ramp,
        decelTime: 0.05,
      }),
    ),

    rawJog: rawCall({ endless: true }, (api, address, sign, ramp) =>
      api.tvMove(address, {
        ...ramp,
        direction: sign > 0 ? Direction.Positive : Direction.Negative,
      }),
    ),
  },
};
