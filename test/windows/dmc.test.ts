import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { describe, expect, inject, it } from 'vitest';
import { resultOf } from '../native/application.js';
import { MINGW_32 } from './install.js';
import { APPLICATION, WINE, wineEnvironment } from './prefix.js';
import {
  buildDispatcher,
  buildProbeCard,
  DRIVE_C,
  folderWith,
  installStandInCard,
  runOnWindows,
  windowsPath,
} from './wine.js';

const DMC = 'node_modules/@pci-dmc/cli/dist/dmc.js';
const HOLDER = fileURLToPath(new URL('../../packages/cli/test/held-output.py', import.meta.url));

const dmc = (args: string[], cwd?: string) => runOnWindows(DMC, ['--json', ...args], { cwd });

describe('dmc on Windows', () => {
  it('finds a sound installation sound', async () => {
    const { ok, checks } = resultOf(await dmc(['doctor', '--library', installStandInCard()]));
    expect(ok).toBe(true);
    expect(checks.find(({ name }) => name === 'library').detail).toContain(
      'in front of PCI_DMC_01_x64.dll',
    );
  });

  it('gives the remedy for DLLs of the wrong bitness', async () => {
    const folder = folderWith({
      'PCI_DMC.dll': buildDispatcher(MINGW_32),
      'PCI_DMC_01.dll': buildProbeCard(MINGW_32),
    });
    const { status, stdout } = await dmc(['doctor', '--library', windowsPath(folder)]);
    expect(status).toBe(3);
    expect(JSON.parse(stdout).checks[1]).toMatchObject({
      name: 'bitness',
      result: 'failed',
      remedy: expect.stringContaining('64-bit'),
    });
  });

  it('writes Chinese to a console whole', async () => {
    const folder = folderWith({});
    const holder = spawn(
      'python3',
      [
        HOLDER,
        'console',
        ...WINE,
        'C:\\node\\node.exe',
        windowsPath(join(DRIVE_C, APPLICATION, DMC)),
        ...'--sim record 1 --duration 0.2 -o 紀錄.csv'.split(' '),
      ],
      { cwd: folder, env: { ...wineEnvironment(inject('winePrefix')), TERM: 'xterm' } },
    );
    const output = text(holder.stdout);
    holder.stdin.end();
    expect(await output).toContain('紀錄.csv');
  });

  it('records a move and plots it', async () => {
    const folder = folderWith({});
    const record = 'record -o run.csv --yes --move 1 5000 -v 50000 --library'.split(' ');
    const { rows } = resultOf(await dmc([...record, installStandInCard()], folder));
    expect(resultOf(await dmc(['plot', 'run.csv'], folder))).toMatchObject({
      source: 'hardware',
      rows,
    });
    expect(existsSync(join(folder, 'run.html'))).toBe(true);
  });
});
