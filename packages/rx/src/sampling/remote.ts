/**
 * Sampling for another process. The frames are taken beside the card and fetched with each batch,
 * so neither the transport nor a busy client loses any.
 *
 * A take is a list of numbers: the `HEAD`, and then for each frame its period, its time, the frames
 * dropped before it, and the value of each read.
 */
import type { System } from '@pci-dmc/core';
import {
  checkOptions,
  createRing,
  endPeriod,
  frameBytes,
  integer,
  placeOfFrame,
  refuse,
  type Read,
} from '@pci-dmc/core/internal';
import type { Driver } from '@pci-dmc/ffi';
import { checkPeriod } from '../polling/options.js';
import { SAMPLED_GETTERS } from './signals.js';
import { produceHere } from './local-producer.js';
import type { Producer } from './producer.js';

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

/** Other copies of this package read it: raise the version when a take's layout changes. */
const OPEN_SOURCE = Symbol.for('@pci-dmc/rx frame source, version 1');

type Open = (request: FrameRequest) => FrameSource;

/** Has `sample` and `capture` on this driver fetch their frames from elsewhere. */
export function sampleElsewhere(driver: Driver, open: Open): void {
  Object.assign(driver, { [OPEN_SOURCE]: open });
}

/** The side that fetches, if the driver has one. */
export function remoteProducerOf(driver: Driver): Producer | undefined {
  const open = (driver as { [OPEN_SOURCE]?: Open })[OPEN_SOURCE];
  return open && fetchFrom(open);
}

const fetchFrom =
  (open: Open): Producer =>
  ({ system: { clock }, reads, periodMs, periods, batchMs }, ring, events) => {
    const { width } = ring;
    const capacity = Math.min(ring.capacity, mostFrames(width));
    const source = open({ reads, periodMs, capacity, periods });
    let droppedThere = 0;
    let ended = false;

    function countDrops(total: number): void {
      ring.dropped[0]! += total - droppedThere;
      droppedThere = total;
    }

    function store(numbers: Float64Array): void {
      if (ring.elapsed[0] === 0) ring.startMs[0] = clock.now() - numbers[HEAD.ageMs]!;
      for (let from: number = HEAD.length; from < numbers.length; from += 3 + width) {
        const at = placeOfFrame(ring);
        if (at >= 0) ring.values.set(numbers.subarray(from + 3, from + 3 + width), at);
        countDrops(numbers[from + 2]!);
        endPeriod(ring, numbers[from]!, numbers[from + 1]!, at);
      }
      if (!(ended = isLastTake(numbers))) return;
      countDrops(numbers[HEAD.dropped]!);
      for (const name of TOTALS) if (name !== 'dropped') ring[name][0] = numbers[HEAD[name]]!;
    }

    /** Tells whether the other side answered. */
    function fetch(stopping: boolean): boolean {
      try {
        if (stopping) source.stop();
        let numbers;
        do store((numbers = source.take()));
        while (numbers[HEAD.state] === State.MoreWaits);
        return true;
      } catch (error) {
        ended = true;
        events.onEnd(error);
        return false;
      }
    }

    const cancel = clock.every(batchMs, () => {
      if (!fetch(false)) return;
      if (ended) events.onEnd();
      else events.onBatchDue();
    });
    return () => {
      cancel();
      if (!ended) fetch(true);
    };
  };
