import { CONSTANTS, ErrorCode } from '@pci-dmc/ffi';
import { I32_MAX, type Caller } from '../../calls/checks.js';
import { DmcError } from '../../calls/errors.js';
import { counts, positive } from '../../calls/options.js';
import type { Channel } from '../../channel/channel.js';
import type { Ramp } from '../../channel/commands.js';
import { AxisState } from '../../channel/state.js';
import type { Task } from '../../supervision/activity.js';
import { Arrival } from '../../supervision/arrival.js';
import { checkSoftLimits } from '../../supervision/faults.js';
import type { PathProgress } from '../../supervision/motion-error.js';
import { checkHeading, type Reading } from '../../supervision/watch.js';
import { checkTravel } from '../point-move.js';
import { durationMs, rampOf, type FullProfile } from '../profile.js';
import { ProgressReport } from '../progress.js';
import type { Point, Segment } from '../segments.js';
import { Source } from '../source.js';
import { endBlending, startBlending } from './blending.js';
import { sendSegment } from './send.js';
import { Planner, type Planned } from './shapes.js';

export interface PathJob {
  /** Gets the exact start in units, which is known only once the axes stand. */
  segments(origin: Point): Iterable<Segment> | AsyncIterable<Segment>;
  readonly profile: FullProfile;
  readonly tolerance?: number;
  /** Set for a path of many segments, whose errors say how far it got. */
  readonly path?: {
    readonly blend: number;
    readonly reserved: readonly Channel[];
    onProgress?(progress: PathProgress): void;
  };
}

interface Step extends Planned {
  readonly index: number;
  readonly ramp: Ramp;
  readonly exactEnd: Point | undefined;
}

/**
 * Feeds segments through the card's buffer. Each segment ends at rest unless the next is there to
 * blend with, so a late source or a stalled program slows the machine down and never jolts it.
 */
export class PathMove implements Task {
  readonly action: string;
  readonly state = AxisState.SynchronizedMotion;
  readonly stopSeconds: number;
  readonly reserved: readonly Channel[] | undefined;
  readonly progress: (() => PathProgress) | undefined;
  readonly #report: ProgressReport;
  /** Sent, and not known to be finished. */
  readonly #inFlight: Step[] = [];
  #source: Source<Segment> | undefined;
  #arrival!: Arrival;
  #plannedEnd: Point = [];
  #taken = 0;
  /** Planned, but not yet accepted by the card. */
  #next: Step | undefined;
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

  prepare(readings: readonly Reading[]): void {
    const { channels, job } = this;
    const origins = channels.map((channel) => channel.commandPulses());
    const segments = job.segments(channels.map((channel, i) => channel.origin(origins[i]!)));
    // A list can be checked to its end before anything moves.
    if (Array.isArray(segments))
      segments.reduce((from: Point, segment, i) => this.#plan(segment, from, i).end, origins);
    this.#source = new Source(this.call, 'segments', segments, 2 * CONSTANTS.motionBufferSize);
    this.#arrival = new Arrival(channels, origins, job.tolerance);
    this.#plannedEnd = origins;
    this.#next = this.#take();
    if (this.#next?.shape.kind !== 'line') return;
    for (const [i, channel] of channels.entries())
      checkHeading(channel, readings[i]!, this.#plannedEnd[i]! - origins[i]!);
  }

  start(): void {
    const blend = this.job.path?.blend ?? 0;
    this.#blending = blend > 0;
    if (this.#blending) startBlending(this.channels, blend);
    this.#feed(CONSTANTS.motionBufferSize);
  }

  poll(readings: readonly Reading[]): boolean {
    const state = this.#arrival.check(readings);
    // Idle and short of the target may be a stop from outside, after which nothing more may be sent.
    if (state === 'pending') return false;
    const waiting = state === 'moving' ? this.channels[0]!.commands.bufferLength() : 0;
    const unfinished = state === 'moving' ? waiting + 1 : 0;
    this.#inFlight.splice(0, Math.max(0, this.#inFlight.length - unfinished));
    this.#feed(CONSTANTS.motionBufferSize - waiting);
    if (state !== 'arrived' || this.#inFlight.length > 0 || this.#next) return false;
    this.#report.excuseDelay();
    return this.#source!.exhausted;
  }

  expectedMs(): number {
    // With blending, the segment before the running one may not have ended.
    return this.#inFlight
      .slice(0, 2)
      .reduce((sum, { pulses, ramp }) => sum + durationMs(pulses, ramp), 0);
  }

  advanced(): boolean {
    return this.#report.takeAdvanced();
  }

  cleanUp(): void {
    this.#over = true;
    this.#source?.close();
    if (this.#blending) endBlending(this.channels);
  }

  #feed(room: number): void {
    for (let left = room; left > 0; left--) {
      const step = (this.#next ??= this.#take());
      // A generator is the user's code, and may have stopped the path.
      if (!step || this.#over || !this.#send(step)) break;
      this.#next = undefined;
    }
    const sent = this.#next?.index ?? this.#taken;
    if (!this.#over) this.#report.update(sent, this.#inFlight[0]?.index ?? sent);
  }

  #take(): Step | undefined {
    for (let item = this.#source!.take(); item; item = this.#source!.take()) {
      const step = this.#plan(item.value, this.#plannedEnd, this.#taken++);
      this.#plannedEnd = step.end;
      if (step.pulses > 0) return step;
      this.#remember(step);
    }
    return undefined;
  }

  #send(step: Step): boolean {
    try {
      sendSegment(this.channels, step, step.ramp, this.job.profile.curve);
    } catch (error) {
      if (error instanceof DmcError && error.code === ErrorCode.BufferFull) return false;
      throw error;
    }
    const shortestMs = (1000 * step.pulses) / step.ramp.maxVelocity;
    this.#arrival.expect(step.end, shortestMs, step.exactEnd === undefined);
    this.#inFlight.push(step);
    this.#remember(step);
    return true;
  }

  #remember({ exactEnd }: Step): void {
    exactEnd?.forEach((position, i) => this.channels[i]!.rememberTarget(position));
  }

  #plan(segment: Segment, from: Point, index: number): Step {
    const { channels, job } = this;
    const call = job.path ? { name: `${this.action}, segment ${index}` } : this.call;
    const planned = new Planner(call, channels).plan(segment, from);
    const velocity = positive(call, 'velocity', segment.velocity ?? job.profile.velocity);
    let pulseRate = 1;
    if (planned.pulses > 0) {
      pulseRate = counts(call, 'velocity', velocity, planned.pulses / planned.units, 1, I32_MAX);
      for (const [i, channel] of channels.entries()) {
        checkTravel(call, 'the end', channel, from[i]!, planned.end[i]!);
        checkSoftLimits(channel, planned.end[i]!);
        channel.checkSpeed(
          call,
          'velocity',
          velocity * planned.shares[i]!,
          channels[0]!.feedOverride,
        );
      }
    }
    const exactEnd = 'to' in segment && segment.to ? [...segment.to] : undefined;
    return { ...planned, index, ramp: rampOf(job.profile, pulseRate), exactEnd };
  }
}
