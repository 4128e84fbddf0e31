/** Makes a fresh Windows for one run, with an application on the built packages, and removes it. */
import { execFileSync, spawnSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  readFileSync,
  mkdtempSync,
  realpathSync,
  rmSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { TestProject } from 'vitest/node';
import { installSystemPackages, windowsKoffi, windowsNode } from './install.js';
import { APPLICATION, WINE, wineEnvironment } from './prefix.js';

const inRepository = (path: string): string =>
  fileURLToPath(new URL(`../../${path}`, import.meta.url));

const copy = (from: string, to: string): void =>
  cpSync(from, to, { recursive: true, dereference: true });

/** Copies a package and all that it needs out of pnpm's links, as an install would lay them. */
function copyPackage(source: string, modules: string): void {
  const folder = realpathSync(source);
  const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const target = join(modules, manifest.name);
  if (existsSync(target)) return;
  const ours = manifest.name.startsWith('@pci-dmc/');
  for (const part of ours ? ['package.json', 'dist'] : ['.'])
    copy(join(folder, part), join(target, part));
  const neighbours = ours ? join(folder, 'node_modules') : folder.slice(0, -manifest.name.length);
  for (const name of Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }))
    if (!manifest.peerDependenciesMeta?.[name]?.optional)
      copyPackage(join(neighbours, name), modules);
}

function layApplication(folder: string): void {
  const modules = join(folder, 'node_modules');
  copyPackage(inRepository('packages/cli'), modules);
  copyPackage(inRepository('packages/host'), modules);
  copy(windowsKoffi(), join(modules, '@koromix/koffi-win32-x64'));
  copy(inRepository('test/native/programs'), folder);
  copy(inRepository('test/windows/programs'), folder);
  copy(inRepository('test/native/generated/pci_dmc.h'), join(folder, 'pci_dmc.h'));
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
    for (const step of [
      ['wineboot', '--init'],
      ['winecfg', '-v', 'win10'],
    ]) {
      const args = [...WINE.slice(1), ...step];
      // Only these steps get a second try: they run none of our code.
      if (spawnSync(WINE[0], args, options).status !== 0) execFileSync(WINE[0], args, options);
    }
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
