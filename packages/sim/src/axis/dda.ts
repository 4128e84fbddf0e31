import { AlarmCode, CONSTANTS, ErrorCode, MotionStage, OperatingMode } from '@pci-dmc/ffi';
import type { Cycle, Part } from '../bus/cycle.js';
import { refuse } from '../refusal.js';
import { engage, release, type Activity } from './activity.js';
import type { Axis } from './axis.js';
import { steer } from './limits.js';

const { ddaTableRows: ROWS, maxAxes: COLUMNS } = CONSTANTS;

/** The table of positions that the card plays, one row in each cycle. */
export class DdaTable implements Activity, Part {
  awake = false;
  axes: readonly Axis[] = [];
  readonly stage = MotionStage.Cruising;
  readonly stopTime = 0;
  rows = 0;
  private enabled = false;
  private table: Int32Array | undefined;
  private first = 0;
  private drivenAt = -1;
  private readonly point = new Float64Array(COLUMNS);

  constructor(
    private readonly cycle: Cycle,
    private readonly cardAxes: readonly Axis[],
  ) {}

  /** Whether the mode keeps all other motion off an axis. */
  claims(axis: Axis): boolean {
    return this.enabled && this.reaches(axis);
  }

  enable(enabled: boolean): void {
    if (enabled === this.enabled) return;
    const taken = (axis: Axis): boolean => !axis.idle || axis.panelClaim !== undefined;
    if (enabled && this.cardAxes.some((axis) => this.reaches(axis) && taken(axis))) {
      refuse(ErrorCode.MotionBusy);
    }
    this.enabled = enabled;
    if (enabled) return this.play();
    release(this, this.cycle.now);
    this.abandon();
  }

  append(positions: Int32Array): void {
    if (this.rows >= ROWS) refuse(ErrorCode.BufferFull);
    this.table ??= new Int32Array(ROWS * COLUMNS);
    this.table.set(positions.subarray(0, COLUMNS), ((this.first + this.rows++) % ROWS) * COLUMNS);
    this.play();
  }

  /** Also turns the mode off, so that rows sent after a stop cannot make an axis leap. */
  abandon(): void {
    this.enabled = false;
    this.rows = 0;
    this.axes = [];
  }

  drive(): void {
    const { axes, point, table } = this;
    const { now } = this.cycle;
    if (now === this.drivenAt || !this.enabled || !table || this.rows === 0) return;
    this.drivenAt = now;
    for (let i = 0; i < axes.length; i++) {
      const axis = axes[i]!;
      const position = table[this.first * COLUMNS + axis.device.id - 1]!;
      axis.target = point[i] = axis.demand + position - axis.command;
    }
    this.first = (this.first + 1) % ROWS;
    this.rows--;
    if (!steer(this, point) || this.rows > 0) return;
    release(this, now);
    this.axes = [];
  }

  follow(): boolean {
    return this.enabled && this.rows > 0;
  }

  private reaches({ device }: Axis): boolean {
    return device.id <= COLUMNS && device.kind !== 'pulseMode1';
  }

  private play(): void {
    if (!this.follow()) return;
    this.cycle.wake(this);
    const ready = (axis: Axis): boolean => axis.servoOn && axis.alarm === AlarmCode.None;
    const joining = this.cardAxes.filter((axis) => this.reaches(axis) && axis.idle && ready(axis));
    if (joining.length === 0) return;
    for (const axis of joining) axis.mode = OperatingMode.Position;
    this.axes = [...this.axes, ...joining];
    engage(this);
  }
}
