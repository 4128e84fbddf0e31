import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { PNPM, ROOT, run } from './commands.js';

declare module 'vitest' {
  interface ProvidedContext {
    /** The packed file of each package, by its folder's name. */
    tarballs: Record<string, string>;
  }
}

/** Packs the built packages, with the command of docs/guides/installing.md. */
export default async function setup(project: TestProject): Promise<() => void> {
  const folder = mkdtempSync(join(tmpdir(), 'pci-dmc-'));
  await run(ROOT, [...PNPM, '--filter', '@pci-dmc/cli...', 'pack', '--pack-destination', folder]);
  const files = readdirSync(folder).map((file) => [file.split('-')[2], join(folder, file)]);
  project.provide('tarballs', Object.fromEntries(files));
  return () => rmSync(folder, { recursive: true });
}
