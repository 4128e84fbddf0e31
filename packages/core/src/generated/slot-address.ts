// Generated from spec/targets.yaml. Do not edit: change the spec and run `generate`.
import { isI32 } from '../calls/checks.js';

export function isSlotAddress(card: number, node: number, slot: number): boolean {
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
