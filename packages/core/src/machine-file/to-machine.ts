import type { Machine } from '../machine/description.js';
import type { FileContents } from './format.js';

/** The simulator takes a node's mechanics beside its ID, and `openSystem` passes over them. */
export function toMachine({ name, cards, axes = [] }: FileContents): Machine {
  return {
    ...(name === undefined ? {} : { name }),
    cards: cards.map((card) => ({
      ...card,
      nodes: card.nodes.map(({ simulation, ...node }) => ({ ...node, ...simulation })),
    })),
    axes: axes.map((axis) => ({ card: cards[0]!.id, ...axis })),
  };
}
