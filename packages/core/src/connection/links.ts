import { CONSTANTS, type Address, type Assumptions, type Clock } from '@pci-dmc/ffi';
import type { Api } from '../generated/api.js';
import { CARD_NODE } from './card-pins.js';

/** `failing` may be noise, but the node's values are old. */
export type LinkState = 'up' | 'failing' | 'lost';

/** A count that has not risen for this long belongs to a node that answers. */
const STEADY_MS = 5 * CONSTANTS.cycleMs;
const FULL_COUNT = 0xffff;

interface History {
  /** The count of the node when it was last known to be healthy. */
  healthy: number;
  count: number;
  changedAt: number;
  lookedAt: number;
}

/**
 * Judges each node's link by how its error count changes. Whether a healthy node counts 0, and
 * whether the count ever falls, are only assumptions.
 */
export class Links {
  readonly #histories = new Map<number, History>();

  constructor(
    private readonly api: Api,
    private readonly clock: Clock,
    private readonly assumptions: Required<Assumptions>,
  ) {}

  /** The count at the last look. */
  countOf(address: Address): number {
    return this.#historyOf(address).count;
  }

  /** Takes the count of a node that has just answered the scan as its healthy one. */
  calibrate(address: Address): void {
    const history = this.#historyOf(address);
    history.healthy = history.count = this.api.slaveError(address);
  }

  stateOf(address: Address): LinkState {
    if (address.node === CARD_NODE) return 'up';
    const history = this.#historyOf(address);
    const count = this.api.slaveError(address);
    const now = this.clock.now();
    const { count: before, lookedAt } = history;
    if (count !== before) history.changedAt = now;
    history.count = count;
    history.lookedAt = now;
    if (count === 0) history.healthy = 0;
    if (count === history.healthy) return 'up';
    if (!this.api.checkNodeno(address)) return 'lost';
    if (count < before || (now - history.changedAt >= STEADY_MS && count < FULL_COUNT)) {
      history.healthy = count;
      return 'up';
    }
    // What a running total gained while nobody looked need not have come in a row.
    if (!this.assumptions.linkCountResets && now - lookedAt > STEADY_MS)
      history.healthy = count - 1;
    const lost = count - history.healthy >= Math.max(2, this.assumptions.linkLossFailures);
    return lost ? 'lost' : 'failing';
  }

  #historyOf({ card, node }: Address): History {
    const key = card * 256 + node;
    let history = this.#histories.get(key);
    if (!history) {
      history = { healthy: 0, count: 0, changedAt: 0, lookedAt: -Infinity };
      this.#histories.set(key, history);
    }
    return history;
  }
}
