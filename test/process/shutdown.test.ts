import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { describe, expect, it, onTestFinished } from 'vitest';

const PROGRAM = fileURLToPath(new URL('./machine.mjs', import.meta.url));
const CLOSING = ['ipo_set_svon at rest', 'reset_card at rest', 'close at rest'];
const ORDERLY = ['sd_stop moving', ...CLOSING];
const IDLE = ['sd_stop at rest', ...CLOSING];

async function run(args, signalWhenReady?) {
  const child = spawn(process.execPath, [PROGRAM, ...args], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  const lines = [];
  createInterface(child.stdout).on('line', (line) =>
    line === 'ready' ? child.kill(signalWhenReady) : lines.push(line),
  );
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
