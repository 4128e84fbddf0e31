import { MotionError, type Axis, type Group, type WaitOptions } from '@pci-dmc/core';
import { Observable } from 'rxjs';
import { checkSignal, refuse } from '../checks.js';
import { paceOf } from '../polling/options.js';

/** What the observable of a motion adds to the motion's own options. */
export interface ProgressOptions {
  /** Whole milliseconds between two reports. Default: 10. */
  readonly periodMs?: number;
}

/** One run of a motion. */
export interface Run<Progress> {
  readonly finished: Promise<void>;
  progress(done: boolean): Progress;
}

/** Nobody is left to take the error, but an axis that may still be moving must not go unreported. */
function warnIfFailed(error: unknown): void {
  if (error instanceof MotionError && error.reason === 'failed') process.emitWarning(error);
}

/**
 * Starts a motion for each subscriber, and aborts its signal on unsubscribe. That stops this motion
 * and no other. An error is passed on only when core rejects, which is once the axes stand.
 */
export function coldMotion<Options extends WaitOptions, Progress>(
  action: string,
  subject: Axis | Group,
  options: Options & ProgressOptions,
  start: (options: Options) => Run<Progress>,
): Observable<Progress> {
  if (typeof options !== 'object' || options === null)
    refuse(action, 'options', options, 'an object');
  const { periodMs: asked, signal, ...rest } = options;
  const { periodMs } = paceOf(action, { periodMs: asked });
  checkSignal(action, 'signal', signal);

  return new Observable<Progress>((subscriber) => {
    const stop = new AbortController();
    const passOn = (): void => stop.abort(signal?.reason);
    if (signal?.aborted) passOn();
    const run = start({ ...rest, signal: stop.signal } as Options);
    signal?.addEventListener('abort', passOn);

    let unreadable: { error: unknown } | undefined;
    const report = (done: boolean): void => {
      try {
        if (!unreadable) subscriber.next(run.progress(done));
      } catch (error) {
        unreadable = { error };
        stop.abort(error);
      }
    };
    const { clock } = subject.card.system;
    let reported = false;
    let cancel = clock.every(periodMs, () => {
      reported = true;
      report(false);
    });
    run.finished.then(
      () => {
        if (!subscriber.closed) report(true);
        if (unreadable) subscriber.error(unreadable.error);
        else subscriber.complete();
      },
      (error: unknown) => {
        if (subscriber.closed) return warnIfFailed(error);
        const ours = error instanceof MotionError && error.reason === 'interrupted';
        const fail = (): void => subscriber.error(unreadable && ours ? unreadable.error : error);
        if (reported) return fail();
        // A refusal comes at once, so `retry` would spin without ever letting a timer or signal in.
        cancel();
        cancel = clock.after(1, fail);
      },
    );
    return () => {
      cancel();
      signal?.removeEventListener('abort', passOn);
      stop.abort(new Error(`${action} was unsubscribed.`));
    };
  });
}
