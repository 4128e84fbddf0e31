/** A card, by the number set on its DIP switch. */
export interface CardAddress {
  readonly card: number;
}

/** A device on a card's ring. */
export interface NodeAddress extends CardAddress {
  readonly node: number;
}

/** An axis or a module. Only an RM04PI in mode 1 has slots other than 0, which is the default. */
export interface Address extends NodeAddress {
  readonly slot?: number;
}

/** An address in words, such as `card 0, node 9, slot 2`. */
export function formatAddress({ card, node, slot }: CardAddress & Partial<Address>): string {
  return `card ${card}${node === undefined ? '' : `, node ${node}`}${slot ? `, slot ${slot}` : ''}`;
}
