import type { Machine } from '../machine/description.js';
import type { FileContents } from './format.js';
import { screwErrorsOf } from './screw-table.js';
import type { Complain } from './shapes.js';

/** The simulator takes a node's mechanics beside its ID, and `openSystem` passes over them. */
export function toMachine(
  { version, cards, axes = [], inputs, outputs, ...rest }: FileContents,
  folder: string,
  complain: Complain,
): Machine {
  const onCard = <T>(entry: T): T & { card: number } => ({ card: cards[0]!.id, ...entry });
  return {
    ...rest,
    cards: cards.map(({ simulation, ...card }) => ({
      ...card,
      ...simulation,
      nodes: card.nodes.map(({ simulation, ...node }) => ({ ...node, ...simulation })),
    })),
    axes: axes.map(({ screwErrors, ...axis }, index) => ({
      ...onCard(axis),
      ...(screwErrors && {
        screwErrors: screwErrorsOf(
          screwErrors,
          { folder, unit: axis.unit },
          ['axes', index, 'screwErrors'],
          complain,
        ),
      }),
    })),
    ...(inputs && { inputs: inputs.map(onCard) }),
    ...(outputs && { outputs: outputs.map(onCard) }),
  };
}
