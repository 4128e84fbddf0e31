import { setMaxListeners } from 'node:events';
import { ASSUMED, formatAddress, type Address, type Clock, type Driver } from '@pci-dmc/ffi';
import type { Api } from '../generated/api.js';
import { createApi } from './create-api.js';
import { attempt, DeviceError, StateError } from './errors.js';

function closedError(): StateError {
  return new StateError('The system is closed. Open a new one with openSystem.');
}

/** What all parts of one open system share. */
export class Connection {
  readonly api: Api;
  readonly motionEndListeners = new Set<() => void>();
  readonly #closing = new AbortController();
  #sealed = false;
  readonly #queues = new Map<string, Promise<unknown>>();

  constructor(
    readonly driver: Driver,
    readonly clock: Clock,
    readonly pollMs: number,
  ) {
    this.api = createApi(driver);
    setMaxListeners(0, this.#closing.signal);
  }

  get closing(): boolean {
    return this.#closing.signal.aborted;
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

  /** Replaces the wrappers, so that an open system pays nothing for the check. */
  seal(): void {
    this.#sealed = true;
    const refuse = (): never => {
      throw closedError();
    };
    Object.assign(
      this.api,
      Object.fromEntries(Object.keys(this.api).map((name) => [name, refuse])),
    );
  }

  announceMotionEnd(): void {
    for (const listener of [...this.motionEndListeners]) attempt(listener);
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

  /** `failing` may be noise, but the node's values are old. */
  linkOf(address: Address): 'up' | 'failing' | 'lost' {
    const failures = this.api.slaveError(address);
    if (failures === 0) return 'up';
    return failures >= ASSUMED.linkLossFailures || !this.api.checkNodeno(address)
      ? 'lost'
      : 'failing';
  }

  /** The card goes on giving a lost node's last values, which must not pass for new ones. */
  assertLinked(address: Address): void {
    if (this.linkOf(address) !== 'lost') return;
    throw new DeviceError(
      `The link to ${formatAddress(address)} is lost. Check its power and cable.`,
    );
  }
}
