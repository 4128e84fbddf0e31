import { ErrorCode } from '@pci-dmc/ffi';
import { refuse } from '../refusal.js';
import { clamp } from '../units.js';

/** The corrected positions for one direction of travel. They run that way from the origin. */
interface Table {
  readonly sign: number;
  origin: number;
  entries: Int32Array;
}

/** The correction of a lead screw's pitch. */
export class PitchTables {
  enabled = false;
  /** The table for positive travel serves both directions. */
  single = false;
  spacing = 0;
  readonly positive: Table = { sign: 1, origin: 0, entries: new Int32Array(0) };
  readonly negative: Table = { sign: -1, origin: 0, entries: new Int32Array(0) };

  /** Refuses a travel that would end before the first point of its table. */
  requireCovered(direction: number, end: number): void {
    const table = direction === 0 ? undefined : this.tableFor(direction);
    if (table && table.sign * (end - table.origin) < 0) refuse(ErrorCode.CamTable);
  }

  /** The whole pulses to add at a command. Beyond the ends, those of the nearest point. */
  correctionAt(command: number, direction: number): number {
    const table = this.tableFor(direction);
    if (!table) return 0;
    const { sign, origin, entries } = table;
    const step = sign * this.spacing;
    const place = clamp((command - origin) / step, 0, entries.length - 1);
    const [before, after] = [entries[Math.floor(place)]!, entries[Math.ceil(place)]!];
    return Math.round(before + (after - before) * (place % 1) - (origin + place * step));
  }

  private tableFor(direction: number): Table | undefined {
    const table = direction > 0 || this.single ? this.positive : this.negative;
    return this.enabled && this.spacing > 0 && table.entries.length > 0 ? table : undefined;
  }
}
