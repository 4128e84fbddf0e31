/**
 * What a host serves. `generate` reads `Session`, and every type that it leads to, into the host's
 * table, the Python client and the reference.
 */
import type { Axis, Machine, System } from '@pci-dmc/core';
import type { WatchOptions } from '@pci-dmc/rx';
import type { AxisSignal, HostSampleOptions, Sampler } from '@pci-dmc/rx/internal';
import type { Subscription } from './streams.js';

export type { Observe, Sampling } from './streams.js';

/** The options of a client's system. */
export interface ViewOptions {
  /** The client's names, units and limits. Without it, the axes have no names and count pulses. */
  readonly machine?: Machine;
  /** Opening and closing write no safe outputs. Default: false. */
  readonly keepOutputs?: boolean;
}

/** How a G-code file is read. */
export interface JobFileOptions {
  /** What messages call it. */
  readonly name?: string;
  /** Skips the lines that begin with a slash. */
  readonly blockDelete?: boolean;
}

/** A client's stay with the host. It has the id 0. */
export interface Session {
  /** The controls of the host's simulator. Reading it fails unless the host offers them. */
  readonly simulator: unknown;
  /**
   * Opens the client's view of the machine. A client has one at a time.
   * @watcher
   */
  openSystem(options?: ViewOptions): System;
  /**
   * Closes the client's system as its `close` does. The steps run one after the other, once the
   * axes stand.
   * @watcher
   */
  closeSystem(steps?: readonly (() => Promise<void>)[]): Promise<void>;
  /**
   * Samples axes in their units.
   * @watcher
   */
  sample(axes: readonly Axis[], options?: HostSampleOptions): Sampler;
  /**
   * Reads signals such as `position` from many axes, with as few calls of the library as it allows.
   * @watcher
   */
  readSignals(wanted: readonly AxisSignal[]): unknown[];
  /**
   * Subscribes to a stream of `observe(subject, options)`, named without its `$`, or to `sample` or
   * `capture` of those axes. `args` are the stream's own, or the options of those two.
   * @watcher
   */
  subscribe(name: string, subject: unknown, args?: unknown[], options?: WatchOptions): Subscription;
  /**
   * Opens a G-code file by its absolute path. It fails unless the host offers G-code.
   * @watcher
   */
  loadGcode(path: string, options?: JobFileOptions): Promise<unknown>;
  /**
   * Begins to stop what the client moves, and writes the safe outputs, as for a signal to its
   * process. For a watcher it does nothing.
   * @watcher
   */
  secure(why: string): void;
}
