import { CONSTANTS } from '@pci-dmc/ffi';
import { refuse, type Caller } from '../../calls/checks.js';
import type { Motor } from '../../motor/motor.js';
import { AxisState } from '../../motor/state.js';
import { attemptEach } from '../../connection/errors.js';
import type { Point } from '../../planning/vectors.js';
import type { LimitCheck } from '../../supervision/limit-check.js';
import type { PathProgress } from '../../supervision/motion-error.js';
import { halts } from '../../supervision/occupancy.js';
import { RESTART, type Pace, type Restart, type Task } from '../../supervision/task.js';
import type { Reading } from '../../supervision/fault-monitor.js';
import { PathOutputs } from '../path-outputs.js';
import type { FullProfile } from '../profile.js';
import { ProgressReport } from '../progress.js';
import type { PathAction, Segment } from '../segments.js';
import { Source } from '../source.js';
import { endBlending, startBlending } from './blending.js';
import { MoveBuffer, type Blend } from './move-buffer.js';
import { fastestOverride, passLimits, Blocks, type Block } from './blocks.js';

type Item = Segment | PathAction;

export interface PathJob {
  /** Gets the exact start in units, which is known only once the axes stand. */
  segments(origin: Point): Iterable<Item> | AsyncIterable<Item>;
  /** The segments count from that start, so a modulo axis must not go the short way. */
  readonly relative?: boolean;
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
  readonly stopSeconds: number;
  readonly reserved: readonly Motor[] | undefined;
  readonly progress: (() => PathProgress) | undefined;
  readonly pace: Pace = {
    checkOverride: (call) => this.#checkOverride(call),
    followOverride: (changeTime) => this.#followOverride(changeTime),
  };
  readonly #report: ProgressReport;
  readonly #outputs = new PathOutputs();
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
    this.stopSeconds = job.profile.decelTime;
    this.reserved = job.path?.reserved;
    this.#report = new ProgressReport(job.path?.onProgress);
    this.progress = job.path && (() => this.#report.current);
  }

  get shortestStopSeconds(): number {
    return this.#buffer.shortestStopSeconds;
  }

  prepare(limitChecks: readonly LimitCheck[]): void {
    const { profile, tolerance, relative } = this.job;
    const blocks = (): Blocks => new Blocks(limitChecks, profile.velocity, tolerance, relative);
    this.#blocks = blocks();
    this.#newBuffer(limitChecks);
    const segments = this.job.segments(this.#blocks.route.here);
    // A list can be checked to its end before anything moves.
    if (Array.isArray(segments)) {
      const trial = blocks();
      this.#headrooms = Array.from(segments, (segment: Item, i) =>
        this.#headroom(trial.of(this.#caller(i), segment, i)),
      );
    }
    this.#source = new Source(this.call, 'segments', segments, 2 * CONSTANTS.motionBufferSize);
    this.#next();
  }

  start(): void {
    const blend = this.job.path?.blend ?? 0;
    this.#blending = blend !== 0;
    if (this.#blending) startBlending(this.motors, blend === 'judged' ? 100 : blend);
    this.#feed(true);
  }

  observe(paused: boolean): void {
    this.#buffer.tracker.look(!paused);
  }

  poll(readings: readonly Reading[]): boolean {
    const { inFlight } = this.#buffer;
    const running = inFlight[0];
    const state = this.#buffer.poll(readings);
    if (state === 'pending') return false;
    this.#feed(state === 'arrived');
    // One segment can be several moves, each with a time of its own.
    if (inFlight[0] !== running) this.#report.excuseDelay();
    if (state !== 'arrived' || inFlight.length > 0) return false;
    this.#report.excuseDelay();
    if (this.#queue.length > 0 || !this.#source!.exhausted) return false;
    this.#blocks.route.rememberEnd();
    return true;
  }

  suspend(): void {
    const { tracker } = this.#buffer;
    tracker.look(false);
    const { place, later } = tracker.remainder;
    const commands = this.motors.map((motor) => motor.commandPulses());
    this.#queue.unshift(...(place ? this.#blocks.restOf(place, commands) : []), ...later);
    tracker.clear();
  }

  resume(limitChecks: readonly LimitCheck[]): void {
    for (const block of this.#queue) if (block.kind === 'move') passLimits(limitChecks, block.move);
    if (this.#dwell) this.#dwell.since = this.#now();
    this.#newBuffer(limitChecks);
    this.#feed(true);
  }

  expectedMs(): number {
    return this.#buffer.expectedMs();
  }

  advanced(): boolean {
    return this.#report.takeAdvanced();
  }

  cleanUp(failed: boolean): void {
    this.#over = true;
    this.#source?.close();
    const blocks = [
      () => failed && this.#outputs.makeSafe(),
      () => this.#blending && endBlending(this.motors),
    ];
    attemptEach(blocks, (block) => block());
  }

  #newBuffer(limitChecks: readonly LimitCheck[]): void {
    const { profile, tolerance, path } = this.job;
    const commands = limitChecks.map(({ start }) => start);
    this.#buffer = new MoveBuffer(this.motors, commands, profile, tolerance, path?.blend ?? 0);
  }

  #feed(atRest: boolean): void {
    const { inFlight } = this.#buffer;
    // An endless run of outputs must not hold up the event loop.
    for (let left = 2 * CONSTANTS.motionBufferSize; left > 0; left--) {
      const block = this.#next();
      // A generator is the user's code, and may have stopped or paused the path.
      if (!block || this.#over || halts.has(this.motors[0]!)) break;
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
      this.#report.update(Math.max(sent, inFlight.length > 0 ? completed + 1 : 0), completed);
  }

  #act(action: PathAction): boolean {
    if (action.kind === 'output') {
      this.#outputs.add(action.output);
      action.output.set(action.value);
      return true;
    }
    const now = this.#now();
    const { leftMs, since } = this.#dwell ?? { leftMs: action.seconds * 1000, since: now };
    this.#dwell =
      now - since >= leftMs ? undefined : { leftMs: leftMs - (now - since), since: now };
    return this.#dwell === undefined;
  }

  #next(): Block | undefined {
    while (this.#queue.length === 0) {
      const item = this.#source!.take();
      if (!item) break;
      this.#queue = this.#blocks.of(this.#caller(this.#taken), item.value, this.#taken++);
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
    const known = [...this.#buffer.tracker.open.map(({ block }) => block), ...this.#queue];
    const most = this.#headrooms
      .slice(this.#taken)
      .reduce((a, b) => Math.min(a, b), this.#headroom(known));
    const factor = fastestOverride(this.motors);
    if (factor <= most * (1 + 1e-9)) return;
    const allowed = `at most ${Math.floor(100 * most + 1e-6)}, to keep ${this.action} within maxVelocity`;
    refuse(call, 'percent', Math.round(100 * factor), allowed);
  }

  #followOverride(changeTime: number): Restart | void {
    if (!this.#buffer.retime()) return RESTART;
    const seconds = Math.max(changeTime, this.shortestStopSeconds);
    for (const { commands } of this.motors) commands.sendOverride(seconds);
  }

  #caller(index: number): Caller {
    return this.job.path ? { name: `${this.action}, segment ${index}` } : this.call;
  }

  #now(): number {
    return this.motors[0]!.connection.clock.now();
  }
}
