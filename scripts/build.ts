/**
 * Builds the packages: esbuild bundles the code, because importing a hundred small modules costs
 * more than loading the DLL, and tsc writes the types.
 *
 * Usage: build [--no-types] [package ...]
 */
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { build } from 'esbuild';

const PACKAGES = ['ffi', 'core', 'sim', 'rx', 'cli'];

const { values, positionals } = parseArgs({
  options: { 'no-types': { type: 'boolean' } },
  allowPositionals: true,
});
const withTypes = !values['no-types'];
const folders = (positionals.length > 0 ? positionals : PACKAGES).map((name) =>
  fileURLToPath(new URL(`../packages/${name}`, import.meta.url)),
);

/** Each `dist/NAME.js` that the manifest exports is built from `src/NAME.ts`. */
function entryPoints(folder: string): string[] {
  const manifest = readFileSync(join(folder, 'package.json'), 'utf8');
  const names = [...manifest.matchAll(/"\.\/dist\/([\w-]+)\.js"/g)].map((match) => match[1]);
  return [...new Set(names)].map((name) => join(folder, 'src', `${name}.ts`));
}

for (const folder of folders) {
  if (withTypes) rmSync(join(folder, 'dist'), { recursive: true, force: true });
  await build({
    entryPoints: entryPoints(folder),
    outdir: join(folder, 'dist'),
    bundle: true,
    splitting: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    target: 'node20',
    sourcemap: true,
    logLevel: 'warning',
  });
}

if (withTypes) {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  execFileSync(process.execPath, [tsc, '--build', '--force', ...folders], { stdio: 'inherit' });
}
