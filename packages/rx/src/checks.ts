/** Checks of this package's arguments, worded as core words its own. */
import { inspect } from 'node:util';
import { ArgumentError } from '@pci-dmc/core';

export function refuse(action: string, name: string, value: unknown, allowed: string): never {
  const shown = inspect(value, { depth: -1, maxStringLength: 60 });
  const problem =
    value === undefined ? `is missing; it must be ${allowed}` : `must be ${allowed}, not ${shown}`;
  throw new ArgumentError(action, name, problem);
}

/** Refuses a misspelt option, which would otherwise fall back to its default unnoticed. */
export function checkOptions<T extends object>(
  action: string,
  options: T,
  known: readonly string[],
  name = 'options',
): T {
  if (typeof options !== 'object' || options === null || Array.isArray(options))
    refuse(action, name, options, `an object with any of ${known.join(', ')}`);
  const unknown = Object.keys(options).find((key) => !known.includes(key));
  if (unknown === undefined) return options;
  const path = name === 'options' ? unknown : `${name}.${unknown}`;
  throw new ArgumentError(action, path, `is unknown; use ${known.join(', ')}`);
}

export function checkInteger(
  action: string,
  name: string,
  value: number,
  min: number,
  max = Infinity,
): number {
  if (Number.isSafeInteger(value) && value >= min && value <= max) return value;
  const range = max < Infinity ? `from ${min} to ${max}` : `of ${min} or more`;
  refuse(action, name, value, `an integer ${range}`);
}

export function checkCallback(action: string, name: string, value: unknown): void {
  if (value !== undefined && typeof value !== 'function') refuse(action, name, value, 'a function');
}

export function checkSignal(action: string, name: string, value: unknown): void {
  if (value !== undefined && !(value instanceof AbortSignal))
    refuse(action, name, value, 'an AbortSignal');
}
