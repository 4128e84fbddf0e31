import type { Clock, Driver } from '@pci-dmc/ffi';
import type { Caller } from '../calls/checks.js';
import { ArgumentError } from '../calls/errors.js';
import type { Channel } from '../channel/channel.js';
import type { Connection } from '../connection/connection.js';
import { DeviceError, messageOf } from '../connection/errors.js';
import type { CardInfo } from '../connection/scan.js';
import type { Api } from '../generated/api.js';
import { beginStop, stopOnRequest, type StopOptions } from '../supervision/stop.js';
import type { Axis } from './axis.js';
import { Card } from './card.js';
import { Group } from './group.js';
import { guard, unguard, type Guarded } from './process-hooks.js';
import { closeNow, powerDown, releaseLibrary } from './shutdown.js';

/** All cards of the computer, started and scanned. `openSystem` makes one. */
export class System implements AsyncDisposable {
  /** The typed wrappers, for what this layer lacks. Moves started there are not watched. */
  readonly api: Api;
  readonly driver: Driver;
  readonly clock: Clock;
  readonly cards: readonly Card[];
  /** Every axis of every card. */
  readonly axes: readonly Axis[];
  readonly #connection: Connection;
  readonly #channels: readonly Channel[];
  readonly #closeListeners = new Set<() => void | Promise<void>>();
  #closing: Promise<void> | undefined;
  readonly #guarded: Guarded = {
    stop: (why) => beginStop(this.#channels, undefined, why),
    closeNow: (why) => {
      this.#closing ??= Promise.resolve();
      return closeNow(this.#connection, this.cards, why);
    },
  };

  /** @internal */
  constructor(connection: Connection, cards: readonly CardInfo[]) {
    this.#connection = connection;
    this.api = connection.api;
    this.driver = connection.driver;
    this.clock = connection.clock;
    this.cards = Object.freeze(cards.map((info) => new Card(this, connection, info)));
    this.axes = Object.freeze(this.cards.flatMap(({ axes }) => axes));
    this.#channels = this.axes.map(({ channel }) => channel);
  }

  /** True from the moment that `close` is called. */
  get closed(): boolean {
    return this.#connection.closing;
  }

  /** The card with this number on its DIP switch. */
  card(id: number): Card {
    this.#connection.assertReachable();
    const card = this.cards.find((candidate) => candidate.id === id);
    if (!card)
      throw new DeviceError(
        `There is no card ${JSON.stringify(id)}. Cards: ${this.cards.map((other) => other.id).join(', ')}.`,
      );
    return card;
  }

  /** The axis that a machine file or `configure` gave this name. */
  axis(name: string): Axis {
    this.#connection.assertReachable();
    const axis = this.axes.find(
      ({ settings }) => settings.name !== undefined && settings.name === name,
    );
    if (axis) return axis;
    const names = this.axes.flatMap(({ settings }) => settings.name ?? []).join(', ') || 'none';
    throw new DeviceError(`No axis is named ${JSON.stringify(name)}. Named axes: ${names}.`);
  }

  /** Joins 2 to 12 axes of one card, given as objects or by name. An axis can be in many groups. */
  group(axes: readonly (Axis | string)[]): Group {
    this.#connection.assertOpen();
    return new Group(
      Array.isArray(axes)
        ? axes.map((axis) => (typeof axis === 'string' ? this.axis(axis) : axis))
        : [],
    );
  }

  /** Stops every axis on its ramp. */
  stop(options: StopOptions = {}): Promise<void> {
    return stopOnRequest({ name: 'system.stop' }, this.#channels, options);
  }

  /** Stops every axis with no ramp. It is no substitute for a wired emergency stop. */
  emergencyStop(): Promise<void> {
    return stopOnRequest({ name: 'system.emergencyStop' }, this.#channels, 'now');
  }

  /**
   * Has `close` call and await a listener, once the axes stand and while the cards can still be
   * read. A process that is ending does not call it. The returned function removes it.
   */
  onClose(listener: () => void | Promise<void>): () => void {
    this.#connection.assertOpen();
    const own = (): void | Promise<void> => listener();
    this.#closeListeners.add(own);
    return () => void this.#closeListeners.delete(own);
  }

  /**
   * Calls a listener whenever a motion or a stop has ended, just before its promise settles. What
   * it throws is ignored. The returned function removes it.
   */
  onMotionEnd(listener: () => void): () => void {
    const own = (): void => listener();
    this.#connection.motionEndListeners.add(own);
    return () => void this.#connection.motionEndListeners.delete(own);
  }

  /**
   * Stops all motion, turns the servos off, resets the cards and closes the library. It carries on
   * past errors, and then rejects with all of them in an `AggregateError`. A second call is harmless.
   */
  close(): Promise<void> {
    if (this.#closing) return this.#closing.catch(() => undefined);
    return (this.#closing = this.#close());
  }

  /** Closes the system at the end of an `await using` block. */
  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  /** @internal */
  stopOnExit(): void {
    guard(this.#guarded);
  }

  /** @internal */
  checkNameFree(call: Caller, name: string, claimant: Axis): void {
    const holder = this.axes.find((axis) => axis !== claimant && axis.settings.name === name);
    if (holder) throw new ArgumentError(call.name, 'name', `is taken by ${holder.channel.label}`);
  }

  async #close(): Promise<void> {
    const errors: unknown[] = [];
    this.#connection.beginClosing();
    const halts = beginStop(this.#channels, undefined, 'the system was closed.');
    for (const fault of await Promise.all(halts.map(({ finished }) => finished))) {
      if (fault?.reason === 'failed') errors.push(fault.toError('close', [fault.details.channel!]));
    }
    for (const listener of [...this.#closeListeners]) {
      try {
        await listener();
      } catch (error) {
        errors.push(error);
      }
    }
    powerDown(this.cards, errors);
    unguard(this.#guarded);
    await releaseLibrary(
      this.#connection,
      this.cards.map(({ id }) => id),
      errors,
    );
    if (errors.length === 0) return;
    throw new AggregateError(
      errors,
      ['The system is closed, but not cleanly:', ...errors.map(messageOf)].join('\n- '),
    );
  }
}
