import { CONSTANTS } from '@pci-dmc/ffi';
import { checkFlag, I32_MAX, I32_MIN, lengthOf, refuse } from '../../../calls/checks.js';
import { finite, integer, seconds } from '../../../calls/options.js';
import type { Connection } from '../../../connection/connection.js';
import { attempt, messageOf } from '../../../connection/errors.js';
import { checkStatus } from '../../../connection/scan.js';
import { tableOf, type CardTable } from './card-table.js';
import { CAPACITY, rowOf, SWITCH_CAPACITY, SWITCH_FIELDS, switchAt, type Lane } from './rings.js';
import { WRITER_SYMBOLS } from './row-sender.js';
import { slowedRows } from './slowed-rows.js';
import type { Revision, Switch, TableWriter, WriterSetup, WriterState } from './table-writer.js';

const { cycleMs, maxAxes: COLUMNS } = CONSTANTS;
const CALL = { name: 'the table writer' };
/** What the card holds: a stop waits this long, and the writer may be held up for as long. */
const LEAD_MS = 100;
/** For a host's client, whose axes must begin to slow within 50 ms of its death. */
export const CLIENT_LEAD_MS = 40;
/** Played rows that are still looked at. */
const KEPT_ROWS = 64;
/** So that a stop fits into the ring. */
export const LONGEST_STOP_SECONDS = 30;

export function rowMsOf({ assumptions }: Connection): number {
  return assumptions.ddaRows ? cycleMs : 2 * cycleMs;
}

function checkSetup({ card, nodes, axes = [], start, accelerations, mayRest }: WriterSetup): void {
  integer(CALL, 'card', card, 0, 0xffff);
  lengthOf(CALL, 'nodes', nodes, 1, COLUMNS);
  lengthOf(CALL, 'start', start, COLUMNS, COLUMNS);
  lengthOf(CALL, 'accelerations', accelerations, nodes.length, nodes.length);
  lengthOf(CALL, 'axes', axes, 0, COLUMNS);
  for (const node of [...nodes, ...axes]) integer(CALL, 'a node', node, 1, COLUMNS);
  for (const pulses of start) integer(CALL, 'a start', pulses, I32_MIN, I32_MAX);
  for (const limit of accelerations) finite(CALL, 'an acceleration', limit, 0);
  checkFlag(CALL, 'mayRest', mayRest);
}

function encodeSwitch(change: Switch, firstRow: number, lastRow: number): number[] {
  return SWITCH_FIELDS.map((field) =>
    field === 'row'
      ? integer(CALL, 'the row of a switch', change.row, firstRow, lastRow)
      : integer(CALL, `the ${field} of a switch`, Number(change[field]), 0, 0xffff),
  );
}

/** Writes one lane of a card's table. */
class LocalWriter implements TableWriter {
  readonly #table: CardTable;
  readonly #lane: Lane;
  #lastRow = 0;
  #switchCount = 0;
  #failure: string | undefined;
  /** Set once it is closed, since the lane may then be somebody else's. */
  #lastState: WriterState | undefined;

  constructor(
    private readonly connection: Connection,
    private readonly setup: WriterSetup,
    lead: number,
  ) {
    this.#table = tableOf(connection, setup.card);
    this.#lane = this.#table.openLane(setup, lead);
  }

  get shared(): boolean {
    return !this.#lastState && this.#table.laneCount > 1;
  }

