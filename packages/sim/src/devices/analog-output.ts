import {
  ANALOG_OUTPUT_RANGE_FACTS,
  AnalogOutputRange,
  AnalogOutputStatusMask,
  CONSTANTS,
  ErrorCode,
} from '@pci-dmc/ffi';
import { refuse } from '../refusal.js';
import { clamp } from '../units.js';
import type { AnalogInput } from './analog-input.js';
import { Device } from './device.js';

/** One channel of an RM04DA. */
export class OutputChannel {
  value = 0;
  offset = 0;
  range = AnalogOutputRange.Volts0To5;
  enabled = false;
  overrange = false;
  holdOnLinkLoss = false;
  /** The link was lost, and the output has been off since. */
  dropped = false;

  get count(): number {
    return clamp(this.value + this.offset, 0, CONSTANTS.analogOutputFullScale);
  }

  get status(): number {
    return (
      this.range |
      (this.overrange ? AnalogOutputStatusMask.Overrange : 0) |
      (this.holdOnLinkLoss ? AnalogOutputStatusMask.HoldOnLinkLoss : 0)
    );
  }

  /** Volts or milliamps, were the module active. */
  get level(): number {
    if (!this.enabled || this.dropped) return 0;
    const { min, max, unit } = ANALOG_OUTPUT_RANGE_FACTS[this.range];
    const stretch = this.overrange && unit === 'V' ? CONSTANTS.analogOverrange : 1;
    return (min + ((max - min) * this.count) / CONSTANTS.analogOutputFullScale) * stretch;
  }
}

/** An RM04DA. */
export class AnalogOutput extends Device {
  readonly channels = Array.from({ length: CONSTANTS.analogChannels }, () => new OutputChannel());
  /** The modules whose inputs are wired to these outputs, channel by channel. */
  readonly wired: AnalogInput[] = [];
  active = false;

  channel(number: number): OutputChannel {
    return this.channels[number] ?? refuse(ErrorCode.ChannelNumber);
  }

  /** Volts or milliamps at the terminals. */
  terminal(number: number): number {
    return this.active ? this.channel(number).level : 0;
  }

  override refresh(): void {
    for (const module of this.wired) {
      module.channels.forEach((channel, number) => channel.apply(this.terminal(number)));
    }
  }

  override reset(): void {
    super.reset();
    if (!this.bus.traits.resetClearsOutputs) return;
    // The ring stops, which a module cannot tell from a lost link.
    this.losingLink();
    this.active &&= this.channels.some((channel) => channel.holdOnLinkLoss);
    this.refresh();
  }

  protected override losingLink(): void {
    for (const channel of this.channels) channel.dropped ||= !channel.holdOnLinkLoss;
  }
}
