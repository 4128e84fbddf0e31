/** Runs a program as one path after another. A pause or a new S ends a path. */
import { isDeepStrictEqual } from 'node:util';
import { MotionError, StateError, type PathAction, type Segment, type System } from '@pci-dmc/core';
import { measuresOf } from '@pci-dmc/core/internal';
import { AT_THE_END } from '../reader/codes.js';
import { Lines } from '../reader/lines.js';
import { BadLine } from '../reader/problems.js';
import type { Source } from '../reader/source.js';
import type { Step } from '../reader/steps.js';
import { checkProgram, lineOf, type Checked } from './check.js';
import { Pass } from './pass.js';
import { SegmentMaker, withoutIdleSpeeds } from './segments.js';
import { setUp, type Setup } from './setup.js';
import { SpindleSpeed } from './spindle.js';
import type { JobSummary, RunOptions } from './types.js';

type Break = Extract<Step, { kind: 'pause' | 'speed' }>;

/** Longer than an analog output takes to be configured. */
const ANALOG_SETUP_SECONDS = 0.25;

const stopCountOf = (system: System, axis: string): number =>
  measuresOf(system.axis(axis)).stopCount();

/** Under an interlock that stops, every axis counts as stopped, so that its clearing starts nothing. */
function stopCounts(system: System, { slides }: Setup): Map<string, number> {
  const barred = system.interlocks.some(({ action, active }) => action !== 'pause' && active);
  return new Map(barred ? [] : slides.map(({ name }) => [name, stopCountOf(system, name)]));
}

class Run {
  readonly #maker: SegmentMaker;
  readonly #steps: Iterator<Step>;
  /** Follows the running line, for its text. */
  readonly #texts: Lines;
  /** The outputs that the program has switched, or is about to. */
  readonly #outputs = new Set<string>();
  #spindle: SpindleSpeed | undefined;
  #break: Break | undefined;
  #line = 0;

  constructor(
    private readonly system: System,
    private readonly checked: Checked,
    pass: Pass,
    private readonly options: RunOptions,
    private readonly stopper: AbortController,
    /** The `stopCount` of each axis when the job was asked for. */
    private readonly stops: ReadonlyMap<string, number>,
  ) {
    const { source, setup, members } = checked;
    this.#maker = new SegmentMaker(system, setup, members, pass.approach.start);
    this.#steps = withoutIdleSpeeds(pass.steps(), setup);
    this.#texts = new Lines(source);
  }

  async toTheEnd(): Promise<void> {
    try {
      await this.#playAll();
    } catch (error) {
      // Axes that were busy from the start belong to another job, and so do the outputs.
      const refused = this.#line === 0 && error instanceof MotionError && error.reason === 'busy';
      throw this.#withLine(error, refused ? [] : this.#switchOff());
    }
  }

