/** What all raw callers of one machine share. Through it, the machine's stops reach what they move. */
import type { Connection } from '../connection/connection.js';
import type { OutputPort } from '../io/output-port.js';
import type { Outputs } from '../io/outputs.js';
import type { Motor } from '../motor/motor.js';
import { brakeFault, type Fault } from '../supervision/faults.js';
import type { StopStyle } from '../supervision/halt.js';
import { rawMotions, type RawMotion } from '../supervision/raw-motion.js';
import { isKeptIdle, stopRawMotion } from '../supervision/stop.js';
import { AxisFinder } from './axes.js';
import { CardTables } from './card-tables.js';

/** The gate's side of a `RawCaller`. */
export interface Stoppable {
  hasModeOn(motor: Motor): boolean;
  stopModes(motors: readonly Motor[]): void;
  /** Somebody has told these axes to stop. */
  announceStop?(motors: readonly Motor[], emergency: boolean, why: Fault): void;
}

export class RawGate implements RawMotion {
  readonly axes: AxisFinder;
  readonly tables: CardTables;
  readonly callers = new Set<Stoppable>();
  /** The axes whose brakes it watches. */
  readonly #braked = new Set<Motor>();

  constructor(
    readonly connection: Connection,
    readonly outputs: Outputs,
    /** As the program that has the card sees them. */
    motors: readonly Motor[],
    /** Undefined for a port that no module has. */
    readonly portAt: (card: number, node: number, port: number) => OutputPort | undefined,
  ) {
    this.axes = new AxisFinder(motors);
    this.tables = new CardTables(connection, this.axes);
    rawMotions.set(connection, this);
  }

  get anyTablePlays(): boolean {
    return this.tables.anyPlays;
  }

  /** Until a motion of this process takes an axis, a brake that falls in must stop it. */
  noteStart(motors: readonly Motor[]): void {
    this.connection.gate.rawStarted = true;
    for (const motor of motors) {
      if (!motor.drive.monitor.brake || this.#braked.has(motor)) continue;
      const judge = (): void => {
        const fault = brakeFault(motor);
        // A table that stands is left open, and its next row is refused.
        if (fault && this.tables.holds(motor) && !this.tables.plays(motor)) return;
        if (fault) stopRawMotion([motor], fault);
        if (!fault && !isKeptIdle(motor)) return;
        this.#braked.delete(motor);
        leave();
      };
      const leave = motor.drive.cycle.join({ judge });
      this.#braked.add(motor);
    }
  }

  hasModeOn(motor: Motor): boolean {
    return [...this.callers].some((caller) => caller.hasModeOn(motor));
  }

  playsInTable(motor: Motor): boolean {
    return this.tables.plays(motor);
  }

  stop(motors: readonly Motor[], style: StopStyle | undefined, why: Fault): Motor[] {
    const inTables = this.tables.stop(motors, style);
    const all = [...new Map([...motors, ...inTables].map((it) => [it.drive, it])).values()];
    for (const caller of this.callers) {
      caller.stopModes(all);
      caller.announceStop?.(all, style === 'now', why);
    }
    return inTables;
  }
}
