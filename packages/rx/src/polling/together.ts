/** Serves many queries of one poll from the card's cycle, or from the library's batch reads. */
import type { System } from '@pci-dmc/core';
import type { Driver } from '@pci-dmc/ffi';
import { justRead, onThisThread, planReadout, readFrame, type Read } from '@pci-dmc/core/internal';
import { hostOf, type AxisSignal } from './host.js';

/** How a value follows from bare reads. */
export interface Formula<T> {
  readonly reads: readonly Read[];
  /** In a host's client, in place of reads. `value` then gets their values. */
  readonly signals?: readonly AxisSignal[];
  value(numbers: readonly number[]): T;
}

interface Plan {
  readonly formulas: readonly Formula<unknown>[];
  read(): unknown[] | undefined;
}

/** Polls differ by the periods that fall due, and a plan holds what it has learnt of its batches. */
const MOST_PLANS = 16;

/** What two formulas need is read once. */
function planOf(driver: Driver, formulas: readonly Formula<unknown>[]): Plan {
  const reads: Read[] = [];
  const placeOf = new Map<string, number>();
  const places = formulas.map((formula) =>
    formula.reads.map((read) => {
      const key = `${read.symbol} ${read.node} ${read.slot}`;
      if (!placeOf.has(key)) placeOf.set(key, reads.push(read) - 1);
      return placeOf.get(key)!;
    }),
  );
  const readout = planReadout(driver, reads);
  const library = onThisThread(driver, readout);
  const numbers = new Float64Array(reads.length);
  return {
    formulas,
    read() {
      if (!readout.batches.some(({ trusted }) => trusted)) return undefined;
      if (readFrame(readout, library, numbers, 0) !== 0) return undefined;
      return formulas.map((formula, i) => formula.value(places[i]!.map((at) => numbers[at]!)));
    },
  };
}

/** The reads of one card. */
export class Together {
  readonly #plans: Plan[] = [];

  constructor(private readonly system: System) {}

  /** Undefined unless the card's cycle has just made all of the formula's reads. */
  shared<T>(formula: Formula<T>): T | undefined {
    if (hostOf(this.system)) return undefined;
    const numbers = formula.reads.map((read) => justRead(this.system, read));
    return numbers.every((number) => number !== undefined) ? formula.value(numbers) : undefined;
  }

  /** Undefined if there is nothing to gain, or a read failed: then each query must read for itself. */
  read(wanted: readonly Formula<unknown>[]): unknown[] | undefined {
    const signals = wanted.flatMap((formula) => formula.signals ?? []);
    if (signals.length === 0) return this.#readBare(wanted);
    const others = wanted.filter((formula) => !formula.signals);
    const bare = others.length > 0 ? this.#readBare(others) : [];
    const values = bare && (hostOf(this.system)!.readSignals(signals) as number[]);
    return (
      values &&
      wanted.map((it) =>
        it.signals ? it.value(values.splice(0, it.signals.length)) : bare.shift(),
      )
    );
  }

  #readBare(wanted: readonly Formula<unknown>[]): unknown[] | undefined {
    let plan = this.#plans.find(
      ({ formulas }) =>
        formulas.length === wanted.length && formulas.every((one, i) => one === wanted[i]),
    );
    if (!plan) {
      this.#plans.splice(MOST_PLANS - 1);
      this.#plans.unshift((plan = planOf(this.system.driver, wanted)));
    }
    return plan.read();
  }
}
