import { inspect } from 'node:util';
import { System, type Address, type Api, type Clock } from '@pci-dmc/core';
import { batchFormOf, realClock, refuse } from '@pci-dmc/core/internal';
import { decodeMotionStatus, FUNCTIONS, type DriverSymbol } from '@pci-dmc/ffi';
import { createAllStreams, type Streams } from '../generated/streams.js';
import { Hub, hubOf } from '../polling/hub.js';
import { paceOf, type WatchOptions } from '../polling/options.js';
import type { Query } from '../polling/poller.js';
import type { Formula } from '../polling/together.js';

/** Wrappers from `createApi`, for a program that has no `System`. */
export interface StreamSource {
  readonly api: Api;
  /** Default: the computer's time. Give a simulator's clock with its driver. */
  readonly clock?: Clock;
}

const bareHubs = new WeakMap<Api, Hub>();

function hubFor(source: StreamSource): Hub {
  if (source instanceof System) return hubOf(source);
  if (typeof source?.api !== 'object' || source.api === null)
    refuse(
      { name: 'createStreams' },
      'source',
      source,
      'a System, or an object such as { api, clock }',
    );
  if (!bareHubs.has(source.api)) bareHubs.set(source.api, new Hub(source.clock ?? realClock));
  return bareHubs.get(source.api)!;
}

/** A later change to the caller's objects must not redirect a stream. The wrapper checks them. */
function snapshot(value: unknown): unknown {
  if (ArrayBuffer.isView(value)) return structuredClone(value);
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(snapshot);
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, snapshot(part)]));
}

let batchedGetters: Map<string, DriverSymbol> | undefined;

/** By the first poll the wrapper has accepted the address, or the stream has ended. */
function formulaFor<T>(name: string, address: Address): Query<T>['formula'] {
  batchedGetters ??= new Map(
    (Object.keys(FUNCTIONS) as DriverSymbol[])
      .filter(batchFormOf)
      .map((symbol) => [FUNCTIONS[symbol].name, symbol]),
  );
  const symbol = batchedGetters.get(name);
  if (!symbol) return undefined;
  const decode = name === 'motionStatus' ? decodeMotionStatus : Number;
  let formula: Formula<T> | undefined;
  return () =>
    (formula ??= {
      reads: [{ symbol, card: address.card, node: address.node, slot: address.slot ?? 0 }],
      value: ([number]) => decode(number!) as T,
    });
}

/**
 * A stream for each wrapper that only reads, in the card's own units: `getPosition$` beside
 * `getPosition`. `options` are the defaults of all of them.
 */
export function createStreams(source: System | StreamSource, options: WatchOptions = {}): Streams {
  const defaults = paceOf({ name: 'createStreams' }, options);
  const hub = hubFor(source);
  const { api } = source;
  return createAllStreams((name, args, own = {}) => {
    const fixed = args.map(snapshot);
    const [address] = [fixed[0]].flat() as (Address | undefined)[];
    const query = {
      key: `${name} ${inspect(fixed, { sorted: true, depth: null, maxArrayLength: null })}`,
      read: () => Reflect.apply(api[name], api, fixed),
      formula: formulaFor<never>(name, address!),
    };
    return hub.watch(address?.card ?? 0, query, paceOf({ name: `${name}$` }, own, defaults));
  });
}
