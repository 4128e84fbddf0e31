import { InterruptCausesMask as Cause, MotionStage, OperatingMode } from '@pci-dmc/ffi';
import { addScaled, Arc, Chain, Line, type Path, type Point } from '../trajectory/paths.js';
import {
  brakingDistance,
  planFrom,
  planMove,
  planStop,
  planTwoSegments,
  scaleRamp,
  type Ramp,
  type SecondSegment,
} from '../trajectory/planning.js';
import { gainsSpeed, type Phase } from '../trajectory/profile.js';
import { CYCLES_PER_SECOND } from '../units.js';
import { engage, release, type Activity } from './activity.js';
import type { Axis } from './axis.js';
import { startNext, takeFromQueue } from './buffer.js';
import { Course } from './course.js';
import { steer } from './limits.js';

/** A move as the program asked for it. */
export interface Order {
  readonly axes: readonly Axis[];
  /** `v3` has an end speed of its own; `drive` is run by the drive; a `dwell` lasts `accelTime`. */
  readonly kind: 'plain' | 'v3' | 'endless' | 'drive' | 'dwell';
  /** Its path from a start, in counter coordinates. It may refuse. */
  readonly shape: (start: Point) => Path;
  readonly ramp: Ramp;
  readonly second?: (start: Point) => SecondSegment;
}

/** The shape of a move that has no end. */
export function endless(direction: number): Order['shape'] {
  return (start) => new Line(start, [direction * Infinity], [direction]);
}

const same = <T>(a: readonly T[], b: readonly T[]): boolean =>
  a.length === b.length && a.every((item, i) => item === b[i]);

/** An entry of the motion buffer, from being accepted until it ends. */
export class Move implements Activity {
  readonly axes: readonly Axis[];
  readonly kind: Order['kind'];
  readonly course: Course;
  /** As programmed, before the feed percentage. */
  ramp: Ramp;
  second: SecondSegment | undefined = undefined;
  /** The demands at which it starts and ends. */
  starts: Point = [];
  ends: Point = [];
  awaitsSync = false;
  awaitsTrigger = false;
  stopping = false;
  /** The move before, while it is still slowing down under speed continue. */
  tail: Move | undefined = undefined;
  private speedScale = 1;
  private drivenAt = -1;
  private phase: Phase | undefined = undefined;

  constructor(private readonly order: Order) {
    ({ axes: this.axes, kind: this.kind, ramp: this.ramp } = order);
    this.course = new Course(order.axes.length);
    const { settings, traits } = this.lead;
    if (this.kind === 'plain' && settings.speedContinue) {
      const keepTimes = settings.keepRampTimes === traits.shortMoveMode;
      this.ramp = { ...this.ramp, start: 0, end: 0, keepTimes };
    } else if (!traits.rampShape) {
      this.ramp = { ...this.ramp, keepTimes: true };
    }
  }

  get held(): boolean {
    return this.awaitsSync || this.awaitsTrigger;
  }

  get stopTime(): number {
    return this.ramp.decelTime;
  }

  get stage(): MotionStage {
    return this.kind === 'dwell' ? MotionStage.Buffered : this.course.stage;
  }

  /** Works the path out from these demands, unless it starts there already. */
  lay(starts: Point): void {
    if (same(starts, this.starts)) return;
    const counters = this.axes.map((axis, i) => axis.counterAt(starts[i]!));
    const path = this.order.shape(counters);
    this.second = this.order.second?.(counters);
    this.ends = this.course.lay(path, addScaled(starts, counters, -1));
    this.starts = starts;
    const { settings, traits } = this.lead;
    if (path instanceof Arc && !traits.pathSpeed)
      this.speedScale = path.length / path.lengthInPlane || 1;
    if (
      path instanceof Line &&
      this.kind !== 'endless' &&
      (settings.speedOfLongestAxis || !traits.pathSpeed)
    ) {
      const longest = Math.max(...addScaled(path.end, counters, -1).map(Math.abs));
      this.speedScale = path.length / longest || 1;
    }
  }

