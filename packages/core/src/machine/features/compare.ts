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
import { StateError } from '../../connection/errors.js';
import type { View } from '../../connection/view.js';
import type { Api } from '../../generated/api.js';
import type { TriggerOutputs } from '../../io/trigger-outputs.js';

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

/** What it needs of its card's state. */
interface CompareState {
  readonly triggers: TriggerOutputs;
  readonly alignments: Map<CompareSource, unknown>;
}

const OPTION_KEYS = ['source', 'pulseMicroseconds'];

export const DEFAULT_PULSE_MICROSECONDS = 10;

export function prepareOutput(
  api: Api,
  card: CardAddress,
  channel: CompareChannel,
  source: CompareSource,
  duration: number,
): void {
  if (channel === CompareChannel.Table) api.channel1OutputEnable(card, { enabled: false });
  api.setCompareChannelSource(card, { channel, source });
  api.setCompareChannelTriggerTime(card, { channel, duration });
}

export function assertTableFree(call: Caller, triggers: TriggerOutputs): void {
  triggers.armingOf(CompareChannel.Table)?.look?.();
  const axis = triggers.armingOf(CompareChannel.Table)?.axis;
  if (axis)
    throw new StateError(
      `${call.name}: the triggers of ${axis.name} are still armed, and a card serves one set at a time. Disarm them first.`,
    );
}

/**
 * The B01's two position compare outputs. Positions are counts of its own encoder inputs; an axis's
 * `triggerAt` takes units. An emergency stop on the card disarms both, and so does the program's end.
 */
export class PositionCompare {
  readonly #api: Api;
  readonly #view: View;
  readonly #state: CompareState;
  readonly #card: CardAddress;
  readonly #lowestBitFirst: boolean;

  /** @internal */
  constructor(view: View, state: CompareState) {
    const { api, assumptions } = view.connection;
    this.#view = view;
    this.#state = state;
    this.#api = api;
    this.#lowestBitFirst = assumptions.levelTableOrder;
    this.#card = { card: state.triggers.cycle.card };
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
    const { triggers, alignments } = this.#state;
    if (triggers.armingOf(CompareChannel.Table)?.encoder === encoder)
      assertTableFree({ name: 'setPosition' }, triggers);
    this.#api.setCompareChannelPosition(this.#card, { encoder, position });
    alignments.delete(encoder);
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
    this.#prepare(call, CompareChannel.Interval, triggers, () => this.#park(interval));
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
    this.#state.triggers.disarm(CompareChannel.Table);
    this.#api.channel1OutputEnable(this.#card, { enabled: false });
  }

  /** Keeps both outputs from firing again. */
  disarm(): void {
    const [error] = this.#state.triggers.disarmAll();
    if (error) throw error;
  }

  /** The manual's interval output has no off switch, so it gets one trigger that is never reached. */
  #park(interval: number): void {
    const [start, direction] =
      interval > 0 ? [I32_MIN, Direction.Negative] : [I32_MAX, Direction.Positive];
    this.#api.channel0PositionCmp(this.#card, { start, direction, interval: 1, count: 1 });
  }

  #prepare(
    call: Caller,
    channel: CompareChannel,
    { source = CompareSource.Qep1, pulseMicroseconds = DEFAULT_PULSE_MICROSECONDS }: CompareOptions,
    turnOff: () => void,
  ): void {
    checkEnum(call, 'source', source, CompareSource, 'CompareSource');
    const duration = integer(call, 'pulseMicroseconds', pulseMicroseconds, 1, U32_MAX);
    const { triggers } = this.#state;
    if (channel === CompareChannel.Table) assertTableFree(call, triggers);
    triggers.claim(channel, { view: this.#view, encoder: source, turnOff });
    prepareOutput(this.#api, this.#card, channel, source, duration);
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
    this.#prepare(call, CompareChannel.Table, checkOptions(call, options, OPTION_KEYS), () => {
      if (mode === CompareOutputMode.Level) this.#api.channel1SetGpioOut(this.#card, { on: false });
      this.#api.channel1OutputEnable(this.#card, { enabled: false });
    });
    this.#api.channel1OutputMode(this.#card, { mode });
    send();
    this.#api.channel1OutputEnable(this.#card, { enabled: true });
  }
}
