/** One client's time in control: what it has set going, and how that is ended without it. */
import type { Axis, System } from '@pci-dmc/core';
import { attempt, movesItself, ownStopSeconds, type Orders } from '@pci-dmc/core/internal';
import { ErrorCode, errorInfo } from '@pci-dmc/ffi';
import { Notice } from '../generated/protocol.js';
import { badRequest } from '../protocol/errors.js';
import { jsonBody } from '../protocol/frames.js';
import type { Layout } from '../protocol/layout.js';
import type { StopNotice } from '../protocol/messages.js';
import { axesOf, axisAt, callDriver } from './driver-calls.js';
import { Leftovers } from './leftovers.js';
import { Tables } from './tables.js';

const MAX_RAMP_SECONDS = 1000;

const isRamp = (seconds: unknown): seconds is number =>
  typeof seconds === 'number' && seconds >= 0 && seconds <= MAX_RAMP_SECONDS;

export class Tenure {
  readonly tables: Tables;
  readonly #leftovers: Leftovers;
  readonly #ramps = new Map<Axis, number>();
  /** A client that tells its ramps knows them better than its calls show. */
  #toldRamps = false;
  #safeOutputs: (() => void)[] = [];
  readonly #linkedCards = new Set<number>();

  constructor(
    private readonly system: System,
    private readonly notify: (code: number, body: Uint8Array) => void,
  ) {
    this.#leftovers = new Leftovers(system);
    this.tables = new Tables(system, (axis) => this.stopSeconds(axis) ?? ownStopSeconds(axis));
  }

  /** The ramp of the client's last motion on an axis. */
  stopSeconds(axis: Axis): number | undefined {
    return this.#ramps.get(axis);
  }

  /** Makes a call that commands or stops, and gives its status. */
  call(layout: Layout, args: readonly unknown[]): number {
    const held = this.tables.intercept(layout, args);
    if (held !== undefined) return held;
    const status = callDriver(this.system, layout.symbol, args);
    if (status !== ErrorCode.NoError && !errorInfo(status)?.remark) return status;
    this.tables.note(layout, args);
    this.#leftovers.note(layout, args);
    const seconds = args[layout.ramp];
    // A move in the middle of a chain has no ramp of its own.
    if (!this.#toldRamps && isRamp(seconds) && seconds > 0)
      for (const axis of axesOf(this.system, layout, args)) this.#ramps.set(axis, seconds);
    return status;
  }

  link(card: number, linked: boolean): number {
    const relay = (from: number, node: number): void => {
      if (this.#linkedCards.has(card))
        this.notify(Notice.interrupt, new Uint8Array(Uint16Array.of(from, node).buffer));
    };
    this.#linkedCards[linked ? 'add' : 'delete'](card);
    return this.system.driver._DMC_01_link_interrupt(card, relay);
  }

  entrust({ ramps = [], safeOutputs }: Orders): void {
    const { system } = this;
    for (const { card, node, slot, seconds } of ramps) {
      const axis = axisAt(system, card, node, slot);
      if (!axis || !isRamp(seconds)) badRequest('a ramp needs an axis and its seconds');
      this.#ramps.set(axis, seconds);
      this.#toldRamps = true;
    }
    if (!safeOutputs) return;
    this.#safeOutputs = safeOutputs.map(({ card, node, bit, on }) => {
      const module = system.card(card).digital(node);
      if (
        !(Number.isInteger(bit) && bit >= 0 && bit < module.outputCount) ||
        typeof on !== 'boolean'
      )
        badRequest('a safe output needs a bit of its module, and true or false');
      return () => module.write(bit, on);
    });
  }

  /** For axes that somebody else has told to stop. */
  announceStop(axes: readonly Axis[], why: string): void {
    this.#leftovers.endMotionOf(axes);
    const notice: StopNotice = { why, axes: axes.map(({ address }) => address) };
    this.notify(Notice.stopped, jsonBody(notice));
  }

  /** Every stop is sent, and after a death every safe output written, before this returns. It never rejects. */
  async end(how: 'closed' | 'died'): Promise<void> {
    const theirs = (): Axis[] => this.system.axes.filter((axis) => !movesItself(axis));
    const stop = (axis: Axis): Promise<void> =>
      axis.stop({ decelTime: this.stopSeconds(axis) }).catch(report);
    this.#linkedCards.clear();
    const byTable = this.tables.windDown(theirs());
    const stops = theirs().flatMap((axis) => (byTable.includes(axis) ? [] : stop(axis)));
    this.#leftovers.endMotionOf(theirs());
    const errors: unknown[] = [];
    if (how === 'died') for (const write of this.#safeOutputs) attempt(write, errors);
    errors.forEach(report);

    await this.tables.closeAll();
    await Promise.all([
      ...stops,
      ...theirs()
        .filter((axis) => byTable.includes(axis))
        .map(stop),
    ]);
    this.#leftovers.endAll();
  }
}

/** The client that would have been told has gone. */
function report(error: unknown): void {
  console.error(`pci-dmc: after a client had gone: ${(error as Error).message}`);
}
