/** The raw calls of the client that has control of a host, and how they are ended without it. */
import { ErrorCode, type Address, type DriverSymbol } from '@pci-dmc/ffi';
import type { CallFacts } from '../calls/actions.js';
import { StateError } from '../connection/errors.js';
import { currentActor } from '../connection/events.js';
import { ACTIONS } from '../generated/actions.js';
import type { Motor } from '../motor/motor.js';
import { CLIENT_LEAD_MS, openLocalWriter } from '../moves/table/writer/local-writer.js';
import type { TableWriter, WriterSetup } from '../moves/table/writer/table-writer.js';
import { Fault } from '../supervision/faults.js';
import { afterHalts, haltOf } from '../supervision/halt.js';
import { claimOn } from '../supervision/motion.js';
import { movesUnwatched, stopRawMotion } from '../supervision/stop.js';
import type { Ending } from './active-modes.js';
import type { Args } from './axes.js';
import { HostLimits } from './host-limits.js';
import { isStart, RawCaller } from './raw-caller.js';
import type { RawGate } from './raw-gate.js';
import { checkStart, reportRefusal, type Refusal } from './refusals.js';
import type { RawTable } from './table.js';

export const MAX_RAMP_SECONDS = 1000;

const TAKEN: Refusal = {
  status: ErrorCode.TableRunning,
  why: "a path of the host plays the card's table.",
};

/** A stop that somebody else has made. */
export interface ForeignStop {
  readonly axes: readonly Address[];
  readonly why: string;
  readonly emergency: boolean;
}

export class RawClient extends RawCaller {
  /** It runs motions of its own, as the first release's `System` does, and tells their ramps. */
  runsOwnMotions = false;
  readonly #limits = new HostLimits();
  /** The axes that it has given an override. */
  readonly #overridden = new Set<Motor>();
  #onStop: ((stop: ForeignStop) => void) | undefined;

  constructor(
    gate: RawGate,
    /** As events name it. */
    private readonly name: string,
    onStop: (stop: ForeignStop) => void,
  ) {
    super(gate, 'client');
    this.#onStop = onStop;
  }

  /** Gives nothing for a function that the gate need not know of. */
  tryCall(symbol: DriverSymbol, args: unknown[]): number | undefined {
    const facts = ACTIONS[symbol];
    return facts && !facts.slow ? this.call(symbol, facts, args) : undefined;
  }

  /** The client may be about to go on with a path whose axes stand. */
  announceStop(motors: readonly Motor[], emergency: boolean, why: Fault): void {
    this.#onStop?.({ axes: motors.map(({ address }) => address), why: why.message, emergency });
  }

  /** Stops what no motion of this process moves, and resolves when that stands. */
  stopMotion(why: string, movingOnly: boolean): Promise<void> {
    const { connection, axes } = this.gate;
    const fault = new Fault('interrupted', why, { by: currentActor() });
    const halts = stopRawMotion(axes.all, fault, movingOnly ? movesUnwatched : () => true);
    return new Promise((resolve) =>
      afterHalts(halts, (faults) => {
        // A halt tells those who listen to events by itself.
        for (const { message, details } of connection.events.listening ? [] : faults)
          connection.events.report('error', `Stopping ${details.motor?.label}: ${message}`);
        resolve();
      }),
    );
  }

  /** Every stop is sent before this returns. It resolves when the card is fit for the next client. */
  async end(why: string): Promise<void> {
    const { connection, axes, tables, callers } = this.gate;
    this.#onStop = undefined;
    if (!connection.sealed) await this.stopMotion(why, false);
    callers.delete(this);
    for (const { drive } of axes.all) drive.rawStopSeconds = undefined;
    if (connection.sealed) return;
    tables.closeAll();
    // A motion of the host has given the card its own override since.
    const outdated = ({ action, motors }: Ending): boolean =>
      action === 'override' && motors.some(claimOn);
    this.endModes(this.modes.endings().filter((ending) => !outdated(ending)));
    // The client may have died with the limits off, in the middle of homing.
    for (const motor of axes.all) {
      const { limits, name } = motor.drive;
      if (limits.range && !claimOn(motor) && !haltOf(motor))
        connection.events.guard(`Setting the limits of ${name}`, () => limits.send(true));
    }
  }

  /** Has the host keep a table filled. Gives nothing if the card plays one of the client's already. */
  openTable<Table extends RawTable>(
    setup: WriterSetup,
    around: (writer: TableWriter) => Table,
  ): Table | undefined {
    const { connection, axes, tables } = this.gate;
    const nodes = Array.isArray(setup.nodes) ? setup.nodes : [];
    const motors = axes.onCard(setup.card).filter(({ address }) => nodes.includes(address.node));
    const refusal = tables.isTaken(setup.card) ? TAKEN : checkStart(connection, motors, true);
    if (refusal) {
      this.refuse('A table', refusal);
      throw new StateError(`The host refuses the table: ${refusal.why}`);
    }
    for (const motor of motors) this.#limits.restore(motor);
    return tables.adopt(setup.card, () =>
      around(openLocalWriter(connection, setup, CLIENT_LEAD_MS)),
    );
  }

  closeTable(card: number): void {
    this.gate.tables.close(card);
  }

  protected refuse(call: string, refusal: Refusal): number {
    return reportRefusal(this.gate.connection, call, this.name, refusal);
  }

  protected override check(
    symbol: DriverSymbol,
    facts: CallFacts,
    args: unknown[],
    motors: readonly Motor[],
  ): Refusal | undefined {
    const { action, at } = facts;
    const [first] = motors;
    const starts = isStart(symbol, facts, args);
    const fillsTable = action === 'addRow' || (action === 'playTable' && starts);
    if (fillsTable && this.gate.tables.isTaken(args[at.card!])) return TAKEN;
    if (action === 'setLimits' && first) this.#limits.narrow(facts, args, first);
    if (action === 'override' && first) return this.#limits.checkOverride(facts, args, first);
    const refusal = super.check(symbol, facts, args, motors);
    if (refusal || !starts || action === 'home') return refusal;
    for (const motor of motors) this.#limits.restore(motor);
    if (at.node === undefined) return undefined;
    if (this.runsOwnMotions) for (const motor of motors) this.#dropForeignOverride(motor);
    return this.#limits.checkMove(facts, args, motors);
  }

  protected override note(
    symbol: DriverSymbol,
    facts: CallFacts,
    args: Args,
    motors: readonly Motor[],
  ): void {
    super.note(symbol, facts, args, motors);
    const { action, at } = facts;
    const lifts = action === 'liftLimits' || (action === 'setLimits' && args[at.on!] === 0);
    const enables = action === 'enableLimits' || (action === 'setLimits' && at.on !== undefined);
    const seconds = Number(args[at.ramp!]);
    // A move in the middle of a chain has no ramp of its own.
    const isRamp = at.node !== undefined && seconds > 0 && seconds <= MAX_RAMP_SECONDS;
    for (const motor of motors) {
      if (lifts) this.#limits.noteLifted(motor);
      else if (enables) this.#limits.noteEnabled(motor);
      if (action === 'override') this.#overridden.add(motor);
      if (isRamp && !this.runsOwnMotions) motor.drive.rawStopSeconds = seconds;
    }
  }

  /** Such a client keeps to its own limits, and believes the card's override to be 100%. */
  #dropForeignOverride(motor: Motor): void {
    if (motor.drive.sentOverride > 1 && !this.#overridden.has(motor) && !claimOn(motor))
      motor.commands.sendOverride(1, 0);
  }
}
