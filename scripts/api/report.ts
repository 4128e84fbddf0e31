/**
 * Writes docs/api/, the report of all that users can depend on.
 *
 * Usage: api [--check]
 */
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { PACKAGE, PYTHON } from '../../packages/py-stub-docs/test/python.js';
import { ROOT } from '../docs/markdown-files.js';
import { listCommands } from './commands.js';
import { listTypes } from './types.js';

const FOLDER = join(ROOT, 'docs/api');
const { check } = parseArgs({ options: { check: { type: 'boolean' } } }).values;

function listPython(): string[] {
  const args = ['-B', join(ROOT, 'scripts/api/python.py'), join(PACKAGE, 'src')];
  return execFileSync(PYTHON, args, { encoding: 'utf8', maxBuffer: 2 ** 26 })
    .trimEnd()
    .split(/\r?\n/);
}

const reports = new Map(
  [
    ...listTypes(ROOT),
    ['dmc', await listCommands()] as const,
    ['python', listPython()] as const,
  ].map(([name, lines]) => [
    `${name.replace('@pci-dmc/', '').replace('/', '-')}.txt`,
    [`// The public face of ${name}. Do not edit: run \`api\`.`, '', ...lines, ''].join('\n'),
  ]),
);

mkdirSync(FOLDER, { recursive: true });
const present = readdirSync(FOLDER).filter((name) => name.endsWith('.txt'));
const stale = [...new Set([...present, ...reports.keys()])].filter((name) => {
  const path = join(FOLDER, name);
  return !existsSync(path) || readFileSync(path, 'utf8') !== reports.get(name);
});
for (const name of stale) {
  if (check) console.error(`stale: docs/api/${name}`);
  else if (reports.has(name)) writeFileSync(join(FOLDER, name), reports.get(name)!);
  else rmSync(join(FOLDER, name));
}
if (check && stale.length > 0) {
  console.error('Run `api`, and read the diff: a line that goes may break a program.');
  process.exitCode = 1;
} else console.log(`${reports.size} reports; ${stale.length} changed.`);