  begin(at: number): void {
    this.course.follow(this.plan(), at);
    this.phase = this.course.profile.phase;
    this.axes.forEach((axis, i) => {
      axis.mode = OperatingMode.Position;
      axis.target = this.ends[i]!;
    });
    engage(this);
  }

  drive(): void {
    const { course, tail } = this;
    const { now } = this.lead.cycle;
    if (now === this.drivenAt || now <= course.startedAt) return;
    this.drivenAt = now;
    if (tail === undefined && this.lead.settings.speedContinue && this.blend(now)) return;
    course.locate(now);
    const { point, profile } = course;
    if (profile.phase !== this.phase) this.enter(profile.phase);
    const over = (tail === undefined || this.addTail(tail, now)) && profile.phase === undefined;
    if (over && !this.stopping) point.set(this.ends);
    if (steer(this, point) && over) {
      this.finish(Math.min(now, Math.max(now - 1, course.endsAt, tail?.course.endsAt ?? 0)));
    }
  }

  /** Sets a new top speed, for good. */
  changeSpeed(top: number, seconds: number): void {
    const { start, end } = this.order.ramp;
    const capped =
      this.kind === 'v3' ? {} : { start: Math.min(start, top), end: Math.min(end, top) };
    this.ramp = { ...this.ramp, ...(this.lead.settings.speedContinue ? {} : capped), top };
    this.second = undefined;
    if (this.lead.activity === this) this.replan(seconds);
  }

  /** Goes on from the present speed, towards the top speed that now holds. */
  replan(seconds: number): void {
    const { course, second } = this;
    const { speed } = course.profile;
    if (second && course.covered < second.at) {
      const ramp = { ...this.scaled(this.ramp), start: speed, accelTime: seconds };
      const rest = { ...second, at: second.at - course.covered, top: second.top * this.factor };
      this.follow(planTwoSegments(course.remaining, ramp, rest));
    } else {
      const { top } = second ?? this.ramp;
      const ramp = this.scaled({
        ...this.ramp,
        top,
        end: second ? Math.min(this.ramp.end, top) : this.ramp.end,
      });
      this.follow(planFrom(speed, course.path.length - course.covered, ramp, seconds));
    }
  }

  /** Heads a single-axis move for a new value of the command counter. */
  retarget(target: number): void {
    const { course, lead } = this;
    const ramp = this.scaled(this.ramp);
    const velocity = course.profile.speed * (course.path as Line).direction[0]!;
    const shift = Math.round(lead.demand) - lead.command;
    const here = lead.demand - shift;
    // The new line points the way of the last approach, so an overrun is a negative speed.
    const slowest = brakingDistance(Math.min(ramp.end, Math.abs(velocity)), ramp);
    const needed = brakingDistance(Math.abs(velocity), ramp) - slowest;
    const sense = Math.sign(velocity) || Math.sign(target - here) || 1;
    const direction = sense * (target - here) >= needed ? sense : -sense;
    const distance = direction * (target - here);
    this.ends = course.lay(new Line([target], [target], [direction]), [shift], -distance);
    lead.target = this.ends[0]!;
    this.follow(planFrom(velocity * direction, distance, ramp));
  }

  /** Adds the queued moves that carry on at speed to the path, so that a stop can use them. */
  absorbChain(): void {
    const parts: [Path, ...Path[]] = [this.course.path];
    let { ramp, ends } = this;
    if (this.stopping || this.course.profile.speed <= 0) return;
    for (const next of this.lead.queue) {
      const joined = ramp.end > 0 && next.ramp.start > 0 && next.kind === 'v3' && !next.held;
      if (!joined || !same(next.axes, this.axes) || !same(next.starts, ends)) break;
      if (!next.course.sharesCounters(this.course)) break;
      parts.push(next.course.path);
      ({ ramp, ends } = next);
    }
    if (parts.length > 1) this.course.path = new Chain(parts);
  }

