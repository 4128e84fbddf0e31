/** Turning a servo on and off with its brake, and resetting its alarm. */
import { CONSTANTS } from '@pci-dmc/ffi';
import { checkWait, type WaitOptions } from '../calls/options.js';
import { isLimitAlarm } from '../channel/alarm.js';
import type { Channel } from '../channel/channel.js';
import { StateError } from '../connection/errors.js';
import { alarmFault, asFault, Fault, linkFault } from './faults.js';
import { stopAll } from './stop.js';

const SWITCH_TIMEOUT_MS = 2000;

async function reporting(
  action: string,
  channel: Channel,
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
      : asFault(error, [channel]);
    throw fault.toError(action, [channel]);
  }
}

function checkLink(channel: Channel): void {
  if (channel.connection.linkOf(channel.address) === 'lost') throw linkFault(channel);
}

/** A limit's alarm is let pass, since the axis needs power to leave the limit. */
function checkHealthy(channel: Channel): void {
  const { api, address } = channel;
  checkLink(channel);
  const { alarm, driveError } = api.motionStatus(address);
  if (!alarm && !driveError) return;
  const code = channel.alarmCode();
  if (!isLimitAlarm(code)) throw alarmFault(channel, code);
}

async function switchServo(
  channel: Channel,
  on: boolean,
  { signal, timeoutMs = SWITCH_TIMEOUT_MS }: WaitOptions,
): Promise<void> {
  const { api, address, connection } = channel;
  const switched = (): boolean => {
    (on ? checkHealthy : checkLink)(channel);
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
  { brake, connection }: Channel,
  way: 'release' | 'apply',
  { signal }: WaitOptions,
): Promise<void> {
  if (!brake) return;
  connection.assertOpen();
  const ms = brake[way]();
  if (ms > 0) await connection.sleep(ms, signal);
}

/** Were the steps of an enable and a disable to mix, the brake could open with the servo off. */
function inTurn({ brake, connection, label }: Channel, steps: () => Promise<void>): Promise<void> {
  return brake ? connection.inTurn(`power ${label}`, steps) : steps();
}

export async function enable(channel: Channel, options: WaitOptions): Promise<void> {
  const call = channel.caller('enable');
  checkWait(call, options);
  channel.connection.assertOpen();
  await reporting(call.name, channel, options, () =>
    inTurn(channel, async () => {
      // An axis that lost its home while nobody looked must not keep it by being switched on.
      channel.sentry.look();
      await switchServo(channel, true, options);
      await moveBrake(channel, 'release', options);
    }),
  );
}

export async function disable(channel: Channel, options: WaitOptions): Promise<void> {
  const call = channel.caller('disable');
  checkWait(call, options);
  channel.connection.assertOpen();
  // A motor that loses power at speed coasts, or brakes hard. A failed stop is no reason to stay on.
  await stopAll(call.name, [channel], undefined, 'the axis was disabled.').catch(() => undefined);
  await reporting(call.name, channel, options, () =>
    inTurn(channel, async () => {
      // If the brake cannot be applied, the servo stays on and holds the load.
      if (channel.brake) await moveBrake(channel, 'apply', options);
      if (channel.openLoop) channel.homed = false;
      await switchServo(channel, false, options);
    }),
  );
}

export async function resetAlarm(channel: Channel, options: WaitOptions): Promise<void> {
  const { api, address, connection } = channel;
  const call = channel.caller('resetAlarm');
  checkWait(call, options);
  connection.assertOpen();
  await reporting(call.name, channel, options, async () => {
    channel.sentry.look();
    api.setRalm(address);
    await connection.sleep(CONSTANTS.alarmResetMs, options.signal);
    checkHealthy(channel);
  });
}
