/** Makes a fresh Windows for one run, with an application on the built packages, and removes it. */
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { TestProject } from 'vitest/node';
import { installSystemPackages, KOFFI, windowsKoffi, windowsNode } from './install.js';
import { APPLICATION, wineEnvironment } from './prefix.js';

const inRepository = (path: string): string =>
  fileURLToPath(new URL(`../../${path}`, import.meta.url));

function layApplication(folder: string): void {
  const copy = (from: string, to: string): void =>
    cpSync(from, join(folder, to), { recursive: true, dereference: true });
  for (const name of ['ffi', 'core', 'rx', 'sim']) {
    for (const part of ['dist', 'package.json'])
      copy(inRepository(`packages/${name}/${part}`), `node_modules/@pci-dmc/${name}/${part}`);
  }
  copy(inRepository('packages/rx/node_modules/rxjs'), 'node_modules/rxjs');
  copy(
    join(realpathSync(inRepository('packages/rx/node_modules/rxjs')), '../tslib'),
    'node_modules/tslib',
  );
  copy(KOFFI, 'node_modules/koffi');
  copy(windowsKoffi(), 'node_modules/@koromix/koffi-win32-x64');
  copy(inRepository('test/native/programs'), '.');
  copy(inRepository('test/windows/programs'), '.');
  copy(inRepository('test/native/generated/pci_dmc.h'), 'pci_dmc.h');
}

export default function setUp(project: TestProject): () => void {
  installSystemPackages();
  const node = windowsNode();
  // Outside the repository, because a prefix links to the root of the file system.
  const prefix = mkdtempSync(join(tmpdir(), 'pci-dmc-wine-'));
  const options = { env: wineEnvironment(prefix), stdio: 'ignore' } as const;
  const tearDown = (): void => {
    for (const flag of ['--kill', '--wait']) spawnSync('wineserver', [flag], options);
    rmSync(prefix, { recursive: true, force: true });
  };
  try {
    // Staying up for two idle minutes saves each program the start of Wine's services.
    execFileSync('wineserver', ['-p120'], options);
    execFileSync('wine', ['wineboot', '--init'], options);
    execFileSync('wine', ['winecfg', '-v', 'win10'], options);
    mkdirSync(join(prefix, 'drive_c/node'));
    cpSync(node, join(prefix, 'drive_c/node/node.exe'));
    layApplication(join(prefix, 'drive_c', APPLICATION));
  } catch (error) {
    tearDown();
    throw error;
  }
  project.provide('winePrefix', prefix);
  return tearDown;
}
