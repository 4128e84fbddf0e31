import { InterruptCausesMask } from '@pci-dmc/ffi';
import type { Card } from '../card/card.js';
import type { Part } from '../card/cycle.js';

/** The interrupts of one node. */
export class Interrupts implements Part {
  awake = false;
  count = 0;
  private enabled = false;
  private causes = 0;
  private status = 0;

  constructor(
    private readonly card: Card,
    private readonly node: number,
  ) {}

  choose(causes: number): void {
    this.causes = causes;
    this.card.cycle.wake(this);
  }

  enable(enabled: boolean): void {
    this.enabled = enabled;
    this.card.cycle.wake(this);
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
    this.status |= cause;
    if (this.card.interruptHandler) this.card.cycle.callbacks.push(this.deliver);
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

  private readonly deliver = (): void => this.card.interruptHandler?.(this.card.id, this.node);
}
