import { once } from 'node:events';
import { chmodSync, statSync } from 'node:fs';
import { get } from 'node:http';
import { connect } from '@pci-dmc/host';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { WebSocket } from 'ws';
import { node, startPanel } from './panel-rig.js';
import { DISPENSER, PATIENTLY, serving } from './workplace.js';

let rig: Awaited<ReturnType<typeof startPanel>>;
beforeEach(async () => void (rig = await startPanel()));
afterEach(() => rig.close());

const [X, Z, TABLE, VALVE, BRAKE] = [0, 1, 2, 3, 4];
const socketUrl = () => `${rig.url.replace('http', 'ws')}socket`;

async function join() {
  const socket = new WebSocket(socketUrl());
  const heard = {
    count: 0,
    frames: [] as Float64Array[],
    notices: [] as string[],
    state: undefined as never,
  };
  socket.on('message', (data: Buffer, binary) => {
    heard.count++;
    if (binary) return heard.frames.push(new Float64Array(new Uint8Array(data).buffer));
    const message = JSON.parse(`${data}`);
    if (message.type === 'notice') heard.notices.push(message.text);
    if (message.type === 'state') heard.state = message;
  });
  await once(socket, 'open');
  /** Resolves once the server has read the requests, and all that it sent before has arrived. */
  const send = async (...requests: object[]) => {
    for (const request of requests) socket.send(JSON.stringify(request));
    socket.ping();
    await once(socket, 'pong');
  };
  /** Lets time pass as a page that keeps up, and says `each` on every beat. */
  const wait = async (ms: number, ...each: object[]) => {
    for (let left = ms; left > 0; left -= 50) {
      await rig.sim.advanceAsync(50);
      await send({ type: 'seen', count: heard.count }, ...each);
    }
  };
  return { socket, heard, send, wait };
}

/** Takes control, opens the valve, and jogs x up to speed. */
async function jogging() {
  const page = await join();
  await page.send({ type: 'take' }, { type: 'enable', axis: X, on: true });
  await page.wait(200);
  await page.send(
    { type: 'setOutput', point: VALVE, on: true },
    { type: 'jog', axis: X, velocity: 10 },
  );
  await page.wait(500, { type: 'hold' });
  expect(rig.system.axis('x').velocity).toBeCloseTo(10, 1);
  rig.sim.calls.length = 0;
  return page;
}

const valve = () => rig.sim.digital(node(6)).output(3);

