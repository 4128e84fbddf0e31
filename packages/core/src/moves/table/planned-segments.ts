/** Checks a user's segments against the limits, and makes the planner's of them. */
import type { Caller } from '../../calls/checks.js';
import type { Motor } from '../../motor/motor.js';
import type { PathLimits } from '../../planning/look-ahead/limits.js';
import type { PlannerSegment } from '../../planning/look-ahead/reader.js';
import { reversals, type Primitive } from '../../planning/primitives.js';
import { checkSegment } from '../../supervision/faults.js';
import { limitAhead, type LimitCheck } from '../../supervision/limit-check.js';
import { completeProfile } from '../profile.js';
import { Route } from '../route.js';
import type { PathAction, Segment, Tag } from '../segments.js';
import type { Origin } from '../tracer.js';
import { checkDeviation, type PlanOptions } from './path-limits.js';
import { checkWrap } from './row-checks.js';

export type Item = Segment | PathAction;
export type OutputAction = Extract<PathAction, { kind: 'output' }>;

/** What the planner keeps for a segment until it has been passed. */
export interface Cue {
  readonly tag?: Tag;
  readonly action?: OutputAction;
}

/** The planner may move points beyond the path's own bounds, but not beyond this. */
export function travelOf({ motor, status, start }: LimitCheck, heading: number): number {
  const onCard = heading * motor.mapping.sign;
  const pressed = onCard > 0 ? status.positiveLimit : status.negativeLimit;
  return motor.mapping.units(pressed ? start : limitAhead(motor, onCard));
}

export class SegmentConverter {
  readonly route: Route;
  readonly #motors: readonly Motor[];
  #velocity: number | undefined;
  #count = 0;

  constructor(
    private readonly call: Caller,
    private readonly limitChecks: readonly Pick<LimitCheck, 'motor' | 'pass'>[],
    origin: Origin,
    private readonly limits: PathLimits,
    private readonly options: PlanOptions,
  ) {
    this.#motors = limitChecks.map(({ motor }) => motor);
    this.route = new Route(this.#motors, origin, options);
  }

  convert(item: Item): PlannerSegment<Cue> {
    return checkSegment(this.call, this.#count++, item?.tag, (call) => this.#convert(call, item));
  }

  #convert(call: Caller, item: Item): PlannerSegment<Cue> {
    const traced = this.route.next(call, item);
    const { tag } = item;
    const signal = tag === undefined ? undefined : { tag };
    if (traced.kind === 'dwell') return { kind: 'dwell', seconds: traced.seconds, signal };
    if (traced.kind === 'output') {
      this.#motors[0]!.connection.assertLinked(traced.output.terminal.address);
      return { kind: 'signal', signal: { tag, action: traced } };
    }
    const { primitives, rapid, exactStop, deviation } = traced;
    if (deviation !== undefined) checkDeviation(call, 'deviation', deviation, this.limits.rounding);
    for (const primitive of primitives)
      for (let axis = 0; axis < this.#motors.length; axis++)
        this.limitChecks[axis]!.pass(placesOf(call, this.#motors[axis]!, primitive, axis));
    // The path needs a velocity only if a segment has none.
    const velocity =
      traced.velocity ??
      (this.#velocity ??= completeProfile(call, this.#motors, this.options).velocity);
    return { kind: 'move', primitives, velocity, rapid, exactStop, deviation, signal };
  }
}

function placesOf(call: Caller, motor: Motor, primitive: Primitive, axis: number): number[] {
  const from = motor.mapping.pulses(primitive.from[axis]!);
  const to = motor.toPulses(call, 'the end', primitive.to[axis]!);
  checkWrap(call, motor, from, to);
  if (primitive.kind === 'line') return [from, to];
  const turns = reversals(primitive, axis).map((units) => motor.toPulses(call, 'the path', units));
  return [from, ...turns, to];
}
