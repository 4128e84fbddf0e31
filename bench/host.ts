/** What a host costs, in front of a stand-in card with 12 axes. It needs Linux. */
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { openSystem, type Segment, type System } from '@pci-dmc/core';
import { MotionStage } from '@pci-dmc/ffi';
import { connect } from '@pci-dmc/host';
import { sample } from '@pci-dmc/rx';
import { lastValueFrom } from 'rxjs';
import { openUnixPipe } from '../packages/host/src/client/unix-pipe.js';
import { PYTHON } from '../packages/py-stub-docs/test/python.js';
import { buildStandInCard } from '../test/native/libraries.js';
import { contender } from './contenders/libraries.js';
import { start } from './measuring/processes.js';
import { report } from './measuring/report.js';
import { interleave, median, medianRatio } from './measuring/rounds.js';

const [ROUNDS, CALLS] = [31, 2000];
const [LINES, LINE_MM, FEED] = [50_000, 0.05, 100];
const SAMPLED_PERIODS = 20_000;
const [WATCHERS, STOPS, KILLS] = [10, 500, 5];

type Way = 'echo' | 'host' | 'inProcess';
/** Gives the nanoseconds of one call. */
type Timer = (way: Way, count: number) => number | Promise<number>;

const folder = (process.env.PCI_DMC_HOST_DIR = mkdtempSync(join(tmpdir(), 'dmc-')));
const name = (process.env.PCI_DMC_HOST = 'bench');
const echoAddress = join(folder, 'echo');
process.on('exit', () => rmSync(folder, { recursive: true }));

/** A library is one card, which only one process may open. */
function cardFor(user: string): string {
  copyFileSync(buildStandInCard({ flags: ['-DSERVOS=12'] }), join(folder, `${user}.so`));
  return join(folder, `${user}.so`);
}

async function startPart(part: string, ...args: string[]) {
  const { child, line } = start(process.execPath, [
    contender('host-parts.mjs'),
    part,
    name,
    ...args,
  ]);
  await line();
  return child;
}

async function compareCalls(name: string, time: Timer, most = 1.5): Promise<void> {
  const ways = (count: number) => ({
    echo: () => time('echo', count),
    host: () => time('host', count),
    inProcess: () => time('inProcess', count),
  });
  await interleave(1, ways(10 * CALLS));
  const { echo, host, inProcess } = await interleave(ROUNDS, ways(CALLS));
  const ratio = medianRatio(host, echo);
  const micro = (times: number[]): string => `${(median(times) / 1000).toFixed(1)} µs`;
  report({
    name,
    figure: `${micro(host)}, ${ratio.toFixed(2)} times an echo and ${medianRatio(host, inProcess).toFixed(0)} times a call in-process`,
    baseline: `bare echo ${micro(echo)}, in-process ${median(inProcess).toFixed(0)} ns`,
    target: [`at most ${most} times an echo`, ratio <= most],
  });
}

async function compareCallsOf(client: string, command: string, args: string[]): Promise<void> {
  const { child, line } = start(command, [...args, cardFor(client), echoAddress]);
  await compareCalls(`A call from ${client}`, async (way, count) => {
    child.stdin.write(`${way} ${count}\n`);
    return Number(await line());
  });
  await once(child.stdin.end(), 'close');
}

function timerOf<T>(
  subjects: Record<'host' | 'inProcess', T>,
  read: (subject: T) => unknown,
): Timer {
  const echo = openUnixPipe(echoAddress, 10_000)!;
  const message = Buffer.allocUnsafeSlow(26);
  return (way, count) => {
    const started = performance.now();
    if (way === 'echo')
      for (let i = 0; i < count; i++)
        void [echo.write(message, message.length), echo.read(message)];
    else for (let i = 0; i < count; i++) read(subjects[way]);
    return ((performance.now() - started) * 1e6) / count;
  };
}

/** Streams a circle of short lines into the planner, which takes them as fast as it can. */
async function linesPerSecond(system: System): Promise<number> {
  const settings = { pulsesPerUnit: 1000, velocity: FEED, maxAcceleration: 2000 };
  const group = system.group(system.axes.slice(2, 4).map((axis) => axis.configure(settings)));
  const radius = 50;
  function* lines(): Generator<Segment> {
    for (let i = 1; i <= LINES; i++) {
      const angle = (i * LINE_MM) / radius;
      yield { kind: 'line', to: [radius * Math.sin(angle), radius * (1 - Math.cos(angle))] };
    }
  }
  const started = performance.now();
  await group.estimate(lines(), { deviation: 0.01, from: [0, 0] });
  return (1000 * LINES) / (performance.now() - started);
}

