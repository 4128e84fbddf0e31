/** What `dmc status` shows. It only reads, and a node that fails to answer hides no other. */
import {
  AxisState,
  DeviceError,
  DmcError,
  type Alarm,
  type Axis,
  type Card,
  type NodeInfo,
  type System,
} from '@pci-dmc/core';
import { CONSTANTS } from '@pci-dmc/ffi';
import type { HostInfo } from '@pci-dmc/host';
import { table } from '../terminal/table.js';
import { spaced } from '../terminal/words.js';
import { addressOf, formatLength, labelOf, unitOf } from './axes.js';
import { namedPoints, readPoint, type Point } from './points.js';

const { portBits } = CONSTANTS;

interface Failure {
  readonly error: string;
}

interface AxisReading {
  readonly state: string;
  readonly homed: boolean;
  readonly paused: boolean;
  readonly position: number;
  readonly velocity: number;
  readonly followingError: number;
  readonly skew: number | undefined;
  readonly servoOn: boolean;
  readonly negativeLimit: boolean;
  readonly positiveLimit: boolean;
  readonly statusWord: number;
  readonly alarm: Alarm | undefined;
}

/** Digital values are banks of 16. Analog ones are counts, since setting a range would be a change. */
interface ModuleReading {
  readonly inputs?: number[];
  readonly outputs?: number[];
  readonly counts?: number[];
}

interface PointSnapshot extends Partial<Failure> {
  readonly name: string | undefined;
  readonly side: Point['side'];
  readonly card: number;
  readonly node: number;
  readonly bit: number;
  readonly value?: boolean;
}

function tolerant<T>(read: () => T): T | Failure {
  try {
    return read();
  } catch (error) {
    if (error instanceof DmcError || error instanceof DeviceError) return { error: error.message };
    throw error;
  }
}

/** A node that is off the ring can still answer, with its last values. */
function assertLinked({ id: card, system }: Card, node: number): void {
  if (!system.api.checkNodeno({ card, node })) throw new DeviceError('The link is lost.');
}

function readAxis(axis: Axis): AxisReading {
  assertLinked(axis.card, axis.address.node);
  const { state, homed, position, velocity, followingError, alarm } = axis;
  const { servoOn, negativeLimit, positiveLimit, raw: statusWord } = axis.status;
  return {
    state,
    homed,
    paused: axis.paused,
    position,
    velocity,
    followingError,
    skew: axis.skew,
    servoOn,
    negativeLimit,
    positiveLimit,
    statusWord,
    alarm,
  };
}

function readModule(card: Card, { id, kind }: NodeInfo): ModuleReading {
  const each = (length: number, read: (index: number) => number): number[] =>
    Array.from({ length }, (_, index) => read(index));
  assertLinked(card, id);
  if (kind.startsWith('digital')) {
    const module = card.digital(id);
    return {
      inputs: each(module.inputCount / portBits, (bank) => module.readBank(bank)),
      outputs: each(module.outputCount / portBits, (bank) => module.outputBank(bank)),
    };
  }
  const read = kind === 'analogInput' ? 'get04adData' : 'rm04daGetOutputValue';
  return {
    counts: each(CONSTANTS.analogChannels, (channel) =>
      card.system.api[read]({ card: card.id, node: id }, { channel }),
    ),
  };
}

function axisRow(axis: Axis, reading: AxisReading | Failure): string[] {
  const [name, unit] = [[axis.settings.name ?? '-', addressOf(axis)], unitOf(axis.settings)];
  if ('error' in reading) return [...name, 'Unknown', '-', '-', '-', '-', unit, reading.error];
  const { state, position, velocity, followingError, skew, alarm } = reading;
  const notes = [
    ...(['negativeLimit', 'positiveLimit'] as const).filter((key) => reading[key]).map(spaced),
    ...(skew === undefined ? [] : [`skew ${formatLength(axis, skew)}`]),
    ...(alarm ? [`${alarm.label}: ${alarm.summary}`] : []),
  ];
  const lengths = [position, velocity, followingError].map((value) => formatLength(axis, value));
  // PLCopen has no state for a pause, and calls it standstill.
  const paused = state === AxisState.Standstill && (reading.paused || axis.card.system.paused);
  return [
    ...name,
    paused ? 'Paused' : state,
    reading.homed ? 'yes' : 'no',
    ...lengths,
    unit,
    notes.join(', '),
  ];
}

