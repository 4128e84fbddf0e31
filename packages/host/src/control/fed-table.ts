/** A table that the host keeps filled for a client, so that the client's stall cannot make it run dry. */
import type { RawTable, TableWriter } from '@pci-dmc/core/internal';
import { badRequest } from '../protocol/errors.js';
import { revisionFromJson, type FeedMessage } from '../protocol/messages.js';

export class FedTable implements RawTable {
  #closed = false;
  /** Set once the host has taken the table over. */
  #lastRow: number | undefined;

  constructor(private readonly writer: TableWriter) {}

  /** Its client keeps the other axes idle, since a card may hand them all to the table. */
  holds(): boolean {
    return true;
  }

  plays(): boolean {
    return !this.#closed;
  }

  windDown(seconds: number): number {
    this.#lastRow = this.writer.windDown(seconds);
    return this.#lastRow - this.writer.state().played;
  }

  hasEnded(): boolean {
    const { played, begun, ranDry, failure } = this.writer.state();
    return played >= this.#lastRow! || !begun || ranDry || failure !== undefined;
  }

  close(): void {
    this.#closed = true;
    this.#lastRow = this.writer.state().played;
    this.writer.close();
  }

  /** Gives the reply to a step of the client's. */
  steer(message: FeedMessage): object {
    const { writer } = this;
    const lastRow = this.#lastRow;
    switch (message.step) {
      case 'state':
        return { ...writer.state(), takenOverTo: lastRow };
      case 'revise':
        return {
          inTime: lastRow !== undefined || writer.revise(revisionFromJson(message.revision)),
        };
      case 'windDown':
        return { lastRow: lastRow ?? writer.windDown(message.seconds) };
      default:
        return badRequest('a feed has no such step');
    }
  }
}
