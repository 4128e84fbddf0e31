/** The machine as the panel shows it: what it consists of, and the streams of its state. */
import { randomUUID } from 'node:crypto';
import { AlarmCode, type Axis, type System } from '@pci-dmc/core';
import { nodesOf, SIGNALS, workOffsetInForce } from '@pci-dmc/core/internal';
import { ALARMS } from '@pci-dmc/ffi';
import type { Host } from '@pci-dmc/host';
import { createStreams, observe } from '@pci-dmc/rx';
import { catchError, combineLatest, defer, map, Observable, of, repeat, startWith } from 'rxjs';
import { decimalsOf, kindOf, labelOf, unitOf } from '../machine/axes.js';
import { handSpeedOf } from '../machine/held-jog.js';
import { brakedBy, type Point } from '../machine/points.js';
import { jobReader } from './jobs.js';
import { BEAT_MS, type AxisReading, type Hello, type Readings } from './messages.js';

const PACE = { periodMs: BEAT_MS };
const RUN = randomUUID();
const RETRY_MS = 500;
const SERVO_SIGNALS = ['rpm', 'torque'];

function hasSignal(axis: Axis, signal: string): boolean {
  if (signal === 'skew') return axis.settings.gantry !== undefined;
  return kindOf(axis) === 'servo' || !SERVO_SIGNALS.includes(signal);
}

export function describeMachine(
  system: System,
  points: readonly Point[],
  { name, simulated }: { name: string; simulated: boolean },
): Hello {
  return {
    type: 'hello',
    run: RUN,
    simulated,
    machine: name,
    axes: system.axes.map((axis) => ({
      name: labelOf(axis),
      unit: unitOf(axis.settings),
      decimals: decimalsOf(axis.settings),
      signals: SIGNALS.filter((own) => hasSignal(axis, own)),
      canHome: axis.settings.homing?.method !== undefined,
      speed: handSpeedOf(axis.settings),
    })),
    points: points.map((point) => {
      const [{ card, node }, braked] = [point.module.address, brakedBy(point)];
      const { name, side, bit } = point;
      return { name, side, module: `${card}:${node}`, bit, brakeOf: braked && labelOf(braked) };
    }),
    signals: SIGNALS.filter(
      (own) => own !== 'skew' || system.axes.some((axis) => hasSignal(axis, own)),
    ),
    alarms: (simulated ? ALARMS : [])
      .filter(({ value }) => value !== AlarmCode.None)
      .map(({ value: code, name, summary }) => ({ code, name, summary })),
  };
}

/** Gives `undefined` until a stream has a value and after it has failed, and then tries again. */
function lasting<T>(
  { clock }: System,
  stream: Observable<T>,
  ms = RETRY_MS,
): Observable<T | undefined> {
  const later = new Observable((subscriber) => clock.after(ms, () => subscriber.next(0)));
  return stream.pipe(
    catchError(() => of(undefined)),
    repeat({ delay: () => later }),
    startWith<T | undefined>(undefined),
  );
}

/** For what has no stream. It is read on each beat. */
function polled<T>(system: System, read: () => T): Observable<T> {
  const beats = new Observable<void>((beat) => system.clock.every(BEAT_MS, () => beat.next()));
  return beats.pipe(startWith(undefined), map(read));
}

const linkOf = (system: System, card: number, node: number): Observable<boolean | undefined> =>
  lasting(system, createStreams(system, PACE).checkNodeno$({ card, node }));

function shifted(
  { settings: { modulo } }: Axis,
  position: number | undefined,
  by: number,
): number | undefined {
  if (position === undefined || by === 0) return position;
  return modulo ? (((position + by) % modulo) + modulo) % modulo : position + by;
}

function axisReading(axis: Axis, host: Host, isOurs: () => boolean): Observable<AxisReading> {
  const { system } = axis.card;
  const own = observe(axis, PACE);
  const links = nodesOf(axis).map((node) => linkOf(system, axis.address.card, node));
  // The home switch is read through the node's one monitor, which a program may be using.
  const homeSwitch$ = defer(async () =>
    !host.controller || isOurs() ? (await axis.readSwitches()).home : undefined,
  );
  return combineLatest({
    linked: combineLatest(links).pipe(map((both) => both.reduce((all, one) => all && one))),
    skew: lasting(
      system,
      polled(system, () => axis.skew),
    ),
    state: lasting(system, own.state$),
    ownPosition: lasting(system, own.position$),
    followingError: lasting(system, own.followingError$),
    homed: lasting(system, own.homed$),
    paused: polled(system, () => system.paused || axis.paused),
    workOffset: polled(system, () => workOffsetInForce(axis)),
    feedOverride: polled(system, () => axis.feedOverride),
    alarm: lasting(system, own.alarm$),
    homeSwitch: lasting(system, homeSwitch$, 2 * BEAT_MS),
    status: lasting(
      system,
      own.status$.pipe(
        map(({ servoOn, negativeLimit, positiveLimit }) => ({
          servoOn,
          negativeLimit,
          positiveLimit,
        })),
      ),
    ),
  }).pipe(
    map(({ ownPosition, ...reading }) => ({
      ...reading,
      position: shifted(axis, ownPosition, axis.workOffset - reading.workOffset),
      machinePosition: reading.workOffset ? shifted(axis, ownPosition, axis.workOffset) : undefined,
    })),
  );
}

function pointReading({ module, side, bit, inverted }: Point): Observable<string> {
  return lasting(module.card.system, observe(module, PACE)[`${side}$`](bit)).pipe(
    map((level) => (level === undefined ? '?' : level === inverted ? '0' : '1')),
  );
}

const all = <T>(streams: readonly Observable<T>[]): Observable<T[]> =>
  streams.length > 0 ? combineLatest([...streams]) : of([]);

function lostModulesOf(system: System): Observable<string[]> {
  const modules = system.cards.flatMap(({ id: card, nodes, axes }) =>
    nodes
      .filter(({ id }) => !axes.some(({ address }) => address.node === id))
      .map(({ id }) =>
        linkOf(system, card, id).pipe(map((linked) => (linked ? [] : [`${card}:${id}`]))),
      ),
  );
  return all(modules).pipe(map((lost) => lost.flat()));
}

/** `isOurs` tells whether the host's controller is the panel. */
export function readingsOf(
  system: System,
  axes: readonly Axis[],
  points: readonly Point[],
  host: Host,
  isOurs: () => boolean,
): Observable<Readings> {
  return combineLatest({
    axes: all(axes.map((axis) => axisReading(axis, host, isOurs))),
    points: all(points.map(pointReading)).pipe(map((values) => values.join(''))),
    jobs: polled(system, jobReader(axes, host)),
    lostModules: lostModulesOf(system),
    interlocks: polled(system, () =>
      system.interlocks.flatMap(({ input, active }) => (active ? [input] : [])),
    ),
    paused: polled(system, () => system.paused),
  });
}
