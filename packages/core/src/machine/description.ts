import type { Address, Assumptions, CardModel, DeviceType } from '@pci-dmc/ffi';
import { refuse, type Caller } from '../calls/checks.js';
import type { AxisSettings, SoftLimits } from '../motor/settings.js';
import { MachineMismatchError } from '../connection/errors.js';
import { typeName, type CardInfo } from '../connection/scan.js';
import type { InterlockSettings } from '../supervision/interlock.js';
import type { InputSettings, OutputSettings } from './named-io.js';
import type { GcodeSettings } from './gcode-settings.js';
import type { System } from './system.js';

/** A card that a machine must have, with every node of its ring. */
export interface MachineCard {
  readonly id: number;
  /** Either model will do if this is left out. */
  readonly model?: CardModel;
  readonly nodes: readonly { readonly id: number; readonly type: DeviceType }[];
}

/** A named axis of a machine. */
export interface MachineAxis extends Address, AxisSettings {
  readonly name: string;
  readonly softLimits?: SoftLimits;
}

/** A machine's hardware and axes, as a machine file gives them. */
export interface Machine {
  readonly name?: string;
  readonly cards: readonly MachineCard[];
  readonly axes: readonly MachineAxis[];
  readonly inputs?: readonly InputSettings[];
  readonly outputs?: readonly OutputSettings[];
  readonly interlocks?: readonly InterlockSettings[];
  readonly gcode?: GcodeSettings;
  /** Where its card differs from what the SDK assumes. */
  readonly assumptions?: Assumptions;
}

export function checkMachine(call: Caller, machine: Machine): void {
  if (!(Array.isArray(machine?.cards) && Array.isArray(machine.axes)))
    refuse(call, 'machine', machine, 'a Machine, such as loadMachineFile gives');
}

function cardDifferences(expected: MachineCard, found: CardInfo | undefined): string[] {
  if (!found) return [`Card ${expected.id} is missing.`];
  const differences: string[] = [];
  if (expected.model && expected.model !== found.model)
    differences.push(`Card ${found.id} is model ${found.model}, not ${expected.model}.`);
  for (const { id, type } of expected.nodes) {
    const actual = found.nodes.find((node) => node.id === id);
    const place = `Card ${found.id}, node ${id}`;
    if (!actual) differences.push(`${place} (${typeName(type)}) is missing.`);
    else if (actual.type !== type)
      differences.push(`${place} is ${actual.typeName}, not ${typeName(type)}.`);
  }
  for (const extra of found.nodes.filter(
    ({ id }) => !expected.nodes.some((node) => node.id === id),
  )) {
    differences.push(
      `Card ${found.id}, node ${extra.id} (${extra.typeName}) is not part of the machine.`,
    );
  }
  return differences;
}

/** Cards that the machine does not name are let be: they may belong to another. */
export function checkHardware(machine: Machine, cards: readonly CardInfo[]): void {
  const differences = machine.cards.flatMap((expected) =>
    cardDifferences(
      expected,
      cards.find(({ id }) => id === expected.id),
    ),
  );
  if (differences.length > 0) throw new MachineMismatchError(differences);
}

/** Safe values are written, since a killed program may have left an output on. */
export function configureMachine(machine: Machine, system: System): void {
  const card = machine.cards[0]?.id;
  const { view, state } = system;
  system.wiring.gcode = structuredClone(machine.gcode ?? {});
  for (const input of machine.inputs ?? []) system.defineInput({ card, ...input });
  for (const output of machine.outputs ?? []) system.defineOutput({ card, ...output });
  for (const { card, node, slot, softLimits, ...settings } of machine.axes) {
    const axis = system.card(card).axis(node, slot).configure(settings);
    if (softLimits && !view.watching) axis.setSoftLimits(softLimits);
  }
  if (!view.watching && !view.keepOutputs) {
    const only = system.wiring.safeOutputs.map(({ terminal }) => terminal.bit);
    const [error] = state.outputs.makeSafe('on opening', { only });
    if (error) throw error;
  }
  for (const interlock of machine.interlocks ?? []) system.defineInterlock(interlock);
}
