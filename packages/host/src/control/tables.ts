/** The tables of the controlling client, one for each card. */
import type { Axis, System } from '@pci-dmc/core';
import { attempt } from '@pci-dmc/core/internal';
import { CONSTANTS, ErrorCode } from '@pci-dmc/ffi';
import { badRequest } from '../protocol/errors.js';
import type { Layout } from '../protocol/layout.js';
import type { FeedMessage } from '../protocol/messages.js';
import { axesOf } from './driver-calls.js';
import { FedTable } from './fed-table.js';
import { RawTable } from './raw-table.js';
import type { Table } from './table.js';

const APPEND = '_DMC_01_set_dda_data';
const ENABLE = '_DMC_01_enable_dda_mode';
const CLEAR = '_DMC_01_clear_dda_data';
/** How long a table gets, beyond twice its ramp, before it is ended dead. */
const MARGIN_MS = 5000;

interface Entry {
  readonly table: Table;
  /** Set once the host has begun to stop it. */
  ending?: Promise<void>;
  closed?: boolean;
}

export class Tables {
  readonly #byCard = new Map<unknown, Entry>();

  constructor(
    private readonly system: System,
    private readonly stopSeconds: (axis: Axis) => number,
  ) {}

  /** Gives a status for a call that would spoil the host's stop, or set a stopped table off again. */
  intercept(layout: Layout, args: readonly unknown[]): number | undefined {
    const symbol: string = layout.symbol;
    const entry = this.#byCard.get(args[layout.card]);
    if (!entry?.ending && !entry?.closed) return undefined;
    if (entry.closed) {
      // Until the client begins anew, its rows would lie far from where the axes stopped.
      if (symbol === APPEND && entry.table instanceof RawTable) return ErrorCode.StopInProgress;
      if ([APPEND, ENABLE, CLEAR].includes(symbol)) this.#byCard.delete(args[layout.card]);
      return undefined;
    }
    if (symbol === APPEND || (symbol === ENABLE && args[1] !== 0)) return ErrorCode.StopInProgress;
    if (symbol === ENABLE || symbol === CLEAR) return ErrorCode.NoError;
    const ramped = layout.effect === 'stops' && layout.ramp >= 0;
    const driven =
      ramped && axesOf(this.system, layout, args).some((axis) => entry.table.drives(axis));
    return driven ? ErrorCode.NoError : undefined;
  }

  /** For a call that the card has accepted. */
  note({ symbol }: Layout, [card, value]: readonly unknown[]): void {
    if (symbol !== APPEND && symbol !== ENABLE) return;
    if (!this.#byCard.has(card))
      this.#byCard.set(card, { table: new RawTable(this.system, card as number) });
    const { table } = this.#byCard.get(card)!;
    if (!(table instanceof RawTable)) return;
    if (symbol === APPEND) table.append(value as Int32Array);
    else table.mode = value as number;
  }

  steerFeed(message: FeedMessage): object | undefined {
    const { card } = message;
    const entry = this.#byCard.get(card);
    if (message.step === 'open') {
      if (entry && !entry.closed && (entry.ending || entry.table instanceof FedTable))
        badRequest(`card ${card} is playing a table already`);
      const setup = { ...message.setup, card: this.system.card(card).id };
      return void this.#byCard.set(card, { table: new FedTable(this.system, setup) });
    }
    if (!(entry?.table instanceof FedTable)) return badRequest('that card has no feed');
    if (message.step !== 'close') return entry.table.steer(message);
    // Its last state can still be read.
    return void this.#close(entry);
  }

  /** Ramps down the tables that drive any of these axes. Gives all the axes that those drive. */
  windDown(axes: readonly Axis[]): Axis[] {
    return [...this.#byCard].flatMap(([card, entry]) => {
      let driven: Axis[] = [];
      const begin = (): void => {
        const all = this.system
          .card(card as number)
          .axes.filter((axis) => entry.table.drives(axis));
        if (!all.some((axis) => axes.includes(axis))) return;
        entry.ending ??= this.#seeThrough(entry, Math.max(...all.map(this.stopSeconds)));
        driven = all;
      };
      if (!entry.closed && !attempt(begin)) this.#close(entry);
      return driven;
    });
  }

  /** After an emergency stop, which the card's table may not have heeded. */
  abort(axis: Axis): void {
    const entry = this.#byCard.get(axis.address.card);
    if (entry?.table.drives(axis)) this.#close(entry);
  }

  /** Waits for the stops that have begun, and leaves no table behind. */
  async closeAll(): Promise<void> {
    for (const entry of this.#byCard.values()) {
      await entry.ending;
      this.#close(entry);
    }
  }

  #seeThrough(entry: Entry, seconds: number): Promise<void> {
    const { clock } = this.system;
    const deadline = clock.now() + 2000 * seconds + MARGIN_MS;
    entry.table.windDown(seconds);
    return new Promise((resolve) => {
      const cancel = clock.every(CONSTANTS.cycleMs, () => {
        let playing = false;
        attempt(() => (playing = !entry.closed && !entry.table.hasEnded()));
        if (playing && clock.now() < deadline) return;
        cancel();
        this.#close(entry);
        resolve();
      });
    });
  }

  #close(entry: Entry): void {
    if (!entry.closed) attempt(() => entry.table.close());
    entry.closed = true;
  }
}
