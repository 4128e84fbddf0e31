import { CONSTANTS } from '@pci-dmc/ffi';
import { refuse, type Caller } from '../../calls/checks.js';
import type { Motor } from '../../motor/motor.js';
import { AxisState } from '../../motor/state.js';
import { attemptEach } from '../../connection/errors.js';
import type { Point } from '../../planning/vectors.js';
import type { LimitCheck } from '../../supervision/limit-check.js';
import type { PathProgress } from '../../supervision/motion-error.js';
import { checkSegment } from '../../supervision/faults.js';
import { haltOf } from '../../supervision/halt.js';
import { pathOverride, PathRun } from '../../supervision/path-run.js';
import {
  RESTART,
  type FeedControl,
  type Phase,
  type Restart,
  type Task,
} from '../../supervision/task.js';
import type { Reading } from '../../cycle/readings.js';
import type { FullProfile } from '../profile.js';
import type { PathAction, Segment } from '../segments.js';
import { Source } from '../source.js';
import type { TraceOptions } from '../tracer.js';
import { endBlending, startBlending } from './blending.js';
import { MoveBuffer, type Blend } from './move-buffer.js';
import { highestOverride, passLimits, Blocks, type Block } from './blocks.js';

type Item = Segment | PathAction;

export interface PathJob {
  /** Gets the exact start in units, which is known only once the axes stand. */
  segments(origin: Point): Iterable<Item> | AsyncIterable<Item>;
  readonly turns?: TraceOptions['turns'];
  readonly profile: FullProfile;
  readonly tolerance?: number;
  /** Set for a path of many segments, whose errors say how far it got. */
  readonly path?: {
    readonly blend: Blend;
    readonly reserved: readonly Motor[];
    onProgress?(progress: PathProgress): void;
  };
}

/**
 * Runs segments as the card's own moves. Each ends at rest unless the next is there to blend with,
 * so a late source or a stalled program slows the machine down and never jolts it.
 */
export class PathMove implements Task {
  readonly action: string;
  readonly state = AxisState.SynchronizedMotion;
  readonly reserved: readonly Motor[] | undefined;
  readonly path: PathRun;
  readonly feed: FeedControl = {
    checkOverride: (call) => this.#checkOverride(call),
    followOverride: (changeTime) => this.#followOverride(changeTime),
    suspend: () => this.#suspend(),
  };
  #source: Source<Item> | undefined;
  #blocks!: Blocks;
  #buffer!: MoveBuffer;
  /** Worked out, but not yet sent. */
  #queue: Block[] = [];
  /** The largest feed override that each segment of an array allows. */
  #headrooms: number[] = [];
  #taken = 0;
  #dwell: { leftMs: number; since: number } | undefined;
  #blending = false;
  #over = false;

  constructor(
    private readonly call: Caller,
    readonly motors: readonly Motor[],
    private readonly job: PathJob,
  ) {
    this.action = call.name;
    this.reserved = job.path?.reserved;
    this.path = new PathRun(job.path?.onProgress, job.path !== undefined);
  }

  /** In a dwell the axes stand, and a ramp would only keep its outputs on for longer. */
  stopSeconds(asked = this.job.profile.decelTime): number {
    return this.#dwell ? 0 : Math.max(asked, this.#buffer.shortestStopSeconds);
  }

