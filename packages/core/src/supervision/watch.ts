import { AlarmCode, MotionStage, type MotionStatus } from '@pci-dmc/ffi';
import { isLimitAlarm } from '../channel/alarm.js';
import type { Channel } from '../channel/channel.js';
import { alarmFault, Fault, limitFault, linkFault } from './faults.js';

export interface Reading {
  readonly stage: MotionStage;
  readonly status: MotionStatus;
  /** False while the link is failing and the values are old. */
  readonly fresh: boolean;
}

/** Watches one axis through one motion, and throws the Fault that must end it. */
export class Watch {
  // A switch that was pressed from the start is one that the axis may be leaving.
  #leavingPositive = true;
  #leavingNegative = true;
  #excusedAlarm = AlarmCode.None;

  constructor(
    readonly channel: Channel,
    private readonly seeksLimits: boolean,
  ) {}

  /** Checks that the axis can begin. */
  begin(mayBeMoving: boolean): Reading {
    const { api, address } = this.channel;
    const code = api.motionStatus(address).alarm ? api.getAlmCode(address) : AlarmCode.None;
    if (isLimitAlarm(code)) this.#excusedAlarm = code;
    const reading = this.read();
    if (reading.stage !== MotionStage.Stopped && !mayBeMoving) {
      throw new Fault('busy', 'the axis is running a move that was started elsewhere.', {
        channel: this.channel,
      });
    }
    return reading;
  }

  /** A limit's alarm would keep the axis on the limit. No other alarm is ever reset unasked. */
  clearLimitAlarm(): void {
    if (this.#excusedAlarm !== AlarmCode.None) this.channel.api.setRalm(this.channel.address);
  }

  read(): Reading {
    const { channel } = this;
    const { api, address } = channel;
    // The stage comes first, so that a stop is never seen without the fault that caused it.
    const stage = api.motionDone(address);
    const status = api.motionStatus(address);
    const link = channel.connection.linkOf(address);
    if (link === 'lost') throw linkFault(channel);
    if (status.alarm || status.driveError) this.#checkAlarm(api.getAlmCode(address));
    if (!status.servoOn)
      throw new Fault('servo-off', 'the servo is off. Enable the axis first.', { channel });
    this.#leavingPositive &&= status.positiveLimit;
    this.#leavingNegative &&= status.negativeLimit;
    if (!this.seeksLimits) {
      if (status.positiveLimit && !this.#leavingPositive) throw limitFault(channel, 'positive');
      if (status.negativeLimit && !this.#leavingNegative) throw limitFault(channel, 'negative');
    }
    return { stage, status, fresh: link === 'up' };
  }

  #checkAlarm(code: AlarmCode): void {
    if (!isLimitAlarm(code)) throw alarmFault(this.channel, code);
    if (this.seeksLimits) this.#excusedAlarm = code;
    if (code !== this.#excusedAlarm)
      throw limitFault(this.channel, code === AlarmCode.PositiveLimit ? 'positive' : 'negative');
  }
}

/** Refuses to drive further into a switch that is pressed. */
export function checkHeading(channel: Channel, { status }: Reading, heading: number): void {
  if (heading > 0 && status.positiveLimit) throw limitFault(channel, 'positive');
  if (heading < 0 && status.negativeLimit) throw limitFault(channel, 'negative');
}
