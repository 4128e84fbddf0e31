/** Steers a built probe library from JavaScript. */
import { createRequire } from 'node:module';
import { probeControls } from './programs/probe-controls.mjs';

export interface ProbeCall {
  readonly symbol: string;
  readonly args: readonly (number | string | null | readonly number[])[];
}

export interface Probe {
  /** The calls since it was last asked. */
  takeCalls(): ProbeCall[];
  setStatus(status: number): void;
  /** Element i of C parameter p gets base + step × (16p + i). */
  setPattern(base: number, step: number): void;
  /** Calls the linked callback from C. */
  interrupt(card: number, node: number): void;
}

/** Loads a library with the koffi that `@pci-dmc/ffi` uses, to reach a stand-in's own exports. */
export function loadControls(path: string): {
  func(prototype: string): (...args: unknown[]) => unknown;
} {
  const ffi = createRequire(new URL('../../packages/ffi/package.json', import.meta.url));
  return ffi('koffi').load(path);
}

export function controlProbe(path: string): Probe {
  return probeControls(loadControls(path));
}
