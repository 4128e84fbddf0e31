/** 12 axes and 4 signals at 1 kHz, while the main thread spins for 200 ms of each second. */
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { openSystem } from '@pci-dmc/core';
import { sample } from '@pci-dmc/rx';
import { lastValueFrom } from 'rxjs';
import { buildCard, contender } from './contenders/libraries.js';
import { report } from './measuring/report.js';
import { interleave, median, processorMs } from './measuring/rounds.js';

const SIDE_BY_SIDE_MS = 30_000;
const ROUNDS = 3;
const ALONE_MS = 4000;
const STALL_MS = 200;

const library = buildCard();
const system = await openSystem({ library });
const { axes } = system.card(0);

// Each contender gives the number of periods in which it took a frame.

async function sampler(periods: number): Promise<number> {
  const signals = ['position', 'command', 'velocity', 'torque'] as const;
  return (await lastValueFrom(sample(axes, { signals, durationMs: periods }))).stats.frames;
}

async function bareLoop(periods: number): Promise<number> {
  const outputs = { position: 32, command: 32, current_speed: 32, torque: 16 };
  const prototypes = Object.entries(outputs).map(
    ([name, bits]) => `int16 _DMC_01_get_${name}(uint16, uint16, uint16, _Out_ int${bits}*)`,
  );
  const workerData = { library, prototypes, axes: axes.length, periods };
  const worker = new Worker(contender('bare-worker.mjs'), { workerData, execArgv: [] });
  return (await once(worker, 'message'))[0];
}

function interval(periods: number): Promise<number> {
  const start = performance.now();
  const taken = new Set<number>();
  return new Promise((resolve) => {
    const timer = setInterval(() => {
      const period = Math.floor(performance.now() - start);
      if (period >= periods) {
        clearInterval(timer);
        return resolve(taken.size);
      }
      for (const axis of axes) void [axis.position, axis.command, axis.velocity, axis.torque];
      taken.add(period);
    }, 1);
  });
}

/** `core` is the processor time of all threads between the stalls, in percent of one core. */
async function stalled<T>(work: () => Promise<T>): Promise<{ result: T; core: number }> {
  let [wallMs, usedMs] = [-performance.now(), -processorMs()];
  const stalls = setInterval(() => {
    const [start, used] = [performance.now(), processorMs()];
    while (performance.now() < start + STALL_MS);
    wallMs -= performance.now() - start;
    usedMs -= processorMs() - used;
  }, 1000);
  const result = await work();
  clearInterval(stalls);
  return { result, core: (100 * (usedMs + processorMs())) / (wallMs + performance.now()) };
}

// Most misses come in bursts from outside the process, so the two must meet the same ones.
const together = await stalled(() =>
  Promise.all([sampler(SIDE_BY_SIDE_MS), bareLoop(SIDE_BY_SIDE_MS)]),
);
const alone = await interleave(ROUNDS, {
  sampler: () => stalled(() => sampler(ALONE_MS)),
  bare: () => stalled(() => bareLoop(ALONE_MS)),
  interval: () => stalled(() => interval(ALONE_MS)),
});
await system.close();

const percent = (value: number): string => `${value.toFixed(2)}%`;
const lost = (frames: number, periods: number): number => 100 * (1 - frames / periods);
const [ours, bare] = together.result.map((frames) => lost(frames, SIDE_BY_SIDE_MS));
const byInterval = lost(median(alone.interval.map(({ result }) => result)), ALONE_MS);
report({
  name: `Periods lost of ${SIDE_BY_SIDE_MS}`,
  figure: percent(ours!),
  baseline: `bare worker loop ${percent(bare!)}, setInterval ${percent(byInterval)}`,
  target: ['at most 0.2% more than the loop', ours! <= bare! + 0.2],
});

const core = (name: keyof typeof alone): number => median(alone[name].map((run) => run.core));
report({
  name: 'Share of a core',
  figure: percent(core('sampler')),
  baseline: `bare worker loop ${percent(core('bare'))}, setInterval ${percent(core('interval'))}`,
  target: ['under 10%', core('sampler') < 10],
});
