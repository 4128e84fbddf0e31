/** How the end of a motion is told to the listeners of events. */
import { locate, type Fault } from './faults.js';
import type { MotionError } from './motion-error.js';
import type { Task } from './task.js';

function byName({ motors }: Task, positions: readonly number[]): Record<string, number> {
  return Object.fromEntries(motors.map(({ drive }, i) => [drive.name, positions[i]!]));
}

export function tellDone(task: Task, by: string): void {
  const { connection, drive } = task.motors[0]!;
  if (!connection.events.wantsMoves) return;
  const positions = byName(task, task.motors.map(locate));
  connection.events.emit('motion-done', `${task.action} is done.`, {
    axis: drive.name,
    by,
    positions,
  });
}

export function tellFailure(task: Task, { details }: Fault, error: MotionError): void {
  const { connection, drive } = details.motor ?? task.motors[0]!;
  const { reason, message, by } = error;
  const kind =
    reason === 'interrupted' || reason === 'interlock' ? 'motion-stopped' : 'motion-failed';
  const positions = byName(task, error.positions);
  connection.events.emit(kind, message, { axis: drive.name, by, reason, positions });
}
