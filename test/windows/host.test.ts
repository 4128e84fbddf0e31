import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { beforeAll, describe, expect, it } from 'vitest';
import { MACHINE_PROGRAM_PRINTS } from '../../packages/host/test/machine-program.js';
import { startHost } from '../../packages/host/test/rig.js';
import { PACKAGES, resultOf } from '../native/application.js';
import { MINGW_64 } from './install.js';
import { folderWith, installStandInCard, runOnWindows, runProgram, windowsPath } from './wine.js';

const lines = (text: string) => text.trim().split(/\r?\n/);

describe('a host on Windows', () => {
  it('serves a named pipe that is private, and outlives a killed client', async () => {
    const { security, ...result } = resultOf(await runOnWindows('host.mjs', ['scene']));
    expect(result).toEqual({
      second: 'name-taken',
      printed: ['moved to 2000 with 1 interrupt', 'sampled 100 periods', 'jogging'],
      stoppedAfterKill: true,
      servoOn: true,
      afterHostsDeath: 'lost',
    });
    expect(security).toMatch(/^D:P?\(D;;[^;]+;;;NU\)\(A;;[^;]+;;;S-1-5-21[\d-]+\)$/);
  });

  it('keeps a second process from the card, whichever copy of the DLL it has', async () => {
    const libraries = [installStandInCard(), installStandInCard()];
    expect(resultOf(await runOnWindows('host.mjs', ['claim', ...libraries]))).toEqual({
      whileHeld: expect.stringMatching(/^card-in-use: .*host\.mjs \(process \d+\)/),
      afterKill: 'opened',
    });
  });
});

describe('the drop-in library on Windows', () => {
  const folder = folderWith({});
  const program = join(folder, 'machine.exe');

  beforeAll(() => {
    const builder = join(PACKAGES, 'host/dist/build-drop-in.js');
    execFileSync(process.execPath, [builder, 'win64', 'win32', '--out', folder]);
    const source = new URL('../../packages/host/test/programs/machine.c', import.meta.url);
    execFileSync(MINGW_64, [fileURLToPath(source), join(folder, 'PCI_DMC_x64.dll'), '-o', program]);
  });

  it('runs a C program on a host behind a named pipe', async () => {
    const { stdout } = resultOf(
      await runOnWindows('host.mjs', ['serve-for', windowsPath(program)]),
    );
    expect(lines(stdout)).toEqual(MACHINE_PROGRAM_PRINTS);
  });

  it('runs it on a host outside Wine', async () => {
    const { host } = await startHost({ time: 'real' });
    const env = { PCI_DMC_HOST: host.name, PCI_DMC_HOST_DIR: process.env.PCI_DMC_HOST_DIR };
    expect(lines((await runProgram(windowsPath(program), [], { env })).stdout)).toEqual(
      MACHINE_PROGRAM_PRINTS,
    );
  });

  it('counts no cards without a host', async () => {
    const env = { PCI_DMC_HOST_DIR: process.env.PCI_DMC_HOST_DIR };
    const { stdout } = await runProgram(windowsPath(program), [], { env });
    expect(lines(stdout)).toEqual(['open 0, cards 0, circle 0 0', 'boot 905']);
  });

  it('tells a debugger what it is', async () => {
    const source = fileURLToPath(new URL('programs/debugger.c', import.meta.url));
    const listener = join(folder, 'debugger.exe');
    execFileSync(MINGW_64, [source, join(folder, 'PCI_DMC_x64.dll'), '-o', listener]);
    const env = { PCI_DMC_HOST_DIR: process.env.PCI_DMC_HOST_DIR };
    const { stdout } = await runProgram(windowsPath(listener), [], { env });
    expect(stdout).toContain("pci-dmc drop-in: This is not Delta's library");
  });

  it("is named by doctor, though it has the name of Delta's DLL", async () => {
    const dmc = 'node_modules/@pci-dmc/cli/dist/dmc.js';
    const { status, stdout } = await runOnWindows(dmc, [
      'doctor',
      '--library',
      windowsPath(folder),
    ]);
    expect([status, stdout]).toEqual([3, expect.stringContaining('drop-in')]);
  });

  // A 32-bit program cannot run here, so this reads the file.
  it("has Delta's undecorated names in 32 bits, and takes its arguments off the stack", () => {
    const dump = (flag: string) =>
      execFileSync('i686-w64-mingw32-objdump', [flag, join(folder, 'PCI_DMC.dll')], {
        maxBuffer: 2 ** 28,
      }).toString();
    expect(dump('-p')).toMatch(/\] _DMC_01_sd_stop\n/);
    // Three U16 of 4 bytes each, and a double.
    expect(/<__DMC_01_sd_stop@20>:[^]*?ret +(\S+)/.exec(dump('-d'))?.[1]).toBe('$0x14');
  });
});
