import { ErrorCode } from '@pci-dmc/ffi';
import { refuse } from '../refusal.js';
import type { Cycle } from './cycle.js';
import type { Reply } from './dictionary.js';
import type { Station } from './station.js';

/** The one SDO channel that all nodes of a card share. */
export class SdoChannel {
  last: { readonly node: number; readonly reply: Reply } | undefined;
  retries = 0;
  choked = false;
  private busyUntil = 0;

  constructor(private readonly cycle: Cycle) {}

  get locked(): boolean {
    return this.choked || this.cycle.now < this.busyUntil;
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
