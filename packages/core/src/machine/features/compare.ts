import {
  CompareChannel,
  CompareOutputMode,
  CompareSource,
  Direction,
  type CardAddress,
} from '@pci-dmc/ffi';
import {
  checkEnum,
  checkFlag,
  I32_MAX,
  I32_MIN,
  lengthOf,
  refuse,
  U32_MAX,
  type Caller,
} from '../../calls/checks.js';
import { checkOptions, integer } from '../../calls/options.js';
import type { Connection } from '../../connection/connection.js';
import type { Api } from '../../generated/api.js';

/** What a compare output watches, and how long it fires. */
export interface CompareOptions {
  /** Default: `CompareSource.Qep1`. */
  readonly source?: CompareSource;
  /** The length of each pulse. Default: 10. */
  readonly pulseMicroseconds?: number;
}

/** Triggers at even distances. */
export interface IntervalTriggers extends CompareOptions {
  readonly start: number;
  /** The distance between triggers, up to 65,535. Its sign gives the direction of travel. */
  readonly interval: number;
  /** Default: without end. */
  readonly count?: number;
}

/** A position at which the table output takes a level. */
export interface CompareLevel {
  readonly position: number;
  readonly on: boolean;
}

const OPTION_KEYS = ['source', 'pulseMicroseconds'];

/** The B01's two position compare outputs. Positions are counts of its own encoder inputs. */
export class PositionCompare {
  readonly #api: Api;
  readonly #card: CardAddress;
  readonly #lowestBitFirst: boolean;

  /** @internal */
  constructor({ api, assumptions }: Connection, card: CardAddress) {
    this.#api = api;
    this.#lowestBitFirst = assumptions.levelTableOrder;
    this.#card = card;
  }

  /** How many positions of the table have been passed. */
  get passed(): number {
    return this.#api.channel1PositionCompareTableCnt(this.#card);
  }

  /** @watcher */
  position(encoder: CompareSource): number {
    return this.#api.getCompareChannelPosition(this.#card, { encoder });
  }

  setPosition(encoder: CompareSource, position: number): void {
    this.#api.setCompareChannelPosition(this.#card, { encoder, position });
  }

  /** Pulses the interval output at even distances. */
  triggerEvery(triggers: IntervalTriggers): void {
    const call = { name: 'triggerEvery' };
    const { start, interval, count } = checkOptions(call, triggers, [
      'start',
      'interval',
      'count',
      ...OPTION_KEYS,
    ]);
    integer(call, 'start', start, I32_MIN, I32_MAX);
    if (integer(call, 'interval', interval, -0xffff, 0xffff) === 0)
      refuse(call, 'interval', interval, 'above or below 0');
    if (count !== undefined) integer(call, 'count', count, 1, U32_MAX);
    this.#prepare(call, CompareChannel.Interval, triggers);
    const direction = interval > 0 ? Direction.Positive : Direction.Negative;
    this.#api.channel0PositionCmp(this.#card, {
      start,
      direction,
      interval: Math.abs(interval),
      count: count ?? 0,
    });
  }

  /** Pulses the table output at each position, in order. */
  triggerAt(positions: readonly number[], options: CompareOptions = {}): void {
    this.#load({ name: 'triggerAt' }, positions, CompareOutputMode.Pulse, options, () => {
      this.#api.channel1PositionCompareTable(this.#card, { positions });
    });
  }

  /** Switches the table output on or off at each position, in order. */
  switchAt(points: readonly CompareLevel[], options: CompareOptions = {}): void {
    const call = { name: 'switchAt' };
    const levels = Array<number>(Math.ceil(lengthOf(call, 'points', points, 1, U32_MAX) / 32)).fill(
      0,
    );
    for (const [i, point] of points.entries()) {
      checkFlag(
        call,
        `points[${i}].on`,
        checkOptions(call, point, ['position', 'on'], `points[${i}]`).on,
      );
      if (point.on) levels[i >> 5]! += 2 ** (this.#lowestBitFirst ? i % 32 : 31 - (i % 32));
    }
    const positions = points.map(({ position }) => position);
    this.#load(call, positions, CompareOutputMode.Level, options, () => {
      this.#api.channel1PositionCompareTableLevel(this.#card, { positions, levels });
    });
  }

  /** Pulses an output once, now. */
  fire(channel: CompareChannel): void {
    this.#api.setCompareChannelOneShot(this.#card, { channel });
  }

  /** Turns the table output off. */
  disableTable(): void {
    this.#api.channel1OutputEnable(this.#card, { enabled: false });
  }

  #prepare(
    call: Caller,
    channel: CompareChannel,
    { source = CompareSource.Qep1, pulseMicroseconds = 10 }: CompareOptions,
  ): void {
    checkEnum(call, 'source', source, CompareSource, 'CompareSource');
    const duration = integer(call, 'pulseMicroseconds', pulseMicroseconds, 1, U32_MAX);
    if (channel === CompareChannel.Table) this.disableTable();
    this.#api.setCompareChannelSource(this.#card, { channel, source });
    this.#api.setCompareChannelTriggerTime(this.#card, { channel, duration });
  }

  #load(
    call: Caller,
    positions: readonly number[],
    mode: CompareOutputMode,
    options: CompareOptions,
    send: () => void,
  ): void {
    lengthOf(call, 'positions', positions, 1, U32_MAX);
    for (const [i, position] of positions.entries())
      integer(call, `positions[${i}]`, position, I32_MIN, I32_MAX);
    this.#prepare(call, CompareChannel.Table, checkOptions(call, options, OPTION_KEYS));
    this.#api.channel1OutputMode(this.#card, { mode });
    send();
    this.#api.channel1OutputEnable(this.#card, { enabled: true });
  }
}
