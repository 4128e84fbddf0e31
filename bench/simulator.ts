/** How fast the simulator steps, what idle axes cost, and whether its memory stays flat. */
import { getHeapStatistics, setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { DeviceType, type Driver } from '@pci-dmc/ffi';
import { createSimulator, type Simulator, type TimeMode } from '@pci-dmc/sim';

const AXES = 12;
const RUNS = 5;
const MINUTE = 60_000;
const MOVE_MS = 1000;
// Each move takes a second: 0.1 s up, 0.8 s at speed and 0.1 s down.
const RAMP = [0, 100_000, 0.1, 0.1] as const;
const DISTANCE = 90_000;

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc') as () => void;

function started(cardCount: number, axisCount: number, time: TimeMode = 'manual'): Simulator {
  const nodes = Array.from({ length: axisCount }, (_, i) => ({
    id: i + 1,
    type: DeviceType.ServoA2,
  }));
  const cards = Array.from({ length: cardCount }, (_, id) => ({ id, nodes }));
  const sim = createSimulator({ time, cards });
  const { driver } = sim;
  driver._DMC_01_open(new Int16Array(1));
  for (const { id: card } of cards) {
    driver._DMC_01_pci_initial(card);
    driver._DMC_01_initial_bus(card);
    driver._DMC_01_start_ring(card, 0);
    for (const { id } of nodes) driver._DMC_01_ipo_set_svon(card, id, 0, 1);
  }
  return sim;
}

/** Issues a second of motion, one way or the other, and gives the statuses. */
type Work = (driver: Driver, sign: number) => number[];

const lines =
  (count: number): Work =>
  (driver, sign) =>
    Array.from({ length: count }, (_, i) =>
      driver._DMC_01_start_sr_move(0, i + 1, 0, sign * DISTANCE, ...RAMP),
    );

const circles: Work = (driver, sign) =>
  Array.from({ length: AXES / 2 }, (_, i) => {
    const pair = [Uint16Array.of(2 * i + 1, 2 * i + 2), new Uint16Array(2)] as const;
    const radius = Math.floor(DISTANCE / (2 * Math.PI));
    return driver._DMC_01_start_sr_arc_xy(0, ...pair, radius, 0, sign * 360, ...RAMP);
  });

function issue(sim: Simulator, work: Work, second: number): void {
  const status = work(sim.driver, second % 2 === 0 ? 1 : -1).find((code) => code !== 0);
  if (status !== undefined) throw new Error(`A move was refused with status ${status}.`);
}

function keepMoving(sim: Simulator, work: Work, ms: number): void {
  for (let second = 0; second < ms / MOVE_MS; second++) {
    issue(sim, work, second);
    sim.advance(MOVE_MS);
  }
}

/** The least processor time of some runs, in ms. Unlike wall time, other programs hardly affect it. */
async function cost(run: () => void | Promise<void>): Promise<number> {
  let best = Infinity;
  for (let i = 0; i < RUNS; i++) {
    const before = process.cpuUsage();
    await run();
    const { user, system } = process.cpuUsage(before);
    best = Math.min(best, (user + system) / 1000);
  }
  return best;
}

function heapKb(): number {
  collectGarbage();
  return getHeapStatistics().used_heap_size / 1024;
}

function report(
  name: string,
  figure: string,
  baseline: string,
  target: string,
  met: boolean,
): void {
  console.log(
    `${name}: ${figure} (baseline: ${baseline}; target: ${target})${met ? '' : ' MISSED'}`,
  );
  if (!met) process.exitCode = 1;
}

function reportSpeed(name: string, simulatedMs: number, costMs: number): void {
  const ratio = simulatedMs / costMs;
  report(name, `${ratio.toFixed(0)} × real time`, 'real time', 'at least 300 ×', ratio >= 300);
}

const full = started(1, AXES);
reportSpeed('12 axes on S-curves', MINUTE, await cost(() => keepMoving(full, lines(AXES), MINUTE)));
reportSpeed('12 axes on six circles', MINUTE, await cost(() => keepMoving(full, circles, MINUTE)));

const [alone, crowded] = [started(1, 1), started(16, AXES)];
const aloneMs = await cost(() => keepMoving(alone, lines(1), 10 * MINUTE));
const crowdedMs = await cost(() => keepMoving(crowded, lines(1), 10 * MINUTE));
const idleRatio = crowdedMs / aloneMs;
report(
  'One moving axis among 191 idle ones',
  `${idleRatio.toFixed(2)} × the cost`,
  `that axis alone, ${((aloneMs * 1e6) / (10 * MINUTE)).toFixed(0)} ns a cycle`,
  'at most 1.2 ×',
  idleRatio <= 1.2,
);

const fast = started(1, 1, 'fast');
const supervisedMs = await cost(async () => {
  const cancel = fast.clock.every(1, () => undefined);
  await fast.clock.sleep(MINUTE);
  cancel();
});
reportSpeed('Fast time with a 1 ms timer', MINUTE, supervisedMs);

const before = heapKb();
keepMoving(full, lines(AXES), 60 * MINUTE);
const growth = heapKb() - before;
report(
  'Heap growth in a simulated hour of 12 moving axes',
  `${growth.toFixed(0)} kB`,
  `${before.toFixed(0)} kB before`,
  'at most 256 kB',
  growth <= 256,
);
