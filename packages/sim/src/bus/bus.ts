import type { InterruptCallback } from '@pci-dmc/ffi';
import type { Traits } from '../rig/traits.js';
import type { Cycle } from './cycle.js';
import { SdoChannel } from './sdo-channel.js';

/** What all the nodes on one card's ring share. */
export class Bus {
  interruptHandler: InterruptCallback | null = null;
  sdo: SdoChannel;

  constructor(
    /** The number of its card. */
    readonly card: number,
    readonly cycle: Cycle,
    readonly traits: Traits,
  ) {
    this.sdo = new SdoChannel(cycle);
  }

  setInterruptHandler(handler: InterruptCallback | null): void {
    this.interruptHandler = handler;
    if (handler) this.cycle.listeners.add(this.card);
    else this.cycle.listeners.delete(this.card);
  }

  reset(): void {
    this.setInterruptHandler(null);
    this.sdo = new SdoChannel(this.cycle);
  }
}
