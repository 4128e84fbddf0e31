/**
 * The order of closing: stop, safe outputs, brakes, servos off, interrupts off, reset, close. No
 * error ends it early, but a servo whose brake cannot be applied stays on. For a host's
 * client the brakes, the servos and the cards are left as they are.
 */
import type { Driver } from '@pci-dmc/ffi';
import { callOffThread } from '@pci-dmc/ffi/internal';
import type { Connection } from '../connection/connection.js';
import { attempt, DeviceError, orElse } from '../connection/errors.js';
import { checkStatus } from '../connection/scan.js';
import { currentActor } from '../connection/events.js';
import type { View } from '../connection/view.js';
import { withSeconds, type Motor } from '../motor/motor.js';
import { Fault } from '../supervision/faults.js';
import { afterHalts, haltOf, type Halt } from '../supervision/halt.js';
import { motionOf } from '../supervision/occupancy.js';
import { beginStop } from '../supervision/stop.js';
import type { MachineState } from './state.js';

/** The drivers that a system has open. A second system would restart their cards under the first. */
export const driversInUse = new WeakSet<Driver>();

const POLL_MS = 5;
/** A brake's write gets this many polls in which to succeed. */
const BRAKE_TRIES = 20;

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
  private readonly connection: Connection;
  /** The motors that must go on holding their load. */
  #unbraked: readonly Motor[] = [];

  constructor(
    private readonly state: MachineState,
    private readonly view: View,
    private readonly motors: readonly Motor[],
  ) {
    this.connection = state.connection;
  }

  /** Begins to stop its axes, and writes the safe outputs. The system stays open. */
  stop(why: string, makeSafe = true): Halt[] {
    const fault = new Fault('interrupted', why, { by: currentActor() });
    const halts = beginStop(this.#ownMotors, undefined, fault);
    // What fails here is written later, or found again by the closing.
    if (makeSafe) this.#makeSafe('as a program ends');
    return halts;
  }

  /** `whileReadable` runs once the axes stand. */
  async close(
    why: string,
    makeSafe: boolean,
    whileReadable: () => Promise<void>,
    beforeRelease: () => void,
  ): Promise<void> {
    const { connection, errors, view } = this;
    const isOwner = view.role === 'owner';
    view.beginClosing();
    const halts = this.stop(why, makeSafe);
    for (const fault of await new Promise<Fault[]>((resolve) => afterHalts(halts, resolve))) {
      if (fault.reason === 'failed') errors.push(fault.toError('close', [fault.details.motor!]));
    }
    await whileReadable();
    // Again, since the program may have written an output while the axes slowed.
    if (makeSafe && !connection.sealed) errors.push(...this.#makeSafe());
    if (!isOwner) return view.end();
    for (const ms of this.#applyBrakes()) await connection.clock.sleep(ms);
    this.#powerDown();
    beforeRelease();
    await releaseLibrary(connection, this.#cardsToReset, errors);
  }

  /** For a process that is ending. It blocks while the axes slow and the brakes engage. */
  closeNow(why: string): void {
    const { connection, errors } = this;
    connection.beginClosing();
    this.stop(why);
    if (!this.#awaitStops()) beginStop(this.#ownMotors, 'now', new Fault('interrupted', why));
    for (const motor of this.motors) haltOf(motor)?.finish();
    errors.push(...this.#makeSafe());
    for (const ms of this.#applyBrakes()) block(ms);
    this.#powerDown();
    for (const card of this.#cardsToReset)
      attempt(() => connection.api.resetCard({ card }), errors);
    attempt(() => connection.api.close(), errors);
    connection.seal();
    driversInUse.delete(connection.driver);
  }

  /** Those that an ending stops. A client leaves alone what others move. */
  get #ownMotors(): readonly Motor[] {
    const { view, motors } = this;
    if (view.role === 'owner') return motors;
    return motors.filter((motor) => motionOf(motor)?.task.motors[0]!.view === view);
  }

  /** A reset turns the servos off, and may turn every output off. A card is spared it if one must stay on. */
  get #cardsToReset(): number[] {
    const { cards, outputs } = this.state;
    const staysOn = outputs.bits.filter((bit) => bit.insistsOn(true));
    return cards
      .filter(({ cycle }) => !staysOn.some(({ port }) => port.cycle === cycle))
      .filter(({ cycle }) => !this.#unbraked.some(({ drive }) => drive.cycle === cycle))
      .map(({ info }) => info.id);
  }

  /** Each stop keeps its own ramp, and ends by itself one way or another as long as time passes. */
  #awaitStops(): boolean {
    for (;;) {
      for (const { cycle } of this.state.cards) cycle.run();
      if (!this.motors.some(haltOf)) return true;
      const before = this.connection.clock.now();
      block(POLL_MS);
      // Fast and manual simulated time stand still while the thread is blocked.
      if (this.connection.clock.now() === before) return false;
    }
  }

  #makeSafe(why?: string): Error[] {
    const { view, state } = this;
    if (view.watching) return [];
    return state.outputs.makeSafe(why, { final: true });
  }

  /** Yields the milliseconds to wait, until every brake holds or has been given up. */
  *#applyBrakes(): Generator<number> {
    const errors: unknown[] = [];
    const failing = (motors: readonly Motor[]): Motor[] =>
      motors.filter(({ drive }) => !attempt(() => drive.monitor.applyBrake(), errors));
    let left = failing(this.motors);
    for (let tries = 1; left.length > 0 && tries < BRAKE_TRIES; tries++) {
      yield POLL_MS;
      errors.length = 0;
      left = failing(left);
    }
    this.errors.push(...errors);
    const holding = left.filter((motor) => orElse(() => motor.read().status.servoOn, true));
    this.#unbraked = withSeconds(holding);
    for (const { label } of holding)
      this.errors.push(
        new DeviceError(
          `The servo of ${label} stays on, since its brake could not be applied. Secure the load before you switch it off.`,
        ),
      );
    const ms = Math.max(0, ...this.motors.map(({ drive }) => drive.monitor.brake?.engagingMs ?? 0));
    if (ms > 0) yield ms;
  }

  #powerDown(): void {
    const { connection, errors } = this;
    for (const { api, address, drive } of this.motors) {
      if (this.#unbraked.some((motor) => motor.drive === drive)) continue;
      drive.monitor.noteSwitching(false);
      // A drive that is off the ring has turned its servo off by itself.
      if (!connection.isLost(address))
        attempt(() => api.ipoSetSvon(address, { on: false }), errors);
    }
    for (const card of this.state.cards) card.interrupts.disableAll(errors);
  }
}
