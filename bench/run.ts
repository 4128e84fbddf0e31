/**
 * Runs the benchmarks on the built packages, each in a process of its own.
 *
 * Usage: bench [part ...]
 */
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { cpus, loadavg } from 'node:os';
import { fileURLToPath } from 'node:url';

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** Every other script in this folder is a part. */
const PARTS = readdirSync(here('.'))
  .filter((name) => name.endsWith('.ts') && name !== 'run.ts')
  .map((name) => name.slice(0, -'.ts'.length))
  .sort();

const asked = process.argv.slice(2).filter((name) => name !== '--');
const unknown = asked.find((name) => !PARTS.includes(name));
if (unknown !== undefined) {
  console.error(`There is no benchmark "${unknown}". Choose from: ${PARTS.join(', ')}.`);
  process.exit(2);
}

const load = loadavg()[0]!.toFixed(2);
const system = `${process.platform} ${process.arch}, Node ${process.version}`;
console.log(`${cpus().length} × ${cpus()[0]?.model}, ${system}, load ${load}`);

// The root tsconfig would lead `@pci-dmc/*` to the source.
const env = { ...process.env, TSX_TSCONFIG_PATH: here('../tsconfig.base.json') };
const failed = (asked.length > 0 ? asked : PARTS).filter((part) => {
  console.log(`\n## ${part}`);
  const args = ['--import', 'tsx', '--expose-gc', here(`${part}.ts`)];
  return spawnSync(process.execPath, args, { env, cwd: here('..'), stdio: 'inherit' }).status !== 0;
});

console.log(
  failed.length > 0 ? `\nMissed or failed: ${failed.join(', ')}.` : '\nAll targets hold.',
);
process.exitCode = failed.length > 0 ? 1 : 0;
