import { ErrorCode } from '@pci-dmc/ffi';
import type { Axis } from '../axis/axis.js';
import { requireReady } from '../axis/buffer.js';
import { refuse, topSpeed } from '../refusal.js';
import type { Path, Point } from '../trajectory/paths.js';
import { Queue, type Action } from './queue.js';
import { Run } from './run.js';

/** An acceleration above zero. */
export function rate(acceleration: number): number {
  return acceleration > 0 ? acceleration : refuse(ErrorCode.ControlValue);
}

/** Axes that the motion buffer moves together, and their two queues. */
export class CoordinateSystem {
  /** The decelerations of stop modes 0 and 1. */
  stopRates: readonly [number, number];
  private readonly queues = [new Queue(), new Queue()];

  constructor(
    readonly axes: readonly Axis[],
    private readonly maxSpeed: number,
    private readonly maxAcceleration: number,
    /** The counters at which its coordinates are 0. */
    readonly origin: Point,
  ) {
    this.stopRates = [maxAcceleration, maxAcceleration];
  }

  get run(): Run | undefined {
    const { activity } = this.axes[0]!;
    return activity instanceof Run && this.queues.includes(activity.queue) ? activity : undefined;
  }

  queue(number: number): Queue {
    return this.queues[number] ?? refuse(ErrorCode.ControlValue);
  }

  isRunning(number: number): boolean {
    return this.run?.queue === this.queue(number);
  }

  addSegment(
    number: number,
    shape: (start: Point) => Path,
    speed: number,
    endSpeed: number,
    acceleration: number,
  ): void {
    if (endSpeed < 0) refuse(ErrorCode.SpeedZero);
    const speeds = {
      top: Math.min(topSpeed(speed), this.maxSpeed),
      endSpeed,
      acceleration: Math.min(rate(acceleration), this.maxAcceleration),
    };
    this.queue(number).add(this.counters, (start) => ({ path: shape(start), ...speeds }));
  }

  addAction(number: number, action: Action): void {
    this.queue(number).add(this.counters, () => action);
  }

  start(number: number): void {
    const queue = this.queue(number);
    if (this.isRunning(number)) return;
    for (const axis of this.axes) {
      requireReady(axis);
      if (!axis.idle) refuse(ErrorCode.MotionBusy);
    }
    if (queue.entries.length === 0) return;
    if (this.counters.some((counter, i) => counter !== queue.start[i])) refuse(ErrorCode.Path);
    new Run(this.axes, queue, this.maxSpeed / this.stopRates[0]);
  }

  stop(number: number, mode: number): void {
    const deceleration = this.stopRates[mode] ?? refuse(ErrorCode.ControlValue);
    if (this.isRunning(number)) this.run?.stop(deceleration);
  }

  clear(number: number): void {
    if (this.isRunning(number)) refuse(ErrorCode.MotionBusy);
    const queue = this.queue(number);
    queue.drop();
    queue.finished = queue.label = 0;
  }

  private get counters(): Point {
    return this.axes.map((axis) => axis.command);
  }
}
