/**
 * Keeps the card's table topped up from the rings, and switches outputs as their rows are played.
 * With a native library this runs in a worker, so it can import no package.
 */
import type { BareCall } from '../../../threads/worker.js';
import { entryOf, type Rings } from './rings.js';

export const TABLE_SYMBOLS = [
  '_DMC_01_enable_dda_mode',
  '_DMC_01_get_dda_cnt',
  '_DMC_01_set_dda_data',
  '_DMC_01_get_command',
] as const;
export const OUTPUT_SYMBOLS = [
  '_DMC_01_get_rm_output_value',
  '_DMC_01_set_rm_output_value',
  '_DMC_01_set_rm_output_active',
] as const;
export const WRITER_SYMBOLS = [...TABLE_SYMBOLS, ...OUTPUT_SYMBOLS];

/** Plain data, so that a worker can be given a copy. */
export interface WriterJob extends Rings {
  readonly card: number;
  readonly nodes: readonly number[];
  /** What turns the mode on. */
  readonly mode: number;
  /** For each of the nodes, the longest step after which the table may stand empty. */
  readonly restSteps: readonly number[];
  /** The rows to keep in the card: as a rule, and once none of them will be replaced. */
  readonly lead: number;
  readonly fullLead: number;
}

/** The side of a table writer that calls the card. */
export class RowSender {
  readonly #row: Int32Array;
  readonly #word = new Uint16Array(1);
  readonly #counter = new Int32Array(1);

  constructor(
    private readonly job: WriterJob,
    /** In the order of `WRITER_SYMBOLS`. */
    private readonly calls: readonly BareCall[],
  ) {
    this.#row = entryOf(job.rows, 0).slice();
  }

  /** One round, which is due in every cycle. After a call that failed, the next one tries again. */
  topUp(): void {
    const { job } = this;
    const sent = job.claimed[0]!;
    const more = Atomics.load(job.lastRow, 0) !== sent;
    let waiting = 0;
    if (job.enabled[0] === 0) {
      if (!more || !this.#call('_DMC_01_enable_dda_mode', job.card, job.mode)) return;
      Atomics.store(job.enabled, 0, 1);
    } else {
      if (job.ranDry[0] !== 0 || !this.#call('_DMC_01_get_dda_cnt', job.card, this.#word)) return;
      waiting = this.#word[0]!;
      // An empty table may also have been dropped, by a stop that we did not send.
      if (waiting === 0 && !this.#axesAreAt(sent)) return;
      this.#switchOutputs(sent - waiting);
      Atomics.store(job.played, 0, sent - waiting);
      // Going on after a gap would jump from rest to full speed.
      if (waiting === 0 && more && sent !== 0 && !this.#restsAt(sent))
        return void Atomics.store(job.ranDry, 0, 1);
    }
    const lead = Atomics.load(job.stopping, 0) === 0 ? job.lead : job.fullLead;
    while (waiting < lead && this.#sendRow()) waiting++;
  }

  /** Tells whether the call worked, and keeps the first failure. */
  #call(symbol: (typeof WRITER_SYMBOLS)[number], ...args: unknown[]): boolean {
    const { failedCall, failedStatus } = this.job;
    const place = WRITER_SYMBOLS.indexOf(symbol);
    const status = this.calls[place]!(...args);
    if (status !== 0 && failedStatus[0] === 0) {
      failedCall[0] = place;
      Atomics.store(failedStatus, 0, status);
    }
    return status === 0;
  }

  #axesAreAt(index: number): boolean {
    const { card, nodes, rows } = this.job;
    const row = entryOf(rows, index);
    return nodes.every(
      (node) =>
        this.#call('_DMC_01_get_command', card, node, 0, this.#counter) &&
        this.#counter[0] === row[node - 1],
    );
  }

  #restsAt(index: number): boolean {
    const { nodes, rows, restSteps } = this.job;
    const [before, row] = [entryOf(rows, index - 1), entryOf(rows, index)];
    return nodes.every(
      (node, i) => Math.abs((row[node - 1]! - before[node - 1]!) | 0) <= restSteps[i]!,
    );
  }

  #switchOutputs(played: number): void {
    const { switches, switchCount, switched, givenUp } = this.job;
    const word = this.#word;
    for (let next = switched[0]!; next !== Atomics.load(switchCount, 0);) {
      const [row, card, node, slot, port, mask, on, unsafe] = entryOf(switches, next);
      if (((row! - played) | 0) > 0) return;
      const barred = unsafe !== 0 && Atomics.load(givenUp, 0) !== 0;
      if (!barred && this.#call('_DMC_01_get_rm_output_value', card, node, slot, port, word)) {
        const value = on ? word[0]! | mask! : word[0]! & ~mask!;
        if (this.#call('_DMC_01_set_rm_output_value', card, node, slot, port, value))
          this.#call('_DMC_01_set_rm_output_active', card, node, slot, 1);
      }
      Atomics.store(switched, 0, (next = (next + 1) | 0));
    }
  }

  /** Claims the row before it looks whether there is one, so that `revise` cannot miss the claim. */
  #sendRow(): boolean {
    const { card, rows, claimed, lastRow } = this.job;
    const next = (Atomics.add(claimed, 0, 1) + 1) | 0;
    if (((Atomics.load(lastRow, 0) - next) | 0) >= 0) {
      this.#row.set(entryOf(rows, next));
      if (this.#call('_DMC_01_set_dda_data', card, this.#row)) return true;
    }
    Atomics.sub(claimed, 0, 1);
    return false;
  }
}
