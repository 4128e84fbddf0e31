import type { Axis } from '@pci-dmc/core';
import { countersOf, type Mapping } from '@pci-dmc/core/internal';

/**
 * The mappings that an axis has had since its last frame was converted, so that a new work offset
 * shows from its moment on, however long the frames have waited.
 */
export class Mappings {
  #current: Mapping;
  readonly #later: { readonly afterMs: number; readonly mapping: Mapping }[] = [];

  constructor(private readonly axis: Axis) {
    this.#current = countersOf(axis).mapping;
  }

  /** Notes changes until the returned function is called. */
  follow(): () => void {
    const counters = countersOf(this.axis);
    return counters.onChange(() => {
      const { mapping } = counters;
      // A column keeps its unit.
      if (mapping.scale !== this.#current.scale) return;
      this.#later.push({ afterMs: this.axis.card.system.clock.now(), mapping });
    });
  }

  /** For each frame, in order. The time is on the system's clock. */
  at(timeMs: number): Mapping {
    while (this.#later[0] && this.#later[0].afterMs < timeMs)
      this.#current = this.#later.shift()!.mapping;
    return this.#current;
  }
}
