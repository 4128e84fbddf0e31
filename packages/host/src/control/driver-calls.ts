/** Calls on the served driver, with arguments that have been checked. */
import type { Axis, System } from '@pci-dmc/core';
import type { DriverSymbol } from '@pci-dmc/ffi';
import { HostError } from '../protocol/errors.js';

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
  { cards }: System,
  card: unknown,
  node: unknown,
  slot: unknown = 0,
): Axis | undefined {
  const axes = cards.flatMap((each) => each.axes);
  return axes.find(({ address: at }) => at.card === card && at.node === node && at.slot === slot);
}