  check(limits: readonly LimitCheck[]): void {
    if (!this.#source) return this.#prepare(limits);
    for (const block of this.#known) if (block.kind === 'move') passLimits(limits, block.move);
  }

  #prepare(limitChecks: readonly LimitCheck[]): void {
    const { profile, tolerance, turns } = this.job;
    const blocks = (): Blocks => new Blocks(limitChecks, profile.velocity, { tolerance, turns });
    this.#blocks = blocks();
    this.#newBuffer(limitChecks);
    const segments = this.job.segments(this.#blocks.route.here);
    // A list can be checked to its end before anything moves.
    if (Array.isArray(segments)) {
      const trial = blocks();
      this.#headrooms = Array.from(segments, (segment: Item, i) =>
        this.#headroom(this.#blocksOf(trial, segment, i)),
      );
    }
    this.#source = new Source(this.call, 'segments', segments, 2 * CONSTANTS.motionBufferSize);
    this.#next();
  }

  start(limits: readonly LimitCheck[]): void {
    const blend = this.job.path?.blend ?? 0;
    if (blend !== 0 && !this.#blending) {
      this.#blending = true;
      startBlending(this.motors, blend === 'judged' ? 100 : blend);
    }
    if (this.#dwell) this.#dwell.since = this.#now();
    this.#sendOverride(0);
    this.#newBuffer(limits);
    this.#send(true);
  }

  observe(readings: readonly Reading[], phase: Phase): void {
    this.#buffer.tracker.look(phase === 'running', readings);
  }

  poll(readings: readonly Reading[]): boolean {
    const { inFlight } = this.#buffer;
    const running = inFlight[0];
    const state = this.#buffer.poll(readings);
    if (state === 'pending') return false;
    this.#send(state === 'arrived');
    // One segment can be several moves, each with a time of its own.
    if (inFlight[0] !== running) this.path.excuseDelay();
    if (state !== 'arrived' || inFlight.length > 0) return false;
    this.path.excuseDelay();
    if (this.#queue.length > 0 || !this.#source!.exhausted) return false;
    this.#blocks.route.rememberEnd();
    return true;
  }

  #suspend(): void {
    if (this.#dwell) this.#dwell.leftMs -= this.#now() - this.#dwell.since;
    const { tracker } = this.#buffer;
    tracker.look(false);
    const { place, later } = tracker.remainder;
    const commands = this.motors.map((motor) => motor.commandPulses());
    this.#queue.unshift(...(place ? this.#blocks.restOf(place, commands) : []), ...later);
    tracker.clear();
  }

  expectedMs(): number {
    return this.#buffer.expectedMs();
  }

  cleanUp(): void {
    this.#over = true;
    const steps = [() => this.#blending && endBlending(this.motors), () => this.#source?.close()];
    attemptEach(steps, (step) => step());
  }

  #newBuffer(limitChecks: readonly LimitCheck[]): void {
    const { profile, tolerance, path } = this.job;
    const commands = limitChecks.map(({ start }) => start);
    this.#buffer = new MoveBuffer(this.motors, commands, profile, tolerance, path?.blend ?? 0);
  }

  #send(atRest: boolean): void {
    const { inFlight } = this.#buffer;
    // An endless run of outputs must not hold up the event loop.
    for (let left = 2 * CONSTANTS.motionBufferSize; left > 0; left--) {
      const block = this.#next();
      // A generator is the user's code, and may have stopped or paused the path.
      if (!block || this.#over || haltOf(this.motors[0]!)) break;
      const done =
        block.kind === 'move'
          ? this.#buffer.offer(block)
          : atRest && inFlight.length === 0 && this.#act(block);
      if (!done) break;
      this.#queue.shift();
    }
    const sent = this.#queue[0]?.index ?? this.#taken;
    const completed = inFlight[0]?.block.index ?? sent;
    // The card may have only the first moves of the running segment.
    if (!this.#over)
      this.path.update(Math.max(sent, inFlight.length > 0 ? completed + 1 : 0), completed);
  }

  #act(action: PathAction): boolean {
    if (action.kind === 'output') {
      this.path.claim(action.output.terminal.bit);
      action.output.set(action.value);
      return true;
    }
    const now = this.#now();
    const dwell = this.#dwell ?? { leftMs: action.seconds * 1000, since: now };
    this.#dwell = now - dwell.since < dwell.leftMs ? dwell : undefined;
    return this.#dwell === undefined;
  }

  #next(): Block | undefined {
    while (this.#queue.length === 0) {
      const item = this.#source!.take();
      if (!item) break;
      this.#queue = this.#blocksOf(this.#blocks, item.value, this.#taken++);
      this.path.addTag(item.value.tag);
    }
    return this.#queue[0];
  }

  #headroom(blocks: readonly Block[]): number {
    return blocks.reduce(
      (least, block) => Math.min(least, block.kind === 'move' ? block.headroom : Infinity),
      Infinity,
    );
  }

  #checkOverride(call: Caller): void {
    if (!this.#source) return;
    const most = this.#headrooms
      .slice(this.#taken)
      .reduce((a, b) => Math.min(a, b), this.#headroom(this.#known));
    const factor = highestOverride(this.motors);
    if (factor <= most * (1 + 1e-9)) return;
    const allowed = `at most ${Math.floor(100 * most + 1e-6)}, to keep ${this.action} within maxVelocity`;
    refuse(call, 'percent', Math.round(100 * factor), allowed);
  }

  #followOverride(changeTime: number): Restart | void {
    if (!this.#buffer.retime()) return RESTART;
    this.#sendOverride(this.stopSeconds(changeTime));
  }

  /** The card's override for a group is that of one of its axes, and it is not known which. */
  #sendOverride(seconds: number): void {
    const factor = pathOverride(this.motors);
    for (const { commands } of this.motors) commands.sendOverride(factor, seconds);
  }

  /** The blocks that have been worked out and may not have ended. */
  get #known(): Block[] {
    return [...this.#buffer.tracker.open.map(({ block }) => block), ...this.#queue];
  }

  #blocksOf(blocks: Blocks, item: Item, index: number): Block[] {
    if (!this.job.path) return blocks.of(this.call, item, index);
    return checkSegment(this.call, index, item?.tag, (call) => blocks.of(call, item, index));
  }

  #now(): number {
    return this.motors[0]!.connection.clock.now();
  }
}
