/** Version 1 of the parameter file, and how parameters and their values are spelt. */
import type { ParameterName } from '@pci-dmc/core';
import { columnOf, markerLine, readCsv, type CsvFormat } from './csv.js';
import { fileError } from './lines.js';

const FORMAT: CsvFormat = { marker: 'dmc-parameters', version: 1, noun: 'a parameter file' };

export const NAME_RULE = 'a parameter such as P1-44';
export const VALUE_RULE =
  'a whole number of 32 bits, in decimal or as 0x…, with no thousands separators';

export interface ParameterSet {
  /** The type of the drive that it was saved from. */
  readonly device: string | undefined;
  /** The values are unsigned bits. */
  readonly values: ReadonlyMap<ParameterName, number>;
}

export function parameterName(group: number, index: number): ParameterName {
  return `P${group}-${String(index).padStart(2, '0')}` as ParameterName;
}

export function parseName(text: string): ParameterName | undefined {
  const match = /^P(\d)-(\d\d?)$/i.exec(text);
  return match ? parameterName(Number(match[1]), Number(match[2])) : undefined;
}

/** Takes `10.00`, as a spreadsheet may show it, but not `10.000`, which may be ten thousand. */
export function parseValue(text: string): number | undefined {
  const digits = /^(0x[\da-f]+$|[+-]?\d+)(?:[.,]00?)?$/i.exec(text)?.[1];
  const value = Number(digits);
  return value >= -(2 ** 31) && value < 2 ** 32 ? value >>> 0 : undefined;
}

export function formatParameters({ device, values }: ParameterSet, source: string): string {
  const rows = [...values].map(([name, value]) => `${name},${value}\n`).join('');
  return `${markerLine(FORMAT, { ...(device && { device }), source })}parameter,value\n${rows}`;
}

export function readParameters(path: string): ParameterSet & { readonly source?: string } {
  return readCsv(path, FORMAT, ({ facts, header, rows }) => {
    const columns = ['parameter', 'value'].map((title) => columnOf(path, header, title));
    const values = new Map<ParameterName, number>();
    for (const { line, cells } of rows) {
      const [nameText = '', valueText = ''] = columns.map((column) => cells[column]);
      const quoted = (text: string): string => JSON.stringify(text.slice(0, 40));
      const [name, value] = [parseName(nameText), parseValue(valueText)];
      if (!name) throw fileError(path, line, `${quoted(nameText)} is not ${NAME_RULE}.`);
      if (value === undefined)
        throw fileError(path, line, `${name} must be ${VALUE_RULE}, but is ${quoted(valueText)}.`);
      if (values.has(name)) throw fileError(path, line, `${name} is repeated.`);
      values.set(name, value);
    }
    if (values.size === 0) throw fileError(path, header.line, 'No parameter follows the header.');
    return { device: facts.get('device'), source: facts.get('source'), values };
  });
}
