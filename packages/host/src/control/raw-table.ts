/** A table that a client fills by itself. The host keeps a copy, from which it can make a stop. */
import type { Axis, System } from '@pci-dmc/core';
import { connectionOf, emptyTable, slowedRows } from '@pci-dmc/core/internal';
import { CONSTANTS } from '@pci-dmc/ffi';
import { hasColumn, type Table } from './table.js';

const { cycleMs, ddaTableRows, maxAxes } = CONSTANTS;
/** More than the card holds, since a speed is taken from rows that have been played. */
const KEPT_ROWS = 2 * ddaTableRows;
/** The rows that the card may play while the stop is worked out. */
const LEAD_ROWS = 20;
const LONGEST_STOP_ROWS = 10_000;
/** Rows of whole pulses are too coarse to show a speed over fewer than these. */
const STRIDE = 8;

export class RawTable implements Table {
  /** What the client last gave `enable_dda_mode`. */
  mode = 0;
  readonly #rows = new Int32Array(KEPT_ROWS * maxAxes);
  /** The number of the newest row. */
  #last = -1;
  #unsent: ArrayLike<number>[] = [];

  constructor(
    private readonly system: System,
    private readonly card: number,
  ) {}

  append(row: Int32Array): void {
    this.#rows.set(row, (++this.#last % KEPT_ROWS) * maxAxes);
  }

  drives(axis: Axis): boolean {
    const column = axis.address.node - 1;
    if (this.mode === 0 || !hasColumn(axis)) return false;
    if ((this.mode >> column) & 1) return true;
    if (this.mode !== 1) return false;
    // On some cards 1 may mean all nodes. An axis that moves while its column stands is not one.
    const now = Math.max(0, this.#played());
    const stands = this.#row(now - STRIDE)[column] === this.#row(now + STRIDE)[column];
    return !stands || this.system.api.getCurrentSpeed(axis.address) === 0;
  }

  windDown(seconds: number): void {
    const { system, card } = this;
    if (this.#played() >= this.#last) return;
    // The stop is made before the table is emptied, so that the card waits for no row.
    let [from, stop] = [-1, [] as number[][]];
    for (let lead = LEAD_ROWS; from < Math.min(this.#played() + 2, this.#last); lead *= 2) {
      from = Math.min(this.#played() + lead, this.#last);
      stop = this.#slowedFrom(from, seconds);
    }
    const played = this.#played();
    const emptied = emptyTable(connectionOf(system), card);
    const first = emptied ? this.#rowUnderAxes(played) + 1 : Infinity;
    const lead = Array.from({ length: Math.max(0, from + 1 - first) }, (_, i) =>
      this.#row(first + i),
    );
    this.#unsent = [...lead, ...stop];
    if (emptied) this.#send(LEAD_ROWS);
    system.driver._DMC_01_enable_dda_mode(card, this.mode);
    // The card has kept its rows, so the stop can only follow them.
    if (!emptied) this.#unsent = this.#slowedFrom(this.#last, seconds);
    this.hasEnded();
  }

  hasEnded(): boolean {
    const waiting = this.system.api.getDdaCnt({ card: this.card });
    if (waiting === 0) return true;
    this.#send(ddaTableRows - waiting);
    return false;
  }

  close(): void {
    emptyTable(connectionOf(this.system), this.card);
  }

  #played(): number {
    return this.#last - this.system.api.getDdaCnt({ card: this.card });
  }

  #row(index: number): Int32Array {
    const at = (Math.max(0, Math.min(index, this.#last)) % KEPT_ROWS) * maxAxes;
    return this.#rows.subarray(at, at + maxAxes);
  }

  /** A cycle may have passed between counting the rows and emptying the table. */
  #rowUnderAxes(played: number): number {
    const [before, after] = [this.#row(played), this.#row(played + 1)];
    const moved = this.system.card(this.card).axes.some(({ address }) => {
      const column = address.node - 1;
      return (
        before[column] !== after[column] && this.system.api.getCommand(address) === after[column]
      );
    });
    return moved ? played + 1 : played;
  }

  /** Where the rows run out at speed, the stop goes straight on. */
  #slowedFrom(from: number, seconds: number): number[][] {
    const cycles = Math.min((seconds * 1000) / cycleMs, LONGEST_STOP_ROWS);
    const last = this.#last;
    const [end, previous, earlier] = [
      this.#row(last),
      this.#row(last - 1),
      this.#row(last - STRIDE),
    ];
    const atRest = end.every((pulses, i) => Math.abs(pulses - previous[i]!) <= 1);
    const stride = Math.max(1, Math.min(STRIDE, last));
    const beyond = (by: number): Int32Array =>
      end.map((pulses, i) => Math.round(pulses + (by * ((pulses - earlier[i]!) | 0)) / stride));
    return slowedRows({
      rowAt: (index) => (index <= last ? this.#row(index) : beyond(index - last)),
      from,
      last: atRest ? last : last + Math.ceil(cycles),
      cycles,
    });
  }

  #send(most: number): void {
    for (const row of this.#unsent.splice(0, most))
      this.system.api.setDdaData({ card: this.card }, { positions: Array.from(row) });
  }
}
