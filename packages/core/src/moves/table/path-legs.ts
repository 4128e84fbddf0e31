/** Checks a user's segments against the limits, and hands them to the planner. */
import type { Caller } from '../../calls/checks.js';
import type { Motor } from '../../motor/motor.js';
import type { PlannerSegment, SegmentSource } from '../../planning/look-ahead/reader.js';
import { reversals, type Piece } from '../../planning/pieces.js';
import type { LimitCheck } from '../../supervision/limit-check.js';
import { Route } from '../route.js';
import type { PathAction, Segment } from '../segments.js';
import { Source } from '../source.js';
import type { Switch } from './writer/table-writer.js';

export type Item = Segment | PathAction;
export type OutputAction = Extract<PathAction, { kind: 'output' }>;

/** Of an async source: two seconds of the shortest lines. */
const READ_AHEAD = 4096;

export function switchOf({ output, value }: OutputAction, row: number): Switch {
  const { address, port, mask, inverted } = output.terminal;
  const { card, node, slot = 0 } = address;
  const unsafe = output.safe !== undefined && value !== output.safe;
  return { row, card, node, slot, port, mask, on: value !== inverted, unsafe };
}

export class PathLegs implements SegmentSource<OutputAction> {
  readonly route: Route;
  readonly source: Source<Item>;
  #taken = 0;

  /** An array is checked to its end at once. */
  constructor(
    private readonly call: Caller,
    private readonly limitChecks: readonly LimitCheck[],
    segments: Iterable<Item> | AsyncIterable<Item>,
    private readonly velocity: number,
    { tolerance, deviation }: { readonly tolerance?: number; readonly deviation?: number },
  ) {
    this.route = new Route(limitChecks, tolerance, false, deviation);
    if (Array.isArray(segments)) {
      const trial = new Route(limitChecks, tolerance, false, deviation);
      for (let i = 0; i < segments.length; i++) this.#legOf(trial, segments[i] as Item, i);
    }
    this.source = new Source(call, 'segments', segments, READ_AHEAD);
  }

  get exhausted(): boolean {
    return this.source.exhausted;
  }

  take(): PlannerSegment<OutputAction> | undefined {
    const item = this.source.take();
    return item && this.#legOf(this.route, item.value, this.#taken++);
  }

  #legOf(route: Route, item: Item, index: number): PlannerSegment<OutputAction> {
    const call = { name: `${this.call.name}, segment ${index}` };
    const leg = route.next(call, item);
    if (leg.kind === 'dwell') return leg;
    if (leg.kind === 'output') {
      this.limitChecks[0]!.motor.connection.assertLinked(leg.output.terminal.address);
      return { kind: 'signal', signal: leg };
    }
    for (const piece of leg.pieces)
      for (const [axis, limitCheck] of this.limitChecks.entries())
        limitCheck.pass(placesOf(call, limitCheck.motor, piece, axis));
    const { pieces, velocity = this.velocity, exactStop, deviation } = leg;
    return { kind: 'move', pieces, velocity, exactStop, deviation };
  }
}

/** The planner only ever cuts corners, so its rows lie between these. */
function placesOf(call: Caller, motor: Motor, piece: Piece, axis: number): number[] {
  const places = [motor.mapping.pulses(piece.from[axis]!)];
  for (const units of reversals(piece, axis)) places.push(motor.toPulses(call, 'the path', units));
  places.push(motor.toPulses(call, 'the end', piece.to[axis]!));
  return places;
}
