/** Checks a rig description, and fills in its defaults. */
import { CONSTANTS, deviceInfo, DEVICES, type CardModel } from '@pci-dmc/ffi';
import { finite, list, oneOf, record, reject, wholeNumber } from './checks.js';
import { planEncoders, type ComparedAxis, type EncoderPlan } from './encoders.js';

export interface AxisPlan {
  readonly position: number;
  /** Infinite where there is no switch. */
  readonly negativeLimit: number;
  readonly positiveLimit: number;
  readonly homeSwitch: { readonly from: number; readonly to: number } | undefined;
  readonly backlash: number;
  readonly screwErrors: readonly (readonly [number, number])[];
  readonly normallyClosed: readonly (typeof PULSE_INPUTS)[number][];
  readonly gear: { readonly numerator: number; readonly denominator: number };
}

export interface NodePlan {
  readonly id: number;
  readonly type: number;
  readonly axes: readonly AxisPlan[];
  readonly wiredTo: number | undefined;
}

export interface CardPlan {
  readonly id: number;
  readonly model: CardModel;
  readonly nodes: readonly NodePlan[];
  readonly encoders: readonly EncoderPlan[];
}

const HIGHEST_NODE = 32;
const DEFAULT_LIMIT = 2_000_000;
// It covers the start, so that from there every homing method finds its edge.
const DEFAULT_HOME_SWITCH = { from: -10_000, to: 10_000 };
const AXIS_KEYS = ['position', 'limits', 'homeSwitch', 'backlash', 'screwErrors'];
const PULSE_KEYS = [...AXIS_KEYS, 'normallyClosed'];
const PULSE_INPUTS = ['positiveLimit', 'negativeLimit', 'home', 'alarm'] as const;

function planAxis(name: string, options: Record<string, unknown>): AxisPlan {
  const { position = 0, limits = {}, homeSwitch = DEFAULT_HOME_SWITCH } = options;
  const given =
    limits === false
      ? { negative: false, positive: false }
      : record(`${name}.limits`, limits, ['negative', 'positive']);
  const limit = (key: 'negative' | 'positive', side: number): number => {
    const value = given[key] ?? side * DEFAULT_LIMIT;
    return value === false ? side * Infinity : wholeNumber(`${name}.limits.${key}`, value);
  };
  const [negativeLimit, positiveLimit] = [limit('negative', -1), limit('positive', 1)];
  if (negativeLimit >= positiveLimit) {
    reject(`${name}.limits.negative`, `below the positive limit, ${positiveLimit}`, negativeLimit);
  }
  return {
    position: wholeNumber(`${name}.position`, position),
    negativeLimit,
    positiveLimit,
    homeSwitch: homeSwitch === false ? undefined : planSwitch(`${name}.homeSwitch`, homeSwitch),
    backlash: finite(`${name}.backlash`, options.backlash ?? 0, 0),
    screwErrors: planScrewErrors(`${name}.screwErrors`, options.screwErrors ?? []),
    normallyClosed: list(`${name}.normallyClosed`, options.normallyClosed ?? []).map((input, i) =>
      oneOf(`${name}.normallyClosed[${i}]`, input, PULSE_INPUTS),
    ),
    gear: planGear(`${name}.gear`, options.gear ?? { numerator: 1, denominator: 1 }),
  };
}

function planGear(name: string, value: unknown): AxisPlan['gear'] {
  const { numerator, denominator } = record(name, value, ['numerator', 'denominator']);
  return {
    numerator: wholeNumber(`${name}.numerator`, numerator, 1),
    denominator: wholeNumber(`${name}.denominator`, denominator, 1),
  };
}

function planScrewErrors(name: string, value: unknown): AxisPlan['screwErrors'] {
  let last = -Infinity;
  return list(name, value).map((entry, i) => {
    const row = list(`${name}[${i}]`, entry, 2);
    const position = finite(`${name}[${i}][0]`, row[0]);
    if (position <= last) reject(`${name}[${i}][0]`, `above the row before, ${last}`, position);
    last = position;
    return [position, finite(`${name}[${i}][1]`, row[1])];
  });
}

function planSwitch(name: string, value: unknown): AxisPlan['homeSwitch'] {
  const given = record(name, value, ['from', 'to']);
  const from = wholeNumber(`${name}.from`, given.from);
  return { from, to: wholeNumber(`${name}.to`, given.to, from) };
}

