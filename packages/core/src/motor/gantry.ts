import type { Cycle } from '../cycle/cycle.js';
import type { AxisAddress, Reading } from '../cycle/readings.js';
import type { DriveMonitor } from './drive-monitor.js';

/** What a gantry needs of each of its drives. */
interface Side {
  readonly cycle: Cycle;
  readonly address: AxisAddress;
  readonly name: string;
  readonly monitor: DriveMonitor;
  feedback(reading?: Reading): number;
  onChange(listener: () => void): unknown;
}

/** Two drives that move one beam. Lengths are pulses in the direction of the first. */
export class Gantry<Drive extends Side> {
  maxSkew = Infinity;
  homeOffset = 0;
  /** What the second counter reads, in the first's direction, when that reads 0 and the beam is square. */
  offset: number;
  /** A motion moves the sides apart on purpose, and watches that itself. */
  squaring = false;
  #racked = false;

  /** The beam is taken as square until it is homed. */
  constructor(
    readonly first: Drive,
    readonly second: Drive,
    /** -1 if the motors turn against each other. */
    readonly sense: 1 | -1,
  ) {
    this.offset = sense * second.feedback() - first.feedback();
    first.monitor.partner = second.monitor;
    // A home holds for both, or for neither.
    const shareHome = (): void => void (second.monitor.homedIn = first.monitor.homedIn);
    shareHome();
    first.onChange(shareHome);
    second.onChange(() => {
      if (second.monitor.homedIn === undefined) first.monitor.loseHome('its second motor is not');
    });
    first.cycle.join({ axes: [first.address, second.address], judge: () => this.#judge() });
  }

  /** How far the second side is ahead. The first is read before and after it, since both may move. */
  get skew(): number {
    const before = this.first.feedback();
    const second = this.second.feedback();
    const skews = [before, this.first.feedback()].map((first) => this.skewOf(first, second));
    return Math.max(Math.min(...skews), Math.min(0, Math.max(...skews)));
  }

  skewOf(first: number, second: number): number {
    return (this.sense * second - first - this.offset) | 0;
  }

  /** The second motor's counter at which the beam is square. */
  squareWith(first: number): number {
    return this.sense * (first + this.offset) + 0;
  }

  /** By this cycle's readings, and by new ones if those say so. */
  isRacked(): boolean {
    const { first, second, maxSkew } = this;
    if (this.squaring) return false;
    const readings = [first, second].map(({ cycle, address }) => cycle.readingOf(address));
    // A lost side's counter stands still, and that has a fault of its own.
    if (readings.some(({ link }) => link !== 'up')) return false;
    const seen = this.skewOf(first.feedback(readings[0]), second.feedback(readings[1]));
    return Math.abs(seen) > maxSkew && Math.abs(this.skew) > maxSkew;
  }

  /** A side's counters have changed, though nothing has moved. */
  relabel(side: Drive, by: number): void {
    this.offset += side === this.first ? -by : this.sense * by;
  }

  #judge(): void {
    const { name: axis, cycle } = this.first;
    const racked = this.isRacked();
    if (racked && !this.#racked)
      cycle.connection.events.emit(
        'skew',
        `The two sides of ${axis} are further apart than its maxSkew.`,
        { axis },
      );
    this.#racked = racked;
  }
}
