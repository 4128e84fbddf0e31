/** How a drive's parameters and their values are spelt, on the command line and in files. */
import type { ParameterName } from '@pci-dmc/core';
import { withPlainWidth } from '@pci-dmc/core/internal';
import { HEX_PARAMETERS } from '@pci-dmc/ffi/internal';
import { hex } from '../terminal/words.js';

export const NAME_RULE = 'a parameter such as P1-44';
const VALUE_RULE = 'a whole number of 32 bits, in decimal or as 0x…, with no thousands separators';

export function parameterName(group: number, index: number): ParameterName {
  return `P${group}-${String(index).padStart(2, '0')}` as ParameterName;
}

export function parseName(text: string): ParameterName | undefined {
  const match = /^P(\d)-(\d\d?)$/i.exec(withPlainWidth(text));
  return match ? parameterName(Number(match[1]), Number(match[2])) : undefined;
}

const hexDisplayOf = (name: ParameterName): { readonly digits?: number } | undefined =>
  HEX_PARAMETERS.find(({ first, last }) => first <= name && name <= last);

/** Whether a drive can show a value in a parameter that it displays in hex. */
function canDisplay(name: ParameterName, value: number): boolean {
  const display = hexDisplayOf(name);
  if (!display) return false;
  const { digits = 0xffffffff } = display;
  const digitsOf = (bits: number): string => bits.toString(16).padStart(12, '0');
  return [...digitsOf(value)].every((digit, i) => digit <= digitsOf(digits)[i]!);
}

/** A value as the drive displays it, in a form that reads back the same. */
export function formatValue(name: ParameterName, value: number): string {
  return hexDisplayOf(name) && value > 9 ? hex(value, 4) : String(value);
}

/** Why bare digits may have been copied from a display in hex, if they may. */
function hexSuspicion(name: ParameterName, digits: string, saved: boolean): string | undefined {
  const [decimal, asHex] = [Number(digits), Number(`0x${digits}`)];
  if (decimal === asHex) return undefined;
  // Saved files hold decimals, so those stand unless only the other reading makes sense.
  if (canDisplay(name, asHex) && !(saved && canDisplay(name, decimal) && digits[0] !== '0'))
    return `the drive displays ${name} in hexadecimal`;
  return digits[0] === '0' ? 'a drive displays hexadecimal values with leading zeros' : undefined;
}

/**
 * Gives the value's bits, unsigned. Takes `10.00`, as a spreadsheet may show it, but not `10.000`,
 * which may be ten thousand.
 *
 * @param origin `saved` for a file that dmc may have written.
 */
export function parseValue(
  name: ParameterName,
  given: string,
  origin: 'typed' | 'saved',
  refuse: (problem: string) => never,
): number {
  const text = withPlainWidth(given);
  const quoted = JSON.stringify(given.slice(0, 40));
  const digits = /^(0x[\da-f]+$|[+-]?\d+)(?:[.,]00?)?$/i.exec(text)?.[1] ?? 'none';
  const value = Number(digits);
  if (!(value >= -(2 ** 31) && value < 2 ** 32)) {
    const bare = /^(?=.*[a-fh])([\da-f]{1,8})h?$/i.exec(text)?.[1];
    const hint = bare ? ` If that is hexadecimal, write 0x${bare}.` : '';
    refuse(`${name} must be ${VALUE_RULE}, but is ${quoted}.${hint}`);
  }
  const suspicion = /^\d+$/.test(digits) && hexSuspicion(name, digits, origin === 'saved');
  if (!suspicion) return value >>> 0;
  const decimal = hexDisplayOf(name) ? hex(value, 4) : value;
  return refuse(
    `${quoted} is ambiguous for ${name}: ${suspicion}. Write 0x${digits} for hexadecimal ${digits}, or ${decimal} for decimal ${value}.`,
  );
}
