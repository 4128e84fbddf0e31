/**
 * Keeps the card's table topped up from the lanes, and switches outputs as their rows are played.
 * With a native library this runs in a worker, so it can import no package.
 */
import { CARD_NODE } from '../../../connection/card-pins.js';
import type { BareCall } from '../../../threads/worker.js';
import { columnsOf, rowOf, switchAt, type Lane, type Rings } from './rings.js';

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
  '_DMC_01_set_dio_output',
] as const;
export const WRITER_SYMBOLS = [...TABLE_SYMBOLS, ...OUTPUT_SYMBOLS];

/** Plain data, so that a worker can be given a copy. */
export interface WriterJob extends Rings {
  readonly card: number;
  /** Whether the mode takes the columns as its argument, and not just on or off. */
  readonly takesMask: boolean;
  /** The rows to keep in the card once none of them will be replaced. */
  readonly fullLead: number;
}

/** More rows than the card holds. */
const HISTORY = 2048;

/** A lane in use, as the sender follows it. */
interface Playing {
  readonly lane: Lane;
  readonly use: number;
  readonly columns: readonly number[];
  /** The card's row from which it may move. Undefined while older rows would make its axes jump. */
  firstRow: number | undefined;
  /** For each of the card's rows, the number of the lane's own. */
  readonly history: Int32Array;
  /** Its axes have been held, for want of a row. */
  held: boolean;
}

/** The side of a card's table that calls the card. */
export class RowSender {
  /** The last row that was sent. A column that no lane moves stays as it is. */
  readonly #row: Int32Array;
  /** For each column, the card's row since which it has not changed. */
  readonly #steadySince: number[];
  readonly #word = new Uint16Array(1);
  readonly #counter = new Int32Array(1);
  #playing: Playing[] = [];
  #sent = 0;

  constructor(
    private readonly job: WriterJob,
    /** In the order of `WRITER_SYMBOLS`. */
    private readonly calls: readonly BareCall[],
  ) {
    this.#row = new Int32Array(job.lanes.length);
    this.#steadySince = job.lanes.map(() => 0);
  }

