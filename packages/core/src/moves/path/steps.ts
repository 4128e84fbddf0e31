/** Turns segments into the card's moves, and refuses those that the card or a limit forbids. */
import { I32_MAX, type Caller } from '../../calls/checks.js';
import { counts } from '../../calls/options.js';
import type { Channel } from '../../channel/channel.js';
import { DeviceError } from '../../connection/errors.js';
import { partOf, pointAt, reversals } from '../../planning/pieces.js';
import { distance, type Point } from '../../planning/vectors.js';
import type { Fence } from '../../supervision/fence.js';
import { checkTravel } from '../point-move.js';
import { drawing, Route, type Stretch } from '../route.js';
import type { PathAction, Segment } from '../segments.js';
import { cardMoves, inPulses, straight, whole, type CardMove } from './card-moves.js';
import { measure, type Measures } from './timing.js';

/** One move of the card. A segment may need a few, or none. */
export interface MoveStep extends Measures {
  readonly kind: 'move';
  /** The segment's place in the path. */
  readonly index: number;
  readonly move: CardMove;
  /** In units a second. */
  readonly velocity: number;
  /** The largest feed override that keeps every axis's `maxVelocity`. */
  readonly headroom: number;
}

export type Step = MoveStep | (PathAction & { readonly index: number });

/** A place on a move. */
export interface Place {
  readonly step: MoveStep;
  readonly piece: number;
  readonly t: number;
}

/** An axis that rests further than this from its path is taken back onto it first. */
const OFF_PATH_PULSES = 2;

/** The card's override for a group is that of one of its axes, and it is not known which. */
export function fastestOverride(channels: readonly Channel[]): number {
  return Math.max(...channels.map(({ feedOverride }) => feedOverride));
}

export function passFences(fences: readonly Fence[], { from, end, pieces }: CardMove): void {
  for (const [i, fence] of fences.entries()) {
    const within = pieces.flatMap((piece) => [...reversals(piece, i), piece.to[i]!]);
    fence.pass([from[i]!, ...within.slice(0, -1), end[i]!]);
  }
}

function checkDrawable(call: Caller, channels: readonly Channel[], kind: Stretch['kind']): void {
  const refuse = (why: string): never => {
    throw new DeviceError(`${call.name}: ${why}`);
  };
  if (kind === 'line') return;
  const what = kind === 'corner' ? 'a rounded corner' : 'a spiral';
  if ((kind === 'corner' || kind === 'spiral') && channels[0]!.kind === 'pulseMode1')
    refuse(`an RM04PI in mode 1 cannot run ${what}.`);
  if (kind === 'corner' && channels.length > 3)
    refuse(`${what} needs a group of two or three axes.`);
  // The card draws circles in pulses, so unequal scales would give ellipses.
  const plane = kind === 'corner' ? channels : channels.slice(0, 2);
  if (plane.some(({ scale }) => scale !== channels[0]!.scale))
    refuse('a curve needs the same pulsesPerUnit on its axes, unless follow has a deviation.');
}

export class Steps {
  readonly route: Route;
  readonly #channels: readonly Channel[];
  readonly #slack: number;
  #end: Point;

  constructor(
    private readonly fences: readonly Fence[],
    private readonly velocity: number,
    tolerance: number | undefined,
    literal?: boolean,
  ) {
    this.route = new Route(fences, tolerance, literal);
    this.#channels = fences.map(({ channel }) => channel);
    this.#slack = Math.max(1, this.#channels[2]?.tolerancePulses(tolerance) ?? 0);
    this.#end = fences.map(({ start }) => start);
  }

  of(call: Caller, segment: Segment | PathAction, index: number): Step[] {
    const leg = this.route.next(call, segment);
    if (leg.kind === 'output' || leg.kind === 'dwell') return [{ ...leg, index }];
    const channels = this.#channels;
    const { mappings, here } = this.route;
    checkDrawable(call, channels, leg.kind);
    if (segment.kind === 'helix') counts(call, 'pitch', segment.pitch, channels[2]!.scale, 1);
    const from = this.#end;
    const end = (this.#end = here.map((units, i) => channels[i]!.toPulses(call, 'the end', units)));
    const pieces = leg.pieces.map((piece) => inPulses(piece, mappings));
    const moves = drawing(call, () => cardMoves(leg.kind, pieces, from, end, this.#slack));
    if (moves.length === 0) for (const fence of this.fences) fence.pass([]);
    const velocity = leg.velocity ?? this.velocity;
    // The segment's own shares count: those of a step of a pulse or two mean nothing.
    const { shares } = measure(channels, pieces);
    const factor = fastestOverride(channels);
    let headroom = Infinity;
    for (const [i, channel] of channels.entries()) {
      if (moves.length > 0) channel.checkSpeed(call, 'velocity', velocity * shares[i]!, factor);
      headroom = Math.min(
        headroom,
        (channel.settings.maxVelocity ?? Infinity) / (velocity * shares[i]!),
      );
    }
    return moves.map((move) => this.#check(call, this.#step(move, { index, velocity, headroom })));
  }

  /** What is left of a move on which the axes have come to rest. */
  restOf({ step, piece, t }: Place, commands: Point): MoveStep[] {
    const { shape, pieces, end } = step.move;
    const onPath = whole(pointAt(pieces[piece]!, t));
    const from = distance(commands, onPath) > OFF_PATH_PULSES ? onPath : commands;
    const rest = [partOf(pieces[piece]!, t), ...pieces.slice(piece + 1)];
    const moves = [
      ...straight(commands, from),
      ...cardMoves(shape.kind, rest, from, end, this.#slack),
    ];
    return moves.map((move) => this.#step(move, step));
  }

  #step(move: CardMove, segment: Pick<MoveStep, 'index' | 'velocity' | 'headroom'>): MoveStep {
    return { ...segment, kind: 'move', move, ...measure(this.#channels, move.pieces) };
  }

  #check(call: Caller, step: MoveStep): MoveStep {
    const { move, velocity, pulses, units } = step;
    counts(call, 'velocity', velocity, pulses / units, 1, I32_MAX);
    for (const [i, channel] of this.#channels.entries())
      checkTravel(call, 'the end', channel, move.from[i]!, move.end[i]!);
    passFences(this.fences, move);
    return step;
  }
}
