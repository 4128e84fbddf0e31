import {
  ANALOG_AVERAGING_FACTS,
  ANALOG_BANDWIDTH_FACTS,
  ANALOG_INPUT_RANGE_FACTS,
  AnalogAveraging,
  AnalogBandwidth,
  AnalogInputRange,
  ASSUMED,
  CONSTANTS,
  ErrorCode,
} from '@pci-dmc/ffi';
import { refuse } from '../refusal.js';
import { waitWithin } from '../rig/traits.js';
import { clamp, CYCLES_PER_SECOND } from '../units.js';
import { Device } from './device.js';

/** One channel of an RM04AD. Averaging is worked out when somebody looks, so it needs no cycles. */
export class InputChannel {
  range = AnalogInputRange.VoltsPlusMinus10;
  averaging = AnalogAveraging.None;
  enabled = false;
  /** Volts or milliamps at the terminals. */
  level = 0;
  /** What the card last saw before the link was lost. */
  frozen: number | undefined;
  readonly calibratedAt = { zero: Infinity, full: Infinity };
  private zero = 0;
  private gain = 1;
  private earlier = 0;
  private changedAt = -Infinity;
  /** The count from before a change of set-up, which stands until the converter has settled. */
  private unsettled = { until: 0, count: 0 };

  constructor(private readonly module: AnalogInput) {}

  apply(level: number): void {
    if (level === this.level) return;
    this.earlier = this.average;
    this.level = level;
    this.changedAt = this.now;
  }

  setUp(change: { range?: AnalogInputRange; enabled?: boolean }): void {
    const { range = this.range, enabled = this.enabled } = change;
    if (range === this.range && enabled === this.enabled) return;
    const until = this.now + waitWithin(this.module.bus.traits, 'analogInputSettleMs');
    this.unsettled = { until, count: this.read() };
    this.range = range;
    this.enabled = enabled;
  }

  read(): number {
    if (this.frozen !== undefined) return this.frozen;
    if (this.now < this.unsettled.until) return this.unsettled.count;
    if (!this.enabled) return 0;
    const { min, max } = ANALOG_INPUT_RANGE_FACTS[this.range];
    const share = ((this.average - this.zero) * this.gain - min) / (max - min);
    const { analogInputFullScale: scale } = CONSTANTS;
    return clamp(Math.round(share * scale), 0, scale - 1);
  }

  /** Takes the present input as zero, or as the top of the range. */
  calibrate(point: 'zero' | 'full'): void {
    const { max } = ANALOG_INPUT_RANGE_FACTS[this.range];
    if (point === 'zero') this.zero = this.level;
    else if (this.level > this.zero) this.gain = max / (this.level - this.zero);
    this.calibratedAt[point] = this.now + ASSUMED.calibrationMs;
  }

  isCalibrated(point: 'zero' | 'full'): boolean {
    return this.now >= this.calibratedAt[point];
  }

  private get now(): number {
    return this.module.bus.cycle.now;
  }

  /** A step at the input passes through a moving average as a straight ramp. */
  private get average(): number {
    if (this.averaging === AnalogAveraging.None) return this.level;
    const { samples } = ANALOG_AVERAGING_FACTS[this.averaging];
    const { hertz } = ANALOG_BANDWIDTH_FACTS[this.module.bandwidth];
    const taken = ((this.now - this.changedAt) * hertz) / CYCLES_PER_SECOND;
    return this.earlier + (this.level - this.earlier) * Math.min(1, taken / samples);
  }
}

/** An RM04AD. */
export class AnalogInput extends Device {
  readonly channels = Array.from(
    { length: CONSTANTS.analogChannels },
    () => new InputChannel(this),
  );
  bandwidth = AnalogBandwidth.Hz200;

  channel(number: number): InputChannel {
    return this.channels[number] ?? refuse(ErrorCode.ChannelNumber);
  }

  protected override losingLink(): void {
    for (const channel of this.channels) channel.frozen = channel.read();
  }

  protected override regainedLink(): void {
    for (const channel of this.channels) channel.frozen = undefined;
  }
}
