/** One client's subscriptions to streams. Each stays bounded however long the client stands still. */
import { Axis, StateError, type Group } from '@pci-dmc/core';
import { capture, observe, type Sampled, type WatchOptions } from '@pci-dmc/rx';
import type { HostSampleOptions, Sampler } from '@pci-dmc/rx/internal';
import { isObservable, type Observable } from 'rxjs';
import type { HostCaptureOptions, StreamNews, Subscription } from '../../objects/streams.js';
import { badRequest } from '../../protocol/errors.js';

const MAX_SUBSCRIPTIONS = 256;
const MAX_CAPTURES = 8;
const MAX_WAITING_VALUES = 10_000;
const DEFAULT_BATCH_MS = 50;
/** These choose a monitor or switch interrupts on, which would disturb the client with control. */
const NEED_CONTROL = ['monitor', 'interrupts'];

/** What subscriptions need of their client's session. */
interface Subscriber {
  assertControl(action: string): void;
  sample(axes: readonly Axis[], options?: HostSampleOptions): Sampler;
}

function gathering(stream: Observable<unknown>): Subscription {
  const values: unknown[] = [];
  const takers = new Set<() => void>();
  let end: { readonly error?: unknown } | undefined;
  const ended = new AbortController();

  function finish(error?: unknown): void {
    end ??= { error };
    ended.abort();
    for (const wake of takers) wake();
  }
  const subscription = stream.subscribe({
    next(value) {
      if (values.length === MAX_WAITING_VALUES)
        return finish(
          new StateError(`The stream has ended, because ${values.length} values were not read.`),
        );
      values.push(value);
      for (const wake of takers) wake();
    },
    error: finish,
    complete: finish,
  });
  ended.signal.addEventListener('abort', () => subscription.unsubscribe());

  return {
    async take(signal) {
      while (values.length === 0 && !end) {
        signal.throwIfAborted();
        await new Promise<void>((resolve) => {
          const wake = (): void => {
            takers.delete(wake);
            signal.removeEventListener('abort', wake);
            resolve();
          };
          takers.add(wake);
          signal.addEventListener('abort', wake);
        });
      }
      return { values: values.splice(0), ended: end !== undefined, error: end?.error };
    },
    stop: () => finish(),
    close: () => finish(),
  };
}

/** The frames wait in the sampler's own buffer, which counts those that do not fit. */
function batching(sampler: Sampler, axis: Axis, batchMs: number): Subscription {
  let last: StreamNews | undefined;
  function takeNow(): StreamNews {
    if (last) return last;
    const { batch, ended, error } = sampler.take();
    if (ended) last = { values: [], ended, error };
    return { values: batch ? [batch] : [], ended, error };
  }
  const { clock } = axis.card.system;
  let dueMs = clock.now() + batchMs;
  const stop = (): void => {
    dueMs = -Infinity;
    if (!last) sampler.stop();
  };
  return {
    async take(signal) {
      for (;;) {
        if (clock.now() < dueMs) await clock.sleep(dueMs - clock.now(), signal);
        dueMs = clock.now() + batchMs;
        const news = takeNow();
        if (news.values.length > 0 || news.ended) return news;
      }
    },
    stop,
    close() {
      stop();
      takeNow();
    },
  };
}

function streamOf(name: string, subject: unknown, args: unknown[], options: WatchOptions) {
  const streams = observe(subject as Axis, options) as unknown as Record<string, unknown>;
  const member = typeof name === 'string' ? streams[`${name}$`] : undefined;
  const stream: unknown = typeof member === 'function' ? member.apply(streams, args) : member;
  return isObservable(stream) ? stream : badRequest('the object has no stream of that name');
}

export class Subscriptions {
  readonly #open = new Map<Subscription, string>();

  constructor(private readonly client: Subscriber) {}

  add(
    name: string,
    subject: unknown,
    args: unknown[] = [],
    options: WatchOptions = {},
  ): Subscription {
    const captures = [...this.#open.values()].filter((other) => other === 'capture').length;
    if (this.#open.size >= MAX_SUBSCRIPTIONS || (name === 'capture' && captures >= MAX_CAPTURES))
      badRequest(`a client has at most ${MAX_SUBSCRIPTIONS} streams, and ${MAX_CAPTURES} captures`);
    if (NEED_CONTROL.includes(name)) this.client.assertControl(`The stream ${name}`);
    const inner = this.#subscribe(name, subject, args, options);
    this.#open.set(inner, name);
    return { ...inner, close: () => void (this.#open.delete(inner) && inner.close()) };
  }

  closeAll(): void {
    for (const subscription of this.#open.keys()) subscription.close();
    this.#open.clear();
  }

  #subscribe(name: string, subject: unknown, args: unknown[], options: WatchOptions): Subscription {
    if (name === 'capture')
      return gathering(capture(subject as Sampled, args[0] as HostCaptureOptions));
    if (name !== 'sample') return gathering(streamOf(name, subject, args, options));
    const sampling = args[0] as HostSampleOptions | undefined;
    const sampler = this.client.sample(subject as Axis[], sampling);
    const first = [subject as Axis | Group | Axis[]].flat()[0]!;
    const batchMs = sampling?.batchMs ?? Math.max(DEFAULT_BATCH_MS, sampling?.periodMs ?? 1);
    return batching(sampler, first instanceof Axis ? first : first.axes[0]!, batchMs);
  }
}
