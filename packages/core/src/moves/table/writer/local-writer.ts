import { CONSTANTS, type CancelTimer } from '@pci-dmc/ffi';
import { checkFlag, I32_MAX, I32_MIN, lengthOf, refuse } from '../../../calls/checks.js';
import { finite, integer, seconds } from '../../../calls/options.js';
import type { Connection } from '../../../connection/connection.js';
import { attempt, orElse, DeviceError, messageOf } from '../../../connection/errors.js';
import { checkStatus } from '../../../connection/scan.js';
import { canCallFromThread } from '../../../threads/library-thread.js';
import type { BareCall } from '../../../threads/worker.js';
import type { TableWriter, WriterSetup, WriterState, Revision, Switch } from './table-writer.js';
import { CAPACITY, createRings, entryOf, SWITCH_FIELDS } from './rings.js';
import { RowSender, WRITER_SYMBOLS, type WriterJob } from './row-sender.js';
import { slowedRows } from './slowed-rows.js';
import { startWriterThread } from './writer-thread.js';

const { cycleMs, ddaTableRows, maxAxes: COLUMNS } = CONSTANTS;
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

/** Ends the mode, and drops the rows that wait. Tells whether none is left. */
export function emptyTable({ api }: Connection, card: number): boolean {
  api.enableDdaMode({ card }, { enabled: false });
  if (api.getDdaCnt({ card }) === 0) return true;
  // Only the newer libraries have this.
  orElse(() => api.clearDdaData({ card }), undefined);
  return api.getDdaCnt({ card }) === 0;
}

