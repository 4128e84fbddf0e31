import type { Assumptions, Clock, Driver } from '@pci-dmc/ffi';
import { checkFlag, type Caller } from '../calls/checks.js';
import { checkListener } from '../calls/hooks.js';
import { checkOptions } from '../calls/options.js';
import type { Motor } from '../motor/motor.js';
import type { Connection } from '../connection/connection.js';
import { DeviceError, unclosedError } from '../connection/errors.js';
import { currentActor, type EventOptions, type MachineEvent } from '../connection/events.js';
import type { Interlock } from '../connection/gate.js';
import type { View } from '../connection/view.js';
import type { Api } from '../generated/api.js';
import { createGatedApi } from '../raw/gated-api.js';
import { RawGate } from '../raw/raw-gate.js';
import type { InterlockSettings } from '../supervision/interlock.js';
import { stopOnRequest, stoppedBy, untilStill, type StopOptions } from '../supervision/stop.js';
import { Supervisor, type Underway } from '../supervision/supervisor.js';
import type { Axis } from './axis.js';
import { Card } from './card.js';
import type { GcodeSettings } from './gcode-settings.js';
import { Group } from './group.js';
import type { InputSettings, NamedInput, NamedOutput, OutputSettings } from './named-io.js';
import { guard, unguard, type Guarded } from './process-hooks.js';
import { Shutdown } from './shutdown.js';
import type { MachineState } from './state.js';
import { Wiring } from './wiring.js';

