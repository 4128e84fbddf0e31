import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { libraryInfo, loadDriver } from '@pci-dmc/ffi';
import { beforeAll, describe, expect, it, vi } from 'vitest';
import { scratchFolder } from '../../../test/native/application.js';
import { hasCompiler } from '../../../test/native/compile.js';
import { expectEveryCallToCross } from './every-function.js';
import { MACHINE_PROGRAM_PRINTS } from './machine-program.js';
import { programPath, start, startHost, until, warningsOf, X } from './rig.js';

const BUILDER = fileURLToPath(new URL('../dist/build-drop-in.js', import.meta.url));
const folder = scratchFolder();
const library = join(folder, 'libPCI_DMC.so');
const program = join(folder, 'machine');
const build = (...args: string[]) =>
  spawnSync(process.execPath, [BUILDER, ...args], { encoding: 'utf8' });

function hasMono(): boolean {
  if (spawnSync('mcs', ['--version']).status === 0) return true;
  if (process.env.REQUIRE_ALL_TOOLS) throw new Error('Install mono-mcs and mono-runtime.');
  process.stderr.write('There is no Mono, so the C# program is skipped.\n');
  return false;
}

describe.skipIf(process.platform !== 'linux' || !hasCompiler())('the drop-in library', () => {
  beforeAll(() => {
    expect(build('linux', '--out', folder)).toMatchObject({ stdout: `${library}\n`, stderr: '' });
    execFileSync('cc', [programPath('machine.c'), library, '-pthread', '-o', program]);
  });

  it('runs a C program with threads and interrupts, and says what it is', async () => {
    const { sim, host, system } = await startHost({ time: 'real', strict: true });
    const warnings = warningsOf(system);
    const { line, ended } = start(program, [], { PCI_DMC_HOST: host.name });
    for (const expected of MACHINE_PROGRAM_PRINTS) expect(await line()).toBe(expected);
    expect(await ended).toEqual({
      status: 0,
      stderr: expect.stringMatching(/not Delta's library.*a simulator/),
    });
    expect(warnings).toEqual([
      expect.stringMatching(/^machine .*not Delta's library.*a simulator/),
    ]);
    await until(() => !sim.axis(X).moving);
    expect([1, 2, 3].map((node) => sim.axis({ card: 0, node }).position)).toEqual([
      -500, 700, 3000,
    ]);
  });

  it.skipIf(!hasMono())('runs a C# program under Mono', async () => {
    const { host } = await startHost({ time: 'real', strict: true });
    const assembly = join(folder, 'Machine.exe');
    execFileSync('mcs', [programPath('Machine.cs'), `-out:${assembly}`]);
    const { line, ended } = start('mono', [assembly], { PCI_DMC_HOST: host.name });
    expect([await line(), await line()]).toEqual(['cards 1, nodes 1ff', 'at 3000 -4000']);
    expect((await ended).status).toBe(0);
  });

  it('passes the arguments, outputs and status of every function whole', () =>
    expectEveryCallToCross(process.execPath, [programPath('call-all.mjs'), library]));

  it('counts no cards without a host', async () => {
    const { line, ended } = start(program, []);
    expect([await line(), await line()]).toEqual(['open 0, cards 0, circle 0 0', 'boot 905']);
    expect((await ended).stderr).toContain('no host named "default" runs');
  });

  it('is refused while another has control, and has its jog stopped when it is killed', async () => {
    const { host, callsOf, sim } = await startHost({ time: 'real' });
    const env = { PCI_DMC_HOST: host.name };
    const first = start(program, ['jog'], env);
    await first.line();
    expect(await first.line()).toBe('jogging');
    const second = start(program, [], env);
    expect(await second.line()).toContain('open 910, cards 0');
    expect((await second.ended).stderr).toContain(
      `machine (process ${first.child.pid}) has control`,
    );

    first.child.kill('SIGKILL');
    await until(() => !sim.axis(X).moving);
    expect(callsOf('sd_stop')[0].args).toEqual([0, 1, 0, 0.02]);
  });

  it('has every function of the dispatcher, and is named by the loader', () => {
    const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => undefined);
    const info = libraryInfo(loadDriver({ library }));
    expect([info.kind, info.missingFunctions()]).toEqual(['dropIn', []]);
    expect(String(warn.mock.calls[0][0])).toContain('drop-in');
  });

  it("is never built over a file that may be Delta's", () => {
    const out = join(folder, 'installed');
    mkdirSync(out);
    writeFileSync(join(out, 'PCI_DMC_x64.dll'), 'MZ');
    expect(build('win64', '--out', out)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("may be Delta's"),
    });
    expect(readFileSync(join(out, 'PCI_DMC_x64.dll'), 'utf8')).toBe('MZ');
  });
});
