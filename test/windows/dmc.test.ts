import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { resultOf } from '../native/application.js';
import { MINGW_32 } from './install.js';
import {
  buildDispatcher,
  buildProbeCard,
  folderWith,
  installStandInCard,
  runOnWindows,
  windowsPath,
} from './wine.js';

const dmc = (args: string[], cwd?: string) =>
  runOnWindows('node_modules/@pci-dmc/cli/dist/dmc.js', ['--json', ...args], { cwd });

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
