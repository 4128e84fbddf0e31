/** The card's own input and output pass for a digital module of one point each way. A worker imports this. */
import type { NodeAddress } from '@pci-dmc/ffi';
import type { Api } from '../generated/api.js';

/** The node number that stands for the card itself. No device on a ring has it. */
export const CARD_NODE = 0;

/** The bits of a digital port, or of the card's pin. */
export function readPort(
  api: Api,
  side: 'inputs' | 'outputs',
  address: NodeAddress,
  port: number,
): number {
  if (address.node === CARD_NODE)
    return Number(api[side === 'inputs' ? 'getDioInput' : 'getDioOutput']({ card: address.card }));
  return api[side === 'inputs' ? 'getRmInputValue' : 'getRmOutputValue'](address, { port });
}