function checkSetup({ card, nodes, start, accelerations, mayRest }: WriterSetup): void {
  integer(CALL, 'card', card, 0, 0xffff);
  lengthOf(CALL, 'nodes', nodes, 1, COLUMNS);
  lengthOf(CALL, 'start', start, COLUMNS, COLUMNS);
  lengthOf(CALL, 'accelerations', accelerations, nodes.length, nodes.length);
  for (const node of nodes) integer(CALL, 'a node', node, 1, COLUMNS);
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

/** Writes to a card of this process: from a thread if its library is native, or else from a timer. */
class LocalWriter implements TableWriter {
  readonly #job: WriterJob;
  /** Set where there is no thread. */
  readonly #sender: RowSender | undefined;
  #stopSending: CancelTimer;
  #lastRow = 0;
  #switchCount = 0;
  #failure: string | undefined;
  #closed = false;

  constructor(
    private readonly connection: Connection,
    private readonly setup: WriterSetup,
    lead: number,
  ) {
    const { card, nodes, mayRest } = setup;
    const { driver } = connection;
    const mask = nodes.reduce((bits, node) => bits | (1 << (node - 1)), 0);
    this.#job = {
      ...createRings(setup.start),
      card,
      nodes,
      mode: connection.assumptions.ddaMask ? mask : 1,
      // One pulse more, for the rounding of the two rows.
      restSteps: setup.accelerations.map((limit) => (mayRest ? limit + 1 : -1)),
      lead,
      fullLead: ddaTableRows,
    };
    if (!canCallFromThread(driver)) {
      const calls = WRITER_SYMBOLS.map(
        (symbol): BareCall =>
          (...args) =>
            Reflect.apply(driver[symbol], driver, args) as number,
      );
      this.#sender = new RowSender(this.#job, calls);
      this.#stopSending = this.#startTimer(true);
      return;
    }
    const thread = startWriterThread(
      connection,
      this.#job,
      (death) => (this.#failure ??= death?.message),
    );
    this.#stopSending = () => thread.stop();
  }

  revise({ from, rows, switches, last, givenUp }: Revision): boolean {
    const job = this.#job;
    if (givenUp) Atomics.store(job.givenUp, 0, 1);
    integer(CALL, 'from', from, 0, this.#lastRow);
    if (!(rows instanceof Int32Array) || rows.length % COLUMNS !== 0)
      refuse(CALL, 'rows', rows, `an Int32Array with ${COLUMNS} positions for each row`);
    const lastRow = from + rows.length / COLUMNS;
    integer(
      CALL,
      'the rows ahead',
      lastRow - this.#count(job.played),
      -Infinity,
      CAPACITY - KEPT_ROWS,
    );
    const encoded = switches.map((change) => encodeSwitch(change, from + 1, lastRow));
    let kept = this.#switchCount;
    const pending = (): number => (kept - Atomics.load(job.switched, 0)) | 0;
    while (pending() > 0 && ((entryOf(job.switches, kept - 1)[0]! - from) | 0) > 0) kept--;
    integer(CALL, 'the outputs ahead', pending() + encoded.length, 0, CAPACITY);

    // The sender claims a row and then reads `lastRow`. This does the reverse, so one sees the other.
    Atomics.store(job.lastRow, 0, from);
    const inTime = this.#count(job.claimed) <= from || from === this.#lastRow;
    if (inTime) {
      Atomics.store(job.switchCount, 0, kept);
      for (const change of encoded) entryOf(job.switches, kept++).set(change);
      Atomics.store(job.switchCount, 0, (this.#switchCount = kept));
      const at = ((from + 1) % CAPACITY) * COLUMNS;
      job.rows.set(rows.subarray(0, job.rows.length - at), at);
      job.rows.set(rows.subarray(job.rows.length - at));
      this.#lastRow = lastRow;
      if (last) Atomics.store(job.stopping, 0, 1);
    }
    Atomics.store(job.lastRow, 0, this.#lastRow);
    if (inTime && last && this.#sender && !this.#closed) {
      // The card gets the whole ramp at once, so simulated time need not wait for this timer.
      this.#stopSending();
      this.#stopSending = this.#startTimer(false);
    }
    this.#topUpHere();
    return inTime;
  }

  windDown(duration: number): number {
    const { nodes, accelerations } = this.setup;
    const longest = Math.min(seconds(CALL, 'seconds', duration), LONGEST_STOP_SECONDS);
    for (let margin = 0; ; margin = 2 * margin + 1) {
      const from = Math.min(this.#count(this.#job.claimed) + margin, this.#lastRow);
      const rows = slowedRows({
        rowAt: (index) => entryOf(this.#job.rows, index),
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
    const job = this.#job;
    // No timer runs in a process that is ending.
    if (job.stopping[0] !== 0) this.#topUpHere();
    const status = Atomics.load(job.failedStatus, 0);
    if (status !== 0 && this.#failure === undefined) {
      const symbol = WRITER_SYMBOLS[job.failedCall[0]!]!;
      this.#note(() => checkStatus(this.connection, symbol, symbol, status, job.card));
    }
    return {
      played: this.#count(job.played),
      sent: Math.min(this.#count(job.claimed), this.#lastRow),
      begun: Atomics.load(job.enabled, 0) !== 0,
      ranDry: Atomics.load(job.ranDry, 0) !== 0,
      failure: this.#failure,
    };
  }

  close(): void {
    if (this.#closed) return;
    this.#closed = true;
    this.#stopSending();
    if (Atomics.load(this.#job.enabled, 0) !== 0) emptyTable(this.connection, this.setup.card);
  }

  /** A row's number, from its lowest 32 bits. */
  #count(word: Int32Array): number {
    return this.#lastRow + ((Atomics.load(word, 0) - this.#lastRow) | 0);
  }

  #startTimer(exact: boolean): CancelTimer {
    return this.connection.clock.every(cycleMs, () => this.#topUpHere(), { exact });
  }

  #topUpHere(): void {
    if (!this.#closed) this.#note(() => this.#sender?.topUp());
  }

  #note(step: () => void): void {
    const errors: unknown[] = [];
    if (!attempt(step, errors)) this.#failure ??= messageOf(errors[0]);
  }
}

/** It checks all that it is given, which may come from another process. */
export function openLocalWriter(
  connection: Connection,
  setup: WriterSetup,
  leadMs = LEAD_MS,
): TableWriter {
  checkSetup(setup);
  const { card } = setup;
  if (connection.api.getDdaCnt({ card }) > 0 && !emptyTable(connection, card)) {
    throw new DeviceError(
      `The DDA table of card ${card} still holds old rows, which would make the axes jump, and ` +
        'this library cannot clear it. Close the system and open it again, which resets the card.',
    );
  }
  return new LocalWriter(connection, setup, leadMs / rowMsOf(connection));
}