  revise({ from, rows, switches, last, givenUp }: Revision): boolean {
    const lane = this.#lane;
    if (this.#lastState) return true;
    if (givenUp) Atomics.store(lane.givenUp, 0, 1);
    integer(CALL, 'from', from, 0, this.#lastRow);
    if (!(rows instanceof Int32Array) || rows.length % COLUMNS !== 0)
      refuse(CALL, 'rows', rows, `an Int32Array with ${COLUMNS} positions for each row`);
    const lastRow = from + rows.length / COLUMNS;
    integer(
      CALL,
      'the rows ahead',
      lastRow - this.#count(lane.played),
      -Infinity,
      CAPACITY - KEPT_ROWS,
    );
    const encoded = switches.map((change) => encodeSwitch(change, from + 1, lastRow));
    let kept = this.#switchCount;
    const pending = (): number => (kept - Atomics.load(lane.switched, 0)) | 0;
    while (pending() > 0 && ((switchAt(lane, kept - 1)[0]! - from) | 0) > 0) kept--;
    integer(CALL, 'the outputs ahead', pending() + encoded.length, 0, SWITCH_CAPACITY);

    // The sender claims a row and then reads `lastRow`. This does the reverse, so one sees the other.
    Atomics.store(lane.lastRow, 0, from);
    const inTime = this.#count(lane.claimed) <= from || from === this.#lastRow;
    if (inTime) {
      Atomics.store(lane.switchCount, 0, kept);
      for (const change of encoded) switchAt(lane, kept++).set(change);
      Atomics.store(lane.switchCount, 0, (this.#switchCount = kept));
      this.#store(from + 1, rows);
      this.#lastRow = lastRow;
      if (last) Atomics.store(lane.stopping, 0, 1);
    }
    Atomics.store(lane.lastRow, 0, this.#lastRow);
    if (inTime && last) this.#table.keepSending();
    this.#table.topUp();
    return inTime;
  }

  windDown(duration: number): number {
    const { nodes, accelerations } = this.setup;
    if (this.#lastState) return this.#lastState.played;
    const longest = Math.min(seconds(CALL, 'seconds', duration), LONGEST_STOP_SECONDS);
    for (let margin = 0; ; margin = 2 * margin + 1) {
      const from = Math.min(this.#count(this.#lane.claimed) + margin, this.#lastRow);
      const rows = slowedRows({
        rowAt: (index) => this.#ownRow(index),
        from,
        last: this.#lastRow,
        cycles: (longest * 1000) / rowMsOf(this.connection),
        accelerations: this.setup.start.map(
          (_, i) => accelerations[nodes.indexOf(i + 1)] || Infinity,
        ),
      });
      const revision = { from, rows: Int32Array.from(rows.flat()), switches: [] };
      if (this.revise({ ...revision, last: true, givenUp: true })) return this.#lastRow;
    }
  }

  state(): WriterState {
    // No timer runs in a process that is ending.
    if (!this.#lastState && this.#lane.stopping[0] !== 0) this.#table.topUp();
    return this.#lastState ?? this.#read();
  }

  close(): void {
    if (this.#lastState) return;
    this.#lastState = this.#read();
    this.#table.closeLane(this.#lane);
  }

  #read(): WriterState {
    const [lane, table] = [this.#lane, this.#table];
    const status = Atomics.load(lane.failedStatus, 0);
    if (status !== 0 && this.#failure === undefined) {
      const [symbol, errors] = [WRITER_SYMBOLS[lane.failedCall[0]!]!, [] as unknown[]];
      if (
        !attempt(() => checkStatus(this.connection, symbol, symbol, status, table.job.card), errors)
      )
        this.#failure = messageOf(errors[0]);
    }
    return {
      played: this.#count(lane.played),
      sent: Math.min(this.#count(lane.claimed), this.#lastRow),
      progress: Atomics.load(table.job.progress, 0),
      begun: Atomics.load(lane.enabled, 0) !== 0,
      ranDry: Atomics.load(lane.ranDry, 0) !== 0,
      failure: this.#failure ?? table.failure,
    };
  }

  /** The other columns of the ring are other lanes'. */
  #store(first: number, rows: Int32Array): void {
    const ring = this.#table.job.rows;
    for (let k = 0; k < rows.length / COLUMNS; k++) {
      const at = ((first + k) % CAPACITY) * COLUMNS - 1;
      for (const node of this.setup.nodes) ring[at + node] = rows[k * COLUMNS + node - 1]!;
    }
  }

  #ownRow(index: number): Int32Array {
    const { nodes } = this.setup;
    return rowOf(this.#table.job, index).map((pulses, i) => (nodes.includes(i + 1) ? pulses : 0));
  }

  /** A row's number, from its lowest 32 bits. */
  #count(word: Int32Array): number {
    return this.#lastRow + ((Atomics.load(word, 0) - this.#lastRow) | 0);
  }
}

/** It checks all that it is given, which may come from another process. */
export function openLocalWriter(
  connection: Connection,
  setup: WriterSetup,
  leadMs = LEAD_MS,
): TableWriter {
  checkSetup(setup);
  return new LocalWriter(connection, setup, leadMs / rowMsOf(connection));
}
