/** Turning a servo on and off, and resetting its alarm. */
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
  const code = api.getAlmCode(address);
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

export async function enable(channel: Channel, options: WaitOptions): Promise<void> {
  const call = channel.caller('enable');
  checkWait(call, options);
  channel.connection.assertOpen();
  await reporting(call.name, channel, options, () => switchServo(channel, true, options));
}

export async function disable(channel: Channel, options: WaitOptions): Promise<void> {
  const call = channel.caller('disable');
  checkWait(call, options);
  channel.connection.assertOpen();
  // A motor that loses power at speed coasts, or brakes hard. A failed stop is no reason to stay on.
  await stopAll(call.name, [channel], undefined, 'the axis was disabled.').catch(() => undefined);
  await reporting(call.name, channel, options, () => switchServo(channel, false, options));
}

export async function resetAlarm(channel: Channel, options: WaitOptions): Promise<void> {
  const { api, address, connection } = channel;
  const call = channel.caller('resetAlarm');
  checkWait(call, options);
  connection.assertOpen();
  await reporting(call.name, channel, options, async () => {
    api.setRalm(address);
    await connection.sleep(CONSTANTS.alarmResetMs, options.signal);
    checkHealthy(channel);
  });
}
