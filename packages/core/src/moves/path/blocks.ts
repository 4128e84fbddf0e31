/** Turns segments into the card's moves, and refuses those that the card or a limit forbids. */
import { I32_MAX, type Caller } from '../../calls/checks.js';
import { counts } from '../../calls/options.js';
import type { Motor } from '../../motor/motor.js';
import { DeviceError } from '../../connection/errors.js';
import { partOf, pointAt, reversals } from '../../planning/pieces.js';
import { distance, type Point } from '../../planning/vectors.js';
import type { LimitCheck } from '../../supervision/limit-check.js';
import { checkTravel } from '../point-move.js';
import { drawing, Route, type Stretch } from '../route.js';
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
}

export type Block = MoveBlock | (PathAction & { readonly index: number });

/** A place on a move. */
export interface Place {
  readonly block: MoveBlock;
  readonly piece: number;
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
  { from, end, pieces }: CardMove,
): void {
  for (const [i, limitCheck] of limitChecks.entries()) {
    const within = pieces.flatMap((piece) => [...reversals(piece, i), piece.to[i]!]);
    limitCheck.pass([from[i]!, ...within.slice(0, -1), end[i]!]);
  }
}

function checkDrawable(call: Caller, motors: readonly Motor[], kind: Stretch['kind']): void {
  const refuse = (why: string): never => {
    throw new DeviceError(`${call.name}: ${why}`);
  };
  if (kind === 'line') return;
  const what = kind === 'corner' ? 'a rounded corner' : 'a spiral';
  if ((kind === 'corner' || kind === 'spiral') && motors[0]!.kind === 'pulseMode1')
    refuse(`an RM04PI in mode 1 cannot run ${what}.`);
  if (kind === 'corner' && motors.length > 3) refuse(`${what} needs a group of two or three axes.`);
  // The card draws circles in pulses, so unequal scales would give ellipses.
  const plane = kind === 'corner' ? motors : motors.slice(0, 2);
  if (plane.some(({ scale }) => scale !== motors[0]!.scale))
    refuse('a curve needs the same pulsesPerUnit on its axes, unless follow has a deviation.');
}

export class Blocks {
  readonly route: Route;
  readonly #motors: readonly Motor[];
  readonly #slack: number;
  #end: Point;

  constructor(
    private readonly limitChecks: readonly LimitCheck[],
    private readonly velocity: number,
    tolerance: number | undefined,
    literal?: boolean,
  ) {
    this.route = new Route(limitChecks, tolerance, literal);
    this.#motors = limitChecks.map(({ motor }) => motor);
    this.#slack = Math.max(1, this.#motors[2]?.tolerancePulses(tolerance) ?? 0);
    this.#end = limitChecks.map(({ start }) => start);
  }

  of(call: Caller, segment: Segment | PathAction, index: number): Block[] {
    const leg = this.route.next(call, segment);
    if (leg.kind === 'output' || leg.kind === 'dwell') return [{ ...leg, index }];
    const motors = this.#motors;
    const { mappings, here } = this.route;
    checkDrawable(call, motors, leg.kind);
    if (segment.kind === 'helix') counts(call, 'pitch', segment.pitch, motors[2]!.scale, 1);
    const from = this.#end;
    const end = (this.#end = here.map((units, i) => motors[i]!.toPulses(call, 'the end', units)));
    const pieces = leg.pieces.map((piece) => inPulses(piece, mappings));
    const moves = drawing(call, () => cardMoves(leg.kind, pieces, from, end, this.#slack));
    if (moves.length === 0) for (const limitCheck of this.limitChecks) limitCheck.pass([]);
    const velocity = leg.velocity ?? this.velocity;
    // The segment's own shares count: those of a step of a pulse or two mean nothing.
    const { shares } = measure(motors, pieces);
    const factor = highestOverride(motors);
    let headroom = Infinity;
    for (const [i, motor] of motors.entries()) {
      if (moves.length > 0) motor.checkSpeed(call, 'velocity', velocity * shares[i]!, factor);
      headroom = Math.min(
        headroom,
        (motor.settings.maxVelocity ?? Infinity) / (velocity * shares[i]!),
      );
    }
    return moves.map((move) => this.#check(call, this.#block(move, { index, velocity, headroom })));
  }

  /** What is left of a move on which the axes have come to rest. */
  restOf({ block, piece, t }: Place, commands: Point): MoveBlock[] {
    const { shape, pieces, end } = block.move;
    const onPath = whole(pointAt(pieces[piece]!, t));
    const from = distance(commands, onPath) > OFF_PATH_PULSES ? onPath : commands;
    const rest = [partOf(pieces[piece]!, t), ...pieces.slice(piece + 1)];
    const moves = [
      ...straight(commands, from),
      ...cardMoves(shape.kind, rest, from, end, this.#slack),
    ];
    return moves.map((move) => this.#block(move, block));
  }

  #block(move: CardMove, segment: Pick<MoveBlock, 'index' | 'velocity' | 'headroom'>): MoveBlock {
    return { ...segment, kind: 'move', move, ...measure(this.#motors, move.pieces) };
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
