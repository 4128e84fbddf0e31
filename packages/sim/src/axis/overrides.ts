/** Changes to moves that have already been accepted. */
import { ErrorCode, FeedOverrideMode, MotionStage } from '@pci-dmc/ffi';
import { member, rampTime, refuse } from '../refusal.js';
import type { Axis } from './axis.js';
import { requirePulseRate } from './buffer.js';
import { Move } from './move.js';

function runningMove({ activity }: Axis): Move | undefined {
  return activity instanceof Move && activity.kind !== 'dwell' ? activity : undefined;
}

function requireChangeable(axis: Axis, speed: number, seconds: number): void {
  rampTime(seconds);
  if (speed < 0) refuse(ErrorCode.SpeedZero);
  if (runningMove(axis)?.stopping) refuse(ErrorCode.SpeedChangeDuringStop);
  if (!axis.activity && axis.queue[0]?.awaitsSync) refuse(ErrorCode.SpeedChangeDuringSync);
}

/** Gives the running move a new target. */
export function changeTarget(axis: Axis, target: number): void {
  const move = runningMove(axis);
  if (move?.stopping) refuse(ErrorCode.StopInProgress);
  if (!move || move.axes.length > 1 || move.kind === 'endless' || move.second || move.tail) {
    refuse(ErrorCode.TargetChangeMode);
  }
  if (axis.queue.length > 0) refuse(ErrorCode.BufferNotEmpty);
  if (!axis.traits.targetChange && move.stage !== MotionStage.Cruising)
    refuse(ErrorCode.TargetChangeMode);
  move.retarget(target);
}

/** Gives the running move a new speed. */
export function changeSpeed(axis: Axis, speed: number, seconds: number): void {
  requireChangeable(axis, speed, seconds);
  requirePulseRate(axis, speed);
  const move = runningMove(axis) ?? refuse(ErrorCode.SpeedChangeMode);
  if (axis.queue.length > 0) refuse(ErrorCode.BufferNotEmpty);
  move.changeSpeed(speed, seconds);
}

/** Applies a feed override, and gives the status, which may be a remark. */
export function overrideFeed(axis: Axis, mode: number, value: number, seconds: number): ErrorCode {
  const scope = member(FeedOverrideMode, mode);
  if (axis.coordinator.dda.claims(axis)) refuse(ErrorCode.DdaTableMode);
  requireChangeable(axis, value, seconds);
  const running = runningMove(axis);
  const deferred = running?.course.profile.braking === true;
  if (scope === FeedOverrideMode.Percent) {
    if (value > axis.traits.maxOverridePercent) refuse(ErrorCode.SpeedChangeTooLarge);
    if (value === axis.settings.feedPercent) refuse(ErrorCode.OverrideUnchanged);
    axis.settings.feedPercent = value;
    if (!deferred) running?.replan(seconds);
  } else {
    const queued = axis.queue.filter((move) => move.kind !== 'dwell');
    const all = scope === FeedOverrideMode.RunningAndBuffered;
    if (!running && !(all && queued.length > 0)) refuse(ErrorCode.SpeedChangeMode);
    const moves = all ? queued : queued.slice(0, deferred ? 1 : 0);
    if (running && !deferred) moves.push(running);
    if (!deferred && moves.every((move) => move.ramp.top === value)) {
      refuse(ErrorCode.OverrideUnchanged);
    }
    for (const move of moves) move.changeSpeed(value, seconds);
  }
  return deferred ? ErrorCode.OverrideDeferred : ErrorCode.NoError;
}
