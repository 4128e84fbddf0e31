/** What a checked wrapper costs beside bare koffi, Python's ctypes and a hand-written addon. */
import { GCProfiler, getHeapStatistics } from 'node:v8';
import { openSystem } from '@pci-dmc/core';
import { sample } from '@pci-dmc/rx';
import koffi from 'koffi';
import { useManyWrappers } from './contenders/application.js';
import { buildCard, loadAddon, startPython } from './contenders/libraries.js';
import { report } from './measuring/report.js';
import { interleave, median, medianRatio } from './measuring/rounds.js';

const ROUNDS = 501;
const CALLS = 10_000;
const PYTHON_CALLS = CALLS / 10;
const HEAP_CALLS = 10_000_000;

const library = buildCard();
const system = await openSystem({ library });
const { api } = system;
const addon = loadAddon(library);
const python = startPython(library);
const bare = koffi.load(library);
const getPosition = bare.func('int16 _DMC_01_get_position(uint16, uint16, uint16, _Out_ int32*)');
const startTrMove = bare.func(
  'int16 _DMC_01_start_tr_move(uint16, uint16, uint16, int32, int32, int32, double, double)',
);
const axis = { card: 0, node: 1 };
const buffer = new Int32Array(1);

function fail(): never {
  throw new Error('The call failed.');
}

type Loop = (count: number) => unknown;

// Each contender has a loop of its own, so that V8 compiles each for what it calls.
const LOOPS: Record<string, Record<'koffi' | 'wrapper' | 'addon', Loop>> = {
  getPosition: {
    koffi(count) {
      let total = 0;
      for (let i = 0; i < count; i++) {
        if (getPosition(0, 1, 0, buffer) !== 0) fail();
        total += buffer[0]!;
      }
      return total;
    },
    wrapper(count) {
      let total = 0;
      for (let i = 0; i < count; i++) total += api.getPosition(axis);
      return total;
    },
    addon(count) {
      let total = 0;
      for (let i = 0; i < count; i++) total += addon.getPosition(0, 1, 0);
      return total;
    },
  },
  startTrMove: {
    koffi(count) {
      for (let distance = 0; distance < count; distance++)
        if (startTrMove(0, 1, 0, distance, 0, 20_000, 0.1, 0.1) !== 0) fail();
    },
    wrapper(count) {
      for (let distance = 0; distance < count; distance++) {
        api.startTrMove(axis, {
          distance,
          startVelocity: 0,
          maxVelocity: 20_000,
          accelTime: 0.1,
          decelTime: 0.1,
        });
      }
    },
    addon(count) {
      for (let distance = 0; distance < count; distance++)
        addon.startTrMove(0, 1, 0, distance, 0, 20_000, 0.1, 0.1);
    },
  },
};

function nanoseconds(loop: Loop): number {
  const start = performance.now();
  loop(CALLS);
  return ((performance.now() - start) * 1e6) / CALLS;
}

async function compareCalls(hasTargets = true): Promise<void> {
  for (const [call, loops] of Object.entries(LOOPS)) {
    for (let i = 0; i < 2000; i++) for (const loop of Object.values(loops)) loop(500);
    const times = await interleave(ROUNDS, {
      koffi: () => nanoseconds(loops.koffi),
      wrapper: () => nanoseconds(loops.wrapper),
      addon: () => nanoseconds(loops.addon),
      ctypes: () => python.nanoseconds(call, PYTHON_CALLS),
    });
    const shown = (name: keyof typeof times): string => `${median(times[name]).toFixed(1)} ns`;
    const name = `api.${call}, ${shown('wrapper')}`;
    const overKoffi = medianRatio(times.wrapper, times.koffi);
    const underCtypes = medianRatio(times.ctypes, times.wrapper);
    report({
      name,
      figure: `${overKoffi.toFixed(2)} × the time`,
      baseline: `bare koffi, ${shown('koffi')}`,
      target: hasTargets ? ['at most 1.3 ×', overKoffi <= 1.3] : undefined,
    });
    report({
      name,
      figure: `${underCtypes.toFixed(1)} × faster`,
      baseline: `Python ctypes, ${shown('ctypes')}`,
    });
    report({
      name,
      figure: `${medianRatio(times.wrapper, times.addon).toFixed(2)} × the time`,
      baseline: `N-API addon, ${shown('addon')}`,
    });
  }
}

/** No collection is forced afterwards, so even short-lived garbage would show. */
async function measureHeap(): Promise<void> {
  const profiler = new GCProfiler();
  const growth = (count: number): number => {
    const before = getHeapStatistics().used_heap_size;
    LOOPS.getPosition!.wrapper(count);
    return getHeapStatistics().used_heap_size - before;
  };
  gc!();
  profiler.start();
  const { none, all } = await interleave(5, {
    none: () => growth(0),
    all: () => growth(HEAP_CALLS),
  });
  const [ofNoCalls, ofCalls] = [median(none), median(all)];
  const collections = profiler.stop().statistics.length;
  report({
    name: 'The heap over 10 million calls of api.getPosition',
    figure: `${ofCalls} bytes more, ${collections} collections`,
    baseline: `no calls, ${ofNoCalls} bytes`,
    target: ['no growth', collections === 0 && ofCalls <= ofNoCalls],
  });
}

console.log('Just after openSystem');
await compareCalls();
console.log(`After the process has used ${await useManyWrappers(system)} wrappers`);
await compareCalls();
await measureHeap();

console.log('While a sampler runs, when each call takes its lock');
const sampler = sample(system.axes[0]!, { periodMs: 1000 }).subscribe();
await compareCalls(false);
sampler.unsubscribe();
console.log('After that sampler');
await compareCalls(false);
python.end();
await system.close();
