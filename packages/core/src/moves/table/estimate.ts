/** What a planned path would take, from the same checks and the same planner as `follow`. */
import { setImmediate as nextTurn } from 'node:timers/promises';
import { refuse, type Caller } from '../../calls/checks.js';
import type { Motor } from '../../motor/motor.js';
import type { PathLimits } from '../../planning/look-ahead/limits.js';
import { Queue } from '../../planning/look-ahead/queue.js';
import type { PlannerSegment } from '../../planning/look-ahead/reader.js';
import { Stopwatch } from '../../planning/look-ahead/stopwatch.js';
import { lengthOf, reversals, type Primitive } from '../../planning/primitives.js';
import { minus, type Point } from '../../planning/vectors.js';
import { Fault } from '../../supervision/faults.js';
import { limitAhead, passSoftLimits } from '../../supervision/limit-check.js';
import type { PathProgress } from '../../supervision/motion-error.js';
import { originOf } from '../route.js';
import type { Origin } from '../tracer.js';
import { pathLimitsOf, type PlanOptions } from './path-limits.js';
import { SegmentConverter, type Cue, type Item } from './planned-segments.js';
import { checkTableAxes } from './player.js';
import { rowMsOf } from './writer/local-writer.js';

/** A segment that has been timed. `completed` counts it, and `tag` is its own. */
export interface EstimateProgress extends PathProgress {
  /** From the start of the path to the segment's end. */
  readonly seconds: number;
}

/** The options of `estimate`: those that `follow` would get, and a start. */
export interface EstimateOptions extends PlanOptions {
  /** Default: where the axes are commanded to be. */
  readonly from?: Point;
  /** Called for every segment. */
  readonly onProgress?: (progress: EstimateProgress) => void;
}

/** What a path would take. Points are in the group's order, and count a modulo axis's turns. */
export interface Estimate {
  /** For which the command moves or dwells. */
  readonly seconds: number;
  /** Rapids included. With a `rotaryDeviation`, that of the linear axes. */
  readonly length: number;
  /** The bounds of the path, its start included. */
  readonly min: number[];
  readonly max: number[];
  readonly end: number[];
}

const BATCH = 256;
/** The event loop gets a turn after so many steps of the stopwatch, some 10 ms. */
const STEPS_IN_A_TURN = 16;

export async function estimate(
  call: Caller,
  motors: readonly Motor[],
  segments: Iterable<Item> | AsyncIterable<Item>,
  options: EstimateOptions,
): Promise<Estimate> {
  options.signal?.throwIfAborted();
  checkTableAxes(call, motors);
  const run = new Estimation(call, motors, options);
  try {
    if (typeof segments !== 'object' || segments === null) refuseSegments(call, segments);
    if (Symbol.iterator in segments) {
      for (const item of segments) if (run.add(item)) await run.time();
    } else if (Symbol.asyncIterator in segments) {
      await untilAborted(addAll(run, segments), options.signal);
    } else refuseSegments(call, segments);
  } catch (error) {
    throw error instanceof Fault ? error.toError(call.name, motors) : error;
  }
  return run.finish();
}

async function addAll(run: Estimation, segments: AsyncIterable<Item>): Promise<void> {
  for await (const item of segments) if (run.add(item)) await run.time();
}

/** A source that has stalled must not keep an aborted call waiting. */
function untilAborted(work: Promise<void>, signal: AbortSignal | undefined): Promise<void> {
  if (!signal) return work;
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason as Error);
    signal.addEventListener('abort', abort, { once: true });
    void work.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort));
  });
}

function refuseSegments(call: Caller, segments: unknown): never {
  refuse(call, 'segments', segments, 'an iterable or an async iterable');
}

class Estimation {
  readonly #origin: Origin;
  readonly #limits: PathLimits;
  readonly #converter: SegmentConverter;
  readonly #stopwatch: Stopwatch<Cue>;
  readonly #ready = new Queue<PlannerSegment<Cue>>();
  readonly #min: number[];
  readonly #max: number[];
  #length = 0;
  #ended = false;
  #steps = 0;

  constructor(
    call: Caller,
    motors: readonly Motor[],
    private readonly options: EstimateOptions,
  ) {
    const { from, onProgress } = options;
    const origin = (this.#origin = from
      ? { point: Array.from(from), derived: false, wound: motors.map(() => 0) }
      : originOf(motors.map((motor) => ({ motor, start: motor.commandPulses() }))));
    const travel = (axis: number, heading: number): number => {
      const motor = motors[axis]!;
      return motor.mapping.units(limitAhead(motor, heading * motor.mapping.sign));
    };
    this.#limits = {
      ...pathLimitsOf(call, motors, options, rowMsOf(motors[0]!.connection)),
      travel,
    };
    const checks = motors.map((motor) => ({
      motor,
      pass: (places: readonly number[]) => passSoftLimits(motor, places),
    }));
    this.#converter = new SegmentConverter(call, checks, origin, this.#limits, options);
    [this.#min, this.#max] = [[...origin.point], [...origin.point]];

    const ready = this.#ready;
    const drained = (): boolean => this.#ended && ready.first === ready.end;
    const source = {
      take() {
        const segment = ready.at(ready.first);
        if (segment) ready.dropBefore(ready.first + 1);
        return segment;
      },
      get exhausted() {
        return drained();
      },
    };
    let completed = 0;
    this.#stopwatch = new Stopwatch(origin.point, this.#limits, source, (cue, seconds) =>
      onProgress?.({ sent: ready.end, completed: ++completed, tag: cue?.tag, seconds }),
    );
  }

  /** Tells whether a batch is ready to be timed. */
  add(item: Item): boolean {
    this.options.signal?.throwIfAborted();
    const segment = this.#converter.convert(item);
    if (segment.kind === 'move')
      for (const primitive of segment.primitives) this.#measure(primitive);
    this.#ready.push(segment);
    return this.#ready.end - this.#ready.first >= BATCH;
  }

  /** Times all that has been added. Gives the seconds once the path has ended. */
  async time(): Promise<number | undefined> {
    for (;;) {
      const seconds = this.#stopwatch.step();
      if (++this.#steps % STEPS_IN_A_TURN === 0) await nextTurn();
      this.options.signal?.throwIfAborted();
      if (seconds !== undefined || this.#stopwatch.starved) return seconds;
    }
  }

  async finish(): Promise<Estimate> {
    this.#ended = true;
    const seconds = (await this.time())!;
    const counted = (point: Point): number[] => minus(point, this.#origin.wound);
    const end = counted(this.#converter.route.here);
    return { seconds, length: this.#length, min: counted(this.#min), max: counted(this.#max), end };
  }

  #measure(primitive: Primitive): void {
    let length2 = lengthOf(primitive) ** 2;
    for (let axis = 0; axis < primitive.to.length; axis++) {
      const end = primitive.to[axis]!;
      if (this.#limits.rotaryScales?.[axis]) length2 -= (end - primitive.from[axis]!) ** 2;
      const places = reversals(primitive, axis);
      this.#min[axis] = Math.min(this.#min[axis]!, end, ...places);
      this.#max[axis] = Math.max(this.#max[axis]!, end, ...places);
    }
    this.#length += Math.sqrt(Math.max(0, length2));
  }
}