  /** One round, which is due in every cycle. After a call that failed, the next one tries again. */
  topUp(): void {
    const { job } = this;
    const playing = this.#takeUpLanes();
    if (job.loaded[0] === 0 && !this.#begin()) return;
    let waiting = this.#sent;
    if (job.mode[0] !== 0) {
      if (!this.#call(playing, '_DMC_01_get_dda_cnt', job.card, this.#word)) return;
      waiting = this.#word[0]!;
      // An empty table may also have been dropped, by a stop that we did not send.
      if (waiting === 0 && !playing.every((each) => this.#standsOnItsRow(each))) return;
      for (const each of playing) this.#notePlayed(each, this.#sent - waiting);
      Atomics.store(job.progress, 0, this.#sent - waiting);
    }
    for (const each of playing) this.#admit(each, this.#sent - waiting);
    // A mode that is on must have a lane before its rows come. Otherwise the rows come first, as
    // in Delta's demo.
    const mode = job.mode[0];
    if (mode !== 0) this.#enable();
    // A card may drop its rows when the mask changes, and the next row would then be a jump.
    if (job.mode[0] !== mode && waiting > 0 && !this.#holdsRows(playing)) return;
    const leads = playing.map(({ lane }) => (lane.stopping[0] ? job.fullLead : lane.lead[0]!));
    for (const lead = Math.min(...leads); waiting < lead && this.#sendRow();) waiting++;
    this.#enable();
  }

  #holdsRows(playing: readonly Playing[]): boolean {
    const read = this.#call(playing, '_DMC_01_get_dda_cnt', this.job.card, this.#word);
    return read && this.#word[0]! > 0;
  }

  #takeUpLanes(): Playing[] {
    const before = this.#playing;
    return (this.#playing = this.job.lanes
      .filter(({ columns }) => columns[0] !== 0)
      .map(
        (lane) =>
          before.find((each) => each.lane === lane && each.use === lane.use[0]) ?? {
            lane,
            use: lane.use[0]!,
            columns: columnsOf(lane.columns[0]!),
            firstRow: undefined,
            history: new Int32Array(HISTORY),
            held: false,
          },
      ));
  }

  /** A card that plays every column must find the other axes where they are. */
  #begin(): boolean {
    const playing = this.#playing.filter(({ lane }) => Atomics.load(lane.lastRow, 0) !== 0);
    if (playing.length === 0) return false;
    this.#sent = 0;
    this.#steadySince.fill(0);
    for (const each of this.#playing) each.firstRow = undefined;
    return columnsOf(this.job.axes[0]!).every((column) => {
      const read = this.#readCommand(playing, column);
      this.#row[column] = this.#counter[0]!;
      return read;
    });
  }

  /** Lets a lane in once the card has played all rows that have its axes elsewhere. */
  #admit(playing: Playing, played: number): void {
    if (playing.firstRow !== undefined || Atomics.load(playing.lane.lastRow, 0) === 0) return;
    this.#copy(playing, 0);
    const steady = playing.columns.every((column) => this.#steadySince[column]! <= played + 1);
    if (steady) playing.firstRow = this.#sent + 1;
  }

  #enable(): void {
    const { card, mode, takesMask, loaded } = this.job;
    // A lane that was refused gets no second try, since the other axes may have left its rows by then.
    const joining = this.#playing.filter(
      ({ lane, firstRow }) =>
        firstRow !== undefined && lane.enabled[0] === 0 && lane.failedStatus[0] === 0,
    );
    if (joining.length === 0 || loaded[0] === 0) return;
    const columns = joining.reduce((bits, { lane }) => bits | lane.columns[0]!, mode[0]!);
    if (!this.#call(joining, '_DMC_01_enable_dda_mode', card, takesMask ? columns : 1)) {
      // The lanes that play must go on, without those that were refused.
      for (const each of joining) if (mode[0] !== 0) each.firstRow = undefined;
      return;
    }
    Atomics.store(mode, 0, columns);
    for (const { lane } of joining) Atomics.store(lane.enabled, 0, 1);
  }

  #notePlayed(playing: Playing, played: number): void {
    const { lane, firstRow, history } = playing;
    if (firstRow === undefined || played < firstRow) return;
    const own = history[played % HISTORY]!;
    playing.held ||= played === this.#sent;
    this.#switchOutputs(playing, own);
    Atomics.store(lane.played, 0, own);
  }

  /** Sends a row in which at least one lane moves on. The others are held where they are. */
  #sendRow(): boolean {
    const { card, loaded } = this.job;
    const admitted = this.#playing.filter(({ firstRow }) => firstRow !== undefined);
    const moving = admitted.filter((each) => this.#claimRow(each));
    if (moving.length === 0) return false;
    if (!this.#call(this.#playing, '_DMC_01_set_dda_data', card, this.#row)) {
      for (const each of moving) this.#copy(each, Atomics.sub(each.lane.claimed, 0, 1) - 1);
      return false;
    }
    Atomics.store(loaded, 0, 1);
    this.#sent++;
    for (const each of admitted) {
      each.held = !moving.includes(each);
      each.history[this.#sent % HISTORY] = each.lane.claimed[0]!;
    }
    return true;
  }

  /** Claims the row before it looks whether there is one, so that `revise` cannot miss the claim. */
  #claimRow(playing: Playing): boolean {
    const { claimed, lastRow, ranDry } = playing.lane;
    const last = Atomics.add(claimed, 0, 1);
    const there = ((Atomics.load(lastRow, 0) - last) | 0) > 0;
    // Going on after a gap would jump from rest to full speed.
    if (there && playing.held && last !== 0 && !this.#restsAt(playing, last))
      Atomics.store(ranDry, 0, 1);
    if (!there || ranDry[0] !== 0) return (Atomics.sub(claimed, 0, 1), false);
    this.#copy(playing, last + 1);
    return true;
  }

  /** Puts a lane's row into the next row of the card. */
  #copy({ columns }: Playing, index: number): void {
    const row = rowOf(this.job, index);
    for (const column of columns) {
      if (this.#row[column] !== row[column]) this.#steadySince[column] = this.#sent + 1;
      this.#row[column] = row[column]!;
    }
  }

  #standsOnItsRow(playing: Playing): boolean {
    const { lane, columns } = playing;
    const row = rowOf(this.job, lane.claimed[0]!);
    return (
      lane.enabled[0] === 0 ||
      columns.every((at) => this.#readCommand([playing], at) && this.#counter[0] === row[at])
    );
  }

  #restsAt({ columns }: Playing, index: number): boolean {
    const [before, row] = [rowOf(this.job, index - 1), rowOf(this.job, index)];
    return columns.every((at) => Math.abs((row[at]! - before[at]!) | 0) <= this.job.restSteps[at]!);
  }

  #readCommand(concerned: readonly Playing[], column: number): boolean {
    return this.#call(
      concerned,
      '_DMC_01_get_command',
      this.job.card,
      column + 1,
      0,
      this.#counter,
    );
  }

  #switchOutputs(playing: Playing, played: number): void {
    const { switchCount, switched, givenUp } = playing.lane;
    const [word, own] = [this.#word, [playing]];
    for (let next = switched[0]!; next !== Atomics.load(switchCount, 0);) {
      const [row, card, node, slot, port, mask, on, unsafe] = switchAt(playing.lane, next);
      if (((row! - played) | 0) > 0) return;
      const barred = unsafe !== 0 && Atomics.load(givenUp, 0) !== 0;
      if (node === CARD_NODE) {
        if (!barred) this.#call(own, '_DMC_01_set_dio_output', card, on);
      } else if (
        !barred &&
        this.#call(own, '_DMC_01_get_rm_output_value', card, node, slot, port, word)
      ) {
        const value = on ? word[0]! | mask! : word[0]! & ~mask!;
        if (this.#call(own, '_DMC_01_set_rm_output_value', card, node, slot, port, value))
          this.#call(own, '_DMC_01_set_rm_output_active', card, node, slot, 1);
      }
      Atomics.store(switched, 0, (next = (next + 1) | 0));
    }
  }

  /** Tells whether the call worked. Each lane that it concerns keeps its first failure. */
  #call(
    concerned: readonly Playing[],
    symbol: (typeof WRITER_SYMBOLS)[number],
    ...args: unknown[]
  ): boolean {
    const place = WRITER_SYMBOLS.indexOf(symbol);
    const status = this.calls[place]!(...args);
    if (status === 0) return true;
    for (const { lane } of concerned) {
      if (lane.failedStatus[0] !== 0) continue;
      lane.failedCall[0] = place;
      Atomics.store(lane.failedStatus, 0, status);
    }
    return false;
  }
}
