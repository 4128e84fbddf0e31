/** The messages of the served objects, from a client that writes its own. */
import { describe, expect, it } from 'vitest';
import { seededRandom } from '../../core/test/seeded-random.js';
import { Line } from '../src/client/line.js';
import { CALLS, Message, VERSION } from '../src/generated/protocol.js';
import { CLASSES } from '../src/objects/generated/classes.js';
import { CELL, hostError, rawClient, startHost } from './rig.js';

const RUNS = Number(process.env.FRAME_RUNS ?? 4000);

async function join(role: string, rig = undefined) {
  const started = rig ?? (await startHost({ time: 'manual' }));
  const line = Line.open(started.host.name, 1000);
  line.ask(Message.hello, { version: VERSION, role, key: role, label: role, pid: 1 });
  const ask = (name: string, body: unknown) => line.ask(Message[name], body);
  const call = ({ id }, name: string, ...args: unknown[]) => ask('call', { id, name, args }).value;
  const view = call({ id: 0 }, 'openSystem', { machine: CELL });
  return {
    ...started,
    line,
    ask,
    call,
    view,
    x: call(view, 'axis', 'x'),
    xy: call(view, 'group', ['x', 'y']),
  };
}

const refusal = (text: string) => hostError('bad-request', text);

describe('a request', () => {
  it('reaches only the members that are served', async () => {
    const { ask, view, x } = await join('control');
    for (const name of ['motor', 'constructor', '__proto__', 'toString', 'moveTo', 7])
      expect(() => ask('get', { id: x.id, name })).toThrow(refusal('has no property'));
    for (const name of ['end', 'onClose', 'stopOnExit', 'hasOwnProperty', 'paused'])
      expect(() => ask('call', { id: view.id, name })).toThrow(refusal('has no method'));
    expect(() => ask('call', { id: 0, name: 'invoke' })).toThrow(refusal('has no method'));
    expect(ask('get', { id: 0, name: 'simulator' }).error.fields.reason).toBe('unsupported');
  });

  it('cannot stop simulated time with a sleep that has no length', async () => {
    const { sim, ask, call, view } = await join('watch');
    call(ask('get', { id: view.id, name: 'clock' }).value, 'sleep');
    await Promise.resolve();
    expect(ask('take', {}).news).toMatchObject([{ error: { class: 'RangeError' } }]);
    sim.advance(1);
  });

  it("cannot use another client's objects, or released ones", async () => {
    const mine = await join('control');
    const extra = mine.call(mine.view, 'group', ['y', 'x']);
    const other = await join('watch', mine);
    mine.ask('release', { objects: [extra.id] });
    for (const { ask } of [mine, other])
      expect(() => ask('get', { id: extra.id, name: 'moving' })).toThrow(refusal('no object'));
  });

  it('is refused beyond the limits of nesting, streams, credit and held bytes', async () => {
    const { ask, call, x, view } = await join('watch');
    const deep = JSON.parse(`${'['.repeat(40)}${']'.repeat(40)}`);
    expect(() => call(x, 'configure', deep)).toThrow(refusal('nested'));
    call(x, 'configure', { $: 'stream', id: 1 });
    expect(() => ask('push', { id: 1, items: [1] })).toThrow(
      refusal('only the items that it asked for'),
    );
    const fill = () => {
      for (;;) ask('push', { id: 2, list: true, items: ['x'.repeat(60_000)] });
    };
    expect(fill).toThrow(refusal('16777216 bytes'));
    const many = () => {
      for (let id = 3; id < 100; id++) call(view, 'axis', { $: 'stream', id });
    };
    expect(many).toThrow(refusal('at most 64 streams'));
  });

  it('is refused beyond the limit of handles, but for reads and the stop of all axes', async () => {
    const { ask, call, view, x } = await join('watch');
    const listen = { $: 'callback', id: 1 };
    let last;
    const hoard = () => {
      for (let i = 0; i <= 100_000; i++) last = call(view, 'onMotionEnd', listen);
    };
    expect(hoard).toThrow(refusal('at most 100000'));
    expect([ask('get', { id: x.id, name: 'position' }), ask('stop', {})]).toEqual([
      { value: 0 },
      {},
    ]);
    ask('call', { id: last.id });
    expect(call(view, 'axis', 'x')).toEqual(x);
  });

  it('that waits for news is answered by news, by its time, or before the next', async () => {
    const { host } = await startHost();
    const { ask } = await rawClient(host.address, 'watch');
    const json = async (name, body) => JSON.parse((await ask(Message[name], body)).text);
    const { value: view } = await json('call', { id: 0, name: 'openSystem' });
    const { value: clock } = await json('get', { id: view.id, name: 'clock' });
    const { value: sleep } = await json('call', { id: clock.id, name: 'sleep', args: [500] });
    expect((await json('take', { waitMs: 5000 })).news).toMatchObject([{ settled: sleep.id }]);
    expect(await json('take', { waitMs: 1 })).toEqual({ news: [] });
    const both = [json('take', { waitMs: 5000 }), json('get', { id: view.id, name: 'paused' })];
    expect(await Promise.all(both)).toEqual([{ news: [] }, { value: false }]);
    expect((await ask(Message.take, { waitMs: 1e6 })).failure).toBe('bad-request');
  });
});