async function compareStreaming(remote: System, local: System): Promise<void> {
  const rates = await interleave(5, {
    host: () => linesPerSecond(remote),
    inProcess: () => linesPerSecond(local),
  });
  const times = median(rates.host) / (FEED / LINE_MM);
  report({
    name: `Lines of ${LINE_MM} mm that a client streams and the host plans`,
    figure: `${median(rates.host).toFixed(0)} a second, ${times.toFixed(1)} times the need at ${FEED} mm/s`,
    baseline: `in-process ${median(rates.inProcess).toFixed(0)} a second`,
    target: ['at least 10 times the need', times >= 10],
  });
}

async function percentLost({ axes }: System): Promise<number> {
  const signals = ['position', 'command', 'velocity', 'torque'] as const;
  const { stats } = await lastValueFrom(sample(axes, { signals, durationMs: SAMPLED_PERIODS }));
  return 100 * (1 - stats.frames / SAMPLED_PERIODS);
}

/** The milliseconds until the card has a stop, at the median and for 99 in 100. */
async function stopDelays({ driver }: System): Promise<[number, number]> {
  const delays: number[] = [];
  while (delays.length < STOPS) {
    await sleep(7);
    const started = performance.now();
    driver._DMC_01_sd_stop(0, 1, 0, 0.1);
    delays.push(performance.now() - started);
  }
  return [median(delays), delays.sort((a, b) => a - b)[0.99 * STOPS]!];
}

/** The stand-in has no ramps, so an axis stands as soon as its stop has begun. */
async function delayAfterKill({ api, axes }: System): Promise<number> {
  const mover = await startPart('mover');
  const moves = (): boolean => api.motionDone(axes[0]!.address) !== MotionStage.Stopped;
  while (!moves()) await sleep(1);
  const started = performance.now();
  mover.kill('SIGKILL');
  while (moves()) await sleep(1);
  return performance.now() - started;
}

await startPart('host', cardFor('host'), echoAddress);
const local = await openSystem({ library: cardFor('local') });
const remote = await openSystem(await connect());

const [systems, position] = [{ host: remote, inProcess: local }, new Int32Array(1)];
await compareCalls(
  'A call from TypeScript',
  timerOf(systems, ({ driver }) => driver._DMC_01_get_position(0, 1, 0, position)),
);
await compareCalls(
  "An axis's position from TypeScript",
  timerOf({ host: remote.axes[0]!, inProcess: local.axes[0]! }, (axis) => axis.position),
  2,
);
await compareCallsOf('Python', PYTHON, [contender('host_calls.py'), name]);
const builder = contender('../../packages/host/dist/build-drop-in.js');
const dropIn = execFileSync(process.execPath, [builder, 'linux', '--out', folder])
  .toString()
  .trim();
execFileSync('cc', ['-O2', contender('host-calls.c'), '-ldl', '-o', join(folder, 'host-calls')]);
await compareCallsOf('C', join(folder, 'host-calls'), [dropIn]);

await compareStreaming(remote, local);

// Most misses come in bursts from outside, so the two must meet the same ones.
const [byHost, inProcess] = await Promise.all([percentLost(remote), percentLost(local)]);
report({
  name: `Periods lost of ${SAMPLED_PERIODS}, with 12 axes`,
  figure: `${byHost.toFixed(2)}%`,
  baseline: `in-process ${inProcess.toFixed(2)}%`,
  target: ['at most 0.5% more', byHost <= inProcess + 0.5],
});

const alone = await stopDelays(remote);
const watchers = await Promise.all(Array.from({ length: WATCHERS }, () => startPart('watcher')));
await sleep(2000);
const watched = await stopDelays(remote);
const delays = ([middle, high]: [number, number]): string =>
  `${middle.toFixed(2)} ms, and ${high.toFixed(2)} ms for 99 in 100`;
report({
  name: `A stop beside ${WATCHERS} watchers that poll and sample`,
  figure: delays(watched),
  baseline: `alone ${delays(alone)}`,
  target: ["later by under half of the card's cycle, at the median", watched[0] < alone[0] + 0.5],
});

await remote.close();
const watcher = await openSystem(await connect({ role: 'watch' }));
const { kill } = await interleave(KILLS, { kill: () => delayAfterKill(watcher) });
report({
  name: `From SIGKILL to the stop, beside ${watchers.length} watchers, the longest of ${KILLS}`,
  figure: `${Math.max(...kill).toFixed(1)} ms`,
  target: ['at most 50 ms', Math.max(...kill) <= 50],
});
await Promise.all([watcher.close(), local.close()]);
process.exit();
