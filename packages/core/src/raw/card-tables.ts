/** The tables that raw callers play, one for each card, and their stops. */
import { ErrorCode } from '@pci-dmc/ffi';
import type { CallFacts } from '../calls/actions.js';
import type { Connection } from '../connection/connection.js';
import { messageOf, orElse } from '../connection/errors.js';
import type { Motor } from '../motor/motor.js';
import { rowMsOf } from '../moves/table/writer/local-writer.js';
import { FaultMonitor } from '../supervision/fault-monitor.js';
import { Halt, haltOf, type StopStyle } from '../supervision/halt.js';
import { claimOn } from '../supervision/motion.js';
import { PathStop } from '../supervision/path-stop.js';
import { idleStopSeconds, isKeptIdle } from '../supervision/stop.js';
import { hasColumn, type Args, type AxisFinder } from './axes.js';
import { FilledTable } from './filled-table.js';
import type { Refusal } from './refusals.js';
import type { RawTable } from './table.js';

interface Entry {
  readonly table: RawTable;
  /** Set once somebody has begun to ramp it down. */
  stop?: PathStop;
  closed?: boolean;
}

const STOPPED: Refusal = {
  status: ErrorCode.StopInProgress,
  why: 'its DDA table has been stopped. Once the axes stand, end the mode and begin anew.',
};

/** A path that is paused has given the table up. */
function playsOwnTable(motor: Motor): boolean {
  if (!motor.drive.leaveTable) return false;
  return claimOn(motor)?.phase === 'running' || haltOf(motor)?.onSharedRamp === true;
}

/** An axis that is off or in alarm already is no reason to cut the ramp short. */
function monitorsOf(motors: readonly Motor[]): FaultMonitor[] {
  return motors
    .map((motor) => new FaultMonitor(motor, false))
    .filter((monitor) => orElse(() => monitor.read() !== undefined, false));
}

export class CardTables {
  readonly #byCard = new Map<unknown, Entry>();

  constructor(
    private readonly connection: Connection,
    private readonly axes: AxisFinder,
  ) {}

  /** This process's own motions play the card's table. */
  isTaken(card: unknown): boolean {
    return this.axes.onCard(card).some(playsOwnTable);
  }

  get anyPlays(): boolean {
    if (this.axes.all.some(playsOwnTable)) return true;
    return [...this.#byCard.keys()].some((card) => this.#open(card)?.table.plays());
  }

  /** The table that a caller is filling on a card. */
  filled(card: unknown): FilledTable | undefined {
    const table = this.#byCard.get(card)?.table;
    return table instanceof FilledTable ? table : undefined;
  }

  /**
   * Answers a call that would spoil a table's ramp. With `latch`, rows are refused after the ramp too,
   * since they would lie far from where the axes stopped.
   */
  intercept(facts: CallFacts, args: Args, latch: boolean): Refusal | 'done' | undefined {
    if (this.#byCard.size === 0) return undefined;
    const { action, at } = facts;
    const card = args[at.card!];
    const entry = this.#byCard.get(card);
    if (entry?.closed) {
      if (action === 'addRow' && latch && entry.table instanceof FilledTable) return STOPPED;
      if (action === 'addRow' || action === 'playTable' || action === 'clearTable')
        this.#byCard.delete(card);
      return undefined;
    }
    if (!entry?.stop) return undefined;
    if (action === 'addRow' || (action === 'playTable' && args[at.mask!] !== 0)) return STOPPED;
    if (action === 'playTable' || action === 'clearTable') return 'done';
    const held = action === 'stop' && this.axes.of(facts, args).some((it) => this.holds(it));
    return held ? 'done' : undefined;
  }

  /** For a call that the card has accepted. */
  note({ action, at }: CallFacts, args: Args): void {
    const card = args[at.card!] as number;
    if (!this.#byCard.has(card))
      this.#byCard.set(card, {
        table: new FilledTable(this.connection, card, this.axes.onCard(card)),
      });
    const table = this.filled(card);
    if (action === 'addRow') table?.append(args[at.value!] as Int32Array);
    else if (table) table.mode = args[at.mask!] as number;
  }

  /** For a table that is filled in another way. Gives nothing if the card is not free for it. */
  adopt<Table extends RawTable>(card: number, open: () => Table): Table | undefined {
    const entry = this.#open(card);
    if (entry && (entry.stop || !(entry.table instanceof FilledTable))) return undefined;
    const table = open();
    this.#byCard.set(card, { table });
    return table;
  }

  holds(motor: Motor): boolean {
    const table = this.#open(motor.address.card)?.table;
    return table !== undefined && hasColumn(motor) && orElse(() => table.holds(motor), false);
  }

  plays(motor: Motor): boolean {
    const entry = this.#open(motor.address.card);
    if (!entry || !this.holds(motor)) return false;
    return entry.stop !== undefined || orElse(() => entry.table.plays(), false);
  }

  /** Ends the tables that hold any of these axes. Gives the axes of those that were playing. */
  stop(motors: readonly Motor[], style: StopStyle | undefined): Motor[] {
    return [...this.#byCard].flatMap(([card, entry]) => {
      const first = motors.find((motor) => motor.address.card === card && this.holds(motor));
      if (!first) return [];
      const all = this.axes.onCard(card).filter((motor) => !isKeptIdle(motor) && this.holds(motor));
      const playing = this.plays(first);
      if (!playing) this.close(card);
      else if (style === 'now') this.#stopDead(card, all);
      else if (!entry.stop) this.#rampDown(card, entry, all, style);
      return playing ? all : [];
    });
  }

  close(card: unknown): void {
    const entry = this.#open(card);
    if (!entry) return;
    entry.closed = true;
    entry.stop?.abandon();
    this.connection.events.guard(`Ending the DDA table of card ${card}`, () => entry.table.close());
  }

  closeAll(): void {
    for (const card of this.#byCard.keys()) this.close(card);
    this.#byCard.clear();
  }

  /** Once this process's motions have taken the table, its rows and its mode are theirs. */
  #open(card: unknown): Entry | undefined {
    const entry = this.#byCard.get(card);
    if (!entry || entry.closed) return undefined;
    if (!(entry.table instanceof FilledTable && this.isTaken(card))) return entry;
    return void this.#byCard.delete(card);
  }

  #stopDead(card: unknown, motors: readonly Motor[]): void {
    for (const motor of motors) Halt.begin(motor, 'now');
    this.close(card);
  }

  #rampDown(card: unknown, entry: Entry, motors: readonly Motor[], asked?: number): void {
    const { connection } = this;
    const { table } = entry;
    try {
      const seconds = Math.max(...motors.map((motor) => idleStopSeconds(motor, asked)));
      const ms = table.windDown(seconds) * rowMsOf(connection);
      const slowdown = { ms, poll: () => table.hasEnded(), giveUp: () => undefined };
      const stop = (entry.stop = new PathStop(slowdown, motors, monitorsOf(motors)));
      stop.whenOver(() => {
        this.close(card);
        if (stop.fault) this.#reportDeadStop(card, stop.fault);
      });
    } catch (error) {
      this.#stopDead(card, motors);
      this.#reportDeadStop(card, error);
    }
  }

  #reportDeadStop(card: unknown, cause: unknown): void {
    const message = `The DDA table of card ${card} was stopped with no ramp: ${messageOf(cause)}`;
    this.connection.events.report('error', message);
  }
}
