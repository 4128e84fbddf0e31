import {
  ANALOG_AVERAGING_FACTS,
  ANALOG_BANDWIDTH_FACTS,
  ANALOG_INPUT_RANGE_FACTS,
  ANALOG_OUTPUT_RANGE_FACTS,
  AnalogAveraging,
  AnalogInputRange,
  AnalogOutputRange,
  CONSTANTS,
  type AnalogBandwidth,
} from '@pci-dmc/ffi';
import { checkEnum, checkFlag, type Caller } from '../calls/checks.js';
import { checkOptions, finite, integer } from '../calls/options.js';
import { StateError } from '../connection/errors.js';
import { Module } from './module.js';

/** The range of an analog channel, in volts or milliamps. */
export interface AnalogSpan {
  readonly min: number;
  readonly max: number;
  readonly unit: 'V' | 'mA';
}

/** The settings of an analog output. */
export interface AnalogOutputSettings {
  readonly range: AnalogOutputRange;
  /** Keeps the level when the link is lost. Default: false. */
  readonly holdOnLinkLoss?: boolean;
  readonly signal?: AbortSignal;
}

/** The settings of an analog input. */
export interface AnalogInputSettings {
  readonly range: AnalogInputRange;
  /** Default: `AnalogAveraging.None`. */
  readonly averaging?: AnalogAveraging;
  readonly signal?: AbortSignal;
}

/** Four analog channels. Each is configured before use, so that its unit is never a guess. */
export abstract class AnalogModule extends Module {
  readonly #spans = this.card.state.spansOf(this.address.node);

  /**
   * The range and unit of a channel. Throws until it has been configured.
   * @watcher
   */
  span(channel: number): AnalogSpan {
    const call = this.caller(`channel ${channel}`);
    const span = this.#spans.get(this.#check(call, channel));
    if (!span) throw new StateError(`${call.name} has no range yet. Await configure first.`);
    return span;
  }

  /** @internal */
  protected reconfigure(
    call: Caller,
    channel: number,
    span: AnalogSpan,
    steps: () => Promise<void>,
  ): Promise<void> {
    const { card, node } = this.address;
    return this.connection.inTurn(
      `analog ${card}/${node}/${this.#check(call, channel)}`,
      async () => {
        this.#spans.delete(channel);
        await steps();
        this.#spans.set(channel, span);
      },
    );
  }

  #check(call: Caller, channel: number): number {
    return integer(call, 'channel', channel, 0, CONSTANTS.analogChannels - 1);
  }
}

function outputCount(value: number, { min, max }: AnalogSpan): number {
  return Math.round(((value - min) / (max - min)) * CONSTANTS.analogOutputFullScale);
}

/** An RM04DA. */
export class AnalogOutputModule extends AnalogModule {
  /** Sets a channel's range and turns it on at zero, or at 4 mA. It takes about 200 ms. */
  async configure(channel: number, settings: AnalogOutputSettings): Promise<void> {
    const { address, connection } = this;
    const { api } = connection;
    const call = this.caller('configure');
    const {
      range,
      holdOnLinkLoss = false,
      signal,
    } = checkOptions(call, settings, ['range', 'holdOnLinkLoss', 'signal']);
    checkEnum(call, 'range', range, AnalogOutputRange, 'AnalogOutputRange');
    checkFlag(call, 'holdOnLinkLoss', holdOnLinkLoss);
    const span = ANALOG_OUTPUT_RANGE_FACTS[range];
    await this.reconfigure(call, channel, span, async () => {
      api.rm04daSetOutputEnable(address, { channel, enabled: false });
      await connection.sleep(CONSTANTS.analogRangeSettleMs, signal);
      api.rm04daSetOutputRange(address, { channel, range });
      api.rm04daSetOutputOverrange(address, { channel, enabled: false });
      api.rm04daSetOutputOffsetValue(address, { channel, offset: 0 });
      api.rm04daSetOutputErrorHandle(address, { channel, hold: holdOnLinkLoss });
      // Before enabling, because the old count means another level in the new range.
      api.rm04daSetOutputValue(address, {
        channel,
        value: outputCount(Math.max(0, span.min), span),
      });
      await connection.sleep(CONSTANTS.analogRangeSettleMs, signal);
      api.rm04daSetOutputEnable(address, { channel, enabled: true });
      api.setRmOutputActive(address, { active: true });
    });
  }

  /** Sets a channel, in the volts or milliamps of its range. A value outside it is refused. */
  write(channel: number, value: number): void {
    const span = this.span(channel);
    finite(this.caller('write'), 'value', value, span.min, span.max);
    this.connection.api.rm04daSetOutputValue(this.address, {
      channel,
      value: outputCount(value, span),
    });
  }

  /**
   * What a channel was last set to, in volts or milliamps.
   * @watcher
   */
  output(channel: number): number {
    const { min, max } = this.span(channel);
    this.connection.assertLinked(this.address);
    const count = this.connection.api.rm04daGetOutputValue(this.address, { channel });
    return min + ((max - min) * count) / CONSTANTS.analogOutputFullScale;
  }
}

/** An RM04AD. */
export class AnalogInputModule extends AnalogModule {
  /** Sets a channel's range, turns it on, and waits for its first true reading. */
  async configure(channel: number, settings: AnalogInputSettings): Promise<void> {
    const { address, connection } = this;
    const call = this.caller('configure');
    const {
      range,
      averaging = AnalogAveraging.None,
      signal,
    } = checkOptions(call, settings, ['range', 'averaging', 'signal']);
    checkEnum(call, 'range', range, AnalogInputRange, 'AnalogInputRange');
    checkEnum(call, 'averaging', averaging, AnalogAveraging, 'AnalogAveraging');
    await this.reconfigure(call, channel, ANALOG_INPUT_RANGE_FACTS[range], async () => {
      connection.api.set04adInputEnable(address, { channel, enabled: true });
      connection.api.set04adInputRange(address, { channel, range });
      connection.api.set04adAverageMode(address, { channel, averaging });
      const { hertz } = ANALOG_BANDWIDTH_FACTS[connection.api.get04adConversionTime(address)];
      const averagingMs = (1000 * ANALOG_AVERAGING_FACTS[averaging].samples) / hertz;
      await connection.sleep(connection.assumptions.analogInputSettleMs + averagingMs, signal);
    });
  }

  /** Sets how fast all four channels convert. */
  setBandwidth(bandwidth: AnalogBandwidth): void {
    this.connection.api.set04adConversionTime(this.address, { bandwidth });
  }

  /**
   * Reads a channel, in the volts or milliamps of its range.
   * @watcher
   */
  read(channel: number): number {
    const { min, max } = this.span(channel);
    this.connection.assertLinked(this.address);
    const count = this.connection.api.get04adData(this.address, { channel });
    return min + ((max - min) * count) / CONSTANTS.analogInputFullScale;
  }
}
