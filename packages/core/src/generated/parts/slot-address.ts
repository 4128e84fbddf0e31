// Generated from spec/targets.yaml. Do not edit: change the spec and run `generate`.
import { refuseSlot } from '../../calls/addresses.js';
import { type Caller, isI32 } from '../../calls/checks.js';

function isSlotAddress(card: number, node: number, slot: number): boolean {
  return (
    isI32(card) &&
    card >= 0 &&
    card <= 15 &&
    isI32(node) &&
    node >= 1 &&
    node <= 32 &&
    isI32(slot) &&
    slot >= 0 &&
    slot <= 3
  );
}

export function checkSlot(call: Caller, card: number, node: number, slot: number): void {
  if (!isSlotAddress(card, node, slot)) refuseSlot(call, card, node, slot);
}
