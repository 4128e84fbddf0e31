import type { Channel } from '../channel/channel.js';
import { AxisState } from '../channel/state.js';
import { attemptEach } from '../connection/errors.js';
import type { Task } from '../supervision/activity.js';
import type { PointMove } from './point-move.js';

/** Independent moves that the card holds back and then releases in one cycle. */
export function synchronizedStart(
  action: string,
  channels: readonly Channel[],
  moves: readonly PointMove[],
): Task {
  let holding = false;
  const hold = (on: boolean): void => {
    holding = true;
    attemptEach(channels, ({ api, address }) => api.syncMoveConfig(address, { hold: on }));
    holding = on;
  };
  return {
    action,
    channels,
    state: AxisState.SynchronizedMotion,
    stopSeconds: Math.max(...moves.map(({ stopSeconds }) => stopSeconds)),
    prepare: (readings) => moves.forEach((move, i) => move.prepare([readings[i]!])),
    start() {
      hold(true);
      for (const move of moves) move.start();
      channels[0]!.api.syncMove(channels[0]!.address);
      // The card may not end the hold by itself.
      hold(false);
    },
    poll: (readings) => moves.map((move, i) => move.poll([readings[i]!])).every(Boolean),
    expectedMs: () => Math.max(...moves.map((move) => move.expectedMs())),
    cleanUp() {
      if (holding) hold(false);
    },
  };
}
