import { ErrorCode, FUNCTIONS } from '@pci-dmc/ffi';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { CALLS, MAX_BODY_BYTES, Message } from '../src/generated/protocol.js';
import { frameOf, FrameReader } from '../src/protocol/frames.js';
import { layoutOf } from '../src/protocol/layout.js';
import { argumentReaders } from '../src/server/arguments.js';
import { hostError, pack, rawClient, startHost, until } from './rig.js';

const SEED = 18;
const POSITION = pack('HHHIi', 0, 1, 0, 4, 0);

/** The elements that the library would use, by ffi's table and not by the protocol's. */
function elementsUsed(symbol: string, index: number, args: readonly unknown[]): number {
  const { params } = FUNCTIONS[symbol];
  const { length } = params[index];
  if (typeof length === 'number') return length;
  const valueOf = (name) => (name ? Math.max(0, args[params.findIndex(({ c }) => c === name)]) : 1);
  return Math.ceil((valueOf(length.param) * valueOf(length.times)) / length.per);
}

/** A body that follows a function's layout, with small numbers, and with arrays of any size. */
function likelyBody(symbol: string) {
  const small = fc.nat(4);
  const parts = layoutOf(symbol).fields.map(({ kind, type, count }) => {
    if (kind === 'number' || kind === 'handler')
      return small.map((n) => Buffer.from(Reflect.construct(type.array, [[n]]).buffer));
    const elements = fc.oneof(
      { weight: 4, arbitrary: fc.constant(count([])) },
      { weight: 1, arbitrary: small },
    );
    return elements.map((n) =>
      Buffer.concat([pack('I', n * type.bytes), Buffer.alloc(n * type.bytes, 1)]),
    );
  });
  return fc.tuple(...parts).map((all) => Buffer.concat(all));
}

const anyCall = fc.constantFrom(...Object.keys(CALLS)).chain((symbol) => {
  const cut = fc.tuple(likelyBody(symbol), fc.nat(40)).map(([body, end]) => body.subarray(0, end));
  return fc.tuple(
    fc.constant(symbol),
    fc.oneof(likelyBody(symbol), cut, fc.uint8Array({ maxLength: 60 })),
  );
});

describe('random frames', () => {
  it('are cut out of a stream alike, however it comes in pieces', () => {
    const bodies = fc.array(fc.uint8Array({ maxLength: 40 }), { maxLength: 6 });
    const property = fc.property(
      bodies,
      fc.infiniteStream(fc.integer({ min: 1, max: 70 })),
      (all, sizes) => {
        const frames = all.map((body, i) => frameOf(i, i, body));
        const reader = new FrameReader();
        const read = [];
        for (let rest = Buffer.concat(frames), size; rest.length > 0; rest = rest.subarray(size))
          read.push(...reader.read(rest.subarray(0, (size = sizes.next().value))));
        expect(read).toEqual(frames);
      },
    );
    fc.assert(property, { seed: SEED, numRuns: 300 });
  });

  it('are refused, or give the library buffers of the very lengths that it uses', () => {
    const readerOf = argumentReaders();
    const outcomes = { refused: 0, buffers: 0 };
    const property = fc.property(anyCall, ([symbol, body]) => {
      let args;
      try {
        args = readerOf(CALLS[symbol][0]).read(frameOf(0, 0, body));
      } catch (error) {
        outcomes.refused++;
        return error.reason === 'bad-request';
      }
      return FUNCTIONS[symbol].params.every(
        ({ type }, i) =>
          !type.endsWith('*') ||
          (++outcomes.buffers && args[i].length === elementsUsed(symbol, i, args)),
      );
    });
    fc.assert(property, { seed: SEED, numRuns: Number(process.env.FRAME_RUNS ?? 3000) });
    expect(Math.min(outcomes.refused, outcomes.buffers)).toBeGreaterThan(300);
  });

  it('from a watcher each get an answer, and command nothing', async () => {
    const { sim, host } = await startHost();
    const client = await rawClient(host.address, 'watch');
    for (const [symbol, body] of fc.sample(anyCall, { seed: SEED, numRuns: 600 }))
      if (symbol !== '_DMC_01_close') await client.send(CALLS[symbol][0], body);
    const messages = fc.tuple(fc.nat(14), fc.oneof(fc.json(), fc.string()));
    for (const [code, text] of fc.sample(messages, { seed: SEED, numRuns: 200 }))
      if (code !== Message.stop) await client.send(code, Buffer.from(text));
    const effects = new Set(sim.calls.map(({ symbol }) => CALLS[symbol][1]));
    expect([...effects].filter((effect) => effect !== 'stops')).toEqual(['reads']);
    expect(await client.call('get_position', POSITION)).toBe(0);
  });
});

