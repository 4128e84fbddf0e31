import { Direction, type Axis, type MoveToOptions, type Point } from '@pci-dmc/core';
import { countersOf } from '@pci-dmc/core/internal';

/**
 * The straight way of a move, from where its axes are commanded now. It counts in pulses, which
 * neither a work offset nor the turns of a modulo axis disturb.
 */
export class Way {
  readonly #origin: readonly number[];
  /** In units. */
  readonly #steps: Point;

  constructor(
    private readonly axes: readonly Axis[],
    method: 'moveTo' | 'moveBy',
    goal: Point,
    { direction }: MoveToOptions,
  ) {
    const heading = direction === undefined ? 0 : direction === Direction.Positive ? 1 : -1;
    this.#origin = axes.map((axis) => countersOf(axis).commandPulses());
    this.#steps = axes.map((axis, i) => {
      if (method === 'moveBy') return goal[i]!;
      const { mapping } = countersOf(axis);
      const here = mapping.units(this.#origin[i]!);
      return mapping.reaching(goal[i]!, here, heading) - here;
    });
  }

  /** Where the axes are, and the share of the way that lies behind them. */
  look(): { positions: number[]; fraction: number } {
    let [along, whole] = [0, 0];
    const positions = this.axes.map((axis, i) => {
      const pulses = countersOf(axis).positionPulses();
      const { mapping } = countersOf(axis);
      along += mapping.distance((pulses - this.#origin[i]!) | 0) * this.#steps[i]!;
      whole += this.#steps[i]! ** 2;
      return mapping.position(pulses);
    });
    return { positions, fraction: whole > 0 ? Math.min(1, Math.max(0, along / whole)) : 0 };
  }
}
