/** The order of closing: stop, servos off, interrupts off, reset, close. No error ends it early. */
import type { Driver } from '@pci-dmc/ffi';
import { callOffThread } from '@pci-dmc/ffi/internal';
import type { Channel } from '../channel/channel.js';
import type { Connection } from '../connection/connection.js';
import { attempt } from '../connection/errors.js';
import { checkStatus } from '../connection/scan.js';
import { isStill, STOP_MARGIN_MS } from '../supervision/halt.js';
import { currentStopSeconds, halts } from '../supervision/occupancy.js';
import { beginStop } from '../supervision/stop.js';
import type { Card } from './card.js';

/** The drivers that a system has open. A second system would restart their cards under the first. */
export const driversInUse = new WeakSet<Driver>();

function isLost({ connection, address }: Channel): boolean {
  let lost = false;
  attempt(() => (lost = connection.linkOf(address) === 'lost'));
  return lost;
}

export function powerDown(cards: readonly Card[], errors: unknown[]): void {
  for (const card of cards) {
    for (const channel of card.channels) {
      // A drive that is off the ring cannot be told, which is no failure of closing.
      attempt(
        () => channel.api.ipoSetSvon(channel.address, { on: false }),
        isLost(channel) ? [] : errors,
      );
    }
    card.interrupts.disableAll(errors);
  }
}

export async function releaseLibrary(
  connection: Connection,
  cards: readonly number[],
  errors: unknown[],
): Promise<void> {
  const { driver } = connection;
  const keep = (error: unknown): void => void errors.push(error);
  connection.seal();
  for (const card of cards) {
    await callOffThread(driver, '_DMC_01_reset_card', card)
      .then((status) => checkStatus(connection, 'resetCard', '_DMC_01_reset_card', status, card))
      .catch(keep);
  }
  await callOffThread(driver, '_DMC_01_close').catch(keep);
  driversInUse.delete(driver);
}

function waitForStandstill(
  connection: Connection,
  channels: readonly Channel[],
  rampMs: number,
): boolean {
  const still = (channel: Channel): boolean => {
    let result = false;
    attempt(() => (result = isLost(channel) || isStill(channel)));
    return result;
  };
  const sleeper = new Int32Array(new SharedArrayBuffer(4));
  const deadline = performance.now() + rampMs + STOP_MARGIN_MS;
  while (!channels.every(still)) {
    const before = connection.clock.now();
    Atomics.wait(sleeper, 0, 0, 5);
    // Fast and manual simulated time stand still while the thread is blocked.
    if (
      performance.now() > deadline ||
      (!channels.every(still) && connection.clock.now() === before)
    )
      return false;
  }
  return true;
}

/** Closes without the event loop, for a process that is ending. It blocks while the axes slow. */
export function closeNow(connection: Connection, cards: readonly Card[], why: string): unknown[] {
  const errors: unknown[] = [];
  const channels = cards.flatMap((card) => card.channels);
  const rampSeconds = Math.max(0, ...channels.map(currentStopSeconds));
  connection.beginClosing();
  beginStop(channels, undefined, why);
  if (!waitForStandstill(connection, channels, rampSeconds * 1000)) beginStop(channels, 'now', why);
  for (const channel of channels) halts.get(channel)?.finish();
  powerDown(cards, errors);
  for (const { id } of cards) attempt(() => connection.api.resetCard({ card: id }), errors);
  attempt(() => connection.api.close(), errors);
  connection.seal();
  driversInUse.delete(connection.driver);
  return errors;
}
