import type { Traits } from '../rig/traits.js';
import type { Cycle, Part } from './cycle.js';

// A card whose count is not 0 on a healthy ring has counted its search for the node.
const START_UP_FAILURES = 5;

/** The exchanges between the card and one node, one in each cycle, and the count of their failures. */
export class Link implements Part {
  awake = false;
  up = true;
  /** The first cycle of the latest run of failures, and the first after it. */
  private from = 0;
  private until = 0;
  private earlierFailures = 0;

  constructor(
    private readonly cycle: Cycle,
    private readonly traits: Traits,
    private readonly lose: () => void,
  ) {}

  /** What `slave_error` gives. */
  get errorCount(): number {
    const base = this.traits.linkStatus ? 0 : START_UP_FAILURES;
    if (!this.traits.linkCountResets) return (base + this.earlierFailures + this.run) & 0xffff;
    return Math.min(0xffff, base + (this.failing ? this.run : 0));
  }

  set(up: boolean): void {
    this.up = up;
    if (!up) return this.fail(Infinity);
    this.earlierFailures += this.run;
    this.from = this.until = 0;
  }

  /** Spoils so many exchanges, this cycle's first. Too many in a row lose the node. */
  disturb(count: number): void {
    this.fail(count);
    this.cycle.wake(this);
    this.drive();
  }

  drive(): void {
    if (this.up && this.failing && this.run >= this.traits.linkLossFailures) this.lose();
  }

  follow(): boolean {
    return this.up && this.failing;
  }

  private get failing(): boolean {
    return this.cycle.now < this.until;
  }

  private get run(): number {
    return Math.min(this.cycle.now + 1, this.until) - this.from;
  }

  private fail(count: number): void {
    const { now } = this.cycle;
    if (!this.failing) {
      this.earlierFailures += this.run;
      this.from = now;
    }
    this.until = Math.max(this.until, now + count);
  }
}
