/** A host's client polls all its axes' signals in one request, since only the host has their units. */
import { Axis, type System } from '@pci-dmc/core';
import { refuse } from '@pci-dmc/core/internal';
import { Together, type Formula } from '../polling/together.js';
import type { AxisSignal } from '../polling/host.js';
import { SIGNALS, type Signal } from '../sampling/signals.js';
import { signalFormula, statusFormula, whileConfigured } from './formulas.js';

type Property = Exclude<Signal, 'linkErrors'>;

/** The side that has the card. It keeps what it learns of the library's batch reads. */
export function signalReader(system: System): (wanted: readonly AxisSignal[]) => unknown[] {
  const together = new Together(system);
  const formulas = new Map<string, () => Formula<unknown>>();

  function formulaOf({ axis, signal }: AxisSignal): Formula<unknown> {
    const key = `${signal} ${system.axes.indexOf(axis)}`;
    if (!formulas.has(key)) {
      if (!(axis instanceof Axis) || signal === 'linkErrors' || !SIGNALS.includes(signal as Signal))
        refuse({ name: 'readSignals' }, 'signal', signal, 'a signal of an axis');
      const make = (): Formula<unknown> =>
        signal === 'status' ? statusFormula(axis) : signalFormula(axis, signal as Signal);
      formulas.set(key, whileConfigured([axis], make));
    }
    return formulas.get(key)!();
  }

  return (wanted) =>
    together.read(wanted.map(formulaOf)) ??
    wanted.map(({ axis, signal }) => axis[signal as Property]);
}
