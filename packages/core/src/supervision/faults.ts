import { ErrorCode, type AlarmCode } from '@pci-dmc/ffi';
import { DmcError } from '../calls/errors.js';
import { decodeAlarm, type Alarm } from '../channel/alarm.js';
import type { Channel } from '../channel/channel.js';
import { attempt, messageOf } from '../connection/errors.js';
import { MotionError, type MotionFailure, type PathProgress } from './motion-error.js';

/** Thrown inside a motion. It becomes a MotionError once the axes stand and have been located. */
export class Fault extends Error {
  constructor(
    readonly reason: MotionFailure,
    message: string,
    readonly details: { channel?: Channel; alarm?: Alarm; cause?: unknown } = {},
  ) {
    super(message);
  }

  /** An axis has dropped out, so the others leave their path for as long as they move. */
  get urgent(): boolean {
    return ['hardware-limit', 'alarm', 'servo-off', 'link-lost'].includes(this.reason);
  }

  toError(action: string, channels: readonly Channel[], progress?: PathProgress): MotionError {
    const { channel = channels[0]!, alarm, cause } = this.details;
    const positions = channels.map(locate);
    const position = positions[channels.indexOf(channel)] ?? locate(channel);
    const parts = [
      `${action} ${this.reason === 'interrupted' ? 'was interrupted' : 'failed'}:`,
      channels.length > 1 && this.details.channel && `on ${channel.label},`,
      this.message,
      progress && `Completed: ${progress.completed} of the ${progress.sent} sent.`,
      `Position: ${positions.join(', ')}.`,
    ];
    const details = {
      reason: this.reason,
      address: channel.address,
      position,
      positions,
      alarm,
      progress,
      cause,
    };
    return new MotionError(parts.filter(Boolean).join(' '), details);
  }
}

function locate(channel: Channel): number {
  let position = NaN;
  attempt(() => (position = channel.positionPulses() / channel.scale));
  return position;
}

export function alarmFault(channel: Channel, code: AlarmCode): Fault {
  const alarm = decodeAlarm(code);
  const remedy = `${alarm.remedy ?? 'Remove its cause.'} Then call resetAlarm.`;
  return new Fault('alarm', `the drive has alarm ${alarm.label}. ${alarm.summary} ${remedy}`, {
    channel,
    alarm,
  });
}

export function limitFault(channel: Channel, side: 'positive' | 'negative'): Fault {
  return new Fault('hardware-limit', `the ${side} limit switch is pressed. Move the other way.`, {
    channel,
  });
}

export function linkFault(channel: Channel): Fault {
  return new Fault('link-lost', "the link is lost. Check the drive's power and cable.", {
    channel,
  });
}

export function softLimitFault(channel: Channel, what: string): Fault {
  const { softLimits, scale } = channel;
  const range = softLimits ? ` (${softLimits.min / scale} to ${softLimits.max / scale})` : '';
  return new Fault('soft-limit', `${what} the software limits${range}.`, { channel });
}

/** Refuses a target beyond the software limits before anything moves. */
export function checkSoftLimits(channel: Channel, pulses: number): void {
  const { min = -Infinity, max = Infinity } = channel.softLimits ?? {};
  if (pulses < min || pulses > max)
    throw softLimitFault(channel, `the target ${pulses / channel.scale} is outside`);
}

/** Finds out why axes with no fault of their own stand short of their target. */
export function stoppedShort(channels: readonly Channel[]): Fault {
  for (const channel of channels) {
    const { positiveLimit, negativeLimit } = channel.api.motionStatus(channel.address);
    if (positiveLimit || negativeLimit)
      return limitFault(channel, positiveLimit ? 'positive' : 'negative');
    if (channel.commands.touchedSoftLimit()) return softLimitFault(channel, 'the axis ran into');
  }
  return new Fault('interrupted', 'the motion was stopped from outside, or never began.');
}

/** The fault behind whatever was thrown during a motion. */
export function asFault(error: unknown, channels: readonly Channel[]): Fault {
  if (error instanceof Fault) return error;
  let fault = new Fault('failed', messageOf(error), { cause: error });
  if (!(error instanceof DmcError)) return fault;
  attempt(() => {
    const lost = channels.find(({ connection, address }) => connection.linkOf(address) !== 'up');
    if (lost) fault = linkFault(lost);
    else if (error.code === ErrorCode.StopInProgress) fault = stoppedShort(channels);
  });
  return fault;
}
