/** Checks a user's segments one after the other. */
import { checkFlag, refuse, type Caller } from '../calls/checks.js';
import { ArgumentError } from '../calls/errors.js';
import { checkOptions, finite, positive } from '../calls/options.js';
import type { Motor } from '../motor/motor.js';
import { steepestSlope, type Primitive } from '../planning/primitives.js';
import type { LimitCheck } from '../supervision/limit-check.js';
import type { PathAction, Segment } from './segments.js';
import { Tracer, type Origin } from './tracer.js';

/** A segment that moves, with its geometry. */
export interface TracedSegment {
  readonly kind: Segment['kind'];
  readonly primitives: readonly Primitive[];
  /** That of a rapid is along all axes, rotary ones too. */
  readonly velocity: number | undefined;
  readonly rapid: boolean;
  readonly exactStop: boolean;
  readonly deviation: number | undefined;
}

const ACTION_KEYS = ['kind', 'tag'];
const MOVE_KEYS = [...ACTION_KEYS, 'velocity', 'rapid', 'exactStop', 'deviation'];
const KEYS = {
  line: ['to', ...MOVE_KEYS],
  arc: ['center', 'to', 'angle', 'direction', 'plane', 'turns', ...MOVE_KEYS],
  helix: ['center', 'depth', 'pitch', 'direction', ...MOVE_KEYS],
  spiral: ['center', 'to', 'turns', 'direction', ...MOVE_KEYS],
  corner: ['corner', 'to', 'radius', ...MOVE_KEYS],
  output: ['output', 'value', ...ACTION_KEYS],
  dwell: ['seconds', ...ACTION_KEYS],
};

/** The exact place of axes that stand at these commands. */
export function originOf(axes: readonly Pick<LimitCheck, 'motor' | 'start'>[]): Origin {
  const ends = axes.map(({ motor, start }) => motor.origin(start));
  return {
    point: ends.map(({ pulses, fraction }, i) => axes[i]!.motor.mapping.units(pulses + fraction)),
    derived: ends.some(({ derived }) => derived),
    wound: axes.map(({ motor: { mapping }, start }) =>
      mapping.modulo === undefined
        ? 0
        : // Within half a pulse below a whole turn, the axis was sent to that turn.
          mapping.modulo *
          Math.floor((mapping.units(start) + 0.5 / mapping.scale) / mapping.modulo),
    ),
  };
}

export class Route extends Tracer {
  /** `call` names the segment in errors. */
  next(call: Caller, segment: Segment | PathAction): TracedSegment | PathAction {
    if (!Object.hasOwn(KEYS, segment?.kind))
      refuse(call, 'kind', segment?.kind, `one of ${Object.keys(KEYS).join(', ')}`);
    checkOptions(call, segment, KEYS[segment.kind]);
    if (segment.kind === 'output' || segment.kind === 'dwell') return checkAction(call, segment);
    const { kind, rapid = false, exactStop = false, deviation } = segment;
    const primitives = this.trace(call, segment);
    checkFlag(call, 'rapid', rapid);
    checkFlag(call, 'exactStop', exactStop);
    if (segment.velocity !== undefined) positive(call, 'velocity', segment.velocity);
    if (rapid && segment.velocity !== undefined)
      throw new ArgumentError(call.name, 'velocity', 'cannot be given together with rapid');
    const velocity = rapid ? rapidVelocity(call, this.motors, primitives) : segment.velocity;
    return { kind, primitives, velocity, rapid, exactStop, deviation };
  }

  /** Lets the next motion start from the exact end. Call it once the axes have arrived. */
  rememberEnd(): void {
    for (const [i, motor] of this.motors.entries()) {
      const end = { ...motor.mapping.spot(this.here[i]!), derived: this.derived };
      motor.rememberEnd(end, motor.commandPulses());
    }
  }
}

function rapidVelocity(
  call: Caller,
  motors: readonly Motor[],
  primitives: readonly Primitive[],
): number {
  let velocity = Infinity;
  for (const [i, { settings, label }] of motors.entries()) {
    const share = Math.max(...primitives.map((primitive) => steepestSlope(primitive, i)));
    if (share === 0) continue;
    const top = settings.maxVelocity ?? settings.velocity;
    if (top === undefined) refuse(call, 'maxVelocity', top, `set on ${label} for a rapid`);
    velocity = Math.min(velocity, top / share);
  }
  // Any speed will do for a rapid that goes nowhere.
  return velocity < Infinity ? velocity : 1;
}

function checkAction(call: Caller, action: PathAction): PathAction {
  if (action.kind === 'dwell') finite(call, 'seconds', action.seconds, 0);
  else if (action.output?.terminal === undefined)
    refuse(call, 'output', action.output, 'an output, such as system.output(name) gives');
  else checkFlag(call, 'value', action.value);
  return { ...action };
}
