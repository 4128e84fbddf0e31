import {
  decodeInterruptCauses,
  InterruptCausesMask,
  type InterruptCauses,
  type NodeAddress,
} from '@pci-dmc/ffi';
import { refuse } from '../../calls/checks.js';
import { encodeBits } from '../../calls/marshal.js';
import type { Connection } from '../../connection/connection.js';
import { attempt, DeviceError } from '../../connection/errors.js';

/** An interrupt of a node. Events that come faster than they are handled arrive as one. */
export interface Interrupt extends NodeAddress {
  readonly causes: InterruptCauses;
}

export type InterruptHandler = (interrupt: Interrupt) => void;

interface Listener {
  readonly node: number;
  readonly mask: number;
  readonly handler: InterruptHandler;
}

/** Shares a card's one interrupt callback, and each node's one mask, among any number of handlers. */
export class Interrupts {
  readonly #listeners = new Set<Listener>();
  #linked = false;
  #relay: ((node: number) => void) | undefined;

  constructor(
    private readonly connection: Connection,
    private readonly card: number,
  ) {}

  listen(node: number, causes: object, handler: InterruptHandler): () => void {
    const call = { name: 'onInterrupt' };
    const mask = encodeBits(call, 'causes', causes, InterruptCausesMask);
    if (mask === 0)
      refuse(call, 'causes', causes, 'at least one cause, such as { normalStop: true }');
    if (typeof handler !== 'function') refuse(call, 'handler', handler, 'a function');
    this.connection.assertOpen();
    // The callback stays linked until the library closes: removing one while it fires can crash.
    if (!this.#linked) this.#link();
    const listener = { node, mask, handler };
    this.#program(node, [...this.#listeners, listener]);
    this.#listeners.add(listener);
    return () => {
      if (this.#listeners.delete(listener) && !this.connection.closing)
        this.#program(node, [...this.#listeners]);
    };
  }

  /** Passes every interrupt on to a host's client too. */
  relayTo(relay: ((node: number) => void) | undefined): void {
    if (relay) this.#link();
    this.#relay = relay;
  }

  disableAll(errors: unknown[]): void {
    const nodes = new Set([...this.#listeners].map(({ node }) => node));
    this.#listeners.clear();
    for (const node of nodes) attempt(() => this.#program(node, []), errors);
  }

  #link(): void {
    this.connection.api.linkInterrupt(
      { card: this.card },
      { handler: (_, from) => this.#dispatch(from) },
    );
    this.#linked = true;
  }

  #program(node: number, listeners: readonly Listener[]): void {
    const { api } = this.connection;
    const address = { card: this.card, node };
    const mask = listeners.reduce(
      (all, listener) => (listener.node === node ? all | listener.mask : all),
      0,
    );
    if (mask === 0) return api.intDisable(address);
    const { raw, ...causes } = decodeInterruptCauses(this.#factorOf(mask));
    api.intEnable(address);
    api.setIntFactor(address, { causes });
  }

  /** A card may take the number of one cause, counted from 1, in place of a mask. */
  #factorOf(mask: number): number {
    if (this.connection.assumptions.interruptMask) return mask;
    if (mask & (mask - 1))
      throw new DeviceError(
        'onInterrupt: with interruptMask false, a node can have one cause only.',
      );
    return Math.log2(mask) + 1;
  }

  #dispatch(node: number): void {
    this.#relay?.(node);
    const listeners = [...this.#listeners].filter((listener) => listener.node === node);
    if (listeners.length === 0) return;
    const address = { card: this.card, node };
    let causes = this.connection.api.getIntStatus(address);
    if (!this.connection.assumptions.interruptMask)
      causes = decodeInterruptCauses(causes.raw && 1 << (causes.raw - 1));
    const errors: unknown[] = [];
    for (const { mask, handler } of listeners)
      if (causes.raw & mask) attempt(() => handler({ ...address, causes }), errors);
    if (errors.length > 0)
      throw errors.length === 1
        ? errors[0]
        : new AggregateError(errors, 'Interrupt handlers failed.');
  }
}
