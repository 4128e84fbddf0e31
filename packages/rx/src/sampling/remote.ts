/**
 * Frames of bare reads, for a host's clients that convert them to units by themselves.
 *
 * A take is a list of numbers: the `HEAD`, and then for each frame its period, its time, the frames
 * dropped before it, and the value of each read.
 */
import type { System } from '@pci-dmc/core';
import {
  checkOptions,
  createRing,
  frameBytes,
  integer,
  refuse,
  type Read,
} from '@pci-dmc/core/internal';
import { checkPeriod } from '../polling/options.js';
import { SAMPLED_GETTERS } from './signals.js';
import { produceHere } from './local-producer.js';

export interface FrameRequest {
  readonly reads: readonly Read[];
  readonly periodMs: number;
  /** The frames that may wait. */
  readonly capacity: number;
  /** The periods after which sampling ends. It may be Infinity. */
  readonly periods: number;
}

export interface FrameSource {
  /** The frames that wait, as far as they fit. It throws if the sampler has died. */
  take(maxNumbers?: number): Float64Array;
  /** `take` still gives what is left. */
  stop(): void;
}

const HEAD = {
  /** One of `State`. */
  state: 0,
  /** The milliseconds since period 0. */
  ageMs: 1,
  // The other four are those of a `Ring`, and count only in the last take.
  elapsed: 2,
  dropped: 3,
  failedStatus: 4,
  failedRead: 5,
  length: 6,
} as const;
const State = { Running: 0, MoreWaits: 1, Ended: 2 } as const;
const MAX_BYTES = 64 * 2 ** 20;

export function isLastTake(numbers: Float64Array): boolean {
  return numbers[HEAD.state] === State.Ended;
}

function checkRequest({ axes }: System, request: FrameRequest): void {
  const call = { name: 'sample' };
  const keys = ['reads', 'periodMs', 'capacity', 'periods'];
  const { reads, periodMs, capacity, periods } = checkOptions(call, request, keys, 'request');
  const most = axes.length * SAMPLED_GETTERS.length;
  if (!Array.isArray(reads) || reads.length === 0 || reads.length > most)
    refuse(call, 'reads', reads, `a list of 1 to ${most}`);
  const left = new Set(
    axes.flatMap(({ address: { card, node, slot } }) =>
      SAMPLED_GETTERS.map((symbol) => JSON.stringify([symbol, card, node, slot])),
    ),
  );
  for (const [i, read] of reads.entries()) {
    if (!left.delete(JSON.stringify([read?.symbol, read?.card, read?.node, read?.slot])))
      refuse(call, `reads[${i}]`, read, 'a sampled getter and an axis of the system, named once');
  }
  checkPeriod(call, 'periodMs', periodMs);
  integer(call, 'capacity', capacity, 1, mostFrames(reads.length));
  if (periods !== Infinity) integer(call, 'periods', periods, 1, Infinity);
}

function mostFrames(width: number): number {
  return Math.floor(MAX_BYTES / frameBytes(width));
}

/** The side that has the card. The request is checked, since it comes from another process. */
export function sampleFrames(system: System, request: FrameRequest): FrameSource {
  checkRequest(system, request);
  const { reads, periodMs, capacity, periods } = request;
  const { length: width } = reads;
  const ring = createRing(capacity, width);
  let ending: { error?: unknown } | undefined;
  let tail = 0;

  const cleanUps = [system.onClose(() => end())];
  function end(error?: unknown): void {
    for (const cleanUp of cleanUps.splice(0)) cleanUp();
    ending ??= { error };
  }
  try {
    const order = { system, reads, periodMs, periods, batchMs: 1000 };
    cleanUps.push(produceHere(order, ring, { onBatchDue: () => undefined, onEnd: end }));
  } catch (error) {
    end();
    throw error;
  }

  function take(maxNumbers = Infinity): Float64Array {
    const waiting = Atomics.load(ring.filled, 0);
    if (waiting === 0 && ending?.error !== undefined) throw ending.error;
    const room = Math.max(1, Math.floor((maxNumbers - HEAD.length) / (3 + width)));
    const count = Math.min(waiting, room);
    const more = count < waiting || ending?.error !== undefined;
    const numbers = new Float64Array(HEAD.length + count * (3 + width));
    numbers[HEAD.state] = more ? State.MoreWaits : ending ? State.Ended : State.Running;
    numbers[HEAD.ageMs] = system.clock.now() - ring.startMs[0]!;
    for (const name of TOTALS) numbers[HEAD[name]] = ring[name][0]!;
    for (let at: number = HEAD.length; at < numbers.length; at += 3 + width) {
      numbers.set([ring.periods[tail]!, ring.times[tail]!, ring.drops[tail]!], at);
      numbers.set(ring.values.subarray(tail * width, (tail + 1) * width), at + 3);
      tail = (tail + 1) % capacity;
    }
    Atomics.sub(ring.filled, 0, count);
    return numbers;
  }
  return { take, stop: () => end() };
}

const TOTALS = ['elapsed', 'dropped', 'failedStatus', 'failedRead'] as const;
