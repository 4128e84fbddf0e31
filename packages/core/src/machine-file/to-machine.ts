import type { Machine } from '../machine/description.js';
import type { FileContents } from './format.js';

/** The simulator takes a node's mechanics beside its ID, and `openSystem` passes over them. */
export function toMachine({
  version,
  cards,
  axes = [],
  inputs,
  outputs,
  ...rest
}: FileContents): Machine {
  const onCard = <T>(entry: T): T & { card: number } => ({ card: cards[0]!.id, ...entry });
  return {
    ...rest,
    cards: cards.map((card) => ({
      ...card,
      nodes: card.nodes.map(({ simulation, ...node }) => ({ ...node, ...simulation })),
    })),
    axes: axes.map(onCard),
    ...(inputs && { inputs: inputs.map(onCard) }),
    ...(outputs && { outputs: outputs.map(onCard) }),
  };
}
