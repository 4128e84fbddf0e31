import { sleepOn, type CancelTimer, type Clock, type TimerOptions } from '@pci-dmc/ffi';
import { FastPacing, manualPacing, RealPacing, type Pacing } from './pacing.js';
import { ROUNDING_MS, Timeline, type Plant } from './timeline.js';
import { Turns } from './turns.js';

/**
 * How simulated time passes: with the wall clock (`real`), as fast as it can whenever the program
 * waits on the clock (`fast`), or only when told to (`manual`).
 */
export type TimeMode = 'real' | 'fast' | 'manual';

/** Options of `Simulator.run`. */
export interface RunOptions {
  /** Simulated time after which to give up. The default is ten minutes. */
  readonly limitMs?: number;
}

const DEFAULT_RUN_LIMIT_MS = 600_000;

function checkDuration(name: string, ms: number): void {
  if (typeof ms !== 'number' || !(ms >= 0) || ms === Infinity) {
    throw new RangeError(`${name} needs a finite time of 0 ms or more, not ${String(ms)}.`);
  }
}

/** The simulator's clock, and the ways to move it on. */
export class SimulatedTime {
  readonly clock: Clock;
  readonly pacing: Pacing;
  private readonly timeline: Timeline;
  private readonly turns = new Turns();
  /** What `advance` was given beyond whole cycles. */
  private fraction = 0;

  constructor(
    private readonly plant: Plant,
    mode: TimeMode,
    private readonly callMs: number,
  ) {
    checkDuration('callMs', callMs);
    this.timeline = new Timeline(plant);
    if (mode === 'manual') this.pacing = manualPacing;
    else this.pacing = new (mode === 'fast' ? FastPacing : RealPacing)(this.timeline);
    this.clock = {
      now: () => {
        this.pacing.catchUp();
        return plant.now;
      },
      after: (delayMs, callback, options) => this.addTimer(delayMs, false, callback, options),
      every: (periodMs, callback, options) => this.addTimer(periodMs, true, callback, options),
      sleep: (delayMs, signal) => sleepOn(this.clock, delayMs, signal),
    };
  }

  /** A call acts half way through its time, so a command is late and a reading is old. */
  beginCall(): void {
    if (this.timeline.observing) throw new Error('An onCycle listener must not call the driver.');
    this.pacing.catchUp();
    this.spendHalfCall();
  }

  endCall(): void {
    this.spendHalfCall();
  }

  onCycle(listener: () => void): () => void {
    if (typeof listener !== 'function') throw new TypeError('onCycle needs a function.');
    const { observers } = this.timeline;
    const observer = (): void => listener();
    this.pacing.catchUp();
    observers.add(observer);
    this.pacing.reschedule();
    return () => void observers.delete(observer);
  }

  advance(ms: number): void {
    const cycles = this.cyclesIn('advance', ms);
    const resume = this.pacing.suspend();
    try {
      this.timeline.runTo(this.plant.now + cycles);
    } finally {
      resume();
    }
    this.timeline.rethrow();
  }

  async advanceAsync(ms: number): Promise<void> {
    const cycles = this.cyclesIn('advanceAsync', ms);
    const resume = this.pacing.suspend();
    const end = this.plant.now + cycles;
    try {
      await this.turns.continuations();
      do {
        this.timeline.nextEvent(end);
        await this.turns.continuations();
      } while (this.plant.now < end);
    } finally {
      resume();
    }
    this.timeline.rethrow();
  }

  async run<T>(promise: PromiseLike<T>, options: RunOptions = {}): Promise<T> {
    const { limitMs = DEFAULT_RUN_LIMIT_MS } = options;
    checkDuration('limitMs', limitMs);
    const { plant, timeline } = this;
    let settled = false;
    const settle = (): void => void (settled = true);
    promise.then(settle, settle);
    const resume = this.pacing.suspend();
    const end = plant.now + limitMs;
    try {
      for (await this.turns.continuations(); !settled; await this.turns.continuations()) {
        if (plant.now >= end) {
          throw new Error(`The promise was still pending after ${limitMs} ms of simulated time.`);
        }
        if (timeline.timers.nextDue < Infinity) {
          timeline.nextEvent(Math.ceil(end));
        } else {
          // With no timer and nothing moving, only real I/O can settle it: go at the wall's pace.
          if (!plant.busy) await new Promise((resolve) => setTimeout(resolve, 1));
          if (!settled) timeline.nextEvent(plant.now + 1);
        }
        timeline.rethrow();
      }
    } finally {
      resume();
    }
    return promise;
  }

  private spendHalfCall(): void {
    if (this.callMs === 0) return;
    this.pacing.block(this.callMs / 2);
    this.timeline.spend(this.callMs / 2);
  }

  private cyclesIn(name: string, ms: number): number {
    checkDuration(name, ms);
    const cycles = Math.floor(this.fraction + ms + ROUNDING_MS);
    this.fraction += ms - cycles;
    return cycles;
  }

  private addTimer(
    ms: number,
    repeats: boolean,
    callback: () => void,
    options: TimerOptions | undefined,
  ): CancelTimer {
    if (Number.isNaN(Number(ms))) throw new RangeError('A timer needs a time in ms, not NaN.');
    // Such a timer never fires, and fast time must not try to reach it.
    if (ms === Infinity) return () => undefined;
    const delay = Math.max(1, ms);
    const due = this.clock.now() + delay;
    const remove = this.timeline.timers.add(due, repeats ? delay : undefined, callback, options);
    this.pacing.reschedule();
    return () => {
      remove();
      this.pacing.reschedule();
    };
  }
}
