import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { scratchFolder } from '../native/application.js';
import { hasCompiler } from '../native/compile.js';
import {
  expectDemoToWork,
  expectDropInToBuild,
  expectProgramsToWork,
  installPacked,
} from './consumer.js';

const scratch = scratchFolder();

describe.skipIf(!hasCompiler()).each(['npm', 'pnpm'] as const)('installed with %s', (manager) => {
  const nodeTypes = manager === 'npm';
  const install = (direct: string[], indirect: string[], others: string[] = []) =>
    installPacked(scratch, manager, {
      direct,
      indirect,
      others: [...others, ...(nodeTypes ? ['@types/node@20'] : [])],
    });

  it('ffi calls a native library by itself', async () => {
    await expectProgramsToWork(await install(['ffi'], []), ['ffi'], { nodeTypes });
  });

  it('core moves an axis without rxjs or the simulator', async () => {
    const folder = await install(['core'], ['ffi']);
    await expectProgramsToWork(folder, ['core'], { nodeTypes });
    const lockfile = join(folder, manager === 'npm' ? 'package-lock.json' : 'pnpm-lock.yaml');
    expect(readFileSync(lockfile, 'utf8')).not.toMatch(/rxjs|@pci-dmc\/sim/);
    const schema = createRequire(join(folder, '/'))('@pci-dmc/core/machine.schema.json');
    expect(schema.required).toEqual(['version', 'cards']);
    // `dmc scan` points editors to this path.
    expect(existsSync(join(folder, 'node_modules/@pci-dmc/core/dist/machine.schema.json'))).toBe(
      true,
    );
  });

  it('core, rx and sim work together', async () => {
    const folder = await install(['core', 'rx', 'sim'], ['ffi'], ['rxjs@7']);
    await expectProgramsToWork(folder, ['streams'], { nodeTypes });
  });

  it('gcode runs a program without rxjs', async () => {
    const folder = await install(['core', 'sim', 'gcode'], ['ffi']);
    await expectProgramsToWork(folder, ['gcode'], { nodeTypes });
  });

  it('host serves a client, and builds the drop-in library', async () => {
    const folder = await install(['core', 'sim', 'host'], ['ffi', 'rx'], ['rxjs@7']);
    await expectProgramsToWork(folder, ['host'], { nodeTypes });
    await expectDropInToBuild(folder);
  });

  it('cli gives the dmc command', async () => {
    await expectDemoToWork(await install(['cli'], ['ffi', 'core', 'rx', 'sim', 'gcode', 'host']));
  });
});
