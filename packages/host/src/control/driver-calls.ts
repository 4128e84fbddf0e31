/** Calls on the served driver, with arguments that have been checked. */
import type { Axis, System } from '@pci-dmc/core';
import type { DriverSymbol } from '@pci-dmc/ffi';
import { HostError } from '../protocol/errors.js';
import type { Layout } from '../protocol/layout.js';

export function callDriver(
  { driver }: System,
  symbol: DriverSymbol,
  args: readonly unknown[],
): number {
  const call = driver[symbol] as ((...args: readonly unknown[]) => number | undefined) | undefined;
  if (!call) throw new HostError('unsupported', `The host's driver has no function ${symbol}.`);
  return call.apply(driver, args as unknown[]) ?? 0;
}

/** An argument that is one number, or an array of them. */
export function numbersOf(argument: unknown): number[] {
  return typeof argument === 'number' ? [argument] : Array.from(argument as ArrayLike<number>);
}

export function axisAt(
  { axes }: System,
  card: unknown,
  node: unknown,
  slot: unknown = 0,
): Axis | undefined {
  return axes.find(({ address: at }) => at.card === card && at.node === node && at.slot === slot);
}

/** The axes that a call addresses. */
export function axesOf(
  system: System,
  { card, node, slot }: Layout,
  args: readonly unknown[],
): Axis[] {
  if (node < 0) return [];
  const [nodes, slots] = [numbersOf(args[node]), numbersOf(args[slot] ?? 0)];
  return slots.flatMap((each, i) => axisAt(system, args[card], nodes[i] ?? nodes[0], each) ?? []);
}
