import type { Motor } from '../motor/motor.js';
import { AxisState } from '../motor/state.js';
import { attemptEach } from '../connection/errors.js';
import { RESTART, type Task } from '../supervision/task.js';
import type { PointMove } from './point-move.js';

/** Independent moves that the card holds back and then releases in one cycle. */
export function synchronizedStart(
  action: string,
  motors: readonly Motor[],
  moves: readonly PointMove[],
): Task {
  let holding = false;
  const hold = (on: boolean): void => {
    holding = true;
    attemptEach(motors, ({ api, address }) => api.syncMoveConfig(address, { hold: on }));
    holding = on;
  };
  const together = (send: (move: PointMove, i: number) => void): void => {
    hold(true);
    moves.forEach(send);
    motors[0]!.api.syncMove(motors[0]!.address);
    // The card may not end the hold by itself.
    hold(false);
  };
  return {
    action,
    motors,
    state: AxisState.SynchronizedMotion,
    stopSeconds: (asked) => Math.max(...moves.map((move) => move.stopSeconds(asked))),
    feed: {
      checkOverride: (call) => moves.forEach(({ feed }) => feed.checkOverride(call)),
      followOverride: (changeTime) =>
        moves.some(({ feed }) => feed.followOverride(changeTime) === RESTART) ? RESTART : undefined,
    },
    check: (limits) => moves.forEach((move, i) => move.check([limits[i]!])),
    start: (limits) => together((move, i) => move.start([limits[i]!])),
    poll: (readings) => moves.map((move, i) => move.poll([readings[i]!])).every(Boolean),
    expectedMs: () => Math.max(...moves.map((move) => move.expectedMs())),
    cleanUp() {
      if (holding) hold(false);
    },
  };
}