describe('the door', () => {
  const statusOf = async (url: string, headers = {}) => {
    const [response] = await once(get(url, { headers }), 'response');
    return response.resume().statusCode;
  };
  const refusal = async (url: string, headers = {}) => {
    const socket = new WebSocket(url, { headers });
    return once(socket, 'open').then(
      () => 'opened',
      ({ message }) => message.slice(-3),
    );
  };

  it('is on loopback, and opens only with the secret', async () => {
    expect(rig.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/[\da-f]{32}\/$/);
    const wrong = (url: string) => url.replace(/[\da-f]{32}/, '0'.repeat(32));
    const bare = (url: string) => url.replace(/[\da-f]{32}\//, '');
    const pages = [rig.url, wrong(rig.url), bare(rig.url), `${rig.url}dmc.js`];
    expect(await Promise.all(pages.map((url) => statusOf(url)))).toEqual([200, 403, 403, 404]);
    const sockets = [socketUrl(), wrong(socketUrl()), bare(socketUrl())];
    expect(await Promise.all(sockets.map((url) => refusal(url)))).toEqual(['opened', '403', '403']);
  });

  it.each([
    { Host: 'example.com' },
    { Origin: 'http://example.com' },
    { Origin: 'http://127.0.0.1:1' },
    { Origin: 'null' },
  ])('refuses %j, even with the secret', async (headers) => {
    expect([await statusOf(rig.url, headers), await refusal(socketUrl(), headers)]).toEqual([
      403,
      '403',
    ]);
  });

  it('admits 16 viewers', async () => {
    for (let i = 0; i < 16; i++) await join();
    expect(await refusal(socketUrl())).toBe('503');
  });

  it('is printed by dmc serve, for the sample machine if there is no file', async () => {
    const { ready, dmc, end } = await serving(['--sim', '--panel']);
    expect(await statusOf(`${ready.panel}panel-page.js`)).toBe(200);
    expect((await dmc('--sim status --json')).json.axes[0]).toMatchObject({
      name: 'x',
      unit: 'mm',
    });
    expect((await end()).code).toBe(0);
  });

  it('keeps its address on a fixed port, in a file that only the user can read', async () => {
    const { port } = new URL(rig.url);
    await rig.close();
    const start = async () => {
      const { ready, end } = await serving(['--sim', '--port', port]);
      return { url: ready.panel, ...(await end()) };
    };
    const [first, second] = [await start(), await start()];
    expect([second.url, second.stderr]).toEqual([first.url, '']);
    if (process.platform === 'win32') return;
    const path = `${process.env.PCI_DMC_STATE_DIR}/panel-${port}.secret`;
    expect(statSync(path).mode & 0o777).toBe(0o600);
    chmodSync(path, 0o644);
    const third = await start();
    expect(third.url).not.toBe(first.url);
    expect(third.stderr).toContain('open to other users');
  });
});

describe('a message', () => {
  it.each([
    'nonsense',
    'null',
    '{"type":"constructor"}',
    '{"type":"stop","more":1}',
    '{"type":"jog","axis":3,"velocity":1}',
    '{"type":"jog","axis":0,"velocity":"1"}',
    '{"type":"goTo","axis":0,"position":null,"velocity":1}',
    '{"type":"goTo","axis":0,"position":1e999,"velocity":1}',
    '{"type":"scope","axes":[0,0],"signals":["position"]}',
    '{"type":"raiseAlarm","axis":0,"code":-1}',
  ])('such as %s ends the socket', async (text) => {
    const { socket } = await join();
    socket.send(text);
    expect((await once(socket, 'close'))[0]).toBe(1008);
  });

  it('is limited in size and in rate', async () => {
    const [large, fast] = [await join(), await join()];
    large.socket.send(`{"type":"hold"}${' '.repeat(5000)}`);
    expect((await once(large.socket, 'close'))[0]).toBe(1009);
    for (let i = 0; i < 201; i++) fast.socket.send('{"type":"hold"}');
    expect(`${await once(fast.socket, 'close')}`).toBe('1008,Too many requests.');
  });
});

describe('control', () => {
  it('is needed for all but Stop, which any viewer has', async () => {
    const [operator, watcher] = [await jogging(), await join()];
    await watcher.send(
      { type: 'take' },
      { type: 'enable', axis: Z, on: true },
      { type: 'setOutput', point: VALVE, on: false },
      { type: 'letGo' },
    );
    await operator.wait(100, { type: 'hold' });
    expect(watcher.heard.notices).toHaveLength(3);
    expect([rig.sim.axis(node(2)).servoOn, valve(), rig.stopSent(1)]).toEqual([false, true, false]);
    const events: string[] = [];
    rig.system.onEvent(({ kind, by }) => events.push(`${kind} by ${by}`));
    await watcher.send({ type: 'stop' });
    expect(rig.stopSent(1)).toBe(true);
    await operator.wait(500, { type: 'hold' });
    expect(events).toEqual(['stop by the panel', 'motion-stopped by the panel']);
    expect(rig.sim.axis(node(1)).moving).toBe(false);
  });

  it('cannot be taken from a program, whose monitors are left alone', async () => {
    const program = await connect({ name: rig.host.name, label: 'my program' });
    const page = await join();
    await page.send({ type: 'take' });
    await page.wait(300);
    expect(page.heard.notices).toEqual([expect.stringContaining('my program')]);
    expect(page.heard.state).toMatchObject({
      control: 'taken',
      holder: expect.stringContaining('my program'),
    });
    expect(rig.sim.calls.filter(({ symbol }) => symbol.endsWith('set_monitor'))).toEqual([]);
    program.close();
  });

  it('keeps programs out until it is released, which stops the axes and keeps the outputs', async () => {
    const page = await jogging();
    await expect(connect({ name: rig.host.name })).rejects.toThrow('the panel');
    await page.send({ type: 'release' });
    expect(rig.stopSent(1)).toBe(true);
    await page.wait(300);
    expect([rig.host.controller, valve()]).toEqual([undefined, true]);
  });

  it('does not reach a brake', async () => {
    const page = await join();
    await page.send({ type: 'take' }, { type: 'setOutput', point: BRAKE, on: true });
    await page.wait(50);
    expect(page.heard.notices).toEqual([expect.stringContaining('brake of z')]);
  });

  it('is lost with the socket: axes stop, outputs go safe, and servos hold', async () => {
    const { socket } = await jogging();
    socket.terminate();
    await vi.waitFor(() => expect(rig.stopSent(1)).toBe(true), PATIENTLY);
    await rig.sim.advanceAsync(300);
    expect([rig.host.controller, valve(), rig.sim.axis(node(1)).servoOn]).toEqual([
      undefined,
      false,
      true,
    ]);
  });

  it('is lost after three seconds of silence, with the move that it began', async () => {
    const page = await jogging();
    await page.send({ type: 'letGo' }, { type: 'goTo', axis: X, position: 100, velocity: 10 });
    await rig.sim.advanceAsync(2900);
    expect(rig.sim.axis(node(1)).moving).toBe(true);
    await rig.sim.advanceAsync(500);
    expect([rig.sim.axis(node(1)).moving, rig.host.controller]).toEqual([false, undefined]);
  });

  it('gives a real card no simulated faults', async () => {
    await rig.close();
    rig = await startPanel({ simulated: false });
    const page = await join();
    await page.send({ type: 'setLink', axis: X, on: false });
    await page.wait(50);
    expect(page.heard.notices).toEqual(['Only the simulator can do that.']);
  });
});

describe('a jog', () => {
  it("stops without its own page's heartbeat, and a late one does not start it again", async () => {
    const [page, other] = [await jogging(), await join()];
    await other.wait(250, { type: 'hold' });
    expect(rig.stopSent(1)).toBe(true);
    await page.wait(500, { type: 'hold' });
    expect(rig.sim.axis(node(1)).moving).toBe(false);
  });

  it('ends when another begins, since one heartbeat must not keep two alive', async () => {
    const page = await jogging();
    await page.send({ type: 'enable', axis: TABLE, on: true });
    await page.wait(200, { type: 'hold' });
    await page.send({ type: 'jog', axis: TABLE, velocity: 10 });
    expect(rig.stopSent(1)).toBe(true);
    await page.wait(500, { type: 'hold' });
    expect([1, 3].map((id) => rig.sim.axis(node(id)).moving)).toEqual([false, true]);
  });

  it('ends for good with a pause, during which no motion is taken', async () => {
    const [page, other] = [await jogging(), await join()];
    await other.send({ type: 'pause' }, { type: 'resume' });
    await page.wait(300, { type: 'hold' });
    await page.send({ type: 'step', axis: X, distance: 5, velocity: 10 }, { type: 'resume' });
    await other.send();
    expect([other.heard.notices, page.heard.notices]).toEqual([
      [expect.stringContaining('Another page has control')],
      ['The machine is paused. Resume first.'],
    ]);
    await page.wait(200, { type: 'hold' });
    expect([rig.system.paused, rig.sim.axis(node(1)).moving]).toEqual([false, false]);
  });

  it('needs the heartbeat during a long ramp too', async () => {
    rig.system.axis('x').configure({ accelTime: 2 });
    const page = await join();
    await page.send({ type: 'take' }, { type: 'enable', axis: X, on: true });
    await page.wait(200);
    rig.sim.calls.length = 0;
    await page.send({ type: 'jog', axis: X, velocity: 10 });
    await page.wait(500, { type: 'hold' });
    expect(rig.stopSent(1)).toBe(false);
    await page.wait(250);
    expect(rig.stopSent(1)).toBe(true);
  });
});

it("shows a gantry's skew and its second link, and its axes keep their places", async () => {
  await rig.close();
  rig = await startPanel({
    yaml: DISPENSER.replace(/ {2}- <<: \*slide[^]*required: true }\n/, ''),
  });
  rig.system.axis('x').configure({ gantry: { node: 2, maxSkew: 1 } });
  const page = await join();
  await page.send({ type: 'take' }, { type: 'enable', axis: TABLE, on: true });
  await page.wait(200);
  expect(rig.sim.axis(node(3)).servoOn).toBe(true);
  expect(page.heard.state.axes.map(({ skew }) => skew)).toEqual([0, undefined, undefined]);
  await page.send({ type: 'enable', axis: X, on: true });
  await page.wait(200);
  const ramp = { startVelocity: 0, maxVelocity: 10_000, accelTime: 0, decelTime: 0 };
  rig.system.api.startTrMove(node(2), { distance: 300, ...ramp });
  await page.wait(300);
  expect(page.heard.state.axes[X].skew).toBeGreaterThan(0);
  await page.send({ type: 'square', axis: X });
  await page.wait(1000);
  expect(page.heard.state.axes[X].skew).toBe(0);
  rig.sim.node(node(2)).loseLink();
  await page.wait(200);
  expect(page.heard.state.axes[X].linked).toBe(false);
});

it('a slow viewer loses frames, which are counted, and another loses none', async () => {
  const [slow, quick] = [await join(), await join()];
  const scope = { type: 'scope', axes: [X], signals: ['position'] };
  await Promise.all([slow.send(scope), quick.send(scope)]);
  await quick.wait(4000);
  await slow.send();
  expect(slow.heard.count).toBe(100);
  await slow.send({ type: 'seen', count: 100 });
  await quick.wait(100);
  await slow.send();
  const frames = ({ heard }) => heard.frames.reduce((sum, { length }) => sum + length / 4, 0);
  expect(frames(quick)).toBeCloseTo(4100, -2);
  expect(frames(slow) + slow.heard.state.lostFrames).toBe(frames(quick));
  expect([frames(slow) < 2000, quick.heard.state.lostFrames]).toEqual([true, 0]);
});
