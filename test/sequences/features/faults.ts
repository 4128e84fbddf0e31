/** What befalls the machine. Most faults are mended a few steps later. */
import { AlarmCode, ErrorCode } from '@pci-dmc/core';
import { FUNCTIONS } from '@pci-dmc/ffi';
import { INPUT_NODE, isServo, OUTPUT_NODE } from './machine.js';

const FAMILIES = {
  reads:
    /motion_(done|status)|get_(command|position)|get_.*_ex$|multi.*get|slave_error|buffer_length/,
  stops: /_stop$/,
  starts: /_move$|_xyz?$|set_home_move|set_velocity$|set_torque$|sync_move|speed_continue$/,
  tables: /dda/,
  power: /svon|ralm/,
  outputs: /rm_output/,
  inputs: /rm_input/,
};
const symbolsOf = (family) =>
  Object.keys(FUNCTIONS).filter(
    (symbol) => FAMILIES[family].test(symbol) && FUNCTIONS[symbol].returns !== 'void',
  );
const SYMBOLS = Object.fromEntries(Object.keys(FAMILIES).map((name) => [name, symbolsOf(name)]));
/** Failures that no call has met by then are called off. */
const FAILING_MS = 60;
const MOST_FRAMES = 6;

const ofAxis = (random) => ({ axis: random.axis() });
const ofNode = (random) => ({
  of: random.pick([random.axis(), random.axis(), 'inputs', 'outputs', 'outputs']),
});

/** The cable of an axis or a module, after telling the referee which axes it can stop dead. */
function cableOf({ sim, referee, machine }, of, harm) {
  const node =
    { inputs: INPUT_NODE, outputs: OUTPUT_NODE }[of] ?? referee.scene.motor(of).settings.node;
  const axes = machine.axes.filter(
    (axis) => axis.node === node || (axis.brake && of === 'outputs'),
  );
  harm(sim.node({ card: 0, node }), referee.scene.links.get(node));
  referee.fault(axes.map(({ name }) => name));
}

export const faults = {
  calls: {
    alarm: {
      draw: ofAxis,
      then: ({ axis }) => ['recover', { axis }],
      run({ sim, referee }, { axis }) {
        sim.axis(axis).raiseAlarm(AlarmCode.Overload);
        referee.fault([axis]);
      },
    },

    loseLink: {
      weight: 2,
      draw: ofNode,
      then: ({ of }) => ['restoreLink', { of }],
      run: (context, { of }) => cableOf(context, of, (cable) => cable.loseLink()),
    },

    restoreLink: {
      weight: 0,
      then: ({ of }) => of.length === 1 && ['enable', { axis: of }],
      run: (context, { of }) => cableOf(context, of, (cable) => cable.restoreLink()),
    },

    noise: {
      weight: 0.5,
      draw: (random) => ({ ...ofNode(random), frames: random.pick([1, 2, MOST_FRAMES]) }),
      then: ({ of }) => ['restoreLink', { of }],
      run: (context, { of, frames }) =>
        cableOf(context, of, (cable, link) => {
          cable.dropFrames(frames);
          // While frames are dropped, the SDK cannot tell whether the node is there.
          link.changedAt = context.referee.scene.now + frames;
        }),
    },

    // A pulse axis without an encoder loses steps unnoticed, so only servos are stalled.
    stall: {
      weight: 0.2,
      needs: (setup) => isServo(setup, 'y'),
      run({ sim, referee }) {
        sim.axis('y').stall();
        referee.troubled.add('y');
        referee.fault(['y']);
      },
    },

    limitSwitch: {
      weight: 0.7,
      draw: ofAxis,
      then: ({ axis }) => ['leaveSwitch', { axis }],
      run({ sim, referee }, { axis }) {
        sim.axis(axis).setInput('positiveLimit', true);
        referee.troubled.add(axis);
        referee.fault([axis]);
      },
    },

    leaveSwitch: {
      weight: 0,
      then: ({ axis }) => ['recover', { axis }],
      run: ({ sim }, { axis }) => sim.axis(axis).releaseInput('positiveLimit'),
    },

    failCalls: {
      draw: (random) => ({
        family: random.pick(Object.keys(FAMILIES)),
        times: random.pick([1, 2, 3]),
      }),
      run({ sim, referee }, { family, times }) {
        const undo = SYMBOLS[family].map((symbol) =>
          sim.failCall(symbol, ErrorCode.Mailbox, { times }),
        );
        sim.clock.after(FAILING_MS, () => undo.forEach((one) => one()));
        referee.callsFailUntil = referee.scene.now + FAILING_MS;
        // A ramp that the card refuses is followed by an emergency stop.
        referee.fault();
      },
    },

    lateBusyFlag: {
      weight: 0.5,
      draw: (random) => ({ axis: random.axis(), ms: random.pick([20, 150]) }),
      run({ sim, referee }, { axis, ms }) {
        sim.axis(axis).delayBusyFlag(ms);
        // One side of a gantry then sets off without the other.
        if (referee.scene.motor(axis).settings.gantry)
          referee.explanations.push((reason) => reason === 'homing-failed' || reason === 'skew');
      },
    },

    /** Raw calls behind the machine layer's back. */
    rawServoOff: {
      weight: 0.3,
      draw: ofAxis,
      then: ({ axis }) => ['enable', { axis }],
      run({ system, referee }, { axis }) {
        referee.fault([axis]);
        system.api.ipoSetSvon(system.axis(axis).address, { on: false });
      },
    },

    rawStop: {
      weight: 0.3,
      draw: ofAxis,
      run({ system, referee }, { axis }) {
        referee.fault([axis]);
        system.api.emgStop(system.axis(axis).address);
      },
    },
  },

  async mend({ sim, machine, referee }) {
    if (!referee.faulted) return;
    await sim.advanceAsync(Math.max(MOST_FRAMES, referee.callsFailUntil - referee.scene.now));
    for (const { id } of machine.cards[0].nodes) sim.node({ card: 0, node: id }).restoreLink();
    for (const { name } of machine.axes) sim.axis(name).releaseInput('positiveLimit');
    referee.scene.lookAtLinks();
    await sim.advanceAsync(referee.reactionMs);
  },
};
