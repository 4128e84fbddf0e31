import { CONSTANTS, formatAddress, type NodeAddress } from '@pci-dmc/ffi';
import { failure } from '../calls/status.js';
import { CARD_NODE } from '../connection/card-pins.js';
import { orElse } from '../connection/errors.js';
import type { Cycle } from '../cycle/cycle.js';
import { exclusively } from '../threads/library-thread.js';

export const ALL_BITS = 2 ** CONSTANTS.portBits - 1;

const SET_OUTPUTS = { name: 'setRmOutputValue', symbol: '_DMC_01_set_rm_output_value' };

/** Levels for the bits of a mask. */
interface Bits {
  readonly mask: number;
  readonly levels: number;
}

const NONE: Bits = { mask: 0, levels: 0 };

function over(below: number, { mask, levels }: Bits): number {
  return (below & ~mask) | (levels & mask);
}

function merge(older: Bits, newer: Bits): Bits {
  return { mask: older.mask | newer.mask, levels: over(older.levels, newer) };
}

/** Sixteen outputs. What has not reached the module is kept, and written as soon as it can be. */
export class OutputPort {
  /** What raw callers have read of it, and not yet written back. */
  readonly rawReads: { [Caller in 'owner' | 'client']?: { levels: number; at: number } } = {};
  /** The bits that a running path switches, perhaps from the table's thread. */
  pathBits = 0;
  /** Not known to have reached the module. */
  #due = NONE;
  #holdOnLinkLoss: boolean | undefined;
  #lost = false;
  #served = false;

  constructor(
    readonly cycle: Cycle,
    readonly address: NodeAddress,
    readonly port: number,
  ) {}

  /** The levels that the card has. */
  get levels(): number {
    return this.cycle.portOf('outputs', this.address, this.port);
  }

  /** The levels that the port should have. */
  get wanted(): number {
    return over(this.levels, this.#due);
  }

  /** If this throws, the bits of `insisted` are still written later, and the others never. */
  write(mask: number, levels: number, insisted = 0): void {
    const before = this.#due;
    this.#serve();
    this.#due = merge(before, { mask, levels });
    let undo = NONE;
    try {
      this.#flush((former) => (undo = { mask, levels: former }));
    } catch (error) {
      // The card may have taken the levels before a later call failed.
      this.#due = merge(merge(undo, before), { mask: mask & insisted, levels });
      throw error;
    }
  }

  /** A raw call has written these bits past us, which replaces what was due for them. */
  supersede(mask: number): void {
    this.#due = { ...this.#due, mask: this.#due.mask & ~mask };
    this.cycle.forgetPorts();
  }

  setHoldOnLinkLoss(hold: boolean): void {
    const { address, port } = this;
    if (address.node === CARD_NODE) return;
    this.cycle.connection.api.setRmOutputValueErrorHandle(address, { port, hold });
    this.#holdOnLinkLoss = hold;
  }

  #serve(): void {
    if (this.#served) return;
    this.#served = true;
    this.cycle.join({ nodes: [this.address.node], write: () => this.#catchUp() });
  }

  #flush(onWritten?: (former: number) => void): void {
    const { address, port, cycle } = this;
    const { connection } = cycle;
    const { api, driver } = connection;
    const { card, node } = address;
    const link = connection.assertLinked(address);
    const due = this.#due;
    cycle.forgetPorts();
    if (node === CARD_NODE) {
      if (due.mask & 1) api.setDioOutput({ card }, { on: (due.levels & 1) !== 0 });
      return void (this.#due = NONE);
    }
    // The table writer's thread switches outputs too, and must not come between read and write.
    exclusively(driver, () => {
      const others = due.mask === ALL_BITS ? 0 : api.getRmOutputValue(address, { port });
      const status = driver._DMC_01_set_rm_output_value(card, node, 0, port, over(others, due));
      // The wrapper lets remarks pass, but those are about overrides, and no sign of a write.
      if (status !== 0) throw failure(driver, SET_OUTPUTS, status, address);
      if (due.mask !== ALL_BITS) onWritten?.(others);
    });
    // Each time, because a module forgets this when it loses power.
    api.setRmOutputActive(address, { active: true });
    // A card may accept a write that a failing link then drops.
    if (link === 'up' && connection.linkOf(address) === 'up') this.#due = NONE;
  }

  #catchUp(): void {
    const link = this.cycle.linkOf(this.address);
    if (link === 'lost' && !this.#lost) {
      this.#lost = true;
      // The module may come back without power having lasted, so all of the port is due again.
      // A path's bits would be outdated by then.
      const mask = (ALL_BITS & ~this.pathBits) | this.#due.mask;
      this.#due = orElse(() => ({ mask, levels: this.wanted }), this.#due);
    }
    if (link !== 'up' || (this.#due.mask === 0 && !this.#lost)) return;
    this.cycle.connection.events.guard(`Writing ${formatAddress(this.address)} again`, () => {
      if (this.#due.mask !== 0) this.#flush();
      const hold = this.#holdOnLinkLoss;
      if (this.#lost && hold !== undefined) this.setHoldOnLinkLoss(hold);
      this.#lost = false;
    });
  }
}
