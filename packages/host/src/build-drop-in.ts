#!/usr/bin/env node
import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { compileDropIn, TARGETS, type Build } from './drop-in/compile.js';

const USAGE = `Builds a library that has Delta's functions, and sends each call to a host.

Usage: dmc-drop-in ${Object.keys(TARGETS).join('|')}... [--out FOLDER] [--cc COMPILER]`;

function main(): void {
  const { values, positionals } = parseArgs({
    options: {
      out: { type: 'string', default: 'drop-in' },
      cc: { type: 'string' },
      help: { type: 'boolean', short: 'h' },
    },
    allowPositionals: true,
  });
  if (values.help) return console.log(USAGE);
  if (positionals.length === 0 || positionals.some((name) => !Object.hasOwn(TARGETS, name)))
    throw new Error(USAGE);
  const sources = fileURLToPath(new URL('./c', import.meta.url));
  const out = resolve(values.out);
  for (const target of positionals as Build['target'][]) {
    const library = join(out, TARGETS[target].file);
    if (existsSync(library) && !isDropIn(library))
      throw new Error(
        `${library} exists, and may be Delta's. Move it away, or choose another --out.`,
      );
    console.log(compileDropIn({ target, sources, out, compiler: values.cc }));
  }
}

function isDropIn(library: string): boolean {
  return readFileSync(library).includes('pci_dmc_drop_in');
}

try {
  main();
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
