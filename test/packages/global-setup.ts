import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { PNPM, ROOT, run } from './commands.js';

declare module 'vitest' {
  interface ProvidedContext {
    /** The packed file of each package, by its folder's name. */
    tarballs: Record<string, string>;
    /** The executable of each Node that runs the installed packages. */
    nodes: string[];
  }
}

/** Beside the Node that runs the tests. */
const NODE_VERSIONS = [22, 24];

async function installNode(parent: string, version: number): Promise<string> {
  const prefix = join(parent, `node-${version}`);
  const name = `node-${process.platform}-${process.arch}`;
  await run(parent, [
    'npm',
    'install',
    '--no-audit',
    '--no-fund',
    '--prefer-offline',
    '--prefix',
    prefix,
    `${name}@${version}`,
  ]);
  return join(prefix, 'node_modules', name, 'bin/node');
}

/** Packs the built packages, with the command of docs/guides/installing.md. */
export default async function setup(project: TestProject): Promise<() => void> {
  const folder = mkdtempSync(join(tmpdir(), 'pci-dmc-'));
  await run(ROOT, [...PNPM, '--filter', '@pci-dmc/cli...', 'pack', '--pack-destination', folder]);
  const files = readdirSync(folder).map((file) => [file.split('-')[2], join(folder, file)]);
  project.provide('tarballs', Object.fromEntries(files));
  const nodes = await Promise.all(NODE_VERSIONS.map((version) => installNode(folder, version)));
  project.provide('nodes', [process.execPath, ...nodes]);
  return () => rmSync(folder, { recursive: true });
}
