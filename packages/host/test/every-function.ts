/** Has a client call every function that a host passes on, and checks both ends of each call. */
import { FUNCTIONS } from '@pci-dmc/ffi';
import { expect } from 'vitest';
import { CALLS } from '../src/generated/protocol.js';
import { start, startHost } from './rig.js';

/** A value of each type that a narrower or otherwise signed one would change. */
const TYPES = {
  U8: ['Uint8Array', 200],
  I8: ['Int8Array', -100],
  U16: ['Uint16Array', 60_000],
  I16: ['Int16Array', -30_000],
  U32: ['Uint32Array', 4e9],
  I32: ['Int32Array', -2e9],
  F64: ['Float64Array', -0.1],
};
const STATUS = 133;
const COUNT = 3;

const SYMBOLS = Object.keys(CALLS).filter(
  (symbol) =>
    !['starts', 'closes'].includes(CALLS[symbol][1]) &&
    !/get_CardNo_seq|cardtype_errorcode|link_interrupt/.test(symbol),
);

/** By ffi's table, and not by the protocol's layouts. */
function argumentsOf(symbol: string) {
  const { params } = FUNCTIONS[symbol];
  const counters = params.flatMap(({ length }) => [length?.param, length?.times]);
  return params.map(({ c, type, role, length }, place) => {
    if (type === 'CSTR') return `記錄 ${place}.txt`;
    const [array, large] = TYPES[type.replace('*', '')];
    const valueAt = (i: number) =>
      ({ card: 0, node: 1 + i, slot: i % 4 })[role] ?? large + place + (i % 9);
    if (!type.endsWith('*')) return counters.includes(c) ? COUNT : valueAt(1);
    const elements = length.param
      ? Math.ceil(COUNT ** (length.times ? 2 : 1) / length.per)
      : length;
    // The drop-in reads only the first word of this one.
    const values = Array.from({ length: elements }, (_, i) =>
      c === 'NodeIDTable' && i > 0 ? 0 : valueAt(i),
    );
    return { array, values };
  });
}

const plain = (args) => args.map((it) => it.values ?? it);
const written = (value: number) => (value === 0 ? 0 : value + 20);

export async function expectEveryCallToCross(command: string, args: string[], env = {}) {
  const { sim, host } = await startHost();
  const original = { ...sim.driver };
  const received = [];
  const isOutput = (symbol: string, place: number) =>
    FUNCTIONS[symbol].params[place].role === 'output';
  for (const symbol of SYMBOLS) {
    sim.driver[symbol] = (...given) => {
      received.push([symbol, given.map((it) => (ArrayBuffer.isView(it) ? [...it] : it))]);
      given.forEach((it, place) => isOutput(symbol, place) && it.set(it.map(written)));
      if (symbol === SYMBOLS.at(-1)) Object.assign(sim.driver, original);
      return STATUS;
    };
  }
  const calls = SYMBOLS.map((symbol) => [symbol, argumentsOf(symbol)]);
  const client = start(command, args, { ...env, PCI_DMC_HOST: host.name });
  client.child.stdin.end(JSON.stringify(calls));
  const results = JSON.parse(
    await client.line().finally(() => Object.assign(sim.driver, original)),
  );

  expect(calls.length).toBeGreaterThan(500);
  expect(received).toEqual(calls.map(([symbol, given]) => [symbol, plain(given)]));
  expect(results).toEqual(
    calls.map(([symbol, given]) => [
      symbol,
      FUNCTIONS[symbol].returns === 'void' ? null : STATUS,
      plain(given).map((it, place) => (isOutput(symbol, place) ? it.map(written) : it)),
    ]),
  );
}
