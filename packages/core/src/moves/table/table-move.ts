import { CONSTANTS } from '@pci-dmc/ffi';
import { lengthOf, refuse, type Caller } from '../../calls/checks.js';
import { ArgumentError } from '../../calls/errors.js';
import { positive, type WaitOptions } from '../../calls/options.js';
import type { Channel } from '../../channel/channel.js';
import { AxisState } from '../../channel/state.js';
import { DeviceError } from '../../connection/errors.js';
import { Arrival } from '../../supervision/arrival.js';
import { Fault, stoppedShort } from '../../supervision/faults.js';
import type { Fence } from '../../supervision/fence.js';
import type { PathProgress } from '../../supervision/motion-error.js';
import type { Task } from '../../supervision/task.js';
import type { Reading } from '../../supervision/watch.js';
import { ProgressReport } from '../progress.js';
import type { Point } from '../segments.js';
import { Source } from '../source.js';

/** The options of a DDA table. */
export interface TableOptions extends WaitOptions {
  /**
   * A row that asks an axis for more speed than this is refused as a jump. Default: each axis's
   * `maxVelocity`, or else its `velocity`.
   */
  readonly maxVelocity?: number;
  /** How far from the last row each axis may stand and have arrived. */
  readonly tolerance?: number;
  readonly onProgress?: (progress: PathProgress) => void;
}

const { ddaTableRows, maxAxes, cycleMs } = CONSTANTS;

function inTable({ kind, address }: Channel): boolean {
  return kind !== 'pulseMode1' && address.node <= maxAxes;
}

/** Feeds one row of positions for each cycle through the card's DDA table. */
export class TableMove implements Task {
  readonly action: string;
  readonly state = AxisState.SynchronizedMotion;
  readonly stopSeconds: number;
  /** A row commands every axis of the card, so the others are held where they stand. */
  readonly reserved: readonly Channel[];
  readonly #card: { card: number };
  readonly #source: Source<Point>;
  readonly #report: ProgressReport;
  readonly #longestSteps: readonly number[];
  readonly #row = Array<number>(maxAxes).fill(0);
  #fences: readonly Fence[] = [];
  #last: Point = [];
  #sent = 0;
  #phase: 'priming' | 'playing' | 'over' = 'priming';
  #arrival: Arrival | undefined;

  constructor(
    private readonly call: Caller,
    readonly channels: readonly Channel[],
    all: readonly Channel[],
    private readonly rows: Iterable<Point> | AsyncIterable<Point>,
    private readonly options: TableOptions,
  ) {
    if (!channels.every(inTable))
      throw new DeviceError(
        `${call.name}: the table drives nodes 1-${maxAxes} only, and no RM04PI in mode 1.`,
      );
    if (options.maxVelocity !== undefined) positive(call, 'maxVelocity', options.maxVelocity);
    this.#longestSteps = channels.map(({ settings, scale }) => {
      const limit = options.maxVelocity ?? settings.maxVelocity ?? settings.velocity;
      if (limit === undefined)
        refuse(call, 'maxVelocity', undefined, "given here or in the axes' settings");
      // One pulse more, for the rounding of the two rows.
      return (Math.min(limit, settings.maxVelocity ?? limit) * scale * cycleMs) / 1000 + 1;
    });
    this.action = call.name;
    this.stopSeconds = Math.max(...channels.map(({ stopSeconds }) => stopSeconds));
    this.reserved = all.filter((channel) => inTable(channel) && !channels.includes(channel));
    this.#card = { card: channels[0]!.address.card };
    this.#source = new Source(call, 'rows', rows, ddaTableRows);
    this.#report = new ProgressReport(options.onProgress);
  }

  prepare(fences: readonly Fence[]): void {
    this.#fences = fences;
    this.#last = this.channels.map((channel) => channel.commandPulses());
    if (Array.isArray(this.rows))
      this.rows.reduce((from: Point, row, i) => this.#convert(row, from, i), this.#last);
    for (const channel of this.reserved)
      this.#row[channel.address.node - 1] = channel.commandPulses();
  }

  start(): void {
    if (!this.#source.primed) return this.#report.excuseDelay();
    this.#phase = 'playing';
    this.channels[0]!.api.enableDdaMode(this.#card, { enabled: true });
    this.#feed(0);
  }

  poll(readings: readonly Reading[]): boolean {
    if (this.#arrival) return this.#arrival.check(readings) === 'arrived';
    if (this.#phase === 'priming') {
      this.start();
      return false;
    }
    const { api } = this.channels[0]!;
    const waiting = api.getDdaCnt(this.#card);
    if (waiting > 0) {
      this.#feed(waiting);
      return false;
    }
    if (this.channels.some((channel, i) => channel.commandPulses() !== this.#last[i]))
      throw stoppedShort(this.channels);
    this.#report.update(this.#sent, this.#sent);
    // Going on after a gap would jump from rest to full speed.
    if (this.#source.take() || !this.#source.exhausted)
      throw new Fault('failed', 'the table ran empty before the next row came.');
    api.enableDdaMode(this.#card, { enabled: false });
    this.#arrival = new Arrival(this.channels, this.#last, this.options.tolerance);
    return false;
  }

  expectedMs(): number {
    return (this.#sent - this.#report.current.completed) * cycleMs;
  }

  advanced(): boolean {
    return this.#report.takeAdvanced();
  }

  progress(): PathProgress {
    return this.#report.current;
  }

  cleanUp(failed: boolean): void {
    const playing = this.#phase === 'playing';
    this.#phase = 'over';
    this.#source.close();
    if (playing && failed) this.channels[0]!.api.enableDdaMode(this.#card, { enabled: false });
  }

  #feed(waiting: number): void {
    const completed = this.#sent - waiting;
    for (let room = ddaTableRows - waiting; room > 0; room--) {
      const item = this.#source.take();
      // A generator is the user's code, and may have stopped the table.
      if (!item || this.#phase === 'over') break;
      const pulses = this.#convert(item.value, this.#last, this.#sent);
      for (const [i, { address }] of this.channels.entries())
        this.#row[address.node - 1] = pulses[i]!;
      this.channels[0]!.api.setDdaData(this.#card, { positions: this.#row });
      this.#last = pulses;
      this.#sent++;
    }
    if (this.#phase !== 'over') this.#report.update(this.#sent, completed);
  }

  #convert(row: Point, from: Point, index: number): Point {
    const name = `rows[${index}]`;
    const pulses = Array.from(
      { length: lengthOf(this.call, name, row, from.length, from.length) },
      (_, i) => this.channels[i]!.toPulses(this.call, `${name}[${i}]`, row[i]!),
    );
    for (const [i, channel] of this.channels.entries()) {
      this.#fences[i]!.pass([from[i]!, pulses[i]!]);
      const step = Math.abs(pulses[i]! - from[i]!);
      if (step <= this.#longestSteps[i]!) continue;
      throw new ArgumentError(
        this.action,
        `${name}[${i}]`,
        `jumps by ${step / channel.scale} in one cycle, which is more than maxVelocity allows`,
      );
    }
    return pulses;
  }
}