describe('a request that does not fit', () => {
  const line = (count: number, elements: number) => {
    const list = Buffer.concat([pack('I', 2 * elements), Buffer.alloc(2 * elements)]);
    return Buffer.concat([pack('H', 0), list, list, pack('HH', count, 1)]);
  };

  it.each([
    ['a short buffer', 'get_position', pack('HHHIH', 0, 1, 0, 2, 0), 'bad-request'],
    ['a buffer that runs past the frame', 'get_position', pack('HHHI', 0, 1, 0, 4), 'bad-request'],
    ['a list shorter than its count', 'set_group', line(12, 2), 'bad-request'],
    ['a byte too many', 'emg_stop', pack('HHHB', 0, 1, 0, 0), 'bad-request'],
    ['a card that the host lacks', 'emg_stop', pack('HHH', 1, 1, 0), ErrorCode.NoCardFound],
    ['a card beyond the table', 'emg_stop', pack('HHH', 65_535, 1, 0), ErrorCode.NoCardFound],
    ['a node beyond the ring', 'emg_stop', pack('HHH', 0, 33, 0), ErrorCode.NodeId],
    ['a slot beyond the module', 'emg_stop', pack('HHH', 0, 1, 4), ErrorCode.SlotId],
  ])('never reaches the library: %s', async (_, name, body, outcome) => {
    const { sim, host } = await startHost();
    const client = await rawClient(host.address, 'control');
    expect(await client.call(name, body)).toBe(outcome);
    expect(sim.calls).toEqual([]);
  });

  it('is told why', async () => {
    const { host } = await startHost();
    const client = await rawClient(host.address);
    expect(await client.call('get_position', POSITION)).toBe('bad-request');
    expect(await client.hello({ role: 'watch', version: 2 })).toMatchObject({ failure: 'version' });
    expect(await client.hello({ role: 'notices' })).toMatchObject({ failure: 'bad-request' });
    await client.hello({ role: 'watch' });
    expect(await client.send(0x1234_5678, POSITION)).toMatchObject({ failure: 'unsupported' });
    expect((await client.ask(Message.beat, { pad: 'x'.repeat(70_000) })).text).toContain('65536');
  });

  it("is not even sent by this package's client", async () => {
    const { driver } = await (await startHost()).join();
    expect(() => driver._DMC_01_get_node_table(0, new Uint32Array(1))).toThrow(
      '4 elements long, not 1',
    );
    expect(() => driver._DMC_01_get_position(0, 1, 0, [0])).toThrow('must be a Int32Array');
    expect(() => driver._DMC_01_emg_stop(0, '1', 0)).toThrow(
      'NodeID of _DMC_01_emg_stop must be a number',
    );
  });
});

describe('a faulty client is dropped, and the others go on', () => {
  it.each([
    ['announces a huge frame', (socket) => socket.write(pack('III', MAX_BODY_BYTES + 1, 1, 0))],
    [
      'sends without waiting',
      (socket) =>
        socket.write(Buffer.concat(Array(5000).fill(frameOf(Message.beat, 0, Buffer.from('{}'))))),
    ],
    [
      'never reads',
      async (socket, host) => {
        socket.pause();
        while (host.watchers.length > 0) {
          socket.write(Buffer.concat(Array(2).fill(frameOf(Message.describe, 0, Buffer.alloc(0)))));
          await new Promise(setImmediate);
        }
      },
    ],
  ])('if it %s', async (_, misbehave) => {
    const { host } = await startHost();
    const good = await rawClient(host.address, 'control');
    await misbehave((await rawClient(host.address, 'watch')).socket, host);
    await until(() => host.watchers.length === 0);
    expect(await good.call('get_position', POSITION)).toBe(0);
  });

  it('and one that stops in the middle of a frame holds nobody up', async () => {
    const { host } = await startHost();
    (await rawClient(host.address, 'watch')).socket.write(pack('II', 100, 1));
    expect(await (await rawClient(host.address, 'control')).call('get_position', POSITION)).toBe(0);
  });
});

it('reports a library that writes beyond the length in the spec', async () => {
  const { sim, join } = await startHost();
  const { driver } = await join();
  vi.spyOn(sim.driver, '_DMC_01_get_dda_cnt').mockImplementationOnce((_, rows) => {
    new Uint16Array(rows.buffer, 0, 2).fill(0);
    return 0;
  });
  expect(() => driver._DMC_01_get_dda_cnt(0, new Uint16Array(1))).toThrow(
    hostError('failed', 'wrote more than 1 elements to dda_cnt'),
  );
});
