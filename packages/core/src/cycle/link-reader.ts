import type { Connection } from '../connection/connection.js';
import { orElse } from '../connection/errors.js';
import type { LinkState } from '../connection/links.js';

/** Up to so many nodes are each asked in every cycle, which takes no more calls. */
const FEW_NODES = 2;
const RING_CONNECTED = 1;

/**
 * Finds the links of many nodes with few calls. While the card calls its ring healthy, the nodes
 * are asked in turn, one in each millisecond. Otherwise all of them are.
 */
export class LinkReader {
  /** By node: its last answer, and the cycle in which it gave that. */
  readonly #answers = new Map<number, { state: LinkState; cycle: number }>();
  #cycle = 0;
  #trusted: readonly number[] = [];
  #turn = 0;

  constructor(
    private readonly connection: Connection,
    private readonly card: number,
  ) {}

  begin(nodes: readonly number[], periodMs: number): void {
    this.#cycle++;
    const count = Math.max(1, Math.floor(periodMs));
    if (nodes.length <= Math.max(FEW_NODES, count) || !this.#ringHealthy())
      return void (this.#trusted = []);
    const first = this.#turn % nodes.length;
    this.#turn = first + count;
    this.#trusted = nodes.filter((node, i) => (i - first + nodes.length) % nodes.length >= count);
  }

  stateOf(node: number): LinkState {
    const last = this.#answers.get(node);
    if (last?.cycle === this.#cycle) return last.state;
    if (last?.state === 'up' && this.#trusted.includes(node)) return 'up';
    const state = this.connection.linkOf({ card: this.card, node });
    this.#answers.set(node, { state, cycle: this.#cycle });
    return state;
  }

  #ringHealthy(): boolean {
    const { connection, card } = this;
    return orElse(() => connection.api.getMasterConnectStatus({ card }) === RING_CONNECTED, false);
  }
}
