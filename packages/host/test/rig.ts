/** A host on the simulator in the test's own thread, and ways to be its client. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { connect as connectSocket } from 'node:net';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { openSystem } from '@pci-dmc/core';
import { HomeMethod } from '@pci-dmc/ffi';
import { connect, serve } from '@pci-dmc/host';
import { createSimulator, DEFAULT_RIG } from '@pci-dmc/sim';
import { expect, onTestFinished, vi } from 'vitest';
import { Line } from '../src/client/line.js';
import { CALLS, Failure, HEADER_BYTES, Message, VERSION } from '../src/generated/protocol.js';
import { frameOf, FrameReader } from '../src/protocol/frames.js';

export const X = { card: 0, node: 1 };
export const Y = { card: 0, node: 2 };
export const OUTPUTS = { card: 0, node: 6 };

export const MACHINE = {
  cards: [],
  outputs: [
    { name: 'valve', ...OUTPUTS, bit: 3, safe: false },
    { name: 'brake', ...OUTPUTS, bit: 4 },
  ],
  axes: [
    {
      name: 'x',
      ...X,
      pulsesPerUnit: 1000,
      velocity: 10,
      brake: { output: 'brake', releaseMs: 5, engageMs: 5 },
      homing: { method: HomeMethod.CurrentPosition },
    },
  ],
};

const MILLIMETRES = { unit: 'mm', pulsesPerUnit: 1000, velocity: 10, maxAcceleration: 1000 };
export const CELL = {
  cards: [],
  inputs: [{ name: 'door', card: 0, node: 5, bit: 0 }],
  outputs: [MACHINE.outputs[0]],
  axes: [
    { name: 'x', ...X, ...MILLIMETRES, homing: { method: HomeMethod.CurrentPosition } },
    { name: 'y', ...Y, ...MILLIMETRES },
  ],
};

export const hostError = (reason: string, text = '') =>
  expect.objectContaining({ name: 'HostError', reason, message: expect.stringContaining(text) });

export const until = (condition: () => unknown) =>
  expect.poll(condition, { timeout: 60_000, interval: 5 }).toBeTruthy();

let hosts = 0;

/** Fast time suits clients of this thread, which can wait on the simulator's clock. */
export async function startHost({
  time = 'fast',
  machine = undefined,
  strict = false,
  ...options
} = {}) {
  const sim = createSimulator({ time, logCalls: true, ...options });
  const system = await openSystem({ ...sim, machine, stopOnExit: false });
  const host = await serve(system, { name: `test-${process.pid}-${++hosts}`, strict });
  onTestFinished(() => sim.run(system.close()));
  sim.calls.length = 0;
  const join = (terms = {}) => connect({ name: host.name, ...terms });
  return {
    sim,
    system,
    host,
    join,
    open: async (terms = {}, more = {}) =>
      openSystem({ ...(await join(terms)), clock: sim.clock, stopOnExit: false, ...more }),
    callsOf: (name: string) => sim.calls.filter(({ symbol }) => symbol === `_DMC_01_${name}`),
  };
}

/** The host's warnings from now on. */
export function warningsOf(system): string[] {
  const warnings: string[] = [];
  system.onEvent(({ kind, message }) => kind === 'warning' && warnings.push(message));
  return warnings;
}

/** A controlling client with two enabled axes, on manual time. `machine` is the host's own. */
export async function openCell(machine = undefined) {
  const cards = DEFAULT_RIG.map((card) => ({
    ...card,
    nodes: card.nodes.map((node) => (node.id === X.node ? { ...node, limits: false } : node)),
  }));
  const rig = await startHost({ time: 'manual', cards, machine });
  const opened = vi.spyOn(Line, 'open');
  const mine = await rig.open({ label: 'cell' }, { machine: CELL });
  const [{ value: line }] = opened.mock.results;
  opened.mockRestore();
  const run = (promise, limitMs = 20_000) => rig.sim.run(promise, { limitMs });
  const xy = mine.group(['x', 'y']);
  await run(xy.enable());
  const [x, y] = xy.axes;
  const failure = (promise) =>
    run(
      promise.then(
        () => 'it resolved',
        (error) => error,
      ),
    );
  return { ...rig, mine, x, y, xy, run, failure, die: () => line.close() };
}

/** Starts a process that ends with the test. `line` gives the next one that it prints. */
export function start(command: string, args: readonly string[], env = {}) {
  const child = spawn(command, args, { env: { ...process.env, ...env } });
  onTestFinished(() => void child.kill('SIGKILL'));
  let stderr = '';
  child.stderr.on('data', (text) => (stderr += text));
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  const ended = once(child, 'close').then(([code, signal]) => ({ status: code ?? signal, stderr }));
  async function line(): Promise<string> {
    const { value, done } = await lines.next();
    if (done) throw new Error(`The program has ended: ${JSON.stringify(await ended)}`);
    return value;
  }
  return { child, ended, line };
}

export const programPath = (file: string) =>
  fileURLToPath(new URL(`./programs/${file}`, import.meta.url));

/** Runs a file of programs/ on the built packages. */
export const startProgram = (file: string, ...args: string[]) =>
  start(process.execPath, [programPath(file), ...args]);

/** Little-endian numbers, as in `pack('HHd', 0, 1, 0.5)`. */
export function pack(format: string, ...values: number[]): Buffer {
  const arrays = { B: Uint8Array, H: Uint16Array, I: Uint32Array, i: Int32Array, d: Float64Array };
  return Buffer.concat(
    [...format].map((kind, i) => Buffer.from(arrays[kind].of(values[i]).buffer)),
  );
}

/** A client that writes its own frames to the real socket. */
export async function rawClient(address: string, role?: string) {
  const socket = connectSocket(address).on('error', () => undefined);
  onTestFinished(() => void socket.destroy());
  const closed = new Promise((resolve) => socket.on('close', resolve));
  const reader = new FrameReader();
  const waiting = [];
  socket.on('data', (bytes) => reader.read(bytes).forEach((frame) => waiting.shift()?.(frame)));
  async function send(code: number, body: Uint8Array) {
    const reply = new Promise<Buffer>((resolve) => waiting.push(resolve));
    socket.write(frameOf(code, 7, body));
    const frame = await reply;
    const failure = Object.keys(Failure)[frame.readUInt32LE(4) - 1];
    const rest = frame.subarray(HEADER_BYTES);
    return { failure, body: rest, text: rest.toString() };
  }
  const ask = (code: number, message: unknown) => send(code, Buffer.from(JSON.stringify(message)));
  const hello = (more = {}) =>
    ask(Message.hello, { version: VERSION, role, key: 'k', label: 'raw', pid: 1, ...more });
  if (role) expect((await hello()).failure).toBeUndefined();
  return {
    socket,
    closed,
    send,
    ask,
    hello,
    /** Gives the status, or the reason of a failure. */
    async call(name: string, body: Uint8Array) {
      const reply = await send(CALLS[`_DMC_01_${name}`][0], body);
      return reply.failure ?? reply.body.readInt16LE();
    },
  };
}
