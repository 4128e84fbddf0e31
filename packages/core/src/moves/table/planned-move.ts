import type { Caller } from '../../calls/checks.js';
import type { Motor } from '../../motor/motor.js';
import { AxisState } from '../../motor/state.js';
import type { Connection } from '../../connection/connection.js';
import { attempt, attemptEach } from '../../connection/errors.js';
import type { PathLimits } from '../../planning/look-ahead/limits.js';
import { PathPlanner, type Draft } from '../../planning/look-ahead/planner.js';
import type { PlannerSegment } from '../../planning/look-ahead/reader.js';
import type { LimitCheck } from '../../supervision/limit-check.js';
import type { PathProgress } from '../../supervision/motion-error.js';
import type { FeedControl, Phase, Slowdown, Task } from '../../supervision/task.js';
import type { Reading } from '../../cycle/readings.js';
import { pathOverride, PathRun } from '../../supervision/path-run.js';
import { originOf } from '../route.js';
import { Source } from '../source.js';
import { OutputSchedule } from './output-schedule.js';
import { LONGEST_STOP_SECONDS } from './writer/local-writer.js';
import { SegmentConverter, travelOf, type Cue, type Item } from './planned-segments.js';
import { pathLimitsOf, type PlanOptions } from './path-limits.js';
import { TablePlayer } from './player.js';

interface PlannedOptions extends PlanOptions {
  readonly onProgress?: (progress: PathProgress) => void;
}

/** Of an async source: two seconds of the shortest lines. */
const READ_AHEAD = 4096;
/** Beyond the card's rows: the least that is planned, and what is added at a time. */
const AHEAD_MS = 1300;
const BATCH_MS = 200;
/** Rows this near the card cannot wait for a late source. Timers on Windows take 16 ms. */
const URGENT_MS = 40;
/** How often a late source is asked again. */
const RETRY_MS = 5;
/** The card goes on taking rows while we plan. */
const FIRST_MARGIN_ROWS = 4;

