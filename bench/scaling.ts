/** What an axis costs at 100 Hz among 16 cards of 12, and on one card. */
import { setTimeout as sleep } from 'node:timers/promises';
import { openSystem, type Axis } from '@pci-dmc/core';
import { observe, sample } from '@pci-dmc/rx';
import { merge, type Observable } from 'rxjs';
import { buildCard } from './contenders/libraries.js';
import { report } from './measuring/report.js';
import { interleave, median, medianRatio, processorMs } from './measuring/rounds.js';

const ROUNDS = 3;
const WARM_UP_MS = 1000;
const MEASURED_MS = 2000;
const periodMs = 10;

const system = await openSystem({ library: buildCard() });
const signals = ['position', 'command', 'velocity', 'torque'] as const;

const WAYS: Record<string, (axes: readonly Axis[]) => Observable<unknown>> = {
  sample: (axes) => sample(axes, { signals, periodMs }),
  observe: (axes) =>
    merge(
      ...axes.flatMap((axis) => signals.map((name) => observe(axis, { periodMs })[`${name}$`])),
    ),
};

for (const [name, watch] of Object.entries(WAYS)) {
  /** Processor time for one axis and one period, in microseconds. */
  const cost = async (axes: readonly Axis[]): Promise<number> => {
    const subscription = watch(axes).subscribe();
    await sleep(WARM_UP_MS);
    const before = processorMs();
    await sleep(MEASURED_MS);
    const used = processorMs() - before;
    subscription.unsubscribe();
    return (1000 * used) / axes.length / (MEASURED_MS / periodMs);
  };
  const { one, all } = await interleave(ROUNDS, {
    one: () => cost(system.card(0).axes),
    all: () => cost(system.axes),
  });
  const ratio = medianRatio(all, one);
  report({
    name: `${name}, ${system.cards.length} cards, ${median(all).toFixed(2)} µs an axis and period`,
    figure: `${ratio.toFixed(2)} × the cost`,
    baseline: `1 card, ${median(one).toFixed(2)} µs`,
    target: ['at most 1.2 ×', ratio <= 1.2],
  });
}
await system.close();
