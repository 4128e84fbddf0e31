import type { Point } from '../vectors.js';
import { traverse } from './advance.js';
import { budgetOf, type PathLimits } from './limits.js';
import { SegmentReader, type SegmentSource } from './reader.js';

const FEWEST_READS = 256;

/** Times a path by the planner's own blocks and passes, without working out its rows. */
export class Stopwatch<Signal> {
  /** The last step took all that the source had ready. */
  starved = false;
  readonly #reader: SegmentReader<Signal>;
  readonly #window: number;
  /** Up to the last rest, and since then. */
  #cycles = 0;
  #running = 0;
  #speed = 0;
  #place = 0;

  constructor(
    start: Point,
    private readonly limits: PathLimits,
    source: SegmentSource<Signal>,
    /** Told of each segment in turn, with the time at which it is passed. */
    private readonly onPassed?: (signal: Signal | undefined, seconds: number) => void,
  ) {
    this.#window = budgetOf(limits).window;
    this.#reader = new SegmentReader(source, start, limits);
  }

  /** Times some more of what the source has ready. Gives the seconds once that was the last. */
  step(): number | undefined {
    const { builder } = this.#reader;
    const { blocks } = builder;
    let reads = Math.max(FEWEST_READS, blocks.end - blocks.first);
    while (reads > 0 && this.#reader.read()) reads--;
    this.starved = reads > 0;
    const { exhausted } = this.#reader;
    if (exhausted) builder.finish();
    blocks.lookAhead();
    this.#passMarks(0);
    let index = blocks.first;
    for (let block; (block = blocks.at(index)) && (exhausted || block.settled); index++) {
      if (block.gate !== undefined) this.#rest();
      const { cycles, speed } = traverse(block, this.#speed);
      this.#running += cycles;
      this.#speed = speed;
      this.#place = block.endPlace;
      this.#passMarks(cycles / block.length);
    }
    blocks.dropBefore(index);
    if (!exhausted) return undefined;
    this.#rest();
    return this.#cycles * this.limits.cycleSeconds;
  }

  /** `slowness` is the last block's cycles for a unit, which places the marks within it. */
  #passMarks(slowness: number): void {
    const { marks } = this.#reader.builder;
    let index = marks.first;
    for (let mark; (mark = marks.at(index)) && mark.place <= this.#place; index++) {
      this.#cycles += mark.wait;
      const cycles = this.#cycles + this.#running - slowness * (this.#place - mark.place);
      this.onPassed?.(mark.signal, cycles * this.limits.cycleSeconds);
    }
    marks.dropBefore(index);
  }

  /** The rows arrive at the end of a cycle, and a window after the last of their points. */
  #rest(): void {
    if (this.#running > 0) this.#cycles += Math.ceil(this.#running - 1e-6) + this.#window - 1;
    [this.#running, this.#speed] = [0, 0];
  }
}
