import { setMaxListeners } from 'node:events';
import {
  formatAddress,
  type Address,
  type Assumptions,
  type Clock,
  type Driver,
} from '@pci-dmc/ffi';
import type { Api } from '../generated/api.js';
import { createApi } from './create-api.js';
import { closedError, DeviceError, orElse } from './errors.js';
import { Events } from './events.js';
import { Gate } from './gate.js';
import { Links, type LinkState } from './links.js';
import { blame, type Suspect } from './suspects.js';

/** Replaces the wrappers, so that an open system pays nothing for the check. */
export function sealApi(api: Api): void {
  const refuse = (): never => {
    throw closedError();
  };
  for (const name of Object.keys(api)) Reflect.set(api, name, refuse);
}

/** What all parts of one open system share. */
export class Connection {
  readonly api: Api;
  /** Further sets of wrappers, which are sealed with it. */
  readonly otherApis: Api[] = [];
  readonly links: Links;
  readonly gate = new Gate();
  readonly events = new Events(() => this.clock.now());
  readonly motionEndListeners = new Set<() => void>();
  readonly #closing = new AbortController();
  #sealed = false;
  readonly #queues = new Map<string, Promise<unknown>>();

  constructor(
    readonly driver: Driver,
    readonly clock: Clock,
    readonly pollMs: number,
    readonly assumptions: Required<Assumptions>,
  ) {
    this.api = createApi(driver);
    this.links = new Links(this.api, clock, assumptions);
    setMaxListeners(0, this.#closing.signal);
  }

  get closing(): boolean {
    return this.#closing.signal.aborted;
  }

  /** Aborts when closing begins. */
  get closingSignal(): AbortSignal {
    return this.#closing.signal;
  }

  get sealed(): boolean {
    return this.#sealed;
  }

  /** Refuses to begin anything new. Reads and stops go on working until `seal`. */
  assertOpen(): void {
    if (this.closing) throw closedError();
  }

  assertReachable(): void {
    if (this.#sealed) throw closedError();
  }

  beginClosing(): void {
    this.#closing.abort(closedError());
  }

  seal(): void {
    this.#sealed = true;
    [this.api, ...this.otherApis].forEach(sealApi);
  }

  announceMotionEnd(): void {
    for (const listener of [...this.motionEndListeners])
      this.events.guard('A listener of onMotionEnd', listener);
  }

  /** Waits, unless the system closes or the signal aborts first. */
  async sleep(ms: number, signal?: AbortSignal): Promise<void> {
    signal?.throwIfAborted();
    this.assertOpen();
    // AbortSignal.any would keep a little memory for each wait for as long as the system lives.
    const either = new AbortController();
    const sources = signal ? [signal, this.#closing.signal] : [this.#closing.signal];
    const abort = (event: Event): void => either.abort((event.target as AbortSignal).reason);
    for (const source of sources) source.addEventListener('abort', abort);
    try {
      await this.clock.sleep(ms, either.signal);
    } finally {
      for (const source of sources) source.removeEventListener('abort', abort);
    }
  }

  /** Polls until the condition holds, and tells whether it did in time. */
  async until(condition: () => boolean, timeoutMs: number, signal?: AbortSignal): Promise<boolean> {
    const deadline = this.clock.now() + timeoutMs;
    while (!condition()) {
      if (this.clock.now() >= deadline) return false;
      await this.sleep(this.pollMs, signal);
    }
    return true;
  }

  /** Runs jobs that share a resource one after the other. */
  inTurn<T>(resource: string, job: () => Promise<T>): Promise<T> {
    const result = this.#queues.get(resource)?.then(job) ?? job();
    const release = (): void => {
      if (this.#queues.get(resource) === tail) this.#queues.delete(resource);
    };
    const tail = result.then(release, release);
    this.#queues.set(resource, tail);
    return result;
  }

  linkOf(address: Address): LinkState {
    return this.links.stateOf(address);
  }

  /** False if that cannot be found out. */
  isLost(address: Address): boolean {
    return orElse(() => this.linkOf(address) === 'lost', false);
  }

  describeLink(address: Address): string {
    return `its error count is ${this.links.countOf(address)}`;
  }

  /** A node that counts as lost by its errors alone may only be counting them differently. */
  linkSuspects(address: Address): Suspect[] {
    const listed = orElse(() => this.api.checkNodeno(address), false);
    return listed ? ['linkStatus', 'linkCountResets', 'linkLossFailures'] : [];
  }

  /** The card goes on giving a lost node's last values, which must not pass for new ones. */
  assertLinked(address: Address): LinkState {
    const state = this.linkOf(address);
    if (state !== 'lost') return state;
    const lost = `The link to ${formatAddress(address)} is lost (${this.describeLink(address)}).`;
    throw new DeviceError(
      `${lost} Check its power and cable. ${blame(this.linkSuspects(address))}`.trim(),
    );
  }
}
