/**
 * The panel in headless Chromium, with three signals of 12 moving axes at 1 kHz: its frame rate, and
 * the memory of the page and of `dmc serve`. PANEL_MINUTES sets the length; the default is 1.
 */
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { openSystem, type Axis } from '@pci-dmc/core';
import { connect } from '@pci-dmc/host';
import type { Page } from 'playwright-core';
import { launchChromium } from '../packages/cli/test/browser.js';
import { report } from './measuring/report.js';

const MINUTES = Number(process.env.PANEL_MINUTES ?? 1);
const STRETCHES = 10;
const WARM_UP_MS = 35_000;
const MIN_FPS = 30;
const MAX_GROWTH = 1.1;
const NODES = Array.from({ length: 12 }, (_, i) => i + 1);

const MACHINE = {
  version: 1,
  cards: [{ id: 0, nodes: NODES.map((id) => ({ id, type: 'ServoA2' })) }],
  axes: NODES.map((node) => ({ name: `a${node}`, node, unit: 'mm', pulsesPerUnit: 10_000 })),
};

/** Runs in the host, and answers each message with its memory after a collection. */
const METER = `process.on('message', () => (gc(), process.send(process.memoryUsage()))).channel.unref()`;

/** Runs in the page. A chart clears its canvas once for each picture. */
const COUNTER = `{
  const { clearRect } = CanvasRenderingContext2D.prototype;
  let counted;
  window.pictures = window.displayFrames = 0;
  CanvasRenderingContext2D.prototype.clearRect = function (...area) {
    if (counted !== displayFrames && this.canvas === document.querySelector('canvas')) {
      counted = displayFrames;
      pictures++;
    }
    clearRect.apply(this, area);
  };
  const count = () => (displayFrames++, requestAnimationFrame(count));
  count();
}`;

async function perSecond(page: Page, counter: string, ms: number): Promise<number> {
  const read = (): Promise<[number, number]> => page.evaluate(`[${counter}, performance.now()]`);
  const [before, from] = await read();
  await sleep(ms);
  const [after, to] = await read();
  return (1000 * (after - before)) / (to - from);
}

async function swing(axis: Axis, signal: AbortSignal): Promise<void> {
  const reach = 20 + 7 * axis.address.node;
  await axis.enable();
  for (let side = 1; !signal.aborted; side = -side)
    await axis.moveTo(side * reach, { velocity: 60, accelTime: 0.5 });
}

function reportMemory(name: string, bytes: readonly number[]): void {
  // The least of three readings, since frames arrive between a collection and its reading.
  const [first, last] = [Math.min(...bytes.slice(0, 3)), Math.min(...bytes.slice(-3))];
  const megabytes = (value: number): string => `${(value / 1e6).toFixed(1)} MB`;
  report({
    name,
    figure: `${megabytes(last)} after ${MINUTES} min, ${(last / first).toFixed(2)} times the start`,
    baseline: megabytes(first),
    target: [`at most ${MAX_GROWTH} times`, last <= MAX_GROWTH * first],
  });
}

const folder = mkdtempSync(join(tmpdir(), 'pci-dmc-'));
const [machineFile, name] = [join(folder, 'machine.yaml'), `bench-${process.pid}`];
writeFileSync(machineFile, JSON.stringify(MACHINE));
const host = fork(
  new URL('../packages/cli/dist/dmc.js', import.meta.url),
  [
    '--sim',
    '-m',
    machineFile,
    'serve',
    '--panel',
    '--json',
    '--name',
    name,
    '--until-stdin-ends',
    '--log',
    join(folder, 'log'),
  ],
  {
    execArgv: ['--expose-gc', '--import', `data:text/javascript,${encodeURIComponent(METER)}`],
    stdio: ['pipe', 'pipe', 'inherit', 'ipc'],
  },
);
const browser = await launchChromium();
try {
  const { panel } = JSON.parse(String(await once(host.stdout!, 'data'))) as { panel: string };
  const connection = await connect({ name, label: 'the benchmark' });
  await using system = await openSystem({
    ...connection,
    machine: connection.host.machine,
    pollMs: 20,
  });
  const done = new AbortController();
  const swinging = Promise.all(system.axes.map((axis) => swing(axis, done.signal)));

  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  const devtools = await page.context().newCDPSession(page);
  await page.addInitScript(COUNTER);
  await page.goto('about:blank');
  const displayRate = await perSecond(page, 'displayFrames', 2000);
  await page.goto(panel);
  for (const node of NODES.slice(3)) await page.click(`.of-axis:text-is("a${node}")`);
  // Until the scope's history is full.
  await sleep(WARM_UP_MS);

  const series = (): number[] => [];
  const [rates, pageBytes, hostBytes, hostResident] = [series(), series(), series(), series()];
  for (let stretch = 0; ; stretch++) {
    await devtools.send('HeapProfiler.collectGarbage');
    const heap = await devtools.send('Runtime.getHeapUsage');
    pageBytes.push(heap.usedSize + heap.embedderHeapUsedSize + heap.backingStorageSize);
    host.send('memory');
    const [usage] = (await once(host, 'message')) as [NodeJS.MemoryUsage];
    hostBytes.push(usage.heapUsed + usage.external);
    hostResident.push(usage.rss);
    if (stretch === STRETCHES) break;
    rates.push(await perSecond(page, 'pictures', (MINUTES * 60_000) / STRETCHES));
  }
  const lost = /(?<=frames lost: )\d+/.exec((await page.textContent('#scope-status'))!)?.[0] ?? '0';
  done.abort();
  await swinging;

  const worst = Math.min(...rates);
  report({
    name: 'Scope, 36 lines',
    figure: `${worst.toFixed(1)} pictures a second in the worst tenth of the run, ${(worst / displayRate).toFixed(2)} of the baseline`,
    baseline: `${displayRate.toFixed(1)} frames a second on an empty page`,
    target: [`at least ${MIN_FPS}`, worst >= MIN_FPS],
  });
  report({ name: 'Samples lost on the way to the page', figure: lost });
  reportMemory('Heap and buffers of the page', pageBytes);
  reportMemory('Heap and buffers of the host', hostBytes);
  reportMemory('Resident memory of the host', hostResident);
} finally {
  await browser.close();
  host.stdin!.end();
  // The host writes its log until it ends.
  if (host.exitCode === null && host.signalCode === null) await once(host, 'exit');
  rmSync(folder, { recursive: true });
}
