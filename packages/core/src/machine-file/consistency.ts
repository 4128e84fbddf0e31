/** The rules that join one part of a machine file to another, which a schema cannot state. */
import { CONSTANTS, deviceInfo, formatAddress, type DeviceKind } from '@pci-dmc/ffi';
import { I32_MAX } from '../calls/checks.js';
import { CARD_NODE } from '../connection/card-pins.js';
import { typeName } from '../connection/scan.js';
import type { FileAxis, FileCard, FileContents, FileTerminal } from './format.js';
import { checkMechanics } from './mechanics.js';
import type { Complain, Path } from './shapes.js';

const kindOf = (type: number): DeviceKind | undefined => deviceInfo(type)?.kind;
const isAxis = (kind: DeviceKind | undefined): boolean =>
  kind === 'servo' || kind === 'pulseMode1' || kind === 'pulseMode2';

function forEachRepeat<T>(values: readonly T[], report: (index: number, value: T) => void): void {
  const seen = new Set<T>();
  for (const [index, value] of values.entries()) {
    if (seen.has(value)) report(index, value);
    seen.add(value);
  }
}

function checkSimulation(card: FileCard, index: number, path: Path, complain: Complain): void {
  const { type, simulation = {} } = card.nodes[index]!;
  const { wiredTo, ...mechanics } = simulation;
  const { limits, homeSwitch, screwErrors = [] } = mechanics;
  if (!isAxis(kindOf(type))) {
    for (const key of Object.keys(mechanics))
      complain([...path, key], `suits an axis, and this node is ${typeName(type)}.`);
  }
  const misfit = kindOf(type) === 'servo' ? 'normallyClosed' : 'gear';
  if (isAxis(kindOf(type)) && mechanics[misfit])
    complain([...path, misfit], `does not suit ${typeName(type)}.`);
  const { negative, positive } = limits || {};
  if (typeof negative === 'number' && typeof positive === 'number' && negative >= positive)
    complain([...path, 'limits'], 'must have negative below positive.');
  if (homeSwitch && homeSwitch.from > homeSwitch.to)
    complain([...path, 'homeSwitch'], 'must not have from above to.');
  const fallsAt = screwErrors.findIndex(
    ([at], row) => at <= (screwErrors[row - 1]?.[0] ?? -Infinity),
  );
  if (fallsAt > 0)
    complain([...path, 'screwErrors', fallsAt], 'must have a higher position than the row before.');
  if (wiredTo === undefined) return;
  const input = deviceInfo(type);
  const output = deviceInfo(card.nodes.find(({ id }) => id === wiredTo)?.type ?? NaN);
  const fits =
    input?.kind === 'analogInput'
      ? output?.kind === 'analogOutput'
      : output?.outputs.some((port) => input?.inputs.includes(port));
  if (!fits)
    complain([...path, 'wiredTo'], `must be an output module that can feed ${typeName(type)}.`);
}

function checkCard(card: FileCard, path: Path, complain: Complain): void {
  forEachRepeat(
    card.nodes.map(({ id }) => id),
    (index, id) => complain([...path, 'nodes', index, 'id'], `repeats node ${id}.`),
  );
  // An RM04PI in mode 1 runs its slots by itself.
  const axes = card.nodes
    .map(({ type }) => kindOf(type))
    .filter((kind) => isAxis(kind) && kind !== 'pulseMode1');
  if (axes.length > CONSTANTS.maxAxes)
    complain(
      [...path, 'nodes'],
      `has ${axes.length} axes, but a card drives ${CONSTANTS.maxAxes}.`,
    );
  for (const index of card.nodes.keys())
    checkSimulation(card, index, [...path, 'nodes', index, 'simulation'], complain);
  for (const [index, encoder] of (card.simulation?.encoders ?? []).entries()) {
    const { node, slot = 0 } = typeof encoder === 'number' ? { node: encoder } : encoder;
    const kind = kindOf(card.nodes.find(({ id }) => id === node)?.type ?? NaN);
    const at = [...path, 'simulation', 'encoders', index];
    if (index > 1) complain(at, 'is one too many: a card has two encoder inputs.');
    else if (!isAxis(kind) || (slot > 0 && kind !== 'pulseMode1'))
      complain(at, 'must be an axis of this card.');
  }
}

function checkRanges(axis: FileAxis, path: Path, complain: Complain): void {
  const { pulsesPerUnit = 1, velocity, maxVelocity = Infinity, softLimits, homing } = axis;
  if (velocity !== undefined && velocity > maxVelocity)
    complain([...path, 'velocity'], `is above maxVelocity, ${maxVelocity}.`);
  if (softLimits && softLimits.min > softLimits.max)
    complain([...path, 'softLimits'], 'must not have min above max.');
  if (softLimits && axis.modulo !== undefined)
    complain([...path, 'softLimits'], 'cannot go with a modulo.');
  const scaled: [Path, number | undefined][] = [
    [['velocity'], velocity],
    [['softLimits', 'min'], softLimits?.min],
    [['softLimits', 'max'], softLimits?.max],
    [['homing', 'position'], homing?.position],
  ];
  for (const [keys, value = 0] of scaled) {
    if (Math.abs(value * pulsesPerUnit) <= I32_MAX) continue;
    complain(
      [...path, ...keys],
      `is more pulses than the card can count. The most is ±${I32_MAX / pulsesPerUnit}.`,
    );
  }
}

