import { CONSTANTS } from '@pci-dmc/ffi';
import type { Caller } from '../../calls/checks.js';
import type { Motor } from '../../motor/motor.js';
import type { Connection } from '../../connection/connection.js';
import { DeviceError } from '../../connection/errors.js';
import type { Suspect } from '../../connection/suspects.js';
import { Queue } from '../../planning/look-ahead/queue.js';
import type { Point } from '../../planning/vectors.js';
import { Arrival } from '../../supervision/arrival.js';
import { Fault, stoppedShort } from '../../supervision/faults.js';
import type { LimitCheck } from '../../supervision/limit-check.js';
import type { Slowdown } from '../../supervision/task.js';
import type { Reading } from '../../cycle/readings.js';
import { MotorRows } from './motor-rows.js';
import type { TableWriter, Switch } from './writer/table-writer.js';
import { CLIENT_LEAD_MS, openLocalWriter, rowMsOf } from './writer/local-writer.js';

const { maxAxes } = CONSTANTS;
/** The command counters may be this many rows behind the table's count. */
const LAG_ROWS = 50;
const CHECK_EVERY_ROWS = 10;
/** A table that has rows and plays none for so long has been stopped by somebody else. */
const STUCK_MS = 500;
const SUSPECTS = ['ddaMask', 'ddaRows'] as const;
const SHARED_SUSPECTS = ['ddaMaskChanges', 'ddaDropOut', 'ddaOthersMove'] as const;

function inTable({ kind, address }: Motor): boolean {
  return kind !== 'pulseMode1' && address.node <= maxAxes;
}

export function checkTableAxes(call: Caller, motors: readonly Motor[]): void {
  if (motors.every(inTable)) return;
  throw new DeviceError(
    `${call.name}: the table drives nodes 1-${maxAxes} only, and no RM04PI in mode 1.`,
  );
}

/** Plays rows of pulses through the card's DDA table, and sees that the axes follow them. */
export class TablePlayer {
  /** The other axes, on a card that cannot move them beside its table. */
  readonly reserved: readonly Motor[];
  readonly rowMs: number;
  /** Those of the axes, and then the second motors of gantries. */
  private readonly motors: readonly Motor[];
  readonly #motorRows: MotorRows;
  /** The last row that the card had been given at the last look, that it had played, and of all. */
  #sent = 0;
  #played = 0;
  #end = 0;
  /**
   * Rows that only finish taking up backlash are not the caller's, and have no numbers there. Those
   * at the end are replaced if more comes. Those that the card had by then stay, after row `#after`.
   */
  #trailing = 0;
  #hidden = 0;
  #after = 0;
  #shownPlayed = 0;
  #mayRest = false;
  readonly #connection: Connection;
  /** The card's other axes that the table could move. */
  readonly #others: readonly Motor[];
  readonly #rows = new Queue<Point>();
  #writer: TableWriter | undefined;
  /** The row from which the present writer counts. */
  #base = 0;
  /** Its count of played rows, and its last row if it is winding down on rows of its own. */
  #count = 0;
  #woundDownTo: number | undefined;
  #progress = 0;
  /** Another motion has played beside it. */
  #shared = false;
  #checked = 0;
  #playedAt = 0;
  #arrival: Arrival | undefined;

