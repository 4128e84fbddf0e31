/** One client's view of the machine, and what the host does for it beside the served objects. */
import { StateError, type Axis, type System } from '@pci-dmc/core';
import { openSampler, type Sampler } from '@pci-dmc/rx/internal';
import type { Session, ViewOptions } from '../../objects/served.js';
import { HostError } from '../../protocol/errors.js';
import type { Client } from '../client.js';
import type { Roster } from '../roster.js';
import type { Samplers } from '../samplers.js';
import type { Caller } from './dispatch.js';

/** What all clients share. */
export interface Served {
  readonly system: System;
  readonly roster: Roster;
  readonly samplers: Samplers;
  readonly simulator: object | undefined;
}

export class ClientSession implements Session, Caller {
  readonly session = this;
  #view: System | undefined;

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
    this.served.roster.tenureOf(this.client, action);
  }

  openSystem(_: ViewOptions = {}): System {
    if (this.#view)
      throw new StateError('A system is already open on this driver. Share it, or close it first.');
    this.client.hasSystem = true;
    return (this.#view = this.served.system);
  }

  sample(axes: readonly Axis[], options = {}): Sampler {
    return this.served.samplers.adopt(this.client, () => openSampler(axes, options));
  }

  secure(_: string): void {
    if (this.hasControl) this.served.system.emergencyStop().catch(() => undefined);
  }

  invoke(target: object, name: string | symbol, args: unknown[]): unknown {
    if (target === this.#view && (name === 'close' || name === Symbol.asyncDispose))
      return this.hasControl ? this.#view.stop() : Promise.resolve();
    return Reflect.apply(Reflect.get(target, name) as () => unknown, target, args);
  }
}
