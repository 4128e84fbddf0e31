/** Samples axes into a recording. Each batch is written as it comes, so a killed run keeps its rows. */
import { closeSync, openSync, writeFileSync } from 'node:fs';
import type { Axis } from '@pci-dmc/core';
import { formatHead, formatRow, type Signal } from '@pci-dmc/core/internal';
import { sample, type SampleBatch } from '@pci-dmc/rx';
import { lastValueFrom, tap } from 'rxjs';
import { accessing } from '../files/lines.js';
import { decimalsOf, labelOf, unitOf } from './axes.js';

export interface RecordingPlan {
  readonly file: string;
  readonly source: string;
  readonly axes: readonly Axis[];
  readonly signals: readonly Signal[];
  readonly periodMs: number;
  readonly durationMs?: number;
}

function columnOf(axis: Axis, signal: Signal): { unit: string; decimals: number } {
  if (signal === 'rpm' || signal === 'torque')
    return { unit: signal === 'rpm' ? 'rpm' : '%', decimals: 1 };
  const unit = unitOf(axis.settings);
  return { unit: signal === 'velocity' ? `${unit}/s` : unit, decimals: decimalsOf(axis.settings) };
}

/** The columns of a recording, axis by axis. */
export function seriesOf(
  axes: readonly Axis[],
  signals: readonly Signal[],
): { axis: string; signal: Signal; unit: string; decimals: number }[] {
  return axes.flatMap((axis) =>
    signals.map((signal) => ({ axis: labelOf(axis), signal, ...columnOf(axis, signal) })),
  );
}

export class Recorder {
  rows = 0;
  /** Periods without a row, whether the sampler or the disk was late. */
  missed = 0;
  seconds = 0;
  /** For each axis whose link failed, the time of the first row that repeats old values. */
  readonly staleFrom = new Map<string, number>();
  #nextPeriod = 0;

  constructor(private readonly plan: RecordingPlan) {}

  /**
   * Records for the plan's duration, or until `work` ends. `work` starts once the first rows are
   * in, and gets a signal that says that the recording has ended.
   */
  async run(work: (ended: AbortSignal) => Promise<void>): Promise<void> {
    const { file, source, axes, signals, periodMs, durationMs } = this.plan;
    const [stop, ended] = [new AbortController(), new AbortController()];
    let working: Promise<void> | undefined;
    const sampling = sample(axes, {
      signals: [...signals, 'linkErrors'],
      periodMs,
      durationMs,
      batchMs: 50,
      stopSignal: stop.signal,
      onStart: () => {
        working = work(ended.signal).finally(() => stop.abort());
        // It is awaited below, once the last rows are written.
        working.catch(() => undefined);
      },
    });
    const series = seriesOf(axes, signals);
    const descriptor = accessing(file, 'written', () => openSync(file, 'w'));
    const write = (text: string): void =>
      accessing(file, 'written', () => writeFileSync(descriptor, text));
    try {
      write(formatHead({ source, periodMs, series }));
      await lastValueFrom(sampling.pipe(tap((batch) => write(this.#format(batch)))), {
        defaultValue: undefined,
      });
    } finally {
      closeSync(descriptor);
      ended.abort();
    }
    await working;
  }

  #format({
    length,
    timeMs,
    period,
    axes: values,
    stats,
  }: SampleBatch<Signal | 'linkErrors'>): string {
    const { axes, signals } = this.plan;
    const columns = axes.flatMap((axis, i) =>
      signals.map((signal) => ({
        values: values[i]![signal],
        decimals: columnOf(axis, signal).decimals,
      })),
    );
    let text = '';
    for (let row = 0; row < length; row++) {
      this.seconds = timeMs[row]! / 1000;
      text += formatRow(this.seconds, columns, row, period[row]! - this.#nextPeriod);
      this.#nextPeriod = period[row]! + 1;
    }
    for (const [i, axis] of axes.entries()) {
      const row = values[i]!.linkErrors.findIndex((errors) => errors > 0);
      if (row >= 0 && !this.staleFrom.has(labelOf(axis)))
        this.staleFrom.set(labelOf(axis), timeMs[row]! / 1000);
    }
    this.rows = stats.frames;
    this.missed = stats.missed + stats.dropped;
    return text;
  }
}
