/** What the scope holds and which part of it is in view. It draws nothing. */
import type { ScopeHead } from '../../../src/panel/messages.js';
import type { Mark, Span } from '../../charts/traces.js';
import { History, type Capture } from './history.js';
import { JobTrace } from './job-trace.js';

/** The share of the view that follows a trigger. */
const AFTER_TRIGGER = 0.75;
const SHORTEST_SECONDS = 0.005;

export interface Trigger {
  /** The place of a series. */
  readonly series: number;
  readonly level: number;
  readonly rising: boolean;
}

export class ScopeModel {
  head: ScopeHead = { type: 'scope', series: [], recordingHead: '' };
  /** Set until the frames that follow it are in. */
  trigger: Trigger | undefined;
  triggeredAt: number | undefined;
  #seconds = 10;
  #history = new History(0);
  #trace: JobTrace | undefined;
  #frozen: { capture: Capture; span: Span } | undefined;

  get frozen(): boolean {
    return this.#frozen !== undefined;
  }

  get capture(): Capture {
    return this.#frozen?.capture ?? this.#history.rows;
  }

  /** The way of a job, which the XY chart shows in place of the time in view. */
  get trace(): Capture['columns'] | undefined {
    return this.frozen ? undefined : this.#trace?.columns;
  }

  /** Starts the trace of a job anew, or ends it. */
  traceJob(wanted: boolean): void {
    const { series } = this.head;
    const positions = series.flatMap(({ signal }, i) => (signal === 'position' ? [i] : []));
    this.#trace = wanted ? new JobTrace(series.length, positions) : undefined;
  }

  get marks(): Mark[] {
    return this.triggeredAt === undefined ? [] : [{ time: this.triggeredAt, text: '' }];
  }

  get seconds(): number {
    return this.#seconds;
  }

  /** The time in view. It fills from the left, and then scrolls. */
  get span(): Span {
    if (this.#frozen) return this.#frozen.span;
    const { times } = this.capture;
    const from = Math.max(times[0] ?? 0, (times.at(-1) ?? 0) - this.#seconds);
    return [from, from + this.#seconds];
  }

  /** Tells whether the series are new. The same come again after a lost connection. */
  begin(head: ScopeHead): boolean {
    this.#history = new History(head.series.length);
    if (head.recordingHead === this.head.recordingHead) {
      if (!this.frozen) this.triggeredAt = undefined;
      return false;
    }
    this.head = head;
    this.traceJob(this.#trace !== undefined);
    this.run();
    return true;
  }

  append(frames: Float64Array): void {
    const count = this.#history.append(frames);
    this.#trace?.append(this.#history.rows, count);
    if (!this.trigger) return;
    const { times, columns } = this.#history.rows;
    const { series, level, rising } = this.trigger;
    const [values, sign] = [columns[series]!, rising ? 1 : -1];
    for (let row = Math.max(times.length - count, 1); row < times.length; row++) {
      if (sign * values[row - 1]! < sign * level && sign * values[row]! >= sign * level)
        this.triggeredAt ??= times[row];
    }
    const end = (this.triggeredAt ?? Infinity) + AFTER_TRIGGER * this.#seconds;
    if (times.at(-1)! >= end) this.freeze([end - this.#seconds, end]);
  }

  /** Scrolls again, and with a trigger waits for that. */
  run(trigger?: Trigger): void {
    this.#frozen = undefined;
    this.trigger = trigger;
    this.triggeredAt = undefined;
  }

  freeze([from, to] = this.span): void {
    const capture = this.#frozen?.capture ?? structuredClone(this.#history.rows);
    this.#frozen = { capture, span: [from, Math.max(to, from + SHORTEST_SECONDS)] };
    this.trigger = undefined;
  }

  /** Without a span, a frozen view goes out to all that was kept. */
  zoom(span: Span | undefined): void {
    const { times } = this.capture;
    if (span) this.freeze(span);
    else if (this.frozen && times.length > 0) this.freeze([times[0]!, times.at(-1)!]);
  }

  /** A frozen view keeps its middle, as far as there are frames. */
  setSeconds(seconds: number): void {
    this.#seconds = seconds;
    if (!this.frozen) return;
    const [[from, to], { times }] = [this.span, this.capture];
    const latest = Math.min((from + to - seconds) / 2, (times.at(-1) ?? 0) - seconds);
    const start = Math.max(latest, times[0] ?? 0);
    this.freeze([start, start + seconds]);
  }
}
