/** Reads, checks and runs G-code of short lines and arcs, as a CAM program writes for a surface. */
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { openSystem, type System } from '@pci-dmc/core';
import { loadGcode } from '@pci-dmc/gcode';
import { createSimulator } from '@pci-dmc/sim';
import { setUp } from '../packages/gcode/src/job/setup.js';
import { Reader } from '../packages/gcode/src/reader/reader.js';
import { fileSource } from '../packages/gcode/src/reader/source.js';
import { report } from './measuring/report.js';
import { interleave, median, medianRatio, processorMs } from './measuring/rounds.js';

const LONG = Number(process.env.GCODE_LINES ?? 1_500_000);
const TARGET = { linesPerSecond: 200_000, growth: 15, memory: 1.2 };
const PER_PASS = 500;

const folder = mkdtempSync(join(tmpdir(), 'pci-dmc-gcode-'));

/** Passes of 50 mm over a wavy surface, joined by half circles. They start over every 100 mm. */
function writeProgram(lines: number): string {
  const path = join(folder, `${lines}.nc`);
  const file = openSync(path, 'w');
  writeSync(file, 'G21 G90 G17 F6000\n');
  for (let pass = 0; pass < lines / PER_PASS; pass++) {
    const y = pass % 100;
    const rows = Array.from({ length: PER_PASS - 1 }, (_, i) => {
      const x = (pass % 2 === 0 ? i : PER_PASS - 2 - i) / 10;
      return `N${pass * PER_PASS + i} G1 X${x.toFixed(3)} Y${y.toFixed(3)} Z${Math.sin(x / 5).toFixed(3)}`;
    });
    rows.push(y === 99 ? 'G0 Y0 (again)' : `G${3 - (pass % 2)} Y${y + 1} J0.5`);
    writeSync(file, `${rows.join('\n')}\n`);
  }
  writeSync(file, 'M2\n');
  closeSync(file);
  return path;
}

async function openMill(): Promise<System> {
  const system = await openSystem({ ...createSimulator({ time: 'fast' }), pollMs: 50 });
  const settings = { unit: 'mm', pulsesPerUnit: 1000, maxVelocity: 200, maxAcceleration: 2000 };
  const axes = ['x', 'y', 'z'].map((name, i) =>
    system
      .card(0)
      .axis(i + 1)
      .configure({ name, ...settings }),
  );
  await system.group(axes).enable();
  return system;
}

function timed(work: () => unknown): () => Promise<number> {
  return async () => {
    const start = processorMs();
    await work();
    return processorMs() - start;
  };
}

function memoryMb(): number {
  globalThis.gc!();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / 1e6;
}

async function measureReading(system: System, path: string, lines: number): Promise<void> {
  const source = await fileSource(path);
  const times = await interleave(5, {
    ours: timed(() => {
      const reader = new Reader(source, setUp(system, false).dialect);
      while (reader.next());
      if (!reader.problems.empty || reader.line < lines)
        throw new Error('The program was refused.');
    }),
    bare: timed(() => {
      for (const line of readFileSync(path, 'latin1').split('\n'))
        for (const word of line.split(' ')) Number(word.slice(1));
    }),
  });
  const rate = Math.round((1000 * lines) / median(times.ours));
  report({
    name: 'reading',
    figure: `${rate} lines a second, ${medianRatio(times.ours, times.bare).toFixed(2)} times the baseline's time`,
    baseline: 'splitting the file into numbers',
    target: [`${TARGET.linesPerSecond} lines a second`, rate >= TARGET.linesPerSecond],
  });
}

/** Checks and runs a program, and reads the memory twenty times on the way. */
async function play(
  system: System,
  path: string,
  lines: number,
): Promise<{ checkMs: number; mb: number }> {
  const job = await loadGcode(path);
  await system.group(['x', 'y', 'z']).moveTo([0, 0, 0], { velocity: 100 });
  const checkMs = await timed(() => job.check(system))();
  let [mb, next] = [0, 0];
  await job.run(system, {
    onProgress({ line }) {
      if (line < next) return;
      next += lines / 20;
      mb = Math.max(mb, memoryMb());
    },
  });
  return { checkMs, mb };
}

try {
  await using system = await openMill();
  const few = LONG / 10;
  const [short, long] = [writeProgram(few), writeProgram(LONG)];
  await measureReading(system, short, few);
  const [small, large] = [await play(system, short, few), await play(system, long, LONG)];
  const growth = large.checkMs / small.checkMs;
  report({
    name: `checking ${LONG} lines`,
    figure: `${(large.checkMs / 1000).toFixed(1)} s, ${growth.toFixed(1)} times the baseline`,
    baseline: `${(small.checkMs / 1000).toFixed(1)} s for a tenth`,
    target: [`${TARGET.growth} times at most`, growth <= TARGET.growth],
  });
  report({
    name: `memory while ${LONG} lines run`,
    figure: `${large.mb.toFixed(1)} MB`,
    baseline: `${small.mb.toFixed(1)} MB for a tenth`,
    target: [`${TARGET.memory} times at most`, large.mb <= TARGET.memory * small.mb],
  });
} finally {
  rmSync(folder, { recursive: true, force: true });
}
