/** Times on the command line. */
import { withPlainWidth } from '@pci-dmc/core/internal';
import { CommandError } from '../failures.js';
import { localTime } from './words.js';

const UNIT_MS: Readonly<Record<string, number>> = { s: 1e3, m: 6e4, min: 6e4, h: 36e5, d: 864e5 };
const AGO = /^(\d+(?:\.\d+)?) ?(s|m|min|h|d)$/;
const DATE = /^(\d{4})[-/](\d\d?)[-/](\d\d?)(?:[T ]+|$)/;
const TIME = /^(\d\d?):(\d\d)(:\d\d(?:\.\d+)?)? ?(Z|[+-]\d\d:\d\d)?$/;

function momentIn(text: string, now: number, side: 'start' | 'end'): number {
  const ago = AGO.exec(text);
  if (ago) return now - Number(ago[1]) * UNIT_MS[ago[2]!]!;
  const [date = '', year, month, day] = DATE.exec(text) ?? [];
  const wholeDay = side === 'start' ? '00:00' : '23:59:59.999';
  const time = TIME.exec(text.slice(date.length) || (date && wholeDay));
  if (!time) return NaN;
  const two = (digits = ''): string => digits.padStart(2, '0');
  const on = (own: string): number =>
    // `Date` would take 30 February for a day in March.
    new Date(own).getUTCDate() === Number(own.slice(-2))
      ? Date.parse(`${own}T${two(time[1])}:${time[2]}${time[3] ?? ''}${time[4] ?? ''}`)
      : NaN;
  if (date) return on(`${year}-${two(month)}-${two(day)}`);
  const [today, yesterday] = [now, now - UNIT_MS.d!].map((ms) => on(localTime(ms).slice(0, 10)));
  return today! <= now ? today! : yesterday!;
}

/** Gives the parser of an option. A time of day is its last occurrence, so `22:00` is last night. */
export const moment =
  (option: string, side: 'start' | 'end') =>
  (text: string): number => {
    const ms = momentIn(withPlainWidth(text).trim(), Date.now(), side);
    if (!Number.isNaN(ms)) return ms;
    throw new CommandError(
      `${option} must be like 22:30, 2025-03-01, "2025-03-01 22:30", or 90s, 15m, 8h or 2d for so long ago, but is ${JSON.stringify(text)}.`,
    );
  };
