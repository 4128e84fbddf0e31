import { CONSTANTS } from '@pci-dmc/ffi';
import { checkCallback, lengthOf, refuse, type Caller } from '../calls/checks.js';
import { ArgumentError } from '../calls/errors.js';
import { checkWait, finite, positive, type WaitOptions } from '../calls/options.js';
import type { Motor } from '../motor/motor.js';
import { DeviceError } from '../connection/errors.js';
import { setFeedOverride, type ChangeOptions } from '../moves/on-the-fly.js';
import { blendingOf } from '../moves/path/blending.js';
import { PathMove, type PathJob } from '../moves/path/path-move.js';
import { originOf } from '../moves/route.js';
import { PointMove } from '../moves/point-move.js';
import { checkMoveOptions, completeProfile, type MoveOptions } from '../moves/profile.js';
import type {
  Arc,
  Helix,
  PathAction,
  Point,
  RoundedCorner,
  Segment,
  Spiral,
} from '../moves/segments.js';
import { synchronizedStart } from '../moves/synchronized-start.js';
import { estimate, type Estimate, type EstimateOptions } from '../moves/table/estimate.js';
import { likeCardMoves, type PlanOptions } from '../moves/table/path-limits.js';
import { PlannedMove } from '../moves/table/planned-move.js';
import { TableMove, type TableOptions } from '../moves/table/table-move.js';
import { Motion } from '../supervision/motion.js';
import type { PathProgress } from '../supervision/motion-error.js';
import { pauseAll, resumeAll } from '../supervision/pause.js';
import { stopOnRequest, type StopOptions } from '../supervision/stop.js';
import { Axis } from './axis.js';
import type { Card } from './card.js';

/** The options of a path. */
export interface FollowOptions extends PlanOptions {
  /**
   * How far, in percent, each segment's slowing overlaps the next one's start, whatever that cuts
   * off a corner. 0 stops at each point. Default: segments overlap only where the path then stays
   * within the tolerance. The card blends on nodes 1-6 only; its nodes 7-12 are `busy` meanwhile.
   */
  readonly blend?: number;
  readonly onProgress?: (progress: PathProgress) => void;
}

function checkPathOptions<T extends FollowOptions | EstimateOptions>(
  call: Caller,
  options: T,
  others: readonly string[] = [],
): T {
  const keys = ['blend', 'deviation', 'rotaryDeviation', 'turns', 'onProgress', ...others];
  const {
    deviation,
    rotaryDeviation,
    turns = 'short-way',
    onProgress,
  } = checkMoveOptions(call, options, keys);
  checkCallback(call, 'onProgress', onProgress ?? null);
  if (turns !== 'short-way' && turns !== 'as-written')
    refuse(call, 'turns', turns, "'short-way' or 'as-written'");
  if (deviation === undefined && rotaryDeviation !== undefined)
    throw new ArgumentError(call.name, 'rotaryDeviation', 'needs a deviation too');
  if (deviation !== undefined && 'blend' in options && options.blend !== undefined)
    throw new ArgumentError(call.name, 'blend', 'cannot be given together with a deviation');
  return options;
}

/** The options of a synchronised start. */
export interface TogetherOptions extends MoveOptions {
  /** A top speed for each axis, in place of `velocity`. */
  readonly velocities?: readonly number[];
}

/**
 * Axes of one card that move as one. Speeds are along the path, and default to the slowest axis's.
 * Curves lie in the plane of the first two axes unless an arc names another, seen with the first to
 * the right and the second up. A fault on one axis stops them all.
 */
export class Group {
  readonly card: Card;
  readonly axes: readonly Axis[];
  readonly #motors: readonly Motor[];

  /** @internal */
  constructor(axes: readonly Axis[]) {
    const call = { name: 'group' };
    lengthOf(call, 'axes', axes, 2, CONSTANTS.maxAxes);
    for (const [i, axis] of axes.entries()) {
      if (!(axis instanceof Axis)) refuse(call, `axes[${i}]`, axis, 'an Axis');
      if (axes.indexOf(axis) < i)
        throw new ArgumentError(call.name, `axes[${i}]`, `repeats ${axis.name}`);
      if (axis.card !== axes[0]!.card)
        throw new ArgumentError(call.name, `axes[${i}]`, 'is on another card than the first');
    }
    this.card = axes[0]!.card;
    this.axes = Object.freeze([...axes]);
    this.#motors = axes.map(({ motor }) => motor);
    if (this.#onModule && axes.some(({ address }) => address.node !== axes[0]!.address.node)) {
      throw new DeviceError(
        'group: the channels of an RM04PI in mode 1 can only move with each other.',
      );
    }
  }

