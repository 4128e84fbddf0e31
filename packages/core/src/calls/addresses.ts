import { ADDRESS_RANGES, formatAddress, type Address, type CardAddress } from '@pci-dmc/ffi';
import { checkInteger, checkKnownKey, lengthOf, refuse, type Caller } from './checks.js';
import { ArgumentError } from './errors.js';

const { min: MIN_CARD, max: MAX_CARD } = ADDRESS_RANGES.card;
const { min: MIN_NODE, max: MAX_NODE } = ADDRESS_RANGES.node;
const { min: MIN_SLOT, max: MAX_SLOT } = ADDRESS_RANGES.slot;
const KEYS = ['card', 'node', 'slot'];

/** Refuses a stray key: a misspelt `slot` would otherwise move slot 0. */
export function addressParts<T extends CardAddress>(call: Caller, address: T, name?: string): T {
  if (typeof address !== 'object' || address === null) refuseAddress(call, address, name);
  for (const key in address) {
    if (key !== 'card' && key !== 'node' && key !== 'slot') refuseKey(call, key, name);
  }
  return address;
}

function refuseAddress(call: Caller, address: unknown, name = 'address'): never {
  refuse(call, name, address, 'an object such as { card: 0, node: 1 }');
}

function refuseKey(call: Caller, key: string, name = 'address'): void {
  checkKnownKey(call, key, KEYS, `${name}.`);
}

// The dispatcher indexes a table with the card number and checks nothing.
export function checkCard(call: Caller, card: number): void {
  checkInteger(call, 'card', card, MIN_CARD, MAX_CARD);
}

export function checkNode(call: Caller, card: number, node: number): void {
  checkInteger(call, 'card', card, MIN_CARD, MAX_CARD);
  checkInteger(call, 'node', node, MIN_NODE, MAX_NODE);
}

/** Words the error for an address that the generated `checkSlot` did not pass. */
export function refuseSlot(call: Caller, card: number, node: number, slot: number): void {
  checkNode(call, card, node);
  checkInteger(call, 'slot', slot, MIN_SLOT, MAX_SLOT);
}

/** Different axes of one card, as the arrays that C takes, each with `padding` more elements. */
export function axisList(
  call: Caller,
  addresses: readonly Address[],
  min: number,
  max: number,
  padding = 0,
): { card: number; nodes: Uint16Array; slots: Uint16Array; count: number } {
  const count = lengthOf(call, 'addresses', addresses, min, max);
  const size = count + padding;
  const list = { card: 0, nodes: new Uint16Array(size), slots: new Uint16Array(size), count };
  for (let i = 0; i < count; i++) {
    const name = `addresses[${i}]`;
    const { card, node, slot = 0 } = addressParts(call, addresses[i]!, name);
    checkInteger(call, `${name}.card`, card, MIN_CARD, MAX_CARD);
    checkInteger(call, `${name}.node`, node, MIN_NODE, MAX_NODE);
    checkInteger(call, `${name}.slot`, slot, MIN_SLOT, MAX_SLOT);
    if (i > 0 && card !== list.card)
      refuse(call, `${name}.card`, card, `the card of the first axis (${list.card})`);
    for (let earlier = 0; earlier < i; earlier++) {
      if (list.nodes[earlier] !== node || list.slots[earlier] !== slot) continue;
      throw new ArgumentError(call.name, name, `repeats ${formatAddress({ card, node, slot })}`);
    }
    list.card = card;
    list.nodes[i] = node;
    list.slots[i] = slot;
  }
  return list;
}

/** Different slots of one node. */
export function slotList(
  call: Caller,
  addresses: readonly Address[],
  min: number,
  max: number,
  padding = 0,
): { card: number; node: number; slots: Uint16Array; count: number } {
  const { card, nodes, slots, count } = axisList(call, addresses, min, max, padding);
  const node = nodes[0]!;
  const other = nodes.subarray(0, count).findIndex((id) => id !== node);
  if (other > 0)
    refuse(call, `addresses[${other}].node`, nodes[other], `the node of the first axis (${node})`);
  return { card, node, slots, count };
}
