import { CONSTANTS, ErrorCode, MotionStage, OperatingMode } from '@pci-dmc/ffi';
import { hasBit } from '../bits.js';
import type { Cycle, Part } from '../bus/cycle.js';
import { refuse } from '../refusal.js';
import type { Traits } from '../rig/traits.js';
import { engage, release, releaseAxis, type Activity } from './activity.js';
import type { Axis } from './axis.js';
import { steer } from './limits.js';
import { delayStage } from './report.js';

const { ddaTableRows: ROWS, maxAxes: COLUMNS } = CONSTANTS;
const ALL_NODES = 2 ** COLUMNS - 1;

const reaches = (nodes: number, { device }: Axis): boolean =>
  hasBit(nodes, device.id - 1) && device.kind !== 'pulseMode1';

/** The table of positions that the card plays, one row in each cycle. */
export class DdaTable implements Activity, Part {
  awake = false;
  axes: readonly Axis[] = [];
  readonly stage = MotionStage.Cruising;
  readonly stopTime = 0;
  rows = 0;
  /** Bit n is node n + 1; 0 while the mode is off. */
  private nodes = 0;
  /** The first row has had one of its two cycles. */
  private halfPlayed = false;
  private table: Int32Array | undefined;
  private first = 0;
  private drivenAt = -1;
  private readonly point = new Float64Array(COLUMNS);

  constructor(
    private readonly cycle: Cycle,
    private readonly traits: Traits,
    private readonly cardAxes: readonly Axis[],
  ) {}

  /** Whether the mode keeps all other motion off an axis. */
  claims(axis: Axis): boolean {
    return reaches(this.nodes, axis);
  }

  /** Whether the mode makes the card refuse a move of an axis. */
  bars(axis: Axis): boolean {
    return this.claims(axis) || (this.nodes !== 0 && reaches(this.keptIdle(0), axis));
  }

  /** Its drive has stopped by itself. */
  dropOut(axis: Axis): void {
    this.setNodes(this.nodes & ~(1 << (axis.device.id - 1)));
  }

  /** Takes the argument of `enable_dda_mode`. */
  enable(argument: number): void {
    const nodes = (this.traits.ddaMask || argument === 0 ? argument : ALL_NODES) & ALL_NODES;
    if (nodes === this.nodes) return;
    const taken = (axis: Axis): boolean => !axis.idle || axis.panelClaim !== undefined;
    const added = this.nodes === 0 ? this.keptIdle(nodes) : nodes & ~this.nodes;
    if (this.cardAxes.some((axis) => reaches(added, axis) && taken(axis))) {
      refuse(ErrorCode.MotionBusy);
    }
    if (this.nodes !== 0 && nodes !== 0 && !this.traits.ddaMaskChanges) this.clear();
    this.setNodes(nodes);
  }

  append(positions: Int32Array): void {
    if (this.rows >= ROWS) refuse(ErrorCode.BufferFull);
    this.table ??= new Int32Array(ROWS * COLUMNS);
    this.table.set(positions.subarray(0, COLUMNS), ((this.first + this.rows++) % ROWS) * COLUMNS);
    this.play();
  }

  /** Also turns the mode off, so that rows sent after a stop cannot make an axis leap. */
  abandon(): void {
    this.nodes = 0;
    if (this.traits.ddaRowsDropped) this.clear();
    else this.letGo();
  }

  /** Forgets the rows. Axes that they were moving stop dead. */
  clear(): void {
    this.letGo();
    this.rows = 0;
    this.halfPlayed = false;
  }

  drive(): void {
    const { axes, point, table } = this;
    const { now } = this.cycle;
    if (now === this.drivenAt || !this.follow() || !table) return;
    this.drivenAt = now;
    this.halfPlayed = !this.traits.ddaRows && !this.halfPlayed;
    for (let i = 0; i < axes.length; i++) {
      const axis = axes[i]!;
      const position = table[this.first * COLUMNS + axis.device.id - 1]!;
      const step = this.traits.ddaWraps ? (position - axis.command) | 0 : position - axis.command;
      axis.target = axis.demand + step;
      point[i] = axis.demand + (this.halfPlayed ? Math.trunc(step / 2) : step);
    }
    if (!this.halfPlayed) {
      this.first = (this.first + 1) % ROWS;
      this.rows--;
    }
    if (steer(this, point) && this.rows === 0) this.clear();
  }

  follow(): boolean {
    return this.nodes !== 0 && this.rows > 0;
  }

  private keptIdle(nodes: number): number {
    return this.traits.ddaOthersMove ? nodes : ALL_NODES;
  }

  private setNodes(nodes: number): void {
    this.nodes = nodes;
    for (const axis of this.axes)
      if (!this.claims(axis) && axis.activity === this) releaseAxis(axis, this.cycle.now);
    this.axes = this.axes.filter((axis) => this.claims(axis));
    if (nodes === 0) this.abandon();
    else this.play();
  }

  private letGo(): void {
    release(this, this.cycle.now);
    this.axes = [];
  }

  private play(): void {
    if (!this.follow()) return;
    this.cycle.wake(this);
    const joining = this.cardAxes.filter((axis) => this.claims(axis) && axis.idle && axis.canMove);
    if (joining.length === 0) return;
    for (const axis of joining) axis.mode = OperatingMode.Position;
    delayStage(joining, this.cycle.now);
    this.axes = [...this.axes, ...joining];
    engage(this);
  }
}