function planType(name: string, type: unknown): number {
  if (typeof type === 'number') return wholeNumber(name, type, 0, 2 ** 32 - 1);
  const names = DEVICES.map((device) => device.name).join(', ');
  const named = DEVICES.find((device) => device.name === type);
  return named?.value ?? reject(name, `a DeviceType (${names})`, type);
}

function planNode(name: string, value: unknown): NodePlan {
  const type = planType(`${name}.type`, record(name, value).type);
  const { kind, inputs = [] } = deviceInfo(type) ?? {};
  const mode1 = kind === 'pulseMode1';
  const moves = mode1 || kind === 'servo' || kind === 'pulseMode2';
  const node = record(name, value, [
    'id',
    'type',
    ...(kind === 'servo' ? [...AXIS_KEYS, 'gear'] : moves ? PULSE_KEYS : []),
    ...(mode1 ? ['slots'] : []),
    ...(kind === 'analogInput' || inputs.length > 0 ? ['wiredTo'] : []),
  ]);
  const slots = list(`${name}.slots`, node.slots ?? [], CONSTANTS.pulseMode1Slots);
  const axes = Array.from(
    { length: mode1 ? CONSTANTS.pulseMode1Slots : Number(moves) },
    (_, slot) => {
      if (slots[slot] === undefined) return planAxis(name, node);
      const slotName = `${name}.slots[${slot}]`;
      return planAxis(slotName, { ...node, ...record(slotName, slots[slot], PULSE_KEYS) });
    },
  );
  const nodeId = (key: string): number => wholeNumber(`${name}.${key}`, node[key], 1, HIGHEST_NODE);
  return {
    id: nodeId('id'),
    type,
    axes,
    wiredTo: 'wiredTo' in node ? nodeId('wiredTo') : undefined,
  };
}

function requireUniqueIds(name: string, items: readonly { id: number }[]): void {
  items.forEach(({ id }, index) => {
    const first = items.findIndex((item) => item.id === id);
    if (first < index) {
      throw new RangeError(`${name}[${index}].id is ${id}, which ${name}[${first}] has already.`);
    }
  });
}

function checkWiring(name: string, node: NodePlan, nodes: readonly NodePlan[]): void {
  if (node.wiredTo === undefined) return;
  const input = deviceInfo(node.type);
  const output = deviceInfo(nodes.find(({ id }) => id === node.wiredTo)?.type ?? NaN);
  const analog = input?.kind === 'analogInput';
  const fits = analog
    ? output?.kind === 'analogOutput'
    : output?.outputs.some((port) => input?.inputs.includes(port));
  const wanted = analog ? 'an RM04DA' : 'a digital module with outputs on the same ports';
  if (!fits) reject(`${name}.wiredTo`, `the ID of ${wanted} on this card`, node.wiredTo);
}

function planCard(name: string, value: unknown, named: readonly ComparedAxis[]): CardPlan {
  const card = record(name, value, ['id', 'model', 'nodes', 'encoders']);
  const id = wholeNumber(`${name}.id`, card.id, 0, CONSTANTS.maxCards - 1);
  const model = oneOf(`${name}.model`, card.model ?? 'B01', ['A01', 'B01']);
  const nodes = list(`${name}.nodes`, card.nodes).map((node, i) =>
    planNode(`${name}.nodes[${i}]`, node),
  );
  requireUniqueIds(`${name}.nodes`, nodes);
  nodes.forEach((node, i) => checkWiring(`${name}.nodes[${i}]`, node, nodes));
  // An RM04PI in mode 1 runs its four slots by itself, so they do not count.
  const axes = nodes.filter((node) => node.axes.length === 1).length;
  if (axes > CONSTANTS.maxAxes) {
    throw new RangeError(`${name} has ${axes} axes, but a card drives ${CONSTANTS.maxAxes}.`);
  }
  const own = named.filter((axis) => (axis.card ?? id) === id);
  return {
    id,
    model,
    nodes,
    encoders: planEncoders(`${name}.encoders`, card.encoders, nodes, own),
  };
}

/** Throws an error that names the place of the first mistake. */
export function planRig(
  name: string,
  cards: unknown,
  axes: readonly ComparedAxis[] = [],
): CardPlan[] {
  const plans = list(name, cards, CONSTANTS.maxCards).map((card, i) =>
    planCard(
      `${name}[${i}]`,
      card,
      axes.filter((axis) => axis.card !== undefined || i === 0),
    ),
  );
  requireUniqueIds(name, plans);
  return plans;
}