/** Plans a path with look-ahead, and plays it through the table. Every change is a new plan. */
export class PlannedMove implements Task {
  readonly action: string;
  readonly state = AxisState.SynchronizedMotion;
  readonly path: PathRun;
  readonly reserved: readonly Motor[];
  readonly slowedBy = ['ddaRows'] as const;
  readonly feed: FeedControl = {
    // The planner keeps each axis's maxVelocity at any override.
    checkOverride: () => undefined,
    followOverride: (seconds) => {
      attempt(() => this.#change((row) => this.#setFeed(row, seconds)), this.#errors);
    },
    suspend: () => this.#player.suspend(),
  };
  readonly #connection: Connection;
  readonly #player: TablePlayer;
  readonly #limits: PathLimits;
  readonly #outputs: OutputSchedule;
  /** Met while planning for an override. They are the path's, and not that call's. */
  readonly #errors: unknown[] = [];
  #source: Source<Item> | undefined;
  #converter: SegmentConverter | undefined;
  #planner: PathPlanner<Cue> | undefined;
  /** The last row that is not part of a ramp for want of time or segments. */
  #firm = 0;
  #plannedAt = -Infinity;
  /** Those that the segments in hand were checked against, and the new checks if they have changed. */
  #softLimits: readonly unknown[] = [];
  #newLimits: readonly LimitCheck[] = [];
  #holding = false;
  #planning = false;
  /** What the next plan must take up, at the row where it begins. */
  #changes: ((row: number) => void)[] = [];

  constructor(
    private readonly call: Caller,
    readonly motors: readonly Motor[],
    all: readonly Motor[],
    private readonly segments: Iterable<Item> | AsyncIterable<Item>,
    private readonly options: PlannedOptions,
    counted = true,
  ) {
    this.action = call.name;
    this.#connection = motors[0]!.connection;
    this.#player = new TablePlayer(call, motors, all);
    this.reserved = this.#player.reserved;
    this.#limits = pathLimitsOf(call, motors, options, this.#player.rowMs);
    this.path = new PathRun(options.onProgress, counted);
    this.#outputs = new OutputSchedule(this.#connection, this.path, this.#player.rowMs);
  }

  /** By default, as fast as the limits allow. */
  stopSeconds(asked = 0): number {
    return asked;
  }

  check(limits: readonly LimitCheck[]): void {
    if (!this.#planner) return this.#prepare(limits);
    if (this.motors.some(({ softLimits }, i) => softLimits !== this.#softLimits[i]))
      this.#newLimits = limits;
    this.#player.checkLimits(limits);
  }

  #prepare(limitChecks: readonly LimitCheck[]): void {
    const { call, motors, segments, options } = this;
    this.#softLimits = motors.map(({ softLimits }) => softLimits);
    const origin = originOf(limitChecks);
    const converter = (): SegmentConverter =>
      new SegmentConverter(call, limitChecks, origin, this.#limits, options);
    // A list can be checked to its end before anything moves.
    if (Array.isArray(segments)) {
      const trial = converter();
      for (const item of segments as Item[]) trial.convert(item);
    }
    const source = (this.#source = new Source(call, 'segments', segments, READ_AHEAD, true));
    this.#converter = converter();
    const travel = (axis: number, heading: number): number => travelOf(limitChecks[axis]!, heading);
    this.#planner = new PathPlanner(
      origin.point,
      { ...this.#limits, travel },
      {
        take: () => this.#take(),
        get exhausted() {
          return source.exhausted;
        },
      },
    );
    this.#setFeed(0, 0);
    // What a generator gives first is checked before anything moves.
    if (source.primed) this.#draft(0);
    if (!this.#holding) this.#player.open(this.#limits);
  }

  start(): void {
    if (this.#holding) return this.#resume();
    this.#setFeed(0, 0);
    // An async source has had no turn yet, and the first poll is soon enough.
    if (this.#source!.primed) this.#plan();
  }

  observe(_: readonly Reading[], phase: Phase): void {
    if (phase === 'slowing' || phase === 'standing')
      this.path.update(this.#planner!.taken, this.#passed);
  }

  poll(readings: readonly Reading[]): boolean {
    const [player, planner] = [this.#player, this.#planner!];
    const fault = player.look(readings);
    if (fault) throw fault;
    if (this.#errors.length > 0) throw this.#errors[0];
    this.#outputs.confirm(player.played, this.#passed);
    planner.forget(player.played);
    const short = !planner.complete && this.#firm < player.sent + this.#rows(AHEAD_MS);
    if (short && this.#connection.clock.now() >= this.#plannedAt + RETRY_MS) this.#plan();
    if (!planner.complete || !player.drained) this.path.excuseDelay();
    if (!this.#holding) this.path.update(planner.taken, this.#passed);
    // The source and the handler are the user's code, and may have stopped or paused the path.
    if (this.#holding || !planner.complete || !player.drained) return false;
    if (!player.arrived(readings, this.options.tolerance)) return false;
    this.#converter!.route.rememberEnd();
    return true;
  }

  expectedMs(): number {
    return this.#player.remainingMs;
  }

  slowDown(duration: number): Slowdown {
    const seconds = Math.min(duration, LONGEST_STOP_SECONDS);
    this.#holding = true;
    this.#change((row) => this.#planner!.hold(row, seconds));
    const { poll, ...rest } = this.#player.slowdown(seconds * 1000);
    return {
      ...rest,
      poll: () => {
        // A source that asked for the stop may then have thrown.
        if (this.#changes.length > 0 && !this.#planning) this.#plan();
        return poll();
      },
    };
  }

  #resume(): void {
    this.#holding = false;
    this.#planner!.release();
    this.#player.open(this.#limits);
    this.#change((row) => this.#setFeed(row, 0));
  }

  cleanUp(): void {
    this.#holding = true;
    this.path.note(this.#planner?.taken ?? 0, this.#passed);
    attemptEach([this.#player, this.#source], (part) => part?.close());
  }

  get #passed(): number {
    return this.#planner?.row(this.#player.played).passed ?? 0;
  }

  #rows(ms: number): number {
    return Math.ceil((ms + this.#connection.pollMs) / this.#player.rowMs);
  }

  #setFeed(row: number, seconds: number): void {
    this.#planner!.setFeed(row, pathOverride(this.motors), seconds);
  }

  #change(change: (row: number) => void): void {
    this.#changes.push(change);
    // The source may call for a change while it is being read. The plan in hand then starts anew.
    if (!this.#planning) this.#plan();
  }

  /** Replaces the ramp to rest by more of the path or, after a change, all that the card lacks. */
  #plan(): void {
    const player = this.#player;
    for (let margin = FIRST_MARGIN_ROWS; player.isOpen; margin *= 2) {
      player.look();
      // An output that lies just after the firm rows may have to be switched within them.
      const { lead } = this.#outputs;
      const kept = this.#changes.length > 0 ? 0 : this.#firm - lead;
      const from = Math.min(Math.max(kept, player.sent + margin), player.lastRow);
      const changes = this.#changes.length;
      for (const change of this.#changes) change(from);
      const draft = this.#draft(from);
      const current = this.#changes.length === changes && this.#outputs.lead === lead;
      if (current && player.isOpen && this.#send(draft)) break;
    }
    this.#changes = [];
    this.#plannedAt = this.#connection.clock.now();
  }

  #draft(from: number): Draft {
    const { sent } = this.#player;
    const until = this.#holding ? Infinity : sent + this.#rows(AHEAD_MS + BATCH_MS);
    this.#planning = true;
    try {
      return this.#planner!.draft(from, { until, urgent: sent + this.#rows(URGENT_MS) });
    } finally {
      this.#planning = false;
    }
  }

  #take(): PlannerSegment<Cue> | undefined {
    const item = this.#source!.take();
    if (!item) return undefined;
    const segment = this.#converter!.convert(item.value);
    this.path.addTag(segment.signal?.tag);
    if (segment.signal?.action) this.#outputs.expect(segment.signal.action);
    return segment;
  }

  #send(planned: Draft): boolean {
    const planner = this.#planner!;
    const { mappings } = this.#converter!.route;
    const { draft, switches, adopt } = this.#outputs.schedule(planner, planned);
    const rows = draft.rows.map(({ point }) =>
      point.map((units, i) => mappings[i]!.nutPulses(units)),
    );
    if (!this.#holding)
      for (const [i, limit] of this.#newLimits.entries())
        limit.pass(rows.map((row) => limit.motor.mapping.motorAt(row[i]!)));
    if (!this.#player.revise(draft.from, rows, switches, this.#holding)) return false;
    planner.adopt(draft);
    adopt();
    this.#firm = draft.firm;
    return true;
  }
}
