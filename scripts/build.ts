/**
 * Builds the packages: esbuild bundles the code, and tsc writes the types.
 *
 * Usage: build [--no-types] [package ...]
 */
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { bundle, folderOf, PACKAGES } from './packaging/bundle.js';
import { finishDeclarations } from './packaging/declarations.js';

const { values, positionals } = parseArgs({
  options: { 'no-types': { type: 'boolean' } },
  allowPositionals: true,
});
const withTypes = !values['no-types'];
const names = positionals.length > 0 ? positionals : PACKAGES;
const distOf = (name: string): string => join(folderOf(name), 'dist');

for (const name of names) {
  if (withTypes) rmSync(distOf(name), { recursive: true, force: true });
  await bundle(name, distOf(name));
}

if (withTypes) {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  const projects = names.map(folderOf);
  execFileSync(process.execPath, [tsc, '--build', '--force', ...projects], { stdio: 'inherit' });
  for (const name of names) finishDeclarations(name, distOf(name));
}