  /** Slows to rest along the path, and never beyond its end. */
  stop(seconds: number): void {
    const { course, tail } = this;
    const { now } = this.lead.cycle;
    const unmoved = now <= course.startedAt && this.axes.every((axis) => axis.velocity === 0);
    const left = (course.endsAt - now) / CYCLES_PER_SECOND;
    // A second stop may hasten the first, but not draw it out.
    if (this.stopping && seconds >= left) return;
    for (const move of tail ? [this, tail] : [this]) {
      const { profile, remaining } = move.course;
      const speed = unmoved ? 0 : profile.speed;
      move.course.follow(planStop(speed, seconds, remaining, move.ramp.sCurve), now);
      move.stopping = true;
    }
    if (!course.profile.phase && !tail?.course.profile.phase) this.finish(now);
  }

  /** Takes over an axis that is already running, only to stop it. */
  brakeFrom(speed: number, seconds: number): void {
    this.lay([this.lead.demand]);
    this.course.follow(planStop(speed, seconds, Infinity, false), this.lead.cycle.now);
    this.stopping = true;
    engage(this);
  }

  interrupt(cause: Cause): void {
    let last;
    for (const { device } of this.axes) {
      if (device !== last) device.interrupts.raise(cause);
      last = device;
    }
  }

  private get lead(): Axis {
    return this.axes[0]!;
  }

  private get factor(): number {
    const overridden = this.axes.find((axis) => axis.settings.feedPercent !== 100);
    const percent = this.kind === 'drive' ? 100 : (overridden?.settings.feedPercent ?? 100);
    return (this.speedScale * percent) / 100;
  }

  private scaled(ramp: Ramp): Ramp {
    return scaleRamp(ramp, this.factor);
  }

  private plan(): Phase[] {
    const { second, ramp } = this;
    const { length } = this.course.path;
    if (this.kind === 'dwell') return [{ seconds: ramp.accelTime, from: 0, to: 0, sCurve: false }];
    if (!second) return planMove(length, this.scaled(ramp));
    return planTwoSegments(length, this.scaled(ramp), { ...second, top: second.top * this.factor });
  }

  private follow(phases: readonly Phase[]): void {
    this.course.follow(phases, Math.max(this.lead.cycle.now, this.course.startedAt));
  }

  private enter(phase: Phase | undefined): void {
    if (this.phase && gainsSpeed(this.phase)) this.interrupt(Cause.AccelerationEnd);
    if (phase && phase.from !== phase.to && !gainsSpeed(phase)) {
      this.interrupt(Cause.DecelerationStart);
    }
    this.phase = phase;
  }

  /** Under speed continue, hands over to the next move if their ramps are due to overlap. */
  private blend(now: number): boolean {
    const { course, lead } = this;
    const next = lead.queue[0];
    const last = course.profile.phases.at(-1);
    if (!lead.traits.blending) return false;
    if (!next || !last || last.to !== 0 || last.from <= 0 || this.stopping) return false;
    if (now <= course.endsAt - last.seconds * CYCLES_PER_SECOND) return false;
    if (next.held || next.ramp.sCurve !== this.ramp.sCurve) return false;
    if (!same(next.axes, this.axes) || !same(next.starts, this.ends)) return false;
    if (next.axes.some((axis) => axis.queue[0] !== next)) return false;
    const first = next.plan()[0];
    if (!first || first.from !== 0 || first.to === 0) return false;
    const overlap = (Math.min(last.seconds, first.seconds) * lead.settings.overlapPercent) / 100;
    const at = Math.max(now - 1, course.endsAt - overlap * CYCLES_PER_SECOND);
    if (at >= now) return false;
    takeFromQueue(next);
    next.tail = this;
    next.begin(at);
    next.drive();
    return true;
  }

  /** Adds what the move before has still to cover. Returns true once that has ended. */
  private addTail(tail: Move, now: number): boolean {
    const { point } = this.course;
    tail.course.locate(now);
    const over = tail.course.profile.phase === undefined;
    if (over && !tail.stopping) this.tail = undefined;
    else for (let i = 0; i < point.length; i++) point[i]! += tail.course.point[i]! - tail.ends[i]!;
    return over;
  }

  private finish(at: number): void {
    release(this, at);
    if (this.kind !== 'dwell') this.interrupt(Cause.NormalStop);
    for (const axis of this.axes) startNext(axis, at);
  }
}
