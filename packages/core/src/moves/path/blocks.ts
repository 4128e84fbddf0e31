/** Turns segments into the card's moves, and refuses those that the card or a limit forbids. */
import { I32_MAX, type Caller } from '../../calls/checks.js';
import { ArgumentError } from '../../calls/errors.js';
import { counts } from '../../calls/options.js';
import type { Motor } from '../../motor/motor.js';
import { DeviceError } from '../../connection/errors.js';
import { planeFirst } from '../../planning/curves.js';
import { partOf, pointAt, reversals } from '../../planning/primitives.js';
import { distance, type Point } from '../../planning/vectors.js';
import type { LimitCheck } from '../../supervision/limit-check.js';
import { checkTravel } from '../point-move.js';
import { originOf, Route, type TracedSegment } from '../route.js';
import { drawing, type TraceOptions } from '../tracer.js';
import type { PathAction, Segment } from '../segments.js';
import { cardMoves, inPulses, straight, whole, type CardMove } from './card-moves.js';
import { measure, type Measures } from './timing.js';

/** One move of the card. A segment may need a few, or none. */
export interface MoveBlock extends Measures {
  readonly kind: 'move';
  /** The segment's place in the path. */
  readonly index: number;
  readonly move: CardMove;
  /** In units a second. */
  readonly velocity: number;
  /** The largest feed override that keeps every axis's `maxVelocity`. */
  readonly headroom: number;
  readonly exactStop: boolean;
}

export type Block = MoveBlock | (PathAction & { readonly index: number });

/** A place on a move. */
export interface Place {
  readonly block: MoveBlock;
  readonly primitive: number;
  readonly t: number;
}

/** An axis that rests further than this from its path is taken back onto it first. */
const OFF_PATH_PULSES = 2;

/** The lowest runs, but any that would be too fast is refused, so that resetting one is safe. */
export function highestOverride(motors: readonly Motor[]): number {
  return Math.max(...motors.map(({ feedOverride }) => feedOverride));
}

export function passLimits(
  limitChecks: readonly LimitCheck[],
  { from, end, primitives }: CardMove,
): void {
  for (const [i, limitCheck] of limitChecks.entries()) {
    const within = primitives.flatMap((primitive) => [
      ...reversals(primitive, i),
      primitive.to[i]!,
    ]);
    limitCheck.pass([from[i]!, ...within.slice(0, -1), end[i]!]);
  }
}

function checkDrawable(
  call: Caller,
  motors: readonly Motor[],
  kind: TracedSegment['kind'],
  order: readonly number[] = [0, 1],
): void {
  const refuse = (why: string): never => {
    throw new DeviceError(`${call.name}: ${why}`);
  };
  if (kind === 'line') return;
  const what = kind === 'corner' ? 'a rounded corner' : 'a spiral';
  if ((kind === 'corner' || kind === 'spiral') && motors[0]!.kind === 'pulseMode1')
    refuse(`an RM04PI in mode 1 cannot run ${what}.`);
  if (kind === 'corner' && motors.length > 3) refuse(`${what} needs a group of two or three axes.`);
  // The card draws circles in pulses, so unequal scales would give ellipses.
  const plane = kind === 'corner' ? motors : order.slice(0, 2).map((place) => motors[place]!);
  if (plane.some(({ scale }) => scale !== plane[0]!.scale))
    refuse('a curve needs the same pulsesPerUnit on its axes, unless follow has a deviation.');
}

/** An arc whose end moves one more axis is the card's helix. */
function cardFormOf(
  call: Caller,
  segment: Segment,
  from: Point,
  end: Point,
): { kind: Segment['kind']; order?: number[] } {
  if (segment.kind !== 'arc') return { kind: segment.kind };
  const { plane = [0, 1] } = segment;
  const rising = [...end.keys()].filter((i) => !plane.includes(i) && from[i] !== end[i]);
  if (rising.length > 1)
    throw new DeviceError(
      `${call.name}: the card's helix moves one axis beside its plane. For more, use follow with a deviation.`,
    );
  const order = planeFirst([...plane, ...rising], end.length);
  const usual = order.every((place, i) => place === i);
  return { kind: rising.length > 0 ? 'helix' : 'arc', order: usual ? undefined : order };
}

