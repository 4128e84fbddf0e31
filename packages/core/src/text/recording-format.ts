/** Version 1 of the recording: a row for each sample. `dmc record`, the black box and the scope write it. */
import { formatCell, markerLine, type CsvFormat } from './csv-cells.js';

export const RECORDING: CsvFormat = { marker: 'dmc-recording', version: 1, noun: 'a recording' };
export const TIME_COLUMN = 'time [s]';
export const MISSED_COLUMN = 'missed';
/** Text, which marks its row. Only the black box writes this column. */
export const EVENT_COLUMN = 'event';

/** What can be sampled of an axis. */
export const SIGNALS = [
  'position',
  'command',
  'velocity',
  'followingError',
  'rpm',
  'torque',
  'skew',
] as const;
export type Signal = (typeof SIGNALS)[number];

/** The black box's further signals, with their only units. */
export const BIT_UNITS = { status: 'bits', input: '0/1', output: '0/1' } as const;

export interface Series {
  /** The name of an axis, an input or an output. */
  readonly axis: string;
  readonly signal: string;
  readonly unit: string;
}

export interface RecordingHead {
  readonly source: string;
  readonly periodMs: number;
  readonly series: readonly Series[];
}

interface Units {
  readonly unit?: string;
  readonly pulsesPerUnit?: number;
}

export function unitOf({ unit, pulsesPerUnit = 1 }: Units): string {
  return unit ?? (pulsesPerUnit === 1 ? 'pulses' : 'units');
}

/** Enough decimals to tell each pulse from the next. */
export function decimalsOf({ pulsesPerUnit = 1 }: Units): number {
  const digits = Math.log10(pulsesPerUnit);
  return Math.min(Math.max(Number.isInteger(digits) ? digits : Math.ceil(digits) + 1, 0), 9);
}

/** The axis's name comes last in its cell, so it needs no end mark and cannot begin a formula. */
export function formatHead(
  { source, periodMs, series }: RecordingHead,
  withEvents = false,
): string {
  const titles = series.map(({ signal, unit, axis }) => `${signal} [${unit}] ${axis}`);
  const cells = [TIME_COLUMN, ...titles, MISSED_COLUMN, ...(withEvents ? [EVENT_COLUMN] : [])];
  const text = `${markerLine(RECORDING, { periodMs, source })}${cells.map(formatCell).join(',')}\n`;
  // Excel takes a file without a byte-order mark for one in a legacy code page.
  return withEvents || /[^\n -~]/.test(text) ? `\ufeff${text}` : text;
}

export interface Column {
  readonly values: ArrayLike<number>;
  readonly decimals: number;
}

export function formatRow(
  seconds: number,
  columns: readonly Column[],
  row: number,
  missed: number,
  event?: string,
): string {
  let text = seconds.toFixed(6);
  for (const { values, decimals } of columns) text += `,${values[row]!.toFixed(decimals)}`;
  return `${text},${missed}${event === undefined ? '' : `,${formatCell(event)}`}\n`;
}

/** Gives nothing for a column that holds no signal, such as a user's notes. */
export function seriesOfTitle(title: string): Series | undefined {
  const [, word = '', unit = '', axis = ''] = /^(\w+) \[([^\]]*)\] (.+)$/.exec(title) ?? [];
  const bitSignals = Object.entries(BIT_UNITS).flatMap(([name, own]) =>
    own === unit ? [name] : [],
  );
  const signal = [...SIGNALS, ...bitSignals].find(
    (name) => name.toLowerCase() === word.toLowerCase(),
  );
  return signal === undefined ? undefined : { axis, signal, unit };
}
