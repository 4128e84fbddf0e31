/** Plans a path as one point for each cycle. It knows nothing of the card. */
import { advance, type Cursor, type SpeedLimit } from './advance.js';
import { budgetOf, type PathLimits } from './limits.js';
import { Queue } from './queue.js';
import { SegmentReader, type SegmentSource } from './reader.js';
import { Space } from './space.js';
import type { BlockBuilder } from './block-builder.js';

/** The state after one cycle, from which the plan can go on in any way. */
export interface Row extends Cursor {
  readonly point: readonly number[];
  /** The segments that have been passed. */
  readonly passed: number;
  /** The cycles of a dwell that have gone by. */
  readonly waited: number;
  /** The point in the planner's space and its distance along the path, before the mean is taken. */
  readonly rawPoint: readonly number[];
  readonly rawPlace: number;
  /** The cycles for which that point has stood, up to the width of the mean. */
  readonly stood: number;
}

/** Rows to follow row `from`, in place of those planned so far. They end at rest. */
export interface Draft {
  readonly from: number;
  readonly rows: readonly Row[];
  /** The last row that more time or more segments would leave as it is. */
  readonly firm: number;
}

export interface Horizon {
  /** The row after which the ramp to rest begins. */
  readonly until: number;
  /** Up to this row there is no time left to wait for the source. */
  readonly urgent: number;
}

/** A value that changes evenly, from one row on. */
interface Ramp {
  readonly row: number;
  readonly cycles: number;
  readonly from: number;
  readonly to: number;
}

function valueOf({ row, cycles, from, to }: Ramp, at: number): number {
  return at >= row + cycles ? to : from + ((to - from) * Math.max(0, at - row)) / cycles;
}

const FEWEST_READS = 8;
/** A source that gives this many for one draft gets nowhere, and must not block the thread. */
const MOST_READS = 200_000;

export class PathPlanner<Signal> {
  readonly #window: number;
  readonly #builder: BlockBuilder<Signal>;
  readonly #reader: SegmentReader<Signal>;
  readonly #space: Space;
  /** Row 0 is the start, and row n the state after n cycles. */
  readonly #rows = new Queue<Row>();
  #feed: Ramp;
  #hold: Ramp | undefined;
  #queueFeed = NaN;

