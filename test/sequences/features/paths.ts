/** The motions of a group. Shapes are laid out from where the axes are when the call is made. */
import { ArcDirection } from '@pci-dmc/core';
import { SMALL_MODULO } from './machine.js';

const direction = ArcDirection.Clockwise;
const XY = ['x', 'y'];
const XYZ = ['x', 'y', 'z'];
export const onCard = ({ ring }) => ring !== 'module';
export const canPlan = (setup) => onCard(setup) && setup.maxAcceleration;
export const TABLE = { table: true };

/**
 * A call that moves along a shape. `shape` is given the function that turns offsets into points, and
 * returns the motion's traits with the function that starts it.
 */
export function shaped(axes, shape, more = {}) {
  return {
    draw: (random) => random.profile(),
    ...more,
    run(context, options) {
      const { system, referee } = context;
      const motors = axes.map((name) => referee.scene.motor(name));
      const here = axes.map((name, i) =>
        motors[i].origin === undefined ? 0 : motors[i].machinePosition,
      );
      const at = (...offsets) => offsets.map((offset, i) => here[i] + offset);
      const { start, switches, ...traits } = shape(at, context, options);
      const known = motors.every(({ origin }) => origin !== undefined);
      if (!known) traits.end = traits.via = undefined;
      const move = () =>
        referee.move(axes, traits, (signal) => start(system.group(axes), { ...options, signal }));
      return switches ? referee.outputs.switchAlong(switches, false, move) : move();
    },
  };
}

/** A start that is off by the tolerance moves the end of a curve by a few times as much. */
const curve = { relative: true, endSlack: 0.04 };
export const line = (to) => ({ kind: 'line', to });
const zigzag = (at) => Array.from({ length: 8 }, (_, i) => line(at(0.5 * (i + 1), 0.3 * (i % 2))));

/** A bead with a dwell in it, which leaves the valve shut. */
function bead(at, output) {
  const valve = (value) => ({ kind: 'output', output, value });
  return [
    line(at(-1, 0)),
    valve(true),
    line(at(-4, 0)),
    { kind: 'dwell', seconds: 0.06 },
    { kind: 'arc', center: at(-4, 2), angle: 180, direction },
    valve(false),
    line(at(-2, 4)),
  ];
}

export const plannedBeadOf = (axes, output) =>
  shaped(
    axes,
    (at, { system }) => ({
      ...TABLE,
      end: at(-2, 4),
      via: at(-6, 2),
      switches: output,
      start: (group, options) =>
        group.follow([...zigzag(at), ...bead(at, system.output(output))], {
          ...options,
          deviation: 0.02,
        }),
    }),
    { weight: 4, needs: canPlan },
  );

export const tableOf = (axes) =>
  shaped(
    axes,
    (at) => {
      const wave = (row) => 2 - 2 * Math.cos((Math.PI * row) / 300);
      const rows = Array.from({ length: 301 }, (_, row) => at(wave(row), -wave(row) / 10));
      const start = (group, options) => group.followTable(rows, options);
      // Rows that were laid out from a moving axis begin with a jump, and are refused.
      return { ...TABLE, cannotPause: true, mayFail: ['failed'], end: rows.at(-1), start };
    },
    { weight: 2, needs: onCard, draw: () => ({}) },
  );

export const paths = {
  calls: {
    line: {
      weight: 4,
      draw(random) {
        const axes = random.group();
        return { axes, to: [...axes].map(random.place), ...random.profile() };
      },
      run: ({ target, referee }, { axes, to, ...profile }) =>
        referee.move([...axes], { end: to }, (signal) =>
          target(axes).moveTo(to, { ...profile, signal }),
        ),
    },

    together: {
      needs: onCard,
      draw: (random) => ({ to: XYZ.map(random.place) }),
      run: ({ system, referee }, { to }) =>
        referee.move(XYZ, { end: to }, (signal) => system.group(XYZ).startTogether(to, { signal })),
    },

    arc: shaped(XY, (at) => ({
      ...curve,
      end: at(6, 0),
      via: at(3, 3),
      start: (group, options) => group.arc({ center: at(3, 0), angle: 180, direction }, options),
    })),

    circle: shaped(XY, (at) => ({
      ...curve,
      end: at(0, 0),
      via: at(-2, 2),
      start: (group, options) => group.arc({ center: at(-2, 0), angle: 360, direction }, options),
    })),

    helix: shaped(XYZ, (at) => ({
      ...curve,
      end: at(3, 0, 1.5),
      via: at(1.5, 1.5, 0.25),
      start: (group, options) =>
        group.helix({ center: at(1.5, 0), depth: 1.5, pitch: 1, direction }, options),
    })),

    spiral: shaped(
      XY,
      (at) => ({
        ...curve,
        end: at(-3, 0),
        via: at(-2, -11 / 6),
        start: (group, options) =>
          group.spiral({ center: at(-2, 0), to: at(-3, 0), turns: 1, direction }, options),
      }),
      { needs: onCard, weight: 0.5 },
    ),

    corner: shaped(
      XY,
      (at) => ({
        ...curve,
        end: at(6, -6),
        via: at(4 + Math.SQRT2, Math.SQRT2 - 2),
        start: (group, options) =>
          group.roundCorner({ corner: at(6, 0), to: at(6, -6), radius: 2 }, options),
      }),
      { needs: onCard, weight: 0.5 },
    ),

    zigzag: shaped(
      XY,
      (at) => ({
        end: at(4, 0.3),
        start: (group, options) => group.follow(zigzag(at), options),
      }),
      {
        draw: (random, setup) => ({
          accelTime: 0.02,
          ...(onCard(setup) && random.chance(0.5) && { blend: 100 }),
        }),
      },
    ),

    bead: shaped(
      XY,
      (at, { system }) => ({
        end: at(-2, 4),
        via: at(-6, 2),
        switches: 'valve',
        start: (group, options) => group.follow(bead(at, system.output('valve')), options),
      }),
      { weight: 2 },
    ),

    /** Z turns further than half its modulo, so the short way would be the other one. */
    turnAsWritten: {
      weight: 3,
      needs: (setup) => canPlan(setup) && setup.rotary === SMALL_MODULO,
      draw: (random) => ({ by: random.pick([-12, 13]) }),
      run({ target, referee }, { by }) {
        const [y, z] = ['y', 'z'].map((axis) => target(axis).command);
        const traits = { ...TABLE, relative: true, end: [y, z + by], travel: [0, by] };
        return referee.move(['y', 'z'], traits, (signal) =>
          target('yz').follow([line([y, z + by])], {
            deviation: 0.02,
            turns: 'as-written',
            signal,
          }),
        );
      },
    },

    plannedBead: plannedBeadOf(XY, 'valve'),
    table: tableOf(XY),
  },
};
