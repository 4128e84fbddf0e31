/** Looks a number or a name up in the tables that are generated from the spec. */
import {
  ALARMS,
  decodeMotionStatus,
  DEVICES,
  ERRORS,
  FUNCTIONS,
  MONITORS,
  MotionStatusMask,
  OperatingMode,
  type FunctionInfo,
} from '@pci-dmc/ffi';
import { FORMER_SYMBOLS } from '@pci-dmc/ffi/internal';
import { hex, spaced } from '../terminal/words.js';

export const KINDS = ['error', 'alarm', 'status', 'device', 'monitor', 'function'] as const;
export type Kind = (typeof KINDS)[number];

export interface Meaning {
  /** For `--json`. */
  readonly facts: object;
  readonly heading: string;
  readonly lines: readonly (string | undefined)[];
}

interface Query {
  /** In lower case, without underscores. */
  readonly word: string;
  readonly value: number | undefined;
}

const bare = (name: string): string => name.toLowerCase().replaceAll('_', '');
const matches = ({ word, value }: Query, row: { value: number; name: string }): boolean =>
  row.value === value || bare(row.name) === word;

function alarms(query: Query): Meaning[] {
  // A drive displays its alarms in hexadecimal.
  const displayed = /^ale?\.?([\da-f]{1,3})$/.exec(query.word)?.[1];
  const value = displayed === undefined ? query.value : parseInt(displayed, 16);
  return ALARMS.filter((row) => matches({ ...query, value }, row)).map((row) => {
    const label = hex(row.value, 3).replace('0x', 'AL');
    const heading = `Drive alarm ${label} (code ${row.value}): ${row.name}`;
    return { facts: { ...row, label }, heading, lines: [row.summary, row.remedy] };
  });
}

function statusWord({ value }: Query): Meaning[] {
  if (value === undefined || value < 0 || value >= 2 ** 32) return [];
  const status = decodeMotionStatus(value);
  const flags = Object.entries(status).flatMap(([name, on]) =>
    typeof on === 'boolean' ? [{ name, on }] : [],
  );
  const listed = (on: boolean): string =>
    flags
      .filter((flag) => flag.on === on)
      .map(({ name }) => spaced(name))
      .join(', ') || 'none';
  const known = Object.values(MotionStatusMask).reduce<number>(
    (all, mask) => (typeof mask === 'number' ? all | mask : all),
    0,
  );
  const unknown = (value & ~known) >>> 0;
  const outOfMode = (status.homed || status.homingError) && status.mode !== OperatingMode.Homing;
  const lines = [
    `Mode: ${OperatingMode[status.mode] ?? 'unknown'} (${status.mode})`,
    `Set: ${listed(true)}`,
    `Clear: ${listed(false)}`,
    outOfMode ? 'The homing bits have that meaning in homing mode only.' : undefined,
    unknown ? `Bits with no known meaning: ${hex(unknown, 4)}` : undefined,
  ];
  return [{ facts: status, heading: `Status word ${hex(value, 4)}`, lines }];
}

function describeFunction(symbol: string, info: FunctionInfo): Meaning {
  const prototype = `${info.returns} ${symbol}(${info.params.map(({ type, c }) => `${type} ${c}`).join(', ')})`;
  const devices = info.devices === 'any' ? 'any' : info.devices.map(spaced).join(', ');
  const lines = [
    info.summary,
    prototype,
    info.draft ? 'It has no typed wrapper yet.' : `Typed wrapper: api.${info.name}`,
    `Cards: ${info.cards.join(', ')}.${devices ? ` Devices: ${devices}.` : ''}`,
    info.onlyIn && `Only the ${spaced(info.onlyIn)} exports it.`,
    info.section && `Section ${info.section} of Delta's manual.`,
  ];
  return { facts: { symbol, prototype, ...info }, heading: `Function ${symbol}`, lines };
}

function functions({ word }: Query): Meaning[] {
  const renamed = Object.entries<string>(FORMER_SYMBOLS).find(
    ([former]) => bare(former) === word,
  )?.[1];
  return Object.entries<FunctionInfo>(FUNCTIONS)
    .filter(
      ([symbol, { name }]) => symbol === renamed || bare(symbol) === word || bare(name) === word,
    )
    .map(([symbol, info]) => describeFunction(symbol, info));
}

const LOOKUPS: Record<Kind, (query: Query) => Meaning[]> = {
  error: (query) =>
    ERRORS.filter((row) => matches(query, row) || bare(row.c) === query.word).map((row) => ({
      facts: row,
      heading: `Return code ${row.value}: ${row.c}`,
      lines: [row.summary, row.remedy],
    })),
  alarm: alarms,
  status: statusWord,
  device: (query) =>
    DEVICES.filter((row) => matches(query, row)).map((row) => ({
      facts: { ...row, kind: 'device', deviceKind: row.kind },
      heading: `Device type ${hex(row.value, 8)}: ${row.name}`,
      lines: [row.summary],
    })),
  monitor: (query) =>
    MONITORS.filter((row) => matches(query, row)).map((row) => ({
      facts: row,
      heading: `Monitor ${row.value}: ${row.name}`,
      lines: [row.summary, `Type: ${row.type}.${row.unit ? ` Unit: ${row.unit}.` : ''}`],
    })),
  function: functions,
};

/** Without a kind, a number gets each meaning that it can have. */
export function meaningsOf(text: string, only?: Kind): (Meaning & { readonly kind: Kind })[] {
  const word = bare(text.trim());
  const query = {
    word,
    value: /^(-?\d+|0x[\da-f]+|0b[01]+)$/.test(word) ? Number(word) : undefined,
  };
  // Any number decodes as a status word, but one above 16 bits is hardly meant as one.
  const kinds = only
    ? [only]
    : KINDS.filter((kind) => kind !== 'status' || (query.value ?? 0) <= 0xffff);
  return kinds.flatMap((kind) => LOOKUPS[kind](query).map((meaning) => ({ kind, ...meaning })));
}

/** Names that hold the text, for when nothing matches it. */
export function namesLike(text: string): string[] {
  const tables = [ALARMS, DEVICES, MONITORS].flatMap((rows) => rows.map(({ name }) => name));
  const names = [...Object.keys(FUNCTIONS), ...ERRORS.map(({ c }) => c), ...tables];
  return /[a-z]/i.test(text) ? names.filter((name) => bare(name).includes(bare(text))) : [];
}
