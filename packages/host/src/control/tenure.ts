/** One client's time in control: what it has set going, and how that is ended without it. */
import type { Axis, System } from '@pci-dmc/core';
import {
  adoptBrake,
  attempt,
  forgetHome,
  movesItself,
  noteServo,
  noticeBrakes,
  orElse,
  relayInterrupts,
  restoreSoftLimits,
  stopSecondsOf,
  type Orders,
} from '@pci-dmc/core/internal';
import { ErrorCode, errorInfo, type Address, type DriverSymbol } from '@pci-dmc/ffi';
import { Notice } from '../generated/protocol.js';
import { badRequest } from '../protocol/errors.js';
import { jsonBody } from '../protocol/frames.js';
import type { Layout } from '../protocol/layout.js';
import type { StopNotice } from '../protocol/messages.js';
import { axesOf, axisAt, callDriver } from './driver-calls.js';
import { Leftovers } from './leftovers.js';
import { checkSafeOutputs, writeSafeOutputs, type SafeOutput } from './safe-outputs.js';
import { Tables } from './tables.js';

const MAX_RAMP_SECONDS = 1000;
const MOVE_THE_ORIGIN = new Set<DriverSymbol>([
  '_DMC_01_set_position',
  '_DMC_01_set_home_move',
  '_DMC_01_set_home_move2',
]);

const isRamp = (seconds: unknown): seconds is number =>
  typeof seconds === 'number' && seconds >= 0 && seconds <= MAX_RAMP_SECONDS;

/** The client that would have been told has gone. */
function report(error: unknown): void {
  console.error(`pci-dmc: after a client had gone: ${(error as Error).message}`);
}

export class Tenure {
  readonly tables: Tables;
  readonly #leftovers: Leftovers;
  readonly #ramps = new Map<Axis, number>();
  /** A client that tells its ramps knows them better than its calls show. */
  #toldRamps = false;
  #safeOutputs: readonly SafeOutput[] = [];

  constructor(
    private readonly system: System,
    private readonly notify: (code: number, body: Uint8Array) => void,
  ) {
    this.#leftovers = new Leftovers(system);
    this.tables = new Tables(system, (axis) => this.rampOf(axis));
  }

  /** The ramp of the client's last motion on an axis. */
  stopSeconds(axis: Axis): number | undefined {
    return this.#ramps.get(axis);
  }

  /** The ramp with which the host stops an axis. */
  rampOf(axis: Axis): number {
    return stopSecondsOf(axis, this.#ramps.get(axis));
  }

  /** Makes a call that commands or stops, and gives its status. */
  call(layout: Layout, args: readonly unknown[]): number {
    const held = this.tables.intercept(layout, args);
    if (held !== undefined) return held;
    const status = callDriver(this.system, layout.symbol, args);
    if (status === ErrorCode.NoError || errorInfo(status)?.remark) this.#note(layout, args);
    return status;
  }

  link(card: number, linked: boolean): void {
    const relay = (node: number): void =>
      this.notify(Notice.interrupt, new Uint8Array(Uint16Array.of(card, node).buffer));
    relayInterrupts(this.system.card(card), linked ? relay : undefined);
  }

  entrust({ ramps = [], safeOutputs, brakes = [] }: Orders): void {
    const { system } = this;
    const find = ({ card, node, slot }: Address): Axis =>
      axisAt(system, card, node, slot) ?? badRequest('there is no such axis');
    for (const { seconds, ...address } of ramps) {
      this.#ramps.set(
        find(address),
        isRamp(seconds) ? seconds : badRequest(`a ramp has 0 to ${MAX_RAMP_SECONDS} seconds`),
      );
      this.#toldRamps = true;
    }
    if (safeOutputs) this.#safeOutputs = checkSafeOutputs(system, safeOutputs);
    for (const brake of brakes) adoptBrake(find(brake.axis), brake);
  }

  /** For axes that somebody else has told to stop. */
  announceStop(
    axes: readonly Axis[],
    why: string,
    { emergency = false, controlLost = false } = {},
  ): void {
    this.#leftovers.endMotionOf(axes);
    const notice: StopNotice = {
      axes: axes.map(({ address }) => address),
      why,
      emergency,
      controlLost,
    };
    this.notify(Notice.stopped, jsonBody(notice));
  }

  /** Stops what the client has started with the C API, and keeps its control. It never rejects. */
  async stopRawMotions(): Promise<void> {
    const moves = (axis: Axis): boolean => !movesItself(axis) && axis.moving;
    const axes = this.system.axes.filter((axis) => orElse(() => moves(axis), false));
    const byTable = this.tables.windDown(axes);
    const stop = (axis: Axis): Promise<void> => axis.stop({ decelTime: this.stopSeconds(axis) });
    await Promise.all(
      axes.flatMap((axis) => (byTable.includes(axis) ? [] : stop(axis).catch(report))),
    );
  }

  /** Every stop is sent, and after a death every safe output written, before this returns. It never rejects. */
  async end(how: 'closed' | 'died'): Promise<void> {
    const { system } = this;
    const errors: unknown[] = [];
    const theirs = (): Axis[] => system.axes.filter((axis) => !movesItself(axis));
    const stop = (axis: Axis): Promise<void> =>
      axis.stop({ decelTime: this.stopSeconds(axis) }).catch(report);
    const byTable = this.tables.windDown(theirs());
    const stops = theirs().flatMap((axis) => (byTable.includes(axis) ? [] : stop(axis)));
    this.#leftovers.endMotionOf(theirs());
    if (how === 'died') writeSafeOutputs(system, this.#safeOutputs, errors);
    for (const card of system.cards) relayInterrupts(card, undefined);

    await this.tables.closeAll();
    await Promise.all([
      ...stops,
      ...theirs()
        .filter((axis) => byTable.includes(axis))
        .map(stop),
    ]);
    // Again, since a table may have switched an output while it slowed.
    if (how === 'died' && byTable.length > 0) writeSafeOutputs(system, this.#safeOutputs, errors);
    this.#leftovers.endAll();
    for (const axis of theirs()) attempt(() => restoreSoftLimits(axis), errors);
    errors.forEach(report);
  }

  #note(layout: Layout, args: readonly unknown[]): void {
    const { system } = this;
    const { symbol, ramp } = layout;
    this.tables.note(layout, args);
    this.#leftovers.note(layout, args);
    if (symbol.includes('set_rm_output')) noticeBrakes(system);
    if (MOVE_THE_ORIGIN.has(symbol)) axesOf(system, layout, args).forEach(forgetHome);
    if (symbol === '_DMC_01_ipo_set_svon')
      for (const axis of axesOf(system, layout, args)) noteServo(axis, args[3] !== 0);
    const seconds = args[ramp];
    // A move in the middle of a chain has no ramp of its own.
    if (!this.#toldRamps && isRamp(seconds) && seconds > 0)
      for (const axis of axesOf(system, layout, args)) this.#ramps.set(axis, seconds);
  }
}