  /** Where each axis is. */
  get positions(): number[] {
    return this.axes.map(({ position }) => position);
  }

  get moving(): boolean {
    return this.axes.some(({ moving }) => moving);
  }

  get paused(): boolean {
    return this.axes.some(({ paused }) => paused);
  }

  async enable(options: WaitOptions = {}): Promise<void> {
    await Promise.all(this.axes.map((axis) => axis.enable(options)));
  }

  async disable(options: WaitOptions = {}): Promise<void> {
    await Promise.all(this.axes.map((axis) => axis.disable(options)));
  }

  /** Moves along a line to a point. */
  moveTo(point: Point, options: MoveOptions = {}): Promise<void> {
    return this.#one('moveTo', () => ({ kind: 'line', to: point }), options);
  }

  /** Moves along a line by a distance on each axis. */
  async moveBy(distances: Point, options: MoveOptions = {}): Promise<void> {
    const steps = this.#perAxis(this.#caller('moveBy'), 'distances', distances, finite);
    await this.#one(
      'moveBy',
      (origin) => ({ kind: 'line', to: origin.map((start, i) => start + steps[i]!) }),
      options,
    );
  }

  arc(arc: Arc, options: MoveOptions = {}): Promise<void> {
    return this.#one('arc', () => ({ ...arc, kind: 'arc' }), options);
  }

  helix(helix: Helix, options: MoveOptions = {}): Promise<void> {
    return this.#one('helix', () => ({ ...helix, kind: 'helix' }), options);
  }

  spiral(spiral: Spiral, options: MoveOptions = {}): Promise<void> {
    return this.#one('spiral', () => ({ ...spiral, kind: 'spiral' }), options);
  }

  roundCorner(corner: RoundedCorner, options: MoveOptions = {}): Promise<void> {
    return this.#one('roundCorner', () => ({ ...corner, kind: 'corner' }), options);
  }

  /** Starts a move of each axis in the same cycle. Each keeps its own speed, so the path is no line. */
  async startTogether(positions: Point, options: TogetherOptions = {}): Promise<void> {
    const call = this.#caller('startTogether');
    const { velocities } = checkMoveOptions(call, options, ['velocities']);
    if (this.#onModule)
      throw new DeviceError(
        `${call.name}: an RM04PI in mode 1 has no synchronised start. Use moveTo.`,
      );
    for (const motor of this.#motors) motor.assertOneMotor(call);
    const speeds =
      velocities === undefined
        ? undefined
        : this.#perAxis(call, 'velocities', velocities, positive);
    const moves = this.#perAxis(call, 'positions', positions, finite).map(
      (position, i) =>
        new PointMove(
          call,
          this.#motors[i]!,
          { position },
          { ...options, velocity: speeds?.[i] ?? options.velocity },
        ),
    );
    await new Motion(synchronizedStart(call.name, this.#motors, moves), options).finished;
  }

  /**
   * Follows a path of any length, taking segments only a little ahead of the axes. An array is
   * checked to its end before anything moves. A `MotionError` says in `progress` how far it got.
   */
  async follow(
    segments: Iterable<Segment | PathAction> | AsyncIterable<Segment | PathAction>,
    options: FollowOptions = {},
  ): Promise<void> {
    const call = this.#caller('follow');
    const { blend, onProgress, tolerance, turns } = checkPathOptions(call, options);
    if (this.#needsTable && blend !== undefined)
      refuse(
        call,
        'blend',
        blend,
        'left out with a gantry or a compensated axis. Give a deviation',
      );
    if (options.deviation !== undefined || this.#needsTable) {
      const plan =
        options.deviation === undefined ? likeCardMoves(call, this.#motors, options) : options;
      const planned = new PlannedMove(call, this.#motors, this.card.motors, segments, plan);
      return new Motion(planned, options).finished;
    }
    const path = { ...blendingOf(call, this.#motors, this.card.motors, blend), onProgress };
    const profile = completeProfile(call, this.#motors, options);
    const job = { segments: () => segments, profile, tolerance, turns, path };
    await new Motion(new PathMove(call, this.#motors, job), options).finished;
  }

  /**
   * Works out what `follow` with a `deviation` would take, at an override of 100%, and moves
   * nothing. It refuses the segments that `follow` would. The axes need not be enabled or homed.
   * @watcher
   * @everyCall
   */
  async estimate(
    segments: Iterable<Segment | PathAction> | AsyncIterable<Segment | PathAction>,
    options: EstimateOptions,
  ): Promise<Estimate> {
    const call = this.#caller('estimate');
    const { from } = checkPathOptions(call, options, ['from']);
    if (from !== undefined) this.#perAxis(call, 'from', from, finite);
    return estimate(call, this.#motors, segments, options);
  }

  /**
   * Plays one row of positions in each 1 ms cycle, through the card's DDA table. The rows must
   * hold their own ramps. One second is queued:
   * if the source or the program falls further behind, the axes stop dead and the call fails.
   */
  async followTable(
    rows: Iterable<Point> | AsyncIterable<Point>,
    options: TableOptions = {},
  ): Promise<void> {
    const call = this.#caller('followTable');
    const { onProgress, tolerance = 0 } = checkWait(call, options, [
      'maxVelocity',
      'tolerance',
      'onProgress',
    ]);
    checkCallback(call, 'onProgress', onProgress ?? null);
    finite(call, 'tolerance', tolerance, 0);
    await new Motion(new TableMove(call, this.#motors, this.card.motors, rows, options), options)
      .finished;
  }

  /** Sets the feed override of every axis. On an RM04PI in mode 1 it acts on moves not yet sent. */
  setFeedOverride(percent: number, options: ChangeOptions = {}): void {
    setFeedOverride(this.#caller('setFeedOverride'), this.#motors, percent, options);
  }

  /**
   * Slows the running motion on its path, and resolves when the axes stand. See `Axis.pause`.
   * @watcher
   */
  pause(): Promise<void> {
    return pauseAll(this.#caller('pause'), this.#motors);
  }

  /** Lets a paused motion finish its path. It rejects if an axis was moved meanwhile. */
  async resume(): Promise<void> {
    resumeAll(this.#caller('resume'), this.#motors);
  }

  /**
   * Stops all axes on a ramp. The card has the stop before this returns.
   * @watcher
   */
  stop(options: StopOptions = {}): Promise<void> {
    return stopOnRequest(this.#caller('stop'), this.#motors, options);
  }

  /**
   * Stops all axes with no ramp. It is no substitute for a wired emergency stop.
   * @watcher
   */
  emergencyStop(): Promise<void> {
    return stopOnRequest(this.#caller('emergencyStop'), this.#motors, 'now');
  }

  get #needsTable(): boolean {
    return this.#motors.some(({ needsTable }) => needsTable);
  }

  get #onModule(): boolean {
    return this.#motors.some(({ kind }) => kind === 'pulseMode1');
  }

  #caller(method: string): Caller {
    return { name: `${method} on ${this.axes.map(({ name }) => name).join(' + ')}` };
  }

  #perAxis(
    call: Caller,
    name: string,
    values: Point,
    check: (call: Caller, name: string, value: number) => number,
  ): number[] {
    lengthOf(call, name, values, this.axes.length, this.axes.length);
    return Array.from(values, (value, i) => check(call, `${name}[${i}]`, value));
  }

  async #one(
    method: string,
    segment: (origin: Point) => Segment,
    options: MoveOptions,
  ): Promise<void> {
    const call = this.#caller(method);
    const profile = completeProfile(call, this.#motors, checkMoveOptions(call, options));
    const job = {
      segments: (origin: Point) => [segment(origin)],
      turns: method === 'moveBy' ? ('relative' as const) : undefined,
      profile,
      tolerance: options.tolerance,
    };
    const task = this.#needsTable
      ? this.#planned(call, job, options)
      : new PathMove(call, this.#motors, job);
    await new Motion(task, options).finished;
  }

  #planned(call: Caller, { segments, turns }: PathJob, options: MoveOptions): PlannedMove {
    const motors = this.#motors;
    const plan = { ...likeCardMoves(call, motors, options), turns };
    // A generator, since the start is known only once the axes stand.
    function* fromHere(): Iterable<Segment | PathAction> {
      const { point } = originOf(motors.map((motor) => ({ motor, start: motor.commandPulses() })));
      yield* segments(point) as Iterable<Segment>;
    }
    return new PlannedMove(call, motors, this.card.motors, fromHere(), plan as PlanOptions, false);
  }
}