/** All cards of the computer, started and scanned. `openSystem` makes one. */
export class System implements AsyncDisposable {
  /**
   * The typed wrappers, for what this layer lacks. Moves started there are not watched, but they are
   * refused under a pause, an interlock or a brake, and every stop reaches them.
   * @local
   */
  readonly api: Api;
  /** @local */
  readonly driver: Driver;
  readonly clock: Clock;
  readonly cards: readonly Card[];
  /** The assumptions that can be set, as they are in force. */
  readonly assumptions: Required<Assumptions>;
  /** @internal */
  readonly wiring: Wiring;
  /** @internal */
  readonly state: MachineState;
  /** @internal */
  readonly view: View;
  readonly #supervisor: Supervisor;
  readonly #connection: Connection;
  readonly #shutdown: Shutdown;
  readonly #motors: readonly Motor[];
  readonly #closeListeners = new Set<() => void | Promise<void>>();
  #closing: Promise<void> | undefined;
  readonly #guarded: Guarded = {
    stop: (why) => this.secure(why),
    closeNow: (why) => {
      this.#closing ??= Promise.resolve();
      this.#shutdown.closeNow(why);
      this.state.log?.close(why);
      return this.#shutdown.errors;
    },
  };

  /** @internal */
  constructor(state: MachineState, view: View) {
    const { connection } = state;
    this.state = state;
    this.view = view;
    this.#connection = connection;
    this.driver = connection.driver;
    this.clock = connection.clock;
    this.cards = Object.freeze(state.cards.map((card) => new Card(this, view, card)));
    this.#motors = this.cards.flatMap(({ motors }) => motors);
    // A client's own `api` reaches the gate through the host.
    this.api = view.role === 'owner' ? this.#openGate() : connection.api;
    this.assumptions = connection.assumptions;
    this.#supervisor = new Supervisor(connection, state.outputs, this.#motors);
    this.wiring = new Wiring(this, view, this.#supervisor);
    this.#shutdown = new Shutdown(state, view, this.#motors);
  }

  /** Every axis of every card. The second motor of a gantry is none; `card.axes` has it. */
  get axes(): readonly Axis[] {
    const isAxis = ({ motor: { drive } }: Axis): boolean => drive.gantry?.second !== drive;
    return Object.freeze(this.cards.flatMap(({ axes }) => axes.filter(isAxis)));
  }

  /** True from the moment that `close` is called. */
  get closed(): boolean {
    return this.#connection.closing || this.view.closingSignal.aborted;
  }

  /** True from `pause`, or an interlock that pauses, until `resume`. */
  get paused(): boolean {
    return this.#connection.gate.paused;
  }

  get interlocks(): readonly Interlock[] {
    const all = this.#connection.gate.interlocks.map(({ shown }) => shown);
    // A client that takes the host's machine defines the host's interlocks again.
    return all.filter(
      (one) =>
        one === all.find(({ input, action }) => input === one.input && action === one.action),
    );
  }

  get inputs(): readonly NamedInput[] {
    return this.wiring.inputs;
  }

  get outputs(): readonly NamedOutput[] {
    return this.wiring.outputs;
  }

  /** The `gcode` block of its machine. It is empty if there is none. */
  get gcode(): GcodeSettings {
    return structuredClone(this.wiring.gcode);
  }

  /**
   * The card with this number on its DIP switch.
   * @watcher
   */
  card(id: number): Card {
    this.#connection.assertReachable();
    const card = this.cards.find((candidate) => candidate.id === id);
    if (!card)
      throw new DeviceError(
        `There is no card ${JSON.stringify(id)}. Cards: ${this.cards.map((other) => other.id).join(', ')}.`,
      );
    return card;
  }

  /**
   * The axis that a machine file or `configure` gave this name.
   * @watcher
   */
  axis(name: string): Axis {
    this.#connection.assertReachable();
    const axis = this.axes.find(
      ({ settings }) => settings.name !== undefined && settings.name === name,
    );
    if (axis) return axis;
    const names = this.axes.flatMap(({ settings }) => settings.name ?? []).join(', ') || 'none';
    throw new DeviceError(`No axis is named ${JSON.stringify(name)}. Named axes: ${names}.`);
  }

  /**
   * The input that a machine file or `defineInput` gave this name.
   * @watcher
   */
  input(name: string): NamedInput {
    return this.wiring.input(name);
  }

  /**
   * The output that a machine file or `defineOutput` gave this name.
   * @watcher
   */
  output(name: string): NamedOutput {
    return this.wiring.output(name);
  }

  /**
   * Names an input of a digital module.
   * @watcher
   */
  defineInput(settings: InputSettings): NamedInput {
    return this.wiring.defineInput(settings);
  }

  /**
   * Names an output of a digital module. It does not switch it.
   * @watcher
   */
  defineOutput(settings: OutputSettings): NamedOutput {
    return this.wiring.defineOutput(settings);
  }

  /**
   * Lets a named input pause or stop the machine while it is on or cannot be read. Its clearing
   * starts nothing. It is no safety function: wire doors to a safety relay as well.
   */
  defineInterlock(settings: InterlockSettings): Interlock {
    return this.wiring.defineInterlock(settings);
  }

  /**
   * Joins 2 to 12 axes of one card, given as objects or by name. An axis can be in many groups.
   * @watcher
   */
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
   * @watcher
   */
  async pause(): Promise<void> {
    const call = { name: 'system.pause' };
    this.#connection.assertOpen();
    await this.#seeThrough(call, this.#supervisor.pause(stoppedBy(call).message, currentActor()));
  }

  /** Lets every paused motion go on. If an interlock is active or an axis was moved, it rejects and lets none. */
  async resume(): Promise<void> {
    this.#connection.assertOpen();
    this.#supervisor.resume({ name: 'system.resume' });
  }

  /**
   * Stops every axis on its ramp.
   * @watcher
   */
  stop(options: StopOptions = {}): Promise<void> {
    const call = { name: 'system.stop' };
    const stopping = stopOnRequest(call, this.#motors, options);
    this.#connection.events.emit('stop', `Stop: ${stoppedBy(call).message}`, {
      by: currentActor(),
    });
    return stopping;
  }

  /**
   * Stops every axis with no ramp, and writes the safe outputs. If one cannot be written it rejects,
   * and writes it as soon as it can. It is no substitute for a wired emergency stop.
   * @watcher
   */
  async emergencyStop(): Promise<void> {
    const call = { name: 'system.emergencyStop' };
    this.#connection.assertReachable();
    await this.#seeThrough(call, this.#supervisor.emergencyStop(stoppedBy(call)));
  }

  /**
   * Has `close` call and await a listener, once the axes stand and while the cards can still be
   * read. A process that is ending does not call it. The returned function removes it.
   * @local
   */
  onClose(listener: () => void | Promise<void>): () => void {
    this.#connection.assertOpen();
    const own = (): void | Promise<void> => listener();
    this.#closeListeners.add(own);
    return () => void this.#closeListeners.delete(own);
  }

  /**
   * Calls a listener whenever a motion or a stop has ended, just before its promise settles. What
   * it throws becomes an `error` event. The returned function removes it.
   */
  onMotionEnd(listener: () => void): () => void {
    const own = (): void => listener();
    this.#connection.motionEndListeners.add(own);
    return this.view.atEnd(() => this.#connection.motionEndListeners.delete(own));
  }

  /**
   * Calls a listener with whatever happens to the machine: power, homing, failed and stopped
   * motions, alarms, links, pauses, interlocks and safe values. The returned function removes it.
   */
  onEvent(listener: (event: MachineEvent) => void, options: EventOptions = {}): () => void {
    const call = { name: 'onEvent' };
    checkListener(call, 'listener', listener);
    const { moves = false } = checkOptions(call, options, ['moves']);
    checkFlag(call, 'moves', moves);
    this.#connection.assertOpen();
    return this.view.atEnd(this.#connection.events.listen(listener, { moves }));
  }

  /**
   * Stops all motion, writes the safe outputs, applies the brakes, turns the servos off, resets the
   * cards and closes the library. It carries on past errors, and then rejects with all of them in an
   * `AggregateError`. A second call is harmless. Through a host it leaves the brakes, the servos and
   * the cards as they are, and a watcher's does nothing to the machine.
   * @watcher
   */
  close(): Promise<void> {
    return this.end('the system was closed.', !this.view.keepOutputs);
  }

  /**
   * Closes the system at the end of an `await using` block.
   * @watcher
   */
  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  /** @internal */
  stopOnExit(): void {
    guard(this.#guarded);
  }

  /** @internal Begins to stop its axes, and writes the safe outputs. It stays open. */
  secure(why: string): void {
    this.#shutdown.stop(why);
  }

  /** @internal Closes it. A host does this for a client that has died. */
  end(why: string, makeSafe: boolean): Promise<void> {
    if (this.#closing) return this.#closing.catch(() => undefined);
    return (this.#closing = this.#close(why, makeSafe));
  }

  #openGate(): Api {
    const { state } = this;
    state.raw = new RawGate(this.#connection, state.outputs, this.#motors, (card, node, port) =>
      state.cards.find(({ info }) => info.id === card)?.outputPort(node, port),
    );
    return createGatedApi(state.raw);
  }

  async #seeThrough(call: Caller, { halts, errors }: Underway): Promise<void> {
    await untilStill(call.name, this.#motors, halts);
    if (errors.length > 0) throw errors[0]!;
  }

  async #close(why: string, makeSafe: boolean): Promise<void> {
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
    await this.#shutdown.close(why, makeSafe, tellListeners, () => unguard(this.#guarded));
    if (this.view.role === 'owner') this.state.log?.close(why);
    if (errors.length > 0) throw unclosedError(errors);
  }
}
