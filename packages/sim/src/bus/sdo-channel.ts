import { ErrorCode } from '@pci-dmc/ffi';
import { refuse } from '../refusal.js';
import type { Cycle } from './cycle.js';
import type { Reply } from './dictionary.js';
import type { Station } from './station.js';

const REPLY_CYCLES = 3;

/** A reply, and the node that it came from. */
export interface Exchange {
  readonly node: number;
  readonly reply: Reply;
}

/** The one SDO channel that all nodes of a card share. */
export class SdoChannel {
  private last: Exchange | undefined;
  retries = 0;
  choked = false;
  private busyUntil = 0;
  /** What reads give until the reply to a request that did not wait has come. */
  private stale: { readonly until: number; readonly last: Exchange | undefined } | undefined;

  constructor(private readonly cycle: Cycle) {}

  get locked(): boolean {
    return this.choked || this.awaitsReply || this.cycle.now < this.busyUntil;
  }

  get awaitsReply(): boolean {
    return this.cycle.now < (this.stale?.until ?? 0);
  }

  /** The last reply that has arrived. */
  get arrived(): Exchange | undefined {
    return this.awaitsReply ? this.stale?.last : this.last;
  }

  /** Sends a request, and locks the channel until the reply comes. */
  post(...request: Parameters<SdoChannel['exchange']>): void {
    const last = this.arrived;
    this.exchange(...request);
    this.stale = { until: this.cycle.now + REPLY_CYCLES, last };
  }

  /** Sends a request and waits for the reply. */
  exchange(device: Station, command: number, index: number, subIndex: number, data = 0): Reply {
    if (this.choked) refuse(ErrorCode.SdoChoked);
    if (!device.linked) {
      this.retries++;
      refuse(ErrorCode.SdoNoReply);
    }
    const reply = device.dictionary.request(command, index, subIndex, data);
    device.lastReply = reply;
    device.lastReplyFetched = false;
    this.last = { node: device.id, reply };
    this.stale = undefined;
    return reply;
  }

  /** Sends requests without waiting. One that nobody answers chokes the channel. */
  broadcast(
    requests: readonly (readonly [Station | undefined, number, number, number, number])[],
  ): void {
    if (this.choked) refuse(ErrorCode.SdoChoked);
    const unanswered = requests.filter(([device]) => !device?.linked).length;
    for (const [device, ...request] of requests) {
      if (device?.linked) this.exchange(device, ...request);
    }
    this.retries += unanswered;
    this.choked = unanswered > 0;
    if (requests.length > 0) this.busyUntil = this.cycle.now + 1;
  }
}
