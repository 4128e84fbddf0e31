import { openSystem } from '@pci-dmc/core';
import { createSimulator, type SimulatorOptions } from '@pci-dmc/sim';
import type { Observable } from 'rxjs';

export const X = { card: 0, node: 1 };

/** The simulator's default rig on manual time, with two axes enabled and an empty call log. */
export async function openRig(options: SimulatorOptions = {}) {
  const sim = createSimulator({ time: 'manual', logCalls: true, ...options });
  const system = await sim.run(
    openSystem({ ...sim, assumptions: options.assumptions, stopOnExit: false }),
  );
  const card = system.card(0);
  const [x, y] = [card.axis(1), card.axis(2)];
  const xy = system.group([x, y]);
  await sim.run(xy.enable());
  // Polls fall on multiples of their period.
  sim.advance(1000 - (sim.clock.now() % 1000));
  sim.calls.length = 0;
  return { sim, system, card, x, y, xy };
}

/** Subscribes, and keeps all that happens. */
export function record<T>(source: Observable<T>) {
  const seen = {
    values: [] as T[],
    error: undefined as unknown,
    completed: false,
    stop: () => subscription.unsubscribe(),
  };
  const subscription = source.subscribe({
    next: (value) => seen.values.push(value),
    error: (error) => (seen.error = error),
    complete: () => (seen.completed = true),
  });
  return seen;
}

export const range = (from: number, to: number) =>
  Array.from({ length: to - from }, (_, i) => from + i);
