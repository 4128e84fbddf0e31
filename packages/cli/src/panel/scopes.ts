/** Samples for the scopes of the viewers. Those that show the same share one sampler. */
import type { Axis } from '@pci-dmc/core';
import { formatHead, type Signal } from '@pci-dmc/core/internal';
import { sample, type SampleBatch } from '@pci-dmc/rx';
import { finalize, map, share, type Observable } from 'rxjs';
import { addressOf } from '../machine/axes.js';
import { seriesOf } from '../machine/recorder.js';
import { LEADING_COLUMNS, type ScopeHead } from './messages.js';

/** A page draws once for each batch. */
const BATCH_MS = 20;
const PERIOD_MS = 1;

export interface Frames {
  readonly count: number;
  readonly columns: Float64Array;
}

interface Scope {
  readonly head: ScopeHead;
  readonly frames$: Observable<Frames>;
}

function pack(
  { length, timeMs, period, axes }: SampleBatch<Signal | 'linkErrors'>,
  signals: readonly Signal[],
): Frames {
  const columns = new Float64Array(length * (LEADING_COLUMNS + axes.length * signals.length));
  const seconds = timeMs.map((ms) => ms / 1000);
  const failing = period.map((_, row) =>
    Number(axes.some(({ linkErrors }) => linkErrors[row]! > 0)),
  );
  [
    seconds,
    period,
    failing,
    ...axes.flatMap((axis) => signals.map((signal) => axis[signal])),
  ].forEach((column, index) => columns.set(column, index * length));
  return { count: length, columns };
}

export class Scopes {
  readonly #running = new Map<string, Scope>();

  constructor(private readonly source: string) {}

  /** Throws if an axis lacks a signal. */
  of(axes: readonly Axis[], signals: readonly Signal[]): Scope {
    const key = [...axes.map(addressOf), ...signals].join();
    const running = this.#running.get(key);
    if (running) return running;
    const series = seriesOf(axes, signals);
    const recordingHead = formatHead({ source: this.source, periodMs: PERIOD_MS, series });
    const options = {
      signals: [...signals, 'linkErrors' as const],
      periodMs: PERIOD_MS,
      batchMs: BATCH_MS,
    };
    const scope: Scope = {
      head: { type: 'scope', series, recordingHead },
      frames$: sample(axes, options).pipe(
        map((batch) => pack(batch, signals)),
        finalize(() => this.#running.delete(key)),
        share(),
      ),
    };
    this.#running.set(key, scope);
    return scope;
  }
}
