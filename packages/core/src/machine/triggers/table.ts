/**
 * Keeps the card's compare table in step with an axis. The card waits at each position for ever,
 * so one that lies behind the axis would cost all the rest: the table holds only those ahead.
 */
import { CompareChannel, CompareOutputMode } from '@pci-dmc/ffi';
import { orElse } from '../../connection/errors.js';
import type { TriggerOutputs } from '../../io/trigger-outputs.js';
import { DEFAULT_PULSE_MICROSECONDS, prepareOutput } from '../features/compare.js';
import type { CompareEncoder } from './encoder.js';
import type { Point } from './points.js';

/** How far the drive's position and the card's counter may be apart in time. */
const LAG_MS = 10;

export class TriggerTable {
  /** The indices of the points that have fired. */
  readonly fired: number[] = [];
  /** Called after each shot, and at the end. */
  readonly listeners = new Set<() => void>();
  armed = true;
  /** The points that the card has begin here. Those before `#next` have fired or were passed over. */
  #first = 0;
  #next = 0;
  /** Until the axis reaches a point, it may still go back for its run-up. */
  #begun = false;
  /** A listener that hears of the last shots must not have the table loaded again. */
  #turnedOff = false;
  #last: { count: number; at: number };
  /** In counts a millisecond. */
  #speed: number;
  readonly #leaveCycle: () => void;

