/** Answers the `feed` messages of the client that has control. */
import type { System } from '@pci-dmc/core';
import type { RawClient } from '@pci-dmc/core/internal';
import { badRequest } from '../protocol/errors.js';
import type { FeedMessage } from '../protocol/messages.js';
import { FedTable } from './fed-table.js';

export class Feeds {
  /** A table stays here when it has ended, so that its last state can be read. */
  readonly #byCard = new Map<number, FedTable>();

  constructor(
    private readonly system: System,
    private readonly raw: RawClient,
  ) {}

  get playing(): boolean {
    return [...this.#byCard.values()].some((table) => table.plays());
  }

  steer(message: FeedMessage): object | undefined {
    const { card } = message;
    if (message.step === 'open') {
      const setup = { ...message.setup, card: this.system.card(card).id };
      const table =
        this.raw.openTable(setup, (writer) => new FedTable(writer)) ??
        badRequest(`card ${card} is playing a table already`);
      return void this.#byCard.set(card, table);
    }
    const table = this.#byCard.get(card) ?? badRequest('that card has no feed');
    if (message.step !== 'close') return table.steer(message);
    return void (table.plays() && this.raw.closeTable(card));
  }
}
