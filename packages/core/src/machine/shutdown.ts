/**
 * The order of closing: stop, safe outputs, brakes, servos off, interrupts off, reset, close. No
 * error ends it early. On a host's driver the brakes, the servos and the cards are left as they are.
 */
import type { Driver } from '@pci-dmc/ffi';
import { callOffThread } from '@pci-dmc/ffi/internal';
import type { Connection } from '../connection/connection.js';
import { attempt } from '../connection/errors.js';
import { checkStatus } from '../connection/scan.js';
import type { Halt } from '../supervision/halt.js';
import { halts } from '../supervision/occupancy.js';
import { beginStop } from '../supervision/stop.js';
import type { Card } from './card.js';
import type { Wiring } from './wiring.js';

/** The drivers that a system has open. A second system would restart their cards under the first. */
export const driversInUse = new WeakSet<Driver>();

const BLOCKING_POLL_MS = 5;

function block(ms: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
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

/** Ends a system, on the event loop or without it. */
export class Shutdown {
  readonly errors: unknown[] = [];

  constructor(
    private readonly connection: Connection,
    private readonly cards: readonly Card[],
    private readonly wiring: Wiring,
  ) {}

  /** Begins to stop every axis, and writes the safe outputs. The system stays open. */
  stop(why: string, errors: unknown[] = []): Halt[] {
    const stops = beginStop(this.#ownMotors, undefined, why);
    this.wiring.makeSafe(errors);
    return stops;
  }

  /** `whileReadable` runs once the axes stand. */
  async close(whileReadable: () => Promise<void>, beforeRelease: () => void): Promise<void> {
    const { connection, errors } = this;
    connection.beginClosing();
    const why = 'the system was closed.';
    const keepOutputs = connection.sharing?.keepOutputs;
    const stops = keepOutputs ? beginStop(this.#ownMotors, undefined, why) : this.stop(why);
    for (const fault of await Promise.all(stops.map(({ finished }) => finished))) {
      if (fault?.reason === 'failed') errors.push(fault.toError('close', [fault.details.motor!]));
    }
    await whileReadable();
    const brakeMs = keepOutputs ? 0 : this.#secure();
    if (brakeMs > 0) await connection.clock.sleep(brakeMs);
    this.#powerDown();
    beforeRelease();
    await releaseLibrary(connection, this.#cardsToReset, errors);
  }

  /** For a process that is ending. It blocks while the axes slow and the brakes engage. */
  closeNow(why: string): void {
    const { connection, errors } = this;
    connection.beginClosing();
    this.stop(why);
    if (!this.#awaitStops()) beginStop(this.#ownMotors, 'now', why);
    for (const motor of this.#motors) halts.get(motor)?.finish();
    block(this.#secure());
    this.#powerDown();
    for (const card of this.#cardsToReset)
      attempt(() => connection.api.resetCard({ card }), errors);
    attempt(() => connection.api.close(), errors);
    connection.seal();
    driversInUse.delete(connection.driver);
  }

  get #motors(): Card['motors'] {
    return this.cards.flatMap((card) => card.motors);
  }

  /** Those that an ending stops: none for a watcher, and none that a host is moving itself. */
  get #ownMotors(): Card['motors'] {
    const { sharing } = this.connection;
    if (!sharing) return this.#motors;
    return this.#motors.filter((motor) => {
      // A watcher sees through only the stops that it was asked for.
      let own = !sharing.watching || halts.has(motor);
      if (own) attempt(() => (own = !sharing.recall(motor.address).movedByHost));
      return own;
    });
  }

  /** A reset may turn every output off, so a card on which one must stay on is spared it. */
  get #cardsToReset(): number[] {
    if (this.connection.sharing) return [];
    const staysOn = this.wiring.outputs.filter((output) => {
      const isBrake = this.#motors.some(({ brake }) => brake?.output === output);
      return (isBrake ? false : output.safe) === !output.inverted;
    });
    return this.cards
      .filter((card) => !staysOn.some(({ module }) => module.card === card))
      .map(({ id }) => id);
  }

  /** Each stop keeps its own ramp, and ends by itself one way or another as long as time passes. */
  #awaitStops(): boolean {
    for (;;) {
      const before = this.connection.clock.now();
      for (const motor of this.#motors) halts.get(motor)?.poll();
      if (!this.#motors.some((motor) => halts.has(motor))) return true;
      block(BLOCKING_POLL_MS);
      // Fast and manual simulated time stand still while the thread is blocked.
      if (this.connection.clock.now() === before) return false;
    }
  }

  /** Gives the milliseconds until every brake holds. */
  #secure(): number {
    // Again, since the program may have written an output while the axes slowed.
    this.wiring.makeSafe(this.errors);
    if (this.connection.sharing) return 0;
    let ms = 0;
    for (const { brake } of this.#motors)
      attempt(() => (ms = Math.max(ms, brake?.apply() ?? 0)), this.errors);
    return ms;
  }

  #powerDown(): void {
    const { connection, errors } = this;
    for (const card of this.cards) {
      for (const { api, address } of connection.sharing ? [] : card.motors) {
        // A drive that is off the ring cannot be told, which is no failure of closing.
        attempt(
          () => api.ipoSetSvon(address, { on: false }),
          connection.isLost(address) ? [] : errors,
        );
      }
      // The host does this for a client that has lost control.
      if (!connection.sharing?.watching) card.interrupts.disableAll(errors);
    }
  }
}
