import { AlarmCode, SlowDownAction, SoftLimitAction } from '@pci-dmc/ffi';
import type { Activity } from './activity.js';
import type { Axis } from './axis.js';
import { Move } from './move.js';
import { dropOut, halt, slowStop } from './stops.js';

/** Less than this is rounding noise, not motion. */
const NOISE = 1e-6;

/** Stops an axis at a limit switch. */
export function hitLimit(axis: Axis, side: number): void {
  if (axis.isServo) axis.raiseAlarm(side > 0 ? AlarmCode.PositiveLimit : AlarmCode.NegativeLimit);
  else dropOut(axis);
}

/** Whether an axis has touched the software limit on one side. */
export function touchesSoftLimit(axis: Axis, side: number): boolean {
  const { softAction, softPositive, softNegative } = axis.settings;
  const beyond = side * (axis.command - (side > 0 ? softPositive : softNegative));
  return softAction !== undefined && (beyond > 0 || (beyond === 0 && axis.softLimitHit === side));
}

/** Sends an activity's axes to a point. Returns false if a limit has stopped it instead. */
export function steer(activity: Activity, point: Float64Array): boolean {
  const { axes } = activity;
  let share = 1;
  let blocked: Axis | undefined;
  let braked: Axis | undefined;
  for (let i = 0; i < axes.length; i++) {
    const axis = axes[i]!;
    const { softAction, softPositive, softNegative } = axis.settings;
    if (softAction === undefined && !axis.onPositiveLimit && !axis.onNegativeLimit) continue;
    const step = point[i]! - axis.demand;
    if (Math.abs(step) < NOISE || axis.activity !== activity) continue;
    if (step * axis.motor.gear > 0 ? axis.onPositiveLimit : axis.onNegativeLimit) {
      hitLimit(axis, step * axis.motor.gear);
      if (axes.some((other) => other.activity === activity)) continue;
      return false;
    }
    if (softAction === undefined || (!axis.traits.softLimitsInDriveModes && axis.driveLeads))
      continue;
    const side = step > 0 ? 1 : -1;
    const counter = axis.command + axis.demand - Math.round(axis.demand);
    const room = side * ((side > 0 ? softPositive : softNegative) - counter);
    const crosses = Math.abs(step) - room >= 0.5 - NOISE;
    axis.softLimitHit = crosses ? side : 0;
    if (!crosses) continue;
    if (softAction === SoftLimitAction.Immediate || axis.velocity === 0) {
      share = Math.min(share, Math.max(0, room) / Math.abs(step));
      blocked = axis;
    } else if (!(activity instanceof Move && activity.stopping)) {
      braked = axis;
    }
  }
  for (let i = 0; i < axes.length; i++) {
    const axis = axes[i]!;
    if (axis.activity !== activity) continue;
    if (blocked) axis.demand += (point[i]! - axis.demand) * share;
    else axis.demand = point[i]!;
  }
  if (blocked) halt(blocked);
  else if (braked) slowStop(braked, activity.stopTime);
  return !blocked && !braked;
}

/** Applies the SLD input of an RM04PI channel to its running move. */
export function obeySlowDownInput(axis: Axis): void {
  const { activity: move, settings } = axis;
  if (settings.slowDownAction === undefined) return;
  if (axis.inputs.slowDown === settings.slowDownInverted || !(move instanceof Move)) return;
  if (settings.slowDownAction === SlowDownAction.DropToStartSpeed) {
    const { start, top } = move.ramp;
    if (top > start && !move.stopping) move.changeSpeed(start, move.stopTime);
  } else if (settings.slowDownAction !== SlowDownAction.Decelerate) {
    halt(axis);
  } else if (!move.stopping) {
    slowStop(axis, move.stopTime);
  }
}
