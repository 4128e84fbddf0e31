/** Checks what is to be sampled, and works out the reads of one frame. */
import { ArgumentError, Axis, DeviceError, Group, type System } from '@pci-dmc/core';
import {
  checkListener,
  checkOptions,
  checkSignal,
  frameBytes,
  integer,
  refuse,
  type Caller,
  type Read,
} from '@pci-dmc/core/internal';
import { checkPeriod } from '../polling/options.js';
import { hasSignal, readsOf, recipeFor, SIGNALS, type Recipe, type Signal } from './signals.js';

/** One axis, a group, or any axes of one system. */
export type Sampled = Axis | Group | readonly Axis[];

/** What `sample` and `capture` both take. */
export interface SamplerOptions<S extends Signal = Signal> {
  /** What to take from each axis. Default: `['position']`. */
  readonly signals?: readonly S[];
  /** Whole milliseconds between two frames. Default: 1, the card's cycle. */
  readonly periodMs?: number;
  /** Milliseconds between two batches. Default: 50, or the period if that is longer. */
  readonly batchMs?: number;
  /** How far the consumer may fall behind before frames are dropped. Default: 5,000, or 4 batches. */
  readonly bufferMs?: number;
  /** Called when the first batch is due. Start a move here: a real card's thread starts slowly. */
  readonly onStart?: () => void;
  /** Aborting delivers the frames that wait, and completes. Unsubscribing would discard them. */
  readonly stopSignal?: AbortSignal;
}

/** The options of `sample`. */
export interface SampleOptions<S extends Signal = Signal> extends SamplerOptions<S> {
  /** Completes after this many milliseconds. Default: when the system closes. */
  readonly durationMs?: number;
}

/** A signal of one axis, from places among the reads. */
export interface Column extends Pick<Recipe, 'value'> {
  readonly signal: Signal;
  readonly places: readonly number[];
}

export interface Layout {
  readonly reads: readonly Read[];
  /** For each axis. */
  readonly columns: readonly (readonly Column[])[];
}

export interface Plan {
  readonly call: Caller;
  readonly system: System;
  readonly axes: readonly Axis[];
  readonly signals: readonly Signal[];
  readonly periodMs: number;
  readonly batchMs: number;
  /** The frames that the ring holds. */
  readonly capacity: number;
  /** The periods after which sampling ends. */
  readonly periods: number;
  readonly onStart: (() => void) | undefined;
  readonly stopSignal: AbortSignal | undefined;
}

export const SAMPLER_KEYS = ['signals', 'periodMs', 'batchMs', 'bufferMs', 'onStart', 'stopSignal'];
const DEFAULT_BATCH_MS = 50;
const DEFAULT_BUFFER_MS = 5000;
const MAX_MEGABYTES = 1024;

function checkAxes(call: Caller, sampled: Sampled): Axis[] {
  if (sampled instanceof Axis) return [sampled];
  const axes = sampled instanceof Group ? sampled.axes : sampled;
  if (!Array.isArray(axes) || axes.length === 0)
    refuse(call, 'axes', sampled, 'an Axis, a Group or a list of one or more axes');
  return Array.from(axes, (axis: Axis, i) => {
    const name = `axes[${i}]`;
    if (!(axis instanceof Axis)) refuse(call, name, axis, 'an Axis');
    if (axes.indexOf(axis) < i) throw new ArgumentError(call.name, name, `repeats ${axis.name}`);
    if (axis.card.system !== axes[0].card.system)
      throw new ArgumentError(call.name, name, 'belongs to another system than the first');
    return axis;
  });
}

function chosenSignals(call: Caller, signals: readonly Signal[]): Signal[] {
  const names = SIGNALS.join(', ');
  if (!Array.isArray(signals) || signals.length === 0)
    refuse(call, 'signals', signals, `a list of one or more of ${names}`);
  return Array.from(signals, (signal: Signal, i) => {
    const name = `signals[${i}]`;
    if (!SIGNALS.includes(signal)) refuse(call, name, signal, `one of ${names}`);
    if (signals.indexOf(signal) < i) throw new ArgumentError(call.name, name, `repeats ${signal}`);
    return signal;
  });
}

/** Uses the axes' present settings. What two signals need is read once. */
export function layoutOf({ call, axes, signals }: Plan): Layout {
  const reads: Read[] = [];
  const columns = axes.map((axis) => {
    const places = new Map<string, number>();
    const place = (read: Read): number => {
      const key = `${read.symbol} ${read.node}`;
      if (!places.has(key)) places.set(key, reads.push(read) - 1);
      return places.get(key)!;
    };
    return signals.map((signal) => {
      if (!hasSignal(axis, signal)) {
        const { typeName } = axis.card.nodes.find(({ id }) => id === axis.address.node)!;
        throw new DeviceError(`${call.name}: ${axis.name} (${typeName}) has no ${signal}.`);
      }
      const recipe = recipeFor(axis, signal);
      return { signal, places: readsOf(axis, recipe).map(place), value: recipe.value };
    });
  });
  return { reads, columns };
}

/** Refuses an option that asks for more frames than memory should hold. */
export function checkRoom(plan: Plan, name: string, frames: number, most = MAX_MEGABYTES): void {
  const megabytes = Math.ceil((frames * frameBytes(layoutOf(plan).reads.length)) / 2 ** 20);
  if (megabytes <= most) return;
  const problem = `would take ${megabytes} MiB of memory, and the limit is ${most}`;
  throw new ArgumentError(plan.call.name, name, problem);
}

export function planOf(call: Caller, sampled: Sampled, options: SampleOptions): Plan {
  const axes = checkAxes(call, sampled);
  checkOptions(call, options, [...SAMPLER_KEYS, 'durationMs']);
  const { signals = ['position'], periodMs = 1, durationMs = Infinity } = options;
  checkPeriod(call, 'periodMs', periodMs);
  const { batchMs = Math.max(DEFAULT_BATCH_MS, periodMs) } = options;
  checkPeriod(call, 'batchMs', batchMs);
  const longest = Math.max(batchMs, periodMs);
  const { bufferMs = Math.max(DEFAULT_BUFFER_MS, 4 * longest) } = options;
  integer(call, 'bufferMs', bufferMs, 2 * longest, Infinity);
  if (typeof durationMs !== 'number' || !(durationMs > 0))
    refuse(call, 'durationMs', durationMs, 'a number above 0');
  const { onStart, stopSignal } = options;
  checkListener(call, 'onStart', onStart);
  checkSignal(call, 'stopSignal', stopSignal);
  const plan = {
    call,
    system: axes[0]!.card.system,
    axes,
    signals: chosenSignals(call, signals),
    periodMs,
    batchMs,
    capacity: Math.ceil(bufferMs / periodMs),
    periods: Math.ceil(durationMs / periodMs),
    onStart,
    stopSignal,
  };
  checkRoom(plan, 'bufferMs', plan.capacity);
  return plan;
}
