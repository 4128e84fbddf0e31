/** G-code jobs, which are several paths in a row, with a check before them. */
import { parseGcode } from '@pci-dmc/gcode';
import { canPlan, shaped, TABLE } from './paths.js';
import { goOnSoon, stops } from './stops.js';

const program = (pause) => `G91 G17 G0 X-1 Z1
M3
G1 X-2 F2400
G2 Y2 J1
${pause}
G4 P0.02
G1 X1 Z-0.5
M5
M2`;

/** The job's own pause is one like any other, so the referee must hear of it. */
function withHeardPause(context) {
  const pause = () => stops.calls.pause.run(context, {});
  return new Proxy(context.system, {
    get(system, key) {
      const value = key === 'pause' ? pause : system[key];
      return typeof value === 'function' ? value.bind(system) : value;
    },
  });
}

const job = (pause) =>
  shaped(
    ['x', 'y', 'z'],
    (at, context) => ({
      ...TABLE,
      relative: true,
      endSlack: 0.02,
      end: at(-2, 2, 0.5),
      via: at(-4, 1, 1),
      switches: 'valve',
      // Before its first path it has nothing to pause.
      cannotPause: true,
      // Whatever stops its axes while it is checked ends it too.
      mayFail:
        context.setup.interlock || context.referee.motions.live.length > 0 ? ['interrupted'] : [],
      // A job that fails switches its outputs off again once its axes stand.
      start: (_, { signal }) =>
        parseGcode(program(pause))
          .run(withHeardPause(context), { signal, onPause: () => void goOnSoon(context) })
          .finally(context.referee.outputs.expectSafeWrites()),
    }),
    { needs: (setup) => canPlan(setup) && setup.maxVelocity && !setup.rotary, draw: () => ({}) },
  );

export const gcode = {
  build(machine) {
    for (const axis of machine.axes) axis.unit = 'mm';
    machine.gcode = { codes: { M3: { valve: true }, M5: { valve: false } } };
  },

  calls: { gcode: { ...job(''), weight: 2 }, gcodeWithPause: job('M0') },
};
