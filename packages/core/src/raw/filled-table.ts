/** A table that a raw caller fills by itself. A copy of its rows is kept, to make a stop from. */
import { CONSTANTS, MotionStage } from '@pci-dmc/ffi';
import type { Connection } from '../connection/connection.js';
import { DeviceError, orElse } from '../connection/errors.js';
import type { Motor } from '../motor/motor.js';
import { emptyTable } from '../moves/table/writer/card-table.js';
import { rowMsOf } from '../moves/table/writer/local-writer.js';
import { slowedRows } from '../moves/table/writer/slowed-rows.js';
import { exclusively } from '../threads/library-thread.js';
import { hasColumn } from './axes.js';
import { awaitCycleStart } from './cycle-start.js';
import type { RawTable } from './table.js';

const { ddaTableRows, maxAxes } = CONSTANTS;
/** More than the card holds, since a speed is taken from rows that have been played. */
const KEPT_ROWS = 2 * ddaTableRows;
/** The rows that the card may play while the stop is worked out. */
const LEAD_ROWS = 20;
const LONGEST_STOP_ROWS = 10_000;
/** Rows of whole pulses are too coarse to show a speed over fewer than these. */
const STRIDE = 8;

export class FilledTable implements RawTable {
  /** What `enable_dda_mode` was last given. */
  mode = 0;
  readonly #rows = new Int32Array(KEPT_ROWS * maxAxes);
  /** The number of the newest row. */
  #last = -1;
  #unsent: Int32Array[] = [];

  constructor(
    private readonly connection: Connection,
    private readonly card: number,
    private readonly motors: readonly Motor[],
  ) {}

  append(row: Int32Array): void {
    this.#rows.set(row.subarray(0, maxAxes), (++this.#last % KEPT_ROWS) * maxAxes);
  }

  /** Whether a new row would move an axis at once. */
  wouldMove(motor: Motor, row: Int32Array): boolean {
    if (!this.holds(motor)) return false;
    const column = motor.address.node - 1;
    const before =
      this.#last < 0 ? motor.api.getCommand(motor.address) : this.#row(this.#last)[column];
    return row[column] !== before;
  }

  holds(motor: Motor): boolean {
    const column = motor.address.node - 1;
    if (this.mode === 0 || !hasColumn(motor)) return false;
    if ((this.mode >> column) & 1 || !this.connection.assumptions.ddaMask) return true;
    if (this.mode !== 1) return false;
    // On some cards 1 may mean all nodes. An axis that moves while its column stands is not one.
    const now = Math.max(0, this.#played());
    const stands = this.#row(now - STRIDE)[column] === this.#row(now + STRIDE)[column];
    return !stands || motor.api.getCurrentSpeed(motor.address) === 0;
  }

  /** A stop call may have ended the mode and left the rows. */
  plays(): boolean {
    const moves = ({ api, address }: Motor): boolean =>
      api.motionDone(address) !== MotionStage.Stopped || api.getCurrentSpeed(address) !== 0;
    return this.#waiting() > 0 && this.motors.some((motor) => this.holds(motor) && moves(motor));
  }

  windDown(seconds: number): number {
    const sent = exclusively(this.connection.driver, () => this.#replaceRows(seconds));
    if (!sent) this.#unsent = this.#slowedFrom(this.#last, seconds);
    this.#send(ddaTableRows - this.#waiting());
    return this.#waiting() + this.#unsent.length;
  }

  hasEnded(): boolean {
    const waiting = this.#waiting();
    if (waiting === 0) return true;
    this.#send(ddaTableRows - waiting);
    return false;
  }

  close(): void {
    this.mode = 0;
    emptyTable(this.connection, this.card);
  }

  /**
   * Swaps the rows that wait for those of a stop, between two of the card's cycles. Tells whether it
   * could. If not, the stop can only follow them.
   */
  #replaceRows(seconds: number): boolean {
    const { connection, card } = this;
    const canClear = this.#canClear();
    if (!canClear && !connection.assumptions.ddaRowsDropped) return false;
    for (let lead = LEAD_ROWS; ; lead *= 2) {
      const from = this.#played() + lead;
      if (from + LEAD_ROWS >= this.#last) return false;
      const stop = this.#slowedFrom(from, seconds);
      const waiting = awaitCycleStart(connection, card, canClear ? 2 : 4);
      if (waiting === undefined) return false;
      const played = this.#last - waiting;
      if (played >= from) continue;
      const kept = Array.from({ length: from - played }, (_, i) => this.#row(played + 1 + i));
      this.#unsent = [...kept, ...stop];
      return (canClear && this.#clearAndSend()) || this.#restartAndSend();
    }
  }

  #canClear(): boolean {
    return typeof this.connection.driver._DMC_01_clear_dda_data === 'function';
  }

  #clearAndSend(): boolean {
    const { api } = this.connection;
    // Only the newer libraries have this, and a dispatcher may have it without its card DLL.
    if (!orElse(() => (api.clearDdaData({ card: this.card }), true), false)) return false;
    const first = this.#unsent.slice(0, 2);
    this.#send(first.length);
    if (this.#waiting() <= first.length) return true;
    // The old rows have stayed, and the new ones would make the axes leap back after them.
    this.#unsent.unshift(...first);
    if (this.#restartAndSend(false)) return true;
    throw new DeviceError(`The DDA table of card ${this.card} could not be emptied.`);
  }

  /** Ending the mode drops the rows, on most cards. */
  #restartAndSend(playOn = true): boolean {
    const { api, driver } = this.connection;
    api.enableDdaMode({ card: this.card }, { enabled: false });
    const emptied = this.#waiting() === 0;
    if (emptied || playOn) driver._DMC_01_enable_dda_mode(this.card, this.mode);
    if (emptied) this.#send(2);
    return emptied;
  }

  #waiting(): number {
    return this.connection.api.getDdaCnt({ card: this.card });
  }

  #played(): number {
    return this.#last - this.#waiting();
  }

  #row(index: number): Int32Array {
    const at = (Math.max(0, Math.min(index, this.#last)) % KEPT_ROWS) * maxAxes;
    return this.#rows.subarray(at, at + maxAxes);
  }

  /** Where the rows run out at speed, the stop goes straight on. */
  #slowedFrom(from: number, seconds: number): Int32Array[] {
    const cycles = Math.min((seconds * 1000) / rowMsOf(this.connection), LONGEST_STOP_ROWS);
    const last = this.#last;
    const end = this.#row(last);
    const [previous, earlier] = [this.#row(last - 1), this.#row(last - STRIDE)];
    const atRest = end.every((pulses, i) => Math.abs(pulses - previous[i]!) <= 1);
    const stride = Math.max(1, Math.min(STRIDE, last));
    const beyond = (by: number): Int32Array =>
      end.map((pulses, i) => Math.round(pulses + (by * ((pulses - earlier[i]!) | 0)) / stride));
    return slowedRows({
      rowAt: (index) => (index <= last ? this.#row(index) : beyond(index - last)),
      from,
      last: atRest ? last : last + Math.ceil(cycles),
      cycles,
    }).map((row) => Int32Array.from(row));
  }

  #send(most: number): void {
    for (const row of this.#unsent.splice(0, most))
      this.connection.api.setDdaData({ card: this.card }, { positions: Array.from(row) });
  }
}
