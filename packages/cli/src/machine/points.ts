/** The digital inputs and outputs of a system, named or not. */
import type { Axis, DigitalModule, System } from '@pci-dmc/core';
import { CommandError } from '../failures.js';
import { labelOf } from './axes.js';

const ADDRESS = /^(?:(\d+):)?(\d+)\.(\d+)$/;

export interface Point {
  /** From the machine file. */
  readonly name?: string;
  readonly side: 'input' | 'output';
  readonly module: DigitalModule;
  readonly bit: number;
  /** The point is on while its bit is 0. */
  readonly inverted: boolean;
}

export function namedPoints({ inputs, outputs }: System): Point[] {
  return (['input', 'output'] as const).flatMap((side) =>
    (side === 'input' ? inputs : outputs).map(({ name, module, bit, inverted }) => ({
      name,
      side,
      module,
      bit,
      inverted,
    })),
  );
}

/** Every bit of every digital module, as it is wired: none is inverted. */
function numberedPoints({ cards }: System): Point[] {
  const modules = cards.flatMap((card) =>
    card.nodes.filter(({ kind }) => kind.startsWith('digital')).map(({ id }) => card.digital(id)),
  );
  return modules.flatMap((module) =>
    (['input', 'output'] as const).flatMap((side) =>
      Array.from({ length: module[`${side}Count`] }, (_, bit) => ({
        side,
        module,
        bit,
        inverted: false,
      })),
    ),
  );
}

const sameBit = (a: Point, b: Point): boolean =>
  a.module === b.module && a.side === b.side && a.bit === b.bit;

/** The named points, and then the bits that have no name. */
export function allPoints(system: System): Point[] {
  const named = namedPoints(system);
  const unnamed = numberedPoints(system).filter((bit) => !named.some((own) => sameBit(own, bit)));
  return [...named, ...unnamed];
}

function addressOfPoint({ module: { address }, bit }: Point): string {
  return `${address.card}:${address.node}.${bit}`;
}

/** Takes a name or `[CARD:]NODE.BIT`. On a mixed module, a number is an input and an output. */
export function findPoints(system: System, text: string): Point[] {
  const named = namedPoints(system);
  const byName = named.filter(({ name }) => name === text);
  if (byName.length > 0) return byName;
  const [, card, node, bit] = ADDRESS.exec(text) ?? [];
  if (node !== undefined && card === undefined && system.cards.length > 1)
    throw new CommandError(
      `There are several cards. Name one, as in ${system.cards[0]!.id}:${text}.`,
    );
  const address = `${Number(card ?? system.cards[0]!.id)}:${Number(node)}.${Number(bit)}`;
  const byNumber = numberedPoints(system).filter((point) => addressOfPoint(point) === address);
  if (byNumber.length > 0) return byNumber;
  const names = named.map(({ name }) => name).join(', ') || 'none';
  throw new CommandError(
    `There is no input or output ${JSON.stringify(text)}. Named points: ${names}. An address is [CARD:]NODE.BIT, and "dmc io" lists them.`,
  );
}

export function readPoint({ side, module, bit, inverted }: Point): boolean {
  return (side === 'input' ? module.read(bit) : module.output(bit)) !== inverted;
}

/** The axis whose brake an output works, under whichever name or number. */
export function brakedBy(point: Point): Axis | undefined {
  const { system } = point.module.card;
  const names = namedPoints(system).flatMap((own) => (sameBit(own, point) ? [own.name] : []));
  return system.axes.find(({ settings: { brake } }) => brake && names.includes(brake.output));
}

/** A brake that is released while its servo is off drops the axis. */
export function checkSwitchable(point: Point): void {
  const label = point.name ?? addressOfPoint(point);
  if (point.side === 'input') throw new CommandError(`${label} is an input, and cannot be set.`);
  const axis = brakedBy(point);
  if (axis)
    throw new CommandError(
      `${label} is the brake of ${labelOf(axis)}, which follows its servo and cannot be set.`,
    );
}

export function writePoint(point: Point, on: boolean): void {
  checkSwitchable(point);
  const { name, module, bit } = point;
  if (name === undefined) module.write(bit, on);
  else module.card.system.output(name).set(on);
}
