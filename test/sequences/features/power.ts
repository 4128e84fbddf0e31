/** Servos and brakes. */
import { OUTPUT_NODE } from './machine.js';

/** For each run and axis: the enables, or the disables, that came last. */
const latest = new WeakMap();

/** Runs an enable or a disable. It must have done its job, unless a later one is undoing that. */
async function switchPower({ system, referee }, axis, on) {
  const calls = latest.get(referee);
  const call = calls.get(axis)?.on === on ? calls.get(axis) : { on };
  calls.set(axis, call);
  await system.axis(axis)[on ? 'enable' : 'disable']();
  if (calls.get(axis) !== call || referee.freshFault) return;
  const { real, settings } = referee.scene.motor(axis);
  const brake = settings.brake && referee.scene.output(settings.brake.output);
  // A node that has just left the ring still shows its last state.
  const known = ({ changedAt }) => referee.scene.now > changedAt + referee.reactionMs;
  const done = `${on ? 'enable' : 'disable'} resolves`;
  if (known(referee.scene.links.get(settings.node)))
    referee.expect(real.servoOn === on, `${done}, and the servo of ${axis} is not so`);
  if (brake && known(brake.link))
    referee.expect(brake.real.value === on, `${done}, and the brake of ${axis} is not so`);
}

export const power = {
  choices: { brake: ['', 'x', 'y', 'z'], invertedBrake: [false, false, true] },

  build(machine, { brake, invertedBrake: inverted }) {
    if (!brake) return;
    // An inverted brake's port must hold when the link is lost, and the valve's must clear.
    machine.outputs.push({ name: 'brake', node: OUTPUT_NODE, bit: inverted ? 16 : 4, inverted });
    const axis = machine.axes.find(({ name }) => name === brake);
    axis.brake = { output: 'brake', releaseMs: 20, engageMs: 20 };
  },

  watch({ referee }) {
    const calls = new Map();
    latest.set(referee, calls);
    referee.explanations.push(
      (reason, motors) =>
        reason === 'servo-off' &&
        (referee.faulted || referee.wrongGuesses || motors.some(({ name }) => calls.has(name))),
    );
  },

  calls: {
    enable: {
      weight: 4,
      draw: (random) => ({ axis: random.axis() }),
      run: (context, { axis }) => switchPower(context, axis, true),
    },

    disable: {
      weight: 1.5,
      draw: (random) => ({ axis: random.axis() }),
      then: ({ axis }) => ['enable', { axis }],
      run(context, { axis }) {
        // It stops the whole motion, but waits only for its own axis.
        const { referee } = context;
        referee.motions.hold([axis], { kind: 'stop', promise: 6, why: 'disable' });
        for (const { traits, excuses } of referee.motions.live)
          if (traits.table && !referee.sharesTable) excuses.add('interrupted');
        for (const judge of referee.judges) judge.onDisable?.(axis);
        return switchPower(context, axis, false);
      },
    },

    /** The brake's output is a named one, which a program can switch. */
    dropBrake: {
      weight: 0.5,
      needs: ({ brake }) => brake,
      then: ({ axis }) => ['enable', { axis }],
      draw: (_, { brake }) => ({ axis: brake }),
      run({ system, referee }, { axis }) {
        latest.get(referee).set(axis, {});
        referee.fault([axis]);
        referee.scene.output('brake').switchedByHand = true;
        system.output('brake').set(false);
      },
    },

    resetAlarm: {
      draw: (random) => ({ axis: random.axis() }),
      run: ({ system }, { axis }) => system.axis(axis).resetAlarm(),
    },

    /** What an operator does after a fault, awaiting neither call. */
    recover: {
      weight: 0.5,
      draw: (random) => ({ axis: random.axis() }),
      run: (context, { axis }) =>
        Promise.all([context.system.axis(axis).resetAlarm(), switchPower(context, axis, true)]),
    },
  },
};
