import type { MotionStage } from '@pci-dmc/ffi';
import type { Axis } from './axis.js';

/** Whatever is steering an axis: a move, homing, a drive mode, the DDA table or the handwheel. */
export interface Activity {
  readonly axes: readonly Axis[];
  readonly stage: MotionStage;
  /** Seconds that a limit or an input gives it to stop. */
  readonly stopTime: number;
  /** Steers its axes to where they belong now. Called once for each axis; only the first counts. */
  drive(): void;
  /** It has been stopped from outside. */
  abandon?(): void;
}

/** Hands axes to an activity. */
export function engage(activity: Activity): void {
  for (const axis of activity.axes) {
    axis.activity = activity;
    axis.wake();
  }
}

/** Takes axes back from an activity, on whole pulses, at a time that may lie within a cycle. */
export function release(activity: Activity, at: number): void {
  for (const axis of activity.axes) if (axis.activity === activity) releaseAxis(axis, at);
}

/** The same for one axis. */
export function releaseAxis(axis: Axis, at: number): void {
  axis.activity = undefined;
  axis.demand = Math.round(axis.demand);
  axis.freeAt = at;
  axis.late = undefined;
}
