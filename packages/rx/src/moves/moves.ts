/** Motions as cold observables: subscribing starts one, and unsubscribing stops it on its ramp. */
import {
  Axis,
  AxisState,
  Group,
  type FollowOptions,
  type HomeOptions,
  type JogOptions,
  type MoveOptions,
  type MoveToOptions,
  type PathAction,
  type PathProgress,
  type Point,
  type Segment,
  type WaitOptions,
} from '@pci-dmc/core';
import { checkListener, checkOptions, refuse, type Caller } from '@pci-dmc/core/internal';
import { isObservable, type Observable } from 'rxjs';
import { coldMotion, type ProgressOptions } from './motion.js';
import { Way } from './way.js';

/** A report from the motion of one axis. */
export interface AxisProgress {
  readonly position: number;
  /** True only in the last report, when the motion has reached its end. */
  readonly done: boolean;
}

/** A report from the motion of a group. */
export interface GroupProgress {
  readonly positions: readonly number[];
  /** True only in the last report, when the motion has reached its end. */
  readonly done: boolean;
}

/** How far a move has come. */
export interface Travelled {
  /** From 0 at the start to 1 at the target, by distance. */
  readonly fraction: number;
}

type Movable = Axis | Group;
type MoveProgress = (AxisProgress | GroupProgress) & Travelled;

function checkKind(call: Caller, subject: unknown, ...kinds: (typeof Axis | typeof Group)[]): void {
  if (kinds.some((kind) => subject instanceof kind)) return;
  const names = kinds.map((kind) => (kind === Axis ? 'an Axis' : 'a Group'));
  refuse(call, kinds[0] === Axis ? 'axis' : 'group', subject, names.join(' or '));
}

function whereIs(subject: Movable, done: boolean): AxisProgress | GroupProgress {
  if (subject instanceof Axis) return { position: subject.position, done };
  return { positions: subject.positions, done };
}

function move(
  method: 'moveTo' | 'moveBy',
  subject: Movable,
  goal: number | Point,
  options: MoveOptions & ProgressOptions,
): Observable<MoveProgress> {
  const call = { name: `${method}$` };
  checkKind(call, subject, Axis, Group);
  const axes = subject instanceof Axis ? [subject] : subject.axes;
  const values = typeof goal === 'object' && goal !== null ? Array.from(goal) : [goal];
  const isStopping = (): boolean => axes.some(({ state }) => state === AxisState.Stopping);

  return coldMotion<MoveToOptions, MoveProgress>(call, subject, options, (own) => {
    let waiting = isStopping();
    const wayFromHere = (): Way => new Way(axes, method, values, own);
    let way = wayFromHere();
    return {
      finished:
        subject instanceof Axis
          ? subject[method](goal as number, own)
          : subject[method](values, own),
      progress(done) {
        // A move that waits for a stop sets off from wherever that ends.
        if ((waiting &&= isStopping())) way = wayFromHere();
        const { positions, fraction } = way.look();
        const place = subject instanceof Axis ? { position: positions[0]! } : { positions };
        return { ...place, done, fraction: done ? 1 : waiting ? 0 : fraction };
      },
    };
  });
}

/**
 * `Axis.moveTo` as a cold observable. It reports progress, completes at the target, and otherwise
 * errors with a `MotionError`. Unsubscribing stops this move on its ramp, and the next one waits
 * for that, so `switchMap` and `takeUntil` are safe.
 */
export function moveTo$(
  axis: Axis,
  position: number,
  options?: MoveToOptions & ProgressOptions,
): Observable<AxisProgress & Travelled>;
/** `Group.moveTo` as a cold observable. */
export function moveTo$(
  group: Group,
  point: Point,
  options?: MoveOptions & ProgressOptions,
): Observable<GroupProgress & Travelled>;
export function moveTo$(
  subject: Movable,
  goal: number | Point,
  options: MoveOptions & ProgressOptions = {},
): Observable<MoveProgress> {
  return move('moveTo', subject, goal, options);
}

