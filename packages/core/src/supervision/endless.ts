import type { WaitOptions } from '../calls/options.js';
import { Activity } from './activity.js';
import { MotionError } from './motion-error.js';
import { stopAll } from './stop.js';
import type { Task } from './task.js';

/** A motion that goes on until it is stopped. It is watched all the while. */
export interface RunningMotion {
  /**
   * Resolves when an ordinary stop, or a newer command of the same kind, has ended the motion.
   * Rejects with a `MotionError` if anything else did. Asking for it keeps the process alive.
   */
  readonly ended: Promise<void>;
  /** Stops the motion on its ramp, if it is still running. */
  stop(): Promise<void>;
}

/** Starts an endless task, and resolves once it is up to speed or was stopped before that. */
export async function runEndless(task: Task, options: WaitOptions): Promise<RunningMotion> {
  const activity = new Activity(task, options);
  const ended = activity.finished.catch((error: unknown) => {
    if (!(
      activity.stoppedOnRequest &&
      error instanceof MotionError &&
      error.reason === 'interrupted'
    ))
      throw error;
  });
  // The race also marks `ended` as handled: a later fault shows in the axis's state.
  await Promise.race([activity.steady, ended]);
  return {
    get ended() {
      activity.keepAlive();
      return ended;
    },
    async stop() {
      if (activity.phase !== 'over')
        await stopAll(`stop of ${task.action}`, task.motors, undefined, 'it was stopped.');
    },
  };
}
