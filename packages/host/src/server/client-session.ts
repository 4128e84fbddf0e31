/** One client's view of the machine, and what the host does for it beside the served objects. */
import { StateError, type Axis, type System } from '@pci-dmc/core';
import {
  actingFor,
  checkFlag,
  checkOptions,
  closedError,
  connectionOf,
  endView,
  secureView,
  viewOf,
} from '@pci-dmc/core/internal';
import { openSampler, signalReader, type AxisSignal, type Sampler } from '@pci-dmc/rx/internal';
import type { JobFileOptions, Session, ViewOptions } from '../objects/served.js';
import type { MemberEntry } from '../protocol/class-table.js';
import { badRequest, HostError } from '../protocol/errors.js';
import { inWords, type Client } from './client.js';
import type { Roster } from './roster.js';
import type { Samplers } from './samplers.js';
import type { Caller } from './objects/dispatch.js';
import { Subscriptions } from './objects/subscriptions.js';

/** All other clients wait for one client's poll. */
const MAX_SIGNALS = 1024;

/** What all clients share. */
export interface Served {
  readonly system: System;
  readonly roster: Roster;
  readonly samplers: Samplers;
  readonly simulator: object | undefined;
  readonly loadGcode: Session['loadGcode'] | undefined;
}

export class ClientSession implements Session, Caller {
  readonly session = this;
  readonly subscriptions = new Subscriptions(this);
  readonly subscribe: Session['subscribe'] = (...args) => this.subscriptions.add(...args);
  #view: System | undefined;
  #readSignals: Session['readSignals'] | undefined;

  constructor(
    private readonly client: Client,
    private readonly served: Served,
  ) {}

  get simulator(): unknown {
    if (this.served.simulator) return this.served.simulator;
    throw new HostError('unsupported', "This host does not offer a simulator's controls.");
  }

  get hasControl(): boolean {
    return this.client === this.served.roster.control?.client;
  }

  assertControl(action: string): void {
    this.served.roster.sessionOf(this.client, action);
  }

  openSystem(options: ViewOptions = {}): System {
    const call = { name: 'openSystem' };
    const { machine, keepOutputs = false } = checkOptions(call, options, [
      'machine',
      'keepOutputs',
    ]);
    checkFlag(call, 'keepOutputs', keepOutputs);
    if (this.#view && !this.#view.closed)
      throw new StateError('A system is already open on this driver. Share it, or close it first.');
    this.client.hasSystem = true;
    const role = this.hasControl ? 'control' : 'watch';
    return (this.#view = viewOf(this.served.system, { role, keepOutputs, machine }));
  }

  async closeSystem(steps: readonly (() => Promise<void>)[] = []): Promise<void> {
    const view = this.#view;
    if (!view || view.closed) return view?.close();
    const rawStops = this.#stopRawMotions();
    view.onClose(() => rawStops);
    for (const step of steps) view.onClose(step);
    return view.close();
  }

  sample(axes: readonly Axis[], options = {}): Sampler {
    return this.served.samplers.adopt(this.client, () => openSampler(axes, options));
  }

  async loadGcode(path: string, options?: JobFileOptions): Promise<unknown> {
    if (this.served.loadGcode) return this.served.loadGcode(path, options);
    throw new HostError(
      'unsupported',
      'This host does not offer G-code. Use "dmc serve", or give loadGcode to serve.',
    );
  }

  readSignals(wanted: readonly AxisSignal[]): unknown[] {
    if (!this.#view) throw closedError();
    if (!(wanted?.length <= MAX_SIGNALS))
      badRequest(`a poll is a list of at most ${MAX_SIGNALS} signals`);
    return (this.#readSignals ??= signalReader(this.#view))(wanted);
  }

  secure(why: string): void {
    if (this.#view) secureView(this.#view, String(why).slice(0, 200).replace(/\p{C}/gu, '?'));
    void this.#stopRawMotions();
  }

  invoke(target: object, name: string | symbol, args: unknown[], member: MemberEntry): unknown {
    // The host's system stays open, so it would not refuse a closing client's motion by itself.
    if (this.#view?.closed && member.kind === 'async' && !member.watcher) throw closedError();
    const method = Reflect.get(target, name) as () => unknown;
    return actingFor(inWords(this.client.info), () => Reflect.apply(method, target, args));
  }

  guard(what: string, step: () => void): void {
    connectionOf(this.served.system).events.guard(what, step);
  }

  /** Every stop is sent before this returns. It resolves when the axes stand. */
  async end(why: string, makeSafe: boolean): Promise<void> {
    const view = this.#view;
    if (view) await actingFor(inWords(this.client.info), () => endView(view, why, makeSafe));
  }

  async #stopRawMotions(): Promise<void> {
    if (this.hasControl)
      await this.served.roster.control!.session.raw.stopMotion('its program is ending.', true);
  }
}