/** `Axis.moveBy` as a cold observable: each subscription moves the distance once more. */
export function moveBy$(
  axis: Axis,
  distance: number,
  options?: MoveOptions & ProgressOptions,
): Observable<AxisProgress & Travelled>;
/** `Group.moveBy` as a cold observable. */
export function moveBy$(
  group: Group,
  distances: Point,
  options?: MoveOptions & ProgressOptions,
): Observable<GroupProgress & Travelled>;
export function moveBy$(
  subject: Movable,
  goal: number | Point,
  options: MoveOptions & ProgressOptions = {},
): Observable<MoveProgress> {
  return move('moveBy', subject, goal, options);
}

/** `Axis.home` as a cold observable. Unsubscribing breaks the search off. */
export function home$(
  axis: Axis,
  options: HomeOptions & ProgressOptions = {},
): Observable<AxisProgress> {
  const call = { name: 'home$' };
  checkKind(call, axis, Axis);
  return coldMotion<HomeOptions, AxisProgress>(call, axis, options, (own) => ({
    finished: axis.home(own),
    progress: (done) => ({ position: axis.position, done }),
  }));
}

/** What `jog$` adds to the options of a jog. */
export interface RenewOptions {
  /** Each of its values renews a jog with `renewWithinMs`, and its error stops the jog. */
  readonly renew$?: Observable<unknown>;
}

/**
 * Jogs for as long as it is subscribed. It completes if an ordinary stop ends the jog. With
 * `renewWithinMs`, it stops and errors unless `renew$` gives a value that often.
 */
export function jog$(
  axis: Axis,
  velocity: number,
  options: JogOptions & ProgressOptions & RenewOptions = {},
): Observable<AxisProgress> {
  const call = { name: 'jog$' };
  checkKind(call, axis, Axis);
  if (options?.renewWithinMs !== undefined && !isObservable(options.renew$))
    refuse(call, 'renew$', options.renew$, 'an Observable, since there is a renewWithinMs');
  if (options?.renewWithinMs === undefined && options?.renew$ !== undefined)
    refuse(call, 'renewWithinMs', undefined, 'given with a renew$');
  return coldMotion<JogOptions & RenewOptions, AxisProgress>(
    call,
    axis,
    options,
    ({ renew$, ...own }, fail) => ({
      finished: axis.jog(velocity, own).then((jog) => {
        const renewing = renew$?.subscribe({ next: () => jog.renew(), error: fail });
        return jog.ended.finally(() => renewing?.unsubscribe());
      }),
      progress: (done) => ({ position: axis.position, done }),
    }),
  );
}

/** `Group.follow` as a cold observable, which also reports the segments sent and completed. */
export function follow$(
  group: Group,
  segments: Iterable<Segment | PathAction> | AsyncIterable<Segment | PathAction>,
  options: FollowOptions & ProgressOptions = {},
): Observable<GroupProgress & PathProgress> {
  const call = { name: 'follow$' };
  checkKind(call, group, Group);
  checkListener(call, 'onProgress', options?.onProgress);
  return coldMotion(call, group, options, (own: FollowOptions) => {
    let latest: PathProgress = { sent: 0, completed: 0 };
    const onProgress = (progress: PathProgress): void => {
      latest = progress;
      own.onProgress?.(progress);
    };
    return {
      finished: group.follow(segments, { ...own, onProgress }),
      progress: (done) => ({ ...latest, positions: group.positions, done }),
    };
  });
}

/**
 * Any other motion as a cold observable. `start` must give the motion its signal:
 * `motion$(xy, (signal) => xy.arc(arc, { signal }))`.
 */
export function motion$(
  axis: Axis,
  start: (signal: AbortSignal) => Promise<void>,
  options?: ProgressOptions,
): Observable<AxisProgress>;
/** Any other motion of a group as a cold observable. */
export function motion$(
  group: Group,
  start: (signal: AbortSignal) => Promise<void>,
  options?: ProgressOptions,
): Observable<GroupProgress>;
export function motion$(
  subject: Movable,
  start: (signal: AbortSignal) => Promise<void>,
  options: ProgressOptions = {},
): Observable<AxisProgress | GroupProgress> {
  const call = { name: 'motion$' };
  checkKind(call, subject, Axis, Group);
  if (typeof start !== 'function') refuse(call, 'start', start, 'a function');
  checkOptions(call, options, ['periodMs']);
  return coldMotion(call, subject, options, ({ signal }: WaitOptions) => ({
    finished: Promise.resolve(start(signal!)),
    progress: (done) => whereIs(subject, done),
  }));
}
