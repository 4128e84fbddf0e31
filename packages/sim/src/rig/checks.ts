import { inspect } from 'node:util';

/** Throws an error that names a value, what it should be, and what it is. */
export function reject(name: string, expected: string, value: unknown): never {
  const kind = typeof value === 'number' ? RangeError : TypeError;
  throw new kind(`${name} must be ${expected}, not ${inspect(value, { depth: 0 })}.`);
}

/** A whole number within bounds; by default, those of a 32-bit position. */
export function wholeNumber(
  name: string,
  value: unknown,
  min = -(2 ** 31),
  max = 2 ** 31 - 1,
): number {
  const fits = typeof value === 'number' && Number.isInteger(value) && value >= min && value <= max;
  return fits ? value : reject(name, `a whole number from ${min} to ${max}`, value);
}

/** A finite number, from a lowest value on. */
export function finite(name: string, value: unknown, min = -Infinity): number {
  const fits = typeof value === 'number' && Number.isFinite(value) && value >= min;
  return fits ? value : reject(name, min > -Infinity ? `a number from ${min}` : 'a number', value);
}

/** One of a few values. */
export function oneOf<const Value>(name: string, value: unknown, choices: readonly Value[]): Value {
  const found = choices.find((choice) => choice === value);
  return found ?? reject(name, `one of ${choices.map((item) => inspect(item)).join(', ')}`, value);
}

/** `true` or `false`. */
export function flag(name: string, value: unknown): boolean {
  return typeof value === 'boolean' ? value : reject(name, 'true or false', value);
}

/** An array of limited length. */
export function list(name: string, value: unknown, most = Infinity): readonly unknown[] {
  if (!Array.isArray(value)) reject(name, 'an array', value);
  if (value.length > most)
    throw new RangeError(`${name} has ${value.length} entries; ${most} fit.`);
  return Array.from(value as unknown[]);
}

/** An object. With `keys`, it may have no others, which catches a misspelt option. */
export function record(
  name: string,
  value: unknown,
  keys?: readonly string[],
): Record<string, unknown> {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    reject(name, 'an object', value);
  }
  const entries: [string, unknown][] = Object.entries(value);
  const stray = keys && entries.find(([key, item]) => item !== undefined && !keys.includes(key));
  if (stray)
    throw new TypeError(`${name} has no option "${stray[0]}". It takes: ${keys.join(', ')}.`);
  return Object.fromEntries(entries.filter(([, item]) => item !== undefined));
}
