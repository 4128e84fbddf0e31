import { MotionError, type Axis, type Group, type WaitOptions } from '@pci-dmc/core';
import { checkSignal, refuse, type Caller } from '@pci-dmc/core/internal';
import { Observable } from 'rxjs';
import { rateLimited, endWithoutSpin } from '../polling/rate-limiter.js';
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
  call: Caller,
  subject: Axis | Group,
  options: Options & ProgressOptions,
  /** `fail` stops the motion, which then gives that error. */
  start: (options: Options, fail: (error: unknown) => void) => Run<Progress>,
): Observable<Progress> {
  if (typeof options !== 'object' || options === null)
    refuse(call, 'options', options, 'an object');
  const { periodMs: asked, signal, ...rest } = options;
  const { periodMs } = paceOf(call, { periodMs: asked });
  checkSignal(call, 'signal', signal);

  const { system } = subject.card;
  const { clock } = system;
  const motion = new Observable<Progress>((subscriber) => {
    const stop = new AbortController();
    const passOn = (): void => stop.abort(signal?.reason);
    if (signal?.aborted) passOn();
    let failure: { error: unknown } | undefined;
    const fail = (error: unknown): void => {
      failure ??= { error };
      stop.abort(error);
    };
    const run = start({ ...rest, signal: stop.signal } as Options, fail);
    signal?.addEventListener('abort', passOn);

    const report = (done: boolean): void => {
      try {
        if (!failure) subscriber.next(run.progress(done));
      } catch (error) {
        fail(error);
      }
    };
    const cancelReports = clock.every(periodMs, () => report(false));
    let waited = false;
    let cancelWait = clock.after(1, () => (waited = true));
    run.finished.then(
      () => {
        if (!subscriber.closed) report(true);
        cancelReports();
        const end = (): void => (failure ? subscriber.error(failure.error) : subscriber.complete());
        if (waited) end();
        else endWithoutSpin(system, end);
      },
      (error: unknown) => {
        if (subscriber.closed) return warnIfFailed(error);
        const ours = error instanceof MotionError && error.reason === 'interrupted';
        const end = (): void => subscriber.error(failure && ours ? failure.error : error);
        if (waited) return end();
        cancelReports();
        cancelWait();
        // A refusal comes at once, so `retry` would spin without ever letting a timer or signal in.
        if (system.closed) endWithoutSpin(system, end);
        else cancelWait = clock.after(1, end);
      },
    );
    return () => {
      cancelReports();
      cancelWait();
      signal?.removeEventListener('abort', passOn);
      stop.abort(new Error(`${call.name} was unsubscribed.`));
    };
  });
  return rateLimited(system, motion);
}
