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
    stopSeconds: Math.max(...moves.map(({ stopSeconds }) => stopSeconds)),
    get shortestStopSeconds() {
      return Math.max(...moves.map((move) => move.shortestStopSeconds));
    },
    pace: {
      checkOverride: (call) => moves.forEach(({ pace }) => pace.checkOverride(call)),
      followOverride: (changeTime) =>
        moves.some(({ pace }) => pace.followOverride(changeTime) === RESTART) ? RESTART : undefined,
    },
    prepare: (limitChecks) => moves.forEach((move, i) => move.prepare([limitChecks[i]!])),
    start: () => together((move) => move.start()),
    resume: (limitChecks) => together((move, i) => move.resume([limitChecks[i]!])),
    poll: (readings) => moves.map((move, i) => move.poll([readings[i]!])).every(Boolean),
    expectedMs: () => Math.max(...moves.map((move) => move.expectedMs())),
    cleanUp() {
      if (holding) hold(false);
    },
  };
}
