import { Observable, share } from 'rxjs';
import { rateLimited } from '../polling/rate-limiter.js';
import type { SampleBatch } from './batches.js';
import { hostOf } from '../polling/host.js';
import { HostSession, type SamplingHost } from './host-session.js';
import { planOf, type Plan, type Sampled, type SampleOptions } from './plan.js';
import { Session } from './session.js';
import type { Signal } from './signals.js';

/**
 * Batches to subscribe to, or to loop over with `for await`. Subscribers share one sampler. A loop
 * has its own, and takes a batch only when it is ready: use it where batches are written somewhere
 * slow, since `concatMap` would queue them without bound.
 */
export type Sampling<S extends Signal = Signal> = Observable<SampleBatch<S>> &
  AsyncIterable<SampleBatch<S>>;

function sessionOf(plan: Plan, onNews: () => void): Session | HostSession {
  const host = hostOf<SamplingHost>(plan.system);
  return host ? new HostSession(host, plan, onNews) : new Session(plan, onNews);
}

export function pushBatches(plan: Plan): Observable<SampleBatch> {
  const batches = new Observable<SampleBatch>((subscriber) => {
    const session = sessionOf(plan, () => {
      const batch = session.take();
      const { ended, failure } = session;
      if (batch) subscriber.next(batch);
      if (failure) subscriber.error(failure.error);
      else if (ended) subscriber.complete();
    });
    subscriber.add(() => session.stop());
    session.start();
  });
  return rateLimited(plan.system, batches);
}

async function* pullBatches(plan: Plan): AsyncGenerator<SampleBatch> {
  let wake: (() => void) | undefined;
  const session = sessionOf(plan, () => wake?.());
  try {
    session.start();
    for (let last = false; !last;) {
      if (!session.ended) await new Promise<void>((resolve) => (wake = resolve));
      const batch = session.take();
      last = session.ended;
      if (batch) yield batch;
    }
    if (session.failure) throw session.failure.error;
  } finally {
    session.stop();
  }
}

/**
 * Takes timestamped frames of chosen signals, down to one in each 1 ms cycle, in the axes' units.
 * With Delta's library a thread of its own takes them, so a busy main thread loses none; the
 * simulator gives every cycle exactly. Each batch says in `stats` what was lost.
 *
 * It completes after `durationMs`, on `stopSignal` or when the system closes. If a read fails, the frames so far
 * come first, and then the error.
 */
export function sample<S extends Signal = 'position'>(
  axes: Sampled,
  options: SampleOptions<S> = {},
): Sampling<S> {
  const plan = planOf({ name: 'sample' }, axes, options);
  return Object.assign(pushBatches(plan).pipe(share()), {
    [Symbol.asyncIterator]: () => pullBatches(plan),
  });
}
