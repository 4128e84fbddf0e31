import { inspect } from 'node:util';
import type {
  Alarm,
  Axis,
  AxisState,
  Group,
  Interrupt,
  InterruptCauses,
  MonitorIndex,
  MotionStatus,
} from '@pci-dmc/core';
import { formatAddress } from '@pci-dmc/ffi';
import { share, type Observable } from 'rxjs';
import { hostOf } from '../polling/host.js';
import { hubOf } from '../polling/hub.js';
import type { Pace } from '../polling/options.js';
import type { Formula } from '../polling/together.js';
import { hasSignal, type Signal } from '../sampling/signals.js';
import { positionsFormula, signalFormula, statusFormula, whileConfigured } from './formulas.js';
import { watchMonitor } from './monitor.js';

/** The streams of an axis, in its units. Each gives the current value at once, then changes. */
export interface AxisStreams {
  /** Where the motor is. */
  readonly position$: Observable<number>;
  /** Where the motor is, without the work offset. */
  readonly machinePosition$: Observable<number>;
  /** Where the card is telling the motor to be. */
  readonly command$: Observable<number>;
  /** The command minus the position. */
  readonly followingError$: Observable<number>;
  /** How far a gantry's second side is ahead of its first. Undefined on any other axis. */
  readonly skew$: Observable<number | undefined>;
  /** In units a second. */
  readonly velocity$: Observable<number>;
  /** The speed of a servo's shaft. */
  readonly rpm$: Observable<number>;
  /** A servo's torque, in percent of its rated torque. */
  readonly torque$: Observable<number>;
  /** The status word, decoded. */
  readonly status$: Observable<MotionStatus>;
  /** The state, as PLCopen names it. A lost link shows here. */
  readonly state$: Observable<AxisState>;
  /** The drive's alarm, or undefined while none stands. */
  readonly alarm$: Observable<Alarm | undefined>;
  /** True from the call that starts a motion until the axis has arrived or stands. */
  readonly moving$: Observable<boolean>;
  /** True while its motion is paused. */
  readonly paused$: Observable<boolean>;
  /** True from a finished homing until something makes the position doubtful. */
  readonly homed$: Observable<boolean>;
  /** A monitor, as `Axis.readMonitor` gives it. Each value takes 20 ms, the first one too. */
  monitor$(index: MonitorIndex): Observable<number>;
  /** The chosen interrupts of the axis's node, which are enabled only while they are watched. */
  interrupts$(causes: Partial<Omit<InterruptCauses, 'raw'>>): Observable<Interrupt>;
}

/** The streams of a group. */
export interface GroupStreams {
  /** Where each axis is. All are read together, and a change of any gives one new value. */
  readonly positions$: Observable<number[]>;
  /** True while any axis moves. */
  readonly moving$: Observable<boolean>;
  /** True while the motion of any axis is paused. */
  readonly paused$: Observable<boolean>;
}

const VOLATILE = ['moving', 'state', 'paused', 'homed'];

/** Only the host knows how bare reads turn into units. `positions` is the one property of a group. */
function askHost<T>(axes: readonly Axis[], name: string): () => Formula<T> {
  const ofGroup = name === 'positions';
  const formula: Formula<T> = {
    reads: [],
    signals: axes.map((axis) => ({ axis, signal: ofGroup ? 'position' : name })),
    value: (values) => (ofGroup ? values : values[0]) as T,
  };
  return () => formula;
}

/** Makes streams of the properties of an axis or a group. */
function watcherOf<Subject extends Axis | Group>(subject: Subject, place: string, pace: Pace) {
  const axes = 'axes' in subject ? subject.axes : [subject as Axis];
  const hosted = hostOf(subject.card.system) !== undefined;
  return <Name extends keyof Subject & string>(
    name: Name,
    formula?: () => Formula<Subject[Name]>,
  ): Observable<Subject[Name]> => {
    const query = {
      key: `${name} of ${place}`,
      read: () => subject[name],
      formula:
        formula && (hosted ? askHost<Subject[Name]>(axes, name) : whileConfigured(axes, formula)),
      volatile: VOLATILE.includes(name),
      followsMotion: true,
    };
    return hubOf(subject.card.system).watch(subject.card.id, query, pace);
  };
}

export function axisStreams(axis: Axis, pace: Pace): AxisStreams {
  const hub = hubOf(axis.card.system);
  const place = formatAddress(axis.address);
  const watch = watcherOf(axis, place, pace);
  const signal = (name: Exclude<Signal, 'status' | 'linkErrors' | 'skew'>): Observable<number> =>
    watch(name, hasSignal(axis, name) ? () => signalFormula(axis, name) : undefined);
  return {
    position$: signal('position'),
    machinePosition$: watch('machinePosition'),
    command$: signal('command'),
    followingError$: signal('followingError'),
    skew$: watch('skew'),
    velocity$: signal('velocity'),
    rpm$: signal('rpm'),
    torque$: signal('torque'),
    status$: watch('status', () => statusFormula(axis)),
    state$: watch('state'),
    alarm$: watch('alarm'),
    moving$: watch('moving'),
    paused$: watch('paused'),
    homed$: watch('homed'),
    monitor$: (index) => watchMonitor(axis, index, pace),
    interrupts$(causes) {
      const chosen = structuredClone(causes);
      return hub.shared(`interrupts ${inspect(chosen, { sorted: true })} of ${place}`, () =>
        hub
          .whileOpen<Interrupt>((subscriber) =>
            subscriber.add(axis.onInterrupt(chosen, (interrupt) => subscriber.next(interrupt))),
          )
          .pipe(share()),
      );
    },
  };
}

export function groupStreams(group: Group, pace: Pace): GroupStreams {
  const place = group.axes.map(({ address }) => formatAddress(address)).join(' + ');
  const watch = watcherOf(group, place, pace);
  return {
    positions$: watch('positions', () => positionsFormula(group.axes)),
    moving$: watch('moving'),
    paused$: watch('paused'),
  };
}
