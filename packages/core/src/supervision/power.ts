/** Turning a servo on and off with its brake, and resetting its alarm. */
import { CONSTANTS } from '@pci-dmc/ffi';
import { checkWait, type WaitOptions } from '../calls/options.js';
import { isLimitAlarm } from '../motor/alarm.js';
import type { Motor } from '../motor/motor.js';
import { StateError } from '../connection/errors.js';
import { alarmFault, asFault, Fault, linkFault } from './faults.js';
import { stopAll } from './stop.js';

const SWITCH_TIMEOUT_MS = 2000;

async function reporting(
  action: string,
  motor: Motor,
  { signal }: WaitOptions,
  steps: () => Promise<void>,
): Promise<void> {
  try {
    signal?.throwIfAborted();
    await steps();
  } catch (error) {
    if (error instanceof StateError) throw error;
    const fault = signal?.aborted
      ? new Fault('interrupted', 'its signal was aborted.', { cause: signal.reason })
      : asFault(error, [motor]);
    throw fault.toError(action, [motor]);
  }
}

function checkLink(motor: Motor): void {
  if (motor.connection.linkOf(motor.address) === 'lost') throw linkFault(motor);
}

/** A limit's alarm is let pass, since the axis needs power to leave the limit. */
function checkHealthy(motor: Motor): void {
  const { api, address } = motor;
  checkLink(motor);
  const { alarm, driveError } = api.motionStatus(address);
  if (!alarm && !driveError) return;
  const code = motor.alarmCode();
  if (!isLimitAlarm(code)) throw alarmFault(motor, code);
}

async function switchServo(
  motor: Motor,
  on: boolean,
  { signal, timeoutMs = SWITCH_TIMEOUT_MS }: WaitOptions,
): Promise<void> {
  const { api, address, connection } = motor;
  const switched = (): boolean => {
    (on ? checkHealthy : checkLink)(motor);
    return api.motionStatus(address).servoOn === on;
  };
  if (switched() && on) return;
  api.ipoSetSvon(address, { on });
  if (await connection.until(switched, timeoutMs, signal)) return;
  throw new Fault(
    'timeout',
    `the servo did not turn ${on ? 'on' : 'off'}. Check the drive's display.`,
  );
}

async function moveBrake(
  { brake, connection }: Motor,
  way: 'release' | 'apply',
  { signal }: WaitOptions,
): Promise<void> {
  if (!brake) return;
  connection.assertOpen();
  const ms = brake[way]();
  if (ms > 0) await connection.sleep(ms, signal);
}

/** Were the steps of an enable and a disable to mix, the brake could open with the servo off. */
function inTurn({ brake, connection, label }: Motor, steps: () => Promise<void>): Promise<void> {
  return brake ? connection.inTurn(`power ${label}`, steps) : steps();
}

export async function enable(motor: Motor, options: WaitOptions): Promise<void> {
  const call = motor.caller('enable');
  checkWait(call, options);
  motor.connection.assertOpen();
  await reporting(call.name, motor, options, () =>
    inTurn(motor, async () => {
      // An axis that lost its home while nobody looked must not keep it by being switched on.
      motor.sentry.look();
      await switchServo(motor, true, options);
      await moveBrake(motor, 'release', options);
    }),
  );
}

export async function disable(motor: Motor, options: WaitOptions): Promise<void> {
  const call = motor.caller('disable');
  checkWait(call, options);
  motor.connection.assertOpen();
  // A motor that loses power at speed coasts, or brakes hard. A failed stop is no reason to stay on.
  await stopAll(call.name, [motor], undefined, 'the axis was disabled.').catch(() => undefined);
  await reporting(call.name, motor, options, () =>
    inTurn(motor, async () => {
      // If the brake cannot be applied, the servo stays on and holds the load.
      if (motor.brake) await moveBrake(motor, 'apply', options);
      if (motor.openLoop) motor.homed = false;
      await switchServo(motor, false, options);
    }),
  );
}

export async function resetAlarm(motor: Motor, options: WaitOptions): Promise<void> {
  const { api, address, connection } = motor;
  const call = motor.caller('resetAlarm');
  checkWait(call, options);
  connection.assertOpen();
  await reporting(call.name, motor, options, async () => {
    motor.sentry.look();
    api.setRalm(address);
    await connection.sleep(CONSTANTS.alarmResetMs, options.signal);
    checkHealthy(motor);
  });
}
