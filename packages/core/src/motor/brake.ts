import type { Clock } from '@pci-dmc/ffi';
import { DEFAULT_BRAKE_MS, type BrakeSettings } from './settings.js';

/** A holding brake on an output, which releases it while on. */
export class Brake {
  /** Until the brake is known to be applied, a lost servo must apply it. */
  mayBeReleased = false;
  #freeAt = -Infinity;
  #holdsAt = -Infinity;

  constructor(
    readonly output: { readonly value: boolean; set(on: boolean): void },
    private readonly settings: BrakeSettings,
    private readonly clock: Clock,
  ) {}

  /** It asks the module, since anybody may have switched the output. */
  get free(): boolean {
    const released = this.output.value;
    this.mayBeReleased ||= released;
    return released && this.clock.now() >= this.#freeAt;
  }

  /** Gives the milliseconds until the axis is free. */
  release(): number {
    if (!this.output.value)
      this.#freeAt = this.clock.now() + (this.settings.releaseMs ?? DEFAULT_BRAKE_MS);
    this.mayBeReleased = true;
    this.output.set(true);
    return Math.max(0, this.#freeAt - this.clock.now());
  }

  /** Gives the milliseconds until the brake holds. */
  apply(): number {
    const released = this.mayBeReleased || this.output.value;
    this.output.set(false);
    if (released) this.#holdsAt = this.clock.now() + (this.settings.engageMs ?? DEFAULT_BRAKE_MS);
    this.mayBeReleased = false;
    return Math.max(0, this.#holdsAt - this.clock.now());
  }
}
