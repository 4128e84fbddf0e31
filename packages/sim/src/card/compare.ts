import { CompareChannel, CompareOutputMode, CompareSource, PulseInputMode } from '@pci-dmc/ffi';
import type { Axis } from '../axis/axis.js';
import { hasBit } from '../bits.js';
import type { BoundedLog } from '../bounded-log.js';
import type { Cycle } from '../bus/cycle.js';

/** One firing of a position compare output. */
export interface CompareTrigger {
  readonly channel: CompareChannel;
  /** The count of the channel's encoder at which it fired. */
  readonly position: number;
  /** The simulated time at the end of that cycle. */
  readonly timeMs: number;
  /** The level that the pin went to, after the polarity setting. */
  readonly level: boolean;
  /** The length of the pulse; undefined where the table set a level that stays. */
  readonly durationUs: number | undefined;
}

export interface EncoderWiring {
  readonly axis: Axis | undefined;
  readonly countsPerPulse: number;
}

/** An encoder input, wired to the motor of an axis or to nothing. */
export class Encoder {
  count = 0;
  inverted = false;
  private seen = 0;

  constructor(private readonly wiring: EncoderWiring | undefined) {
    this.update(false);
  }

  /** Takes in the motion since the last time. */
  update(counts: boolean): void {
    const { wiring } = this;
    if (!wiring?.axis) return;
    const step = Math.round(wiring.axis.motor.position * wiring.countsPerPulse) - this.seen;
    this.seen += step;
    if (counts) this.count = (this.count + (this.inverted ? -step : step)) | 0;
  }
}

interface Interval {
  next: number;
  readonly step: number;
  left: number;
}

const passes = (point: number, from: number, to: number): boolean =>
  point >= Math.min(from, to) && point <= Math.max(from, to);

/** The two position compare channels of a B01. */
export class PositionCompare {
  readonly encoders: readonly [Encoder, Encoder];
  readonly channels: readonly { source: CompareSource; durationUs: number; enabled: boolean }[] = [
    { source: CompareSource.Qep1, durationUs: 1, enabled: true },
    { source: CompareSource.Qep2, durationUs: 1, enabled: true },
  ];
  inputMode = PulseInputMode.Quadrature;
  inverted = false;
  tableEnabled = false;
  tableMode = CompareOutputMode.Pulse;
  /** The table channel's output between pulses, before the polarity setting. */
  tableLevel = false;
  /** How many points of the table have been passed. */
  passed = 0;
  private points = new Int32Array(0);
  private levels: Uint32Array | undefined;
  private interval: Interval | undefined;
  private awaitingInput: { step: number; count: number } | undefined;

  constructor(
    private readonly cycle: Cycle,
    private readonly triggers: BoundedLog<CompareTrigger>,
    wiring: readonly EncoderWiring[],
  ) {
    this.encoders = [new Encoder(wiring[0]), new Encoder(wiring[1])];
    for (const { axis } of wiring) if (axis) axis.onCycle = this.update;
  }

  /** Fires every `step` pulses from `start`; without end if `count` is 0. */
  armInterval(start: number, step: number, count: number): void {
    this.interval = { next: start, step, left: count || Infinity };
    this.awaitingInput = undefined;
  }

  /** The same, from wherever the encoder is when the card's input pin comes on. */
  armIntervalOnInput(step: number, count: number): void {
    this.interval = undefined;
    this.awaitingInput = { step, count };
  }

  inputCameOn(): void {
    if (!this.awaitingInput) return;
    const { step, count } = this.awaitingInput;
    this.armInterval(this.encoderOf(CompareChannel.Interval).count + step, step, count);
  }

  loadTable(points: Int32Array, levels?: Uint32Array): void {
    this.points = points.slice();
    this.levels = levels?.slice();
    this.passed = 0;
  }

  fire(channel: CompareChannel, position = this.encoderOf(channel).count, level?: boolean): void {
    if (level !== undefined) this.tableLevel = level;
    this.triggers.add({
      channel,
      position,
      timeMs: this.cycle.now,
      level: (level ?? true) !== this.inverted,
      durationUs: level === undefined ? this.channels[channel]!.durationUs : undefined,
    });
  }

  private encoderOf(channel: CompareChannel): Encoder {
    return this.encoders[this.channels[channel]!.source];
  }

  private readonly update = (): void => {
    const first = this.encoderOf(CompareChannel.Interval);
    const second = this.encoderOf(CompareChannel.Table);
    const firstFrom = first.count;
    const secondFrom = second.count;
    // On CW/CCW inputs, the pulses of a quadrature encoder's two lines cancel out.
    const counts = this.inputMode === PulseInputMode.Quadrature;
    this.encoders[0].update(counts);
    this.encoders[1].update(counts);
    if (this.interval) this.runInterval(this.interval, firstFrom, first.count);
    if (second.count !== secondFrom) this.runTable(secondFrom, second.count);
  };

  private runInterval(interval: Interval, from: number, to: number): void {
    if ((to - from) * interval.step <= 0) return;
    for (; interval.left > 0 && passes(interval.next, from, to); interval.left--) {
      if (this.channels[CompareChannel.Interval]!.enabled)
        this.fire(CompareChannel.Interval, interval.next);
      interval.next += interval.step;
    }
  }

  private runTable(from: number, to: number): void {
    const { points, levels } = this;
    while (this.passed < points.length && passes(points[this.passed]!, from, to)) {
      const index = this.passed++;
      from = points[index]!;
      if (!this.tableEnabled || !this.channels[CompareChannel.Table]!.enabled) continue;
      const byLevel = levels && this.tableMode === CompareOutputMode.Level;
      const level = byLevel ? hasBit(levels[index >> 5]!, index & 31) : undefined;
      this.fire(CompareChannel.Table, from, level);
    }
  }
}
