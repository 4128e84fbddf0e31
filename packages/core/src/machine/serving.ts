/** What `@pci-dmc/host` needs of the inside of a system. */
import type { Channel } from '../channel/channel.js';
import type { Connection } from '../connection/connection.js';
import type { AxisMemory } from '../connection/sharing.js';
import { ownActivity } from '../supervision/occupancy.js';
import type { Axis } from './axis.js';
import type { Machine } from './description.js';
import type { System } from './system.js';

export { attempt } from '../connection/errors.js';
export { shareDriver, sharingOf } from '../connection/sharing.js';
export type { AxisMemory, Orders, OutputLevel, Sharing } from '../connection/sharing.js';

export function connectionOf({ cards }: System): Connection {
  return cards[0]!.connection;
}

/** This process, and not a client, has a motion running on the axis. */
export function movesItself({ channel }: Axis): boolean {
  return ownActivity(channel) !== undefined;
}

export function ownStopSeconds({ channel }: Axis): number {
  const task = ownActivity(channel)?.task;
  return Math.max(task?.stopSeconds ?? channel.stopSeconds, task?.shortestStopSeconds ?? 0);
}

/** The system as it is now, in a form that `openSystem` takes. */
export function machineOf({ cards, axes }: System): Machine {
  return {
    cards: cards.map(({ id, model, nodes }) => ({
      id,
      model,
      nodes: nodes.map((node) => ({ id: node.id, type: node.type })),
    })),
    axes: axes.flatMap(({ address, settings: { name, ...settings }, softLimits }) =>
      name === undefined ? [] : [{ ...address, ...settings, name, softLimits }],
    ),
  };
}

export function recallAxis({ channel }: Axis): AxisMemory {
  const { softLimits, feedOverride }: Channel = channel;
  return { softLimits, feedOverride };
}

export function rememberAxis({ channel }: Axis, { softLimits, feedOverride }: AxisMemory): void {
  Object.assign(channel, { softLimits, feedOverride });
}
