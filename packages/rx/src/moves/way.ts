import { Direction, type Axis, type MoveToOptions, type Point } from '@pci-dmc/core';
import { measuresOf } from '@pci-dmc/core/internal';

/**
 * The straight way of a move, from where its axes are commanded now. It counts from pulses, which
 * neither a work offset nor the turns of a modulo axis disturb.
 */
export class Way {
  readonly #legs: readonly { axis: Axis; origin: number; step: number }[];

  constructor(
    axes: readonly Axis[],
    method: 'moveTo' | 'moveBy',
    goal: Point,
    { direction }: MoveToOptions,
  ) {
    const heading = direction === undefined ? 0 : direction === Direction.Positive ? 1 : -1;
    this.#legs = axes.map((axis, i) => {
      const { origin, distance } = measuresOf(axis).wayTo(goal[i]!, heading);
      return { axis, origin, step: method === 'moveBy' ? goal[i]! : distance };
    });
  }

  /** Where the axes are, and the share of the way that lies behind them. */
  look(): { positions: number[]; fraction: number } {
    let [along, whole] = [0, 0];
    const positions = this.#legs.map(({ axis, origin, step }) => {
      const { position, distance } = measuresOf(axis).travelFrom(origin);
      along += distance * step;
      whole += step ** 2;
      return position;
    });
    return { positions, fraction: whole > 0 ? Math.min(1, Math.max(0, along / whole)) : 0 };
  }
}
