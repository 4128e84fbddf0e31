import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createApi, type Api } from '@pci-dmc/core';
import type { Address, Driver, InterruptCallback } from '@pci-dmc/ffi';
import { createSimulator, type CardRig, type Simulator } from '@pci-dmc/sim';
import { expect, onTestFinished } from 'vitest';
import { SETUPS } from './generated/setups.js';
import { expectTravel, type Point, type Travel } from './travel.js';

/** A fresh simulated machine, and the wrappers that reach it. */
export interface Workbench {
  readonly api: Api;
  readonly sim: Simulator;
  readonly handler: InterruptCallback;
  expectTravel(axes: readonly Address[], travel: Travel): Point[];
  /** Waits until `handler` has been called for these nodes. The loader calls it in a later turn. */
  expectInterrupts(nodes: readonly number[]): Promise<void>;
  /** A path in a folder that is removed after the test. */
  scratchFile(name: string): string;
  readScratchFile(name: string): string;
}

export interface Setup {
  readonly given?: string;
  readonly rig?: CardRig;
  prepare?(workbench: Workbench): void;
}

/** Gives the driver through which the wrappers reach `target`. */
export type Connect = (target: Driver) => Driver;

const INTERRUPT_TIMEOUT_MS = 60_000;

function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'pci-dmc-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

function lineage(setup: string | Setup | undefined): Setup[] {
  if (typeof setup === 'string') return lineage(SETUPS[setup]);
  return setup ? [...lineage(setup.given), setup] : [];
}

/** Builds the machine of a set-up, whose name is one of the spec's, and brings it into that state. */
export function startWorkbench(
  setup?: string | Setup,
  connect: Connect = (target) => target,
): Workbench {
  const setups = lineage(setup);
  const rig = setups.findLast((candidate) => candidate.rig)?.rig;
  const sim = createSimulator({ time: 'manual', cards: rig && [rig] });
  const api = createApi(connect(sim.driver));
  const interrupts: { card: number; node: number }[] = [];
  let folder: string | undefined;
  const scratchFile = (name: string) => join((folder ??= scratchFolder()), name);
  const workbench: Workbench = {
    api,
    sim,
    handler: (card, node) => void interrupts.push({ card, node }),
    scratchFile,
    readScratchFile: (name) => readFileSync(scratchFile(name), 'utf8'),
    expectTravel: (axes, travel) => expectTravel(api, sim, axes, travel),
    expectInterrupts: (nodes) =>
      expect
        .poll(() => interrupts, { timeout: INTERRUPT_TIMEOUT_MS })
        .toEqual(nodes.map((node) => ({ card: rig?.id ?? 0, node }))),
  };
  for (const { prepare } of setups) prepare?.(workbench);
  return workbench;
}
