import { inspect } from 'node:util';
import type { Axis, MonitorIndex } from '@pci-dmc/core';
import { CONSTANTS, formatAddress, type CancelTimer } from '@pci-dmc/ffi';
import { distinctUntilChanged, shareReplay, type Observable, type Subscriber } from 'rxjs';
import { hubOf } from '../polling/hub.js';
import type { Pace } from '../polling/options.js';

/** A node shows one monitor at a time and core hands out the turns, so the poller cannot read it. */
function keepReading(
  axis: Axis,
  index: MonitorIndex,
  { periodMs, background }: Pace,
  subscriber: Subscriber<number>,
): void {
  const { system } = axis.card;
  const { clock } = system;
  const reading = new AbortController();
  let cancel: CancelTimer | undefined;
  subscriber.add(() => {
    cancel?.();
    reading.abort();
  });

  const fail = (error: unknown): void => {
    // Closing breaks off the read, and then completes the stream.
    if (system.closed || subscriber.closed) return;
    // At once, `retry()` on a lasting fault would spin and never let the event loop stop an axis.
    cancel = clock.after(CONSTANTS.monitorSwitchMs, () => subscriber.error(error), { background });
  };
  const read = (): void => {
    const due = clock.now() + periodMs;
    axis.readMonitor(index, { signal: reading.signal }).then((value) => {
      subscriber.next(value);
      if (!subscriber.closed) cancel = clock.after(due - clock.now(), read, { background });
    }, fail);
  };
  read();
}

export function watchMonitor(axis: Axis, index: MonitorIndex, pace: Pace): Observable<number> {
  const hub = hubOf(axis.card.system);
  const key = `monitor ${inspect([index, pace])} of ${formatAddress(axis.address)}`;
  return hub.shared(key, () =>
    hub
      .whileOpen<number>((subscriber) => keepReading(axis, index, pace, subscriber))
      .pipe(distinctUntilChanged(), shareReplay({ bufferSize: 1, refCount: true })),
  );
}