  constructor(
    start: readonly number[],
    private readonly limits: PathLimits,
    segments: SegmentSource<Signal>,
    feed = 1,
  ) {
    const budget = budgetOf(limits);
    this.#window = budget.window;
    this.#space = new Space(start, limits);
    this.#reader = new SegmentReader(segments, start, limits);
    this.#builder = this.#reader.builder;
    this.#builder.feed = feed;
    this.#feed = { row: 0, cycles: 0, from: feed, to: feed };
    const atRest = { index: -1, left: 0, speed: 0, passed: 0, waited: 0, stood: budget.window };
    this.#rows.push({
      ...atRest,
      point: start,
      rawPoint: this.#space.fromUnits(start),
      rawPlace: 0,
    });
  }

  get lastRow(): number {
    return this.#rows.end - 1;
  }

  /** The segments that have been taken from the source, and planned to their ends. */
  get taken(): number {
    return this.#builder.marks.end;
  }

  /** The rows reach the end of the path. */
  get complete(): boolean {
    return this.#reader.exhausted && this.row(this.lastRow).passed === this.taken;
  }

  row(index: number): Row {
    return this.#rows.at(index)!;
  }

  /** The axes are at rest in this row, so standing rows can be put in after it. */
  standsAt(index: number): boolean {
    return this.row(index).stood >= this.#window;
  }

  /** What the source attached to the segment with this number. */
  signalOf(segment: number): Signal | undefined {
    return this.#builder.marks.at(segment)!.signal;
  }

  /** Changes the feed override after a row. Like `hold` and `release`, it acts on later drafts. */
  setFeed(row: number, feed: number, seconds: number): void {
    const from = valueOf(this.#feed, row);
    this.#builder.feed = feed;
    this.#feed = { row, cycles: seconds / this.limits.cycleSeconds, from, to: feed };
  }

  /** Comes to rest on the path, over so many seconds, or more if the limits need them. */
  hold(row: number, seconds: number): void {
    const cycles = seconds / this.limits.cycleSeconds;
    this.#hold = { row, cycles, from: this.row(row).speed, to: 0 };
  }

  release(): void {
    this.#hold = undefined;
  }

  /** Plans on from a row. The rows so far hold until the draft is adopted. */
  draft(from: number, { until, urgent }: Horizon): Draft {
    const rows: Row[] = [];
    const earlier = (index: number): Row =>
      index > from ? rows[index - from - 1]! : this.row(Math.max(0, index));
    // A source that threw may have left blocks behind that have no braking curves yet.
    this.#builder.blocks.lookAhead();
    let firm = Infinity;
    let reads = 0;
    for (let index = from + 1; ; index++) {
      const previous = earlier(index - 1);
      const limit = this.#limitAt(index, index > until);
      let cursor = advance(this.#builder.blocks, previous, limit, previous.passed);
      // A path that is being brought to rest needs no more of its source.
      const wanted = !this.#hold && index <= until;
      while (wanted && cursor.cramped && firm === Infinity) {
        if (this.#builder.endsInDwell(previous.passed)) break;
        const more = reads < MOST_READS ? this.#read(previous.index) : 0;
        reads += more;
        const pressed = index <= urgent || this.#reader.exhausted;
        if (more > 0 || (pressed && this.#reader.hurry())) {
          this.#builder.blocks.lookAhead();
          cursor = advance(this.#builder.blocks, previous, limit, previous.passed);
        } else if (pressed) break;
        else firm = index - 1;
      }
      const row = this.#rowAt(cursor, index, earlier, wanted);
      const idle = row.passed === previous.passed && row.waited === previous.waited;
      if (idle && row.stood >= this.#window)
        return { from, rows, firm: Math.min(firm, index - 1, Math.max(from, until)) };
      rows.push(row);
    }
  }

  adopt({ from, rows }: Draft): void {
    this.#rows.dropFrom(from + 1);
    for (const row of rows) this.#rows.push(row);
  }

  /** Frees all that lies before a row, from which or after which every later draft must begin. */
  forget(row: number): void {
    this.#rows.dropBefore(row - this.#window);
    this.#builder.blocks.dropBefore(this.row(row).index);
    this.#builder.marks.dropBefore(this.row(row).passed);
  }

  #limitAt(index: number, braking: boolean): SpeedLimit {
    const feed = valueOf(this.#feed, index);
    // While the feed changes, the braking curves stay those of the higher one.
    const queueFeed = feed === this.#feed.to ? feed : Math.max(this.#feed.from, this.#feed.to);
    if (queueFeed !== this.#queueFeed)
      this.#builder.blocks.lookAhead((this.#queueFeed = queueFeed));
    return { feed, ceiling: braking ? 0 : this.#hold ? valueOf(this.#hold, index) : Infinity };
  }

  /** Reads as many points as there are blocks ahead, so the backward pass costs the same for each. */
  #read(block: number): number {
    const wanted = Math.max(FEWEST_READS, this.#builder.blocks.end - block);
    let count = 0;
    while (count < wanted && this.#reader.read()) count++;
    return count;
  }

  #rowAt(cursor: Cursor, index: number, earlier: (index: number) => Row, going: boolean): Row {
    const { blocks, marks } = this.#builder;
    const previous = earlier(index - 1);
    const moved = cursor.index !== previous.index || cursor.left !== previous.left;
    const block = blocks.at(cursor.index)!;
    const rawPoint = moved ? block.pointAt(cursor.left) : previous.rawPoint;
    const rawPlace = moved ? block.endPlace - cursor.left : previous.rawPlace;
    const stood = moved || cursor.speed > 0 ? 0 : Math.min(previous.stood + 1, this.#window);

    // As differences, so that the mean of equal points is that very point.
    const mean = this.#window > 1 ? rawPoint.slice() : (rawPoint as number[]);
    let place = rawPlace;
    for (let age = 1; age < this.#window; age++) {
      const old = earlier(index - age);
      place += (old.rawPlace - rawPlace) / this.#window;
      for (let i = 0; i < mean.length; i++)
        mean[i]! += (old.rawPoint[i]! - rawPoint[i]!) / this.#window;
    }

    let { passed, waited } = previous;
    for (let mark; (going || stood < this.#window) && (mark = marks.at(passed)); passed++) {
      if (mark.place > place) break;
      if (waited < mark.wait) {
        waited++;
        break;
      }
      waited = 0;
    }
    const { left, speed } = cursor;
    const point = this.#space.toUnits(mean);
    return { index: cursor.index, left, speed, point, passed, waited, rawPoint, rawPlace, stood };
  }
}