  async #playAll(): Promise<void> {
    const { system, options, checked } = this;
    const { spindleSpeed } = checked.setup.settings;
    if (spindleSpeed) {
      // The first path waits out a pause, and refuses axes that are busy with another job's spindle.
      await this.#follow([this.#standing(0)]);
      // The second lets a stop end the job while the output is configured.
      await this.#alongside(this.#follow([this.#standing(ANALOG_SETUP_SECONDS)]), async () => {
        this.#spindle = await SpindleSpeed.open(system, spindleSpeed, this.stopper.signal);
      });
    }
    await this.#follow(this.#nextPath());
    for (let step; (step = this.#break);) {
      this.#reach(step.line);
      if (step.kind === 'speed') {
        this.#spindle!.set(step.speed);
        await this.#follow(this.#nextPath());
        continue;
      }
      const { line, code, tool } = step;
      // The next path waits under the pause. So a stop ends the job, and no later resume revives it.
      const pausing = system.pause();
      await this.#alongside(this.#follow(this.#nextPath()), async () => {
        await pausing;
        const told = options.onPause?.({ line, code, tool, text: this.#textOf(line) });
        // A handler that waits for the operator must not hold up a resume from elsewhere.
        Promise.resolve(told).catch((error: unknown) => this.stopper.abort(error));
      });
    }
    this.#spindle?.set(0);
  }

  /** Waits for both. If one fails, the other is ended first. */
  async #alongside(path: Promise<void>, work: () => Promise<void>): Promise<void> {
    const errors: unknown[] = [];
    const fail = (error: unknown): void => {
      errors.push(error);
      this.stopper.abort(error);
    };
    await Promise.all([path.catch(fail), work().catch(fail)]);
    if (errors.length > 0) throw errors[0];
  }

  async #follow(segments: Iterable<Segment | PathAction>): Promise<void> {
    const maker = this.#maker;
    maker.beginPath();
    await maker.group.follow(this.#unlessStopped(segments), {
      ...maker.options,
      signal: this.stopper.signal,
      onProgress: ({ tag }) => typeof tag === 'number' && this.#reach(tag),
    });
  }

  /** A stop before the first path, or between two, finds no motion to end. Now that one has the axes, it ends this. */
  *#unlessStopped(segments: Iterable<Segment | PathAction>): Generator<Segment | PathAction> {
    const stopped = this.checked.members.find(
      ({ name }) => stopCountOf(this.system, name) !== this.stops.get(name),
    );
    if (stopped) this.stopper.abort(new Error(`${stopped.name} was stopped.`));
    else yield* segments;
  }

  *#nextPath(): Generator<Segment | PathAction> {
    this.#break = undefined;
    // A path is never empty, so that each waits out a pause.
    yield this.#standing(0);
    for (let next; !(next = this.#steps.next()).done;) {
      const step = next.value;
      if (step.kind === 'pause' || step.kind === 'speed') return void (this.#break = step);
      if (step.kind === 'output') this.#outputs.add(step.name);
      yield* this.#maker.segmentsOf(step);
    }
  }

  #standing(seconds: number): PathAction {
    return { kind: 'dwell', seconds, tag: this.#line || this.checked.fromLine };
  }

  #reach(line: number): void {
    if (line <= this.#line) return;
    this.#line = line;
    const { summary, timetable } = this.checked;
    this.options.onProgress?.({
      line,
      text: this.#textOf(line),
      secondsLeft: Math.max(summary.seconds - timetable.secondsAt(line), 0),
    });
  }

  #textOf(line: number): string {
    const texts = this.#texts;
    try {
      while (texts.number < line && texts.next());
    } catch (error) {
      // The reader is ahead, and ends the job if it needs what cannot be read.
      if (!(error instanceof BadLine)) throw error;
    }
    return texts.number === line ? texts.text : '';
  }

  /** Gives the program's outputs their safe values, or else those of M5 and M9. Tells what failed. */
  #switchOff(): string[] {
    const { codes } = this.checked.setup.dialect;
    const atTheEnd = new Map(
      AT_THE_END.flatMap((code) =>
        typeof codes[code] === 'object' ? Object.entries(codes[code]) : [],
      ),
    );
    const failures: string[] = [];
    const attempt = (what: string, step: () => void): void => {
      try {
        if (!this.system.closed) step();
      } catch (error) {
        failures.push(`${what} could not be switched off: ${(error as Error).message}`);
      }
    };
    for (const name of this.#outputs) {
      attempt(name, () => {
        const output = this.system.output(name);
        const value = output.safe ?? atTheEnd.get(name);
        if (value !== undefined) output.set(value);
      });
    }
    attempt('The output of S', () => this.#spindle?.set(0));
    return failures;
  }

  /** The error keeps its class and its fields. The user's own reason for aborting stays as it is. */
  #withLine(error: unknown, failures: readonly string[]): unknown {
    if (!(error instanceof Error) || error === this.options.signal?.reason) return error;
    const running = error instanceof MotionError ? error.progress?.tag : undefined;
    const line = lineOf(error) ?? running ?? (this.#line || this.checked.fromLine);
    const value = [`${this.checked.source.name}:${line}: ${error.message}`, ...failures].join('\n');
    return Object.defineProperty(error, 'message', { value, writable: true, configurable: true });
  }
}

/** @param earlier A check that need not be made again, if nothing has changed since. */
export async function runProgram(
  system: System,
  { source, blockDelete }: { readonly source: Source; readonly blockDelete: boolean },
  earlier: Checked | undefined,
  options: RunOptions,
): Promise<JobSummary> {
  const { fromLine = 1, signal } = options;
  const stopper = new AbortController();
  const abort = (): void => stopper.abort(signal!.reason);
  signal?.addEventListener('abort', abort);
  // A stop need not wait for a long check to end.
  const stopListening = system.onEvent(({ kind, message }) => {
    if (kind === 'stop' || kind === 'emergency-stop')
      queueMicrotask(() => stopper.abort(new Error(message)));
  });
  try {
    const setup = setUp(system, blockDelete);
    const stops = stopCounts(system, setup);
    const checked =
      earlier?.fromLine === fromLine && isDeepStrictEqual(earlier.setup, setup)
        ? earlier
        : await checkProgram(system, source, setup, { fromLine, signal });
    const pass = await Pass.begin(source, setup, fromLine, signal);
    // Axes that move are refused as busy by the first path.
    const busy = checked.members.some(({ name }) => system.axis(name).moving);
    if (!busy && !isDeepStrictEqual(setup, setUp(system, blockDelete)))
      throw new StateError(
        `${source.name}: a position, an offset or a limit changed while the program was checked. Run it again.`,
      );
    await new Run(system, checked, pass, options, stopper, stops).toTheEnd();
    return checked.summary;
  } finally {
    stopListening();
    signal?.removeEventListener('abort', abort);
  }
}
