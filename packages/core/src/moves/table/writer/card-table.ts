import { CONSTANTS, type CancelTimer } from '@pci-dmc/ffi';
import type { Connection } from '../../../connection/connection.js';
import { attempt, DeviceError, messageOf, orElse } from '../../../connection/errors.js';
import { canCallFromThread, exclusively } from '../../../threads/library-thread.js';
import type { BareCall } from '../../../threads/worker.js';
import { columnsOf, createRings, resetLane, rowOf, type Lane } from './rings.js';
import { RowSender, WRITER_SYMBOLS, type WriterJob } from './row-sender.js';
import type { WriterSetup } from './table-writer.js';
import { startWriterThread } from './writer-thread.js';

const { cycleMs, ddaTableRows, maxAxes } = CONSTANTS;

/** Ends the mode, and drops the rows that wait. Tells whether none is left. */
export function emptyTable({ api }: Connection, card: number): boolean {
  api.enableDdaMode({ card }, { enabled: false });
  if (api.getDdaCnt({ card }) === 0) return true;
  // Only the newer libraries have this.
  orElse(() => api.clearDdaData({ card }), undefined);
  return api.getDdaCnt({ card }) === 0;
}

function bitsOf(nodes: readonly number[]): number {
  return nodes.reduce((bits, node) => bits | (1 << (node - 1)), 0);
}

const tables = new WeakMap<Connection, Map<number, CardTable>>();

export function tableOf(connection: Connection, card: number): CardTable {
  const ofCards = tables.get(connection) ?? new Map<number, CardTable>();
  if (!ofCards.has(card)) ofCards.set(card, new CardTable(connection, card));
  tables.set(connection, ofCards);
  return ofCards.get(card)!;
}

/**
 * A card's one DDA table, which motions share by lanes. While it has any, it is kept topped up:
 * from a thread if the library is native, or else from a timer.
 */
export class CardTable {
  readonly job: WriterJob;
  /** What has gone wrong with the sending itself. */
  failure: string | undefined;
  /** Set where there is no thread. */
  readonly #sender: RowSender | undefined;
  #stopSending: CancelTimer | undefined;
  #exact = false;

  constructor(
    private readonly connection: Connection,
    card: number,
  ) {
    const { driver, assumptions } = connection;
    const rings = createRings(maxAxes);
    this.job = { ...rings, card, takesMask: assumptions.ddaMask, fullLead: ddaTableRows };
    if (canCallFromThread(driver)) return;
    const calls = WRITER_SYMBOLS.map(
      (symbol): BareCall =>
        (...args) =>
          Reflect.apply(driver[symbol], driver, args) as number,
    );
    this.#sender = new RowSender(this.job, calls);
  }

  get #inUse(): Lane[] {
    return this.job.lanes.filter(({ columns }) => columns[0] !== 0);
  }

  get laneCount(): number {
    return this.#inUse.length;
  }

  openLane(
    { nodes, axes = nodes, start, accelerations, mayRest }: WriterSetup,
    lead: number,
  ): Lane {
    const { connection, job } = this;
    const columns = bitsOf(nodes);
    if (this.#inUse.some((lane) => lane.columns[0]! & columns))
      throw new DeviceError(`The DDA table of card ${job.card} moves one of these axes already.`);
    if (this.laneCount === 0) this.#clearOldRows();
    const lane = job.lanes.find((each) => each.columns[0] === 0)!;
    exclusively(connection.driver, () => {
      resetLane(lane);
      for (const [i, node] of nodes.entries()) {
        rowOf(job, 0)[node - 1] = start[node - 1]!;
        // One pulse more, for the rounding of the two rows.
        job.restSteps[node - 1] = mayRest ? accelerations[i]! + 1 : -1;
      }
      Atomics.or(job.axes, 0, bitsOf(axes));
      Atomics.store(lane.lead, 0, lead);
      Atomics.store(lane.columns, 0, columns);
    });
    try {
      this.keepSending();
    } catch (error) {
      Atomics.store(lane.columns, 0, 0);
      throw error;
    }
    return lane;
  }

  /** Its axes stop dead if they still move. The last lane to play ends the mode. */
  closeLane(lane: Lane): void {
    const { connection, job } = this;
    try {
      exclusively(connection.driver, () => {
        const others = job.mode[0]! & ~Atomics.exchange(lane.columns, 0, 0);
        const played = Atomics.exchange(job.mode, 0, others) !== others;
        if (others !== 0 && played) this.#setMode(others);
        if (others === 0 && Atomics.exchange(job.loaded, 0, 0)) emptyTable(connection, job.card);
      });
    } finally {
      this.keepSending();
    }
  }

  /** Starts or ends the sending, as the lanes need it. */
  keepSending(): void {
    const lanes = this.#inUse;
    // The card gets a whole ramp at once, so simulated time need not wait for the timer then.
    const exact = this.#sender !== undefined && lanes.some(({ stopping }) => stopping[0] === 0);
    if (lanes.length === 0 || exact !== this.#exact) {
      this.#stopSending?.();
      this.#stopSending = undefined;
    }
    this.#exact = exact;
    if (lanes.length > 0) this.#stopSending ??= this.#startSending(exact);
  }

  /** Does nothing where a thread does it. */
  topUp(): void {
    const errors: unknown[] = [];
    if (!attempt(() => this.#sender?.topUp(), errors)) this.failure ??= messageOf(errors[0]);
  }

  #setMode(columns: number): void {
    const nodes = columnsOf(columns).map((column) => column + 1);
    this.connection.api.enableDdaMode({ card: this.job.card }, { nodes });
  }

  #startSending(exact: boolean): CancelTimer {
    const { connection, job } = this;
    if (this.#sender) return connection.clock.every(cycleMs, () => this.topUp(), { exact });
    const thread = startWriterThread(connection, job, (death) => (this.failure ??= death?.message));
    return () => thread.stop();
  }

  #clearOldRows(): void {
    const { connection } = this;
    const { card } = this.job;
    this.failure = undefined;
    if (connection.api.getDdaCnt({ card }) === 0 || emptyTable(connection, card)) return;
    throw new DeviceError(
      `The DDA table of card ${card} still holds old rows, which would make the axes jump, and ` +
        'this library cannot clear it. Close the system and open it again, which resets the card.',
    );
  }
}
