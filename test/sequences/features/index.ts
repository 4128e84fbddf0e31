import { axisMoves } from './axis-moves.js';
import { cam } from './cam.js';
import { clients } from './clients.js';
import { closing } from './closing.js';
import { driveModes } from './drive-modes.js';
import { faults } from './faults.js';
import { gantry } from './gantry.js';
import { gcode } from './gcode.js';
import { homing } from './homing.js';
import { interlocks } from './interlocks.js';
import { limits } from './limits.js';
import { machine } from './machine.js';
import { outputs } from './outputs.js';
import { paths } from './paths.js';
import { power } from './power.js';
import { raw } from './raw.js';
import { reads } from './reads.js';
import { screw } from './screw.js';
import { sources } from './sources.js';
import { stations } from './stations.js';
import { stops } from './stops.js';
import { triggers } from './triggers.js';

/**
 * A feature joins the sequences with a file that has any of these:
 * - `choices`: settings that are drawn for each sequence. The first of each is the plainest.
 * - `build(machine, setup)`: adds to the machine.
 * - `draws(random, setup)`: replaces draws that calls share, such as that of an axis.
 * - `prepare({ system, setup })`: acts on the enabled machine before the referee comes.
 * - `watch(context)`: gives the referee further judges, before the first call. Each has `judge()`
 *   for every cycle, and may have `beforeCall()`, `onDisable(axis)` and `onEmergencyStop(names)`.
 * - `calls`: each has `run(context, args)`, and may have `draw(random, setup)` for its arguments,
 *   `needs(setup)`, a `weight` other than 1, `then(args)` for the call that tends to follow it,
 *   `anyone` if a watcher may make it, and `reads` if it must change nothing.
 * - `mend(context)`: takes away what would keep a call from settling, after the last one.
 */
export const FEATURES = [
  machine,
  axisMoves,
  driveModes,
  paths,
  stops,
  outputs,
  power,
  limits,
  interlocks,
  faults,
  reads,
  clients,
  closing,
  stations,
  cam,
  gantry,
  screw,
  triggers,
  homing,
  raw,
  gcode,
  sources,
];

export const CHOICES = Object.assign({}, ...FEATURES.map(({ choices }) => choices));
export const CALLS = Object.assign({}, ...FEATURES.map(({ calls }) => calls));