  constructor(
    private readonly outputs: TriggerOutputs,
    private readonly encoder: CompareEncoder,
    readonly points: readonly Point[],
  ) {
    const { motor, settings } = encoder;
    const { api, address, connection, view, label } = motor;
    const { pulseMicroseconds = DEFAULT_PULSE_MICROSECONDS } = settings;
    this.#last = { count: encoder.countAt(motor.positionPulses()), at: connection.clock.now() };
    this.#speed = Math.abs(api.getCurrentSpeed(address) * encoder.ratio) / 1000;
    outputs.claim(CompareChannel.Table, {
      view,
      encoder: settings.encoder,
      axis: { address, name: label },
      look: () => this.look(),
      turnOff: () => this.#turnOff(),
      ended: () => this.#end(),
    });
    this.#leaveCycle = outputs.cycle.join({ axes: [address], write: () => this.look() });
    try {
      prepareOutput(api, this.#card, CompareChannel.Table, settings.encoder, pulseMicroseconds);
      api.channel1OutputMode(this.#card, { mode: CompareOutputMode.Pulse });
      this.#loadFrom(this.#firstAhead(0, this.#last.count, -this.#tolerance));
    } catch (error) {
      outputs.disarm(CompareChannel.Table);
      throw error;
    }
  }

  get missed(): number {
    const settled = !this.armed ? this.points.length : this.#begun ? this.#next : 0;
    return settled - this.fired.length;
  }

  /** Takes in what has happened since the last look. */
  look(): void {
    if (!this.armed || this.#turnedOff) return;
    const { motor } = this.encoder;
    const reading = motor.read();
    // The position comes first, so that a point is never seen passed before the card has counted it.
    const count = this.encoder.countAt(motor.positionPulses(reading));
    const moved = count - this.#last.count;
    if (reading.at > this.#last.at) {
      this.#speed = Math.abs(moved) / (reading.at - this.#last.at);
      this.#last = { count, at: reading.at };
    }
    const passed = this.#passed();
    const early = passed > this.#next && this.#beyond(passed - 1, count) < -this.#margin;
    const late = this.#holds(passed) && this.#beyond(passed, count) > this.#margin;
    const inDoubt = reading.link === 'up' && (early || late);
    if (inDoubt && !this.#encoderAgrees()) return this.#giveUp();
    this.#noteShots(passed);
    if (!this.armed) return;
    if (inDoubt && late) {
      this.#begun = true;
      this.#loadFrom(this.#firstAhead(passed, count, this.#margin));
      if (!this.#holds(this.#next)) this.disarm();
    } else if (!this.#begun) this.#followRunUp(count, moved);
    // Turning the output off could cut the last pulse short.
    else if (!this.#holds(this.#next)) this.outputs.release(CompareChannel.Table);
  }

  disarm(): void {
    const [error] = this.armed ? this.outputs.disarm(CompareChannel.Table) : [];
    if (error) throw error;
  }

  get #card(): { card: number } {
    return { card: this.outputs.cycle.card };
  }

  get #tolerance(): number {
    return this.encoder.motor.tolerancePulses() * this.encoder.ratio;
  }

  get #margin(): number {
    return this.#tolerance + 2 + this.#speed * LAG_MS;
  }

  #holds(index: number): boolean {
    return index < this.points.length;
  }

  /** By how many counts the axis is past a point. */
  #beyond(index: number, count: number): number {
    const point = this.points[index]!;
    return (count - point.count) * point.heading;
  }

  #firstAhead(from: number, count: number, lead: number): number {
    let index = from;
    while (this.#holds(index) && this.#beyond(index, count) > -lead) index++;
    return index;
  }

  /** The index of the point at which the card waits. */
  #passed(): number {
    if (!this.#holds(this.#first)) return this.#next;
    const passed = this.encoder.motor.api.channel1PositionCompareTableCnt(this.#card);
    return Math.min(this.#first + passed, this.points.length);
  }

  /** An axis that goes back gains the points that it passes. They are loaded once it turns. */
  #followRunUp(count: number, moved: number): void {
    const first = this.#first;
    if (first === 0 || this.#beyond(first - 1, count) > 0) return;
    const goesBack = moved * this.points[0]!.heading < 0;
    if (!goesBack || this.#beyond(0, count) < 0) this.#loadFrom(this.#firstAhead(0, count, 0));
  }

  #loadFrom(first: number): void {
    const { api } = this.encoder.motor;
    api.channel1OutputEnable(this.#card, { enabled: false });
    this.#next = first;
    this.#first = this.points.length;
    if (!this.#holds(first)) return;
    const positions = this.points.slice(first).map(({ count }) => count);
    // An axis that was sent to the first point may stand just past it.
    if (this.#beyond(first, this.#last.count) > 0) positions[0] = this.#last.count;
    api.channel1PositionCompareTable(this.#card, { positions });
    api.channel1OutputEnable(this.#card, { enabled: true });
    this.#first = first;
  }

  #noteShots(passed: number): void {
    if (passed <= this.#next) return;
    this.#begun = true;
    while (this.#next < passed) this.fired.push(this.#next++);
    this.#announce();
  }

  #encoderAgrees(): boolean {
    const { encoder } = this;
    const axisCount = (): number => encoder.countAt(encoder.motor.positionPulses());
    const [before, counted, after] = [axisCount(), encoder.read(), axisCount()];
    const margin = this.#margin;
    return (
      counted >= Math.min(before, after) - margin && counted <= Math.max(before, after) + margin
    );
  }

  #giveUp(): void {
    const { encoder } = this;
    const { label, connection, drive } = encoder.motor;
    const message = `The triggers of ${label} are disarmed: ${encoder.name} reads ${encoder.read()} where the axis is at ${this.#last.count} counts. Check the encoder's cable, and encoder, countsPerUnit and reversed under compare.`;
    // What the card has fired since the last look was not where it should be.
    this.#first = this.points.length;
    this.outputs.disarm(CompareChannel.Table);
    connection.events.report('error', message, { axis: drive.name });
  }

  /** The count is read first, since a table that is off may go on counting. */
  #turnOff(): void {
    const passed = this.#turnedOff ? this.#next : orElse(() => this.#passed(), this.#next);
    this.#turnedOff = true;
    try {
      this.encoder.motor.api.channel1OutputEnable(this.#card, { enabled: false });
    } finally {
      this.#noteShots(passed);
    }
  }

  #end(): void {
    this.armed = false;
    this.#leaveCycle();
    this.#announce();
    this.listeners.clear();
  }

  #announce(): void {
    for (const listener of [...this.listeners]) listener();
  }
}
