/** One client's time in control: its raw calls, what it has registered, and the end of both. */
import type { System } from '@pci-dmc/core';
import {
  connectionOf,
  makeOutputsSafe,
  openRawClient,
  register,
  relayInterrupts,
  unregister,
  type RawClient,
  type Registration,
} from '@pci-dmc/core/internal';
import { Notice } from '../generated/protocol.js';
import { jsonBody } from '../protocol/frames.js';
import type { StopNotice } from '../protocol/messages.js';
import { Feeds } from './feeds.js';

export class ControlSession {
  readonly raw: RawClient;
  readonly feeds: Feeds;

  constructor(
    private readonly system: System,
    name: string,
    private readonly notify: (code: number, body: Uint8Array) => void,
  ) {
    this.raw = openRawClient(system, name, (stop) =>
      this.#announce({ ...stop, controlLost: false }),
    );
    this.feeds = new Feeds(system, this.raw);
  }

  linkInterrupts(card: number, linked: boolean): void {
    const relay = (node: number): void =>
      this.notify(Notice.interrupt, new Uint8Array(Uint16Array.of(card, node).buffer));
    relayInterrupts(this.system.card(card), linked ? relay : undefined);
  }

  register(registration: Registration): void {
    register(this.system, this.raw, registration);
  }

  announceLoss(why: string): void {
    const axes = this.system.cards.flatMap(({ axes }) => axes.map(({ address }) => address));
    this.#announce({ axes, why, emergency: false, controlLost: true });
  }

  /** Every stop is sent, and every safe output written, before this returns. It never rejects. */
  async end(why: string, makeSafe: boolean): Promise<void> {
    const { system, raw } = this;
    try {
      const ended = raw.end(why);
      const tableSlows = this.feeds.playing;
      if (makeSafe) makeOutputsSafe(system);
      for (const card of system.cards) relayInterrupts(card, undefined);
      await ended;
      // Again, since a table may have switched an output while it slowed.
      if (makeSafe && tableSlows) makeOutputsSafe(system);
    } catch (error) {
      const message = `Cleaning up after a client failed: ${(error as Error).message}`;
      connectionOf(system).events.report('error', message);
    } finally {
      unregister(system, raw);
    }
  }

  #announce(notice: StopNotice): void {
    this.notify(Notice.stopped, jsonBody(notice));
  }
}
