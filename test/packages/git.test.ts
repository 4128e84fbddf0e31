/** Installs the commit that is checked out, so changes that are not committed are not tested. */
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, it } from 'vitest';
import { scratchFolder } from '../native/application.js';
import { hasCompiler } from '../native/compile.js';
import { ROOT, run } from './commands.js';
import {
  createProject,
  expectDemoToWork,
  expectDropInToBuild,
  expectProgramsToWork,
  npmInstall,
} from './consumer.js';

const folder = createProject(scratchFolder());

describe.skipIf(!hasCompiler())('installed from git', () => {
  beforeAll(async () => {
    const commit = (await run(ROOT, ['git', 'rev-parse', 'HEAD'])).trim();
    const url = pathToFileURL(ROOT).href.replace(/\/$/, '');
    await npmInstall(folder, [`git+${url}#${commit}`, '@types/node@20']);
  });

  it('gives ffi, core, rx, sim, gcode and host under one name', async () => {
    await expectProgramsToWork(folder, ['ffi', 'core', 'streams', 'gcode', 'host'], {
      scope: 'pci-dmc',
    });
  });

  it('gives the dmc command, and builds the drop-in library', async () => {
    await expectDemoToWork(folder);
    await expectDropInToBuild(folder);
  });

  it('leaves the source and the build tools behind', () => {
    const modules = join(folder, 'node_modules');
    const own = readdirSync(join(modules, 'pci-dmc'));
    expect(own.filter((name) => !/^(dist|package\.json|LICENSE|README\.md)$/.test(name))).toEqual(
      [],
    );
    expect(readdirSync(modules).filter((name) => /pci-dmc|esbuild|typescript/.test(name))).toEqual([
      'pci-dmc',
    ]);
  });
});