  constructor(
    call: Caller,
    private readonly axes: readonly Motor[],
    all: readonly Motor[],
  ) {
    checkTableAxes(call, axes);
    this.#connection = axes[0]!.connection;
    this.rowMs = rowMsOf(this.#connection);
    this.#motorRows = new MotorRows(axes, this.rowMs);
    const motors = (this.motors = this.#motorRows.motors);
    this.#others = all.filter(
      (motor) => inTable(motor) && !motors.some(({ drive }) => drive === motor.drive),
    );
    const { ddaMask, ddaOthersMove } = this.#connection.assumptions;
    this.reserved = ddaMask && ddaOthersMove ? [] : this.#others;
  }

  get lastRow(): number {
    return this.#end - this.#trailing - this.#hidden;
  }

  get sent(): number {
    return Math.max(this.#after, Math.min(this.#sent - this.#hidden, this.lastRow));
  }

  get played(): number {
    const played = Math.min(this.#played - this.#hidden, this.lastRow);
    return (this.#shownPlayed = Math.max(this.#shownPlayed, played));
  }

  get remainingMs(): number {
    return this.#rowsLeft * this.rowMs;
  }

  get isOpen(): boolean {
    return this.#writer !== undefined;
  }

  get drained(): boolean {
    return this.#rowsLeft <= 0;
  }

  /**
   * Gets ready to go on from where the axes stand. It moves nothing. A `planned` path may come to
   * rest on the way, and its acceleration stands in for an axis that has no limit.
   */
  open(planned?: { readonly maxAccelerations: readonly number[] }): void {
    const mayRest = planned !== undefined;
    const implied = Math.max(0, ...(planned?.maxAccelerations ?? []));
    const start = Array<number>(maxAxes).fill(0);
    this.#refuseSecondMotion();
    this.#keepTrailingRows();
    this.#mayRest = mayRest;
    this.#base = this.#end;
    this.#count = 0;
    this.#arrival = undefined;
    const commands = this.motors.map((motor) => motor.commandPulses());
    if (this.#rows.end === 0) {
      this.#rows.push(commands);
      this.#motorRows.begin(commands);
    }
    if (this.#rows.at(this.#base)!.some((pulses, i) => pulses !== commands[i]))
      throw stoppedShort(this.motors);
    for (const [i, { address }] of this.motors.entries())
      start[address.node - 1] = commands[i]! | 0;
    const writer = (this.#writer = openLocalWriter(
      this.#connection,
      {
        card: this.motors[0]!.address.card,
        nodes: this.motors.map(({ address }) => address.node),
        axes: [...this.motors, ...this.#others].map(({ address }) => address.node),
        start,
        accelerations: this.motors.map(
          ({ settings, scale }) =>
            (settings.maxAcceleration ?? implied) * scale * (this.rowMs / 1000) ** 2,
        ),
        mayRest,
      },
      this.motors[0]!.view.role === 'owner' ? undefined : CLIENT_LEAD_MS,
    ));
    for (const { drive } of this.#others) drive.besideTable = true;
    this.#reserve(() => this.#writer?.state().begun ?? false);
    // A stop call for an axis of the table would end it for every motion.
    for (const { drive } of this.motors) drive.leaveTable = () => writer.shared && writer.close();
  }

  #reserve(holds: (() => boolean) | undefined): void {
    for (const { drive } of this.reserved) {
      this.#connection.gate.axisGuards += Number(!!holds) - Number(!!drive.tableHolds);
      drive.tableHolds = holds;
    }
  }

  #refuseSecondMotion(): void {
    if (this.#connection.assumptions.ddaMaskChanges) return;
    const other = this.#others.find(({ drive }) => drive.leaveTable);
    if (!other) return;
    const problem = `the table is in use for ${other.label}, and this card plays one motion at a time. Wait for it.`;
    throw new Fault('busy', problem);
  }

  /** Replaces all that follows row `from`, and tells whether that was in time. Rows place the nuts. */
  revise(
    from: number,
    rows: readonly Point[],
    switches: readonly Switch[] = [],
    last = false,
  ): boolean {
    if (this.#replace(from + this.#hidden, rows, switches, last)) return true;
    if (from !== this.lastRow || !this.#mayRest) return false;
    this.#keepTrailingRows();
    return this.#replace(this.#end, rows, switches, last);
  }

  #keepTrailingRows(): void {
    this.#after = this.lastRow;
    this.#hidden += this.#trailing;
    this.#trailing = 0;
  }

  #replace(
    from: number,
    given: readonly Point[],
    switches: readonly Switch[],
    last: boolean,
  ): boolean {
    const rows = this.#motorRows.after(this.#rows.at(from)!, given);
    const table = new Int32Array(rows.length * maxAxes);
    const columns = this.motors.map(({ address }) => address.node - 1);
    for (let k = 0; k < rows.length; k++) {
      for (let i = 0; i < columns.length; i++) table[k * maxAxes + columns[i]!] = rows[k]![i]!;
    }
    const revision = {
      from: from - this.#base,
      rows: table,
      switches: switches.map((change) => ({
        ...change,
        row: change.row + this.#hidden - this.#base,
      })),
      last,
    };
    if (!this.#writer!.revise(revision)) return false;
    if (this.drained) this.#playedAt = this.#connection.clock.now();
    this.#rows.dropFrom(from + 1);
    for (const row of rows) this.#rows.push(row);
    this.#end = from + rows.length;
    this.#trailing = rows.length - given.length;
    return true;
  }

  /** Passes the rows that are still to be played through the limits. */
  checkLimits(limits: readonly LimitCheck[]): void {
    const rows = this.#rowsAhead();
    for (const [i, limit] of limits.entries()) limit.pass(rows.map((row) => row[i]!));
  }

  #rowsAhead(): readonly Point[] {
    const length = this.isOpen ? this.#end - this.#played + 1 : 0;
    return Array.from({ length }, (_, k) => this.#rows.at(this.#played + k)!);
  }

  #giveUp(): void {
    const from = this.#woundDownTo ?? this.#end - this.#base;
    this.#writer?.revise({
      from,
      rows: new Int32Array(),
      switches: [],
      last: false,
      givenUp: true,
    });
  }

  /** Stops on the path of the rows, by playing them ever slower. */
  windDown(seconds: number): Slowdown {
    this.#woundDownTo = this.#writer?.windDown(seconds);
    return this.slowdown(0);
  }

  /** Sees the rows through to their end, which may yet move by `moreMs`. */
  slowdown(moreMs: number): Slowdown {
    return {
      // Twice, for a card that plays its rows more slowly than it was thought to.
      ms: 2 * (this.remainingMs + moreMs),
      poll: () => {
        this.look();
        return this.drained;
      },
      giveUp: () => this.#giveUp(),
    };
  }

  /** Brings `sent` and `played` up to date. It gives what went wrong if the table plays on. */
  look(readings: readonly Reading[] = []): Fault | undefined {
    if (!this.#writer) return undefined;
    const { sent, played, progress, begun, ranDry, takenOverTo, failure } = this.#writer.state();
    const now = this.#connection.clock.now();
    if (!begun || this.drained || progress !== this.#progress) this.#playedAt = now;
    this.#progress = progress;
    this.#shared ||= this.#writer.shared;
    this.#count = played;
    this.#woundDownTo = takenOverTo ?? this.#woundDownTo;
    // A mode that was refused may have been so because other axes move.
    const suspects = begun ? [] : this.#suspects.filter((id) => id !== 'ddaRows');
    const fault = failure === undefined ? undefined : new Fault('failed', failure, { suspects });
    if (fault && !begun) throw fault;
    if (ranDry) throw fault ?? ranEmpty();
    if (now - this.#playedAt > STUCK_MS) throw fault ?? stoppedShort(this.motors, this.#suspects);
    // The writer's own rows have other numbers and places than ours.
    if (this.#woundDownTo !== undefined)
      return fault ?? new Fault('interrupted', 'somebody else stopped the table.');
    this.#sent = this.#base + sent;
    this.#played = this.#base + played;
    if (this.#played >= this.#checked + CHECK_EVERY_ROWS) this.#checkCounters(readings);
    return fault;
  }

  /** Once all rows have been played: leaves the table, and tells whether the axes have arrived. */
  arrived(readings: readonly Reading[], tolerance: number | undefined): boolean {
    if (this.#arrival) return this.#arrival.check(readings) === 'arrived';
    this.close();
    this.#arrival = new Arrival(this.axes, this.#rows.at(this.#end)!, tolerance);
    return false;
  }

  /**
   * Takes its axes out of the table for a pause, which stays theirs on a card that cannot share it.
   * It throws what failed on the ramp, such as the write of an output.
   */
  suspend(): void {
    const fault = this.look();
    if (fault) throw fault;
    this.#closeWriter();
  }

  #closeWriter(): void {
    const writer = this.#writer;
    this.#writer = undefined;
    writer?.close();
  }

  close(): void {
    if (this.#rows.end > 0) for (const { drive } of this.motors) drive.leaveTable = undefined;
    if (this.#rows.end > 0) this.#reserve(undefined);
    this.#closeWriter();
  }

  get #suspects(): readonly Suspect[] {
    return this.#shared ? SHARED_SUSPECTS : SUSPECTS;
  }

  get #rowsLeft(): number {
    return (this.#woundDownTo ?? this.#end - this.#base) - this.#count;
  }

  /** Each command must lie among the rows that the card has lately had. */
  #checkCounters(readings: readonly Reading[]): void {
    const rows = this.#rows;
    this.#checked = this.#played;
    rows.dropBefore(Math.min(this.#played - LAG_ROWS, this.#end - this.#trailing));
    const commands = this.motors.map((motor, i) => motor.commandPulses(readings[i]));
    // Read after the counters, which go on meanwhile.
    const sent = this.#base + this.#writer!.state().sent;
    for (const [i, motor] of this.motors.entries()) {
      let [below, above] = [false, false];
      for (let k = rows.first; k <= sent && !(below && above); k++) {
        below ||= rows.at(k)![i]! <= commands[i]!;
        above ||= rows.at(k)![i]! >= commands[i]!;
      }
      if (below && above) continue;
      // Planning may have taken long since the cycle read them.
      if (readings.length > 0) return this.#checkCounters([]);
      throw new Fault('off-path', "the command does not follow the table's rows.", {
        motor,
        suspects: this.#suspects,
      });
    }
  }
}

export function ranEmpty(): Fault {
  return new Fault('failed', 'the table ran empty before the next row came.', {
    stoppedDead: true,
  });
}
