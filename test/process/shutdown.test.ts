import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { realClock } from '@pci-dmc/core/internal';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { hasCompiler } from '../native/compile.js';
import { buildStandInCard } from '../native/libraries.js';

const here = (name) => new URL(name, import.meta.url);
const CLOSING = ['ipo_set_svon at rest', 'reset_card at rest', 'close at rest'];
const ORDERLY = ['sd_stop moving', ...CLOSING];
const IDLE = ['sd_stop at rest', ...CLOSING];

async function run(args, signalWhenReady?, { program = 'machine.mjs', flags = [] } = {}) {
  const child = spawn(process.execPath, [...flags, fileURLToPath(here(program)), ...args], {
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  const lines = [];
  createInterface(child.stdout).on('line', (line) =>
    line === 'ready' ? child.kill(signalWhenReady) : lines.push(line),
  );
  createInterface(child.stderr).on('line', (line) => {
    const warning = /^\(node:\d+\) (\w+Warning)/.exec(line);
    if (warning) lines.unshift(warning[1]);
  });
  const [code, signal] = await once(child, 'close');
  return { ending: signal ?? code, lines };
}

describe('when the program dies, its axes stop on their ramp before the library closes', () => {
  it.skipIf(process.platform === 'win32').each(['SIGINT', 'SIGTERM', 'SIGHUP'])(
    'on %s, of which it then dies',
    async (signal) => {
      expect(await run(['signal'], signal)).toEqual({ ending: signal, lines: ORDERLY });
    },
  );

  it.each([
    ['exit', 7],
    ['throws', 1],
    ['rejects', 1],
    ['forgottenJog', 0],
  ])('on %s, with exit code %i', async (ending, code) => {
    expect(await run([ending])).toEqual({ ending: code, lines: ORDERLY });
  });

  it('or at once, where simulated time cannot pass', async () => {
    const { lines } = await run(['exit', 'fast']);
    expect(lines.slice(0, 2)).toEqual(['sd_stop moving', 'emg_stop moving']);
    expect(lines.at(-1)).toBe('close at rest');
  });
});

describe.skipIf(process.platform === 'win32')("the user's choices", () => {
  it('of a signal handler stand: the axis stops first, and the handler decides the rest', async () => {
    expect(await run(['ownSignalHandler'], 'SIGINT')).toEqual({
      ending: 42,
      lines: ['sd_stop moving', 'own handler', 'interrupted', ...IDLE],
    });
  });

  it('of an exception handler stand', async () => {
    expect(await run(['ownExceptionHandler'])).toEqual({
      ending: 0,
      lines: ['sd_stop moving', 'own handler', 'interrupted', ...IDLE],
    });
  });

  it('include turning all this off', async () => {
    expect(await run(['unguarded'], 'SIGTERM')).toEqual({ ending: 'SIGTERM', lines: [] });
  });
});

describe.skipIf(process.platform === 'win32')('beside signal-exit, a signal', () => {
  const first = { flags: ['--import', here('signal-exit.mjs').href] };
  const dies = { ending: 'SIGTERM', lines: [...ORDERLY, 'signal-exit SIGTERM'] };

  it('still stops the axes and ends the process, whichever is loaded first', async () => {
    expect(await run(['signal'], 'SIGTERM', first)).toEqual(dies);
    expect(await run(['signalExitLater'], 'SIGTERM')).toEqual(dies);
  });

  it("is still left to a handler of the user's", async () => {
    expect(await run(['ownSignalHandler'], 'SIGINT', first)).toMatchObject({ ending: 42 });
  });
});

describe('a system in a worker', () => {
  const parent = { program: 'parent.mjs' };

  it.each([
    ['exit', 7],
    ['end', 0],
    ...(process.platform === 'win32' ? [] : [['signal', 'SIGTERM']]),
  ])('is stopped and closed on the %s of a main thread that imports core', async (how, ending) => {
    expect(await run([how, 'core'], 'SIGTERM', parent)).toEqual({ ending, lines: ORDERLY });
  });

  it.each([
    ['the main thread does not import core', ['exit'], 7],
    ['the worker is terminated', ['terminate', 'core'], 0],
  ])('gives a warning if %s', async (_, args, ending) => {
    const lines = ['UnguardedWorkerWarning'];
    expect(await run(args, undefined, parent)).toEqual({ ending, lines });
  });

  it.skipIf(!hasCompiler())('lets the process exit while interrupts fire', async () => {
    const outcome = await run(['exit', 'core', buildStandInCard()], undefined, parent);
    expect(outcome.ending).toBe(7);
  });
});

describe('the process', () => {
  it('is not kept alive by an idle system', async () => {
    expect(await run(['idle'])).toEqual({ ending: 0, lines: ['done', ...IDLE] });
  });

  it('is kept alive by a pending move', async () => {
    expect(await run(['pendingMove'])).toEqual({ ending: 0, lines: ['arrived at 2000', ...IDLE] });
  });

  it('has no listener left after close', async () => {
    expect(await run(['closed'])).toEqual({ ending: 0, lines: [...IDLE, 'listeners 0'] });
  });
});

it('the real clock gives Node no delay that it would warn of', async () => {
  const timers = vi.spyOn(globalThis, 'setTimeout');
  await Promise.all([-5, 0, 0.001].map((ms) => realClock.sleep(ms)));
  expect(timers.mock.calls.map(([, ms]) => ms)).toEqual([1, 1, 1]);
  timers.mockRestore();
});
