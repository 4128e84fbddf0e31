/** The properties of an axis that a poll can work out from bare reads. */
import { decodeMotionStatus, type Axis, type MotionStatus } from '@pci-dmc/core';
import { countersOf } from '@pci-dmc/core/internal';
import type { Formula } from '../polling/together.js';
import { isPlace, keepAnchorNear, readsOf, recipeFor, type Signal } from '../sampling/signals.js';

/** Which counter is the position depends on the settings, so a change of them makes it anew. */
export function whileConfigured<T>(
  axes: readonly Axis[],
  make: () => Formula<T>,
): () => Formula<T> {
  let made: { settings: object[]; formula: Formula<T> } | undefined;
  return () => {
    if (!made?.settings.every((settings, i) => settings === axes[i]!.settings))
      made = { settings: axes.map(({ settings }) => settings), formula: make() };
    return made.formula;
  };
}

export function signalFormula(axis: Axis, signal: Signal): Formula<number> {
  const recipe = recipeFor(axis, signal);
  return {
    reads: readsOf(axis, recipe),
    value([first, second]) {
      if (isPlace(signal)) keepAnchorNear(axis, first!);
      return recipe.value(countersOf(axis).mapping, first!, second!);
    },
  };
}

export function statusFormula(axis: Axis): Formula<MotionStatus> {
  return {
    reads: signalFormula(axis, 'status').reads,
    value: ([word]) => countersOf(axis).mapping.status(decodeMotionStatus(word!)),
  };
}

export function positionsFormula(axes: readonly Axis[]): Formula<number[]> {
  const each = axes.map((axis) => signalFormula(axis, 'position'));
  return {
    reads: each.flatMap(({ reads }) => reads),
    value: (counters) => each.map((formula, i) => formula.value([counters[i]!])),
  };
}
