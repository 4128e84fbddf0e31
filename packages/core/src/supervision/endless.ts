import type { WaitOptions } from '../calls/options.js';
import { Motion } from './motion.js';
import { MotionError } from './motion-error.js';
import { stopOnRequest } from './stop.js';
import type { Task } from './task.js';

/** A motion that goes on until it is stopped. It is watched all the while. */
export interface RunningMotion {
  /**
   * Resolves when an ordinary stop, or a newer command of the same kind, has ended the motion.
   * Rejects with a `MotionError` if anything else did. Asking for it keeps the process alive.
   */
  readonly ended: Promise<void>;
  /**
   * Stops the motion on its ramp, if it is still running.
   * @watcher
   */
  stop(): Promise<void>;
}

/** Starts an endless task, and resolves once it is up to speed or was stopped before that. */
export async function runEndless(task: Task, options: WaitOptions): Promise<RunningMotion> {
  const motion = new Motion(task, options);
  const ended = motion.finished.catch((error: unknown) => {
    if (!(
      motion.stoppedOnRequest &&
      error instanceof MotionError &&
      error.reason === 'interrupted'
    ))
      throw error;
  });
  // The race also marks `ended` as handled: a later fault shows in the axis's state.
  await Promise.race([motion.steady, ended]);
  return {
    get ended() {
      motion.keepAlive();
      return ended;
    },
    async stop() {
      if (motion.phase !== 'over')
        await stopOnRequest({ name: `stop of ${task.action}` }, task.motors, {});
    },
  };
}
