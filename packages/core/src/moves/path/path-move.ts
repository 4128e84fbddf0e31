import { CONSTANTS } from '@pci-dmc/ffi';
import { refuse, type Caller } from '../../calls/checks.js';
import type { Channel } from '../../channel/channel.js';
import { AxisState } from '../../channel/state.js';
import { attemptEach } from '../../connection/errors.js';
import type { Point } from '../../planning/vectors.js';
import type { Fence } from '../../supervision/fence.js';
import type { PathProgress } from '../../supervision/motion-error.js';
import { halts } from '../../supervision/occupancy.js';
import { RESTART, type Pace, type Restart, type Task } from '../../supervision/task.js';
import type { Reading } from '../../supervision/watch.js';
import { PathOutputs } from '../path-outputs.js';
import type { FullProfile } from '../profile.js';
import { ProgressReport } from '../progress.js';
import type { PathAction, Segment } from '../segments.js';
import { Source } from '../source.js';
import { endBlending, startBlending } from './blending.js';
import { Feeder, type Blend } from './feeder.js';
import { fastestOverride, passFences, Steps, type Step } from './steps.js';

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
    readonly reserved: readonly Channel[];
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
  readonly reserved: readonly Channel[] | undefined;
  readonly progress: (() => PathProgress) | undefined;
  readonly pace: Pace = {
    checkOverride: (call) => this.#checkOverride(call),
    followOverride: (changeTime) => this.#followOverride(changeTime),
  };
  readonly #report: ProgressReport;
  readonly #outputs = new PathOutputs();
  #source: Source<Item> | undefined;
  #steps!: Steps;
  #feeder!: Feeder;
  /** Worked out, but not yet sent. */
  #queue: Step[] = [];
  /** The largest feed override that each segment of an array allows. */
  #headrooms: number[] = [];
  #taken = 0;
  #dwell: { leftMs: number; since: number } | undefined;
  #blending = false;
  #over = false;

  constructor(
    private readonly call: Caller,
    readonly channels: readonly Channel[],
    private readonly job: PathJob,
  ) {
    this.action = call.name;
    this.stopSeconds = job.profile.decelTime;
    this.reserved = job.path?.reserved;
    this.#report = new ProgressReport(job.path?.onProgress);
    this.progress = job.path && (() => this.#report.current);
  }

  get shortestStopSeconds(): number {
    return this.#feeder.shortestStopSeconds;
  }

  prepare(fences: readonly Fence[]): void {
    const { profile, tolerance, relative } = this.job;
    const steps = (): Steps => new Steps(fences, profile.velocity, tolerance, relative);
    this.#steps = steps();
    this.#newFeeder(fences);
    const segments = this.job.segments(this.#steps.route.here);
    // A list can be checked to its end before anything moves.
    if (Array.isArray(segments)) {
      const trial = steps();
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
    if (this.#blending) startBlending(this.channels, blend === 'judged' ? 100 : blend);
    this.#feed(true);
  }

  observe(paused: boolean): void {
    this.#feeder.tracker.look(!paused);
  }

  poll(readings: readonly Reading[]): boolean {
    const { inFlight } = this.#feeder;
    const running = inFlight[0];
    const state = this.#feeder.poll(readings);
    if (state === 'pending') return false;
    this.#feed(state === 'arrived');
    // One segment can be several moves, each with a time of its own.
    if (inFlight[0] !== running) this.#report.excuseDelay();
    if (state !== 'arrived' || inFlight.length > 0) return false;
    this.#report.excuseDelay();
    if (this.#queue.length > 0 || !this.#source!.exhausted) return false;
    this.#steps.route.rememberEnd();
    return true;
  }

  suspend(): void {
    const { tracker } = this.#feeder;
    tracker.look(false);
    const { place, later } = tracker.remainder;
    const commands = this.channels.map((channel) => channel.commandPulses());
    this.#queue.unshift(...(place ? this.#steps.restOf(place, commands) : []), ...later);
    tracker.clear();
  }

  resume(fences: readonly Fence[]): void {
    for (const step of this.#queue) if (step.kind === 'move') passFences(fences, step.move);
    if (this.#dwell) this.#dwell.since = this.#now();
    this.#newFeeder(fences);
    this.#feed(true);
  }

  expectedMs(): number {
    return this.#feeder.expectedMs();
  }

  advanced(): boolean {
    return this.#report.takeAdvanced();
  }

  cleanUp(failed: boolean): void {
    this.#over = true;
    this.#source?.close();
    const steps = [
      () => failed && this.#outputs.makeSafe(),
      () => this.#blending && endBlending(this.channels),
    ];
    attemptEach(steps, (step) => step());
  }

  #newFeeder(fences: readonly Fence[]): void {
    const { profile, tolerance, path } = this.job;
    const commands = fences.map(({ start }) => start);
    this.#feeder = new Feeder(this.channels, commands, profile, tolerance, path?.blend ?? 0);
  }

  #feed(atRest: boolean): void {
    const { inFlight } = this.#feeder;
    // An endless run of outputs must not hold up the event loop.
    for (let left = 2 * CONSTANTS.motionBufferSize; left > 0; left--) {
      const step = this.#next();
      // A generator is the user's code, and may have stopped or paused the path.
      if (!step || this.#over || halts.has(this.channels[0]!)) break;
      const done =
        step.kind === 'move'
          ? this.#feeder.offer(step)
          : atRest && inFlight.length === 0 && this.#act(step);
      if (!done) break;
      this.#queue.shift();
    }
    const sent = this.#queue[0]?.index ?? this.#taken;
    const completed = inFlight[0]?.step.index ?? sent;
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

  #next(): Step | undefined {
    while (this.#queue.length === 0) {
      const item = this.#source!.take();
      if (!item) break;
      this.#queue = this.#steps.of(this.#caller(this.#taken), item.value, this.#taken++);
    }
    return this.#queue[0];
  }

  #headroom(steps: readonly Step[]): number {
    return steps.reduce(
      (least, step) => Math.min(least, step.kind === 'move' ? step.headroom : Infinity),
      Infinity,
    );
  }

  #checkOverride(call: Caller): void {
    if (!this.#source) return;
    const known = [...this.#feeder.tracker.open.map(({ step }) => step), ...this.#queue];
    const most = this.#headrooms
      .slice(this.#taken)
      .reduce((a, b) => Math.min(a, b), this.#headroom(known));
    const factor = fastestOverride(this.channels);
    if (factor <= most * (1 + 1e-9)) return;
    const allowed = `at most ${Math.floor(100 * most + 1e-6)}, to keep ${this.action} within maxVelocity`;
    refuse(call, 'percent', Math.round(100 * factor), allowed);
  }

  #followOverride(changeTime: number): Restart | void {
    if (!this.#feeder.retime()) return RESTART;
    const seconds = Math.max(changeTime, this.shortestStopSeconds);
    for (const { commands } of this.channels) commands.sendOverride(seconds);
  }

  #caller(index: number): Caller {
    return this.job.path ? { name: `${this.action}, segment ${index}` } : this.call;
  }

  #now(): number {
    return this.channels[0]!.connection.clock.now();
  }
}
