/** Serves many queries of one poll from the library's batch reads. */
import type { Driver } from '@pci-dmc/ffi';
import { FRAME_PARTS } from '../reading/read-frame.js';
import { onThisThread, planReadout, type Read } from '../reading/readout.js';

/** How a value follows from bare reads. */
export interface Formula<T> {
  readonly reads: readonly Read[];
  value(numbers: readonly number[]): T;
}

/** Gives the number of each read, unless one fails. */
type Reader = () => Float64Array | undefined;

/** Polls differ by the periods that fall due, and a plan holds what it has learnt of its batches. */
const MOST_PLANS = 16;

function readerOf(driver: Driver, reads: readonly Read[]): Reader {
  const readout = planReadout(driver, reads);
  const library = onThisThread(driver, readout);
  const numbers = new Float64Array(reads.length);
  return () =>
    readout.batches.some(({ trusted }) => trusted) &&
    FRAME_PARTS.readFrame(readout, library, numbers, 0, FRAME_PARTS) === 0
      ? numbers
      : undefined;
}

/** The reads of one card. */
export class Together {
  readonly #plans = new Map<string, Reader>();

  constructor(private readonly driver: Driver) {}

  /** Undefined if there is nothing to gain, or a read failed: then each query must read for itself. */
  read(formulas: readonly Formula<unknown>[]): unknown[] | undefined {
    const reads: Read[] = [];
    const placeOf = new Map<string, number>();
    const places = formulas.map((formula) =>
      formula.reads.map((read) => {
        const key = `${read.symbol} ${read.node} ${read.slot}`;
        if (!placeOf.has(key)) placeOf.set(key, reads.push(read) - 1);
        return placeOf.get(key)!;
      }),
    );
    const key = [...placeOf.keys()].join();
    if (!this.#plans.has(key)) {
      if (this.#plans.size === MOST_PLANS) this.#plans.clear();
      this.#plans.set(key, readerOf(this.driver, reads));
    }
    const numbers = this.#plans.get(key)!();
    return (
      numbers && formulas.map((formula, i) => formula.value(places[i]!.map((at) => numbers[at]!)))
    );
  }
}
