import { MotionStage, OperatingMode } from '@pci-dmc/ffi';
import { engage, release, type Activity } from '../axis/activity.js';
import type { Axis } from '../axis/axis.js';
import { Course } from '../axis/course.js';
import { steer } from '../axis/limits.js';
import { delayBusyFlag } from '../axis/report.js';
import { halt } from '../axis/stops.js';
import { Refusal } from '../refusal.js';
import type { Point } from '../trajectory/paths.js';
import { planMove, rampAtRate } from '../trajectory/planning.js';
import type { Phase } from '../trajectory/profile.js';
import type { Action, Queue, Segment } from './queue.js';

/** A queue of a coordinate system, from its start until it is empty or stopped. */
export class Run implements Activity {
  private readonly course: Course;
  private readonly point: Float64Array;
  /** From counters to demands. No counter can be set during a run. */
  private readonly shift: Point;
  /** When the entry at the head began, in cycles. */
  private at: number;
  private drivenAt = -1;
  private segment: Segment | undefined;
  /** The speed at which the running phases end, or the last ones did. */
  private exit = 0;
  /** The rate of a stop that is under way, and whether it ends within the running segment. */
  private braking: { readonly rate: number; within: boolean } | undefined;

  constructor(
    readonly axes: readonly Axis[],
    readonly queue: Queue,
    readonly stopTime: number,
  ) {
    this.course = new Course(axes.length);
    this.point = Float64Array.from(axes, (axis) => axis.demand);
    this.shift = axes.map((axis) => axis.demand - axis.command);
    this.at = delayBusyFlag(axes);
    for (const axis of axes) axis.mode = OperatingMode.Position;
    engage(this);
  }

  /** Along the path. */
  get speed(): number {
    return this.segment ? this.course.profile.speed : 0;
  }

  get stage(): MotionStage {
    return this.segment ? this.course.stage : MotionStage.Buffered;
  }

  /** Slows to rest along the path. What is left stays queued. */
  stop(rate: number): void {
    const { speed, segment } = this;
    this.braking = { rate: Math.max(rate, this.braking?.rate ?? 0), within: false };
    if (segment) this.course.follow(this.plan(segment, speed, this.course.remaining), this.now);
  }

  abandon(): void {
    this.queue.drop();
  }

  drive(): void {
    const { now, queue } = this;
    if (now === this.drivenAt || now <= this.at) return;
    this.drivenAt = now;
    let running;
    try {
      running = this.advance();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return halt(this.axes[0]!);
    }
    if (!steer(this, this.point) || running) return;
    release(this, now);
    queue.start = this.axes.map((axis) => axis.command);
  }

  private get now(): number {
    return this.axes[0]!.cycle.now;
  }

  /** Works through the entries up to the present. Returns false once the run is over. */
  private advance(): boolean {
    const { queue } = this;
    for (;;) {
      const entry = this.segment ?? (this.braking && this.exit === 0 ? undefined : queue.head());
      if (!entry) return false;
      if (!('path' in entry ? this.travel(entry) : this.act(entry))) return true;
      if (this.braking?.within) {
        queue.covered = this.course.covered;
        return false;
      }
      queue.finishHead();
    }
  }

  private act(action: Action): boolean {
    if (!action.poll(this.now)) return false;
    if (action.waits) this.at = this.now;
    return true;
  }

  /** Returns true once the segment's phases are over. */
  private travel(segment: Segment): boolean {
    const { course, queue } = this;
    if (!this.segment) {
      this.segment = segment;
      const ends = course.lay(segment.path, this.shift, queue.covered);
      this.axes.forEach((axis, i) => (axis.target = ends[i]!));
      course.follow(this.plan(segment, this.exit, course.remaining), this.at);
    }
    course.locate(this.now);
    this.point.set(course.point);
    if (course.profile.phase) return false;
    if (!this.braking?.within) this.point.set(this.axes.map((axis) => axis.target));
    this.at = course.endsAt;
    this.segment = undefined;
    return true;
  }

  private plan(segment: Segment, speed: number, length: number): Phase[] {
    const { braking } = this;
    const { top, acceleration } = segment;
    const allowed = this.queue.exitSpeed(segment);
    if (!braking) {
      this.exit = Math.min(allowed, Math.sqrt(speed * speed + 2 * acceleration * length));
      return planMove(length, rampAtRate(speed, top, this.exit, acceleration));
    }
    const squareLeft = speed * speed - 2 * braking.rate * length;
    braking.within = squareLeft < 0;
    this.exit = Math.min(allowed, Math.sqrt(Math.max(0, squareLeft)));
    const seconds = braking.within ? speed / braking.rate : (2 * length) / (speed + this.exit);
    return [{ seconds, from: speed, to: this.exit, sCurve: false }];
  }
}
