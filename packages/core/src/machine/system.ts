import type { Assumptions, Clock, Driver } from '@pci-dmc/ffi';
import type { Motor } from '../motor/motor.js';
import type { Connection } from '../connection/connection.js';
import { DeviceError, messageOf } from '../connection/errors.js';
import type { CardInfo } from '../connection/scan.js';
import type { Api } from '../generated/api.js';
import { pauseAll, resumeAll } from '../supervision/pause.js';
import { stopOnRequest, type StopOptions } from '../supervision/stop.js';
import type { Axis } from './axis.js';
import { Card } from './card.js';
import { Group } from './group.js';
import type { InputSettings, NamedInput, NamedOutput, OutputSettings } from './named-io.js';
import { guard, unguard, type Guarded } from './process-hooks.js';
import { Shutdown } from './shutdown.js';
import { Wiring } from './wiring.js';

/** All cards of the computer, started and scanned. `openSystem` makes one. */
export class System implements AsyncDisposable {
  /** The typed wrappers, for what this layer lacks. Moves started there are not watched. */
  readonly api: Api;
  readonly driver: Driver;
  readonly clock: Clock;
  readonly cards: readonly Card[];
  /** Every axis of every card. */
  readonly axes: readonly Axis[];
  /** The assumptions that can be set, as they are in force. */
  readonly assumptions: Required<Assumptions>;
  /** @internal */
  readonly wiring = new Wiring(this);
  readonly #connection: Connection;
  readonly #shutdown: Shutdown;
  readonly #motors: readonly Motor[];
  readonly #closeListeners = new Set<() => void | Promise<void>>();
  #closing: Promise<void> | undefined;
  readonly #guarded: Guarded = {
    stop: (why) => this.#shutdown.stop(why),
    closeNow: (why) => {
      this.#closing ??= Promise.resolve();
      this.#shutdown.closeNow(why);
      return this.#shutdown.errors;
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
    this.#motors = this.axes.map(({ motor }) => motor);
    this.assumptions = connection.assumptions;
    this.#shutdown = new Shutdown(connection, this.cards, this.wiring);
  }

  /** True from the moment that `close` is called. */
  get closed(): boolean {
    return this.#connection.closing;
  }

  /** True from `pause` until `resume`. */
  get paused(): boolean {
    return this.#connection.paused;
  }

  get inputs(): readonly NamedInput[] {
    return this.wiring.inputs;
  }

  get outputs(): readonly NamedOutput[] {
    return this.wiring.outputs;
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

  /** The input that a machine file or `defineInput` gave this name. */
  input(name: string): NamedInput {
    return this.wiring.input(name);
  }

  /** The output that a machine file or `defineOutput` gave this name. */
  output(name: string): NamedOutput {
    return this.wiring.output(name);
  }

  /** Names an input of a digital module. */
  defineInput(settings: InputSettings): NamedInput {
    return this.wiring.defineInput(settings);
  }

  /** Names an output of a digital module. It does not switch it. */
  defineOutput(settings: OutputSettings): NamedOutput {
    return this.wiring.defineOutput(settings);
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

  /**
   * Pauses every motion as `Axis.pause` does, and resolves when the axes stand. Until `resume`,
   * motions that are asked for wait, so nothing sets off behind an open door.
   */
  pause(): Promise<void> {
    this.#connection.paused = true;
    return pauseAll({ name: 'system.pause' }, this.#motors);
  }

  /** Lets every paused motion go on or, if an axis was moved meanwhile, rejects and lets none. */
  async resume(): Promise<void> {
    resumeAll({ name: 'system.resume' }, this.#motors, () => (this.#connection.paused = false));
  }

  /** Stops every axis on its ramp. */
  stop(options: StopOptions = {}): Promise<void> {
    return stopOnRequest({ name: 'system.stop' }, this.#motors, options);
  }

  /**
   * Stops every axis with no ramp, and writes the safe outputs. It is no substitute for a wired
   * emergency stop.
   */
  async emergencyStop(): Promise<void> {
    const stopping = stopOnRequest({ name: 'system.emergencyStop' }, this.#motors, 'now');
    const errors: unknown[] = [];
    this.wiring.makeSafe(errors);
    await stopping;
    if (errors.length > 0) throw errors[0];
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
   * Stops all motion, writes the safe outputs, applies the brakes, turns the servos off, resets the
   * cards and closes the library. It carries on past errors, and then rejects with all of them in an
   * `AggregateError`. A second call is harmless. Through a host it leaves the brakes, the servos and
   * the cards as they are, and a watcher's does nothing to the machine.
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

  async #close(): Promise<void> {
    const { errors } = this.#shutdown;
    const tellListeners = async (): Promise<void> => {
      for (const listener of [...this.#closeListeners]) {
        try {
          await listener();
        } catch (error) {
          errors.push(error);
        }
      }
    };
    await this.#shutdown.close(tellListeners, () => unguard(this.#guarded));
    if (errors.length === 0) return;
    throw new AggregateError(
      errors,
      ['The system is closed, but not cleanly:', ...errors.map(messageOf)].join('\n- '),
    );
  }
}
