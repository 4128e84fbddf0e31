/** What forbids a raw start. The C API can only answer with a status, so each has the nearest one. */
import { ErrorCode, MotionStage } from '@pci-dmc/ffi';
import type { Connection } from '../connection/connection.js';
import { describeInterlock } from '../connection/gate.js';
import type { Motor } from '../motor/motor.js';
import { brakeFault } from '../supervision/faults.js';
import { haltOf } from '../supervision/halt.js';
import { isKeptIdle } from '../supervision/stop.js';

export interface Refusal {
  readonly status: ErrorCode;
  /** Such as "the system is paused." */
  readonly why: string;
}

/** The status is all that a client gets, so the host's log says why. Gives the status. */
export function reportRefusal(
  { events }: Connection,
  call: string,
  by: string,
  { status, why }: Refusal,
): number {
  events.report('warning', `${call} of ${by} was refused with ${status}: ${why}`, { by });
  return status;
}

function machineRefusal({ gate }: Connection): Refusal | undefined {
  const status = ErrorCode.FeedHoldActive;
  const interlock = gate.interlocks.length > 0 ? gate.activeInterlocks()[0] : undefined;
  if (interlock) return { status, why: describeInterlock(interlock) };
  return gate.paused ? { status, why: 'the system is paused.' } : undefined;
}

/** A call that does not name its axes can move only those whose servo is on. */
export function brakeRefusal(motor: Motor, named: boolean): Refusal | undefined {
  const { brake } = motor.drive.monitor;
  if (!brake || brake.state === 'released') return undefined;
  if (!named && !motor.read().status.servoOn) return undefined;
  const problem = brakeFault(motor)?.message ?? 'the brake is still opening.';
  return { status: ErrorCode.ServoOnFirst, why: `on ${motor.label}, ${problem}` };
}

/** The card refuses this too, unless its table has just been cut short. No stop would reach the move then. */
function tableRefusal({ drive, label }: Motor): Refusal | undefined {
  if (!drive.tableHolds?.()) return undefined;
  return { status: ErrorCode.MotionBusy, why: `this card's table takes ${label} while it plays.` };
}

/** A stop that still waits for its axis to settle would take the next move for its own failure. */
function takeOverFromStop(motor: Motor, named: boolean): Refusal | undefined {
  const halt = haltOf(motor);
  if (!halt || isKeptIdle(motor)) return undefined;
  if (!halt.onSharedRamp && motor.api.motionDone(motor.address) === MotionStage.Stopped)
    return void halt.finish();
  const why = `${motor.label} is slowing to a stop.`;
  return named ? { status: ErrorCode.StopInProgress, why } : undefined;
}

/** `named` says that the start is for just these axes, and not for some of them. */
export function checkStart(
  connection: Connection,
  motors: readonly Motor[],
  named: boolean,
): Refusal | undefined {
  let refusal = machineRefusal(connection);
  for (const motor of motors) refusal ??= brakeRefusal(motor, named);
  for (const motor of named ? motors : []) refusal ??= tableRefusal(motor);
  for (const motor of motors) refusal ??= takeOverFromStop(motor, named);
  return refusal;
}
