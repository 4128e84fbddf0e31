/** Turning a servo on and off with its brake, and resetting its alarm. */
import { CONSTANTS } from '@pci-dmc/ffi';
import { checkWait, type WaitOptions } from '../calls/options.js';
import { attemptEach, StateError } from '../connection/errors.js';
import { currentActor, type EventKind } from '../connection/events.js';
import type { Reading } from '../cycle/readings.js';
import { isLimitAlarm } from '../motor/alarm.js';
import type { Motor } from '../motor/motor.js';
import { alarmFault, asFault, brakeFault, Fault, linkFault } from './faults.js';
import { haltOf } from './halt.js';
import { queuePowerJob, type Steps } from './power-queue.js';
import { claimOn } from './motion.js';
import { beginStop, movesUnwatched, stopRawMotion } from './stop.js';

const SWITCH_TIMEOUT_MS = 2000;

/** Tells of what a job has brought about. */
type Tell = (kind: EventKind, what: string) => void;

async function run(
  method: string,
  motor: Motor,
  options: WaitOptions,
  begin: (timeoutMs: number, tell: Tell) => Steps,
): Promise<void> {
  const { connection, drive } = motor;
  const call = motor.caller(method);
  const { signal, timeoutMs = SWITCH_TIMEOUT_MS } = checkWait(call, options);
  const [axis, by] = [drive.name, currentActor()];
  const tell: Tell = (kind, what) => connection.events.emit(kind, `${axis} ${what}`, { axis, by });
  connection.assertOpen();
  motor.assertOwnAxis(call);
  try {
    const signals = [
      ...(signal ? [signal] : []),
      connection.closingSignal,
      motor.view.closingSignal,
    ];
    await queuePowerJob(drive, begin(timeoutMs, tell), signals);
  } catch (error) {
    if (error instanceof StateError) throw error;
    const fault = signal?.aborted
      ? new Fault('interrupted', 'its signal was aborted.', { cause: signal.reason })
      : asFault(error, [motor]);
    const failure = fault.toError(call.name, [motor]);
    connection.events.emit('error', failure.message, { axis, by, reason: failure.reason });
    throw failure;
  }
}

/** A new reading, since a job has few and must not end on an old one. */
function readLinked(motor: Motor): Reading {
  motor.drive.cycle.forget(motor.address);
  const reading = motor.read();
  if (reading.link === 'lost') throw linkFault(motor);
  return reading;
}

/** A limit's alarm is let pass, since the axis needs power to leave the limit. */
function readHealthy(motor: Motor): Reading {
  const reading = readLinked(motor);
  if (!reading.status.alarm && !reading.status.driveError) return reading;
  const code = motor.drive.alarmCode();
  if (!isLimitAlarm(code)) throw alarmFault(motor, code);
  return reading;
}

/** Both motors of a gantry are found healthy before either is turned on. */
function* switchServos(
  { sides, connection }: Motor,
  on: boolean,
  timeoutMs: number,
  tell: Tell,
): Steps {
  const switched = (): boolean =>
    sides
      .map(on ? readHealthy : readLinked)
      .every(({ status, link }) => status.servoOn === on && link === 'up');
  const send = (side: Motor): void => {
    side.drive.monitor.noteSwitching(on);
    if (!already || !on) side.api.ipoSetSvon(side.address, { on });
  };
  for (const side of on ? sides : [])
    if (side.drive.sendWiring && !readLinked(side).status.servoOn) side.drive.sendWiring();
  // One side that is off the ring must not keep the other on.
  const already = (on || sides.length === 1) && switched();
  attemptEach(sides, send);
  if (already && on) return;
  for (const deadline = connection.clock.now() + timeoutMs; !switched(); yield) {
    if (connection.clock.now() < deadline) continue;
    const problem = `the servo did not turn ${on ? 'on' : 'off'}. Check the drive's display.`;
    throw new Fault('timeout', problem);
  }
  if (!already) tell(on ? 'enabled' : 'disabled', on ? 'was enabled.' : 'was disabled.');
}

/** Switching on or resetting wipes out the signs of a fault, so a motion must see them first. */
function lookAtSides(motor: Motor): void {
  for (const { drive } of motor.sides) drive.monitor.look();
  const claim = claimOn(motor);
  if (claim && claim.phase !== 'waiting') motor.drive.cycle.judgeNow();
}

function* enabling(motor: Motor, timeoutMs: number, tell: Tell): Steps {
  const { monitor } = motor.drive;
  // An axis that lost its home while nobody looked must not keep it by being switched on.
  lookAtSides(motor);
  // Without the mask a table drives every axis, and would pull this one to where it once stood.
  const inTable = !motor.connection.assumptions.ddaMask && motor.drive.tableHolds?.();
  if (inTable && !readLinked(motor).status.servoOn)
    throw new Fault('busy', "this card's table drives every axis. Wait for its path to end.");
  yield* switchServos(motor, true, timeoutMs, tell);
  monitor.releaseBrake();
  for (; ; yield) {
    if (!motor.sides.every((side) => readHealthy(side).status.servoOn))
      throw new Fault('servo-off', 'the servo went off again while the brake was opening.');
    const braked = brakeFault(motor);
    if (braked) throw braked;
    if (monitor.brake?.state !== 'releasing') return lookAtSides(motor);
  }
}

function* disabling(motor: Motor, why: Fault, timeoutMs: number, tell: Tell): Steps {
  const { monitor } = motor.drive;
  // A motor that loses power at speed coasts, or brakes hard. A failed stop is no reason to stay on.
  while (motor.sides.some(haltOf)) yield;
  // A raw move does not wait its turn, so one may have begun meanwhile.
  stopRawMotion([motor], why, movesUnwatched);
  while (motor.sides.some(haltOf)) yield;
  // If the brake cannot be applied, the servo stays on and holds the load.
  for (monitor.applyBrake(); monitor.brake && monitor.brake.engagingMs > 0; yield)
    if (monitor.brake.state !== 'applied') monitor.applyBrake();
  yield* switchServos(motor, false, timeoutMs, tell);
}

function* resetting(motor: Motor): Steps {
  const { api, connection, sides } = motor;
  lookAtSides(motor);
  for (const { address } of sides) api.setRalm(address);
  const due = connection.clock.now() + CONSTANTS.alarmResetMs;
  while (connection.clock.now() < due) yield;
  sides.forEach(readHealthy);
}

export function enable(motor: Motor, options: WaitOptions): Promise<void> {
  return run('enable', motor, options, (timeoutMs, tell) => enabling(motor, timeoutMs, tell));
}

export function disable(motor: Motor, options: WaitOptions): Promise<void> {
  return run('disable', motor, options, (timeoutMs, tell) => {
    // The stop does not wait its turn.
    const why = new Fault('interrupted', 'the axis was disabled.');
    // Without the mask a table drives every axis, and would stop dead if one lost its servo.
    const table = motor.connection.assumptions.ddaMask ? undefined : claimOn(motor);
    beginStop([motor, ...(table?.task.motors ?? [])], undefined, why);
    return disabling(motor, why, timeoutMs, tell);
  });
}

export function resetAlarm(motor: Motor, options: WaitOptions): Promise<void> {
  return run('resetAlarm', motor, options, () => resetting(motor));
}
