/** Runs `dmc verify` on a simulated card, and watches the true shafts while it does. */
import { readFileSync } from 'node:fs';
import { createApi } from '@pci-dmc/core';
import type { Assumptions } from '@pci-dmc/ffi';
import type { Simulator } from '@pci-dmc/sim';
import { dmc, scratchFiles, type Scene } from './workplace.js';

export const file = scratchFiles();
/** Of an ASDA-A2's encoder, in which the simulator gives true positions at a gear of 1. */
export const TURN = 1_280_000;
const WATCH_MS = 10;

export function machineText(axes: Record<string, string> = { x: '', y: '', z: '' }, rest = '') {
  const entries = Object.entries(axes);
  return `version: 1
cards:
  - id: 0
    nodes:
${entries.map((_, i) => `      - { id: ${i + 1}, type: ServoA2 }\n`).join('')}      - { id: 6, type: RM32NT }
axes:
${entries.map(([name, keys], i) => `  - { name: ${name}, node: ${i + 1}, ${keys} }\n`).join('')}${rest}`;
}

export interface Trial extends Scene {
  /** How the card behaves. `dmc` is not told. */
  readonly card?: Assumptions;
  readonly machine?: string;
  /** P1-44 and P1-45 of each drive in turn. */
  readonly gears?: readonly (readonly [number, number])[];
}

function setGears(sim: Simulator, gears: Trial['gears'] = []) {
  const api = createApi(sim.driver);
  const card = { card: 0 };
  api.open();
  api.pciInitial(card);
  api.initialBus(card);
  api.startRing(card, { ring: 0 });
  gears.forEach((gear, i) =>
    gear.forEach((value, part) =>
      api.writeServoParameter({ card: 0, node: i + 1 }, { group: 1, index: 44 + part, value }),
    ),
  );
  api.resetCard(card);
  api.close();
}

export async function verify(args: string[], trial: Trial = {}) {
  const { card, gears, machine = file('machine.yaml', machineText()) } = trial;
  const report = file('report.json');
  /** In turns from the start, and in rpm. */
  const shafts: { low: number; high: number; end: number; rpm: number }[] = [];
  const result = await dmc(['--sim', '-m', machine, 'verify', ...args, '-o', report], {
    ...trial,
    simulator: { assumptions: card, logCalls: false, ...trial.simulator },
    arrange(sim, interrupt) {
      if (gears) setGears(sim, gears);
      const servos = readFileSync(machine, 'latin1').match(/ServoA2/g)?.length ?? 0;
      for (let i = 0; i < servos; i++) {
        const axis = sim.axis({ card: 0, node: i + 1 });
        const [numerator, denominator] = gears?.[i] ?? [1, 1];
        const start = axis.position;
        const shaft = (shafts[i] = { low: 0, high: 0, end: 0, rpm: 0 });
        const watch = () => {
          const turns = ((axis.position - start) * numerator) / denominator / TURN;
          shaft.rpm = Math.max(shaft.rpm, (Math.abs(turns - shaft.end) * 60_000) / WATCH_MS);
          shaft.low = Math.min(shaft.low, turns);
          shaft.high = Math.max(shaft.high, turns);
          shaft.end = turns;
        };
        sim.clock.every(WATCH_MS, watch, { background: true });
      }
      trial.arrange?.(sim, interrupt);
    },
  });
  const lines = args.includes('--json') ? result.stdout.trim().split('\n') : [];
  const verdicts = lines.map((line) => JSON.parse(line)).filter((line) => !line.error);
  const having = (wanted: string) =>
    Object.fromEntries(
      verdicts.filter(({ result }) => result === wanted).map((v) => [v.assumption, v.measured]),
    );
  const { code, stdout, stderr, sim, calls } = result;
  const [holds, differs, skipped] = ['holds', 'differs', 'skipped'].map(having);
  return { code, stdout, stderr, sim, calls, verdicts, holds, differs, skipped, shafts, report };
}
