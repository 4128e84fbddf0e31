import { withSeconds, type Motor } from '../../motor/motor.js';
import type { Point } from '../../planning/vectors.js';

/** An axis with no `maxAcceleration` crosses its slack in this time. */
const TAKE_UP_MS = 20;

/** One axis's slack in one row, in pulses and rows. */
interface Slack {
  readonly nut: number;
  /** The nut minus the motor, what that is heading for, and by how much it has just changed. */
  readonly gap: number;
  readonly wanted: number;
  readonly rate: number;
}

/** Moves the gap towards the side on which the motor pushes, as fast as the limits allow. */
function takeUp(
  before: Slack,
  nut: number,
  backlash: number,
  acceleration: number,
  speed: number,
): Slack {
  const wanted = nut === before.nut ? before.wanted : nut < before.nut ? backlash : 0;
  const left = Math.abs(wanted - before.gap);
  const stoppable = Math.sqrt(acceleration ** 2 / 4 + 2 * acceleration * left) - acceleration / 2;
  const best = Math.sign(wanted - before.gap) * Math.min(left, stoppable);
  const ramped = Math.min(Math.max(best, before.rate - acceleration), before.rate + acceleration);
  // The motor's step is the nut's minus the rate, so at full speed the rest of the slack must wait.
  const step = nut - before.nut;
  const most = Math.max(speed, Math.abs(step));
  const rate = Math.min(Math.max(ramped, step - most), step + most);
  const gap = Math.abs(wanted - before.gap - rate) < 1e-9 ? wanted : before.gap + rate;
  return { nut, gap, wanted, rate };
}

/**
 * Turns the rows of axes, which place their nuts, into those of their motors. It takes up backlash
 * after each reversal, and gives a gantry's second motor the steps of its first.
 */
export class MotorRows {
  /** Those of the axes, and then the second motors. */
  readonly motors: readonly Motor[];
  readonly #backlashes: readonly number[];
  /** In pulses and rows. */
  readonly #accelerations: readonly number[];
  readonly #speeds: readonly number[];
  readonly #plain: boolean;
  readonly #slacks = new WeakMap<Point, readonly Slack[]>();
  #first: Point = [];

  constructor(
    private readonly axes: readonly Motor[],
    rowMs: number,
  ) {
    this.motors = withSeconds(axes);
    this.#backlashes = axes.map(({ drive }) => drive.screw?.screw.backlash ?? 0);
    this.#accelerations = axes.map(
      ({ settings: { maxAcceleration }, pathAcceleration, scale }, i) =>
        maxAcceleration === undefined
          ? 4 * this.#backlashes[i]! * (rowMs / TAKE_UP_MS) ** 2
          : (maxAcceleration - pathAcceleration!) * scale * (rowMs / 1000) ** 2,
    );
    this.#speeds = axes.map(
      ({ settings: { maxVelocity = Infinity }, scale }) => (maxVelocity * scale * rowMs) / 1000,
    );
    this.#plain = this.motors.length === axes.length && !this.#backlashes.some(Boolean);
  }

  /** Takes the motors' commands as row 0. */
  begin(commands: Point): void {
    const slacks = this.axes.map(({ mapping }, i) => {
      const nut = mapping.nutAt(commands[i]!);
      return { nut, gap: nut - commands[i]!, wanted: nut - commands[i]!, rate: 0 };
    });
    this.#slacks.set((this.#first = commands), slacks);
  }

  /** The rows that follow `before`. Beyond one for each given, some may finish a take-up. */
  after(before: Point, rows: readonly Point[]): readonly Point[] {
    if (this.#plain) return rows;
    const made: Point[] = [];
    let slacks = this.#slacks.get(before)!;
    const settled = (): boolean => slacks.every(({ gap, wanted }) => gap === wanted);
    for (let k = 0; k < rows.length || !settled(); k++) {
      slacks = slacks.map((slack, i) =>
        takeUp(
          slack,
          rows[k]?.[i] ?? slack.nut,
          this.#backlashes[i]!,
          this.#accelerations[i]!,
          this.#speeds[i]!,
        ),
      );
      const row = this.#withSeconds(slacks.map(({ nut, gap }) => Math.round(nut - gap)));
      this.#slacks.set(row, slacks);
      made.push(row);
    }
    return made;
  }

  #withSeconds(row: number[]): Point {
    const first = this.#first;
    for (const [i, { second, drive }] of this.axes.entries())
      if (second) row.push(first[row.length]! + drive.gantry!.sense * (row[i]! - first[i]!));
    return row;
  }
}