export class Blocks {
  readonly route: Route;
  readonly #motors: readonly Motor[];
  #end: Point;

  constructor(
    private readonly limitChecks: readonly LimitCheck[],
    private readonly velocity: number,
    private readonly options: TraceOptions,
  ) {
    this.#motors = limitChecks.map(({ motor }) => motor);
    this.route = new Route(this.#motors, originOf(limitChecks), options);
    this.#end = limitChecks.map(({ start }) => start);
  }

  of(call: Caller, segment: Segment | PathAction, index: number): Block[] {
    const traced = this.route.next(call, segment);
    if (traced.kind === 'dwell') return [{ ...traced, index }];
    if (traced.kind === 'output') {
      // The axes stand while an output is switched, so they wait for it to act.
      const seconds = traced.output.delayMs / 1000;
      return [
        { ...traced, index },
        ...(seconds > 0 ? [{ kind: 'dwell', seconds, index } as const] : []),
      ];
    }
    if (traced.deviation !== undefined)
      throw new ArgumentError(call.name, 'deviation', 'needs follow with a deviation of its own');
    const motors = this.#motors;
    const { mappings, here } = this.route;
    if (segment.kind === 'helix') counts(call, 'pitch', segment.pitch, motors[2]!.scale, 1);
    const from = this.#end;
    const end = (this.#end = here.map((units, i) => motors[i]!.toPulses(call, 'the end', units)));
    const { kind, order } = cardFormOf(call, segment as Segment, from, end);
    checkDrawable(call, motors, kind, order);
    const primitives = traced.primitives.map((primitive) => inPulses(primitive, mappings));
    const moves = drawing(call, () =>
      cardMoves(kind, primitives, from, end, this.#slack(order), order),
    );
    if (moves.length === 0) for (const limitCheck of this.limitChecks) limitCheck.pass([]);
    const velocity = traced.velocity ?? this.velocity;
    // The segment's own shares count: those of a step of a pulse or two mean nothing.
    const { shares } = measure(motors, primitives);
    const factor = highestOverride(motors);
    let headroom = Infinity;
    // A rapid is held to maxVelocity when it is sent, at any override.
    for (const [i, motor] of traced.rapid ? [] : motors.entries()) {
      if (moves.length > 0) motor.checkSpeed(call, 'velocity', velocity * shares[i]!, factor);
      headroom = Math.min(
        headroom,
        (motor.settings.maxVelocity ?? Infinity) / (velocity * shares[i]!),
      );
    }
    const { exactStop } = traced;
    return moves.map((move) =>
      this.#check(call, this.#block(move, { index, velocity, headroom, exactStop })),
    );
  }

  /** What is left of a move on which the axes have come to rest. */
  restOf({ block, primitive, t }: Place, commands: Point): MoveBlock[] {
    const { shape, primitives, end, order } = block.move;
    const onPath = whole(pointAt(primitives[primitive]!, t));
    const from = distance(commands, onPath) > OFF_PATH_PULSES ? onPath : commands;
    const rest = [partOf(primitives[primitive]!, t), ...primitives.slice(primitive + 1)];
    const moves = [
      ...straight(commands, from),
      ...cardMoves(shape.kind, rest, from, end, this.#slack(order), order),
    ];
    return moves.map((move) => this.#block(move, block));
  }

  /** How far a helix's third axis may be from its course. */
  #slack(order?: readonly number[]): number {
    return Math.max(1, this.#motors[order?.[2] ?? 2]?.tolerancePulses(this.options.tolerance) ?? 0);
  }

  #block(
    move: CardMove,
    segment: Pick<MoveBlock, 'index' | 'velocity' | 'headroom' | 'exactStop'>,
  ): MoveBlock {
    return { ...segment, kind: 'move', move, ...measure(this.#motors, move.primitives) };
  }

  #check(call: Caller, block: MoveBlock): MoveBlock {
    const { move, velocity, pulses, units } = block;
    counts(call, 'velocity', velocity, pulses / units, 1, I32_MAX);
    for (const [i, motor] of this.#motors.entries())
      checkTravel(call, 'the end', motor, move.from[i]!, move.end[i]!);
    passLimits(this.limitChecks, move);
    return block;
  }
}
