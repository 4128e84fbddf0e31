/** How axes are named on the command line, and how their values are shown. */
import {
  DeviceError,
  type Axis,
  type AxisSettings,
  type Machine,
  type NodeInfo,
  type System,
} from '@pci-dmc/core';
import { decimalsOf, unitOf } from '@pci-dmc/core/internal';
import { CommandError } from '../failures.js';

const ADDRESS = /^(?:(\d+):)?(\d+)(?:\.(\d+))?$/;

/** An axis that the user has named, as far as it is known before the system is open. */
export interface AxisChoice {
  readonly label: string;
  readonly card: number | undefined;
  readonly node: number;
  readonly slot: number;
  readonly settings: AxisSettings & { readonly softLimits?: { min: number; max: number } };
}

/** Takes a name from the machine file, or `[CARD:]NODE[.SLOT]`. */
export function chooseAxis(machine: Machine | undefined, text: string): AxisChoice {
  const axes = machine?.axes ?? [];
  const match = ADDRESS.exec(text);
  const onlyCard = machine?.cards.length === 1 ? machine.cards[0]!.id : undefined;
  const card = match?.[1] === undefined ? onlyCard : Number(match[1]);
  const [node, slot] = [Number(match?.[2]), Number(match?.[3] ?? 0)];
  const known =
    axes.find(({ name }) => name === text) ??
    axes.find((axis) => axis.card === card && axis.node === node && (axis.slot ?? 0) === slot);
  if (known) return { slot: 0, ...known, label: known.name, settings: known };
  if (match) return { label: `axis ${text}`, card, node, slot, settings: {} };
  const names = machine
    ? `Named axes: ${axes.map(({ name }) => name).join(', ') || 'none'}.`
    : 'Names need --machine.';
  throw new CommandError(
    `There is no axis ${JSON.stringify(text)}. ${names} An address is [CARD:]NODE[.SLOT].`,
  );
}

export function findAxis(system: System, { card, node, slot }: AxisChoice): Axis {
  if (card === undefined && system.cards.length > 1)
    throw new CommandError(
      `There are several cards. Name one, as in ${system.cards[0]!.id}:${node}.`,
    );
  try {
    return system.card(card ?? system.cards[0]!.id).axis(node, slot);
  } catch (error) {
    throw error instanceof DeviceError ? new CommandError(error.message) : error;
  }
}

export function findAxes(system: System, choices: readonly AxisChoice[]): Axis[] {
  const axes = choices.map((choice) => findAxis(system, choice));
  const repeated = axes.find((axis, i) => axes.indexOf(axis) < i);
  if (repeated) throw new CommandError(`Axis ${labelOf(repeated)} is given twice.`);
  return axes;
}

export function kindOf({ card, address }: Axis): NodeInfo['kind'] {
  return card.nodes.find(({ id }) => id === address.node)!.kind;
}

export function addressOf(axis: Axis): string {
  const { card, node, slot } = axis.address;
  return `${card}:${node}${kindOf(axis) === 'pulseMode1' ? `.${slot}` : ''}`;
}

export function labelOf(axis: Axis): string {
  return axis.settings.name ?? addressOf(axis);
}

export { decimalsOf, unitOf };

export function formatLength({ settings }: Axis, value: number): string {
  return value.toFixed(decimalsOf(settings));
}

export function describePosition(axis: Axis, position = axis.position, width = 0): string {
  return `${labelOf(axis)} = ${formatLength(axis, position).padStart(width)} ${unitOf(axis.settings)}`;
}