describe.each(['watch', 'control'])('random requests with the role %s', (role) => {
  it('get an outcome or a refusal, and the host goes on serving', async () => {
    const { sim, system, line, ask, view, x } = await join(role);
    await sim.run(Promise.all(system.axes.map((axis) => axis.enable())));
    sim.calls.length = 0;
    const { pick } = seededRandom(role);
    const known = [{ id: 0, class: 'Session' }, view, x];
    const TAGS = [
      'undefined',
      'number',
      'record',
      'object',
      'callback',
      'signal',
      'stream',
      'list',
      'thrown',
      'action',
      'promise',
      7,
    ];
    const KEYS = [
      'velocity',
      'signal',
      'onProgress',
      'kind',
      'to',
      'name',
      'node',
      'bit',
      'decelTime',
      'machine',
      '__proto__',
      'length',
    ];
    const id = () => pick([1, 2, 3, 4, 5, -1, 0.5, null, 'a', {}]);
    const some = (depth) => Array.from({ length: pick([0, 1, 1, 2, 3]) }, () => value(depth + 1));
    const value = (depth = 0) =>
      pick([
        () => pick([0, 1, 2, 6, -1, 0.5, 1e308, 2 ** 31, true, null, '', 'x', 'valve', 'line']),
        () => pick([0, 1, 2, 5, 6, 7]),
        () => ({
          $: pick(TAGS),
          id: id(),
          value: pick(['NaN', 'Infinity', 1]),
          message: 'm',
          entries: pick([[], [['$', 1]], [1]]),
        }),
        () => ({ $: 'object', id: pick(known).id }),
        () => (depth < 3 ? some(depth) : 1),
        () => (depth < 3 ? Object.fromEntries(some(depth).map((it) => [pick(KEYS), it])) : 1),
      ])();
    function request() {
      const target = pick(known);
      // These end the view or every wait, after which little else would be tried.
      const names = Object.keys(CLASSES[target.class].members).filter(
        (it) => !/close|dispose/i.test(it),
      );
      const call = ['call', { id: target.id, name: pick(names), args: some(0) }];
      return pick([
        ...Array(6).fill(call),
        ['get', { id: target.id, name: pick([...names, undefined]) }],
        ['take', {}],
        ['push', { id: id(), items: pick([some(0), value()]), list: value(), done: value() }],
        ['abort', { id: id(), reason: value() }],
        ['release', { inputs: pick([[id()], value()]), objects: pick([[], 1, [-1, null]]) }],
        [pick(['get', 'call', 'part']), { id: value(), name: value(), args: value() }],
      ]);
    }

    const outcomes = { value: 0, error: 0, refused: 0 };
    for (let run = 0; run < RUNS; run++) {
      const [name, body] = request();
      try {
        const reply = ask(name, body);
        const kind = 'error' in reply ? 'error' : 'value';
        outcomes[kind]++;
        for (const it of [reply.value].flat())
          if (it?.$ === 'object' && !known.some(({ id }) => id === it.id)) known.push(it);
      } catch (error) {
        expect(error.reason, `${name} ${JSON.stringify(body)}: ${error.message}`).toMatch(
          /^(bad-request|watch-only)$/,
        );
        outcomes.refused++;
      }
      if (run % 20 === 0) await sim.advanceAsync(1);
    }
    for (const count of Object.values(outcomes)) expect(count).toBeGreaterThan(RUNS / 20);
    expect(Object.keys(Object.prototype)).toEqual([]);
    // A watcher's stops and pauses may write safe values, and nothing else may command.
    const commands = sim.calls.filter(
      ({ symbol }) => CALLS[symbol]?.[1] === 'commands' && !symbol.includes('set_rm_output'),
    );
    if (role === 'watch') expect(commands).toEqual([]);
    else expect(commands).not.toEqual([]);
    line.close();
    await sim.advanceAsync(500);
    expect(system.axes.some(({ moving }) => moving)).toBe(false);
  });
});
