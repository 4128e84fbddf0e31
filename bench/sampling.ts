/** 12 axes and 4 signals at 1 kHz, while the main thread spins for 200 ms of each second. */
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { openSystem } from '@pci-dmc/core';
import { sample } from '@pci-dmc/rx';
import { lastValueFrom } from 'rxjs';
import { buildCard, contender } from './contenders/libraries.js';
import { report } from './measuring/report.js';
import { interleave, processorMs } from './measuring/rounds.js';

const ROUNDS = 3;
const PERIODS = 10_000;
const STALL_MS = 200;

const library = buildCard();
const system = await openSystem({ library });
const { axes } = system.card(0);

async function sampler(): Promise<number> {
  const signals = ['position', 'command', 'velocity', 'torque'] as const;
  return (await lastValueFrom(sample(axes, { signals, durationMs: PERIODS }))).stats.frames;
}

async function bareLoop(): Promise<number> {
  const outputs = { position: 32, command: 32, current_speed: 32, torque: 16 };
  const prototypes = Object.entries(outputs).map(
    ([name, bits]) => `int16 _DMC_01_get_${name}(uint16, uint16, uint16, _Out_ int${bits}*)`,
  );
  const workerData = { library, prototypes, axes: axes.length, periods: PERIODS };
  const worker = new Worker(contender('bare-worker.mjs'), { workerData, execArgv: [] });
  return (await once(worker, 'message'))[0];
}

function interval(): Promise<number> {
  const start = performance.now();
  const periods = new Set<number>();
  return new Promise((resolve) => {
    const timer = setInterval(() => {
      const period = Math.floor(performance.now() - start);
      if (period >= PERIODS) {
        clearInterval(timer);
        return resolve(periods.size);
      }
      for (const axis of axes) void [axis.position, axis.command, axis.velocity, axis.torque];
      periods.add(period);
    }, 1);
  });
}

/** In percent. Processor time is that of all threads, between the stalls. */
async function stalled(take: () => Promise<number>): Promise<{ lost: number; core: number }> {
  let [wallMs, usedMs] = [-performance.now(), -processorMs()];
  const stalls = setInterval(() => {
    const [start, used] = [performance.now(), processorMs()];
    while (performance.now() < start + STALL_MS);
    wallMs -= performance.now() - start;
    usedMs -= processorMs() - used;
  }, 1000);
  const frames = await take();
  clearInterval(stalls);
  const core = (100 * (usedMs + processorMs())) / (wallMs + performance.now());
  return { lost: 100 * (1 - frames / PERIODS), core };
}

const results = await interleave(ROUNDS, {
  sampler: () => stalled(sampler),
  bare: () => stalled(bareLoop),
  interval: () => stalled(interval),
});
await system.close();

const mean = (name: keyof typeof results, field: 'lost' | 'core'): number =>
  results[name].reduce((sum, result) => sum + result[field], 0) / ROUNDS;
const beside = (field: 'lost' | 'core'): { figure: string; baseline: string } => {
  const shown = (name: keyof typeof results): string => `${mean(name, field).toFixed(2)}%`;
  return {
    figure: shown('sampler'),
    baseline: `bare worker loop ${shown('bare')}, setInterval ${shown('interval')}`,
  };
};
report({
  name: `Periods lost of ${ROUNDS * PERIODS}`,
  ...beside('lost'),
  target: [
    'at most 0.2% more than the loop',
    mean('sampler', 'lost') <= mean('bare', 'lost') + 0.2,
  ],
});
report({
  name: 'Share of a core',
  ...beside('core'),
  target: ['under 10%', mean('sampler', 'core') < 10],
});
