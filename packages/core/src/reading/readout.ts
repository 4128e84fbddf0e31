/** Works out the calls that read many values at once: batch reads where the library has them. */

import {
  ADDRESS_RANGES,
  FUNCTIONS,
  type Address,
  type Driver,
  type DriverSymbol,
} from '@pci-dmc/ffi';
import { PADDING } from '../calls/padding.js';
import type { BareCall, ThreadTools } from '../threads/worker.js';

/** One number from a getter that takes an address. */
export interface Read extends Required<Address> {
  readonly symbol: DriverSymbol;
}

type Output = Int16Array | Uint16Array | Int32Array | Uint32Array;

export interface Call {
  /** The place of its function among the symbols. */
  readonly symbol: number;
  /** They end in `output`. */
  readonly args: readonly unknown[];
  readonly output: Output;
}

export interface Batch extends Call {
  readonly length: number;
  /** False for good once it has failed, or disagreed with a single read. */
  trusted: boolean;
}

export interface Single extends Call {
  batch?: Batch;
  /** Its place in the batch. */
  entry: number;
  /** The batch has agreed on this value. */
  agreedOn: number;
  /** It has agreed on two values, which a batch that only gives zeros cannot. */
  proven: boolean;
}

/** Plain data, so that a thread can be given a copy. */
export interface Readout {
  readonly symbols: readonly DriverSymbol[];
  /** One for each read. */
  readonly singles: readonly Single[];
  readonly batches: readonly Batch[];
  frames: number;
  /** The place of the read that made the last frame fail. */
  failedRead: number;
}

export type Library = Pick<ThreadTools, 'calls' | 'enter' | 'leave'>;

const OUTPUTS: Readonly<Record<string, new (length: number) => Output>> = {
  'I16*': Int16Array,
  'U16*': Uint16Array,
  'I32*': Int32Array,
  'U32*': Uint32Array,
};
/** Fewer would save too little to be worth leaning on a call of which less is known. */
export const FEWEST_IN_BATCH = 3;
/** No source gives a limit, and a card can have four axes on a node. */
const MOST_IN_BATCH = ADDRESS_RANGES.node.max;

function outputOf(symbol: DriverSymbol, length: number): Output {
  return new OUTPUTS[FUNCTIONS[symbol].params.at(-1)!.type]!(length);
}

export function batchFormOf(getter: DriverSymbol): DriverSymbol | undefined {
  const symbol = `${getter}_multi_axes` as DriverSymbol;
  // Two of that name read the ports or channels of one module instead.
  return FUNCTIONS[symbol]?.params[2]?.type === 'U16*' ? symbol : undefined;
}

/** Undefined unless the library has the batch form of these reads, and takes it. */
function batchFor(driver: Driver, reads: readonly Read[]): [DriverSymbol, unknown[]] | undefined {
  const symbol = batchFormOf(reads[0]!.symbol);
  if (!symbol || reads.length < FEWEST_IN_BATCH) return undefined;
  // That the arrays have one entry for each axis is only inferred.
  const room = reads.length + PADDING;
  const list = (part: 'node' | 'slot'): Uint16Array =>
    Uint16Array.from({ length: room }, (_, i) => reads[i]?.[part] ?? 0);
  const output = outputOf(symbol, room);
  const args = [reads[0]!.card, reads.length, list('node'), list('slot'), output];
  try {
    return (driver[symbol] as BareCall)(...args) === 0 ? [symbol, args] : undefined;
  } catch {
    return undefined;
  }
}

export function planReadout(driver: Driver, reads: readonly Read[]): Readout {
  const symbols: DriverSymbol[] = [];
  const callOf = (symbol: DriverSymbol, args: unknown[]): Call => {
    if (!symbols.includes(symbol)) symbols.push(symbol);
    return { symbol: symbols.indexOf(symbol), args, output: args.at(-1) as Output };
  };
  const alike = new Map<string, number[]>();
  const singles = reads.map(({ symbol, card, node, slot }, place): Single => {
    const key = `${symbol} ${card}`;
    alike.set(key, [...(alike.get(key) ?? []), place]);
    const call = callOf(symbol, [card, node, slot, outputOf(symbol, 1)]);
    return { ...call, batch: undefined, entry: 0, agreedOn: NaN, proven: false };
  });
  const lists = [...alike.values()].flatMap((places) =>
    places.flatMap((_, i) => (i % MOST_IN_BATCH ? [] : [places.slice(i, i + MOST_IN_BATCH)])),
  );
  const batches = lists.flatMap((places) => {
    const chosen = places.map((place) => reads[place]!);
    const form = batchFor(driver, chosen);
    if (!form) return [];
    const batch = { ...callOf(...form), length: places.length, trusted: true };
    places.forEach((place, entry) => Object.assign(singles[place]!, { batch, entry }));
    return [batch];
  });
  return { symbols, singles, batches, frames: 0, failedRead: 0 };
}

/** The driver as this thread calls it. It takes the lock by itself, if there is one. */
export function onThisThread(driver: Driver, { symbols }: Readout): Library {
  const calls = symbols.map(
    (symbol): BareCall =>
      (...args) =>
        (driver[symbol] as BareCall)(...args),
  );
  return { calls, enter: () => true, leave: () => undefined };
}
