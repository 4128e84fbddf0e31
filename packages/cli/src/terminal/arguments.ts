/** Numbers on the command line. */
import { fullWidthHint } from '@pci-dmc/core/internal';
import { CommandError } from '../failures.js';
import { numberIn } from './words.js';

export function parseNumber(text: string, what: string): number {
  const value = numberIn(text);
  if (!Number.isNaN(value)) return value;
  throw new CommandError(
    `${what} must be a number, with a decimal point, no thousands separator and no unit, but is ${JSON.stringify(text)}.${fullWidthHint(text)}`,
  );
}

function restricted(rule: string, fits: (value: number) => boolean) {
  return (option: string) =>
    (text: string): number => {
      const value = parseNumber(text, option);
      if (fits(value)) return value;
      throw new CommandError(`${option} must be ${rule}, but is ${text}.`);
    };
}

/** Each gives the parser of an option. */
export const positive = restricted('above 0', (value) => value > 0);
export const notNegative = restricted('0 or more', (value) => value >= 0);
export const milliseconds = restricted(
  'a whole number from 1 to 60000',
  (value) => Number.isInteger(value) && value >= 1 && value <= 60_000,
);
export const lineNumber = restricted(
  'a whole number from 1',
  (value) => Number.isSafeInteger(value) && value >= 1,
);
export const portNumber = restricted(
  'a whole number from 0 to 65535',
  (value) => Number.isInteger(value) && value >= 0 && value <= 65_535,
);
