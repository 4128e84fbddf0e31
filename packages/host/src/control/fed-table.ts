/** A table that the host keeps filled for core, so that a client's stall cannot make it run dry. */
import type { Axis, System } from '@pci-dmc/core';
import {
  connectionOf,
  openLocalWriter,
  type TableWriter,
  type WriterSetup,
} from '@pci-dmc/core/internal';
import { badRequest } from '../protocol/errors.js';
import { revisionFromJson, type FeedMessage } from '../protocol/messages.js';
import { hasColumn, type Table } from './table.js';

/** The rows in the card cannot be replaced, and a dead client's axes must slow within 50 ms. */
const LEAD_ROWS = 40;

export class FedTable implements Table {
  readonly #feed: TableWriter;
  /** Set once the host has taken the table over. */
  #lastRow: number | undefined;

  constructor(system: System, setup: WriterSetup) {
    this.#feed = openLocalWriter(connectionOf(system), setup, LEAD_ROWS);
  }

  /** Core keeps the other axes idle, since a card may hand them all to the table. */
  drives(axis: Axis): boolean {
    return hasColumn(axis);
  }

  windDown(seconds: number): void {
    this.#lastRow = this.#feed.windDown(seconds);
  }

  hasEnded(): boolean {
    const { played, begun, ranDry, failure } = this.#feed.state();
    return played >= this.#lastRow! || !begun || ranDry || failure !== undefined;
  }

  close(): void {
    this.#lastRow = this.#feed.state().played;
    this.#feed.close();
  }

  /** Gives the reply to a step of the client's. */
  steer(message: FeedMessage): object {
    const lastRow = this.#lastRow;
    switch (message.step) {
      case 'state':
        return { ...this.#feed.state(), takenOverTo: lastRow };
      case 'revise':
        return {
          inTime: lastRow !== undefined || this.#feed.revise(revisionFromJson(message.revision)),
        };
      case 'windDown':
        return { lastRow: lastRow ?? this.#feed.windDown(message.seconds) };
      default:
        return badRequest('a feed has no such step');
    }
  }
}