/** Numbers the bits that are on. Those with a name have a table of their own. */
function describeModule(
  reading: ModuleReading | Failure,
  isNamed: (side: Point['side'], bit: number) => boolean,
): string[] {
  if ('error' in reading) return [reading.error];
  if (reading.counts) return [`counts  ${reading.counts.join(' ')}`];
  return (['input', 'output'] as const).flatMap((side) => {
    const banks = reading[`${side}s`] ?? [];
    const length = banks.length * portBits;
    const on = Array.from({ length }, (_, bit) => bit).filter(
      (bit) => (banks[Math.floor(bit / portBits)]! >> (bit % portBits)) & 1 && !isNamed(side, bit),
    );
    return length > 0 ? [`${side}s 0-${length - 1}, on: ${on.join(' ') || 'none'}`] : [];
  });
}

/** A point as the JSON output gives it. */
export function snapPoint(point: Point): PointSnapshot {
  const { name, side, module, bit } = point;
  const { card, node } = module.address;
  return { name, side, card, node, bit, ...tolerant(() => ({ value: readPoint(point) })) };
}

export function pointTable(points: readonly PointSnapshot[]): string[] {
  const rows = points.map(({ name = '-', side, card, node, bit, value, error }) => [
    name,
    `${card}:${node}.${bit}`,
    side,
    error ?? (value ? 'on' : 'off'),
  ]);
  return table(['Point', 'Address', 'Kind', 'Value'], rows);
}

function describeControl({ controller }: HostInfo): string {
  return `${controller ? `${controller.label} (process ${controller.pid})` : 'Nobody'} has control.`;
}

export function takeSnapshot(
  system: System,
  chosen: readonly Axis[] | undefined,
  host?: HostInfo,
): { data: object; lines: string[] } {
  const axes = (chosen ?? system.axes).map((axis) => ({
    axis,
    reading: tolerant(() => readAxis(axis)),
  }));
  const modules = (chosen ? [] : system.cards).flatMap((card) =>
    card.nodes
      .filter(({ kind }) => /^(digital|analog)/.test(kind))
      .map((node) => ({
        card: card.id,
        node: node.id,
        type: node.typeName,
        reading: tolerant(() => readModule(card, node)),
      })),
  );
  const points = (chosen ? [] : namedPoints(system)).map(snapPoint);
  const { paused } = system;
  const interlocks = system.interlocks.map(({ input, action, active }) => ({
    input,
    action,
    active,
  }));
  const holds = [
    ...(paused ? ['The system is paused.'] : []),
    ...interlocks
      .filter(({ active }) => active)
      .map(({ input }) => `The interlock ${input} is active.`),
  ];
  const axisRows = axes.map(({ axis, reading }) => axisRow(axis, reading));
  const moduleRows = modules.flatMap(({ card, node, type, reading }) =>
    describeModule(reading, (side, bit) =>
      points.some(
        (own) => own.card === card && own.node === node && own.side === side && own.bit === bit,
      ),
    ).map((text) => [type, `${card}:${node}`, text]),
  );
  const axisHeader = [
    'Axis',
    'Address',
    'State',
    'Homed',
    'Position',
    'Velocity',
    'Lag',
    'Unit',
    'Notes',
  ];
  return {
    data: {
      axes: axes.map(({ axis, reading }) => ({
        name: labelOf(axis),
        ...axis.address,
        unit: unitOf(axis.settings),
        ...reading,
      })),
      modules: modules.map(({ reading, ...place }) => ({ ...place, ...reading })),
      points,
      paused,
      interlocks,
      ...(host && { controller: host.controller ?? null }),
    },
    lines: [
      '',
      ...(axisRows.length > 0 ? table(axisHeader, axisRows) : ['There are no axes.']),
      ...(points.length > 0 ? ['', ...pointTable(points)] : []),
      ...(moduleRows.length > 0
        ? [
            '',
            ...table(
              ['Module', 'Address', points.length > 0 ? 'Other values' : 'Values'],
              moduleRows,
            ),
          ]
        : []),
      ...(holds.length > 0 ? ['', ...holds] : []),
      ...(host ? ['', describeControl(host)] : []),
    ],
  };
}
