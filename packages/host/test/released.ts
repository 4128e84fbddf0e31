/** Builds the clients of the last release from git, once. */
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

const RELEASE = '05fff0e';
const ROOT = fileURLToPath(new URL('../../..', import.meta.url));
const PACKAGES = ['ffi', 'core', 'rx', 'host'];
/** From here the bundle finds koffi. */
const CACHE = join(ROOT, 'packages/ffi/node_modules/.cache');
const FOLDER = join(CACHE, `release-${RELEASE}`);

export const RELEASED = {
  /** Exports core, rx and `connect`. */
  typescript: join(FOLDER, 'client.mjs'),
  python: join(FOLDER, 'packages/py-stub-docs/src'),
  dropInSources: join(FOLDER, 'packages/host/drop-in'),
  cProgram: join(FOLDER, 'packages/host/test/programs/machine.c'),
};

/** A shallow clone lacks the release. */
export function hasRelease(): boolean {
  if (spawnSync('git', ['cat-file', '-e', RELEASE], { cwd: ROOT }).status === 0) return true;
  if (process.env.REQUIRE_ALL_TOOLS) throw new Error(`Fetch the commit ${RELEASE}.`);
  process.stderr.write(`There is no commit ${RELEASE}, so its clients are not tested.\n`);
  return false;
}

export function buildRelease(): void {
  if (existsSync(FOLDER)) return;
  mkdirSync(CACHE, { recursive: true });
  const folder = mkdtempSync(`${FOLDER}-`);
  const paths = [...PACKAGES, 'py-stub-docs']
    .map((name) => `packages/${name}`)
    .concat('test/native/generated');
  execFileSync('git', ['archive', '-o', join(folder, 'all.tar'), RELEASE, ...paths], { cwd: ROOT });
  execFileSync('tar', ['-xf', 'all.tar'], { cwd: folder });
  const source = (name: string, file: string) => join(folder, 'packages', name, 'src', file);
  const entries = PACKAGES.flatMap((name) => [
    [`@pci-dmc/${name}`, source(name, 'index.ts')],
    [`@pci-dmc/${name}/internal`, source(name, 'internal.ts')],
  ]);
  const contents =
    "export * from '@pci-dmc/core'; export * from '@pci-dmc/rx'; export { connect } from '@pci-dmc/host';";
  buildSync({
    stdin: { contents, resolveDir: folder },
    outfile: join(folder, 'client.mjs'),
    alias: Object.fromEntries(entries),
    nodePaths: PACKAGES.map((name) => join(ROOT, 'packages', name, 'node_modules')),
    external: ['koffi'],
    tsconfigRaw: {},
    bundle: true,
    platform: 'node',
    format: 'esm',
    target: 'node20',
    banner: {
      js: "import * as nodeModule from 'node:module'; const require = nodeModule.createRequire(import.meta.url);",
    },
  });
  renameSync(folder, FOLDER);
}
