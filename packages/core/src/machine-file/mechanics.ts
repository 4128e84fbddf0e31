/** The rules for an axis's second motor, its screw and its wiring. */
import { CONSTANTS, deviceInfo } from '@pci-dmc/ffi';
import { typeName } from '../connection/scan.js';
import { pulseWiringProblem } from '../motor/pulse-wiring.js';
import type { FileAxis, FileCard } from './format.js';
import type { Complain, Path } from './shapes.js';

const kindOn = ({ nodes }: FileCard, node: number): string | undefined =>
  deviceInfo(nodes.find(({ id }) => id === node)?.type ?? NaN)?.kind;

function checkGantry(
  axis: FileAxis,
  card: FileCard,
  others: readonly FileAxis[],
  path: Path,
  complain: Complain,
): void {
  const { node } = axis.gantry!;
  const refuse = (problem: string): void =>
    complain([...path, 'gantry', 'node'], `is ${node}, ${problem}.`);
  const second = card.nodes.find(({ id }) => id === node);
  const owner = others.find((other) => other.node === node);
  const first = others.find((other) => other.gantry?.node === node)!;
  if (!second) refuse(`which is no node of card ${card.id}`);
  else if (owner === axis) refuse("the axis's own node. It must be that of the second motor");
  else if (owner) refuse(`which is the axis ${owner.name}. A second motor is no axis of its own`);
  else if (first !== axis) refuse(`the second motor of ${first.name} already`);
  else if (kindOn(card, node) !== kindOn(card, axis.node))
    refuse(`and ${typeName(second.type)} is another kind of drive than the first motor's`);
}

/** `others` are all the axes of its card. */
export function checkMechanics(
  axis: FileAxis,
  card: FileCard,
  others: readonly FileAxis[],
  path: Path,
  complain: Complain,
): void {
  const { gantry, pulse, compare, node } = axis;
  if (gantry) checkGantry(axis, card, others, path, complain);
  if (
    gantry &&
    (kindOn(card, node) === 'pulseMode1' || Math.max(node, gantry.node) > CONSTANTS.maxAxes)
  )
    complain(
      [...path, 'gantry'],
      `needs two of the nodes 1-${CONSTANTS.maxAxes}, and no RM04PI in mode 1.`,
    );
  for (const key of ['gantry', 'screwErrors'] as const)
    if (axis[key] && axis.modulo !== undefined)
      complain([...path, key], 'cannot go with a modulo.');
  const problem =
    pulse && pulseWiringProblem(card.nodes.find(({ id }) => id === node)!.type, pulse);
  if (problem) complain([...path, 'pulse'], `${problem}.`);
  const first = others.find((other) => compare && other.compare?.encoder === compare.encoder);
  if (first && first !== axis)
    complain([...path, 'compare', 'encoder'], `is the input of ${first.name} already.`);
}
