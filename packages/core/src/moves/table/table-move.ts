import { CONSTANTS } from '@pci-dmc/ffi';
import { refuse, type Caller } from '../../calls/checks.js';
import { positive, type WaitOptions } from '../../calls/options.js';
import { attemptEach } from '../../connection/errors.js';
import type { Motor } from '../../motor/motor.js';
import { AxisState } from '../../motor/state.js';
import type { LimitCheck } from '../../supervision/limit-check.js';
import type { PathProgress } from '../../supervision/motion-error.js';
import type { Slowdown, Task } from '../../supervision/task.js';
import type { Reading } from '../../cycle/readings.js';
import { PathRun } from '../../supervision/path-run.js';
import type { Point } from '../segments.js';
import { Source } from '../source.js';
import { ranEmpty, TablePlayer } from './player.js';
import { RowChecks } from './row-checks.js';

/** The options of a DDA table. */
export interface TableOptions extends WaitOptions {
  /**
   * A row that asks an axis for more speed than this is refused as a jump. Default: each axis's
   * `maxVelocity`, or else its `velocity`.
   */
  readonly maxVelocity?: number;
  /** How far from the last row each axis may stand and have arrived. */
  readonly tolerance?: number;
  readonly onProgress?: (progress: PathProgress) => void;
}

const ROWS_AHEAD = CONSTANTS.ddaTableRows;

/** Plays the user's own rows, one in each cycle. */
export class TableMove implements Task {
  readonly action: string;
  readonly state = AxisState.SynchronizedMotion;
  readonly path: PathRun;
  readonly reserved: readonly Motor[];
  readonly slowedBy = ['ddaRows'] as const;
  readonly #player: TablePlayer;
  readonly #source: Source<Point>;
  readonly #speeds: readonly number[];
  #checks: RowChecks | undefined;
  #phase: 'priming' | 'playing' | 'ending' | 'over' = 'priming';

  constructor(
    private readonly call: Caller,
    readonly motors: readonly Motor[],
    all: readonly Motor[],
    private readonly rows: Iterable<Point> | AsyncIterable<Point>,
    private readonly options: TableOptions,
  ) {
    this.#player = new TablePlayer(call, motors, all);
    if (options.maxVelocity !== undefined) positive(call, 'maxVelocity', options.maxVelocity);
    this.#speeds = motors.map(({ settings }) => {
      const limit = options.maxVelocity ?? settings.maxVelocity ?? settings.velocity;
      if (limit === undefined)
        refuse(call, 'maxVelocity', undefined, "given here or in the axes' settings");
      return Math.min(limit, settings.maxVelocity ?? limit);
    });
    this.action = call.name;
    this.reserved = this.#player.reserved;
    this.#source = new Source(call, 'rows', rows, ROWS_AHEAD);
    this.path = new PathRun(options.onProgress);
  }

  stopSeconds(asked?: number): number {
    return asked ?? Math.max(...this.motors.map(({ stopSeconds }) => stopSeconds));
  }

  check(limitChecks: readonly LimitCheck[]): void {
    if (this.#checks) return this.#player.checkLimits(limitChecks);
    if (Array.isArray(this.rows)) {
      const checks = new RowChecks(this.call, limitChecks, this.#speeds);
      for (const row of this.rows as readonly Point[]) checks.next(row);
      checks.end();
    }
    this.#checks = new RowChecks(this.call, limitChecks, this.#speeds);
    this.#player.open();
  }

  start(): void {
    if (!this.#source.primed) return this.path.excuseDelay();
    this.#phase = 'playing';
    this.#send();
  }

  poll(readings: readonly Reading[]): boolean {
    const player = this.#player;
    if (this.#phase === 'priming') {
      this.start();
      return false;
    }
    const fault = player.look(readings);
    if (fault) throw fault;
    this.#send();
    const ended = this.#phase === 'ending' && player.drained;
    return ended && player.arrived(readings, this.options.tolerance);
  }

  expectedMs(): number {
    return this.#player.remainingMs;
  }

  slowDown(seconds: number): Slowdown {
    this.#phase = 'over';
    return this.#player.windDown(seconds);
  }

  cleanUp(): void {
    this.#phase = 'over';
    attemptEach([this.#player, this.#source], (part) => part.close());
  }

  #send(): void {
    const player = this.#player;
    const rows: Point[] = [];
    while (this.#phase === 'playing' && player.lastRow + rows.length < player.sent + ROWS_AHEAD) {
      const item = this.#source.take();
      if (!item) break;
      rows.push(this.#checks!.next(item.value));
    }
    // A generator is the user's code, and may have stopped the table.
    if (this.#phase === 'over') return;
    if (this.#phase === 'playing' && this.#source.exhausted) {
      this.#checks!.end();
      this.#phase = 'ending';
    }
    // Going on after a gap would jump from rest to full speed.
    const gap =
      player.drained && player.lastRow > 0 && (rows.length > 0 || this.#phase === 'playing');
    const late = gap || (rows.length > 0 && !player.revise(player.lastRow, rows));
    this.path.update(player.lastRow, player.played);
    if (late) throw ranEmpty();
  }
}
