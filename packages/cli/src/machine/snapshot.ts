/** What `dmc status` shows. It only reads, and a node that fails to answer hides no other. */
import {
  DeviceError,
  DmcError,
  type Alarm,
  type Axis,
  type Card,
  type NodeInfo,
  type System,
} from '@pci-dmc/core';
import { CONSTANTS } from '@pci-dmc/ffi';
import { table } from '../terminal/table.js';
import { spaced } from '../terminal/words.js';
import { addressOf, formatLength, labelOf, unitOf } from './axes.js';

interface Failure {
  readonly error: string;
}

interface AxisReading {
  readonly state: string;
  readonly position: number;
  readonly velocity: number;
  readonly followingError: number;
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
  const { state, position, velocity, followingError, alarm } = axis;
  const { servoOn, negativeLimit, positiveLimit, raw: statusWord } = axis.status;
  return {
    state,
    position,
    velocity,
    followingError,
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
      inputs: each(module.inputCount / CONSTANTS.portBits, (bank) => module.readBank(bank)),
      outputs: each(module.outputCount / CONSTANTS.portBits, (bank) => module.outputBank(bank)),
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
  if ('error' in reading) return [...name, 'Unknown', '-', '-', '-', unit, reading.error];
  const { state, position, velocity, followingError, alarm } = reading;
  const notes = [
    ...(['negativeLimit', 'positiveLimit'] as const).filter((key) => reading[key]).map(spaced),
    ...(alarm ? [`${alarm.label}: ${alarm.summary}`] : []),
  ];
  const lengths = [position, velocity, followingError].map((value) => formatLength(axis, value));
  return [...name, state, ...lengths, unit, notes.join(', ')];
}

function describeModule(reading: ModuleReading | Failure): string[] {
  if ('error' in reading) return [reading.error];
  if (reading.counts) return [`counts  ${reading.counts.join(' ')}`];
  const bits = (bank: number): string =>
    [...bank.toString(2).padStart(CONSTANTS.portBits, '0')].reverse().join('').replaceAll('0', '.');
  return (['inputs', 'outputs'] as const)
    .filter((side) => reading[side]?.length)
    .map(
      (side) => `${side.padEnd(7)} ${reading[side]!.map(bits).join('').match(/.{8}/g)!.join(' ')}`,
    );
}

export function takeSnapshot(
  system: System,
  chosen: readonly Axis[] | undefined,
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
  const axisRows = axes.map(({ axis, reading }) => axisRow(axis, reading));
  const moduleRows = modules.flatMap(({ card, node, type, reading }) =>
    describeModule(reading).map((text) => [type, `${card}:${node}`, text]),
  );
  const axisHeader = ['Axis', 'Address', 'State', 'Position', 'Velocity', 'Lag', 'Unit', 'Notes'];
  return {
    data: {
      axes: axes.map(({ axis, reading }) => ({
        name: labelOf(axis),
        ...axis.address,
        unit: unitOf(axis.settings),
        ...reading,
      })),
      modules: modules.map(({ reading, ...place }) => ({ ...place, ...reading })),
    },
    lines: [
      '',
      ...(axisRows.length > 0 ? table(axisHeader, axisRows) : ['There are no axes.']),
      ...(moduleRows.length > 0
        ? ['', ...table(['Module', 'Address', 'Values, from number 0 up'], moduleRows)]
        : []),
    ],
  };
}
