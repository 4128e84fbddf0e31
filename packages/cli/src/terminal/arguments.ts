/** Numbers on the command line. `Number('')` and `parseFloat('1,5')` would move an axis elsewhere. */
import { CommandError } from '../failures.js';

export function parseNumber(text: string, what: string): number {
  const value = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text) ? Number(text) : NaN;
  if (Number.isFinite(value)) return value;
  throw new CommandError(
    `${what} must be a number, with a decimal point and no unit, but is ${JSON.stringify(text)}.`,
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
