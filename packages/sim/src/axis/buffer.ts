/** The motion buffers: what may join them, and when the move at their head may start. */
import {
  AlarmCode,
  CONSTANTS,
  ErrorCode,
  InterruptCausesMask,
  PulseOutputMode,
} from '@pci-dmc/ffi';
import { Refusal, refuse } from '../refusal.js';
import type { Axis } from './axis.js';
import { obeySlowDownInput } from './limits.js';
import { Move, type Order } from './move.js';
import { delayBusyFlag } from './report.js';

/** Refuses an axis that cannot take any motion command now. */
export function requireReady(axis: Axis, servoOff = ErrorCode.ServoOnFirst): void {
  if (axis.barred) refuse(ErrorCode.AlarmReset);
  if (!axis.servoOn) refuse(servoOff);
  if (axis.activity instanceof Move && axis.activity.stopping) refuse(ErrorCode.StopInProgress);
  if (axis.panelClaim !== undefined || axis.coordinator.dda.bars(axis)) {
    refuse(ErrorCode.MotionBusy);
  }
}

/** Refuses a speed that an RM04PI in mode 1 cannot put out. */
export function requirePulseRate({ device, settings }: Axis, speed: number): void {
  if (device.kind !== 'pulseMode1') return;
  const quadrature = settings.outputMode === PulseOutputMode.Quadrature;
  const most = quadrature ? CONSTANTS.pulseMode1MaxQuadratureRate : CONSTANTS.pulseMode1MaxRate;
  if (speed > most) refuse(ErrorCode.SpeedLimit);
}

function requireRoom(axis: Axis, order: Order): void {
  const { device, queue } = axis;
  if (!device.pdo) refuse(ErrorCode.PdoModeFirst);
  requireReady(axis);
  if (axis.coordinator.reservesForBlending(axis)) refuse(ErrorCode.SpeedContinueReserved);
  const last = queue.at(-1) ?? axis.activity;
  if (last && (!(last instanceof Move) || last.kind === 'endless')) refuse(ErrorCode.MotionBusy);
  if (order.second && queue.length > 0) refuse(ErrorCode.BufferNotEmpty);
  if (axis.placesTaken >= CONSTANTS.motionBufferSize) refuse(ErrorCode.BufferFull);
  requirePulseRate(axis, order.ramp.top);
}

/** Where an axis will be when all that it has accepted is done. */
function plannedEnd(axis: Axis): number {
  const last = axis.queue.at(-1) ?? axis.activity;
  return last instanceof Move ? last.ends[last.axes.indexOf(axis)]! : axis.demand;
}

/** Accepts a move from the program, or refuses it. */
export function submit(order: Order): void {
  const { axes } = order;
  for (const axis of axes) requireRoom(axis, order);
  const move = new Move(order);
  try {
    move.lay(axes.map(plannedEnd));
  } catch (error) {
    // An RM04PI in mode 1 works paths out by itself, and reports a bad one as an alarm too.
    if (error instanceof Refusal && axes[0]!.device.kind === 'pulseMode1') {
      for (const axis of axes) {
        axis.raiseAlarm(AlarmCode.PulseMotionError);
        axis.motionError = error.status;
      }
    }
    throw error;
  }
  axes.forEach((axis, i) => {
    const [start, end] = [move.starts[i]!, move.ends[i]!];
    if (Number.isFinite(end))
      axis.compensation?.pitch.requireCovered(end - start, axis.counterAt(end));
  });
  move.awaitsSync = axes.some((axis) => axis.settings.holdForSync);
  move.awaitsTrigger = axes.some((axis) => axis.settings.holdForTrigger);
  for (const axis of axes) axis.movesSent++;
  enqueue(move);
  axes.forEach(obeySlowDownInput);
}

/** Starts a move that has been laid, or queues it. */
export function enqueue(move: Move): void {
  if (!move.held && move.axes.every((axis) => axis.idle)) move.begin(delayBusyFlag(move.axes));
  else for (const axis of move.axes) axis.queue.push(move);
}

/** Starts the move at the head of an axis's buffer, once all its axes are free. */
export function startNext(axis: Axis, earliest: number): void {
  const move = axis.queue[0];
  if (!move || move.held) return;
  if (move.axes.some((other) => other.activity || other.queue[0] !== move)) return;
  try {
    // An aborted move has left the axes short of where this one was planned from.
    move.lay(move.axes.map((other) => other.demand));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    move.axes.forEach(dropQueue);
    return;
  }
  takeFromQueue(move);
  move.begin(Math.max(earliest, ...move.axes.map((other) => other.freeAt)));
  move.drive();
}

/** Takes the move at the head of its buffers out of them, in order to run it. */
export function takeFromQueue(move: Move): void {
  for (const axis of move.axes) axis.queue.shift();
  move.interrupt(InterruptCausesMask.NextBuffer);
}

/** Empties a buffer. What other axes planned after a move that they shared with it goes too. */
export function dropQueue(axis: Axis): void {
  dropFrom(axis, 0);
}

function dropFrom(axis: Axis, index: number): void {
  for (const move of axis.queue.splice(index)) {
    for (const other of move.axes) {
      if (other.queue.includes(move)) dropFrom(other, other.queue.indexOf(move));
    }
  }
}

/** Lets the moves that wait for a synchronised start go, all in the same cycle. */
export function releaseSync(axes: readonly Axis[]): void {
  for (const axis of axes) for (const move of axis.queue) move.awaitsSync = false;
  for (const axis of axes) startNext(axis, axis.cycle.now);
}

/** Lets so many of the moves that wait for the trigger input go. */
export function releaseTriggered(axis: Axis, count: number): void {
  const waiting = axis.queue.filter((move) => move.awaitsTrigger);
  for (const move of waiting.slice(0, count)) move.awaitsTrigger = false;
  startNext(axis, axis.cycle.now);
}

/** Ends the running dwell, and forgets the queued ones. */
export function clearDwells(axis: Axis): void {
  const moves = axis.queue.splice(0).filter((move) => move.kind !== 'dwell');
  axis.queue.push(...moves);
  if (axis.activity instanceof Move && axis.activity.kind === 'dwell') axis.activity.stop(0);
  else startNext(axis, axis.cycle.now);
}
