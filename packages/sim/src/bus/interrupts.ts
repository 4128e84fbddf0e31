import { InterruptCausesMask } from '@pci-dmc/ffi';
import type { Bus } from './bus.js';
import type { Part } from './cycle.js';

const CAUSES = 8;

/** The interrupts of one node. */
export class Interrupts implements Part {
  awake = false;
  count = 0;
  private enabled = false;
  private causes = 0;
  private status = 0;

  constructor(
    private readonly bus: Bus,
    private readonly node: number,
  ) {}

  choose(factor: number): void {
    const numbered = factor >= 1 && factor <= CAUSES ? 1 << (factor - 1) : 0;
    this.causes = this.bus.traits.interruptMask ? factor : numbered;
    this.bus.cycle.wake(this);
  }

  enable(enabled: boolean): void {
    this.enabled = enabled;
    this.bus.cycle.wake(this);
  }

  /** The causes since the last time that this was asked. */
  takeStatus(): number {
    const { status } = this;
    this.status = 0;
    return status;
  }

  raise(cause: InterruptCausesMask): void {
    if (!this.wants(cause)) return;
    this.count++;
    this.status = this.bus.traits.interruptMask ? this.status | cause : Math.log2(cause) + 1;
    if (this.bus.interruptHandler) this.bus.cycle.callbacks.push(this.deliver);
  }

  drive(): void {
    this.raise(InterruptCausesMask.CycleStart);
  }

  follow(): boolean {
    return this.wants(InterruptCausesMask.CycleStart);
  }

  reset(): void {
    this.enabled = false;
    this.count = this.causes = this.status = 0;
  }

  private wants(cause: InterruptCausesMask): boolean {
    return this.enabled && (this.causes & cause) !== 0;
  }

  private readonly deliver = (): void => this.bus.interruptHandler?.(this.bus.card, this.node);
}