function findNode(
  place: { readonly card?: number; readonly node: number },
  cards: readonly FileCard[],
  path: Path,
  complain: Complain,
): FileCard['nodes'][number] | void {
  if (place.card === undefined && cards.length > 1)
    return complain(path, 'lacks the key card, which a machine with several cards needs.');
  const card = place.card === undefined ? cards[0] : cards.find(({ id }) => id === place.card);
  if (!card) return complain([...path, 'card'], `is ${place.card}, which is not under cards.`);
  if (place.node === CARD_NODE) return;
  return (
    card.nodes.find(({ id }) => id === place.node) ??
    complain([...path, 'node'], `is ${place.node}, which is no node of card ${card.id}.`)
  );
}

function checkTerminals(
  side: 'inputs' | 'outputs',
  terminals: readonly FileTerminal[],
  cards: readonly FileCard[],
  complain: Complain,
): void {
  forEachRepeat(
    terminals.map(({ name }) => name),
    (index, name) => complain([side, index, 'name'], `repeats ${JSON.stringify(name)}.`),
  );
  for (const [index, terminal] of terminals.entries()) {
    const node = findNode(terminal, cards, [side, index], complain);
    if (terminal.node === CARD_NODE && terminal.bit > 0)
      complain([side, index, 'bit'], `is ${terminal.bit}, but the card's own pin is bit 0.`);
    if (!node) continue;
    const count = (deviceInfo(node.type)?.[side].length ?? 0) * CONSTANTS.portBits;
    const type = typeName(node.type);
    if (count === 0)
      complain([side, index, 'node'], `is ${node.id} (${type}), which has no ${side}.`);
    else if (terminal.bit >= count)
      complain(
        [side, index, 'bit'],
        `is ${terminal.bit}, but the ${side} of ${type} are 0 to ${count - 1}.`,
      );
  }
}

function checkOutputs({ cards, axes = [], outputs = [] }: FileContents, complain: Complain): void {
  forEachRepeat(
    outputs.map(
      ({ card = cards[0]!.id, node, bit }) => `${formatAddress({ card, node })}, bit ${bit}`,
    ),
    (index, place) => complain(['outputs', index, 'bit'], `is a second output on ${place}.`),
  );
  for (const [index, { brake }] of axes.entries()) {
    if (!brake) continue;
    const path = ['axes', index, 'brake', 'output'];
    const output = outputs.find(({ name }) => name === brake.output);
    const first = axes.find((axis) => axis.brake?.output === brake.output)!;
    if (!output) complain(path, `is ${JSON.stringify(brake.output)}, which is not under outputs.`);
    else if (first !== axes[index]) complain(path, `is the brake of ${first.name} already.`);
    else if (output.safe) complain(path, 'has safe: true, which would release the brake.');
    else if (output.whenPaused !== undefined)
      complain(path, 'has whenPaused, but a pause leaves a brake alone.');
  }
}

function checkPlace(
  axis: FileAxis,
  { cards, axes = [] }: FileContents,
  path: Path,
  complain: Complain,
): void {
  const node = findNode(axis, cards, path, complain);
  if (!node) return;
  const kind = kindOf(node.type);
  if (!isAxis(kind))
    return complain(
      [...path, 'node'],
      `is ${axis.node} (${typeName(node.type)}), which is no axis.`,
    );
  if (axis.slot && kind !== 'pulseMode1')
    complain([...path, 'slot'], `must be 0: ${typeName(node.type)} has no other.`);
  const card = cards.find(({ nodes }) => nodes.includes(node))!;
  const onCard = axes.filter(({ card: id = card.id }) => id === card.id);
  checkMechanics(axis, card, onCard, path, complain);
  const [own, foreign] =
    kind === 'servo' ? (['Rpm', 'Velocity'] as const) : (['Velocity', 'Rpm'] as const);
  for (const phase of ['search', 'creep'] as const) {
    if (axis.homing?.[`${phase}${foreign}`] === undefined) continue;
    complain(
      [...path, 'homing', `${phase}${foreign}`],
      `does not suit ${typeName(node.type)}, which takes ${phase}${own}.`,
    );
  }
}

export function checkConsistency(contents: FileContents, complain: Complain): void {
  const { cards, axes = [], inputs = [], outputs = [] } = contents;
  forEachRepeat(
    cards.map(({ id }) => id),
    (index, id) => complain(['cards', index, 'id'], `repeats card ${id}.`),
  );
  cards.forEach((card, index) => checkCard(card, ['cards', index], complain));
  forEachRepeat(
    axes.map(({ name }) => name),
    (index, name) => complain(['axes', index, 'name'], `repeats ${JSON.stringify(name)}.`),
  );
  forEachRepeat(
    axes.map(({ card = cards[0]!.id, node, slot }) => formatAddress({ card, node, slot })),
    (index, place) => complain(['axes', index, 'node'], `is a second axis on ${place}.`),
  );
  for (const [index, axis] of axes.entries()) {
    checkPlace(axis, contents, ['axes', index], complain);
    checkRanges(axis, ['axes', index], complain);
  }
  checkTerminals('inputs', inputs, cards, complain);
  checkTerminals('outputs', outputs, cards, complain);
  checkOutputs(contents, complain);
  for (const [index, { input }] of (contents.interlocks ?? []).entries())
    if (!inputs.some(({ name }) => name === input))
      complain(
        ['interlocks', index, 'input'],
        `is ${JSON.stringify(input)}, which is not under inputs.`,
      );
}
