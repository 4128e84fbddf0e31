/** The built program, behind a console that is held and a pipe that is full. */
import { spawn } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { describe, expect, it, vi } from 'vitest';
import { scratchFolder } from '../../../test/native/application.js';
import { Terminal } from '../src/terminal/terminal.js';
import { DMC, PATIENTLY } from './workplace.js';

const HOLDER = fileURLToPath(new URL('held-output.py', import.meta.url));
/** Node blocks on a full pipe on Windows alone. This makes it do so here too. */
const AS_ON_WINDOWS = 'data:text/javascript,process.stdout._handle.setBlocking(true)';
const [consoleFolder, pipeFolder] = [scratchFolder(), scratchFolder()];

describe.concurrent.skipIf(process.platform === 'win32')('output that nobody takes', () => {
  it.each([
    ['console', consoleFolder],
    ['pipe', pipeFolder],
  ])('holds nothing up, and arrives whole and in order: %s', async (kind, cwd) => {
    const command = [process.execPath, '--import', AS_ON_WINDOWS, DMC, 'demo'];
    const holder = spawn('python3', [HOLDER, kind, ...command], {
      cwd,
      env: { ...process.env, TERM: 'xterm' },
    });
    const output = text(holder.stdout);
    const ended = new Promise((resolve) => holder.on('close', resolve));
    try {
      await vi.waitFor(() => expect(existsSync(join(cwd, 'dmc-demo.html'))).toBe(true), PATIENTLY);
    } finally {
      holder.stdin.end();
    }
    expect(await output).toMatch(/^Simulator[^]*Homed: x[^]*Arrived[^]*dmc-demo.html\r?\n$/);
    expect((await output).includes('\x1b[')).toBe(kind === 'console');
    expect(await ended).toBe(0);
    expect(readFileSync(join(cwd, 'dmc-demo.csv'), 'utf8').length).toBeGreaterThan(10_000);
  });
});

it('a reader who is behind misses progress, and no result', () => {
  const written: string[] = [];
  const stdout = { behind: true, write: (piece) => written.push(piece) };
  const terminal = new Terminal({ stdout, variables: {} } as never, false);
  terminal.live(['50%']);
  terminal.say('Arrived');
  expect(written).toEqual(['Arrived\n']);
});
