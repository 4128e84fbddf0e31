import type { CancelTimer, NodeAddress } from '@pci-dmc/ffi';
import { readPort } from '../connection/card-pins.js';
import type { Connection } from '../connection/connection.js';
import { messageOf } from '../connection/errors.js';
import type { LinkState } from '../connection/links.js';
import { LinkReader } from './link-reader.js';
import { AxisReader, readAlone, type AxisAddress, type Reading } from './readings.js';

/**
 * After reading, a cycle judges what it has read. Then it commands: stops first, then servos and
 * brakes, then outputs, then motions. Last, it reports to recorders.
 */
const PHASES = ['judge', 'stop', 'power', 'write', 'move', 'report'] as const;
type Phase = (typeof PHASES)[number];

/** Something that a cycle serves. */
export interface Member extends Partial<Record<Phase, () => void>> {
  /** The axes that it needs a reading of. */
  readonly axes?: readonly AxisAddress[];
  /** Set if those axes may be moving. */
  readonly moves?: boolean;
  /** The other nodes whose links it needs. */
  readonly nodes?: readonly number[];
}

/** What follows from the members. */
interface Plan {
  readonly steps: readonly { member: Member; phase: Phase; step(): void }[];
  /** With whether each may be moving. */
  readonly axes: ReadonlyMap<AxisAddress, boolean>;
  readonly nodes: readonly number[];
}

export type Side = 'inputs' | 'outputs';

/** The period is the longest of so many gaps between cycles. */
const MEASURED_GAPS = 4;
const KEEP_ALIVE_MS = 3_600_000;

/**
 * The one timer of a card. It works in timer callbacks, not promises, so that it reacts in the very
 * cycle of a fault even while simulated time is being advanced.
 */
export class Cycle {
  readonly #axisReader: AxisReader;
  readonly #linkReader: LinkReader;
  readonly #members = new Set<Member>();
  #plan: Plan | undefined;
  /** A read that failed is kept as its error, for those who ask. */
  readonly #readings = new Map<AxisAddress, Reading | { error: unknown }>();
  readonly #ports = new Map<number, number>();
  readonly #gaps = Array<number>(MEASURED_GAPS).fill(0);
  #tickedAt = 0;
  #running = false;
  #cancelTimer: CancelTimer | undefined;

  constructor(
    readonly connection: Connection,
    readonly card: number,
    axes: readonly AxisAddress[],
  ) {
    this.#axisReader = new AxisReader(connection, axes);
    this.#linkReader = new LinkReader(connection, card);
  }

  /** The time between cycles as measured. Timers on Windows take 16 ms, whatever is asked. */
  get periodMs(): number {
    return Math.max(this.connection.pollMs, ...this.#gaps);
  }

  /** Serves a member from the next cycle on, until the returned function is called. */
  join(member: Member): () => void {
    const { clock, pollMs } = this.connection;
    this.#members.add(member);
    this.#plan = undefined;
    if (!this.#cancelTimer) {
      this.#tickedAt = clock.now();
      this.#cancelTimer = clock.every(pollMs, () => this.#tick(), { background: true });
    }
    return () => {
      if (!this.#members.delete(member)) return;
      this.#plan = undefined;
      if (this.#members.size === 0) this.#stopTimer();
    };
  }

  /** For work that somebody waits for: the process lives on, and fast simulated time runs. */
  keepAlive(): CancelTimer {
    return this.connection.clock.every(KEEP_ALIVE_MS, () => undefined);
  }

  /** This cycle's reading or, outside a cycle, a new one. */
  readingOf(axis: AxisAddress): Reading {
    const reading = this.#running ? this.#readings.get(axis) : undefined;
    if (reading && 'error' in reading) throw reading.error;
    return reading ?? readAlone(this.connection, axis);
  }

  /** The last cycle's reading, if no command has outdated it. */
  lastReadingOf(axis: AxisAddress): Reading | undefined {
    const reading = this.#readings.get(axis);
    return reading && 'error' in reading ? undefined : reading;
  }

  /** A command to an axis outdates what has been read of it. */
  forget(axis: AxisAddress): void {
    this.#readings.delete(axis);
  }

  linkOf(address: NodeAddress): LinkState {
    return this.#running ? this.#linkReader.stateOf(address.node) : this.connection.linkOf(address);
  }

  /** The 16 bits of a digital port, read once in a cycle. They are old if its link is not up. */
  portOf(side: Side, address: NodeAddress, port: number): number {
    const { api } = this.connection;
    const key = (address.node << 8) | (port << 1) | Number(side === 'inputs');
    const value =
      (this.#running ? this.#ports.get(key) : undefined) ?? readPort(api, side, address, port);
    this.#ports.set(key, value);
    return value;
  }

  forgetPorts(): void {
    if (this.#ports.size > 0) this.#ports.clear();
  }

  /** Judges without waiting for the timer, unless a cycle is under way. */
  judgeNow(): void {
    if (!this.#running) this.run('judge');
  }

  /** One cycle. A process that is ending calls this, since its timers no longer run. */
  run(only?: Phase): void {
    if (!this.#plan) this.#readings.clear();
    const plan = (this.#plan ??= this.#makePlan());
    this.#running = true;
    try {
      this.#read(plan.axes, plan.nodes);
      for (const { member, phase, step } of plan.steps)
        if ((!only || phase === only) && this.#members.has(member)) this.#serve(step);
    } finally {
      this.#running = false;
    }
  }

  #tick(): void {
    if (this.connection.sealed) return this.#stopTimer();
    const now = this.connection.clock.now();
    this.#gaps.shift();
    this.#gaps.push(now - this.#tickedAt);
    this.#tickedAt = now;
    if (!this.#running) this.run();
  }

  #read(axes: ReadonlyMap<AxisAddress, boolean>, nodes: readonly number[]): void {
    const at = this.connection.clock.now();
    this.forgetPorts();
    this.#axisReader.begin(axes.size);
    this.#linkReader.begin(nodes, this.periodMs);
    for (const [axis, moves] of axes) {
      try {
        this.#readings.set(axis, this.#axisReader.read(axis, at, this.linkOf(axis), moves));
      } catch (error) {
        this.#readings.set(axis, { error });
      }
    }
  }

  /** One member's failure must not keep the others from their turn. */
  #serve(step: () => void): void {
    try {
      step();
    } catch (error) {
      const message = `Watching card ${this.card} failed, and goes on: ${messageOf(error)}`;
      this.connection.events.report('error', message);
    }
  }

  #makePlan(): Plan {
    const members = [...this.#members];
    // Moving axes come first, so that a batch of stages is read before that of the status.
    const moving = members.flatMap(({ axes = [], moves }) => (moves ? axes : []));
    const all = [...moving, ...members.flatMap(({ axes = [] }) => axes)];
    const nodes = [...all.map(({ node }) => node), ...members.flatMap(({ nodes = [] }) => nodes)];
    const axes = new Map(all.map((axis) => [axis, moving.includes(axis)]));
    const steps = PHASES.flatMap((phase) =>
      members.flatMap((member) => (member[phase] ? { member, phase, step: member[phase] } : [])),
    );
    return { steps, axes, nodes: [...new Set(nodes)] };
  }

  #stopTimer(): void {
    this.#cancelTimer?.();
    this.#cancelTimer = undefined;
  }
}
